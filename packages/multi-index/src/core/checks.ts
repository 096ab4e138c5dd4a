import { codedError, invalidArgument, invalidOption } from "@holdfast/writer/internal";
import { MAX_SIZE } from "./limits.js";

export function checkRecord(record: unknown): void {
  // A promise here is the result of an async updater, or a forgotten await.
  if (typeof record !== "object" || !record || record instanceof Promise) {
    throw invalidArgument("record", "an object, not a promise", record);
  }
}

/** Refuses a string too: its characters are never what was meant. */
export function checkIterable<T>(name: string, value: Iterable<T>): Iterable<T> {
  if (typeof value !== "object" || !value?.[Symbol.iterator]) {
    throw invalidArgument(name, "an iterable object", value);
  }
  return value;
}

/** Refuses options that `types` does not name, or whose `typeof` differs from it. `""` admits any value. */
export function checkOptions(options: object, types: Record<string, string>): void {
  if (typeof options !== "object" || !options) throw invalidArgument("options", "an object", options);
  for (const name in options) {
    const value: unknown = options[name as never];
    const type = types[name];
    if (type === undefined) throw invalidOption("name", `one of ${Object.keys(types).join(", ")}`, name);
    if (type && value !== undefined && typeof value !== type)
      throw invalidOption(name, `of type ${type}`, value);
  }
}

/** Refuses a change that would leave the collection or an index with `size` entries, if that is too many. */
export function checkSize(size: number): void {
  if (size > MAX_SIZE) throw codedError("ERR_LIMIT", `The limit is ${MAX_SIZE} entries.`, RangeError);
}
