// Sorts keys by their codes, with a radix sort. Only keys whose codes tie and are not exact are compared.
import type { Abbreviator } from "./abbreviator.js";

const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;
const SIGN_BIT = 1 << 31;

export interface SortedKeys {
  /** The positions of the keys, in the order of the keys. Equal keys keep their order. */
  readonly positions: Int32Array;
  /** The codes of each key, by its position. */
  readonly codes: Float64Array;
}

/** The positions below `count`, in the order of their codes. It sorts stably by each digit, the lowest first. */
function sortByCodes(codes: Float64Array, width: number, count: number): Int32Array {
  const halves = new Int32Array(codes.buffer);
  const upper = new Int32Array(Float64Array.of(-0).buffer).indexOf(SIGN_BIT);
  const words = new Int32Array(count);
  let positions = new Int32Array(count);
  let spare = new Int32Array(count);
  for (let i = 0; i < count; i++) positions[i] = i;
  for (let part = width - 1; part >= 0; part--) {
    for (const half of [1 - upper, upper]) {
      // Doubles sort as unsigned integers once a negative one is inverted and the others have their sign bit set.
      const sign = half === upper ? SIGN_BIT : 0;
      let differing = 0;
      for (let i = 0, at = 2 * part; i < count; i++, at += 2 * width) {
        words[i] = halves[at + half]! ^ ((halves[at + upper]! >> 31) | sign);
        differing |= words[i]! ^ words[0]!;
      }
      while (differing !== 0) {
        // The next digit starts at the lowest bit in which any two words differ.
        const shift = 31 - Math.clz32(differing & -differing);
        differing &= ~(DIGIT_MASK << shift);
        sortByDigit(words, shift, positions, spare);
        [positions, spare] = [spare, positions];
      }
    }
  }
  return positions;
}

function sortByDigit(words: Int32Array, shift: number, source: Int32Array, target: Int32Array): void {
  // First how many words have the digit before each, and then where each digit's next word goes.
  const starts = new Int32Array(DIGIT_MASK + 2);
  for (let i = 0; i < words.length; i++) starts[((words[i]! >>> shift) & DIGIT_MASK) + 1]!++;
  for (let digit = 1; digit <= DIGIT_MASK; digit++) starts[digit]! += starts[digit - 1]!;
  for (let i = 0; i < words.length; i++)
    target[starts[(words[source[i]!]! >>> shift) & DIGIT_MASK]!++] = source[i]!;
}

export function sortKeys(keys: readonly unknown[], abbreviator: Abbreviator): SortedKeys {
  const { width, compare } = abbreviator;
  const codes = new Float64Array(keys.length * width);
  const isInexact = new Uint8Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    abbreviator.abbreviateStored(keys[i]);
    for (let part = 0; part < width; part++) codes[i * width + part] = abbreviator.codes[part]!;
    if (!abbreviator.isExact) isInexact[i] = 1;
  }
  const positions = sortByCodes(codes, width, keys.length);
  const ties = (a: number, b: number): boolean => {
    for (let part = 0; part < width; part++)
      if (codes[a * width + part] !== codes[b * width + part]) return false;
    return true;
  };
  for (let i = 0; i < keys.length; i++) {
    const position = positions[i]!;
    if (isInexact[position] === 0) continue;
    let start = i;
    while (start > 0 && ties(positions[start - 1]!, position)) start--;
    while (i + 1 < keys.length && ties(positions[i + 1]!, position)) i++;
    if (start < i) positions.subarray(start, i + 1).sort((a, b) => compare(keys[a], keys[b]) || a - b);
  }
  return { positions, codes };
}
