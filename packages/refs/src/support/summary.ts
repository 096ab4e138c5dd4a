import type { Printable, Writer } from "@holdfast/writer";
import {
  describeValue,
  INSPECT,
  type Inspect,
  type InspectOptions,
  invalidArgument,
} from "@holdfast/writer/internal";

/** `console.log` cannot see a cycle that passes through an INSPECT method, so the depth has to be finite. */
const MAX_DEPTH = 8;

/** Turns one of the user's values into text. */
export type Show = (value: unknown) => string;

/** Derives `toString`, `writeTo` and the look in `console.log` from one description. */
export abstract class Summarized implements Printable {
  /**
   * Keeps Vue's proxies off, which cannot reach private fields.
   * @internal
   */
  abstract get [Symbol.toStringTag](): string;

  /** @internal */
  abstract summarize(show: Show, maxEntries: number): string;

  /** Describes the state and the contents for people to read, with each value cut to a short line. */
  toString(): string {
    return this.summarize(describeValue, Infinity);
  }

  /**
   * Writes the text of `toString()` and a newline.
   * @throws `ERR_INVALID_ARGUMENT` if `out` has no `write` method.
   */
  writeTo(out: Writer): void {
    if (typeof out?.write !== "function") throw invalidArgument("out", "an object with a write method", out);
    out.write(`${this}\n`);
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    const ownDepth = Math.min(depth ?? MAX_DEPTH, MAX_DEPTH);
    const show: Show = (value) => (ownDepth < 0 ? "…" : inspect(value, { ...options, depth: ownDepth - 1 }));
    return this.summarize(show, options.maxArrayLength ?? Infinity);
  }
}

/** Describes up to `maxEntries` entries, each starting on a new line. */
export function listEntries<Entry>(
  entries: Iterable<Entry>,
  describe: (entry: Entry) => string,
  maxEntries: number,
): string {
  let text = "";
  let listed = 0;
  for (const entry of entries) {
    if (listed >= maxEntries) return `${text}\n  …`;
    text += `\n  ${describe(entry)}`;
    listed++;
  }
  return text;
}
