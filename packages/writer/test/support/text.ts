import fc from "fast-check";

export const FAMILY = "👨‍👩‍👧‍👦";

export const textOf = (units: string[], maxLength = 30) =>
  fc.array(fc.constantFrom(...units), { maxLength, size: "max" }).map((parts) => parts.join(""));

/** `text` cut at arbitrary code units, so that pairs and line endings get parted. */
export const inPieces = (text: fc.Arbitrary<string | Buffer>) =>
  fc.tuple(text, fc.array(fc.nat(8), { maxLength: 40 })).map(([whole, lengths]) => {
    let at = 0;
    const pieces = lengths.map((length) => {
      at += length;
      return whole.slice(at - length, at);
    });
    return { whole, pieces: [...pieces, whole.slice(at)] };
  });

/** Labels that mean something to DOT, Mermaid, HTML or Markdown. */
export const AWKWARD_LABELS = [
  'say "hi"',
  '"]; x -> y; z["',
  "back\\slash \\N \\G \\l \\n",
  "ends in \\",
  "[a] {b} (c) |d|",
  "<b>bold</b> <br> <TABLE>",
  "&amp; &#65; &lt; & #35; #quot;",
  "%%{init: {}}%% note",
  "`code` **bold** _it_ ~~gone~~ snake_case",
  "$$x^2$$",
  "fa:fa-car",
  "style a:#f00;",
  "direction TB",
  "end",
  "a --> b",
  "- item",
  "1. item",
  "# title",
  "x@{ shape: circle }",
  "ﬂ°°65¶ß",
  "日本語 é 😀",
  "two\nlines",
];

/** Whole characters and line endings, among the bytes at the edges of UTF-8's ranges. */
export const awkwardBytes = fc
  .array(
    fc.oneof(
      fc.constantFrom("a", "é", "测", "😀", "\ufeff", "\n", "\r\n").map((text) => Buffer.from(text)),
      fc
        .constantFrom(...Buffer.from("7f808f909fa0bfc0c1c2dfe0e1edeff0f1f4f5ff", "hex"))
        .map((byte) => Buffer.of(byte)),
    ),
    { maxLength: 30, size: "max" },
  )
  .map((parts) => Buffer.concat(parts));
