import { INSPECT, type Inspect, type InspectOptions } from "../internal/inspect.js";
import { checkText } from "../text/check-text.js";
import type { Printable, Writer } from "../writer.js";
import { checkWriter } from "./check-writer.js";

// Not a private field, so that deep comparisons see the text. `compareBy` would cost more than a short `render`.
const STATE: unique symbol = Symbol.for("holdfast.state");

/** Collects what is written to it. */
export class StringWriter implements Writer, Printable {
  /** @internal */
  readonly [STATE]: { text: string } = { text: "" };

  /** The length of the text so far, in UTF-16 code units. */
  get length(): number {
    return this[STATE].text.length;
  }

  /** Appends `text`, in O(1). */
  write(text: string): void {
    checkText(text);
    this[STATE].text += text;
  }

  /** Forgets the text so far. */
  clear(): void {
    this[STATE].text = "";
  }

  /** The text so far. */
  toString(): string {
    return this[STATE].text;
  }

  /** Passes the text so far to `out`, exactly as it was written. */
  writeTo(out: Writer): void {
    checkWriter(out);
    out.write(this[STATE].text);
  }

  /** @internal Keeps Vue's proxies off, as for the other writers. */
  get [Symbol.toStringTag](): string {
    return "StringWriter";
  }

  /** @internal */
  [INSPECT](_depth: number, options: InspectOptions, inspect: Inspect): string {
    return `StringWriter { ${inspect(this[STATE].text, options)} }`;
  }
}
