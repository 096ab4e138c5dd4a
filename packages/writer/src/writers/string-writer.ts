import { compareBy } from "../internal/equality.js";
import { INSPECT, type Inspect, type InspectOptions } from "../internal/inspect.js";
import { checkText } from "../text/check-text.js";
import type { Printable, Writer } from "../writer.js";
import { checkWriter } from "./check-writer.js";

/** Collects what is written to it. */
export class StringWriter implements Writer, Printable {
  #text = "";

  constructor() {
    compareBy(this, () => this.#text);
  }

  /** The length of the text so far, in UTF-16 code units. */
  get length(): number {
    return this.#text.length;
  }

  /** Appends `text`, in O(1). */
  write(text: string): void {
    checkText(text);
    this.#text += text;
  }

  /** Forgets the text so far. */
  clear(): void {
    this.#text = "";
  }

  /** The text so far. */
  toString(): string {
    return this.#text;
  }

  /** Passes the text so far to `out`, exactly as it was written. */
  writeTo(out: Writer): void {
    checkWriter(out);
    out.write(this.#text);
  }

  /** @internal Keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "StringWriter";
  }

  /** @internal */
  [INSPECT](_depth: number, options: InspectOptions, inspect: Inspect): string {
    return `StringWriter { ${inspect(this.#text, options)} }`;
  }
}
