import { displayWidth } from "../text/width.js";
import type { Writer } from "../writer.js";
import { type TableOptions, writeColumns } from "./columns.js";

/**
 * Writes rows in columns aligned by display width. Every row is read and held before the first is written.
 *
 * Control characters in a cell are spelled out. A missing or `undefined` cell is blank, and an object is
 * summarised on one line.
 */
export function writeTable(
  out: Writer,
  rows: Iterable<readonly unknown[]>,
  options: TableOptions = {},
): void {
  writeColumns(out, rows, options, displayWidth);
}
