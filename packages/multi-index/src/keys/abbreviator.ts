// Abbreviated keys: each of a key's first parts becomes a code, one double that keeps the part's order. Searches
// and sorts compare codes, which lie side by side in memory, and fetch a real key only to break a tie.
//
// With `order: ["asc", "desc"]`, where s(…) is the code of a string (see string-codes.ts):
//
//   key                      codes                   exact
//   ["FR"]                   s(FR)        MISSING    yes     a shorter tuple comes first
//   ["FR", 2138551]          s(FR)        -2138551   yes     a number is its own code, negated to descend
//   ["FR", 870731]           s(FR)        -870731    yes
//   ["Netherlands", 741636]  s(Netherl…)  0          no      after a part that does not fit, the codes are 0
//
// Invariants:
// 1. Keys whose codes differ are in the order of their codes.
// 2. If a key's codes are exact, every stored key with the same codes is equal to it.
import type { KeyOrder } from "./key-order.js";
import { AFTER_ALL, KIND, kindOf } from "./keys.js";
import { STRING_CODE_LIMIT, StringCodes } from "./string-codes.js";

const MAX_WIDTH = 8;
const GOLDEN_RATIO = 0.6180339887498949;

/** The numbers within this limit are their own codes. The other kinds of key lie below and above them. */
const NUMBER_LIMIT = 2 ** 100;
const MISSING = -Number.MAX_VALUE;
const HALF_BAND = STRING_CODE_LIMIT / 2;

/** Each kind above the numbers has the doubles from one power of two to the next: 2^52 offsets. */
function inBand(kind: number, offset: number): number {
  return (STRING_CODE_LIMIT + offset) * (NUMBER_LIMIT / STRING_CODE_LIMIT) * (1 << kind);
}

/** NaN becomes the lowest value. */
function clamp(value: number, limit: number): number {
  return value > -limit ? Math.min(value, limit) : -limit;
}

/** One key in four, from 256 to 32,768 of them. Even steps could miss most values of a cyclic field. */
function sampleOf(keys: readonly unknown[]): unknown[] {
  const stride = keys.length / Math.min(keys.length, Math.max(keys.length / 4, 256), 32_768);
  const sample: unknown[] = [];
  for (let i = 0; (i + 1) * stride <= keys.length; i++) {
    sample.push(keys[Math.floor((i + ((i * GOLDEN_RATIO) % 1)) * stride)]);
  }
  return sample;
}

export class Abbreviator {
  /** How many codes a key has: 1 if the keys are not tuples, and 0 if a comparator orders them. */
  readonly width: number;
  /** The codes of the key that was abbreviated last. */
  readonly codes: Float64Array;
  /** Whether those codes are exact. */
  isExact = false;
  /** Compares real keys, to break a tie. */
  readonly compare: KeyOrder["compare"];
  readonly #sign: number;
  readonly #partSigns: readonly number[];
  readonly #strings: readonly StringCodes[];
  /** Whether a stored tuple has more parts than codes, and so has the codes of its own start. */
  #hasLongerKeys = false;

  /** It suits `keys` best, and is right for any key. */
  constructor({ isCustom, sign, partSigns, compare }: KeyOrder, keys: readonly unknown[]) {
    const sample = sampleOf(keys);
    const longest = sample.filter(Array.isArray).reduce((most, key) => Math.max(most, key.length, 2), 1);
    this.width = isCustom ? 0 : Math.min(longest, MAX_WIDTH);
    this.codes = new Float64Array(this.width);
    this.compare = compare;
    this.#sign = sign;
    this.#partSigns = Array.from(this.codes, (_, part) => sign * (partSigns[part] ?? 1));
    const valuesOf = (part: number): unknown[] => sample.map((key) => (Array.isArray(key) ? key[part] : key));
    this.#strings = this.#partSigns.map((_, part) => new StringCodes(valuesOf(part)));
  }

  /** As {@link abbreviate}, for a key that is about to be stored. */
  abbreviateStored(key: unknown): void {
    if (Array.isArray(key) && key.length > this.width) this.#hasLongerKeys = true;
    this.abbreviate(key);
  }

  /** Sets {@link codes} and {@link isExact}. */
  abbreviate(key: unknown): void {
    const { width, codes } = this;
    if (width < 2) {
      this.isExact = width === 1 && this.#setCode(0, key, this.#sign);
      return;
    }
    let part = 0;
    let isExact = true;
    if (Array.isArray(key)) {
      for (; isExact && part < width && part < key.length; part++) {
        isExact = this.#setCode(part, key[part], this.#partSigns[part]!);
      }
      if (part === width) isExact &&= key.length === width && !this.#hasLongerKeys;
      else if (isExact) codes[part++] = this.#sign * MISSING;
    } else {
      // The first code puts it before or after all tuples, and the second is its own.
      codes[part++] = this.#sign * (kindOf(key) - KIND.tuple) * Number.POSITIVE_INFINITY;
      isExact = this.#setCode(part++, key, this.#sign);
    }
    for (; part < width; part++) codes[part] = 0;
    this.isExact = isExact;
  }

  /** Returns whether no other value has this code. */
  #setCode(part: number, value: unknown, sign: number): boolean {
    if (typeof value === "number" && Math.abs(value) < NUMBER_LIMIT) {
      // Adding 0 turns -0 into 0, since the sort reads a code's bits.
      this.codes[part] = sign * value + 0;
      return true;
    }
    if (typeof value !== "string") return this.#setRarerCode(part, value, sign);
    const offset = this.#strings[part]!.codeOf(value);
    this.codes[part] = sign * inBand(KIND.string, offset);
    return (offset & 1) === 0;
  }

  #setRarerCode(part: number, value: unknown, sign: number): boolean {
    const kind = kindOf(value);
    let code: number;
    let isExact = kind < KIND.number;
    if (isExact) {
      // undefined, null, false and true, in that order, below NaN.
      code = (kind + Number(value === true) - KIND.date) * NUMBER_LIMIT;
    } else if (kind === KIND.number) {
      code = Number.isNaN(value) ? -2 * NUMBER_LIMIT : clamp(value as number, NUMBER_LIMIT);
    } else {
      let signed = kind === KIND.date ? (value as Date).getTime() : 0;
      // The square root fits 64-bit integers into the band, and still tells small ones apart.
      if (kind === KIND.bigint)
        signed = Math.sign(Number(value)) * Math.sqrt(Math.abs(Number(value)) * 2 ** 36);
      code = inBand(kind, HALF_BAND + clamp(signed, HALF_BAND - 1));
      isExact = kind === KIND.date && Math.abs(signed) < HALF_BAND - 1;
    }
    // The mark for the end of a prefix stays last in a descending part.
    this.codes[part] = (value === AFTER_ALL ? this.#sign : sign) * code;
    return isExact;
  }
}
