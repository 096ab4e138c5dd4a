// Two kinds of terminal code change only how text looks: styles (SGR, in ECMA-48) and links (OSC 8).
import { escapeControls } from "../internal/escape.js";

const STYLE_OR_LINK =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: terminal codes are made of them
  /\x1b\[(?<style>[\d;:]*)m|\x1b\]8;[ -:<-~]*;(?<address>[^\p{C}\u2028\u2029]*)(?:\x07|\x1b\\)/gu;
const RESET_STYLES = "\x1b[0m";
const END_LINK = "\x1b]8;;\x1b\\";

const RESET = 0;
const UNDERLINE_OFF = 24;
/** These take a colour as further parameters: `5;index` or `2;red;green;blue`. */
const TAKES_COLOR = [38, 48, 58];
const INDEXED_COLOR = 5;

/** The parameters from `first` to `last` switch on a style, which `off` ends. */
const STYLES: readonly { first: number; last: number; off: number }[] = [
  { first: 1, last: 2, off: 22 }, // bold, faint
  { first: 3, last: 3, off: 23 }, // italic
  { first: 4, last: 4, off: UNDERLINE_OFF },
  { first: 5, last: 6, off: 25 }, // blinking
  { first: 7, last: 7, off: 27 }, // inverse
  { first: 8, last: 8, off: 28 }, // hidden
  { first: 9, last: 9, off: 29 }, // struck through
  { first: 30, last: 38, off: 39 }, // text colour
  { first: 90, last: 97, off: 39 },
  { first: 40, last: 48, off: 49 }, // background
  { first: 100, last: 107, off: 49 },
  { first: 53, last: 53, off: 55 }, // overline
  { first: 58, last: 58, off: 59 }, // underline colour
];

/** Applies one style code to `owed`, the parameters that it would take to end the styles now on. */
function trackStyles(code: string, owed: Set<number>): void {
  const parameters = code.split(";");
  for (let at = 0; at < parameters.length; at++) {
    const parameter = parameters[at]!;
    const hasParts = parameter.includes(":");
    const number = parameter === "4:0" ? UNDERLINE_OFF : Number(parameter.split(":")[0]);
    if (number === RESET) owed.clear();
    else if (STYLES.some(({ off }) => off === number)) owed.delete(number);
    else owed.add(STYLES.find(({ first, last }) => number >= first && number <= last)?.off ?? RESET);

    if (TAKES_COLOR.includes(number) && !hasParts) at += Number(parameters[at + 1]) === INDEXED_COLOR ? 2 : 4;
  }
}

/** Spells out every control but style and link codes, and ends any style or link that `text` leaves on. */
export function escapeAllButColors(text: string): string {
  const owed = new Set<number>();
  let isInLink = false;
  let safe = "";
  let from = 0;
  for (const { 0: code, index, groups } of text.matchAll(STYLE_OR_LINK)) {
    const { style, address } = groups!;
    if (style === undefined) isInLink = address !== "";
    else trackStyles(style, owed);
    safe += escapeControls(text.slice(from, index)) + code;
    from = index + code.length;
  }
  safe += escapeControls(text.slice(from));
  return safe + (isInLink ? END_LINK : "") + (owed.size > 0 ? RESET_STYLES : "");
}
