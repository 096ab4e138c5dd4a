import { getEventListeners } from "node:events";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { RwLock } from "../src/index.js";
import { boom, explode, settle } from "./support.js";

describe("RwLock", () => {
  test("grants exactly what a first come, first served list would", async () => {
    const action = fc.constantFrom("read", "write", "release", "abort", "tryRead", "tryWrite");
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(action, fc.nat()), { size: "medium" }), async (steps) => {
        const lock = new RwLock();
        const callers = [];
        const inState = (state) => callers.filter((it) => it.expected === state);
        const fits = (writing) => inState("holding").every((it) => !writing && !it.writing);
        for (const [name, pick] of steps) {
          const writing = /write/i.test(name);
          if (name === "release") {
            const caller = inState("holding")[pick % inState("holding").length];
            caller?.guard.release();
            if (caller) caller.expected = caller.actual = "done";
          } else if (name === "abort") {
            const caller = callers.at(-1 - (pick % 4));
            caller?.controller.abort();
            if (caller?.expected === "waiting") caller.expected = "aborted";
          } else if (name.startsWith("try")) {
            using guard = lock[name]();
            expect(!!guard).toBe(fits(writing) && !inState("waiting").length);
          } else {
            const caller = {
              writing,
              controller: new AbortController(),
              expected: "waiting",
              actual: "waiting",
            };
            callers.push(caller);
            lock[name](caller.controller).then(
              (guard) => Object.assign(caller, { guard, actual: "holding" }),
              () => Object.assign(caller, { actual: "aborted" }),
            );
          }
          for (const caller of inState("waiting")) {
            if (!fits(caller.writing)) break;
            caller.expected = "holding";
          }
          await settle();
          expect(callers.map((it) => it.actual)).toEqual(callers.map((it) => it.expected));
          expect(lock.waiting).toBe(inState("waiting").length);
        }
      }),
    );
  });

  test("in every interleaving, a writer is alone, no update is lost and the lock ends free", async () => {
    const task = fc.record({ writing: fc.boolean(), group: fc.nat(3), fails: fc.boolean() });
    await fc.assert(
      fc.asyncProperty(fc.scheduler(), fc.array(task), async (scheduler, tasks) => {
        const pause = () => scheduler.schedule(Promise.resolve());
        const lock = new RwLock(0);
        const controllers = [new AbortController(), new AbortController()];
        const inside = new Set();
        let writes = 0;
        const runs = tasks.map(async (task) => {
          await pause();
          const work = async (value, guard) => {
            inside.add(task);
            await pause();
            expect(inside.size === 1 || [...inside].every((it) => !it.writing)).toBe(true);
            expect(value).toBe(writes);
            if (task.writing) guard.value = ++writes;
            inside.delete(task);
            if (task.fails) explode();
          };
          await lock[task.writing ? "withWrite" : "withRead"](work, controllers[task.group]).catch(
            (error) => {
              expect(error).toBe(boom);
            },
          );
        });
        const aborts = controllers.map((controller) => pause().then(() => controller.abort(boom)));
        await scheduler.waitFor(Promise.all([...runs, ...aborts]));
        expect(lock.tryWrite().value).toBe(writes);
      }),
      { numRuns: 500 },
    );
  });

  test("an abort just after the grant leaves the guard with its caller", async () => {
    const lock = new RwLock(1);
    const first = await lock.write();
    const controller = new AbortController();
    const second = lock.write(controller);
    first.release();
    controller.abort();
    (await second).release();
    expect(lock.tryWrite()).toBeDefined();
  });

  test("a grant in the middle of an abort passes over the aborted waiter", async () => {
    const lock = new RwLock(1);
    const first = await lock.write();
    const controller = new AbortController();
    controller.signal.addEventListener("abort", () => first.release());
    const [aborted, next] = [lock.write(controller), lock.write()];
    controller.abort(boom);
    await expect(aborted).rejects.toBe(boom);
    expect([(await next).value, lock.waiting]).toEqual([1, 0]);
  });

  test("a stream of readers does not starve a writer", async () => {
    const lock = new RwLock("old");
    const reader = await lock.read();
    lock.withWrite((_, guard) => Object.assign(guard, { value: "new" }));
    const later = Array.from({ length: 5 }, () => lock.withRead(String));
    reader.release();
    expect(await Promise.all(later)).toEqual(Array(5).fill("new"));
  });

  test("an aborted signal or bad options take nothing", async () => {
    const lock = new RwLock(1);
    await expect(lock.read({ signal: AbortSignal.abort(boom) })).rejects.toBe(boom);
    for (const options of [() => {}, { signal: new AbortController() }, 100]) {
      await expect(lock.write(options)).rejects.toThrow(withCode("ERR_INVALID_ARGUMENT"));
    }
    await expect(lock.withWrite()).rejects.toThrow(withCode("ERR_INVALID_ARGUMENT"));
    expect(lock.tryWrite()).toBeDefined();
  });

  test.each(["served", "aborted"])(
    "50,000 waiters use one listener, removed once they are %s",
    async (end) => {
      const lock = new RwLock();
      const first = await lock.write();
      const controller = new AbortController();
      const turns = Array.from({ length: 50_000 }, () =>
        lock.withWrite(() => "served", controller).catch(String),
      );
      expect(getEventListeners(controller.signal, "abort")).toHaveLength(1);
      if (end === "aborted") controller.abort("aborted");
      first.release();
      expect(new Set(await Promise.all(turns))).toEqual(new Set([end]));
      expect(getEventListeners(controller.signal, "abort")).toEqual([]);
    },
  );

  test("a waiter that aborts is let go while the lock is still held", async () => {
    const lock = new RwLock();
    await lock.write();
    lock.write();
    let controller = new AbortController();
    const watched = new WeakRef(controller.signal);
    lock.write(controller).catch(() => {});
    controller.abort("gave up");
    controller = undefined;
    await collectGarbage();
    expect([watched.deref(), lock.waiting]).toEqual([undefined, 1]);
  });
});
