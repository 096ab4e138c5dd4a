import { codedError, invalidArgument } from "../internal/errors.js";
import { isThenable } from "../internal/realms.js";
import type { Printable, Writer } from "../writer.js";
import { StringWriter } from "./string-writer.js";

/**
 * Returns what a {@link Printable}, or a synchronous function that takes a {@link Writer}, writes. A source that
 * returns a promise is refused: await it yourself, with a {@link StringWriter}.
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
