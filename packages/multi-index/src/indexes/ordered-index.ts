import { invalidOption } from "@holdfast/writer/internal";
import type { Engine } from "../core/engine.js";
import { FIRST_RANK, type Rank, shiftRank } from "../core/ids.js";
import { copyKey } from "../keys/keys.js";
import { BoundedRange, type IndexRange } from "../queries/index-range.js";
import type { Bookmarks } from "../queries/page.js";
import { countOf, openRange, PREFIX, positionIn, rangeQuery } from "../queries/ranges.js";
import { Scan } from "../queries/scan.js";
import type { Bound, Prefix, RangeBounds, RangeOptions } from "../range.js";
import { type Internals, SOURCE } from "../source.js";
import type { OrderedStore } from "../stores/ordered-store.js";
import { KeyedIndex, select } from "./keyed-index.js";
import { upsert } from "./upsert.js";

/**
 * Keeps records sorted by key, and those with equal keys in the order in which they entered the collection.
 * "Before" and "after" follow the order of the index, which may be descending.
 *
 * With a `compare`, a method that searches throws what the comparator throws, and `ERR_INVALID_ARGUMENT` if it
 * returns no number.
 */
export class OrderedIndex<T extends object, K> extends KeyedIndex<T, K> {
  readonly #store: OrderedStore<T>;
  readonly #bookmarks: Bookmarks<T> = new WeakMap();

  /** @internal */
  constructor(engine: Engine<T>, store: OrderedStore<T>) {
    super(engine, store);
    this.#store = store;
  }

  /** The records, in key order. A multi-valued index yields a record once for each of its keys. */
  values(): IteratorObject<T, undefined> {
    return this.#scanAll();
  }

  /** Each distinct key once, in order. O(log n) for each. */
  *keys(): IteratorObject<K, undefined> {
    const store = this.#store.forReading();
    for (let rank = FIRST_RANK; rank < store.size; ) {
      const key = store.tree.keyAt(rank);
      yield copyKey(key) as K;
      rank = store.rankAfter(key);
    }
  }

  /** Each key with its record, in key order. */
  *entries(): IteratorObject<[K, T], undefined> {
    const scan = this.#scanAll();
    for (const record of scan) yield [copyKey(scan.place().key) as K, record];
  }

  /**
   * The records within the bounds, lazily. O(log n) to start, and again after each change to the collection.
   * @throws `ERR_INVALID_OPTION` if an option is unknown or has a wrong value.
   * @throws `ERR_NOT_FOUND` if `after` is a record whose place is unknown.
   */
  range(options: RangeOptions<T, K> = {}): IteratorObject<T, undefined> {
    return openRange(this.#query(options), this.#bookmarks);
  }

  /**
   * The records whose string or tuple key starts with `prefix`: short for `range({ prefix })`. With a custom
   * comparator the matches need not be adjacent, so every key within the other bounds is tested.
   * @throws `ERR_INVALID_OPTION` if `prefix` is not a string or an array, or an option is wrong.
   * @throws `ERR_NOT_FOUND` if `after` is a record whose place is unknown.
   */
  prefix(prefix: Prefix<K>, options?: Omit<RangeOptions<T, K>, "prefix">): IteratorObject<T, undefined> {
    // A missing prefix must be refused, and not read as "no condition".
    if (prefix === undefined) throw invalidOption("prefix", PREFIX.expected, prefix);
    return this.range({ ...options, prefix });
  }

  /**
   * How many records {@link range} would yield. O(log n), except for a prefix with a custom comparator.
   * @throws `ERR_INVALID_OPTION` if an option is unknown or has a wrong value.
   */
  countRange(bounds: RangeBounds<K> = {}): number {
    return countOf(this.#query(bounds));
  }

  /** The first record in the order of the index. O(log n). */
  first(): T | undefined {
    return this.at(0);
  }

  /** The last record in the order of the index. O(log n). */
  last(): T | undefined {
    return this.at(-1);
  }

  /** The last record whose key is `key` or comes before it. O(log n). */
  floor(key: Bound<K>): T | undefined {
    return this.#recordAt(shiftRank(this.#store.rankAfter(key), -1));
  }

  /** The first record whose key is `key` or comes after it. O(log n). */
  ceiling(key: Bound<K>): T | undefined {
    return this.#recordAt(this.#store.rankBefore(key));
  }

  /** How many records come before `key`, which need not be present. O(log n). */
  rank(key: Bound<K>): number {
    return this.#store.forReading().rankBefore(key);
  }

  /**
   * The position of a record among those that {@link range} would yield, if it is one of them. So
   * `positionOf(player, { prefix: ["red"] })` is a player's place within a group. It costs what `countRange` does.
   * @throws `ERR_INVALID_OPTION` if an option is unknown or has a wrong value.
   * @throws `ERR_NOT_FOUND` if `after` is a record whose place is unknown.
   */
  positionOf(record: T, within: RangeOptions<T, K>): number | undefined;
  /** The position of a record (its first, in a multi-valued index), if it is in this index. O(log n). */
  positionOf(record: T): number | undefined;
  positionOf(record: T, within: RangeOptions<T, K> = {}): number | undefined {
    // As a callback of an array's `map`, this is given a number too.
    const query = this.#query(typeof within === "number" ? {} : within);
    const slot = this.#store.rows.slotOf(record);
    return slot === undefined ? undefined : positionIn(this.#store, query, slot);
  }

  /** The record at a position. As in an array, a negative one counts from the end. O(log n). */
  at(position: number): T | undefined {
    const whole = Math.trunc(position);
    return this.#recordAt((whole < 0 ? whole + this.size : whole) as Rank);
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return "OrderedIndex";
  }

  /** @internal */
  override [SOURCE](): Internals<T> {
    return {
      ...super[SOURCE](),
      bookmarks: this.#bookmarks,
      selectRange: (options) => select(this.#query(options)),
    };
  }

  #query(options: RangeOptions<T, K>): IndexRange<T> {
    return rangeQuery(this.#store.forReading(), options as RangeOptions<T, unknown>, this.#bookmarks);
  }

  #scanAll(): Scan<T> {
    return new Scan(new BoundedRange(this.#store.forReading(), [], []), 0);
  }

  #recordAt(rank: Rank): T | undefined {
    const { rows, tree } = this.#store.forReading();
    return rows.at(tree.slotAt(rank));
  }
}

/** An ordered index in which no two records have the same key. */
export class UniqueOrderedIndex<T extends object, K> extends OrderedIndex<T, K> {
  readonly #engine: Engine<T>;
  readonly #store: OrderedStore<T>;

  /** @internal */
  constructor(engine: Engine<T>, store: OrderedStore<T>) {
    super(engine, store);
    this.#engine = engine;
    this.#store = store;
  }

  /** The record with this key. O(log n). */
  get(key: K): T | undefined {
    const store = this.#store.forReading();
    return store.rows.at(store.find(key));
  }

  /**
   * Replaces the record with this key by what `updater` returns, in every index or in none. Returns the new
   * record, or `undefined` if there is no such key.
   * @throws `ERR_DUPLICATE_KEY` if another record has one of the new unique keys.
   * @throws `ERR_DUPLICATE_RECORD` if `updater` returns another stored record.
   * @throws `ERR_NOT_FOUND` if `updater` removes the record.
   * @throws `ERR_INVALID_KEY` if an index cannot hold a key, and `ERR_LIMIT` past 8,000,000 records or keys.
   * @throws `ERR_INVALID_ARGUMENT` if `updater` is not a function, or returns no object.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  update(key: K, updater: (record: T) => T): T | undefined {
    return this.#engine.update(this.#store.find(key), updater);
  }

  /**
   * Inserts `record`, or puts it in place of the one with the same key. Returns the record it replaced.
   * @throws `ERR_DUPLICATE_KEY` if another record has one of the new unique keys.
   * @throws `ERR_INVALID_KEY` if an index cannot hold a key, and `ERR_LIMIT` past 8,000,000 records or keys.
   * @throws `ERR_INVALID_ARGUMENT` if `record` is not an object.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  upsert(record: T): T | undefined {
    return upsert(this.#engine, this.#store, record);
  }

  /**
   * Deletes the record with this key from the collection. Returns whether there was one.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  delete(key: K): boolean {
    return this.#engine.delete(this.#store.find(key)) !== undefined;
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return "UniqueOrderedIndex";
  }
}
