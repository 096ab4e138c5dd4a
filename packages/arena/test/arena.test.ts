import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { Arena } from "../src/index.js";
import { fail, impostors, SLOTS, wornArena, written } from "./support.js";

describe("handles", () => {
  test("nothing but a live handle resolves", () => {
    const arena = new Arena();
    const handle = arena.insert("a");
    for (const value of impostors(handle)) {
      expect([arena.get(value), arena.has(value), arena.slotOf(value)]).toEqual([undefined, false, -1]);
      expect([arena.delete(value), arena.take(value)]).toEqual([false, undefined]);
      expect(() => arena.set(value, "b")).toThrow(withCode("ERR_STALE_HANDLE"));
    }
    expect([...arena]).toEqual([[handle, "a"]]);
  });

  test("no number resolves to a vacant slot", () => {
    const arena = new Arena();
    arena.delete(arena.insert("a"));
    for (const generation of [-2, -1, 0, 1, 2]) expect(arena.has(generation * SLOTS)).toBe(false);
  });

  test("handleAt takes nothing but a live slot", () => {
    const arena = new Arena();
    const handle = arena.insert("a");
    expect(arena.handleAt(0)).toBe(handle);
    for (const slot of [-1, 1, 0.5, Number.NaN, "0", "length", null])
      expect(arena.handleAt(slot)).toBeUndefined();
  });

  test.each(["clear", "drain"])("%s kills them, even if its result is not read", (method) => {
    const arena = new Arena();
    const first = arena.insert("a");
    arena[method]();
    const second = arena.insert("b");
    expect([arena.get(first), arena.get(second), arena.slotCount]).toEqual([undefined, "b", 1]);
  });

  test("churn stays in one slot as they outgrow 32 bits", () => {
    const arena = new Arena();
    const first = arena.insert(0);
    let handle = first;
    for (let value = 1; value <= 2 ** 16; value++) {
      arena.delete(handle);
      handle = arena.insert(value);
    }
    expect(handle % 2 ** 32).toBe(first);
    expect([arena.get(first), arena.get(handle), arena.slotCount]).toEqual([undefined, 2 ** 16, 1]);
  });

  test("a slot retires when its generations run out", () => {
    const arena = wornArena(1, 3);
    const slots = [];
    for (let use = 0; use < 5; use++) {
      const handle = arena.insert(use);
      expect(Number.isSafeInteger(handle)).toBe(true);
      expect(arena.has(SLOTS)).toBe(false);
      slots.push(arena.slotOf(handle));
      arena.delete(handle);
    }
    arena.clear();
    slots.push(arena.slotOf(arena.insert(5)));
    expect(slots).toEqual([0, 0, 0, 1, 1, 1]);
  });

  test("16,777,216 are live at once, and one more is a clear error", () => {
    const arena = new Arena();
    let last = 0;
    for (let value = 0; value < SLOTS; value++) last = arena.insert(value);
    expect(() => arena.insert(0)).toThrow(withCode("ERR_LIMIT", "16777216"));
    expect(() => arena.insertWith(fail)).toThrow(RangeError);
    expect([arena.size, arena.take(last), arena.get(-1)]).toEqual([SLOTS, SLOTS - 1, undefined]);
    expect(arena.get(arena.insert(7))).toBe(7);
  });
});

describe("insertWith", () => {
  test("builds a cycle", () => {
    const arena = new Arena();
    const a = arena.insertWith((self) => ({ next: arena.insert({ next: self }) }));
    expect(arena.get(arena.get(a).next).next).toBe(a);
  });
});

describe("disposing", () => {
  test("using releases a cycle, after every entry is gone", () => {
    const sizes = [];
    {
      using arena = new Arena({ dispose: () => sizes.push(arena.size) });
      arena.insertWith((self) => arena.insert(self));
    }
    expect(sizes).toEqual([0, 0]);
  });

  test("setting the same value does not dispose of it", () => {
    const arena = new Arena({ dispose: fail });
    const handle = arena.insert(Number.NaN);
    expect(arena.set(handle, Number.NaN)).toBe(arena);
  });

  test("a disposer that deletes its children disposes of each once", () => {
    const disposed = [];
    const arena = new Arena({
      dispose({ name, child }) {
        disposed.push(name);
        arena.delete(child);
      },
    });
    const insertPair = () =>
      arena.insertWith((a) => ({ name: "a", child: arena.insert({ name: "b", child: a }) }));
    arena.delete(insertPair());
    insertPair();
    arena.clear();
    expect(disposed.sort()).toEqual(["a", "a", "b", "b"]);
  });

  test("a chain of 50,000 disposers that each delete the next is disposed of in order", () => {
    const disposed = [];
    const arena = new Arena({
      dispose(next, handle) {
        disposed.push(handle);
        if (!arena.delete(next)) fail();
      },
    });
    const chain = [];
    for (let link = 0; link < 50_000; link++) chain.push(arena.insert(chain.at(-1)));
    expect(() => arena.delete(chain.at(-1))).toThrow("callback failed");
    expect([arena.size, disposed.reverse().join()]).toEqual([0, chain.join()]);
  });

  test.each(["clear", "retain"])("%s runs every disposer and reports every error", (method) => {
    const disposed = [];
    const arena = new Arena({
      dispose(value) {
        disposed.push(value);
        if (value instanceof Error) throw value;
      },
    });
    const [one, two] = [new Error("one"), new Error("two")];
    for (const value of [one, "a"]) arena.insert(value);
    expect(() => arena[method](() => false)).toThrow(one);
    for (const value of [one, "b", two]) arena.insert(value);
    const both = expect.objectContaining({
      code: "ERR_MULTIPLE",
      errors: expect.arrayContaining([one, two]),
    });
    expect(() => arena[method](() => false)).toThrow(both);
    expect([disposed.length, arena.size]).toEqual([5, 0]);
  });
});

test.each([
  ["delete", (arena, handle) => arena.delete(handle)],
  ["take", (arena, handle) => arena.take(handle)],
  ["set", (arena, handle) => arena.set(handle, 1)],
  ["retain", (arena) => arena.retain(() => false)],
  ["drain", (arena) => arena.drain()],
  ["clear", (arena) => arena.clear()],
  ["clear inside insertWith", (arena) => arena.insertWith(() => arena.clear())],
])("%s lets go of the value", async (_, remove) => {
  const arena = new Arena();
  const handle = arena.insert({});
  const value = new WeakRef(arena.get(handle));
  remove(arena, handle);
  await collectGarbage();
  expect([value.deref(), arena.slotCount > 0]).toEqual([undefined, true]);
});

test("bad arguments are refused", () => {
  expect(() => new Arena({ dispose: true })).toThrow(withCode("ERR_INVALID_OPTION", "dispose"));
  for (const options of [null, 100, ["a"], fail]) {
    expect(() => new Arena(options)).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  }
  const arena = new Arena();
  for (const method of ["insertWith", "retain", "forEach"]) {
    expect(() => arena[method]("a")).toThrow(withCode("ERR_INVALID_ARGUMENT", "a function"));
  }
  expect(arena.slotCount).toBe(0);
});

test("iterators inherit from the built-in iterator, and stay finished", () => {
  const arena = new Arena();
  const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  const iterators = [arena.keys(), arena.values(), arena.entries(), arena.drain()];
  for (const iterator of iterators) {
    expect(Object.prototype.isPrototypeOf.call(iteratorPrototype, iterator)).toBe(true);
    expect(iterator.next().done).toBe(true);
  }
  arena.insert("a");
  for (const iterator of iterators) expect(iterator.next()).toEqual({ done: true, value: undefined });
});

test("prints its contents", () => {
  const arena = new Arena();
  arena.insert("two\nlines");
  expect(written(arena)).toBe('Arena(1)\n  16777216 => "two\\nlines"\n');
  expect(inspect(arena)).toBe("Arena(1) { 16777216 => 'two\\nlines' }");
  for (let value = 0; value < 1000; value++) arena.insert(value);
  expect(inspect(arena)).toContain("901 more");
});
