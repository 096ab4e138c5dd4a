import { tooManyEntries } from "../entries.js";
import { clockOf } from "../expiry/clock.js";
import type { EngineHost } from "../loading/engine.js";
import { reporterOf } from "../notifier.js";
import { MAX_KEYS } from "../policy/policy.js";
import type { CacheOptions, CacheStats } from "../types.js";
import { Branch } from "./branch.js";
import { type AnyFunction, Calls, type Memo, type Results } from "./calls.js";
import { keyOfList } from "./keys.js";

type List = readonly unknown[];
type UnboundedOptions = Pick<
  CacheOptions<never, never>,
  "loadTimeout" | "retryMissingAfter" | "onError" | "now"
>;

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
  readonly counts = { hits: 0, misses: 0, evictions: 0, expirations: 0, loads: 0, loadFailures: 0 };
  readonly host: EngineHost<unknown, unknown>;
  readonly #customKey: AnyFunction | undefined;

  constructor(customKey: AnyFunction | undefined, { now, onError }: UnboundedOptions) {
    const { counts } = this;
    // No result goes stale, so the engine has none to fall back on.
    this.host = {
      clock: clockOf(now),
      report: reporterOf(onError),
      counts,
      timesLoads: false,
      recall: () => undefined,
    };
    this.#customKey = customKey;
    this.clear();
  }

  idOf(self: unknown, args: unknown[]): List {
    if (this.#customKey === undefined) return args;
    const key = Reflect.apply(this.#customKey, self, args);
    // A copy, since the list is read again after `fn` has run.
    return Array.isArray(key) ? [...key] : [key];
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

  set(list: List, _args: unknown[], returned: unknown): void {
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

  stats(): CacheStats {
    const { hits, misses } = this.counts;
    return { ...this.counts, hitRate: hits === 0 ? 0 : hits / (hits + misses) };
  }
}

/** Memoizes with no bound and no lifetime. */
export function unboundedMemo(
  fn: AnyFunction,
  customKey: AnyFunction | undefined,
  options: UnboundedOptions,
): Memo<List> {
  const results = new ResultTrees(customKey, options);
  const calls = new Calls(fn, results, options);
  const { counts } = results;
  const { engine } = calls;

  function lookUp(this: unknown, ...args: unknown[]): unknown {
    const list = customKey === undefined ? args : results.idOf(this, args);
    const leaf = results.get(list);
    if (leaf !== undefined) {
      counts.hits++;
      engine.events?.read(keyOfList(list), Infinity);
      return leaf === UNDEFINED ? undefined : leaf;
    }
    counts.misses++;
    if (engine.isIdle) return calls.keep(list, args, Reflect.apply(fn, this, args));
    return calls.request(list, this, args, undefined);
  }

  // It only reads and spreads `args`, so that the JavaScript engine need not make the array.
  function lookUpSingle(this: unknown, ...args: unknown[]): unknown {
    if (args.length !== 1 || engine.events !== undefined) return lookUp.call(this, ...args);
    const only = args[0];
    const leaf = results.singles.get(only);
    if (leaf !== undefined) {
      counts.hits++;
      return leaf === UNDEFINED ? undefined : leaf;
    }
    counts.misses++;
    const list = [only];
    return engine.isIdle
      ? calls.keep(list, list, fn.call(this, only))
      : calls.request(list, this, list, undefined);
  }

  const isLikelySingle = customKey === undefined && fn.length <= 1;
  return { memoized: isLikelySingle ? lookUpSingle : lookUp, results, calls };
}
