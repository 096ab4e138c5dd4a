import { cutsPair } from "./surrogates.js";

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
