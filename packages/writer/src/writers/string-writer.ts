import { codedError, invalidArgument } from "../internal/errors.js";
import { INSPECT, type Inspect, type InspectOptions } from "../internal/inspect.js";
import { isThenable } from "../internal/realms.js";
import type { Printable, Writer } from "../writer.js";
import { checkText, checkWriter } from "../writer.js";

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

  /**
   * Appends `text`, in O(1).
   * @throws `ERR_INVALID_ARGUMENT` if `text` is not a string.
   */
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

  /**
   * Passes the text so far to `out`, exactly as it was written.
   * @throws `ERR_INVALID_ARGUMENT` if `out` has no `write` method.
   */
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

/**
 * Returns what a {@link Printable}, or a synchronous function that takes a {@link Writer}, writes. A source that
 * returns a promise is refused: await it yourself, with a {@link StringWriter}.
 * @throws `ERR_INVALID_ARGUMENT` if `source` is neither of those, or returns a promise.
 */
export function render(source: Printable | ((out: Writer) => void)): string {
  const out = new StringWriter();
  let result: unknown;
  if (typeof (source as Printable)?.writeTo === "function") result = (source as Printable).writeTo(out);
  else if (typeof source === "function") result = source(out);
  else throw invalidArgument("source", "a function or have a writeTo method", source);

  if (isThenable(result)) {
    // The caller gets one error for this mistake, and no unhandled rejection after it.
    result.then(undefined, () => {});
    const message =
      "source must be synchronous, but returned a promise. Await it with a StringWriter instead.";
    throw codedError("ERR_INVALID_ARGUMENT", message, TypeError);
  }
  return out.toString();
}
