import { invalidArgument } from "../internal/errors.js";

/** Concatenation would quietly turn bytes into "104,105" and a forgotten value into "undefined". */
export function checkText(text: string): void {
  if (typeof text !== "string") throw invalidArgument("text", "a string", text);
}
