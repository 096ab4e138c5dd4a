import { displayWidth, truncate } from "../text/width.js";
import { type Cell, GAP, type Grid } from "./columns.js";

/** Room for the mark of a cut. */
const NARROWEST_COLUMN = 1;

/** The columns that the longest possible line takes. Blank columns at the end take none. */
export function gridWidth(widths: readonly number[]): number {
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

function cutCell(cell: Cell, width: number): Cell {
  if (cell.width <= width) return cell;
  const text = truncate(cell.text, width);
  return { text, width: displayWidth(text) };
}

/** Cuts the widest columns until the grid fits in `maxWidth`, or until none can get narrower. */
export function fitGrid(grid: Grid, maxWidth: number): Grid {
  const excess = gridWidth(grid.widths) - maxWidth;
  if (excess <= 0) return grid;
  const needed = grid.widths.reduce((sum, width) => sum + width, 0);
  const widths = shareRoom(grid.widths, needed - excess);
  const cutRow = (cells: readonly Cell[]): Cell[] =>
    cells.map((cell, column) => cutCell(cell, widths[column]!));
  return { titles: grid.titles && cutRow(grid.titles), rows: grid.rows.map(cutRow), widths };
}
