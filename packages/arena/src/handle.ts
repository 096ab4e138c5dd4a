import { codedError, describeValue } from "@holdfast/writer/internal";

/**
 * A reference to one entry of an `Arena<T>`. It is a positive safe integer, so it is truthy, compares with
 * `===` and survives JSON. Once its entry is gone it never resolves again.
 *
 * Handles of arenas of different types do not type-check against each other. Two arenas of one type are not
 * told apart: a handle of one may resolve to an unrelated entry of the other.
 */
export type Handle<T> = number & {
  /** Exists only in the type. Taking and returning `T` keeps subtypes apart too. */
  readonly "~handle": (value: T) => T;
};

export function staleHandle(handle: unknown): Error {
  return codedError(
    "ERR_STALE_HANDLE",
    `${describeValue(handle)} is not a live handle: its entry was deleted, or never existed. Check with has() first.`,
  );
}
