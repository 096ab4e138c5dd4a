import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { discard, indent, render, StringWriter, tee } from "../src/index.js";
import { inPieces, textOf } from "./support/text.js";

const failing = (error) => ({
  write() {
    throw error;
  },
});

describe("StringWriter", () => {
  test("collects, shows, passes on and forgets text", () => {
    const out = new StringWriter();
    out.write("a\n");
    out.write("b");
    expect([out.toString(), out.length, render(out)]).toEqual(["a\nb", 3, "a\nb"]);
    expect(inspect(out)).toBe("StringWriter { 'a\\nb' }");
    out.clear();
    expect(`${out}`).toBe("");
  });

  test.each([undefined, null, 1, new Uint8Array(1)])("refuses %o", (value) => {
    expect(() => new StringWriter().write(value)).toThrow(withCode("ERR_INVALID_ARGUMENT", "a string"));
  });
});

test("render takes a Printable or a function, and nothing else", () => {
  const printable = {
    name: "x",
    writeTo(out) {
      out.write(this.name);
    },
  };
  expect(render(printable)).toBe("x");
  expect(render((out) => out.write("y"))).toBe("y");
  for (const bad of [null, {}, "z"]) expect(() => render(bad)).toThrow(withCode("ERR_INVALID_ARGUMENT"));
});

test("render refuses a source that is asynchronous, even if it fails later", () => {
  async function writeTo(out) {
    await null;
    out.write(1);
  }
  for (const source of [writeTo, { writeTo }]) {
    expect(() => render(source)).toThrow(withCode("ERR_INVALID_ARGUMENT", "synchronous"));
  }
});

describe("tee", () => {
  test("reaches every writer even when one throws", () => {
    const [first, last, error] = [new StringWriter(), new StringWriter(), new Error("full")];
    expect(() => tee(first, failing(error), discard, last).write("a")).toThrow(error);
    expect([`${first}`, `${last}`]).toEqual(["a", "a"]);
  });

  test("reports every failure", () => {
    const both = tee(failing("one"), failing("two"));
    expect(() => both.write("a")).toThrow(
      expect.objectContaining({ code: "ERR_MULTIPLE", errors: ["one", "two"] }),
    );
  });

  test("refuses what is not a writer", () => {
    expect(() => tee(discard, [discard])).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  });
});

describe("indent", () => {
  test("gives the same text however it is divided", () => {
    fc.assert(
      fc.property(inPieces(textOf(["a", " ", "\n", "\r\n", "😀"])), ({ whole, pieces }) => {
        const out = new StringWriter();
        const quoted = indent(out, "> ");
        for (const piece of pieces) quoted.write(piece);
        const lines = whole.match(/[^\n]*\n|[^\n]+/g) ?? [];
        expect(`${out}`).toBe(lines.map((line) => (/^\r?\n/.test(line) ? ">" : "> ") + line).join(""));
      }),
    );
  });

  test("nests", () => {
    expect(render((out) => indent(indent(out), 1).write("a\n\nb\n"))).toBe("   a\n\n   b\n");
  });

  test.each([-1, 1.5, null])("refuses the prefix %o", (prefix) => {
    expect(() => indent(discard, prefix)).toThrow(withCode("ERR_INVALID_ARGUMENT", "prefix"));
  });
});
