import { checkOptions, type OptionRules } from "../internal/checks.js";
import { describeValue } from "../internal/describe.js";
import { escapeControls } from "../internal/escape.js";
import { ownText } from "../internal/own-text.js";
import { ANY, BOOLEAN, integerFrom } from "../internal/rules.js";
import { escapeAllButColors } from "../text/colors.js";
import { displayWidth, truncate } from "../text/width.js";
import type { Writer } from "../writer.js";
import { type Cell, checkTable, layOutGrid, measureGrid, type TableOptions } from "./columns.js";
import { fitGrid, gridWidth } from "./fit.js";

const RULES: OptionRules<TableOptions> = {
  header: ANY,
  align: ANY,
  maxWidth: /* @__PURE__ */ integerFrom(1),
  color: BOOLEAN,
};

function cellText(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  // A summary is cut short, which would spoil a long URL.
  return ownText(value) ?? describeValue(value);
}

/**
 * Writes rows in columns aligned by display width. Every row is read and held before the first is written.
 *
 * Control characters in a cell are spelled out. A missing or `undefined` cell is blank. An object with a
 * `toString` of its own, such as a URL, shows that, and any other is summarised on one line.
 */
export function writeTable(
  out: Writer,
  rows: Iterable<readonly unknown[]>,
  options: TableOptions = {},
): void {
  checkOptions(options, RULES);
  checkTable(out, options);
  const { header, align, maxWidth = Infinity, color = false } = options;

  function toCell(value: unknown): Cell {
    const text = color ? escapeAllButColors(cellText(value)) : escapeControls(cellText(value));
    const width = displayWidth(text);
    // Text that cannot be seen would still be padded up to its column, which may lie beyond `maxWidth`.
    const isBlank = width === 0 && (color || maxWidth < Infinity);
    return { text: isBlank ? "" : text, width };
  }
  const grid = fitGrid(measureGrid(rows, header, toCell), maxWidth);
  const hasTooManyColumns = gridWidth(grid.widths) > maxWidth;
  layOutGrid(grid, align, (line) => out.write(`${hasTooManyColumns ? truncate(line, maxWidth) : line}\n`));
}
