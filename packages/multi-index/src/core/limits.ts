/** Below 2^23: past that, a V8 Map that also sees deletions can fail to grow, halfway through a change. */
export const MAX_SIZE = 8_000_000;
