/**
 * A map from 32-bit integers to slots, by linear probing. Integer ids are the commonest unique key, and this
 * holds them in under a third of a Map's memory, one cache line from the answer.
 */
export class IntMap {
  size = 0;
  /** Pairs of a key and its value plus one. A pair whose second number is 0 is free. */
  #cells: Int32Array;
  /** Makes it harder for outside input to choose keys that collide. The layout is never visible. */
  readonly #seed = (Math.random() * 2 ** 30) | 0;

  /** `expected` is how many keys to make room for. */
  constructor(expected: number) {
    this.#cells = new Int32Array(4 << (32 - Math.clz32(expected * 0.8 + 2)));
  }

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

  /** The home of a key: the top bits of its product with the golden ratio, which spreads runs of ids evenly. */
  #hash(key: number): number {
    const mask = this.#cells.length - 2;
    return (Math.imul(key ^ this.#seed, 0x9e3779b1) >>> Math.clz32(mask)) & mask;
  }

  /** Where `key` is, or the free pair where it would go. */
  #find(key: number): number {
    const cells = this.#cells;
    const mask = cells.length - 2;
    let at = this.#hash(key);
    while (cells[at] !== key && cells[at + 1]) at = (at + 2) & mask;
    return at;
  }

  #put(key: number, stored: number): void {
    const at = this.#find(key);
    this.#cells[at] = key;
    this.#cells[at + 1] = stored;
  }
}
