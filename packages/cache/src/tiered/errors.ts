import { codedError, describeValue } from "@holdfast/writer/internal";

export function storeError(message: string, cause?: unknown): Error {
  const error = codedError("ERR_STORE", message);
  return cause === undefined ? error : Object.assign(error, { cause });
}

export function damagedRecord(key: string, cause: unknown): Error {
  return storeError(`The record of ${describeValue(key)} cannot be read: ${describeValue(cause)}`, cause);
}

/** For a failure that is dealt with elsewhere, or that changes nothing. */
export function ignore(): void {}
