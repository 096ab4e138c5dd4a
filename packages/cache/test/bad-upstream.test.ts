import { execFileSync } from "node:child_process";
import { setImmediate as settle } from "node:timers/promises";
import { afterEach, describe, expect, test, vi } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { manualLoader, observed, range } from "./setup.js";

const setUp = (options) => ({ ...observed(options), ...manualLoader() });
const failure = new Error("the source is down");
const outcome = (promise) => promise.catch((error) => error);

afterEach(() => vi.useRealTimers());

describe("loadTimeout", () => {
  test("ends a load that callers keep joining, and ignores its late value", async () => {
    vi.useFakeTimers();
    const { cache, load, calls, errors } = setUp({ loadTimeout: 100 });
    const first = outcome(cache.fetch("a", load));
    vi.advanceTimersByTime(60);
    const second = outcome(cache.fetchAll(["a"], load));
    vi.advanceTimersByTime(40);
    const timeout = withCode("ERR_TIMEOUT", '"a"');
    expect([await first, await second, calls[0].signal.reason]).toEqual([timeout, timeout, timeout]);
    calls[0].resolve("late");
    expect([await cache.fetch("a", () => "new"), cache.get("a")]).toEqual(["new", "new"]);
    expect([cache.stats().loadFailures, errors, vi.getTimerCount()]).toEqual([1, [], 0]);
  });

  test("counts as a failed reload", async () => {
    vi.useFakeTimers();
    const stale = { refreshAfter: 10, staleWhileRevalidate: 0, staleOnError: true };
    const { cache, clock, load, calls, errors } = setUp({ ...stale, loadTimeout: 100, retryAfter: 5 });
    cache.set("a", "old");
    clock.now = 10;
    const waiting = cache.fetch("a", load);
    vi.advanceTimersByTime(100);
    expect([await waiting, await cache.fetch("a", load), calls.length]).toEqual(["old", "old", 1]);
    expect(errors).toEqual([withCode("ERR_TIMEOUT")]);
  });

  test("may be given for one call: it ends that call's load, or only its wait for another's", async () => {
    vi.useFakeTimers();
    const { cache, load, calls } = setUp({ loadTimeout: 50 });
    const own = outcome(cache.fetch("a", load, { loadTimeout: 10 }));
    const patient = cache.fetch("b", load, { loadTimeout: Infinity });
    const joiner = outcome(cache.fetchAll(["b"], load, { loadTimeout: 10 }));
    vi.advanceTimersByTime(10);
    expect([await own, await joiner]).toEqual(["a", "b"].map((key) => withCode("ERR_TIMEOUT", key)));
    vi.advanceTimersByTime(1000);
    calls[1].resolve("slow");
    expect([await patient, calls.map(({ signal }) => signal.aborted)]).toEqual(["slow", [true, false]]);
    await expect(cache.fetch("c", load, { loadTimeout: 0 })).rejects.toThrow(withCode("ERR_INVALID_OPTION"));
  });

  test("keeps the process alive for a caller, and not for a background reload", () => {
    const program = `const { Cache } = require("@holdfast/cache");
      const hang = () => new Promise(() => {});
      new Cache({ loadTimeout: 1e9 }).set(1, 1, { refreshAfter: 0 }).fetch(1, hang);
      new Cache({ loadTimeout: 1 }).fetch(1, hang).catch((error) => console.log(error.code));`;
    expect(execFileSync(process.execPath, ["-e", program], { encoding: "utf8" })).toBe("ERR_TIMEOUT\n");
  });
});

test.each(["fetch", "fetchAll"])("%s does not join a reload that has outlasted its value", async (method) => {
  const { cache, clock, load, calls, errors } = setUp({ refreshAfter: 10, ttl: 100 });
  cache.set("a", "old");
  clock.now = 10;
  await cache.fetch("a", load);
  clock.now = 101;
  await (method === "fetch" ? cache.fetch("a", () => "new") : cache.fetchAll(["a"], () => [["a", "new"]]));
  calls[0].resolve("late");
  await settle();
  expect([cache.get("a"), calls[0].signal.aborted, errors]).toEqual(["new", true, []]);
});

describe("retryAfter", () => {
  test("allows one reload in each period, and none is paused by default", async () => {
    for (const [retryAfter, expected] of [
      [25, 4],
      [undefined, 100],
    ]) {
      const { cache, clock, errors } = setUp({ refreshAfter: 10, retryAfter });
      cache.set("a", "old");
      for (const turn of range(100)) {
        clock.now = 10 + turn;
        expect(await cache.fetch("a", () => Promise.reject(failure))).toBe("old");
        await settle();
      }
      expect([cache.stats().loads, errors.length]).toEqual([expected, expected]);
    }
  });

  test("gives the last error to a caller who must not have the stale value", async () => {
    const { cache, clock, load, calls } = setUp({
      refreshAfter: 10,
      staleWhileRevalidate: 0,
      retryAfter: 50,
    });
    cache.set("a", "old");
    clock.now = 10;
    await outcome(cache.fetch("a", () => Promise.reject(failure)));
    expect(await outcome(cache.fetch("a", load))).toBe(failure);
    expect([await outcome(cache.fetchAll(["b", "a"], load)), calls]).toEqual([failure, []]);
    expect(await cache.fetch("b", () => "own")).toBe("own");
  });

  test("holds back neither a missing key, another key, a new value nor refresh", async () => {
    const { cache } = setUp({ refreshAfter: 10, retryAfter: 50 });
    const fail = () => Promise.reject(failure);
    const stale = { refreshAfter: 0 };
    await outcome(cache.fetch("missing", fail));
    await cache.set("a", 1, stale).fetch("a", fail);
    await settle();
    await outcome(cache.refresh("a", fail));
    await outcome(cache.fetch("missing", fail));
    await cache.set("b", 1, stale).fetch("b", fail);
    await cache.set("a", 2, stale).fetch("a", fail);
    expect(cache.stats().loads).toBe(6);
  });
});

describe("retryMissingAfter", () => {
  test("makes one call for 100 fetches in turn, until it is over or the key is written", async () => {
    const { cache, clock } = setUp({ retryMissingAfter: 50 });
    const fail = vi.fn(() => Promise.reject(failure));
    for (const _ of range(100)) expect(await outcome(cache.fetch("a", fail))).toBe(failure);
    expect([await outcome(cache.fetchAll(["b", "a"], fail)), fail.mock.calls.length]).toEqual([failure, 1]);
    clock.now = 50;
    await outcome(cache.fetch("a", fail));
    expect([fail.mock.calls.length, await cache.refresh("a", () => 1, { ttl: 0 })]).toEqual([2, 1]);
    await outcome(cache.fetch("a", fail));
    cache.delete("a");
    expect([await cache.fetch("a", () => 2), await cache.fetch("b", () => 3)]).toEqual([2, 3]);
  });

  test("remembers a bounded number of keys, the newest among them", async () => {
    const { cache } = setUp({ retryMissingAfter: 50 });
    await outcome(cache.fetchAll(range(100_002), () => Promise.reject(failure)));
    expect([await cache.fetch(0, () => 1), await outcome(cache.fetch(100_001, () => 1))]).toEqual([
      1,
      failure,
    ]);
  });
});

describe("ttl as a function", () => {
  test("on the cache serves every kind of write, after the call's own", async () => {
    const { cache } = setUp({ max: 6, ttl: (value, key) => (key === "endless" ? undefined : value) });
    cache
      .set("set", 1)
      .set("own", 1, { ttl: 2 })
      .set("endless", 1)
      .getOrInsertComputed("computed", () => 3);
    await cache.fetch("fetched", () => 4, { ttl: () => undefined });
    await cache.fetchAll(["batch"], () => [["batch", 5]]);
    expect([...cache.keys()].map((key) => cache.expiresIn(key))).toEqual([5, 4, 3, Infinity, 2, 1]);
    expect(cache.set("when full", 6).expiresIn("when full")).toBe(6);
    expect(() => cache.set("own", "soon")).toThrow(withCode("ERR_INVALID_OPTION", "ttl"));
    expect(cache.peek("own")).toBe(1);
  });

  test("may have run out: the value is returned and not stored, and the old one goes", async () => {
    const { cache } = setUp({ ttl: (value) => value });
    const results = [
      await cache.fetch("a", () => -5),
      await cache.fetch("b", () => 9, { ttl: () => -5 }),
      await cache.set("c", 9).refresh("c", () => -5),
    ];
    expect([results, cache.set("d", -5).size]).toEqual([[-5, 9, -5], 0]);
  });
});

describe("refresh", () => {
  test("leaves the old value until the new one has come, and on failure", async () => {
    const { cache, load, calls, errors } = setUp();
    const failing = cache.set("a", "old").refresh("a", load);
    expect([cache.peek("a"), await cache.fetch("a", load), calls.length]).toEqual(["old", "old", 1]);
    calls[0].reject(failure);
    expect([await outcome(failing), cache.peek("a"), errors]).toEqual([failure, "old", []]);
    expect([await cache.refresh("a", () => "new", { ttl: 7 }), cache.expiresIn("a")]).toEqual(["new", 7]);
  });

  test("wins over an earlier load, is joined by later callers, and loses to a write", async () => {
    const { cache, load, calls } = setUp();
    const all = [cache.fetch("a", load), cache.refresh("a", load), cache.fetch("a", load)];
    calls[1].resolve("new");
    calls[0].resolve("old");
    expect([await Promise.all(all), cache.get("a")]).toEqual([["old", "new", "new"], "new"]);
    const late = cache.refresh("a", load);
    cache.set("a", "mine");
    calls[2].resolve("late");
    expect([await late, cache.get("a")]).toEqual(["late", "mine"]);
  });
});

test("refreshAfter may be given for one entry", async () => {
  const { cache, clock } = setUp({ refreshAfter: 100 });
  cache
    .set("soon", "old", { refreshAfter: 5 })
    .set("never", "old", { refreshAfter: Infinity })
    .set("usual", "old");
  await cache.fetch("loaded", () => "old", { refreshAfter: (value) => value.length });
  const reloaded = async (time) => {
    clock.now = time;
    const loader = vi.fn((keys) => keys.map((key) => [key, "new"]));
    await cache.fetchAll(["soon", "never", "usual", "loaded"], loader);
    await settle();
    return loader.mock.calls[0][0];
  };
  expect([await reloaded(3), await reloaded(5), await reloaded(100)]).toEqual([
    ["loaded"],
    ["soon"],
    ["usual"],
  ]);
});

describe("deleteWhere", () => {
  test("deletes and counts the matches, and none if the predicate throws", () => {
    const { cache, left } = setUp();
    for (const key of range(5)) cache.set(key, key * 10);
    expect(() => cache.deleteWhere((key) => key > 1 || JSON.parse("{"))).toThrow(SyntaxError);
    expect(cache.deleteWhere((key, value) => key === 0 || value === 30)).toBe(2);
    expect(left).toEqual([
      [3, 30, "deleted"],
      [0, 0, "deleted"],
    ]);
  });

  test("spares a value that the predicate has written since", () => {
    const { cache } = setUp();
    cache.set("a", "old").set("b", "old");
    expect(cache.deleteWhere((key) => key === "b" || cache.set("b", "new"))).toBe(1);
    expect([...cache]).toEqual([["b", "new"]]);
  });

  test.each([
    ["key", (key) => key === "a"],
    ["value", (_, value) => value.owner === "a"],
    ["value with a default", (_, value = {}) => value.owner === "a"],
    ["value with a default that would match", (_, value = {}) => value.owner !== "b"],
    ["rest parameter", (_, ...rest) => rest[0].owner === "a"],
    ["value, in a bound function", ((_, value = {}) => value.owner === "a").bind(null)],
  ])("keeps out a load that matches by its %s, and no other", async (_, predicate) => {
    const { cache, load, calls } = setUp();
    const waiting = Promise.all(["a", "b"].map((key) => cache.fetch(key, load)));
    expect(cache.deleteWhere(predicate)).toBe(0);
    for (const { key, resolve } of calls) resolve({ owner: key });
    expect([await waiting, [...cache.keys()]]).toEqual([[{ owner: "a" }, { owner: "b" }], ["b"]]);
  });

  test("a later caller does not get what an earlier load has read", async () => {
    const { cache, load, calls } = setUp();
    cache.fetch("a", load);
    cache.deleteWhere((_, value) => value === "old");
    const later = cache.fetch("a", () => "new");
    calls[0].resolve("old");
    expect([await later, cache.get("a")]).toEqual(["new", "new"]);
  });

  test("a predicate of the key alone is asked at once, and a load that it spares is still shared", async () => {
    const { cache, load, calls } = setUp();
    const waiting = ["a", "b"].map((key) => cache.fetch(key, load));
    const doomed = new Set(["a"]);
    cache.deleteWhere((key) => doomed.has(key));
    doomed.clear();
    waiting.push(cache.fetch("b", load));
    for (const { key, resolve } of calls) resolve(key);
    expect([await Promise.all(waiting), calls.length, [...cache.keys()]]).toEqual([[..."abb"], 2, ["b"]]);
  });

  test("a predicate that throws on a loaded value is reported, and keeps it out", async () => {
    const { cache, errors } = setUp();
    const waiting = cache.fetch("a", async () => null);
    cache.deleteWhere((_, value) => value.owner === 7);
    expect([await waiting, cache.size, errors]).toEqual([null, 0, [expect.any(TypeError)]]);
  });
});

describe("a late load loses to a write", () => {
  const changes = [
    ["set", (cache) => cache.set("child", "mine"), "mine"],
    ["delete", (cache) => cache.delete("child"), undefined],
    ["clear", (cache) => cache.clear(), undefined],
    ["deleteWhere", (cache) => cache.deleteWhere((_, value) => value === "late"), undefined],
  ];

  test.each(changes)("by %s from onEvict, as another entry expires", async (_, change, kept) => {
    const { cache, clock, load, calls } = setUp({ onEvict: (_, key) => key === "parent" && change(cache) });
    const waiting = cache.set("parent", 1, { ttl: 5 }).fetch("child", load);
    clock.now = 5;
    calls[0].resolve("late");
    expect([await waiting, cache.get("child")]).toEqual(["late", kept]);
  });

  test.each(changes)("by %s from the ttl function", async (_, change, kept) => {
    const { cache } = setUp();
    await cache.fetch("child", () => "late", { ttl: () => void change(cache) });
    expect(cache.get("child")).toBe(kept);
  });
});

test("a bulk load that gives rows, or a value that cannot be weighed, changes nothing", async () => {
  const { cache, clock, errors } = setUp({ refreshAfter: 10, weigh: (value) => value });
  cache.set(1, 1);
  clock.now = 10;
  const rows = async () => [{ id: 1 }, { id: 2 }];
  await expect(cache.fetchAll([1, 2], rows)).rejects.toThrow(
    withCode("ERR_INVALID_ARGUMENT", "[key, value]"),
  );
  const weightless = (keys) => keys.map((key) => [key, key === 3 ? -1 : 5]);
  await expect(cache.fetchAll([1, 2, 3], weightless)).rejects.toThrow(
    withCode("ERR_INVALID_ARGUMENT", "weight"),
  );
  expect([[...cache], errors.length]).toEqual([[[1, 1]], 2]);
});

test("a signal needs neither throwIfAborted nor a reason, and the context can be spread", async () => {
  const { cache, load } = setUp();
  const signal = Object.assign(new EventTarget(), { aborted: false });
  expect(await cache.fetch("a", (_, context) => ({ ...context }).signal.aborted, { signal })).toBe(false);
  const waiting = cache.fetch("b", load, { signal });
  signal.aborted = true;
  signal.dispatchEvent(new Event("abort"));
  await expect(waiting).rejects.toMatchObject({ name: "AbortError" });
});
