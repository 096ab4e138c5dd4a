// V8 leaves a deleted entry of a Map in its hash chain until the table is next rebuilt. Deleting and setting one key
// again and again so makes a chain as long as the Map is large, and each lookup of that key takes O(n).
//
// - A deleted primitive stays in the Map as a tombstone, which the next `add` overwrites. Tombstones are swept out
//   once they are the majority.
// - A deleted object cannot stay, because it has to be collected. So a sample of the deleted objects is marked, weakly.
//   A marked key that comes back is filed under a new stand-in object, which lands in another chain. A key that keeps
//   coming back is soon in the sample.

/** Keeps a small map from sweeping at every other deletion. */
const SPARE_TOMBSTONES = 16;
/** One deletion in 32 is sampled: few enough to cost little, and enough to keep chains short. */
const SAMPLE_BITS = 5;

/** An unordered map to values other than `undefined`, in O(1) however often a key is deleted and added again. */
export class ChurnMap<K, V> {
  size = 0;
  /** By key or stand-in. The value of a tombstone is `undefined`. */
  #entries = new Map<unknown, V | undefined>();
  /** For each marked object, its latest stand-in. */
  #standIns: WeakMap<object, object> | undefined;
  #sampler = 1;

  get(key: K): V | undefined {
    return this.#entries.get(this.#filedAs(key));
  }

  /** `key` must be absent. */
  add(key: K, value: V): void {
    if (this.#standIns?.has(key as object)) this.#standIns.set(key as object, {});
    this.#entries.set(this.#filedAs(key), value);
    this.size++;
  }

  /** `key` must be present. */
  replace(key: K, value: V): void {
    this.#entries.set(this.#filedAs(key), value);
  }

  /** `key` must be present. */
  delete(key: K): void {
    this.size--;
    if (typeof key === "function" || (typeof key === "object" && key !== null)) this.#deleteObject(key);
    else this.#entries.set(key, undefined);
    if (this.#entries.size > 2 * this.size + SPARE_TOMBSTONES) this.#sweep();
  }

  /** The map must not change meanwhile. */
  *values(): Generator<V, undefined> {
    for (const value of this.#entries.values()) if (value !== undefined) yield value;
  }

  #filedAs(key: K): unknown {
    return this.#standIns?.get(key as object) ?? key;
  }

  #deleteObject(key: K & object): void {
    this.#entries.delete(this.#filedAs(key));
    // Pseudo-random, because a fixed stride would keep missing the same keys of a cycle.
    this.#sampler = (Math.imul(this.#sampler, 1664525) + 1013904223) | 0;
    if (this.#sampler >>> (32 - SAMPLE_BITS) !== 0) return;
    this.#standIns ??= new WeakMap();
    this.#standIns.set(key, {});
  }

  #sweep(): void {
    const kept = new Map<unknown, V>();
    for (const [key, value] of this.#entries) if (value !== undefined) kept.set(key, value);
    this.#entries = kept;
  }
}
