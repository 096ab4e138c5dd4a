import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { expect, test } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { Arena, Columns, Interner, SecondaryMap } from "../src/index.js";

function withEntry(value) {
  const arena = new Arena();
  return { arena, handle: arena.insert(value) };
}

/** Each makes a collection whose contents depend on `n`. */
const COLLECTIONS = Object.entries({
  Arena: (n) => withEntry(n).arena,
  Interner: (n) => new Interner([`${n}`]),
  SecondaryMap(n) {
    const { arena, handle } = withEntry(0);
    return new SecondaryMap(arena, [[handle, n]]);
  },
  Columns(n) {
    const { arena, handle } = withEntry(0);
    return new Columns(arena, { x: Int8Array }).write(handle, "x", n);
  },
});

test.each(COLLECTIONS)("%s has a tag, which keeps Vue from wrapping it in a proxy", (name, make) => {
  expect(Object.prototype.toString.call(make(1))).toBe(`[object ${name}]`);
});

test.each(COLLECTIONS)("%s is compared by its contents", (_, make) => {
  deepStrictEqual(make(1), make(1));
  notDeepStrictEqual(make(1), make(2));
  expect(make(1)).toEqual(make(1));
  expect(make(1)).not.toEqual(make(2));
});

test.each(COLLECTIONS)("%s has a forEach like a Map's", (_, make) => {
  const collection = make(1);
  const calls = [];
  collection.forEach((value, key, self) => {
    calls.push([key, value, self === collection]);
  });
  expect(calls).toEqual([[...[...collection][0], true]]);
  expect(() => collection.forEach(3)).toThrow(withCode("ERR_INVALID_ARGUMENT", "visit"));
});

test("a misspelt option is refused, and an unrelated one passes", () => {
  const snapshot = new Arena().toJSON();
  expect(() => new Arena({ Dispose() {} })).toThrow(withCode("ERR_INVALID_OPTION", '"dispose"'));
  expect(() => Arena.fromJSON(snapshot, { reviver() {} })).toThrow(
    withCode("ERR_INVALID_OPTION", '"revive"'),
  );
  expect(Arena.fromJSON(snapshot, { name: "players" }).size).toBe(0);
});

test("an entry that is no pair has an error code", () => {
  expect(() => new SecondaryMap(new Arena(), [3])).toThrow(withCode("ERR_INVALID_ARGUMENT", "entries"));
});

test("values() sees deletes and a clear on the way, and ends though entries are added", () => {
  const arena = new Arena();
  const handles = [0, 1, 2, 3, 4].map((value) => arena.insert(value));
  const [growing, gapped, cleared] = [arena.values(), arena.values(), arena.values()];
  expect(Array.from(growing, (value) => arena.insert(9) && value)).toEqual([0, 1, 2, 3, 4]);
  for (const index of [0, 2, 4]) arena.delete(handles[index]);
  expect([...gapped]).toEqual([1, 3]);
  arena.clear();
  expect([...cleared]).toEqual([]);
});
