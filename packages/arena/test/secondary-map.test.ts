import { inspect } from "node:util";
import { expect, test } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { Arena, SecondaryMap } from "../src/index.js";
import { impostors, written } from "./support.js";

function setUp(value) {
  const arena = new Arena();
  const handle = arena.insert("entry");
  return { arena, handle, map: new SecondaryMap(arena, [[handle, value]]) };
}

test("nothing but a live handle resolves", () => {
  const { map, handle } = setUp(undefined);
  for (const value of impostors(handle)) {
    expect([map.get(value), map.has(value), map.delete(value)]).toEqual([undefined, false, false]);
    expect(() => map.set(value, 1)).toThrow(withCode("ERR_STALE_HANDLE"));
  }
  expect([map.has(handle), map.size]).toEqual([true, 1]);
});

test("the next entry in a slot does not inherit its side data", () => {
  const { arena, map, handle } = setUp("old");
  arena.delete(handle);
  const next = arena.insert("next");
  expect([map.get(handle), map.get(next), map.size]).toEqual([undefined, undefined, 0]);
});

test("follows any owner that knows which handles are live", () => {
  const { arena, handle } = setUp(0);
  const map = new SecondaryMap({ has: (id) => arena.has(id) }, [[handle, "a"]]);
  expect(map.size).toBe(1);
  arena.delete(handle);
  expect(map.size).toBe(0);
});

test("can be cleared on the way, and leaves the arena alone", () => {
  const { arena, map, handle } = setUp("a");
  map.set(arena.insert("other"), "b");
  expect([[...map.keys()][0], [...map.values()]]).toEqual([handle, ["a", "b"]]);
  const seen = [];
  map.forEach((value) => {
    seen.push(value);
    map.clear();
  });
  expect([seen, map.size, arena.size]).toEqual([["a"], 0, 2]);
});

test("prune lets go of dead values, and the arena does not hold the map", async () => {
  const { arena, map, handle } = setUp({});
  const refs = [new WeakRef(map.get(handle)), new WeakRef(new SecondaryMap(arena))];
  arena.delete(handle);
  map.prune();
  await collectGarbage();
  expect(refs.map((ref) => ref.deref())).toEqual([undefined, undefined]);
  expect(map.size).toBe(0);
});

test("bad arguments are refused", () => {
  expect(() => new SecondaryMap()).toThrow(withCode("ERR_INVALID_ARGUMENT", "owner"));
  expect(() => new SecondaryMap(new Arena(), {})).toThrow(withCode("ERR_INVALID_ARGUMENT", "entries"));
});

test("prints its contents", () => {
  const { map } = setUp(7);
  expect(written(map)).toBe("SecondaryMap(1)\n  16777216 => 7\n");
  expect(inspect(map)).toBe("SecondaryMap(1) { 16777216 => 7 }");
});
