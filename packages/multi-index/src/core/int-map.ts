/**
 * A map from 32-bit integers to slots and their records, by linear probing. Integer ids are the commonest unique
 * key, and this fills several times as fast as a Map, in less memory.
 */
export class IntMap<T> {
  size = 0;
  /** Pairs of a key and its slot plus one. A pair whose second number is 0 is free. */
  #cells!: Int32Array;
  /** One for each pair. Going through the slot would make a lookup wait for memory once more. */
  #records!: (T | undefined)[];
  /** Makes it harder for outside input to choose keys that collide. The layout is never visible. */
  readonly #seed = (Math.random() * 1e9) | 0;

  constructor() {
    this.clear(0);
  }

  /** `expected` is how many keys to make room for. */
  clear(expected: number): void {
    const pairs = 2 << (32 - Math.clz32(expected * 0.8 + 2));
    this.size = 0;
    this.#cells = new Int32Array(pairs * 2);
    this.#records = new Array(pairs);
  }

  get(key: number): T | undefined {
    return this.#records[this.#find(key) >> 1];
  }

  slotOf(key: number): number | undefined {
    const stored = this.#cells[this.#find(key) | 1]!;
    return stored ? stored - 1 : undefined;
  }

  set(key: number, slot: number, record: T | undefined): void {
    const cells = this.#cells;
    const records = this.#records;
    const at = this.#find(key);
    if (!cells[at | 1]) this.size++;
    cells[at] = key;
    cells[at | 1] = slot + 1;
    records[at >> 1] = record;
    // At most five pairs in eight are in use.
    if (this.size * 8 > records.length * 5) {
      this.clear(this.size * 1.5);
      for (let old = 0; old < cells.length; old += 2) {
        if (cells[old | 1]) this.set(cells[old]!, cells[old | 1]! - 1, records[old >> 1]);
      }
    }
  }

  /** `key` must be present. */
  delete(key: number): void {
    const cells = this.#cells;
    const records = this.#records;
    const mask = cells.length - 2;
    let gap = this.#find(key);
    // Each later pair of the run moves into the gap, unless that would put it before its home.
    for (let at = (gap + 2) & mask; cells[at | 1]; at = (at + 2) & mask) {
      if (((at - this.#hash(cells[at]!)) & mask) >= ((at - gap) & mask)) {
        cells[gap] = cells[at]!;
        cells[gap | 1] = cells[at | 1]!;
        records[gap >> 1] = records[at >> 1];
        gap = at;
      }
    }
    cells[gap | 1] = 0;
    records[gap >> 1] = undefined;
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
    while (cells[at] !== key && cells[at | 1]) at = (at + 2) & mask;
    return at;
  }
}
