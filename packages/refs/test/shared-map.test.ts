import { spawnSync } from "node:child_process";
import { afterEach, describe, expect, test, vi } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { SharedMap } from "../src/index.js";
import { boom, deferred, explode, settle } from "./support.js";

/** A map whose values are "a1", "a2", …, and a log of what happened to them. */
function logged({ opening, closing, ...options } = {}) {
  const log = [];
  let made = 0;
  const map = new SharedMap({
    async create(key, context) {
      const value = `${key}${++made}`;
      log.push(`open ${value}`);
      await opening?.(context);
      return value;
    },
    async dispose(value) {
      await closing?.(value);
      log.push(`closed ${value}`);
    },
    ...options,
  });
  return { map, log };
}

function runProgram(body) {
  const program = `import { SharedMap } from "@holdfast/refs"; ${body}`;
  return spawnSync(process.execPath, ["--input-type=module", "-e", program], {
    encoding: "utf8",
    timeout: 60_000,
  });
}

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

describe("idleMs", () => {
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
  for (const bad of [{ create: undefined }, { dispose: 1 }, { onError: "log" }, ...badIdle]) {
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
