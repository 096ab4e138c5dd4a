import { Scan } from "../core/scan.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import { RecordView } from "./record-view.js";

/** What hashed and ordered indexes have in common. Finding a key takes O(1) if hashed, O(log n) if ordered. */
export abstract class KeyedIndex<T extends object, K> extends RecordView<T> {
  readonly #store: KeyedStore<T>;

  /** @internal */
  constructor(store: KeyedStore<T>) {
    super();
    this.#store = store;
  }

  /** How many pairs of a key and a record the index holds. O(1). */
  get size(): number {
    return this.#store.size;
  }

  /** Whether any record has this key. */
  has(key: K): boolean {
    return this.#store.find(key) !== undefined;
  }

  /** How many records have this key, without visiting them. */
  count(key: K): number {
    return this.#store.count(key);
  }

  /** The records with this key, in the order in which they entered the collection. */
  getAll(key: K): IteratorObject<T, undefined> {
    return new Scan(this.#store.rows, this.#store.lookup(key));
  }

  /** Deletes the records with this key from the collection, all or none. Returns how many. */
  deleteAll(key: K): number {
    return this.#store.engine.deleteAll(this.getAll(key));
  }

  /** Each distinct key once, in the order of {@link entries}. A hashed index visits every record to find them. */
  keys(): IteratorObject<K, undefined> {
    return this.#store.keys() as Generator<K, undefined>;
  }

  /** Each key with its record: in key order if the index is ordered, otherwise in insertion order. */
  entries(): IteratorObject<[K, T], undefined> {
    return this.#store.entries() as Generator<[K, T], undefined>;
  }
}
