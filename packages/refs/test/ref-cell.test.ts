import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { RefCell } from "../src/index.js";
import { boom, deferred, explode } from "./support.js";

const conflict = withCode("ERR_BORROWED");

describe("RefCell", () => {
  test("agrees with a list of live guards", () => {
    const action = fc.constantFrom("read", "write", "release", "release");
    fc.assert(
      fc.property(fc.array(fc.tuple(action, fc.nat()), { size: "medium" }), fc.boolean(), (steps, debug) => {
        const cell = new RefCell(-1, { debug });
        const guards = [];
        let value = -1;
        for (const [name, pick] of steps) {
          const live = guards.filter((it) => it.live);
          const writing = name === "write";
          if (name === "release") {
            const guard = guards.at(-1 - (pick % 3));
            guard?.real.release();
            if (guard) guard.live = false;
          } else if (live.some((it) => writing || it.writing)) {
            expect(writing ? cell.tryBorrowMut() : cell.tryBorrow()).toBeUndefined();
            expect(() => (writing ? cell.borrowMut() : cell.borrow())).toThrow(conflict);
          } else {
            const real = writing ? cell.borrowMut() : cell.borrow();
            expect(real.value).toBe(value);
            if (writing) real.value = value = pick;
            guards.push({ real, writing, live: true });
          }
          expect(cell.version).toBe(guards.filter((it) => it.writing && !it.live).length);
        }
      }),
    );
  });

  test("withRead shares, and withWrite can assign", () => {
    const cell = new RefCell(1);
    cell.withWrite((value, guard) => Object.assign(guard, { value: value + 1 }));
    expect([cell.withRead(() => cell.withRead(String)), cell.version]).toEqual(["2", 1]);
  });

  test("only a live write guard can assign", () => {
    const cell = new RefCell(1);
    const writer = cell.borrowMut();
    writer.release();
    expect(() => writer.value).toThrow(withCode("ERR_STALE_HANDLE"));
    expect(() => Object.assign(writer, { value: 2 })).toThrow(withCode("ERR_STALE_HANDLE"));
    using reader = cell.borrow();
    expect(() => Object.assign(reader, { value: 2 })).toThrow(TypeError);
    expect(reader.value).toBe(1);
  });

  test.each(["read", "write", "withRead", "withWrite"])(
    "%s holds its borrow until the callback is over, however it ends",
    async (name) => {
      const cell = new RefCell(1);
      expect(cell[name]((value) => [value, cell.tryBorrowMut()])).toEqual([1, undefined]);
      expect(() => cell[name](explode)).toThrow(boom);
      expect(() => cell[name](5)).toThrow(withCode("ERR_INVALID_ARGUMENT"));
      for (const end of ["resolve", "reject"]) {
        const work = deferred();
        const outcome = cell[name](() => work.promise).then(
          () => "resolve",
          () => "reject",
        );
        expect(() => cell.borrowMut()).toThrow(conflict);
        work[end]();
        expect(await outcome).toBe(end);
      }
      expect(cell.tryBorrowMut()).toBeDefined();
    },
  );

  test("a debug conflict names the borrows that are still out", () => {
    const cell = new RefCell("x", { debug: true });
    const finishedReader = () => cell.borrow();
    const lingeringReader = () => cell.borrow();
    const finished = finishedReader();
    lingeringReader();
    finished.release();
    expect(() => cell.borrowMut()).toThrow(/lingeringReader .*ref-cell\.test\.ts/);
    expect(() => cell.borrowMut()).not.toThrow(/finishedReader/);
    const plain = new RefCell("x");
    expect(() => plain.write(() => plain.borrow())).toThrow(
      /Cannot read RefCell\(writing\) "x".*debug: true/,
    );
  });

  test("a derived value is computed on demand, once for each version", () => {
    const cell = new RefCell([1]);
    const compute = vi.fn((list) => list[1]);
    const second = cell.derive(compute);
    expect(compute).not.toHaveBeenCalled();
    expect([second(), second()]).toEqual([undefined, undefined]);
    cell.write((list) => list.push(2));
    cell.write(() => expect(second).toThrow(conflict));
    expect([second(), cell.read(second)]).toEqual([2, 2]);
    expect(compute).toHaveBeenCalledTimes(2);
  });

  test("a derived value retries a failure, and can neither write nor read itself", async () => {
    const cell = new RefCell(1);
    const flaky = cell.derive(vi.fn(async (value) => value).mockRejectedValueOnce(boom));
    await expect(flaky()).rejects.toBe(boom);
    expect(await flaky()).toBe(1);
    expect(cell.derive(() => cell.borrowMut())).toThrow(conflict);
    const loop = cell.derive(() => loop());
    expect(loop).toThrow(withCode("ERR_REENTRANT"));
    expect(cell.tryBorrowMut()).toBeDefined();
  });

  test("a released guard does not keep the value", async () => {
    const guard = new RefCell({}).borrow();
    const watched = new WeakRef(guard.value);
    guard.release();
    await collectGarbage();
    expect([watched.deref(), guard.released]).toEqual([undefined, true]);
  });
});
