import { compareKeys, copyKey } from "../core/keys.js";
import { firstSighting } from "../stores/hashed-store.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import { KeyedIndex } from "./keyed-index.js";

/** Finds the records that have a key, in O(1). */
export class HashedIndex<T extends object, K> extends KeyedIndex<T, K> {
  readonly #store: KeyedStore<T>;

  /** @internal */
  constructor(store: KeyedStore<T>) {
    super(store);
    this.#store = store;
  }

  /** The records, in insertion order. A multi-valued index yields a record once for each of its keys. */
  *values(): IteratorObject<T, undefined> {
    for (const [, record] of this.entries()) yield record;
  }

  /** Each distinct key once, in the order of {@link entries}. It visits every record to find them. */
  *keys(): IteratorObject<K, undefined> {
    const isNew = firstSighting();
    for (const [key] of this.entries()) if (isNew(key)) yield key;
  }

  /** Each key with its record, in insertion order. */
  *entries(): IteratorObject<[K, T], undefined> {
    const { engine, keysAt } = this.#store;
    for (let slot of engine.walk()) {
      const serial = engine.serialOf(slot);
      const version = engine.version;
      for (const key of keysAt(slot)) {
        if (version !== engine.version) {
          slot = engine.find(serial)!;
          if (slot === undefined || keysAt(slot).every((own) => compareKeys(own, key))) continue;
        }
        yield [copyKey(key) as K, engine.at(slot)!];
      }
    }
  }
}

/** A hashed index in which no two records have the same key. */
export class UniqueIndex<T extends object, K> extends HashedIndex<T, K> {
  readonly #store: KeyedStore<T>;

  /** @internal */
  constructor(store: KeyedStore<T>) {
    super(store);
    this.#store = store;
  }

  /** The record with this key. O(1). */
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
