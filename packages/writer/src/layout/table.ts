import { checkOptions, type OptionRules } from "../internal/checks.js";
import { describeValue } from "../internal/describe.js";
import { escapeControls } from "../internal/escape.js";
import { ownText } from "../internal/own-text.js";
import { ANY, BOOLEAN, integerFrom } from "../internal/rules.js";
import { escapeAllButColors } from "../text/colors.js";
import { displayWidth, truncate } from "../text/width.js";
import type { Writer } from "../writer.js";
import {
  checkTable,
  GAP,
  type Grid,
  layOutGrid,
  measureGrid,
  type TableCell,
  type TableOptions,
} from "./columns.js";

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
 * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument or option.
 */
export function writeTable(
  out: Writer,
  rows: Iterable<readonly unknown[]>,
  options: TableOptions = {},
): void {
  checkOptions(options, RULES);
  checkTable(out, options);
  const { header, align, maxWidth = Infinity, color = false } = options;

  function toCell(value: unknown): TableCell {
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

/** Room for the mark of a cut. */
const NARROWEST_COLUMN = 1;

/** The columns that the longest possible line takes. Blank columns at the end take none. */
function gridWidth(widths: readonly number[]): number {
  let start = 0;
  let end = 0;
  for (const width of widths) {
    if (width > 0) end = start + width;
    start += width + GAP;
  }
  return end;
}

/** Gives each column, narrowest first, what it needs or else an equal share of the room that is left. */
function shareRoom(widths: readonly number[], room: number): number[] {
  const narrowestFirst = [...widths.keys()].sort((a, b) => widths[a]! - widths[b]!);
  const shares = [...widths];
  let left = room;
  narrowestFirst.forEach((column, served) => {
    const equalShare = Math.floor(left / (widths.length - served));
    const share = Math.min(widths[column]!, Math.max(equalShare, NARROWEST_COLUMN));
    shares[column] = share;
    left -= share;
  });
  return shares;
}

function cutCell(cell: TableCell, width: number): TableCell {
  if (cell.width <= width) return cell;
  const text = truncate(cell.text, width);
  return { text, width: displayWidth(text) };
}

/** Cuts the widest columns until the grid fits in `maxWidth`, or until none can get narrower. */
function fitGrid(grid: Grid, maxWidth: number): Grid {
  const excess = gridWidth(grid.widths) - maxWidth;
  if (excess <= 0) return grid;
  const needed = grid.widths.reduce((sum, width) => sum + width, 0);
  const widths = shareRoom(grid.widths, needed - excess);
  const cutRow = (cells: readonly TableCell[]): TableCell[] =>
    cells.map((cell, column) => cutCell(cell, widths[column]!));
  return { titles: grid.titles && cutRow(grid.titles), rows: grid.rows.map(cutRow), widths };
}
