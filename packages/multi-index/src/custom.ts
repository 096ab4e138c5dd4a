/** A record as a custom index holds it. */
export interface CustomEntry<T, K> {
  /** The record. An update makes a new entry. */
  readonly record: T;
  /** What {@link CustomIndex.key} returned for it. */
  readonly key: K;
  /**
   * Names the record across updates, and increases in insertion order. An index that orders its results by
   * it has the same order after a rollback as before.
   */
  readonly serial: number;
}

/**
 * An index of your own. The collection remembers the keys, keeps the index in step with the others, and undoes
 * a change by making the opposite calls. The methods may read the collection, and may not change it.
 */
export interface CustomIndex<T, K, View> {
  /** What `collection.by.<name>` is. */
  readonly view: View;
  /** Reads a record's key before anything changes. The result must share nothing mutable with the record. */
  key(record: T): K;
  /** Adds an entry. To refuse it, throw without adding it: the whole change is then undone. */
  add(entry: CustomEntry<T, K>): void;
  /** Removes an entry, which is the very object that `add` was given. If it throws, the entry must remain. */
  remove(entry: CustomEntry<T, K>): void;
  /** Whether the index is sound and holds exactly `entries`. The collection's `validate` calls it. */
  isValid?(entries: readonly CustomEntry<T, K>[]): boolean;
}
