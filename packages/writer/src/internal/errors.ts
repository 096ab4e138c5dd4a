import { describeValue } from "./describe.js";

/** A built-in error with a stable `code`, as Node's own errors have. It needs no class to be recognised. */
export function codedError(
  code: `ERR_${string}`,
  message: string,
  kind: new (message: string) => Error = Error,
): Error & { code: string } {
  return Object.assign(new kind(message), { code });
}

/** Reads "`name` must be `expected`, but got `actual`". */
export function invalidArgument(name: string, expected: string, actual: unknown): Error {
  return mismatch("ERR_INVALID_ARGUMENT", name, expected, actual);
}

/** Reads "Option `name` must be `expected`, but got `actual`". */
export function invalidOption(name: string, expected: string, actual: unknown): Error {
  return mismatch("ERR_INVALID_OPTION", `Option ${name}`, expected, actual);
}

/** Reads "Cannot read the snapshot: `field` must be `expected`, but got `actual`". */
export function invalidSnapshot(field: string, expected: string, actual: unknown): Error {
  return mismatch("ERR_INVALID_SNAPSHOT", `Cannot read the snapshot: ${field}`, expected, actual);
}

/** Refuses a callback that would otherwise fail much later, far from the mistake. For an option, pass `invalidOption`. */
export function checkFunction(name: string, value: unknown, invalid = invalidArgument): void {
  if (typeof value !== "function") throw invalid(name, "a function", value);
}

/** What to throw for one error or more: a single one as it is, and several as an `AggregateError`. */
export function combinedError(errors: readonly unknown[], message: string): unknown {
  return errors.length > 1
    ? Object.assign(new AggregateError(errors, message), { code: "ERR_MULTIPLE" })
    : errors[0];
}

function mismatch(code: `ERR_${string}`, subject: string, expected: string, actual: unknown): Error {
  return codedError(code, `${subject} must be ${expected}, but got ${describeValue(actual)}.`, TypeError);
}
