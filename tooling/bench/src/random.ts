/** A seeded source of numbers in [0, 1), so that every contender gets the same input. */
export function seededRandom(seed = 1): () => number {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** `count` seeded integers in [0, `bound`). */
export function randomIntegers(count: number, bound: number, seed = 1): Int32Array {
  const random = seededRandom(seed);
  return Int32Array.from({ length: count }, () => random() * bound);
}
