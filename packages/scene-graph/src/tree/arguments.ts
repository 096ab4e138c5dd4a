import { invalidArgument } from "@holdfast/writer/internal";

/** Catches a bare value, such as a node id or `true`, in the place of an options object. */
export function requireOptions(options: unknown): void {
  if (options !== undefined && (typeof options !== "object" || options === null)) {
    throw invalidArgument("options", "an object", options);
  }
}

/** Refuses a string too, which is iterable but never meant. */
export function requireIterable(name: string, value: Iterable<unknown>): void {
  if (typeof value !== "object" || !value?.[Symbol.iterator])
    throw invalidArgument(name, "an iterable", value);
}
