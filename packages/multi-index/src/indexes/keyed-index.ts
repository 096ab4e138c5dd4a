import { copyKey } from "../core/keys.js";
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
    return this.#store.size();
  }

  /** Whether any record has this key. */
  has(key: K): boolean {
    return this.#store.find(key) !== undefined;
  }

  /** How many records have this key, without visiting them. */
  count(key: K): number {
    const { order, rank, treeOf } = this.#store;
    return order ? rank(key, Infinity) - rank(key, 0) : treeOf(key).size;
  }

  /** The records with this key, in the order in which they entered the collection. */
  getAll(key: K): IteratorObject<T, undefined> {
    const copy = copyKey(key);
    return new Scan(this.#store, [[copy, 0]], [[copy, Infinity]]);
  }

  /** Deletes the records with this key from the collection, all or none. Returns how many. */
  deleteAll(key: K): number {
    return this.#store.engine.deleteAll(this.getAll(key));
  }

  /** Each distinct key once, in the order of {@link entries}. */
  abstract keys(): IteratorObject<K, undefined>;

  /** Each key with its record: in key order if the index is ordered, otherwise in insertion order. */
  abstract entries(): IteratorObject<[K, T], undefined>;
}
