import { codedError, describeValue, invalidArgument } from "@holdfast/writer/internal";

export function staleHandle(handle: unknown): Error {
  return codedError(
    "ERR_STALE_HANDLE",
    `${describeValue(handle)} is not a live handle: its entry was deleted, or never existed. Check with has() first.`,
  );
}

export function requireFunction(name: string, value: unknown): void {
  if (typeof value !== "function") throw invalidArgument(name, "a function", value);
}
