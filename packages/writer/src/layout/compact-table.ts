import { describeValue } from "../internal/describe.js";
import { escapeControls } from "../internal/escape.js";
import { estimateWidth } from "../text/estimate-width.js";
import type { Writer } from "../writer.js";
import { type Cell, checkTable, layOutGrid, measureGrid, type TableOptions } from "./columns.js";

function toCell(value: unknown): Cell {
  const text = typeof value === "object" ? describeValue(value) : escapeControls(String(value));
  return { text, width: estimateWidth(text) };
}

/**
 * `writeTable` without the width tables, for the `writeTo` methods that every bundle has to carry. Of the
 * options it reads only `header` and `align`.
 */
export function writeCompactTable(
  out: Writer,
  rows: Iterable<readonly unknown[]>,
  options: TableOptions = {},
): void {
  checkTable(out, options);
  layOutGrid(measureGrid(rows, options.header, toCell), options.align, (line) => out.write(`${line}\n`));
}
