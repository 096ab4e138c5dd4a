import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { LineSplitter } from "../src/index.js";
import { awkwardBytes, inPieces, textOf } from "./support/text.js";

function expectedLines(text, maxLength, overflow) {
  const lines = text.split(/\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  return lines.flatMap((line) => {
    const pieces = [""];
    for (const character of line) {
      if (pieces.at(-1).length + character.length > maxLength) pieces.push("");
      pieces[pieces.length - 1] += character;
    }
    const flagged = pieces.map((piece, index) => [piece, index < pieces.length - 1]);
    return overflow === "split" ? flagged : flagged.slice(0, 1);
  });
}

test("matches a split of the whole text, even when the callback throws", () => {
  fc.assert(
    fc.property(
      inPieces(textOf(["a", "b", "😀", "\n", "\r\n", "\r"])),
      fc.constantFrom(2, 3, 4, 7, Infinity),
      fc.constantFrom("split", "truncate"),
      fc.uniqueArray(fc.nat(10)),
      ({ whole, pieces }, maxLength, overflow, throwAt) => {
        const seen = [];
        const thrown = [];
        function onLine(line, cut) {
          if (throwAt.includes(seen.push([line, cut]) - 1)) throw seen.length - 1;
        }
        const splitter = new LineSplitter(onLine, { maxLength, overflow });
        function succeeds(step) {
          try {
            step();
            return true;
          } catch (error) {
            thrown.push(error);
            return false;
          }
        }
        for (const piece of pieces) succeeds(() => splitter.write(piece));
        while (!succeeds(() => splitter.close()));
        expect(seen).toEqual(expectedLines(whole, maxLength, overflow));
        expect(new Set(thrown)).toEqual(new Set(throwAt.filter((index) => index < seen.length)));
      },
    ),
    { numRuns: 2000 },
  );
});

test("text written by the callback comes after what was waiting", () => {
  const seen = [];
  const splitter = new LineSplitter((line) => {
    if (line === "a") splitter.write("c\n");
    seen.push(line);
  });
  splitter.write("a\nb\n");
  expect(seen).toEqual(["a", "b", "c"]);
});

test("using delivers the last line, and closes", () => {
  const seen = [];
  const splitter = new LineSplitter((line) => seen.push(line));
  {
    using held = splitter;
    held.write("last");
    expect(seen).toEqual([]);
  }
  splitter.close();
  expect(seen).toEqual(["last"]);
  expect(() => splitter.write("x")).toThrow(withCode("ERR_CLOSED"));
});

test.each([
  ["split", 2 ** 30],
  ["truncate", 2 ** 20],
])("1 GiB with no newline fits a 64 MB heap (%s)", (overflow, delivered) => {
  const program = `
    const { LineSplitter } = require("@holdfast/writer");
    let total = 0;
    const splitter = new LineSplitter((line) => (total += line.length), { overflow: "${overflow}" });
    const chunk = Buffer.alloc(2 ** 16, "x");
    for (let i = 0; i < 2 ** 14; i++) splitter.write(chunk.toString("latin1"));
    splitter.close();
    process.stdout.write(String(total));`;
  expect(Number(execFileSync(process.execPath, ["--max-old-space-size=64", "-e", program]))).toBe(delivered);
});

test.each([{ maxLength: 1 }, { maxLength: NaN }, { maxLength: "9" }, { overflow: "wrap" }])(
  "refuses %o",
  (options) => {
    expect(() => new LineSplitter(() => {}, options)).toThrow(withCode("ERR_INVALID_OPTION"));
  },
);

function linesOf(pieces) {
  const seen = [];
  const splitter = new LineSplitter((line) => seen.push(line));
  for (const piece of pieces) {
    splitter.write(piece);
    if (typeof piece !== "string") piece.fill(0);
  }
  splitter.close();
  return seen;
}

test("bytes give the lines of their text, wherever they are cut and however malformed", () => {
  fc.assert(
    fc.property(inPieces(awkwardBytes), ({ whole, pieces }) => {
      const expected = expectedLines(whole.toString(), Infinity, "split").map(([line]) => line);
      expect(linesOf(pieces.map((piece) => Buffer.from(piece)))).toEqual(expected);
    }),
    { numRuns: 1000 },
  );
});

test("text ends a character whose bytes stop short, and empty text does not", () => {
  expect(linesOf([Buffer.of(0xc3), "a\n", Buffer.of(0xc3), "", Buffer.of(0xa9)])).toEqual(["\ufffda", "é"]);
});

test.each([1, null, new ArrayBuffer(1), new Uint16Array(1)])("refuses to split %o", (data) => {
  expect(() => new LineSplitter(() => {}).write(data)).toThrow(
    withCode("ERR_INVALID_ARGUMENT", "Uint8Array"),
  );
});
