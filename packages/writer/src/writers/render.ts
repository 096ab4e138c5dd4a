import { invalidArgument } from "../internal/errors.js";
import type { Printable, Writer } from "../writer.js";
import { StringWriter } from "./string-writer.js";

/** Returns what a {@link Printable}, or a synchronous function that takes a {@link Writer}, writes. */
export function render(source: Printable | ((out: Writer) => void)): string {
  const out = new StringWriter();
  if (typeof (source as Printable)?.writeTo === "function") (source as Printable).writeTo(out);
  else if (typeof source === "function") source(out);
  else throw invalidArgument("source", "a function or have a writeTo method", source);
  return out.toString();
}
