import { tooManyEntries } from "../entries.js";
import { keyOfList } from "../memoize-key.js";
import { MAX_KEYS } from "../policy/policy.js";
import type { CacheStats } from "../types.js";
import { Branch } from "./branch.js";
import { type AnyFunction, Calls, type Results } from "./calls.js";
import type { Memo } from "./memo.js";

type List = readonly unknown[];

/** Stands for a result of `undefined`, which would read as a miss. */
const UNDEFINED = Symbol();

/**
 * Results that never leave by themselves, and so need no order, policy or clock. There is a tree for each length of
 * list, with a level of branches for each item, and the results as its leaves. The empty list is a leaf of its own.
 */
class ResultTrees implements Results<List> {
  #roots: unknown[] = [];
  /** The root for lists of one, which is the commonest by far. */
  singles = new Branch<unknown>();
  size = 0;

  constructor() {
    this.clear();
  }

  keyOf(list: List): unknown {
    return keyOfList(list);
  }

  get(list: List): unknown {
    let node = this.#roots[list.length];
    for (let index = 0; index < list.length && node !== undefined; index++) {
      node = (node as Branch<unknown>).get(list[index]);
    }
    return node;
  }

  has(list: List): boolean {
    return this.get(list) !== undefined;
  }

  set(list: List, returned: unknown): void {
    if (this.size === MAX_KEYS && !this.has(list)) throw tooManyEntries();
    const leaf = returned === undefined ? UNDEFINED : returned;
    if (list.length === 0) {
      if (this.#roots[0] === undefined) this.size++;
      this.#roots[0] = leaf;
      return;
    }
    this.#roots[list.length] ??= new Branch();
    let branch = this.#roots[list.length] as Branch<unknown>;
    for (let index = 0; index < list.length - 1; index++) {
      let child = branch.get(list[index]) as Branch<unknown> | undefined;
      if (child === undefined) {
        child = new Branch();
        branch.set(list[index], child);
      }
      branch = child;
    }
    if (branch.set(list[list.length - 1], leaf)) this.size++;
  }

  fail(): void {}

  delete(list: List): boolean {
    if (!this.has(list)) return false;
    this.size--;
    if (list.length === 0) this.#roots[0] = undefined;
    const path = [this.#roots[list.length] as Branch<unknown>];
    for (const item of list.slice(0, -1)) path.push(path.at(-1)!.get(item) as Branch<unknown>);
    // A branch that is left empty goes too.
    for (let index = list.length - 1; index >= 0; index--) {
      path[index]!.delete(list[index]);
      if (path[index]!.size > 0) break;
    }
    return true;
  }

  clear(): void {
    this.singles = new Branch();
    this.#roots = [undefined, this.singles];
    this.size = 0;
  }
}

/** Memoizes with no bound and no lifetime. */
export function unboundedMemo(
  fn: AnyFunction,
  customKey: AnyFunction | undefined,
  timeout: number,
): Memo<List> {
  const results = new ResultTrees();
  const calls = new Calls(fn, results, timeout);
  const counts = { hits: 0, misses: 0 };

  function idOf(self: unknown, args: unknown[]): List {
    if (customKey === undefined) return args;
    const key = Reflect.apply(customKey, self, args);
    // A copy, since the list is read again after `fn` has run.
    return Array.isArray(key) ? [...key] : [key];
  }

  function lookUp(this: unknown, ...args: unknown[]): unknown {
    const list = idOf(this, args);
    const leaf = results.get(list);
    if (leaf !== undefined) {
      counts.hits++;
      return leaf === UNDEFINED ? undefined : leaf;
    }
    counts.misses++;
    return calls.running(list)?.promise ?? calls.keep(list, Reflect.apply(fn, this, args));
  }

  // It only reads and spreads `args`, so that the engine need not make the array.
  function lookUpSingle(this: unknown, ...args: unknown[]): unknown {
    if (args.length !== 1) return lookUp.call(this, ...args);
    const only = args[0];
    const leaf = results.singles.get(only);
    if (leaf !== undefined) {
      counts.hits++;
      return leaf === UNDEFINED ? undefined : leaf;
    }
    counts.misses++;
    const list = [only];
    return calls.running(list)?.promise ?? calls.keep(list, fn.call(this, only));
  }

  function stats(): CacheStats {
    const { hits, misses } = counts;
    const hitRate = hits === 0 ? 0 : hits / (hits + misses);
    return { hits, misses, evictions: 0, expirations: 0, loads: 0, loadFailures: 0, hitRate };
  }

  const isLikelySingle = customKey === undefined && fn.length <= 1;
  return { memoized: isLikelySingle ? lookUpSingle : lookUp, idOf, results, calls, stats };
}
