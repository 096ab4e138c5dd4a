import fc from "fast-check";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { discard, render, StringWriter, writeTable } from "../../src/index.js";
import { writeCompactTable } from "../../src/internal/index.js";
import { FAMILY, textOf } from "../support/text.js";

describe.each([
  ["writeTable", writeTable],
  ["writeCompactTable", writeCompactTable],
])("%s", (_name, write) => {
  const table = (rows, options?) => render((out) => write(out, rows, options));

  test("aligns columns under a header", () => {
    const rows = new Set([
      ["東京", 14, "x"],
      ["Oslo", 0.7],
      [undefined, null, true],
    ]);
    expect(table(rows, { header: ["city", "people", "big"], align: [undefined, "right", "center"] })).toBe(
      [
        "city  people  big\n",
        "────  ──────  ────\n",
        "東京      14   x\n",
        "Oslo     0.7\n",
        "        null  true\n",
      ].join(""),
    );
  });

  test("matches padding every cell by hand", () => {
    const cell = textOf(["a", "日", "e\u0301", FAMILY], 4);
    const align = fc.array(fc.constantFrom("left", "center", "right"));
    fc.assert(
      fc.property(fc.array(fc.array(cell, { maxLength: 4 })), align, (rows, sides) => {
        const lines = rows.map((row) =>
          row.map((text, column) => {
            const spare = Math.max(...rows.map((other) => stringWidth(other[column]))) - stringWidth(text);
            const before = { left: 0, center: Math.floor(spare / 2), right: spare }[sides[column] ?? "left"];
            return " ".repeat(before) + text + " ".repeat(spare - before);
          }),
        );
        expect(table(rows, { align: sides })).toBe(
          lines.map((line) => `${line.join("  ").trimEnd()}\n`).join(""),
        );
      }),
      { numRuns: 50 },
    );
  });

  test("cells stay text", () => {
    expect(
      table([['"a"\n[b]', "\x1b[2J\u202e", Object.create(null)]], { header: ["\t"] }).split("\n"),
    ).toEqual(["\\t", "────────  ───────────────  ──", '"a"\\n[b]  \\u001b[2J\\u202e  {}', ""]);
  });

  test("takes no rows, and more rows than fit in an argument list", () => {
    expect(table([])).toBe("");
    expect(table([], { header: ["a"] })).toBe("a\n─\n");
    expect(table(Array(200_000).fill(["a"])).length).toBe(400_000);
  });

  test("refuses bad input before writing anything", () => {
    const out = new StringWriter();
    expect(() => write(out, [["a"], { a: 1 }])).toThrow(withCode("ERR_INVALID_ARGUMENT", "row"));
    expect(`${out}`).toBe("");
    expect(() => write(discard, null)).toThrow(withCode("ERR_INVALID_ARGUMENT", "rows"));
    for (const options of [{ header: "a" }, { align: "left" }, { align: ["top"] }]) {
      expect(() => write(discard, [], options)).toThrow(withCode("ERR_INVALID_OPTION"));
    }
  });
});
