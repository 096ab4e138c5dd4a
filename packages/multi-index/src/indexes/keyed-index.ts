import { checkFunction, compareBy } from "@holdfast/writer/internal";
import type { Engine } from "../core/engine.js";
import { type IndexRange, KeyRange, type Paging } from "../queries/index-range.js";
import { Page } from "../queries/page.js";
import { Scan } from "../queries/scan.js";
import { type Internals, type Selection, SOURCE } from "../source.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import { RecordView } from "./record-view.js";

/** @internal */
export function select<T extends object>(query: IndexRange<T>): Selection<T> {
  return { query, open: () => new Page(query) };
}

/** What hashed and ordered indexes have in common. Finding a key takes O(1) if hashed, O(log n) if ordered. */
export abstract class KeyedIndex<T extends object, K> extends RecordView<T> {
  readonly #engine: Engine<T>;
  readonly #store: KeyedStore<T>;

  /** @internal */
  constructor(engine: Engine<T>, store: KeyedStore<T>) {
    super();
    this.#engine = engine;
    this.#store = store;
    compareBy(this, () => [...this.entries()]);
  }

  /** How many pairs of a key and a record the index holds. O(1). */
  get size(): number {
    return this.#store.forReading().size;
  }

  /** Whether any record has this key. */
  has(key: K): boolean {
    return this.#store.forReading().find(key) !== undefined;
  }

  /** How many records have this key, without visiting them. */
  count(key: K): number {
    return this.#store.forReading().count(key);
  }

  /** The records with this key, in the order in which they entered the collection. */
  getAll(key: K): IteratorObject<T, undefined> {
    return new Scan(new KeyRange(this.#store.forReading(), key), 0);
  }

  /**
   * Deletes the records with this key from the collection, all or none. Returns how many.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  deleteAll(key: K): number {
    return this.#engine.deleteAll(this.getAll(key));
  }

  /** Each distinct key once, in the order of {@link entries}. */
  abstract keys(): IteratorObject<K, undefined>;

  /** Each key with its record: in key order if the index is ordered, otherwise in insertion order. */
  abstract entries(): IteratorObject<[K, T], undefined>;

  /**
   * Calls `callback` with each record and its key, in the order of {@link entries}, as a Map does.
   * @throws `ERR_INVALID_ARGUMENT` if `callback` is not a function.
   */
  forEach(callback: (record: T, key: K, index: this) => void, thisArg?: unknown): void {
    checkFunction("callback", callback);
    for (const [key, record] of this.entries()) callback.call(thisArg, record, key, this);
  }

  /**
   * Calls `callback` with each record that {@link getAll} would yield.
   * @throws `ERR_INVALID_ARGUMENT` if `callback` is not a function.
   */
  forEachOf(key: K, callback: (record: T, position: number) => void): void {
    new Scan(new KeyRange(this.#store.forReading(), key), 0).forEach(callback);
  }

  /** The records themselves, each once and in order, in a new array. `insertAll` reads it back. */
  override toJSON(): T[] {
    return this.#store.isMulti ? [...new Set(this)] : [...this];
  }

  /** @internal */
  [SOURCE](): Internals<T> {
    const store = this.#store;
    const selectKey = (key: unknown, paging: Paging): Selection<T> =>
      select(new KeyRange(store, key, paging));
    return { engine: this.#engine, store, selectKey };
  }
}
