import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, describe, expect, test, vi } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { SharedMap } from "../src/index.js";
import { logged, runProgram, warm } from "./pool-support.js";
import { boom, deferred, explode, settle } from "./support.js";

afterEach(() => vi.useRealTimers());

describe("acquire", () => {
  test("concurrent callers share one value, which closes with the last release", async () => {
    const { map, log } = logged();
    const [a, b] = await Promise.all([map.acquire("a"), map.acquire("a")]);
    await a.release();
    expect([b.value, b.tryUnwrap(), [...map.keys()]]).toEqual(["a1", undefined, ["a"]]);
    await b.release();
    expect([log, map.size]).toEqual([["open a1", "closed a1"], 0]);
  });

  test("keys are data, and a value may be undefined", async () => {
    const dispose = vi.fn();
    const map = new SharedMap({ create: () => undefined, dispose });
    const keys = ["__proto__", "", Number.NaN, 0, 1, "1", undefined];
    const held = await Promise.all([...keys, Number.NaN, -0].map((key) => map.acquire(key)));
    expect([...map.keys()]).toEqual(keys);
    for (const holder of held) holder.release();
    expect(dispose).toHaveBeenCalledTimes(keys.length);
  });

  test.each([explode, async () => explode()])(
    "a failed create rejects its waiters, and is retried",
    async (fail) => {
      const map = new SharedMap({ create: vi.fn(() => 1).mockImplementationOnce(fail) });
      const outcomes = await Promise.allSettled([map.acquire("a"), map.acquire("a")]);
      expect([outcomes.map((it) => it.reason), map.has("a")]).toEqual([[boom, boom], false]);
      expect((await map.acquire("a")).value).toBe(1);
    },
  );

  test("waits for the old value to close", async () => {
    const gate = deferred();
    const { map, log } = logged({ closing: () => gate.promise });
    (await map.acquire("a")).release();
    const next = map.acquire("a");
    await settle();
    gate.resolve();
    await next;
    expect(log).toEqual(["open a1", "closed a1", "open a2"]);
  });

  test("from inside a disposer gets a new value, after that disposer", async () => {
    let again;
    const { map, log } = logged({
      closing() {
        again = map.acquire("a");
      },
    });
    await (await map.acquire("a")).release();
    await again;
    expect(log).toEqual(["open a1", "closed a1", "open a2"]);
  });

  test("an abort ends only that caller's wait, and a value no one waits for is disposed", async () => {
    const gate = deferred();
    const { map, log } = logged({ opening: () => gate.promise });
    const controller = new AbortController();
    const aborted = Promise.allSettled([map.acquire("a", controller), map.acquire("b", controller)]);
    const patient = map.acquire("a");
    controller.abort(boom);
    expect((await aborted).map((it) => it.reason)).toEqual([boom, boom]);
    await expect(map.acquire("c", controller)).rejects.toBe(boom);
    gate.resolve();
    await settle();
    expect([(await patient).value, log]).toEqual(["a1", ["open a1", "open b2", "closed b2"]]);
  });

  test("a create that fails after its callers have aborted goes to onError", async () => {
    const onError = vi.fn();
    const { map } = logged({ opening: () => settle().then(explode), onError });
    const controller = new AbortController();
    map.acquire("a", controller).catch(() => {});
    controller.abort();
    await expect(map.acquire("b")).rejects.toBe(boom);
    expect(onError.mock.calls).toEqual([[boom, "a"]]);
  });
});

describe("tryAcquire", () => {
  test("gives a holder of a held or idle value, and never creates", async () => {
    vi.useFakeTimers();
    const { map, log } = logged({ idleMs: 100 });
    const opening = map.acquire("a");
    expect([map.tryAcquire("a"), map.tryAcquire("b")]).toEqual([undefined, undefined]);
    const first = await opening;
    const second = map.tryAcquire("a");
    expect([second.value, second.count]).toEqual(["a1", 2]);
    first.release();
    second.release();
    const revived = map.tryAcquire("a");
    await vi.advanceTimersByTimeAsync(500);
    expect([revived.value, log]).toEqual(["a1", ["open a1"]]);
    map.close();
    expect(map.tryAcquire("a")).toBeUndefined();
  });
});

describe("use", () => {
  test("holds the value until the callback settles, then waits for the disposer", async () => {
    const { map, log } = logged({ closing: settle });
    const result = await map.use("a", async (value) => {
      await settle();
      return [value, map.has("a")];
    });
    expect([result, log]).toEqual([
      ["a1", true],
      ["open a1", "closed a1"],
    ]);
  });

  test("rejects with the error of the callback, of the disposer, or of both", async () => {
    const { map } = logged({ closing: (value) => value.startsWith("b") && explode() });
    await expect(map.use("a", explode)).rejects.toBe(boom);
    await expect(map.use("b", String)).rejects.toBe(boom);
    await expect(map.use("b", () => Promise.reject("first"))).rejects.toMatchObject({
      code: "ERR_MULTIPLE",
      errors: ["first", boom],
    });
    expect(map.size).toBe(0);
  });

  test("opens nothing for a bad callback or an aborted signal", async () => {
    const { map, log } = logged();
    await expect(map.use("a", 3)).rejects.toThrow(withCode("ERR_INVALID_ARGUMENT"));
    await expect(map.use("a", String, { signal: AbortSignal.abort(boom) })).rejects.toBe(boom);
    expect(log).toEqual([]);
  });
});

describe("iteration", () => {
  test("forEach visits what is held or idle, and not invalidated", async () => {
    const { map } = logged({ idleMs: Infinity });
    await warm(map, "a");
    await map.acquire("b");
    await map.acquire("c");
    map.invalidate("c");
    map.acquire("d");
    const visit = vi.fn();
    map.forEach(visit);
    expect(visit.mock.calls).toEqual([
      ["a1", "a", map],
      ["b2", "b", map],
    ]);
    expect(() => map.forEach(3)).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  });

  test("keys follows changes as a Map does", async () => {
    const { map } = logged({ idleMs: Infinity });
    await warm(map, [-0, "b", "c"]);
    const keys = map.keys();
    expect(keys.next().value).toBe(0);
    map.invalidate("b");
    await warm(map, "db");
    expect([...keys]).toEqual(["c", "d", "b"]);
  });

  test("keys goes on after a loop has left it early, as a Map's does", async () => {
    const { map } = logged({ idleMs: Infinity });
    await warm(map, "abc");
    const keys = map.keys();
    const [first] = keys;
    expect([first, [...keys]]).toEqual(["a", ["b", "c"]]);
  });
});

describe("idleMs", () => {
  test("may differ by key and value", async () => {
    vi.useFakeTimers();
    const times = { a1: 200, b2: 0, c3: 100, d4: Infinity };
    const idleMs = vi.fn((_key, value) => times[value]);
    const { map } = logged({ idleMs });
    await warm(map, "abcd");
    const kept = [];
    for (const ms of [99, 1, 100]) {
      await vi.advanceTimersByTimeAsync(ms);
      kept.push([...map.keys()].join(""));
    }
    expect([kept, idleMs.mock.calls[0]]).toEqual([
      ["acd", "ad", "d"],
      ["a", "a1"],
    ]);
  });

  test("counts from the last release", async () => {
    vi.useFakeTimers();
    const { map, log } = logged({ idleMs: 100 });
    (await map.acquire("a")).release();
    await vi.advanceTimersByTimeAsync(99);
    const again = await map.acquire("a");
    await vi.advanceTimersByTimeAsync(500);
    again.release();
    await vi.advanceTimersByTimeAsync(99);
    expect(log).toEqual(["open a1"]);
    await vi.advanceTimersByTimeAsync(1);
    expect([log, map.size]).toEqual([["open a1", "closed a1"], 0]);
  });

  test.each([100, Infinity])("close and invalidate cut %d short, and leave no timer", async (idleMs) => {
    vi.useFakeTimers();
    const { map, log } = logged({ idleMs });
    for (const key of "ab") (await map.acquire(key)).release();
    await vi.advanceTimersByTimeAsync(50);
    expect([map.invalidate("a"), map.invalidate("a"), map.size]).toEqual([true, false, 1]);
    await map.close();
    expect([log.slice(2), vi.getTimerCount()]).toEqual([["closed a1", "closed b2"], 0]);
  });

  test("does not keep the process alive", () => {
    const body = "(await new SharedMap({ create: String, idleMs: 1e9 }).acquire(1)).release();";
    expect(runProgram(body).status).toBe(0);
  });
});

describe("invalidate", () => {
  test("holders and waiters keep the old value, and new callers do not wait for them", async () => {
    const { map, log } = logged({ idleMs: Infinity });
    const held = await map.acquire("a");
    map.invalidate("a");
    const waiting = map.acquire("a");
    map.invalidate("a");
    const fresh = await map.acquire("a");
    expect([held.value, (await waiting).value, fresh.value]).toEqual(["a1", "a2", "a3"]);
    await held.release();
    expect([log.at(-1), map.has("a")]).toEqual(["closed a1", true]);
  });

  test("twenty holders of one dead value make one replacement", async () => {
    const { map, log } = logged();
    const holders = await Promise.all(Array.from({ length: 20 }, () => map.acquire("a")));
    const replace = (holder) => {
      map.invalidate("a", holder.value);
      holder.release();
      return map.acquire("a");
    };
    // Half find out while the replacement is opening, and half once it is open.
    const early = await Promise.all(holders.slice(0, 10).map(replace));
    const late = await Promise.all(holders.slice(10).map(replace));
    await settle();
    expect(new Set([...early, ...late].map((it) => it.value))).toEqual(new Set(["a2"]));
    expect(log).toEqual(["open a1", "open a2", "closed a1"]);
  });

  test.each([undefined, Number.NaN])("compares a value of %s like any other", async (value) => {
    const map = new SharedMap({ create: () => value });
    const opening = map.acquire("a");
    expect(map.invalidate("a", value)).toBe(false);
    await opening;
    expect([map.invalidate("a", 1), map.invalidate("b", value), map.has("a")]).toEqual([false, false, true]);
    expect([map.invalidate("a", value), map.has("a")]).toEqual([true, false]);
  });

  test("works as the callback of forEach", async () => {
    const { map } = logged();
    await map.acquire("a");
    ["a"].forEach(map.invalidate, map);
    expect(map.size).toBe(0);
  });

  test.each(["abort", "invalidate"])(
    "aborts a hung create that no one can want, with %s first",
    async (first) => {
      const onError = vi.fn();
      const signals = [];
      const opening = ({ signal }) => signals.push(signal) && sleep(1e9, undefined, { signal });
      const { map } = logged({ opening, onError });
      const controllers = [new AbortController(), new AbortController()];
      for (const controller of controllers) map.acquire("a", controller).catch(() => {});
      controllers[0].abort();
      const steps = [() => controllers[1].abort(), () => map.invalidate("a")];
      if (first === "invalidate") steps.reverse();
      steps[0]();
      expect(signals[0].aborted).toBe(false);
      steps[1]();
      expect(signals[0].aborted).toBe(true);
      await settle();
      expect([`${map}`, onError.mock.calls]).toEqual(["SharedMap(0)", []]);
    },
  );

  test("from inside create leaves the value with its caller", async () => {
    const map = new SharedMap({
      create(key, { signal }) {
        return [this.invalidate(key), signal.aborted];
      },
    });
    expect((await map.acquire("a")).value).toEqual([true, false]);
  });
});

describe("close", () => {
  test("rejects waiters at once, aborts create, and disposes its late value", async () => {
    const gate = deferred();
    const signals = [];
    const { map, log } = logged({ opening: ({ signal }) => signals.push(signal) && gate.promise });
    const waiting = map.acquire("a");
    const closing = map.close();
    await expect(waiting).rejects.toThrow(withCode("ERR_CLOSED"));
    await expect(map.acquire("b")).rejects.toThrow(withCode("ERR_CLOSED"));
    expect(signals[0].aborted).toBe(true);
    gate.resolve();
    await closing;
    expect(log).toEqual(["open a1", "closed a1"]);
  });

  test("waits for holders, whose create signal it leaves alone", async () => {
    const opening = vi.fn();
    const { map, log } = logged({ opening });
    const held = await map.acquire("a");
    const closings = [map.close(), map[Symbol.asyncDispose]()].map((it) => it.then(() => log.push("done")));
    await settle();
    expect([held.value, opening.mock.calls[0][0].signal.aborted]).toEqual(["a1", false]);
    held.release();
    await Promise.all(closings);
    expect(log).toEqual(["open a1", "closed a1", "done", "done"]);
  });

  test("with a signal gives up on a stuck holder, names its key, and leaves its value alone", async () => {
    const { map, log } = logged({ idleMs: Infinity });
    await warm(map, ["idle"]);
    const stuck = await map.acquire("stuck");
    const signal = AbortSignal.timeout(1);
    const [patient, hasty] = [map.close(), map.close({ signal })];
    const error = await hasty.catch((it) => it);
    expect(error).toMatchObject({ code: "ERR_STILL_OPEN", name: "TimeoutError", keys: ["stuck"] });
    expect([error.cause === signal.reason, log.at(-1)]).toEqual([true, "closed idle1"]);
    for (const text of [error.message, `${map}`]) expect(text).toContain('"stuck" => (holders: 1)');
    stuck.release();
    await patient;
    expect([log.at(-1), `${map}`]).toEqual(["closed stuck2", "SharedMap(0)"]);
  });

  test("with an aborted signal still closes, and rejects only if something is left", async () => {
    const signal = AbortSignal.abort();
    const { map } = logged({ dispose: () => {}, idleMs: Infinity });
    await warm(map, "a");
    const held = await map.acquire("b");
    await expect(map.close({ signal })).rejects.toMatchObject({ name: "AbortError", keys: ["b"] });
    await expect(map.acquire("a")).rejects.toThrow(withCode("ERR_CLOSED"));
    held.release();
    await expect(map.close({ signal })).resolves.toBeUndefined();
  });

  test("loses no disposer's error when it gives up", async () => {
    const { map } = logged({ dispose: explode, idleMs: Infinity });
    await warm(map, "a");
    const held = await map.acquire("b");
    await expect(map.close({ signal: AbortSignal.abort() })).rejects.toMatchObject({ errors: [boom] });
    expect(() => held.release()).toThrow(boom);
    await expect(map.close()).rejects.toBe(boom);
  });

  test("refuses bad options before it closes, and works as a listener", async () => {
    const { map } = logged();
    await expect(map.close({ singal: 1 })).rejects.toThrow(withCode("ERR_INVALID_OPTION", '"signal"'));
    await expect(map.close({ signal: {} })).rejects.toThrow(withCode("ERR_INVALID_ARGUMENT"));
    await warm(map, "a");
    await map.close("SIGTERM", 15);
    await expect(map.acquire("a")).rejects.toThrow(withCode("ERR_CLOSED"));
  });
});

describe.each([
  ["throws", explode],
  ["rejects", async () => explode()],
])("a disposer that %s", (_, fail) => {
  test("fails the last release, and the entry is gone", async () => {
    const { map } = logged({ dispose: fail });
    const held = await map.acquire("a");
    await expect(async () => held.release()).rejects.toBe(boom);
    expect((await map.acquire("a")).value).toBe("a2");
  });

  test.each([
    ["a", boom],
    ["ac", expect.objectContaining({ code: "ERR_MULTIPLE", errors: [boom, boom] })],
  ])("for %s fails close, after the others have run", async (failing, expected) => {
    const dispose = vi.fn((_value, key) => failing.includes(key) && fail());
    const { map } = logged({ dispose, idleMs: Infinity });
    for (const key of "abc") (await map.acquire(key)).release();
    await expect(map.close()).rejects.toEqual(expected);
    expect(dispose).toHaveBeenCalledTimes(3);
    await map.close();
  });

  test("fails every close that is under way", async () => {
    const { map } = logged({ dispose: fail, idleMs: Infinity });
    await warm(map, "a");
    const outcomes = await Promise.allSettled([map.close(), map.close()]);
    expect(outcomes.map((it) => it.reason)).toEqual([boom, boom]);
  });

  test("goes to onError alone, if there is one", async () => {
    const onError = vi.fn();
    const { map } = logged({ dispose: fail, onError });
    await (await map.acquire("a")).release();
    await map.close();
    expect(onError.mock.calls).toEqual([[boom, "a"]]);
  });
});

test("a disposer's error with no caller and no onError is not swallowed", () => {
  const { status, stderr } = runProgram(`
    const map = new SharedMap({ create: String, idleMs: 1, dispose: async () => JSON.parse("{") });
    (await map.acquire(1)).release();
    setTimeout(() => {}, 30_000);`);
  expect([status, stderr]).toEqual([1, expect.stringContaining("SyntaxError")]);
});

test("bad options fail at construction", () => {
  const badIdle = [-1, Number.NaN, "5", null, 2 ** 31].map((idleMs) => ({ idleMs }));
  const badLimits = [
    ...[0, 1.5, "2", Number.NaN].map((max) => ({ max })),
    ...[-1, "2", Number.NaN].map((maxIdle) => ({ maxIdle })),
    { weigh: 1, maxIdle: 1 },
    { weigh: () => 1 },
  ];
  for (const bad of [{ create: undefined }, { dispose: 1 }, { onError: "log" }, ...badIdle, ...badLimits]) {
    expect(() => new SharedMap({ create: String, ...bad })).toThrow(
      withCode("ERR_INVALID_OPTION", Object.keys(bad)[0]),
    );
  }
  expect(() => new SharedMap()).toThrow(withCode("ERR_INVALID_OPTION", "create"));
});

test("a disposed value and its key are let go", async () => {
  const watched = [];
  const watch = (it) => watched.push(new WeakRef(it)) && it;
  const map = new SharedMap({ create: () => watch({}) });
  const held = await map.acquire(watch({}));
  const weak = held.downgrade();
  held.release();
  await collectGarbage();
  expect(watched.map((it) => it.deref())).toEqual([undefined, undefined]);
  expect([map.size, held.released, weak.upgrade()]).toEqual([0, true, undefined]);
});
