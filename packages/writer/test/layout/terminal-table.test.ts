import { runInNewContext } from "node:vm";
import fc from "fast-check";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { discard, render, writeTable } from "../../src/index.js";
import { FAMILY, textOf } from "../support/text.js";

const lines = (rows, options?) =>
  render((out) => writeTable(out, rows, options))
    .split("\n")
    .slice(0, -1);
const cell = (value, options?) => lines([[value]], options)[0];
const red = (text) => `\x1b[31m${text}\x1b[39m`;
const link = (text, end = "\x07") => `\x1b]8;id=1;https://example.com/a;b${end}${text}\x1b]8;;${end}`;

describe("maxWidth", () => {
  const rows = [
    [1, "a rather long description", "src/index.ts"],
    [22, "short", "x"],
  ];
  const options = { header: ["id", "what", "where"], align: ["right"] };

  test("cuts the widest column first", () => {
    expect(lines(rows, { ...options, maxWidth: 32 })).toEqual([
      "id  what            where",
      "──  ──────────────  ────────────",
      " 1  a rather long…  src/index.ts",
      "22  short           x",
    ]);
  });

  test("then cuts the wide ones evenly", () => {
    expect(lines(rows, { ...options, maxWidth: 20 })[2]).toBe(" 1  a rath…  src/in…");
  });

  test("cuts the lines when there are too many columns", () => {
    expect(lines([[..."abcdefgh"]], { maxWidth: 10 })).toEqual(["a  b  c  …"]);
  });

  test("no line is wider, and a table that fits is unchanged", () => {
    const text = textOf(["a", "日", "e\u0301", FAMILY, "\n", red("r"), link("l"), "\x1b[1m"], 8);
    const row = fc.array(text, { maxLength: 5 });
    const align = fc.array(fc.constantFrom("left", "center", "right"));
    const layout = fc.record({ header: row, align, color: fc.boolean() });
    fc.assert(
      fc.property(
        fc.array(row, { maxLength: 4 }),
        layout,
        fc.integer({ min: 1, max: 60 }),
        (cells, given, maxWidth) => {
          const fitted = lines(cells, { ...given, maxWidth });
          const whole = lines(cells, given);
          expect(fitted).toHaveLength(whole.length);
          for (const line of fitted) expect(stringWidth(line)).toBeLessThanOrEqual(maxWidth);
          // The rule under a header spans the table.
          if (given.header.length && stringWidth(whole[1]) <= maxWidth) expect(fitted).toEqual(whole);
        },
      ),
    );
  });

  test("matches taking one column at a time from the widest", () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(sizes, fc.integer({ min: 16, max: 120 }), (widths, maxWidth) => {
        const rule = lines([], { header: widths.map((width) => "x".repeat(width)), maxWidth })[1];
        const expected = [...widths];
        while (expected.reduce((sum, width) => sum + width + 2, -2) > maxWidth) {
          expected[expected.indexOf(Math.max(...expected))]--;
        }
        expect(
          rule
            .split("  ")
            .map((part) => part.length)
            .sort(),
        ).toEqual(expected.sort());
      }),
    );
  });
});

describe("color", () => {
  const color = { color: true };

  test("codes take no room, and are spelled out unless asked for", () => {
    expect(
      lines(
        [
          [red("a"), link("b")],
          ["ccc", "d"],
        ],
        color,
      ),
    ).toEqual([`${red("a")}    ${link("b")}`, "ccc  d"]);
    expect(cell(red("a"))).toBe("\\u001b[31ma\\u001b[39m");
  });

  test.each([
    link("a", "\x1b\\"),
    "\x1b[1;38;5;0;48;2;1;0;3ma\x1b[49;39;22m",
    "\x1b[38:2::1:2:3m\x1b[4:3ma\x1b[4:0m\x1b[39m",
    "\x1b[11ma\x1b[m",
  ])("%j passes as it is", (text) => {
    expect(cell(text, color)).toBe(text);
  });

  test.each([
    "\x1b[2J",
    "\x1b[1A",
    "\x1b[1K",
    "\x1b(0",
    "\x1b[>4;2m",
    "\x9b31m",
    "\x1b]0;title\x07",
    "\x1b]52;c;YQ==\x07",
    "\x1b]8;;never ended",
    "\x1b]8;;a\nb\x07",
    "\x1b]8;;a\x9c\x1b[2J\x07",
    "\x1b]8;;a\u202e\x07",
    "\x1bc\r\b\u202e",
  ])("%j is spelled out", (text) => {
    expect(cell(text, color)).toBe(cell(text));
    expect(cell(text, color)).toMatch(/^[ -~]+$/);
  });

  test.each([
    ["\x1b[31ma", "\x1b[0m"],
    ["\x1b[1;31ma\x1b[39m", "\x1b[0m"],
    ["\x1b[38;5;0ma", "\x1b[0m"],
    ["\x1b]8;;https://example.com\x07a", "\x1b]8;;\x1b\\"],
  ])("%j ends with its cell", (text, ending) => {
    expect(lines([[text, "b"]], color)).toEqual([`${text}${ending}  b`]);
  });

  test.each([
    ["grep", "\x1b[01;31m\x1b[Kfoo\x1b[m\x1b[K", "\x1b[01;31mfoo\x1b[m"],
    ["tput", "\x1b[31mfoo\x1b(B\x1b[m\x1b[0K", "\x1b[31mfoo\x1b[m"],
  ])("what %s adds to its colours is dropped", (_, text, kept) => {
    expect(
      lines(
        [
          [text, "b"],
          ["four", "c"],
        ],
        color,
      ),
    ).toEqual([`${kept}   b`, "four  c"]);
  });

  test("dropping a code does not join its neighbours into another", () => {
    expect(cell("\x1b\x1b[K[2J", color)).toBe("\\u001b[2J");
  });

  test("a cut keeps the codes that end a colour or link", () => {
    expect(cell(link(red("abcdef")), { ...color, maxWidth: 4 })).toBe(link(red("abc…")));
  });
});

describe("an object in a cell", () => {
  class Decimal {
    digits = [1, 5];
    toString() {
      return this.digits.join(".");
    }
  }
  const address = `https://example.com/${"a".repeat(200)}`;

  test.each([
    [new URL(address), address],
    [/a+/g, "/a+/g"],
    [new Decimal(), "1.5"],
    [{ toString: () => "a\nb" }, "a\\nb"],
    [runInNewContext("/a/"), "/a/"],
  ])("shows its own toString (%#)", (value, text) => {
    expect(cell(value)).toBe(text);
  });

  test.each([
    [{ a: 1 }, "{a: 1}"],
    [runInNewContext("({ a: 1 })"), "{a: 1}"],
    [[1, [2]], "[1, [2]]"],
    [new Map(), "[Map]"],
    [Buffer.from("a"), "[Buffer]"],
    [runInNewContext("new Date(0)"), "1970-01-01T00:00:00.000Z"],
    [{ toString: 1 }, "{toString: 1}"],
  ])("is otherwise summarised (%#)", (value, text) => {
    expect(cell(value)).toBe(text);
  });
});

test.each([{ maxWidth: 0 }, { maxWidth: 1.5 }, { maxWidth: "80" }, { color: 1 }])("refuses %o", (options) => {
  expect(() => writeTable(discard, [], options)).toThrow(withCode("ERR_INVALID_OPTION"));
});

test.each([
  ["colour codes", "\x1b[31m\x1b[39m", true],
  ["a zero-width space", "\u200b", false],
])("a last cell of nothing but %s does not pad its line beyond maxWidth", (_name, cell, color) => {
  expect(render((out) => writeTable(out, [["abcdef", cell]], { color, maxWidth: 6 }))).toBe("abcdef\n");
});
