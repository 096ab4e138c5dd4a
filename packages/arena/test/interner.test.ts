import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { Interner } from "../src/index.js";
import { fixture, throughJson, written } from "./support.js";

test("ids are positions in the list of distinct strings, also after a snapshot", () => {
  const awkward = fc.constantFrom("", " ", "__proto__", "constructor", "1", "\ud800", "é", "e\u0301");
  fc.assert(
    fc.property(fc.array(fc.oneof(awkward, fc.string({ unit: "binary", maxLength: 30 }))), (texts) => {
      const interner = new Interner();
      const distinct = [];
      for (const text of texts) {
        expect(interner.has(text)).toBe(distinct.includes(text));
        if (!distinct.includes(text)) distinct.push(text);
        expect(interner.intern(text)).toBe(distinct.indexOf(text));
      }
      for (const copy of [interner, new Interner(texts), Interner.fromJSON(throughJson(interner))]) {
        expect([...copy]).toEqual(distinct.map((text, id) => [text, id]));
        expect([...copy.values()].map((id) => copy.resolve(id))).toEqual([...copy.keys()]);
        expect(texts.map((text) => distinct[copy.get(text)])).toEqual(texts);
      }
    }),
  );
});

test("unknown ids and strings are undefined, and other types are refused", () => {
  const interner = new Interner(["1"]);
  for (const id of [-1, 1, 0.5, Number.NaN, "0", "length", undefined])
    expect(interner.resolve(id)).toBeUndefined();
  expect([interner.get("2"), interner.get(1)]).toEqual([undefined, undefined]);
  expect(() => interner.intern(1)).toThrow(withCode("ERR_INVALID_ARGUMENT", "a string"));
  expect(() => new Interner("abc")).toThrow(withCode("ERR_INVALID_ARGUMENT", "iterable"));
  expect(interner.size).toBe(1);
});

test("a word does not keep the text it was sliced from", async () => {
  const interner = new Interner();
  await collectGarbage();
  const before = process.memoryUsage().heapUsed;
  for (let file = 0; file < 50; file++) interner.intern(`${file}`.padEnd(1_000_000, "x").slice(0, 40));
  await collectGarbage();
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(10_000_000);
  expect(interner.size).toBe(50);
});

test("opens a version 1 snapshot, and writes the same", () => {
  const interner = Interner.fromJSON(fixture("interner-v1.json"));
  expect(interner.resolve(2)).toBe("__proto__");
  interner.toJSON().strings.pop();
  expect(interner.toJSON()).toEqual(fixture("interner-v1.json"));
});

test.each([
  ["version", { version: 0 }],
  ["strings must be an array", { strings: "abc" }],
  ["size", { strings: ["a", "b"] }],
  ["strings[1]", { strings: ["a", null, "b"] }],
  ["strings[2]", { strings: ["a", "b", "a"] }],
])("damage is named: %s", (field, damage) => {
  const json = { ...fixture("interner-v1.json"), ...damage };
  expect(() => Interner.fromJSON(json)).toThrow(withCode("ERR_INVALID_SNAPSHOT", field));
});

test("prints its contents", () => {
  const interner = new Interner(["a\nb"]);
  expect(written(interner)).toBe('Interner(1)\n  "a\\nb" => 0\n');
  expect(inspect(interner)).toBe("Interner(1) { 'a\\nb' => 0 }");
});
