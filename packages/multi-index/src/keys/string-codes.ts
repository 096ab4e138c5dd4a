// Gives strings integer codes that keep their order. An even code belongs to one string, and an odd one is shared.
//
// A code has room for seven ASCII characters. That is too few for a long string that many keys share, or for strings
// that start alike. So such strings, taken from a sample, become dividers. A code is then the number of dividers up to
// the string, followed by the characters that come after what the dividers on both sides have in common:
//
//   string           divider   code
//   org/region/DE    yes       1
//   org/region/ES              1, "ES"
//   org/region/FR    yes       2
//   other                      2, "other"

export const STRING_CODE_LIMIT = 2 ** 52;

/** Of the different strings in the sample that share a code, one in this many becomes a divider. */
const DIVIDER_SPACING = 8;

/** A digit has 7 bits. The highest announces the 16 bits of a code unit that has no digit of its own. */
const DIGITS = 128;
const ESCAPE = DIGITS - 1;
const CODE_UNITS = 0x10000;

/** The characters from `start` on, as a number below `room`, which is a power of two. */
function pack(text: string, start: number, room: number): number {
  let code = 0;
  for (let i = start, weight = room; i < text.length; i++) {
    // The digit 0 is the end of the string.
    let digit = text.charCodeAt(i) + 1;
    weight *= 1 / DIGITS;
    if (digit >= ESCAPE) {
      digit += ESCAPE * CODE_UNITS - 1;
      weight *= 1 / CODE_UNITS;
    }
    if (weight < 2) return code + 2 * Math.floor((digit * weight) / 2) + 1;
    code += digit * weight;
  }
  return code;
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

export class StringCodes {
  /** In order. */
  readonly #dividers: readonly string[];
  /** For each divider, the number of dividers up to and including it. */
  readonly #numbers: ReadonlyMap<string, number>;
  /** By the number of dividers before a string: how many of its characters need no packing. */
  readonly #skips: readonly number[];
  /** How many codes there are from one divider to the next. */
  readonly #room: number;

  constructor(sample: readonly unknown[]) {
    const seen = new Set<string>();
    const ties = new Map<number, number>();
    const chosen = new Set<string>();
    for (const text of sample) {
      if (typeof text !== "string" || chosen.has(text)) continue;
      const code = pack(text, 0, STRING_CODE_LIMIT);
      if ((code & 1) === 0) continue;
      const count = (ties.get(code) ?? 0) + 1;
      if (seen.has(text) || count % DIVIDER_SPACING === 0) chosen.add(text);
      ties.set(code, count);
      seen.add(text);
    }
    const dividers = [...chosen].sort();
    this.#dividers = dividers;
    this.#numbers = new Map(dividers.map((text, i) => [text, i + 1]));
    this.#skips = [0, ...dividers.map((text, i) => sharedLength(text, dividers[i + 1] ?? ""))];
    this.#room = STRING_CODE_LIMIT / 2 ** (32 - Math.clz32(dividers.length));
  }

  codeOf(text: string): number {
    const dividers = this.#dividers;
    const number = dividers.length > 0 ? this.#numbers.get(text) : undefined;
    if (number !== undefined) return number * this.#room;
    let low = 0;
    for (let high = dividers.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (dividers[middle]! < text) low = middle + 1;
      else high = middle;
    }
    return low * this.#room + pack(text, this.#skips[low]!, this.#room);
  }
}
