import { copyKey } from "../core/keys.js";
import { entryAt } from "../core/rank-tree.js";
import { type Place, Scan } from "../core/scan.js";
import type { Bound, Prefix, RangeBounds, RangeOptions } from "../range.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import { KeyedIndex } from "./keyed-index.js";
import { openRange } from "./open-range.js";

/** Keeps records sorted by key, and those with equal keys in the order in which they entered the collection. */
export class OrderedIndex<T extends object, K> extends KeyedIndex<T, K> {
  readonly #store: KeyedStore<T>;
  /** Where each record stood when a page last yielded it. */
  readonly #bookmarks = new WeakMap<T, Place>();

  /** @internal */
  constructor(store: KeyedStore<T>) {
    super(store);
    this.#store = store;
  }

  /** The records, in key order. A multi-valued index yields a record once for each of its keys. */
  values(): IteratorObject<T, undefined> {
    return this.range();
  }

  /** Each distinct key once, in order. O(log n) for each. */
  *keys(): IteratorObject<K, undefined> {
    const { treeOf, keyOf, rank } = this.#store;
    for (let entry = entryAt(treeOf(), 0); entry !== undefined; ) {
      const key = keyOf(entry);
      yield copyKey(key) as K;
      entry = entryAt(treeOf(), rank(key, Infinity));
    }
  }

  /** Each key with its record, in key order. */
  *entries(): IteratorObject<[K, T], undefined> {
    const scan = new Scan(this.#store, [], []);
    for (const record of scan) yield [copyKey(scan.place()[0]) as K, record];
  }

  /** The records within the bounds, lazily. O(log n) to start, and again after each change to the collection. */
  range(options: RangeOptions<T, K> = {}): IteratorObject<T, undefined> {
    return openRange(this.#store, this.#bookmarks, options as RangeOptions<T, unknown>);
  }

  /**
   * The records whose string or tuple key starts with `prefix`: short for `range({ prefix })`. With a custom
   * comparator the matches need not be adjacent, so every key within the other bounds is tested.
   */
  prefix(prefix: Prefix<K>, options?: Omit<RangeOptions<T, K>, "prefix">): IteratorObject<T, undefined> {
    // A missing prefix must be refused, and not read as "no condition".
    return this.range({ ...options, prefix: prefix ?? (null as never) });
  }

  /** How many records {@link range} would yield. O(log n), except for a prefix with a custom comparator. */
  countRange(bounds: RangeBounds<K> = {}): number {
    const records = this.range(bounds);
    return records instanceof Scan ? records.seek() : [...records].length;
  }

  /** The record with the lowest key. O(log n). */
  first(): T | undefined {
    return this.at(0);
  }

  /** The record with the highest key. O(log n). */
  last(): T | undefined {
    return this.at(-1);
  }

  /** The last record whose key is at most `key`. O(log n). */
  floor(key: Bound<K>): T | undefined {
    return this.#recordAt(this.#store.rank(key, Infinity) - 1);
  }

  /** The first record whose key is at least `key`. O(log n). */
  ceiling(key: Bound<K>): T | undefined {
    return this.#recordAt(this.rank(key));
  }

  /** How many records have a lower key than `key`, which need not be present. O(log n). */
  rank(key: Bound<K>): number {
    return this.#store.rank(key, 0);
  }

  /** The position of a record (its first, in a multi-valued index), if it is in this index. O(log n). */
  positionOf(record: T): number | undefined {
    const { engine, keysAt, rank } = this.#store;
    const slot = engine.slotOf(record);
    const keys = slot === undefined ? [] : keysAt(slot);
    return keys.length ? rank(keys[0], slot!) : undefined;
  }

  /** The record at a position. As in an array, a negative one counts from the end. O(log n). */
  at(position: number): T | undefined {
    const whole = Math.trunc(position);
    return this.#recordAt(whole < 0 ? whole + this.size : whole);
  }

  #recordAt(rank: number): T | undefined {
    return this.#store.engine.at(entryAt(this.#store.treeOf(), rank));
  }
}

/** An ordered index in which no two records have the same key. */
export class UniqueOrderedIndex<T extends object, K> extends OrderedIndex<T, K> {
  readonly #store: KeyedStore<T>;

  /** @internal */
  constructor(store: KeyedStore<T>) {
    super(store);
    this.#store = store;
  }

  /** The record with this key. O(log n). */
  get(key: K): T | undefined {
    return this.#store.get(key);
  }

  /**
   * Replaces the record with this key by what `updater` returns, in every index or in none. Returns the new
   * record, or `undefined` if there is no such key.
   */
  update(key: K, updater: (record: T) => T): T | undefined {
    return this.#store.engine.update(this.#store.find(key), updater);
  }

  /** Inserts `record`, or puts it in place of the one with the same key. Returns the record it replaced. */
  upsert(record: T): T | undefined {
    return this.#store.upsert(record);
  }

  /** Deletes the record with this key from the collection. Returns whether there was one. */
  delete(key: K): boolean {
    return this.#store.engine.take(this.#store.find(key)) !== undefined;
  }
}
