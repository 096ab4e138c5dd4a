import { AsyncLocalStorage } from "node:async_hooks";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { SharedMap } from "../src/index.js";
import { logged, runProgram, warm } from "./pool-support.js";
import { boom, deferred, explode, settle } from "./support.js";

describe("max", () => {
  test("closes the longest idle value, and opens the new one only when that is done", async () => {
    const gate = deferred();
    const { map, log } = logged({ max: 3, idleMs: Infinity, closing: () => gate.promise });
    await warm(map, "abca");
    const waiting = [map.acquire("d"), map.acquire("d")];
    await settle();
    expect([[...map.keys()], map.has("d"), log.length]).toEqual([["a", "c"], false, 3]);
    gate.resolve();
    await Promise.all(waiting);
    expect(log.slice(3)).toEqual(["closed b2", "open d4"]);
  });

  test("counts values that are opening or invalidated", async () => {
    const gate = deferred();
    const { map, log } = logged({ max: 2, opening: () => log.length === 2 && gate.promise });
    const dead = await map.acquire("a");
    map.invalidate("a");
    map.acquire("b");
    const replacement = map.acquire("a");
    await settle();
    expect([log, map.invalidate("a")]).toEqual([["open a1", "open b2"], false]);
    dead.release();
    expect((await replacement).value).toBe("a3");
  });

  test("serves callers in order, and opens nothing for one that aborts", async () => {
    const { map, log } = logged({ max: 1, idleMs: Infinity });
    const first = await map.acquire("a");
    const controller = new AbortController();
    const turns = [..."bcde"].map((key) => map.use(key, String, key === "c" ? controller : {}).catch(String));
    controller.abort("aborted");
    first.release();
    expect(await Promise.all(turns)).toEqual(["b2", "aborted", "d3", "e4"]);
    expect(log.join()).toBe("open a1,closed a1,open b2,closed b2,open d3,closed d3,open e4");
  });

  test("a key whose callers have aborted goes to the back of the queue", async () => {
    const { map } = logged({ max: 1 });
    const first = await map.acquire("a");
    const controller = new AbortController();
    map.acquire("b", controller).catch(() => {});
    const turns = [map.use("c", String)];
    controller.abort();
    turns.push(map.use("b", String));
    first.release();
    expect(await Promise.all(turns)).toEqual(["c2", "b3"]);
  });

  test("a failed create or disposer gives its room back", async () => {
    const create = (key) => (key === "a" ? explode() : key);
    const onError = vi.fn();
    const map = new SharedMap({ max: 1, idleMs: Infinity, create, dispose: explode, onError });
    const turns = [..."abc"].map((key) => map.use(key, String).catch((error) => error));
    expect([await Promise.all(turns), onError.mock.calls]).toEqual([[boom, "b", "c"], [[boom, "b"]]]);
  });

  test("a value that is closed for a waiter gives its disposer's error to its last release", async () => {
    const map = new SharedMap({ max: 1, idleMs: Infinity, create: String, dispose: explode });
    const first = await map.acquire("a");
    const next = map.acquire("b");
    expect(() => first.release()).toThrow(boom);
    expect((await next).value).toBe("b");
  });

  test("a close that gives up does not name the keys that were only queued", async () => {
    const { map } = logged({ max: 1 });
    await map.acquire("a");
    map.acquire("b").catch(() => {});
    await expect(map.close({ signal: AbortSignal.abort() })).rejects.toMatchObject({ keys: ["a"] });
  });

  test("a hung disposer does not keep later callers from idle values", async () => {
    const { map } = logged({
      max: 2,
      idleMs: Infinity,
      closing: (value) => value === "a1" && deferred().promise,
    });
    await warm(map, "ab");
    const controller = new AbortController();
    map.acquire("c", controller).catch(() => {});
    controller.abort();
    expect(await map.use("d", String)).toBe("d3");
  });

  test("a key that waits for its own disposer closes no other value", async () => {
    const { map } = logged({ max: 2, idleMs: Infinity, closing: settle });
    await warm(map, "ab");
    map.invalidate("a");
    await warm(map, "a");
    expect([...map.keys()]).toEqual(["b", "a"]);
  });

  test("close rejects the queue, and opens nothing for it", async () => {
    const { map, log } = logged({ max: 1, dispose: () => {} });
    const first = await map.acquire("a");
    const waiting = Promise.allSettled([map.acquire("b"), map.acquire("c")]);
    first.release();
    await map.close();
    expect([(await waiting).map((it) => it.reason.code), log]).toEqual([
      ["ERR_CLOSED", "ERR_CLOSED"],
      ["open a1"],
    ]);
  });

  test("20,000 keys pass through one place", async () => {
    const map = new SharedMap({ max: 1, create: (key) => key, idleMs: Infinity });
    const keys = Array.from({ length: 20_000 }, (_, key) => key);
    const served = [];
    await Promise.all(keys.map((key) => map.use(key, (value) => served.push(value))));
    expect(served).toEqual(keys);
  });
});

describe("maxIdle", () => {
  test("keeps that many, with no time limit unless one is given", async () => {
    const { map } = logged({ maxIdle: 2 });
    await map.acquire("h");
    await warm(map, "abac");
    expect([...map.keys()]).toEqual(["h", "a", "c"]);
  });

  test("weighs a value each time it becomes idle, and drops one that could never fit without the others", async () => {
    const map = new SharedMap({ create: () => ({ bytes: 4 }), maxIdle: 10, weigh: ({ bytes }) => bytes });
    await warm(map, "ab");
    await map.use("c", (value) => Object.assign(value, { bytes: 11 }));
    expect([...map.keys()]).toEqual(["a", "b"]);
    await map.use("a", (value) => Object.assign(value, { bytes: 7 }));
    expect([...map.keys()]).toEqual(["a"]);
  });

  test("rounding errors do not outlast the values that left them", async () => {
    const map = new SharedMap({ create: (key) => key, maxIdle: 0.3, weigh: (key) => key });
    await warm(map, [0.1, 0.2]);
    map.invalidate(0.2);
    await warm(map, [0.3]);
    expect([...map.keys()]).toEqual([0.3]);
  });

  test("another value's failing disposer is uncaught, and fails no release", () => {
    const { status, stdout, stderr } = runProgram(`
      const map = new SharedMap({ create: String, maxIdle: 1, dispose: () => JSON.parse("{") });
      (await map.acquire(1)).release();
      (await map.acquire(2)).release();
      console.log("released");`);
    expect([status, stdout, stderr]).toEqual([1, "released\n", expect.stringContaining("SyntaxError")]);
  });
});

describe.each(["weigh", "idleMs"])("a %s function", (name) => {
  test.each([
    [explode, boom],
    ...[-1, Number.NaN, "1", undefined].map((bad) => [() => bad, withCode("ERR_INVALID_ARGUMENT", name)]),
  ])("that fails has its value disposed, and is reported (%#)", async (callback, expected) => {
    const dispose = vi.fn();
    const options = { create: String, dispose, maxIdle: 5, [name]: callback };
    const map = new SharedMap(options);
    await expect(warm(map, "a")).rejects.toEqual(expected);
    const onError = vi.fn();
    await warm(new SharedMap({ ...options, onError }), "b");
    expect([map.size, dispose.mock.calls.length, onError.mock.calls]).toEqual([0, 2, [[expected, "b"]]]);
  });

  test.each([
    ["tryAcquire", []],
    ["invalidate", ["closed a1"]],
    ["close", ["closed a1"]],
  ])("may call %s", async (method, closed) => {
    const { map, log } = logged({ maxIdle: 5, [name]: () => map[method]("a") && 1 });
    await warm(map, "a");
    expect(log.slice(1)).toEqual(closed);
    expect(`${map}`).not.toContain("holders: 0");
  });
});

test.each(["release", "invalidate"])("5,000 disposers may each %s the next value", async (way) => {
  const holders = [];
  const disposed = [];
  const map = new SharedMap({
    create: (key) => key,
    idleMs: way === "release" ? 0 : Infinity,
    dispose(key) {
      disposed.push(key);
      drop(key + 1);
    },
  });
  const drop = (key) => (way === "release" ? holders[key]?.release() : map.invalidate(key));
  const keys = Array.from({ length: 5000 }, (_, key) => key);
  if (way === "release") holders.push(...(await Promise.all(keys.map((key) => map.acquire(key)))));
  else await warm(map, keys);
  drop(0);
  expect([disposed, `${map}`]).toEqual([keys, "SharedMap(0)"]);
});

test("create runs in the async context of its first caller, and dispose in that of its cause", async () => {
  const context = new AsyncLocalStorage();
  const seen = [];
  const expired = deferred();
  const map = new SharedMap({
    max: 1,
    idleMs: (key) => (key === "b" ? 1 : Infinity),
    create: (key) => seen.push(`create ${key} in ${context.getStore()}`),
    dispose(_value, key) {
      seen.push(`dispose ${key} in ${context.getStore()}`);
      if (key === "b") expired.resolve();
    },
  });
  const a = await context.run("first", () => map.acquire("a"));
  const b = context.run("queued", () => map.acquire("b"));
  context.run("releaser", () => a.release());
  const held = await b;
  context.run("last", () => held.release());
  await expired.promise;
  expect(seen).toEqual([
    "create a in first",
    "dispose a in releaser",
    "create b in queued",
    "dispose b in last",
  ]);
});

/** The rules of `max` and `maxIdle` over plain lists, for callbacks that finish at once. */
class Model {
  holders = new Map();
  idle = [];
  queue = [];

  constructor(max, maxIdle) {
    Object.assign(this, { max, maxIdle });
  }

  get open() {
    return [...this.holders.keys(), ...this.idle].sort();
  }

  acquire(caller) {
    const { key } = caller;
    if (this.open.includes(key)) return this.grant(caller);
    const group = this.queue.find((it) => it[0].key === key);
    if (group) group.push(caller);
    else this.queue.push([caller]);
  }

  grant(caller) {
    this.idle = this.idle.filter((key) => key !== caller.key);
    this.holders.set(caller.key, (this.holders.get(caller.key) ?? 0) + 1);
    caller.expected = "holding";
  }

  release({ key }) {
    this.holders.set(key, this.holders.get(key) - 1);
    if (this.holders.get(key) > 0) return;
    this.holders.delete(key);
    // A key is its own weight.
    if (key <= this.maxIdle) this.idle.push(key);
  }

  abort(caller) {
    this.queue = this.queue.map((group) => group.filter((it) => it !== caller)).filter((it) => it.length > 0);
    caller.expected = "aborted";
  }

  settle() {
    while (this.queue.length > 0 && this.holders.size < this.max) {
      if (this.open.length === this.max) this.idle.shift();
      for (const caller of this.queue.shift()) this.grant(caller);
    }
    while (this.idle.reduce((sum, key) => sum + key, 0) > this.maxIdle) this.idle.shift();
  }
}

test("opens, keeps and serves exactly what plain lists would", async () => {
  const step = fc.tuple(fc.constantFrom("acquire", "acquire", "release", "release", "abort"), fc.nat(59));
  const steps = fc.array(step, { size: "medium" });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 4 }), fc.nat(10), steps, async (max, maxIdle, steps) => {
      const map = new SharedMap({ create: (key) => key, max, maxIdle, weigh: (key) => key });
      const model = new Model(max, maxIdle);
      const callers = [];
      for (const [action, pick] of steps) {
        const candidates = callers.filter(
          (it) => it.expected === (action === "abort" ? "waiting" : "holding"),
        );
        const chosen = candidates[pick % candidates.length];
        if (action === "acquire") {
          const caller = {
            key: pick % 6,
            controller: new AbortController(),
            expected: "waiting",
            actual: "waiting",
          };
          callers.push(caller);
          model.acquire(caller);
          map.acquire(caller.key, caller.controller).then(
            (holder) => Object.assign(caller, { holder, actual: "holding" }),
            () => Object.assign(caller, { actual: "aborted" }),
          );
        } else if (chosen && action === "release") {
          model.release(chosen);
          chosen.holder.release();
          Object.assign(chosen, { expected: "done", actual: "done" });
        } else if (chosen) {
          model.abort(chosen);
          chosen.controller.abort();
        }
        model.settle();
        await settle();
        expect(callers.map((it) => it.actual)).toEqual(callers.map((it) => it.expected));
        expect([...map.keys()].sort()).toEqual(model.open);
      }
    }),
    { numRuns: 200 },
  );
});

describe("maxWaiting", () => {
  const refusal = withCode("ERR_LIMIT", "maxWaiting");

  test("refuses the caller that would pass it, and takes callers again once there is room", async () => {
    const { map, log } = logged({ max: 1, maxWaiting: 3 });
    const first = await map.acquire("a");
    const controller = new AbortController();
    const turns = [
      map.use("b", String),
      map.use("b", String),
      map.use("c", String, controller).catch(String),
    ];
    expect(map.waiting).toBe(3);
    for (const key of "bd") await expect(map.use(key, String)).rejects.toThrow(refusal);
    expect(await map.use("a", String)).toBe("a1");

    controller.abort("aborted");
    expect(map.waiting).toBe(2);
    turns.push(map.use("e", String));
    first.release();
    expect([await Promise.all(turns), map.waiting]).toEqual([["b2", "b2", "aborted", "e3"], 0]);
    expect(log.join()).not.toContain("open d");
  });

  test("bounds the callers behind a create that hangs", async () => {
    const gate = deferred();
    const { map } = logged({ maxWaiting: 2, opening: () => gate.promise });
    const turns = [..."aaaab"].map((key) => map.use(key, String).catch((error) => error.code));
    expect(map.waiting).toBe(2);
    gate.resolve();
    expect([await Promise.all(turns), map.waiting]).toEqual([["a1", "a1", "a1", "ERR_LIMIT", "b2"], 0]);
  });

  test("of 0 still opens a value in free room, or in place of an idle one", async () => {
    const { map } = logged({ max: 2, maxWaiting: 0, idle: Infinity, closing: settle });
    await warm(map, "ab");
    const turns = [..."cde"].map((key) => map.use(key, String).catch((error) => error.code));
    expect(map.waiting).toBe(0);
    expect(await Promise.all(turns)).toEqual(["c3", "d4", "ERR_LIMIT"]);
  });

  test("counts no one after close", async () => {
    const { map } = logged({ max: 1, opening: settle });
    const turns = [..."aab"].map((key) => map.acquire(key).catch((error) => error.code));
    const [before, closed] = [map.waiting, map.close()];
    expect([before, map.waiting]).toEqual([2, 0]);
    await Promise.all([closed, ...turns]);
  });

  test.each([-1, 1.5, "2", Number.NaN])("cannot be %o", (maxWaiting) => {
    expect(() => logged({ maxWaiting })).toThrow(withCode("ERR_INVALID_OPTION", "maxWaiting"));
  });
});

test.each([
  [{ idle: 60_000 }, ["a", "b"]],
  [{ idle: (key) => (key === "a" ? 60_000 : 0) }, ["a"]],
  [{ idle: 60_000, idleMs: 0 }, []],
])("idle is another name for idleMs: %o", async (options, kept) => {
  await using map = logged(options).map;
  await warm(map, "ab");
  expect([...map.keys()]).toEqual(kept);
});
