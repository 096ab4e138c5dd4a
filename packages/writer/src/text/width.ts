import ansiRegex from "ansi-regex";
import stringWidth from "string-width";
import { checkOptions, type OptionRules } from "../internal/checks.js";
import { invalidArgument } from "../internal/errors.js";
import { STRING } from "../internal/rules.js";
import { checkText } from "../writer.js";
import { ALIGNMENTS, type Alignment, columnsBefore, isAlignment } from "./align.js";
import { cutsPair } from "./surrogates.js";

/** How {@link truncate} marks a cut. */
export interface TruncateOptions {
  /** Stands for what was cut, and counts towards the width. It is left out if too wide. Default: `"…"`. */
  ellipsis?: string | undefined;
}

const TRUNCATE_RULES: OptionRules<TruncateOptions> = { ellipsis: STRING };
const TERMINAL_CODES = /* @__PURE__ */ ansiRegex();
const NOT_ASCII = /[^ -~]/;

function checkWidth(width: number): void {
  if (!Number.isInteger(width)) throw invalidArgument("width", "a whole number of columns", width);
}

/**
 * The columns that one line of text takes on a terminal. CJK characters and emoji take two; colour codes,
 * combining marks and control characters take none.
 * @throws `ERR_INVALID_ARGUMENT` if `text` is not a string.
 */
export function displayWidth(text: string): number {
  checkText(text);
  if (text.length <= WINDOW || !NOT_ASCII.test(text)) return stringWidth(text);
  let width = 0;
  for (const grapheme of graphemes(text.replace(TERMINAL_CODES, ""))) width += stringWidth(grapheme);
  return width;
}

/**
 * Adds spaces until `text` is `width` columns wide. `align` is where the text goes, so `"left"` adds them on
 * the right. Text that is already as wide is returned as it is.
 * @throws `ERR_INVALID_ARGUMENT` unless it gets a string, an integer and one of the three alignments.
 */
export function pad(text: string, width: number, align: Alignment = "left"): string {
  checkWidth(width);
  if (!isAlignment(align)) throw invalidArgument("align", ALIGNMENTS, align);
  const spare = Math.max(0, width - displayWidth(text));
  const before = columnsBefore(spare, align);
  return " ".repeat(before) + text + " ".repeat(spare - before);
}

/** The length of the longest start of `plain` that fits in `width` columns. */
function fittingLength(plain: string, width: number): number {
  let length = 0;
  let spare = width;
  for (const grapheme of graphemes(plain)) {
    spare -= stringWidth(grapheme);
    if (spare < 0) break;
    length += grapheme.length;
  }
  return length;
}

/**
 * Cuts the end off `text` so that it takes at most `width` columns. No character is split, and every colour
 * code is kept, so a colour that was switched off still is.
 * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument or option.
 */
export function truncate(text: string, width: number, input?: TruncateOptions): string;
export function truncate(text: string, width: number, options?: TruncateOptions): string {
  checkText(text);
  if (width !== Infinity) checkWidth(width);
  checkOptions(options, TRUNCATE_RULES);
  const ellipsis = options?.ellipsis ?? "…";
  const plain = text.replace(TERMINAL_CODES, "");
  if (fittingLength(plain, width) === plain.length) return text;

  const mark = displayWidth(ellipsis) <= width ? ellipsis : "";
  let cut = fittingLength(plain, width - displayWidth(mark));
  let laterCodes = "";
  for (const { 0: code, index } of text.matchAll(TERMINAL_CODES)) {
    if (index <= cut) cut += code.length;
    else laterCodes += code;
  }
  return text.slice(0, cut) + mark + laterCodes;
}

/** The longest text to segment at once. In Node 20, each step of a segmenter costs its text's length. */
export const WINDOW = 256;

const segmenter = /* @__PURE__ */ new Intl.Segmenter();

/** The characters of `text` as a reader sees them, in linear time. */
export function* graphemes(text: string): Generator<string, void> {
  let size = WINDOW;
  for (let start = 0; start < text.length; ) {
    const from = start;
    const end = from + size + (cutsPair(text, from + size) ? 1 : 0);
    for (const { segment } of segmenter.segment(text.slice(from, end))) {
      // The last one may go on beyond the window, so the next window starts with it.
      if (start + segment.length === end && end < text.length) break;
      start += segment.length;
      yield segment;
      // A window that grew to hold one huge character is too costly to go on with.
      if (size > WINDOW) break;
    }
    size = start === from ? size * 2 : WINDOW;
  }
}
