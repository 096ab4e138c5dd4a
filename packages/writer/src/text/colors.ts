// Two kinds of terminal code change only how text looks: styles (SGR, in ECMA-48) and links (OSC 8). Two more come
// with styles and mean nothing in a table: grep and GCC add `ESC[K`, which erases the rest of the line, and
// `tput sgr0` adds `ESC(B`, which selects ASCII.
import { escapeControls } from "../internal/escape.js";

const KNOWN_CODE =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: terminal codes are made of them
  /\x1b\[(?<style>[\d;:]*)m|\x1b\]8;[ -:<-~]*;(?<address>[^\p{C}\u2028\u2029]*)(?:\x07|\x1b\\)|\x1b\[0?K|\x1b\(B/gu;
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

/** Applies one style code to `pendingOffs`, the parameters that would end the styles that are on. */
function trackStyles(code: string, pendingOffs: Set<number>): void {
  const parameters = code.split(";");
  for (let at = 0; at < parameters.length; at++) {
    const parameter = parameters[at]!;
    const hasParts = parameter.includes(":");
    const number = parameter === "4:0" ? UNDERLINE_OFF : Number(parameter.split(":")[0]);
    if (number === RESET) pendingOffs.clear();
    else if (STYLES.some(({ off }) => off === number)) pendingOffs.delete(number);
    else pendingOffs.add(STYLES.find(({ first, last }) => number >= first && number <= last)?.off ?? RESET);

    if (TAKES_COLOR.includes(number) && !hasParts) at += Number(parameters[at + 1]) === INDEXED_COLOR ? 2 : 4;
  }
}

/** Keeps style and link codes, drops the two that come with them, and spells out other controls. Nothing stays on. */
export function escapeAllButColors(text: string): string {
  const pendingOffs = new Set<number>();
  let isInLink = false;
  let safe = "";
  let from = 0;
  for (const { 0: code, index, groups } of text.matchAll(KNOWN_CODE)) {
    const { style, address } = groups!;
    if (style !== undefined) trackStyles(style, pendingOffs);
    if (address !== undefined) isInLink = address !== "";
    const isKept = style !== undefined || address !== undefined;
    safe += escapeControls(text.slice(from, index)) + (isKept ? code : "");
    from = index + code.length;
  }
  safe += escapeControls(text.slice(from));
  return safe + (isInLink ? END_LINK : "") + (pendingOffs.size > 0 ? RESET_STYLES : "");
}
