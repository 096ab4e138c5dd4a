import { codedError, describeValue } from "@holdfast/writer/internal";

/** Thrown when a change would give two records the same key in a unique index. Nothing was changed. */
export class DuplicateKeyError<T = unknown> extends Error {
  /** Always `"DuplicateKeyError"`. */
  override readonly name = "DuplicateKeyError";
  /** Always `"ERR_DUPLICATE_KEY"`. */
  readonly code = "ERR_DUPLICATE_KEY";
  /** The name of the index. */
  readonly index: string;
  /** The key that is taken. */
  readonly key: unknown;
  /** The record in the way. */
  readonly existing: T;

  /** Makes the error. A custom index that enforces uniqueness can throw it too. */
  constructor(index: string, key: unknown, existing: T) {
    super(
      `Index ${describeValue(index)} already has the key ${describeValue(key)}, for ${describeValue(existing)}. ` +
        (key == null
          ? "Leave out records without a key with the where option."
          : "Use another key, or update or delete that record."),
    );
    this.index = index;
    this.key = key;
    this.existing = existing;
  }
}

/** @internal */
export function notFound(record: unknown, advice: string): Error {
  return codedError("ERR_NOT_FOUND", `Cannot find the record ${describeValue(record)}. ${advice}.`);
}

/** @internal */
export function duplicateRecord(record: unknown): Error {
  return codedError(
    "ERR_DUPLICATE_RECORD",
    `The collection already has ${describeValue(record)}. Use reindex.`,
  );
}
