// The hashes of the tables. Their seeds are unknown to whoever picks the keys, so that nobody can plan collisions.
// They affect nothing but speed.
import { type Fingerprint, mix } from "./fingerprint.js";

enum Length {
  /** From this length on, copying a string out to read it four characters at a time is worth the call. */
  Encoded = 41,
  /** A longer string is hashed in blocks of this length. */
  Block = 1024,
}

/** One for each position in a block, and one more for integers. */
const SEEDS = /* @__PURE__ */ Int32Array.from(
  { length: Length.Block + 1 },
  () => (Math.random() * 2 ** 32) | 1,
);

/** Where a block is copied to be read, with room to pad its last word. All caches share it. */
const WORDS = /* @__PURE__ */ new Int32Array(Length.Block / 4 + 1);
const BYTES = /* @__PURE__ */ new Uint8Array(WORDS.buffer);
const ENCODER = /* @__PURE__ */ createEncoder();

/** Some runtimes have no TextEncoder, and some polyfills no `encodeInto`. */
function createEncoder(): TextEncoder | undefined {
  const encoder = typeof TextEncoder === "function" ? new TextEncoder() : undefined;
  return typeof encoder?.encodeInto === "function" ? encoder : undefined;
}

/** Each block of 256 is scattered as a whole, so consecutive ids do not collide and lie close in memory. */
export function hashInteger(integer: number): number {
  const first = Math.imul((integer >> 8) ^ SEEDS[Length.Block]!, 0x9e3779b1);
  const second = Math.imul(first ^ (first >>> 15), 0x85ebca6b);
  return ((second ^ (second >>> 15)) + (integer & 255)) | 0;
}

/**
 * Hashes 32-bit integers and strings. Reading a string is the slow part, so one pass fingerprints it too.
 *
 * A string's hash comes from a sum of its parts, each times a random factor, which is a universal hash. A part has at
 * most 16 bits: the high bits of a whole word would reach only the high bits of the sum, and collide there.
 */
export class Hasher {
  /** That of the last key to get a hash. */
  fingerprint = 0 as Fingerprint;

  /** Never 0 for a key that it can hash, and always 0 for any other. */
  hash(key: unknown): number {
    let integer: number;
    if (typeof key === "number" && (key | 0) === key) {
      integer = key | 0;
      this.fingerprint = integer as Fingerprint;
    } else if (typeof key === "string") {
      integer = key.length < Length.Encoded ? this.#sumOfCharacters(key) : this.#sumOfLong(key);
    } else {
      return 0;
    }
    // 30 bits stay unboxed in every engine.
    return (hashInteger(integer) << 2) >> 2 || 1;
  }

  #sumOfCharacters(text: string): number {
    const { length } = text;
    let sum = length;
    let fingerprint = Math.imul(length + 1, 0x85ebca6b);
    for (let index = 0; index < length; index += 2) {
      const first = text.charCodeAt(index);
      const second = index + 1 < length ? text.charCodeAt(index + 1) : 0;
      sum = (sum + Math.imul(first, SEEDS[index]!) + Math.imul(second, SEEDS[index + 1]!)) | 0;
      fingerprint = mix(fingerprint, first | (second << 16));
    }
    this.fingerprint = fingerprint as Fingerprint;
    return sum;
  }

  #sumOfLong(text: string): number {
    if (text.length <= Length.Block) return this.#sumOfWords(text);
    let sum = 0;
    let fingerprint = 0;
    for (let start = 0; start < text.length; start += Length.Block) {
      sum = (hashInteger(sum) + this.#sumOfWords(text.slice(start, start + Length.Block))) | 0;
      fingerprint = mix(fingerprint, this.fingerprint);
    }
    this.fingerprint = fingerprint as Fingerprint;
    return sum;
  }

  #sumOfWords(text: string): number {
    const { length } = text;
    // Only ASCII takes a byte for each character. In other text, all lone surrogates would encode alike.
    const encoded = ENCODER?.encodeInto(text, BYTES);
    if (encoded?.written !== length || encoded.read !== length) return this.#sumOfCharacters(text);
    BYTES[length] = BYTES[length + 1] = BYTES[length + 2] = 0;
    let sum = length;
    let fingerprint = Math.imul(length + 1, 0x85ebca6b);
    const count = (length + 3) >> 2;
    for (let index = 0; index < count; index++) {
      const word = WORDS[index]!;
      sum =
        (sum +
          Math.imul(word & 0xffff, SEEDS[index << 1]!) +
          Math.imul(word >>> 16, SEEDS[(index << 1) | 1]!)) |
        0;
      fingerprint = mix(fingerprint, word);
    }
    this.fingerprint = fingerprint as Fingerprint;
    return sum;
  }
}
