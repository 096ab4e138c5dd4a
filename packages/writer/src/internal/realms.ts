// `instanceof` fails for a value of another realm: an iframe's, or what Node hands to code that runs under Jest.

/** The built-in type of a value of any realm, as in "Date", "Error", "Map", "Promise" or "Uint8Array". */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

export function isDate(value: unknown): value is Date {
  if (typeof value !== "object" || value === null) return false;
  // Looking for the method first spares other objects the slower test.
  return value instanceof Date || ("getTime" in value && tagOf(value) === "Date");
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}
