import { invalidArgument } from "./internal/errors.js";

/** Anything that takes text. `process.stdout` already is one. */
export interface Writer {
  /** Takes the next piece of text, which need not be a whole line. */
  write(text: string): void;
}

/** Anything that can describe itself to a {@link Writer}. */
export interface Printable {
  /** Writes a description for people to read, in whole lines. */
  writeTo(out: Writer): void;
}

/** Concatenation would quietly turn bytes into "104,105" and a forgotten value into "undefined". */
export function checkText(text: string): void {
  if (typeof text !== "string") throw invalidArgument("text", "a string", text);
}

export function checkWriter(out: Writer): void {
  if (typeof out?.write !== "function") {
    throw invalidArgument("A writer", "an object with a write method", out);
  }
}
