import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { LockMap } from "../src/index.js";
import { boom, deferred, explode, settle } from "./support.js";

const KEYS = ["a", "b", "c"];
const someKeys = fc.array(fc.constantFrom(...KEYS), { minLength: 1, maxLength: 4 });

describe("LockMap", () => {
  test("grants exactly what one first come, first served list would", async () => {
    const action = fc.constantFrom("read", "write", "release", "release", "abort", "tryRead", "tryWrite");
    const steps = fc.array(fc.tuple(action, someKeys, fc.nat()), { size: "medium" });
    await fc.assert(
      fc.asyncProperty(steps, async (steps) => {
        const locks = new LockMap();
        const callers = [];
        const active = () => callers.filter((it) => ["waiting", "holding"].includes(it.expected));
        const blocks = (earlier, writing, key) => earlier.keys.includes(key) && (earlier.writing || writing);
        const waitsFor = (caller, key) =>
          active().some((it) => it.place < caller.place && blocks(it, caller.writing, key));
        for (const [name, keys, pick] of steps) {
          const writing = /write/i.test(name);
          const caller = { keys, writing, place: callers.length, expected: "waiting", actual: "waiting" };
          const chosen = active()[pick % active().length];
          if (name === "release") {
            chosen?.guard?.release();
            if (chosen?.guard) Object.assign(chosen, { expected: "done", actual: "done" });
          } else if (name === "abort") {
            chosen?.controller.abort();
            if (chosen?.expected === "waiting") chosen.expected = "aborted";
          } else if (name.startsWith("try")) {
            using guard = locks[name](keys[0]);
            expect(guard === undefined).toBe(waitsFor(caller, keys[0]));
          } else {
            callers.push(Object.assign(caller, { controller: new AbortController() }));
            const taking =
              keys.length > 1
                ? locks[`${name}All`](keys, caller.controller)
                : locks[name](keys[0], caller.controller);
            taking.then(
              (guard) => Object.assign(caller, { guard, actual: "holding" }),
              () => Object.assign(caller, { actual: "aborted" }),
            );
          }
          for (const it of active()) if (!it.keys.some((key) => waitsFor(it, key))) it.expected = "holding";
          await settle();
          expect(callers.map((it) => it.actual)).toEqual(callers.map((it) => it.expected));
          const users = KEYS.map((key) => active().filter((it) => it.keys.includes(key)));
          expect(KEYS.map((key) => [locks.has(key), locks.waiting(key)])).toEqual(
            KEYS.map((key, at) => [users[at].length > 0, users[at].filter((it) => waitsFor(it, key)).length]),
          );
          expect(locks.size).toBe(users.filter((it) => it.length > 0).length);
        }
      }),
    );
  });

  test("in every interleaving, a writer is alone on its keys, no one deadlocks and no key is left", async () => {
    const task = fc.record({ keys: someKeys, writing: fc.boolean(), group: fc.nat(3), fails: fc.boolean() });
    await fc.assert(
      fc.asyncProperty(fc.scheduler(), fc.array(task), async (scheduler, tasks) => {
        const pause = () => scheduler.schedule(Promise.resolve());
        const locks = new LockMap();
        const controllers = [new AbortController(), new AbortController()];
        const inside = new Set();
        const runs = tasks.map(async (task) => {
          const { keys, writing, group, fails } = task;
          await pause();
          const work = async () => {
            const rivals = [...inside].filter((it) => it.keys.some((key) => keys.includes(key)));
            expect(rivals.filter((it) => it.writing || writing)).toEqual([]);
            inside.add(task);
            await pause();
            inside.delete(task);
            if (fails) explode();
          };
          const name = writing ? "withWrite" : "withRead";
          const run =
            keys.length > 1
              ? locks[`${name}All`](keys, work, controllers[group])
              : locks[name](keys[0], work, controllers[group]);
          await run.catch((error) => expect(error).toBe(boom));
        });
        const aborts = controllers.map((controller) => pause().then(() => controller.abort(boom)));
        await scheduler.waitFor(Promise.all([...runs, ...aborts]));
        expect(locks.size).toBe(0);
      }),
      { numRuns: 500 },
    );
  });

  test("keys are data, and an array is one key", () => {
    const locks = new LockMap();
    const keys = ["__proto__", "", Number.NaN, 0, 1, "1", undefined, ["a"], "a"];
    const guards = keys.map((key) => {
      const guard = locks.tryWrite(key);
      expect(locks.tryRead(key)).toBeUndefined();
      return guard;
    });
    expect([locks.size, locks.tryRead(-0), locks.tryRead(Number.NaN)]).toEqual([9, undefined, undefined]);
    for (const guard of guards) guard.release();
    expect(locks.size).toBe(0);
  });

  test.each(["withRead", "withWrite", "withReadAll", "withWriteAll"])(
    "%s always gives a promise, and unlocks however the callback ends",
    async (name) => {
      const locks = new LockMap();
      const key = ["a"];
      await expect(locks[name](key, () => locks.size)).resolves.toBe(1);
      await expect(locks[name](key, explode)).rejects.toBe(boom);
      await expect(locks[name](key, async () => explode())).rejects.toBe(boom);
      await expect(locks[name](key, 3)).rejects.toThrow(withCode("ERR_INVALID_ARGUMENT"));
      await expect(locks[name](key, explode, { signal: AbortSignal.abort(1) })).rejects.toBe(1);
      expect(locks.size).toBe(0);
    },
  );

  test("a callback starts in the call if its key is free, and never inside another's release", async () => {
    const locks = new LockMap();
    const log = [];
    const guard = locks.tryWrite("taken");
    const turns = ["free", "taken"].map((key) => locks.withWrite(key, () => log.push(key)));
    guard.release();
    log.push("released");
    await Promise.all(turns);
    expect(log).toEqual(["free", "released", "taken"]);
  });

  test("a callback that had to wait unlocks however it ends", async () => {
    const locks = new LockMap();
    const first = locks.tryWrite("a");
    const callbacks = [explode, async () => explode(), () => 1, async () => 2];
    const turns = callbacks.map((use) => locks.withWrite("a", use).catch((error) => error));
    first.release();
    expect([await Promise.all(turns), locks.size]).toEqual([[boom, boom, 1, 2], 0]);
  });

  test("bad keys lock nothing, and no keys is fine", async () => {
    const locks = new LockMap();
    function* failing() {
      yield "a";
      explode();
    }
    await expect(locks.writeAll(failing())).rejects.toBe(boom);
    for (const keys of ["ab", 3, undefined]) {
      await expect(locks.writeAll(keys)).rejects.toThrow(withCode("ERR_INVALID_ARGUMENT", "keys"));
    }
    expect([await locks.withWriteAll([], () => "ran"), locks.size]).toEqual(["ran", 0]);
  });

  test("an abort just after one of several keys is granted frees that key too", async () => {
    const locks = new LockMap();
    const [a, b] = [locks.tryWrite("a"), locks.tryWrite("b")];
    const controller = new AbortController();
    const all = locks.writeAll(["a", "b", "c"], controller);
    a.release();
    controller.abort(boom);
    await expect(all).rejects.toBe(boom);
    b.release();
    expect([locks.size, getEventListeners(controller.signal, "abort")]).toEqual([0, []]);
  });

  test("a callback that had to wait runs in its own caller's async context", async () => {
    const context = new AsyncLocalStorage();
    const locks = new LockMap();
    const gate = deferred();
    context.run("first", () => locks.withWrite("a", () => gate.promise));
    const second = context.run("second", () => locks.withWrite("a", () => context.getStore()));
    gate.resolve();
    expect(await second).toBe("second");
  });

  test("50,000 callbacks that finish at once need no recursion", async () => {
    const locks = new LockMap();
    const first = locks.tryWrite("a");
    let turn = 0;
    const turns = Array.from({ length: 50_000 }, () => locks.withWrite("a", () => turn++));
    first.release();
    expect((await Promise.all(turns)).every((it, place) => it === place)).toBe(true);
  });

  test("an unused key is let go, while others are locked and its guard is kept", async () => {
    const locks = new LockMap();
    locks.tryWrite("held");
    const watched = [];
    const guards = Array.from({ length: 3 }, () => {
      const key = {};
      watched.push(new WeakRef(key));
      return locks.tryWrite(key);
    });
    for (const guard of guards) guard.release();
    await collectGarbage();
    expect([watched.filter((it) => it.deref()), guards.length, locks.size]).toEqual([[], 3, 1]);
  });

  test("one key that comes and goes beside many others seldom touches their Map", () => {
    const locks = new LockMap();
    const held = Array.from({ length: 5000 }, (_, key) => locks.tryWrite(key));
    const { delete: original } = Map.prototype;
    const deletions = { small: 0, large: 0 };
    const spy = vi.spyOn(Map.prototype, "delete").mockImplementation(function (key) {
      deletions[this.size > 1500 ? "large" : "small"]++;
      return original.call(this, key);
    });
    for (let turn = 0; turn < 3000; turn++) {
      using _hot = locks.tryWrite("hot");
      using _other = locks.tryWrite("other");
    }
    spy.mockRestore();
    expect(deletions.small).toBeGreaterThan(2900);
    expect(deletions.large).toBeLessThan(10);
    expect(held.every((_, key) => locks.has(key))).toBe(true);
  });
});
