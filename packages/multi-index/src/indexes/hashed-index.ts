import type { Engine } from "../core/engine.js";
import type { Slot } from "../core/ids.js";
import { firstSighting } from "../keys/key-map.js";
import { compareKeys, copyKey } from "../keys/keys.js";
import { type Internals, SOURCE } from "../source.js";
import type { HashedStore } from "../stores/hashed-store.js";
import { KeyedIndex } from "./keyed-index.js";
import { upsert } from "./upsert.js";

/** With up to this many records for each key, walking them is as cheap as sorting the keys, and is lazy. */
const RECORDS_WORTH_WALKING = 4;

/** Finds the records that have a key, in O(1). */
export class HashedIndex<T extends object, K> extends KeyedIndex<T, K> {
  readonly #store: HashedStore<T>;

  /** @internal */
  constructor(engine: Engine<T>, store: HashedStore<T>) {
    super(engine, store);
    this.#store = store;
  }

  /** The records, in insertion order. A multi-valued index yields a record once for each of its keys. */
  *values(): IteratorObject<T, undefined> {
    for (const { slot } of this.#pairs()) yield this.#store.rows.at(slot)!;
  }

  /** Each distinct key once, in the order of {@link entries}. O(k log k) for k keys, however many records. */
  *keys(): IteratorObject<K, undefined> {
    const store = this.#store.forReading();
    if (Math.max(store.rows.size, store.size) <= store.keyCount * RECORDS_WORTH_WALKING) {
      const isNew = firstSighting();
      for (const { key } of this.#pairs()) if (isNew(key)) yield copyKey(key) as K;
    } else {
      for (const key of store.listKeys()) if (store.count(key) > 0) yield copyKey(key) as K;
    }
  }

  /** Each key with its record, in insertion order. */
  *entries(): IteratorObject<[K, T], undefined> {
    for (const { key, slot } of this.#pairs()) yield [copyKey(key) as K, this.#store.rows.at(slot)!];
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return "HashedIndex";
  }

  /** @internal */
  override [SOURCE](): Internals<T> {
    return { ...super[SOURCE](), positions: () => this.#store.positions() };
  }

  /** Safe under change, also between two keys of one record. */
  *#pairs(): Generator<{ key: unknown; slot: Slot }, undefined> {
    const store = this.#store.forReading();
    const rows = store.rows;
    for (const slot of rows.slots()) {
      const serial = rows.serialOf(slot);
      const version = rows.version;
      for (const key of store.keysAt(slot)) {
        if (rows.version === version) {
          yield { key, slot };
          continue;
        }
        const slotNow = rows.find(serial);
        const stillHasKey = store.keysAt(slotNow).some((own) => compareKeys(own, key) === 0);
        if (stillHasKey) yield { key, slot: slotNow! };
      }
    }
  }
}

/** A hashed index in which no two records have the same key. */
export class UniqueIndex<T extends object, K> extends HashedIndex<T, K> {
  readonly #engine: Engine<T>;
  readonly #store: HashedStore<T>;

  /** @internal */
  constructor(engine: Engine<T>, store: HashedStore<T>) {
    super(engine, store);
    this.#engine = engine;
    this.#store = store;
  }

  /** The record with this key. O(1). */
  get(key: K): T | undefined {
    const record = this.#store.get(key);
    // During a bulk load every lookup misses, so a hit can skip this.
    if (record === undefined) this.#store.forReading();
    return record;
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
    return "UniqueIndex";
  }
}
