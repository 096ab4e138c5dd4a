/** Hashing a longer string on every read would cost more than a Map's slower writes. */
const MAX_HASHED_LENGTH = 40;

// Unknown to whoever picks the keys, so that they cannot plan collisions. It affects nothing but speed.
const SEED = (Math.random() * 1e9) | 0;

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** A hash of a 32-bit integer or a short string, never 0 and small enough to stay unboxed. 0 for other keys. */
export function hashKey(key: unknown): number {
  let hash = SEED;
  if (typeof key === "string" && key.length <= MAX_HASHED_LENGTH) {
    for (let index = 0; index < key.length; index++) hash = mix(hash, key.charCodeAt(index));
    hash = mix(hash, 0);
  } else if (typeof key === "number" && (key | 0) === key) {
    // Each block of 256 is scattered as a whole, so consecutive ids do not collide and lie close in memory.
    hash = mix(mix(hash, key >> 8), 0) + key;
  } else {
    return 0;
  }
  return (hash << 2) >> 2 || 1;
}
