import type { Printable, Writer } from "@holdfast/writer";
import { describeValue, INSPECT, type Inspect, type InspectOptions } from "@holdfast/writer/internal";

/** Turns one of the user's values into text. */
export type Show = (value: unknown) => string;

/** Derives `toString`, `writeTo` and the look in `console.log` from one description. */
export abstract class Summarized implements Printable {
  /** @internal */
  abstract summarize(show: Show, maxEntries: number): string;

  /** Describes the state and the contents for people to read, with each value cut to a short line. */
  toString(): string {
    return this.summarize(describeValue, Infinity);
  }

  /** Writes the text of `toString()` and a newline. */
  writeTo(out: Writer): void {
    out.write(`${this}\n`);
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    // The runtime cannot see a cycle that passes through this method, so the depth has to shrink.
    const inner = { ...options, depth: Math.min(depth ?? 8, 8) - 1 };
    const show: Show = (value) => (inner.depth < -1 ? "…" : inspect(value, inner));
    return this.summarize(show, options.maxArrayLength ?? Infinity);
  }
}

/** Describes up to `maxEntries` entries, each starting on a new line. */
export function listEntries<K, V>(
  entries: Map<K, V>,
  describe: (key: K, value: V) => string,
  maxEntries: number,
): string {
  let text = "";
  for (const [key, value] of entries) {
    if (maxEntries-- < 1) return `${text}\n  …`;
    text += `\n  ${describe(key, value)}`;
  }
  return text;
}
