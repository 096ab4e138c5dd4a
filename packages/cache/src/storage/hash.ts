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
      // A sum of products with random factors is a universal hash. The fingerprint is FNV-1a.
      integer = key.length;
      let fingerprint = 0x811c9dc5 | 0;
      for (let index = 0; index < key.length; index++) {
        const code = key.charCodeAt(index);
        integer = (integer + Math.imul(code, SEEDS[index]!)) | 0;
        fingerprint = Math.imul(fingerprint ^ code, 0x01000193);
      }
      this.fingerprint = fingerprint as Fingerprint;
    } else {
      return 0;
    }
    // 30 bits stay unboxed in every engine.
    return (hashInteger(integer) << 2) >> 2 || 1;
  }
}
