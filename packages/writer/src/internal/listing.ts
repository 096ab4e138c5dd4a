import type { Writer } from "../writer.js";
import { describeValue } from "./describe.js";

/** Writes `Name(size)`, then a `key => value` line for each entry. */
export function writeListing(
  out: Writer,
  name: string,
  size: number,
  entries: Iterable<readonly [unknown, unknown]>,
): void {
  out.write(`${name}(${size})\n`);
  for (const [key, value] of entries) out.write(`  ${describeValue(key)} => ${describeValue(value)}\n`);
}
