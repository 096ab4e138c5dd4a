import { describeValue } from "../internal/describe.js";
import { escapeControls } from "../internal/escape.js";
import type { Writer } from "../writer.js";
import { checkTable, layOutGrid, measureGrid, type TableCell, type TableOptions } from "./columns.js";

// A flag, or an emoji with its skin tone and whatever is joined to it.
const EMOJI =
  /\p{RI}{2}|(?:\p{EBase}\p{EMod}|\p{Emoji}\ufe0f|\p{EPres})(?:\p{EMod}|\ufe0f|\u200d\p{ExtPict})*/gu;
// Marks, format characters, and the vowels and finals of decomposed Hangul.
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/gu;
// Ideographs, then the blocks of Hangul, kana, CJK punctuation and full-width forms.
const WIDE = /[\p{Ideo}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6]/gu;

/** The columns taken by text that holds no control characters, from the runtime's own Unicode data. */
export function estimateWidth(text: string): number {
  return [...text.replace(EMOJI, "..").replace(INVISIBLE, "").replace(WIDE, "..")].length;
}

function toCell(value: unknown): TableCell {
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
