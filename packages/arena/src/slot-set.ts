// A set of slots that finds the next member in a few steps, however far away it is.
//
// Level 0 has a bit for each slot, in words of 32. Each level above has a bit for each word of the one below, which is
// set while that word is not zero. With the members 3 and 70:
//
//   level 1   word 0: bits 0 and 2
//   level 0   word 0: bit 3      word 1: empty      word 2: bit 6
//
// `firstFrom(4)` finds no later bit in word 0, so it asks level 1 for the first word from 1 on, gets 2, and goes down.
import { SLOT_LIMIT } from "./slots.js";

/** Five levels of 32 cover 2^25 slots. */
const LEVELS = 5;

export class SlotSet {
  size = 0;
  readonly #levels: number[][] = Array.from({ length: LEVELS }, () => []);

  has(slot: number): boolean {
    return (wordOf(this.#levels[0]!, slot) & bitOf(slot)) !== 0;
  }

  add(slot: number): void {
    if (this.has(slot)) return;
    this.size++;
    for (let level = 0, position = slot; level < LEVELS; level++, position >>= 5) {
      const words = this.#levels[level]!;
      while (words.length <= position >> 5) words.push(0);
      const word = words[position >> 5]!;
      words[position >> 5] = word | bitOf(position);
      if (word !== 0) return;
    }
  }

  delete(slot: number): void {
    if (!this.has(slot)) return;
    this.size--;
    for (let level = 0, position = slot; level < LEVELS; level++, position >>= 5) {
      const words = this.#levels[level]!;
      words[position >> 5]! &= ~bitOf(position);
      if (words[position >> 5] !== 0) return;
    }
  }

  clear(): void {
    this.size = 0;
    for (const words of this.#levels) words.length = 0;
  }

  /** The lowest member that is `slot` or higher, and SLOT_LIMIT if there is none. */
  firstFrom(slot: number): number {
    for (let level = 0, position = slot; level < LEVELS; level++, position = (position >> 5) + 1) {
      const laterBits = wordOf(this.#levels[level]!, position) & -bitOf(position);
      if (laterBits === 0) continue;
      let found = (position & ~31) + lowestBit(laterBits);
      while (level-- > 0) found = (found << 5) + lowestBit(this.#levels[level]![found]!);
      return found;
    }
    return SLOT_LIMIT;
  }
}

function wordOf(words: readonly number[], position: number): number {
  return position >> 5 < words.length ? words[position >> 5]! : 0;
}

function bitOf(position: number): number {
  return 1 << (position & 31);
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
