import { invalidArgument } from "../internal/errors.js";
import type { Writer } from "../writer.js";

export function checkWriter(out: Writer): void {
  if (typeof out?.write !== "function") {
    throw invalidArgument("A writer", "an object with a write method", out);
  }
}
