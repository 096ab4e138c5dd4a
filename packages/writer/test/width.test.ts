import fc from "fast-check";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { displayWidth, pad, truncate } from "../src/index.js";
import { estimateWidth } from "../src/layout/compact-table.js";
import { graphemes } from "../src/text/width.js";
import { FAMILY, textOf } from "./support/text.js";

const RED = "\x1b[31m";
const RESET = "\x1b[0m";
const LINK = "\x1b]8;;file:///a\x1b\\";
const CHARACTERS = [
  ..."a1#©→─éяก日あア가，。ＡｱÅ𠮷😀⌚",
  ...[
    "e\u0301",
    "か\u3099",
    "\u1112\u1161\u11ab",
    "\u200b",
    "❤",
    "❤️",
    "1️⃣",
    "🇯🇵",
    "👍🏽",
    "☝🏽",
    "🏳️‍🌈",
    FAMILY,
  ],
];
const segmentsOf = (text) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

describe("pad", () => {
  test.each([
    ["日本", 6, "left", "日本  "],
    ["日本", 6, "right", "  日本"],
    ["日本", 7, "center", " 日本  "],
    [`${RED}a${RESET}`, 2, "left", `${RED}a${RESET} `],
    ["e\u0301", 2, "right", " e\u0301"],
    [FAMILY, 3, undefined, `${FAMILY} `],
    ["long", 2, "center", "long"],
    ["a", -1, "left", "a"],
  ])("%j to %d, %s", (text, width, align, padded) => {
    expect(pad(text, width, align)).toBe(padded);
  });

  test.each([
    [1, 2],
    ["a", NaN],
    ["a", 1.5],
    ["a", 2, "middle"],
  ])("refuses %o, %o, %o", (...args) => {
    expect(() => pad(...args)).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  });
});

describe("truncate", () => {
  test.each([
    ["abcdef", 4, undefined, "abc…"],
    ["abcd", 4, undefined, "abcd"],
    ["abcd", Infinity, undefined, "abcd"],
    ["日本語", 4, undefined, "日…"],
    [`${FAMILY}${FAMILY}`, 3, undefined, `${FAMILY}…`],
    [`${RED}abcdef${RESET}`, 3, undefined, `${RED}ab…${RESET}`],
    ["abcdef", 5, "...", "ab..."],
    ["abcdef", 2, "...", "ab"],
    ["abc", 0, undefined, ""],
  ])("%j to %d", (text, width, ellipsis, cut) => {
    expect(truncate(text, width, { ellipsis })).toBe(cut);
  });

  test("keeps the most whole characters that fit, and every code", () => {
    const codesOf = (text) => text.split("\x1b").length;
    const strip = (text) => [RED, RESET, LINK].reduce((rest, code) => rest.replaceAll(code, ""), text);
    fc.assert(
      fc.property(
        textOf([...CHARACTERS, RED, RESET, LINK], 15),
        fc.integer({ min: 1, max: 20 }),
        (text, width) => {
          const cut = truncate(text, width);
          if (stringWidth(text) <= width) return void expect(cut).toBe(text);
          const kept = segmentsOf(strip(text));
          while (stringWidth(kept.join("")) > width - 1) kept.pop();
          expect(strip(cut)).toBe(`${kept.join("")}…`);
          expect(codesOf(cut)).toBe(codesOf(text));
        },
      ),
    );
  });
});

test("long text is segmented and measured as if in one piece", () => {
  const units = [...CHARACTERS, "\u200d", "🇯", "🏽", "\ud83d", "\u0301".repeat(300), RED];
  fc.assert(
    fc.property(textOf(units, 300), (text) => {
      expect([...graphemes(text)]).toEqual(segmentsOf(text));
      expect(displayWidth(text)).toBe(stringWidth(text));
    }),
    { numRuns: 40 },
  );
  expect(displayWidth("日".repeat(100_000))).toBe(200_000);
  expect(truncate("日".repeat(5_000_000), 5)).toBe("日日…");
});

test("the estimate agrees with the full tables on CJK, emoji and combining marks", () => {
  for (const character of CHARACTERS)
    expect(estimateWidth(character), character).toBe(stringWidth(character));
  fc.assert(fc.property(textOf(CHARACTERS), (text) => estimateWidth(text) === stringWidth(text)));
});
