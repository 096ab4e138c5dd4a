import { codedError } from "@holdfast/writer/internal";

/** Below 2^23: past that, a V8 Map that also sees deletions can fail to grow, halfway through a change. */
const MAX_SIZE = 8_000_000;

/** Refuses a change that would leave the collection or an index with `size` entries, if that is too many. */
export function checkSize(size: number): void {
  if (size > MAX_SIZE) {
    throw codedError("ERR_LIMIT", `A collection or index holds at most ${MAX_SIZE} entries.`, RangeError);
  }
}
