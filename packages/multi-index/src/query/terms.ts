// The parts of a `match`. A condition on one index becomes terms that must all hold:
//
//   labels: { all: ["bug", "ui"], notIn: ["wontfix"] }    AnyKey(bug), AnyKey(ui), NoKey(wontfix)
//   due: { gte: monday, lt: friday }                      WithinRange
import {
  ANY,
  checkStrictOptions,
  codedError,
  describeValue,
  ITERABLE,
  invalidOption,
  type OptionRules,
  tagOf,
} from "@holdfast/writer/internal";
import type { Rank, Slot } from "../core/ids.js";
import { KeyMap } from "../keys/key-map.js";
import { copyKey, isValidKey } from "../keys/keys.js";
import type { IndexRange } from "../queries/index-range.js";
import type { Internals } from "../source.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import type { Stretch } from "../structures/rank-tree.js";
import type { Bitset } from "./bitset.js";
import type { QueryCache } from "./query-cache.js";
import type { KeyCondition, RangeCondition } from "./types.js";

export interface Term {
  readonly store: KeyedStore<object>;
  /** Whether the record in `slot` passes. */
  test(slot: Slot): boolean;
  /** Entries among which is every record that passes, or `undefined` if it can be any record. */
  lookUp(): readonly Stretch[] | undefined;
  /** Puts the slots that pass in `set`, which is empty and has room for every slot. */
  fill(set: Bitset, cache: QueryCache): void;
}

function keySetOf(keys: readonly unknown[]): KeyMap<true> {
  const set = new KeyMap<true>();
  for (const key of keys) if (!set.get(key)) set.add(key, true);
  return set;
}

class AnyKey implements Term {
  readonly store: KeyedStore<object>;
  readonly #keys: readonly unknown[];
  /** Made for the first test, since bitsets need none. */
  #isListed: KeyMap<true> | undefined;

  constructor(store: KeyedStore<object>, keys: readonly unknown[]) {
    this.store = store;
    this.#keys = keys;
  }

  test(slot: Slot): boolean {
    const store = this.store;
    const keys = store.keysAt(slot);
    // A comparator has its own idea of which keys are equal.
    if (store.runsUserCode)
      return keys.some((own) => this.#keys.some((key) => store.compare(own, key) === 0));
    this.#isListed ??= keySetOf(this.#keys);
    for (let i = 0; i < keys.length; i++) if (this.#isListed.get(keys[i])) return true;
    return false;
  }

  lookUp(): Stretch[] {
    return this.#keys.map((key) => this.store.stretchOfKey(key));
  }

  fill(set: Bitset, cache: QueryCache): void {
    cache.addSlotsOf(this.store, this.#keys, set);
  }
}

class NoKey implements Term {
  readonly store: KeyedStore<object>;
  readonly #excluded: AnyKey;

  constructor(store: KeyedStore<object>, keys: readonly unknown[]) {
    this.store = store;
    this.#excluded = new AnyKey(store, keys);
  }

  test(slot: Slot): boolean {
    return this.store.holds(slot) && !this.#excluded.test(slot);
  }

  lookUp(): undefined {}

  fill(set: Bitset, cache: QueryCache): void {
    this.#excluded.fill(set, cache);
    set.invert();
    set.intersect(cache.held(this.store));
  }
}

export class WithinRange implements Term {
  readonly store: KeyedStore<object>;
  readonly #range: IndexRange<object>;

  constructor(range: IndexRange<object>) {
    this.store = range.store;
    this.#range = range;
  }

  test(slot: Slot): boolean {
    const serial = this.store.rows.serialOf(slot);
    return this.store.keysAt(slot).some((key) => key != null && this.#range.matches({ key, serial }));
  }

  lookUp(): [Stretch] {
    const stretch = this.#range.stretch();
    if (this.store.runsUserCode) return [stretch];
    // The built-in order has the missing keys at one end: before `false` or, if it descends, after it.
    const { tree, from, to } = stretch;
    const nulls = this.store.stretchOfKey(null);
    if (this.store.compare(null, false) < 0) {
      return [{ tree, from: Math.min(Math.max(from, nulls.to), to) as Rank, to }];
    }
    return [{ tree, from, to: Math.max(Math.min(to, nulls.from), from) as Rank }];
  }

  fill(set: Bitset): void {
    set.addStretch(this.lookUp()[0]);
    // A comparator may put missing keys anywhere, and may scatter the keys of a prefix.
    if (this.store.runsUserCode) set.retain((slot) => this.test(slot));
  }
}

const KEY_RULES: OptionRules<KeyCondition<unknown>> = {
  eq: ANY,
  in: ITERABLE,
  notIn: ITERABLE,
  all: ITERABLE,
};
const BOUNDS = ["gt", "gte", "lt", "lte", "prefix", "startsWith"] as const;
/** The index checks the bounds. */
const RANGE_RULES: OptionRules<RangeCondition<unknown>> = {
  ...KEY_RULES,
  gt: ANY,
  gte: ANY,
  lt: ANY,
  lte: ANY,
  prefix: ANY,
  startsWith: ANY,
};

function privateKey(store: KeyedStore<object>, key: unknown): unknown {
  if (isValidKey(key, !store.isOrdered || store.runsUserCode)) return copyKey(key);
  const message = `Index ${describeValue(store.name)} cannot hold the key ${describeValue(key)}, so cannot match it.`;
  throw codedError("ERR_INVALID_KEY", message, TypeError);
}

function checkCondition(store: KeyedStore<object>, condition: unknown): RangeCondition<unknown> {
  // A Date or an empty Set has no fields, and would pass for no condition.
  if (tagOf(condition) !== "Object") {
    throw invalidOption(`match.${store.name}`, "a condition, such as { eq: key } or { in: keys }", condition);
  }
  const given = condition as RangeCondition<unknown>;
  const bound = store.isOrdered ? undefined : BOUNDS.find((name) => name in given);
  if (bound !== undefined) {
    const message = `Option ${bound} needs an ordered index, but ${describeValue(store.name)} is hashed.`;
    throw codedError("ERR_INVALID_OPTION", message, TypeError);
  }
  checkStrictOptions(given, store.isOrdered ? RANGE_RULES : KEY_RULES);
  return given;
}

/** The terms of a condition on a hashed or ordered index. They share no array or Date with it. */
export function readCondition(index: Internals<object>, condition: unknown): Term[] {
  const store = index.store as KeyedStore<object>;
  const given = checkCondition(store, condition);
  const keysOf = (keys: Iterable<unknown>): unknown[] => [...keys].map((key) => privateKey(store, key));
  const terms: Term[] = [];
  if (given.eq !== undefined) terms.push(new AnyKey(store, keysOf([given.eq])));
  if (given.in !== undefined) terms.push(new AnyKey(store, keysOf(given.in)));
  for (const key of keysOf(given.all ?? [])) terms.push(new AnyKey(store, [key]));
  if (given.notIn !== undefined) terms.push(new NoKey(store, keysOf(given.notIn)));
  const bounds = BOUNDS.filter((name) => given[name] !== undefined);
  if (bounds.length > 0) {
    const options = Object.fromEntries(bounds.map((name) => [name, privateKey(store, given[name])]));
    terms.push(new WithinRange(index.selectRange!(options).query));
  }
  return terms;
}
