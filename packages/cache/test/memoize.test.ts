import { setImmediate as settle } from "node:timers/promises";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { collectGarbage, runExample, withCode } from "../../../tooling/config/testing.js";
import { memoize, memoizeUnbounded } from "../src/index.js";
import { keyOfList } from "../src/memo/keys.js";

const boom = new Error("boom");

/** A memoized function whose result is the number of the call that made it. */
function counting(options) {
  let calls = 0;
  return memoize(() => ++calls, options);
}

/** A memoized async function whose calls the test settles. */
function manual(options) {
  const calls = [];
  const load = memoize(() => new Promise((resolve, reject) => calls.push({ resolve, reject })), options);
  return { load, calls };
}

describe("keys", () => {
  test("lists that look alike are distinct", () => {
    const lists = [
      [1, "2"],
      ["1", 2],
      ["1,2"],
      [1, 2],
      [12],
      [[1, 2]],
      [],
      [undefined],
      [undefined, undefined],
    ];
    lists.push(
      [keyOfList([1, 2])],
      [keyOfList([])],
      ['1"a', ""],
      ["", '1"a'],
      [1n, 2],
      [null, 2],
      ["null", 2],
    );
    const f = counting();
    const expected = lists.map((_, index) => index + 1);
    expect([...lists, ...lists].map((list) => f(...list))).toEqual([...expected, ...expected]);
  });

  test.each([{}, { max: 1000 }])(
    "with %o, agrees with a list of calls that is searched item by item",
    (options) => {
      const symbols = [Symbol("a"), Symbol("a"), Symbol.for("a"), Symbol.iterator];
      const others = [
        "__proto__",
        "1",
        -1,
        2 ** 31,
        0,
        -0,
        1,
        1n,
        Number.NaN,
        true,
        null,
        undefined,
        {},
        {},
        [],
        () => {},
        ...symbols,
      ];
      const text = fc.string({ unit: fc.constantFrom(...'\0,"1#@a'), maxLength: 3 });
      const args = fc.array(fc.oneof(fc.constantFrom(...others), text), { maxLength: 3 });
      const steps = fc.array(fc.tuple(fc.constantFrom("call", "call", "delete"), fc.nat()), {
        size: "large",
      });
      fc.assert(
        fc.property(fc.array(args, { minLength: 1, size: "medium" }), steps, (lists, actions) => {
          const f = counting(options);
          const known = [];
          let calls = 0;
          for (const [action, pick] of actions.slice(0, 100)) {
            const list = lists[pick % lists.length];
            const same = (it) =>
              it.list.length === list.length && list.every((item, at) => [item].includes(it.list[at]));
            const index = known.findIndex(same);
            expect(f.has(...list)).toBe(index >= 0);
            if (action === "delete") {
              expect(f.delete(...list)).toBe(index >= 0);
              if (index >= 0) known.splice(index, 1);
            } else {
              if (index < 0) known.push({ list, result: ++calls });
              expect(f(...list)).toBe(known.at(index).result);
            }
          }
          expect(f.size).toBe(known.length);
        }),
      );
    },
  );

  test("a custom key replaces the arguments, may be a list, and sees this", () => {
    const byId = counting({ key: (user) => user.id });
    expect([byId({ id: 1 }), byId({ id: 1 }), byId.delete({ id: 1 }), byId({ id: 1 })]).toEqual([
      1,
      1,
      true,
      2,
    ]);
    const f = counting({
      key(n) {
        return [this, n];
      },
    });
    const [a, b] = [{ f }, { f }];
    expect([a.f(1), b.f(1), a.f(1), f.delete.call(a, 1), a.f(1), b.f(1)]).toEqual([1, 2, 1, true, 3, 2]);
  });
});

describe("sync functions", () => {
  test("this, name and length are passed on, and undefined is a result", () => {
    const seen = [];
    const f = memoize(function note(a, _b) {
      seen.push([this, a]);
    });
    expect([f.call("self", 1), f.call("self", 1), f.name, f.length]).toEqual([
      undefined,
      undefined,
      "note",
      2,
    ]);
    expect(seen).toEqual([["self", 1]]);
    expect(f.stats()).toMatchObject({ hits: 1, misses: 1 });
  });

  test("a throw is not kept", () => {
    const f = memoize(vi.fn(() => 1).mockImplementationOnce(() => JSON.parse("{")));
    expect(f).toThrow(SyntaxError);
    expect([f.size, f()]).toEqual([0, 1]);
  });

  test.each(["adaptive", "lru"])("recursion is right while %s evicts", (policy) => {
    const fibonacci = memoize((n) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)), { max: 3, policy });
    expect([fibonacci(20), fibonacci.size]).toEqual([6765, 3]);
  });

  test("results expire and can be cleared", () => {
    let now = 0;
    const f = counting({ ttl: 10, now: () => now });
    const results = [0, 9, 10].map((time) => {
      now = time;
      return f();
    });
    f.clear();
    expect([...results, f()]).toEqual([1, 1, 2, 3]);
  });
});

describe("async functions", () => {
  test("callers share a promise, whose ttl starts when it resolves", async () => {
    let now = 0;
    const { load, calls } = manual({ ttl: 1000, now: () => now });
    const first = load("a");
    now = 5000;
    expect(load("a")).toBe(first);
    calls[0].resolve("A");
    await first;
    now = 5999;
    expect(load("a")).toBe(first);
    now = 6000;
    expect(load("a")).not.toBe(first);
  });

  test("calls under way are shared beyond max", () => {
    const { load, calls } = manual({ max: 1 });
    for (const key of "abab") load(key);
    expect(calls).toHaveLength(2);
  });

  test("a rejection reaches its callers and is not kept", async () => {
    const { load, calls } = manual();
    const outcomes = Promise.allSettled([load(), load()]);
    calls[0].reject(boom);
    expect((await outcomes).map((it) => it.reason)).toEqual([boom, boom]);
    load();
    expect(calls).toHaveLength(2);
  });

  test.each([
    ["delete", "resolve"],
    ["delete", "reject"],
    ["clear", "resolve"],
    ["clear", "reject"],
  ])("after %s, a late %s does not disturb the next call", async (forget, end) => {
    const { load, calls } = manual();
    const old = load("a").catch(String);
    load[forget]("a");
    const fresh = load("a");
    calls[0][end]("old");
    expect([await old, load.has("a")]).toEqual(["old", false]);
    calls[1].resolve("new");
    await fresh;
    expect([await load("a"), calls.length]).toEqual(["new", 2]);
  });

  test("weigh gets the resolved value", async () => {
    const f = memoize(async (n) => "x".repeat(n), { maxWeight: 5, weigh: (text) => text.length });
    await Promise.all([f(3), f(6)]);
    expect([f.has(3), f.has(6)]).toEqual([true, false]);
  });
});

describe("refreshing", () => {
  afterEach(() => {
    vi.restoreAllMocks();
    vi.useRealTimers();
  });

  function setUp(options, make = manual) {
    const clock = { now: 0 };
    const errors = [];
    const base = { refreshAfter: 10, ttl: 100, now: () => clock.now, onError: (error) => errors.push(error) };
    return { clock, errors, ...make({ ...base, ...options }) };
  }

  async function loaded(options) {
    const made = setUp(options);
    const first = made.load("a");
    made.calls[0].resolve("old");
    await first;
    made.clock.now = 10;
    return made;
  }

  test("a stale result is served during one reload", async () => {
    const { load, calls } = await loaded();
    expect([await load("a"), await load("a"), calls.length]).toEqual(["old", "old", 2]);
    calls[1].resolve("new");
    await settle();
    expect([await load("a"), calls.length]).toEqual(["new", 2]);
  });

  test("a failed reload is reported, and retried after retryAfter", async () => {
    const { load, calls, clock, errors } = await loaded({ retryAfter: 20 });
    load("a");
    calls[1].reject(boom);
    await settle();
    expect([await load("a"), calls.length, errors]).toEqual(["old", 2, [boom]]);
    clock.now = 30;
    expect([await load("a"), calls.length]).toEqual(["old", 3]);
  });

  test.each([true, false])(
    "past staleWhileRevalidate callers wait; staleOnError: %s",
    async (staleOnError) => {
      const { load, calls } = await loaded({ staleWhileRevalidate: 0, staleOnError, retryAfter: 5 });
      const waiting = load("a").catch((error) => error);
      calls[1].reject(boom);
      const outcomes = [await waiting, await load("a").catch((error) => error)];
      expect([outcomes, calls.length]).toEqual([Array(2).fill(staleOnError ? "old" : boom), 2]);
    },
  );

  test("a reload that outlasts the result is not joined, and delete drops both", async () => {
    const { load, calls, clock } = await loaded();
    load("a");
    clock.now = 101;
    const waiting = load("a");
    calls[2].resolve("new");
    calls[1].resolve("late");
    expect([await waiting, await load("a")]).toEqual(["new", "new"]);
    const refreshing = load.refresh("a");
    load.delete("a");
    calls[3].resolve("deleted");
    expect([await refreshing, load.size]).toEqual(["deleted", 0]);
  });

  test("a stale synchronous function is called at once, and its old result outlives a throw", () => {
    const fn = vi.fn(() => fn.mock.calls.length);
    const { f, clock, errors } = setUp({}, (options) => ({ f: memoize(fn, options) }));
    f();
    clock.now = 10;
    expect([f(), f()]).toEqual([2, 2]);
    clock.now = 20;
    fn.mockImplementationOnce(() => JSON.parse("{"));
    expect([f(), errors.length, f()]).toEqual([2, 1, 4]);
  });

  test.each([{}, { max: 5 }])(
    "with %o, refresh keeps the old result until the new one has come",
    async (options) => {
      const f = counting(options);
      expect([f(1), f.refresh(1), f(1), f.size]).toEqual([1, 2, 2, 1]);
      const { load, calls } = manual(options);
      const first = load();
      calls[0].resolve("old");
      await first;
      const failing = load.refresh();
      expect(await load()).toBe("old");
      calls[1].reject(boom);
      await expect(failing).rejects.toBe(boom);
      expect(await load()).toBe("old");
    },
  );

  test.each([{}, { max: 5 }])("with %o, loadTimeout ends a call that hangs", async (options) => {
    vi.useFakeTimers();
    // Only its own timers count: the caches of earlier tests may start theirs at any time.
    const [started, cleared] = [vi.spyOn(globalThis, "setTimeout"), vi.spyOn(globalThis, "clearTimeout")];
    const { load, calls } = manual({ ...options, loadTimeout: 53 });
    const outcome = load("a").catch((error) => error.code);
    await vi.advanceTimersByTimeAsync(53);
    calls[0].resolve("late");
    const second = load("a");
    calls[1].resolve("new");
    expect([await outcome, await second]).toEqual(["ERR_TIMEOUT", "new"]);
    const limits = started.mock.results.filter((_, index) => started.mock.calls[index][1] === 53);
    expect(limits).toHaveLength(2);
    expect(cleared).toHaveBeenCalledWith(limits[1].value);
  });

  test.each([{}, { max: 5 }])("with %o, retryMissingAfter repeats an error as it came", async (options) => {
    let now = 0;
    const settings = { ...options, retryMissingAfter: 10, now: () => now };
    const fail = vi.fn(() => JSON.parse("{"));
    const [sync, later] = [memoize(fail, settings), memoize(async () => fail(), settings)];
    for (const time of [0, 9, 10]) {
      now = time;
      expect(sync).toThrow(SyntaxError);
      await expect(later()).rejects.toThrow(SyntaxError);
    }
    expect(fail).toHaveBeenCalledTimes(4);
  });

  test("ttl may be a function of the resolved value and the arguments", async () => {
    let now = 0;
    const f = memoize(async (life) => ({ life }), {
      ttl: ({ life }, _, bonus) => life + bonus,
      now: () => now,
    });
    await Promise.all([f(10, 0), f(10, 5), f(-5, 0)]);
    expect(f.size).toBe(2);
    now = 10;
    expect([f.has(10, 0), f.has(10, 5)]).toEqual([false, true]);
  });
});

describe("memory", () => {
  test.each([1, 2])("evicted calls with %d arguments keep none of them alive", async (count) => {
    const f = memoize(async () => 0, { max: 10 });
    const watched = await Promise.all(
      Array.from({ length: 200 }, async () => {
        const argument = {};
        await f(...Array(count).fill(argument));
        return new WeakRef(argument);
      }),
    );
    await collectGarbage();
    expect(watched.filter((it) => it.deref()).length).toBeLessThanOrEqual(f.size);
  });

  test("does not grow with the number of argument lists seen", async () => {
    const f = counting({ max: 100 });
    const heapAfter = async (from, to) => {
      for (let n = from; n < to; n++) f(n, `text ${n}`);
      await collectGarbage();
      return process.memoryUsage().heapUsed;
    };
    const before = await heapAfter(0, 10_000);
    expect((await heapAfter(10_000, 210_000)) - before).toBeLessThan(2_000_000);
    expect(f.size).toBe(100);
  });
});

test("memoizeUnbounded shares and keeps results, and takes no option that needs a cache", async () => {
  const fn = vi.fn(async ({ id }) => id);
  const f = memoizeUnbounded(fn, { key: ({ id }) => id });
  expect([...(await Promise.all([f({ id: 1 }), f({ id: 1 })])), await f({ id: 1 })]).toEqual([1, 1, 1]);
  expect([fn.mock.calls.length, f.size, f.delete({ id: 1 }), f.size]).toEqual([1, 1, true, 0]);
  expect(() => memoizeUnbounded(fn, { max: 5 })).toThrow(withCode("ERR_INVALID_OPTION", "max"));
});

test("bad input fails at once", () => {
  expect(() => memoize(1)).toThrow(withCode("ERR_INVALID_ARGUMENT", "fn"));
  expect(() => memoize(String, String)).toThrow(withCode("ERR_INVALID_ARGUMENT", "options"));
  for (const options of [{ max: 0 }, { key: "id" }, { weigh: 1 }, { maxAge: 5 }, { onEvict() {} }]) {
    expect(() => memoize(String, options)).toThrow(withCode("ERR_INVALID_OPTION", Object.keys(options)[0]));
  }
});

test("the example computes each pair of suffixes once", () => {
  expect(runExample("memoize", ["kitten", "sitting"])).toBe(`distance: 3\npairs computed: ${7 * 8}\n`);
});
