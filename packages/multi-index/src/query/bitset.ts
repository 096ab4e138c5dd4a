// A set of slots as a bitset: slot s is bit s % 32 of word s / 32. The slots past the last word are absent.
import { grown } from "@holdfast/writer/internal";
import type { Slot } from "../core/ids.js";
import type { Stretch } from "../structures/rank-tree.js";

const WORD_SHIFT = 5;
const HIGHEST_BIT = 31;
/** The number of words is a multiple of this. A loop that takes so many at a step is nearly twice as fast. */
const WORDS_PER_STEP = 4;

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);

/** Returns `true` to stop. */
export type SlotVisitor = (slot: Slot) => unknown;

/** The number of bits in each nibble: it adds up neighbouring bits, and then pairs. */
function countByNibble(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  return (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
}

/** Adds the two nibbles of each byte. */
function sumByByte(nibbles: number): number {
  return (nibbles & 0x0f0f0f0f) + ((nibbles >>> 4) & 0x0f0f0f0f);
}

function addWords(words: Int32Array, others: Int32Array, length: number): void {
  for (let i = 0; i < length; i += WORDS_PER_STEP) {
    words[i]! |= others[i]!;
    words[i + 1]! |= others[i + 1]!;
    words[i + 2]! |= others[i + 2]!;
    words[i + 3]! |= others[i + 3]!;
  }
}

function wordsFor(capacity: number): number {
  return Math.ceil(capacity / (WORDS_PER_STEP << WORD_SHIFT)) * WORDS_PER_STEP;
}

function hasBit(words: Int32Array, slot: Slot): boolean {
  const index = slot >> WORD_SHIFT;
  return index < words.length && (words[index]! & (1 << slot)) !== 0;
}

function highestBitOf(word: number): number {
  return HIGHEST_BIT - Math.clz32(word);
}

function lowestBitOf(word: number): number {
  return highestBitOf(word & -word);
}

export class Bitset {
  #words: Int32Array;

  /** It has room for the slots below `capacity`, and grows for others. */
  constructor(capacity = 0) {
    this.#words = capacity === 0 ? NO_WORDS : new Int32Array(wordsFor(capacity));
  }

  static from(slots: Iterable<Slot>): Bitset {
    const set = new Bitset();
    for (const slot of slots) set.add(slot);
    return set;
  }

  copy(): Bitset {
    const copy = new Bitset();
    copy.#words = this.#words.slice();
    return copy;
  }

  has(slot: Slot): boolean {
    return hasBit(this.#words, slot);
  }

  add(slot: Slot): void {
    const index = slot >> WORD_SHIFT;
    if (index >= this.#words.length) this.#words = grown(this.#words, wordsFor(slot + 1 + (slot >> 4)));
    this.#words[index]! |= 1 << slot;
  }

  /** Returns whether it was there. */
  delete(slot: Slot): boolean {
    if (!this.has(slot)) return false;
    this.#words[slot >> WORD_SHIFT]! &= ~(1 << slot);
    return true;
  }

  count(): number {
    const words = this.#words;
    let count = 0;
    for (let i = 0; i < words.length; i += WORDS_PER_STEP) {
      const first = (countByNibble(words[i]!) + countByNibble(words[i + 1]!)) | 0;
      const second = (countByNibble(words[i + 2]!) + countByNibble(words[i + 3]!)) | 0;
      // The product has the sum of the four bytes in its highest one.
      count += Math.imul(sumByByte(first) + sumByByte(second), 0x01010101) >>> 24;
    }
    return count;
  }

  /** The set must have room for the slots of these entries. */
  addStretch({ tree, from, to }: Stretch): void {
    const words = this.#words;
    tree.forEachRun(from, to, false, (slots, start, end) => {
      for (let i = start; i < end; i++) words[slots[i]! >> WORD_SHIFT]! |= 1 << slots[i]!;
    });
  }

  /** Makes this the union of `sets`, for whose slots it must have room. It must be empty. */
  unite(sets: readonly Bitset[]): void {
    const words = this.#words;
    for (let n = 0; n < sets.length; n++) {
      const others = sets[n]!.#words;
      const shared = Math.min(words.length, others.length);
      if (n === 0) words.set(others.length === shared ? others : others.subarray(0, shared));
      else addWords(words, others, shared);
    }
  }

  /** Makes it empty, with room for the slots below `capacity`. */
  reset(capacity: number): void {
    if (wordsFor(capacity) > this.#words.length) this.#words = new Int32Array(wordsFor(capacity));
    else this.#words.fill(0);
  }

  /** Flips every slot that it has room for. */
  invert(): void {
    const words = this.#words;
    for (let i = 0; i < words.length; i++) words[i] = ~words[i]!;
  }

  intersect(other: Bitset): void {
    const words = this.#words;
    const others = other.#words;
    const shared = Math.min(words.length, others.length);
    for (let i = 0; i < shared; i += WORDS_PER_STEP) {
      words[i]! &= others[i]!;
      words[i + 1]! &= others[i + 1]!;
      words[i + 2]! &= others[i + 2]!;
      words[i + 3]! &= others[i + 3]!;
    }
    words.fill(0, shared);
  }

  /** Deletes the slots that fail `test`. */
  retain(test: (slot: Slot) => boolean): void {
    const words = this.#words;
    for (let index = 0; index < words.length; index++) {
      for (let word = words[index]!; word !== 0; word &= word - 1) {
        if (!test(((index << WORD_SHIFT) + lowestBitOf(word)) as Slot)) words[index]! ^= word & -word;
      }
    }
  }

  /** From the lowest slot up, or from the highest down. `visit` may delete the slot that it is given. */
  forEach(visit: SlotVisitor, isReverse = false): void {
    const words = this.#words;
    for (let step = 0; step < words.length; step++) {
      const index = isReverse ? words.length - 1 - step : step;
      for (let word = words[index]!; word !== 0; ) {
        const bit = isReverse ? highestBitOf(word) : lowestBitOf(word);
        word ^= 1 << bit;
        if (visit(((index << WORD_SHIFT) + bit) as Slot) === true) return;
      }
    }
  }

  /** Visits those entries of a stretch whose slots are in the set, in the order of the tree or against it. */
  forEachIn({ tree, from, to }: Stretch, visit: SlotVisitor, isReverse: boolean): void {
    const words = this.#words;
    const step = isReverse ? -1 : 1;
    tree.forEachRun(from, to, isReverse, (slots, start, end) => {
      for (let i = isReverse ? end - 1 : start, left = end - start; left > 0; i += step, left--) {
        const slot = slots[i] as Slot;
        if (hasBit(words, slot) && visit(slot) === true) return true;
      }
      return false;
    });
  }

  /** Adds 1 to `counts[codes[slot]]` for each slot. It is the inner loop of facets, so it makes no call. */
  countByCode(codes: Int32Array, counts: Int32Array): void {
    const words = this.#words;
    for (let index = 0; index < words.length; index++) {
      const first = index << WORD_SHIFT;
      for (let word = words[index]!; word !== 0; word &= word - 1)
        counts[codes[first + lowestBitOf(word)]!]!++;
    }
  }
}
