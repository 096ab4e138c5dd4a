/**
 * Maps 32-bit integers to slots, several times as fast as a Map under churn. Linear probing over
 * `key, slot` pairs, in a table at most half full; slot 0 marks an empty pair.
 */
export class IntegerMap {
  #pairs = new Int32Array(8);
  #size = 0;
  // Unknown to whoever picks the keys, so they cannot be made to collide. It affects nothing but speed.
  readonly #seed = (Math.random() * 2 ** 30) | 0;

  /** The key's slot, or 0. */
  get(key: number): number {
    return this.#pairs[this.#locate(key) + 1]!;
  }

  /** Adds a key that is not in the map. */
  set(key: number, slot: number): void {
    const pairs = this.#pairs;
    const at = this.#locate(key);
    pairs[at] = key;
    pairs[at + 1] = slot;
    if (++this.#size * 4 > pairs.length) {
      this.#pairs = new Int32Array(pairs.length * 2);
      this.#size = 0;
      for (let from = 0; from < pairs.length; from += 2) {
        if (pairs[from + 1]) this.set(pairs[from]!, pairs[from + 1]!);
      }
    }
  }

  /** Removes a key that is in the map. Later pairs close the gap, so no tombstones build up. */
  delete(key: number): void {
    const pairs = this.#pairs;
    const mask = pairs.length - 2;
    let gap = this.#locate(key);
    for (let at = (gap + 2) & mask; pairs[at + 1]; at = (at + 2) & mask) {
      // A pair may move back as far as its home, and no further.
      if (((at - this.#hash(pairs[at]!)) & mask) >= ((at - gap) & mask)) {
        pairs[gap] = pairs[at]!;
        pairs[gap + 1] = pairs[at + 1]!;
        gap = at;
      }
    }
    pairs[gap + 1] = 0;
    this.#size--;
  }

  /** Where the key is, or the empty pair where it would go. */
  #locate(key: number): number {
    const pairs = this.#pairs;
    const mask = pairs.length - 2;
    let at = this.#hash(key) & mask;
    while (pairs[at + 1] && pairs[at] !== key) at = (at + 2) & mask;
    return at;
  }

  #hash(key: number): number {
    let hash = Math.imul(key ^ this.#seed, 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 15), 0x9e3779b1);
    return (hash ^ (hash >>> 15)) & ~1;
  }
}
