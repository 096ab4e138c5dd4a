// The hash of the key table. Its seeds are unknown to whoever picks the keys, so that nobody can plan collisions.
// They affect nothing but speed.

enum Limit {
  /** Hashing a longer string on every read would cost more than a Map's slower writes. */
  HashedLength = 40,
}

/** One for each position in a string, and one more. */
const SEEDS = /* @__PURE__ */ Int32Array.from(
  { length: Limit.HashedLength + 1 },
  () => (Math.random() * 2 ** 32) | 1,
);

/** Scatters an integer over all 32 bits. No two give the same result. */
export function scatter(word: number): number {
  const first = Math.imul(word ^ SEEDS[Limit.HashedLength]!, 0x9e3779b1);
  const second = Math.imul(first ^ (first >>> 15), 0x85ebca6b);
  return second ^ (second >>> 15);
}

function hashString(text: string): number {
  // A sum of products with random factors is a universal hash, and no step has to wait for the one before.
  let sum = text.length;
  for (let index = 0; index < text.length; index++) {
    sum = (sum + Math.imul(text.charCodeAt(index), SEEDS[index]!)) | 0;
  }
  return scatter(sum);
}

/** A hash of a 32-bit integer or a short string, never 0 and small enough to stay unboxed. 0 for other keys. */
export function hashKey(key: unknown): number {
  let hash: number;
  if (typeof key === "string" && key.length <= Limit.HashedLength) {
    hash = hashString(key);
  } else if (typeof key === "number" && (key | 0) === key) {
    // Each block of 256 is scattered as a whole, so consecutive ids do not collide and lie close in memory.
    hash = scatter(key >> 8) + (key & 255);
  } else {
    return 0;
  }
  return (hash << 2) >> 2 || 1;
}
