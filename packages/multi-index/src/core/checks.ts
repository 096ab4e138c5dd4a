import { codedError, invalidArgument, isThenable, tagOf } from "@holdfast/writer/internal";

/** Below 2^23: past that, a V8 Map that also sees deletions can fail to grow, halfway through a change. */
const MAX_SIZE = 8_000_000;

export function checkRecord(record: unknown): void {
  // A promise here is the result of an async updater, or a forgotten await.
  const isPromise = isThenable(record) && tagOf(record) === "Promise";
  if (typeof record !== "object" || record === null || isPromise) {
    throw invalidArgument("record", "an object, not a promise", record);
  }
}

/** Refuses a change that would leave the collection or an index with `size` entries, if that is too many. */
export function checkSize(size: number): void {
  if (size > MAX_SIZE) {
    throw codedError("ERR_LIMIT", `The limit is ${MAX_SIZE} entries, and this makes ${size}.`, RangeError);
  }
}
