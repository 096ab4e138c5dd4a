import { estimateWidth } from "../text/estimate-width.js";
import type { Writer } from "../writer.js";
import { type TableOptions, writeColumns } from "./columns.js";

/** `writeTable` without the width tables, for the `writeTo` methods that every bundle has to carry. */
export function writeCompactTable(
  out: Writer,
  rows: Iterable<readonly unknown[]>,
  options: TableOptions = {},
): void {
  writeColumns(out, rows, options, estimateWidth);
}
