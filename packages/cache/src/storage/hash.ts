// The hashes of the tables. Their seeds are unknown to whoever picks the keys, so that nobody can plan collisions.
// They affect nothing but speed.
import type { Fingerprint } from "./fingerprint.js";

enum Limit {
  /** Hashing a longer string on every read would cost more than a Map's slower writes. */
  HashedLength = 40,
}

/** One for each position in a string, and one more for integers. */
const SEEDS = /* @__PURE__ */ Int32Array.from(
  { length: Limit.HashedLength + 1 },
  () => (Math.random() * 2 ** 32) | 1,
);

/** Each block of 256 is scattered as a whole, so consecutive ids do not collide and lie close in memory. */
export function hashInteger(integer: number): number {
  const first = Math.imul((integer >> 8) ^ SEEDS[Limit.HashedLength]!, 0x9e3779b1);
  const second = Math.imul(first ^ (first >>> 15), 0x85ebca6b);
  return ((second ^ (second >>> 15)) + (integer & 255)) | 0;
}

/** Hashes 32-bit integers and short strings. Reading a string is the slow part, so one pass fingerprints it too. */
export class Hasher {
  /** That of the last key to get a hash. */
  fingerprint = 0 as Fingerprint;

  /** Never 0 for a key that it can hash, and always 0 for any other. */
  hash(key: unknown): number {
    let integer: number;
    if (typeof key === "number" && (key | 0) === key) {
      integer = key | 0;
      this.fingerprint = integer as Fingerprint;
    } else if (typeof key === "string" && key.length <= Limit.HashedLength) {
      integer = this.#sum(key);
    } else {
      return 0;
    }
    // 30 bits stay unboxed in every engine.
    return (hashInteger(integer) << 2) >> 2 || 1;
  }

  /** A sum of products with random factors, which is a universal hash. */
  #sum(text: string): number {
    const { length } = text;
    let sum = length;
    let fingerprint = Math.imul(length + 1, 0x85ebca6b);
    for (let index = 0; index < length; index += 2) {
      const first = text.charCodeAt(index);
      const second = index + 1 < length ? text.charCodeAt(index + 1) : 0;
      sum = (sum + Math.imul(first, SEEDS[index]!) + Math.imul(second, SEEDS[index + 1]!)) | 0;
      fingerprint = Math.imul(fingerprint ^ first ^ (second << 16), 0x9e3779b1);
      fingerprint ^= fingerprint >>> 15;
    }
    this.fingerprint = fingerprint as Fingerprint;
    return sum;
  }
}
