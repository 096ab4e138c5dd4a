import type { HashedStore } from "../stores/hashed-store.js";
import { KeyedIndex } from "./keyed-index.js";

/** Finds the records that have a key, in O(1). */
export class HashedIndex<T extends object, K> extends KeyedIndex<T, K> {
  /** The records, in insertion order. A multi-valued index yields a record once for each of its keys. */
  *values(): IteratorObject<T, undefined> {
    for (const [, record] of this.entries()) yield record;
  }
}

/** A hashed index in which no two records have the same key. */
export class UniqueIndex<T extends object, K> extends HashedIndex<T, K> {
  readonly #store: HashedStore<T>;

  /** @internal */
  constructor(store: HashedStore<T>) {
    super(store);
    this.#store = store;
  }

  /** The record with this key. O(1). */
  get(key: K): T | undefined {
    return this.#store.rows.at(this.#store.find(key));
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
    return !!this.#store.engine.take(this.#store.find(key));
  }
}
