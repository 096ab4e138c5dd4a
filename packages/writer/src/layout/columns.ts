import { describeValue } from "../internal/describe.js";
import { invalidArgument, invalidOption } from "../internal/errors.js";
import { escapeControls } from "../internal/escape.js";
import { ALIGNMENTS, type Alignment, columnsBefore, isAlignment } from "../text/align.js";
import type { Writer } from "../writer.js";

/** How a table is laid out. */
export interface TableOptions {
  /** Column titles, written above a rule. Default: none. */
  header?: readonly string[] | undefined;
  /** The alignment of each column. Default: `"left"`. */
  align?: readonly (Alignment | undefined)[] | undefined;
}

const GAP = 2;

function cellText(cell: unknown = ""): string {
  return typeof cell === "object" ? describeValue(cell) : escapeControls(String(cell));
}

/** The layout of every table. The caller brings `measure`, and so decides what width data gets bundled. */
export function writeColumns(
  out: Writer,
  rows: Iterable<readonly unknown[]>,
  { header, align = [] }: TableOptions,
  measure: (text: string) => number,
): void {
  if (header !== undefined && !Array.isArray(header)) throw invalidOption("header", "an array", header);
  if (!Array.isArray(align) || !align.every((side = "left") => isAlignment(side))) {
    throw invalidOption("align", `an array of ${ALIGNMENTS}`, align);
  }
  if (!rows?.[Symbol.iterator]) throw invalidArgument("rows", "an iterable of arrays", rows);

  const widths: number[] = [];
  function measureRow(row: readonly unknown[]): [text: string, width: number][] {
    if (!Array.isArray(row)) throw invalidArgument("Each row", "an array of cells", row);
    return Array.from(row, (cell, column) => {
      const text = cellText(cell);
      const width = measure(text);
      widths[column] = Math.max(widths[column] ?? 0, width);
      return [text, width];
    });
  }
  const titles = header?.length && measureRow(header);
  const lines = Array.from(rows, measureRow);
  if (titles) {
    lines.unshift(
      titles,
      widths.map((width) => ["─".repeat(width), width]),
    );
  }

  for (const cells of lines) {
    let line = "";
    // Spaces are held back until text follows them, so that no line ends in padding.
    let owed = 0;
    cells.forEach(([text, width], column) => {
      const spare = widths[column]! - width;
      if (text) {
        const before = columnsBefore(spare, align[column] ?? "left");
        line += " ".repeat(owed + before) + text;
        owed = -before;
      }
      owed += spare + GAP;
    });
    out.write(`${line}\n`);
  }
}
