/**
 * A map from 32-bit integers to slots, by linear probing. Integer ids are the commonest unique key, and this
 * holds them in under a third of a Map's memory, one cache line from the answer.
 */
export class IntMap {
  size = 0;
  /** Pairs of a key and its value plus one. A pair whose second number is 0 is free. */
  #cells = new Int32Array(16);
  /** Keeps outside input from choosing keys that collide. The layout is never visible. */
  readonly #seed = (Math.random() * 2 ** 30) | 0;

  get(key: number): number | undefined {
    const stored = this.#cells[this.#find(key) + 1]!;
    return stored ? stored - 1 : undefined;
  }

  /** `key` must be absent. */
  set(key: number, value: number): void {
    const old = this.#cells;
    // At most five pairs in eight are in use.
    if (++this.size * 16 > old.length * 5) {
      this.#cells = new Int32Array(old.length * 2);
      for (let at = 0; at < old.length; at += 2) if (old[at + 1]) this.#put(old[at]!, old[at + 1]!);
    }
    this.#put(key, value + 1);
  }

  /** `key` must be present. */
  delete(key: number): void {
    const cells = this.#cells;
    const mask = cells.length - 2;
    let gap = this.#find(key);
    // Each later pair of the run moves into the gap, unless that would put it before its home.
    for (let at = (gap + 2) & mask; cells[at + 1]; at = (at + 2) & mask) {
      if (((at - this.#hash(cells[at]!)) & mask) >= ((at - gap) & mask)) {
        cells[gap] = cells[at]!;
        cells[gap + 1] = cells[at + 1]!;
        gap = at;
      }
    }
    cells[gap + 1] = 0;
    this.size--;
  }

  #hash(key: number): number {
    let hash = Math.imul(key ^ this.#seed, 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    return (hash ^ (hash >>> 15)) << 1;
  }

  /** Where `key` is, or the free pair where it would go. */
  #find(key: number): number {
    const cells = this.#cells;
    const mask = cells.length - 2;
    let at = this.#hash(key) & mask;
    while (cells[at] !== key && cells[at + 1]) at = (at + 2) & mask;
    return at;
  }

  #put(key: number, stored: number): void {
    const at = this.#find(key);
    this.#cells[at] = key;
    this.#cells[at + 1] = stored;
  }
}
