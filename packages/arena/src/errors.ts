import { codedError, describeValue } from "@holdfast/writer/internal";

export function staleHandle(handle: unknown): Error {
  return codedError(
    "ERR_STALE_HANDLE",
    `${describeValue(handle)} is not a live handle: its entry was deleted, or never existed. Check with has() first.`,
  );
}
