// A map from 32-bit integers to slots and their records, by linear probing. Integer ids are the commonest unique
// key, and this fills several times as fast as a Map, in less memory.
//
//   cells     [key, slot + 1] [key, slot + 1] …     a cell whose second word is 0 is free
//   records    record          record         …     one for each cell
//
// Invariants:
// 1. The number of cells is a power of two, and at most MAX_LOAD of them are in use.
// 2. No free cell lies between a key's home and its cell.
import type { Slot } from "../core/ids.js";

const WORDS_PER_CELL = 2;
const KEY = 0;
const SLOT_PLUS_ONE = 1;
const MAX_LOAD = 5 / 8;
const MIN_CELLS = 8;
/** 2^32 over the golden ratio. The top bits of a product with it spread runs of ids evenly. */
const GOLDEN_RATIO = 0x9e3779b1;

export function isInt32(key: unknown): key is number {
  return typeof key === "number" && (key | 0) === key;
}

export class IntMap<T> {
  size = 0;
  #cells!: Int32Array;
  /** Going through the slot would make a lookup wait for memory once more. */
  #records!: (T | undefined)[];
  /** One less than the number of cells. */
  #mask = 0;
  /** Makes it harder for outside input to choose keys that collide. The layout is never visible. */
  readonly #seed = (Math.random() * 2 ** 30) | 0;

  /** `expected` is how many keys to make room for. */
  constructor(expected: number) {
    let cellCount = MIN_CELLS;
    while (cellCount * MAX_LOAD < expected) cellCount *= 2;
    this.#allocate(cellCount);
  }

  recordOf(key: number): T | undefined {
    return this.#records[this.#find(key)];
  }

  slotOf(key: number): Slot | undefined {
    const cell = this.#find(key);
    return this.#isUsed(cell) ? this.#slotIn(cell) : undefined;
  }

  set(key: number, slot: Slot, record: T | undefined): void {
    const cell = this.#find(key);
    if (!this.#isUsed(cell)) this.size++;
    this.#fill(cell, key, slot, record);
    if (this.size > this.#records.length * MAX_LOAD) this.#grow();
  }

  /** `key` must be present. */
  delete(key: number): void {
    const mask = this.#mask;
    let gap = this.#find(key);
    // Each later cell of the run moves into the gap, unless that would put it before its home.
    for (let cell = (gap + 1) & mask; this.#isUsed(cell); cell = (cell + 1) & mask) {
      const laterKey = this.#cells[cell * WORDS_PER_CELL + KEY]!;
      const distanceFromHome = (cell - this.#homeOf(laterKey)) & mask;
      if (distanceFromHome >= ((cell - gap) & mask)) {
        this.#fill(gap, laterKey, this.#slotIn(cell), this.#records[cell]);
        gap = cell;
      }
    }
    this.#cells[gap * WORDS_PER_CELL + SLOT_PLUS_ONE] = 0;
    this.#records[gap] = undefined;
    this.size--;
  }

  *slots(): Generator<Slot, undefined> {
    for (let cell = 0; cell <= this.#mask; cell++) if (this.#isUsed(cell)) yield this.#slotIn(cell);
  }

  #isUsed(cell: number): boolean {
    return this.#cells[cell * WORDS_PER_CELL + SLOT_PLUS_ONE] !== 0;
  }

  #slotIn(cell: number): Slot {
    return (this.#cells[cell * WORDS_PER_CELL + SLOT_PLUS_ONE]! - 1) as Slot;
  }

  #fill(cell: number, key: number, slot: Slot, record: T | undefined): void {
    this.#cells[cell * WORDS_PER_CELL + KEY] = key;
    this.#cells[cell * WORDS_PER_CELL + SLOT_PLUS_ONE] = slot + 1;
    this.#records[cell] = record;
  }

  #homeOf(key: number): number {
    return Math.imul(key ^ this.#seed, GOLDEN_RATIO) >>> Math.clz32(this.#mask);
  }

  /** The cell of `key`, or the free one where it would go. */
  #find(key: number): number {
    const cells = this.#cells;
    const mask = this.#mask;
    let cell = this.#homeOf(key);
    while (cells[cell * WORDS_PER_CELL + KEY] !== key && cells[cell * WORDS_PER_CELL + SLOT_PLUS_ONE] !== 0) {
      cell = (cell + 1) & mask;
    }
    return cell;
  }

  #allocate(cellCount: number): void {
    this.#cells = new Int32Array(cellCount * WORDS_PER_CELL);
    this.#records = new Array(cellCount);
    this.#mask = cellCount - 1;
  }

  #grow(): void {
    const cells = this.#cells;
    const records = this.#records;
    this.#allocate(records.length * 2);
    for (let cell = 0; cell < records.length; cell++) {
      const key = cells[cell * WORDS_PER_CELL + KEY]!;
      const slotPlusOne = cells[cell * WORDS_PER_CELL + SLOT_PLUS_ONE]!;
      if (slotPlusOne !== 0) this.#fill(this.#find(key), key, (slotPlusOne - 1) as Slot, records[cell]);
    }
  }
}
