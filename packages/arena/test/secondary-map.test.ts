import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { Arena, SecondaryMap } from "../src/index.js";
import { SlotSet } from "../src/slot-set.js";
import { impostors, SLOTS, written } from "./support.js";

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

describe("in an arena of 20,000", () => {
  function filled() {
    const arena = new Arena();
    const handles = Array.from({ length: 20_000 }, (_, index) => arena.insert(index));
    const asked = { count: 0 };
    arena.has = (handle) => ++asked.count && arena.slotOf(handle) >= 0;
    const maps = [1, 2].map(() => new SecondaryMap(arena, arena));
    asked.count = 0;
    return { arena, handles, maps, asked };
  }

  test("reading size after each delete takes linear work, also for a map that is read less often", () => {
    const { arena, handles, maps, asked } = filled();
    const wrong = handles.filter((handle, index) => {
      arena.delete(handle);
      return maps[0].size !== arena.size || (index % 700 === 0 && maps[1].size !== arena.size);
    });
    expect(wrong).toEqual([]);
    expect(asked.count).toBeLessThan(20 * handles.length);
  });

  test("an iteration meets a dead entry once", () => {
    const { arena, maps, asked } = filled();
    arena.retain((value) => value % 5000 === 0);
    expect([...maps[0].values()]).toEqual([0, 5000, 10_000, 15_000]);
    asked.count = 0;
    expect([[...maps[0].values()].length, asked.count]).toEqual([4, 4]);
  });
});

test("an iteration drops nothing that another kind of owner may bring back", () => {
  const { handle } = setUp(0);
  let isLive = true;
  const map = new SecondaryMap({ has: () => isLive }, [[handle, "a"]]);
  isLive = false;
  expect([...map]).toEqual([]);
  isLive = true;
  expect(map.get(handle)).toBe("a");
});

test("a set of slots finds its next member as a scan does, at the edges of its words", () => {
  const edge = fc.constantFrom(1, 32, 1024, 32_768, 2 ** 20, 2 ** 21);
  const slot = fc.tuple(edge, fc.integer({ min: -1, max: 2 })).map(([edge, offset]) => edge + offset);
  fc.assert(
    fc.property(fc.array(fc.tuple(slot, fc.boolean(), slot), { size: "medium", maxLength: 40 }), (steps) => {
      const [slots, oracle] = [new SlotSet(), new Set()];
      for (const [slot, isAdded, from] of steps) {
        for (const set of [slots, oracle]) set[isAdded ? "add" : "delete"](slot);
        const next = Math.min(SLOTS, ...[...oracle].filter((member) => member >= from));
        expect([slots.size, slots.firstFrom(from)]).toEqual([oracle.size, next]);
      }
    }),
  );
  const last = new SlotSet();
  last.add(SLOTS - 1);
  expect([last.firstFrom(0), last.firstFrom(SLOTS)]).toEqual([SLOTS - 1, SLOTS]);
});
