// V8 leaves a deleted entry in its hash chain until the table is next rebuilt. Deleting and setting one key again
// and again so makes a chain as long as the Map is large, and each lookup of that key takes O(n).
//
// An object key cannot stay behind as a tombstone, as in a PrimitiveMap, because it has to be collected. So a
// sample of the deleted keys is marked, weakly. A marked key that comes back is filed under a new stand-in object,
// which lands in another chain. A key that keeps coming back is soon in the sample.

/** One deletion in 32 is sampled: few enough to cost little, and enough to keep chains short. */
const SAMPLE_BITS = 5;

/** A map from objects to values other than `undefined`, in O(1) whatever is deleted and added again. */
export class IdentityMap<K extends object, V> {
  readonly #entries = new Map<object, V>();
  /** For each marked key, its latest stand-in. */
  #standIns: WeakMap<K, object> | undefined;
  #sampler = 1;

  get(key: K): V | undefined {
    return this.#entries.get(this.#standIns?.get(key) ?? key);
  }

  /** `key` must be absent. */
  add(key: K, value: V): void {
    if (this.#standIns?.has(key)) {
      const standIn = {};
      this.#standIns.set(key, standIn);
      this.#entries.set(standIn, value);
    } else {
      this.#entries.set(key, value);
    }
  }

  /** `key` must be present. */
  replace(key: K, value: V): void {
    this.#entries.set(this.#standIns?.get(key) ?? key, value);
  }

  /** `key` must be present. */
  delete(key: K): void {
    if (!this.#entries.delete(key)) {
      this.#entries.delete(this.#standIns!.get(key)!);
    } else if (this.#isSampled()) {
      this.#standIns ??= new WeakMap();
      this.#standIns.set(key, {});
    }
  }

  values(): Iterable<V> {
    return this.#entries.values();
  }

  /** Pseudo-random, because a fixed stride would keep missing the same keys of a cycle. */
  #isSampled(): boolean {
    this.#sampler = (Math.imul(this.#sampler, 1664525) + 1013904223) | 0;
    return this.#sampler >>> (32 - SAMPLE_BITS) === 0;
  }
}
