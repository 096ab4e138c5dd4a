// The layout of every table. The caller says how a value is measured, and so decides what width data gets bundled.
import { invalidArgument, invalidOption } from "../internal/errors.js";
import { ALIGNMENTS, type Alignment, columnsBefore, isAlignment } from "../text/align.js";
import type { Writer } from "../writer.js";
import { checkWriter } from "../writer.js";

/** How a table is laid out. */
export interface TableOptions {
  /** Column titles, written above a rule. Default: none. */
  header?: readonly string[] | undefined;
  /** The alignment of each column. Default: `"left"`. */
  align?: readonly (Alignment | undefined)[] | undefined;
  /**
   * The most columns that a line may take, such as an `Output`'s `columns`. The table's widest columns are cut
   * until it fits, and a cell that was cut ends in `…`. Default: no limit.
   */
  maxWidth?: number | undefined;
  /**
   * Whether colour and link codes in cells reach the terminal. `ESC[K` and `ESC(B` are dropped, every other
   * control is still spelled out, and a colour or link ends with its cell. Default: false.
   */
  color?: boolean | undefined;
}

/** Text that is safe to write, and the columns that it takes on a terminal. */
export interface TableCell {
  readonly text: string;
  readonly width: number;
}

/** A table that is ready to be written. No cell is wider than its column. */
export interface Grid {
  readonly titles: readonly TableCell[] | undefined;
  readonly rows: readonly (readonly TableCell[])[];
  readonly widths: readonly number[];
}

/** The spaces between two columns. */
export const GAP = 2;

/** Checks the arguments that all tables share, except for the rows. */
export function checkTable(out: Writer, { header, align = [] }: TableOptions): void {
  checkWriter(out);
  if (header !== undefined && !Array.isArray(header)) throw invalidOption("header", "an array", header);
  if (!Array.isArray(align) || !align.every((side = "left") => isAlignment(side))) {
    throw invalidOption("align", `an array of ${ALIGNMENTS}`, align);
  }
}

export function measureGrid(
  rows: Iterable<readonly unknown[]>,
  header: TableOptions["header"],
  toCell: (value: unknown) => TableCell,
): Grid {
  if (!rows?.[Symbol.iterator]) throw invalidArgument("rows", "an iterable of arrays", rows);
  const widths: number[] = [];
  function measureRow(row: readonly unknown[]): TableCell[] {
    if (!Array.isArray(row)) throw invalidArgument("Each row", "an array of cells", row);
    return Array.from(row, (value = "", column) => {
      const cell = toCell(value);
      widths[column] = Math.max(widths[column] ?? 0, cell.width);
      return cell;
    });
  }
  const titles = header?.length ? measureRow(header) : undefined;
  return { titles, rows: Array.from(rows, measureRow), widths };
}

/** Passes each line of the table to `writeLine`, without a line ending. */
export function layOutGrid(
  { titles, rows, widths }: Grid,
  align: TableOptions["align"],
  writeLine: (line: string) => void,
): void {
  function layOutRow(cells: readonly TableCell[]): void {
    let line = "";
    // Spaces are held back until text follows them, so that no line ends in padding.
    let pendingSpaces = 0;
    cells.forEach(({ text, width }, column) => {
      const spare = widths[column]! - width;
      if (text) {
        const before = columnsBefore(spare, align?.[column] ?? "left");
        line += " ".repeat(pendingSpaces + before) + text;
        pendingSpaces = -before;
      }
      pendingSpaces += spare + GAP;
    });
    writeLine(line);
  }

  if (titles) {
    layOutRow(titles);
    layOutRow(widths.map((width) => ({ text: "─".repeat(width), width })));
  }
  rows.forEach(layOutRow);
}
