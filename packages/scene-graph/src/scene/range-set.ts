import { grown } from "@holdfast/writer/internal";
import type { InstanceRange } from "./instance-types.js";

const WORD_BITS = 5;
const WORD = 1 << WORD_BITS;
const FULL_WORD = -1;

/** A set of indexes, a bit each, that is read out as ranges. */
export class RangeSet {
  #words: Int32Array = new Int32Array(0);
  /** The words that are not zero, so that reading out costs what was added. */
  #used: Int32Array = new Int32Array(0);
  #usedCount = 0;

  /** Makes room for the indexes below `capacity`. It never shrinks. */
  reserve(capacity: number): void {
    this.#words = grown(this.#words, Math.ceil(capacity / WORD));
    this.#used = grown(this.#used, this.#words.length);
  }

  add(index: number): void {
    const word = index >> WORD_BITS;
    if (this.#words[word] === 0) this.#used[this.#usedCount++] = word;
    this.#words[word]! |= 1 << (index & (WORD - 1));
  }

  /** Empties the set, and returns its indexes below `end` as ranges that are more than `maxGap` apart. */
  drain(end: number, maxGap: number): InstanceRange[] {
    const ranges: InstanceRange[] = [];
    const append = (start: number, length: number): void => {
      const count = Math.min(length, end - start);
      if (count <= 0) return;
      const last = ranges.at(-1);
      if (last !== undefined && start - (last.start + last.count) <= maxGap)
        last.count = start + count - last.start;
      else ranges.push({ start, count });
    };
    for (const word of this.#used.subarray(0, this.#usedCount).sort()) {
      let bits = this.#words[word]!;
      this.#words[word] = 0;
      if (bits === FULL_WORD) append(word * WORD, WORD);
      else for (; bits !== 0; bits &= bits - 1) append(word * WORD + lowestBit(bits), 1);
    }
    this.#usedCount = 0;
    return ranges;
  }
}

function lowestBit(bits: number): number {
  return WORD - 1 - Math.clz32(bits & -bits);
}
