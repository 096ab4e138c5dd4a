/** Keeps a small map from sweeping at every other deletion. */
const SPARE_TOMBSTONES = 16;

/**
 * A map from primitives to values other than `undefined`. A deleted key stays as a tombstone until tombstones are
 * the majority, because deleting and setting one key of a Map again and again takes O(n) a time in V8.
 */
export class PrimitiveMap<K, V> {
  size = 0;
  /** The value of a tombstone is `undefined`. */
  #entries = new Map<K, V | undefined>();

  get(key: K): V | undefined {
    return this.#entries.get(key);
  }

  /** `key` must be absent. */
  add(key: K, value: V): void {
    this.#entries.set(key, value);
    this.size++;
  }

  /** `key` must be present. */
  replace(key: K, value: V): void {
    this.#entries.set(key, value);
  }

  /** `key` must be present. */
  delete(key: K): void {
    this.#entries.set(key, undefined);
    this.size--;
    if (this.#entries.size > 2 * this.size + SPARE_TOMBSTONES) this.#sweep();
  }

  /** In no useful order. The map must not change meanwhile. */
  *values(): Generator<V, undefined> {
    for (const value of this.#entries.values()) if (value !== undefined) yield value;
  }

  #sweep(): void {
    const kept = new Map<K, V>();
    for (const [key, value] of this.#entries) if (value !== undefined) kept.set(key, value);
    this.#entries = kept;
  }
}
