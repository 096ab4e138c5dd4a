import { AsyncLocalStorage } from "node:async_hooks";
import { execFileSync } from "node:child_process";
import { afterEach, expect, test, vi } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { Cache } from "../src/cache.js";
import { observed, POLICIES, range } from "./setup.js";

afterEach(() => vi.useRealTimers());

test("ttl runs from the write and idle from the last use; the earlier one wins", () => {
  const { cache, clock } = observed({ ttl: 100, idle: 40 });
  cache.set("read", 1).set("peeked", 2).set("pinned", 3, { ttl: Infinity, idle: Infinity });
  for (clock.now = 30; clock.now < 100; clock.now += 30) {
    expect([cache.get("read"), cache.peek("peeked")]).toEqual([1, clock.now < 40 ? 2 : undefined]);
  }
  clock.now = 99;
  expect(["read", "pinned", "peeked"].map((key) => cache.expiresIn(key))).toEqual([1, Infinity, undefined]);
  clock.now = 100;
  expect([...cache.keys()]).toEqual(["pinned"]);
});

test.each(POLICIES)("%s: an expired entry goes before a live one", (policy) => {
  const { cache, clock, left } = observed({ max: 3, policy });
  cache.set("a", 1).set("b", 2).set("short", 3, { ttl: 5 });
  clock.now = 5;
  cache.set("c", 4);
  expect(left).toEqual([["short", 3, "expired"]]);
});

test.each(POLICIES)(
  "%s: thousands of lifetimes end in order, also across a move to smaller storage",
  (policy) => {
    const { cache, clock, left } = observed({ policy, weigh: () => 1 });
    for (const key of range(5000)) cache.set(key, key, { ttl: 1 + ((key * 7919) % 5000) });
    for (clock.now = 0; clock.now <= 5000; clock.now += 50) expect(cache.weight).toBe(5000 - clock.now);
    expect(left.map(([key]) => (key * 7919) % 5000)).toEqual(range(5000));
  },
);

test("entries are reclaimed with no call at all, and the timer then stops", () => {
  vi.useFakeTimers();
  const { cache, left } = observed({ now: undefined, ttl: 2 ** 32 });
  cache.set("long", 1).set("short", 2, { ttl: 1000 });
  vi.advanceTimersByTime(1000);
  expect(left).toEqual([["short", 2, "expired"]]);
  vi.advanceTimersByTime(2 ** 32);
  expect([left.length, vi.getTimerCount()]).toEqual([2, 0]);
  cache.set("again", 3).clear();
  expect(vi.getTimerCount()).toBe(0);
});

test("the timer does not keep the process alive", () => {
  const program = `globalThis.cache = new (require("@holdfast/cache").Cache)({ ttl: 1e9 }).set(1, 1);
    console.log(process.getActiveResourcesInfo().includes("Timeout"), cache.size)`;
  expect(execFileSync(process.execPath, ["-e", program], { encoding: "utf8" })).toBe("false 1\n");
});

test("a cache with no expiry never reads the clock", () => {
  const now = vi.fn(() => 0);
  const cache = new Cache({ max: 1, now });
  cache.set("a", 1, {}).set("b", 2).get("b");
  expect(now).not.toHaveBeenCalled();
});

test("a clock that is set back revives nothing and loses no deadline", () => {
  const { cache, clock } = observed({ idle: 10 });
  cache.set("gone", 1, { ttl: 1 }).set("kept", 2);
  clock.now = 5;
  expect(cache.size).toBe(1);
  clock.now = -100;
  expect([cache.get("gone"), cache.get("kept"), cache.expiresIn("kept")]).toEqual([undefined, 2, 110]);
});

test("a bad lifetime or clock is an error that changes nothing", () => {
  const { cache, clock } = observed();
  cache.set("a", 1);
  for (const bad of [-1, Number.NaN, "5", null]) {
    expect(() => cache.set("a", 2, { ttl: bad })).toThrow(withCode("ERR_INVALID_OPTION", "ttl"));
    expect(() => cache.getOrInsertComputed("a", () => 2, { idle: bad })).toThrow(
      withCode("ERR_INVALID_OPTION", "idle"),
    );
  }
  clock.now = new Date();
  expect(() => cache.set("a", 2, { ttl: 1 })).toThrow(withCode("ERR_INVALID_ARGUMENT", "now()"));
  expect(cache.get("a")).toBe(1);
});

test("performance.now may be given as it is", () => {
  const cache = new Cache({ ttl: 1e6, now: performance.now }).set("a", 1);
  expect([cache.get("a"), cache.expiresIn("a") <= 1e6]).toEqual([1, true]);
});

test("fake timers that are installed after the cache was made expire its entries", () => {
  const cache = new Cache({ ttl: 1000 });
  vi.useFakeTimers();
  cache.set("a", 1);
  vi.advanceTimersByTime(1000);
  expect(cache.get("a")).toBeUndefined();
});

test("under node:test's mock timers, the documented clock expires entries", () => {
  const program = `const { mock } = require("node:test");
    const { Cache } = require("@holdfast/cache");
    mock.timers.enable();
    const cache = new Cache({ ttl: 1000, now: () => Date.now(), onEvict: (value) => console.log(value) });
    cache.set("a", "expired");
    mock.timers.tick(1000);`;
  expect(execFileSync(process.execPath, ["--no-warnings", "-e", program], { encoding: "utf8" })).toBe(
    "expired\n",
  );
});

test("the timer neither runs in a caller's async context nor keeps it alive", async () => {
  const storage = new AsyncLocalStorage();
  const seen = new Promise((resolve) => {
    const cache = new Cache({ ttl: 1, onEvict: () => resolve([storage.getStore(), cache]) });
    storage.run("request", () => cache.set("a", 1));
    // The timer does not keep the cache alive.
    globalThis.keptCache = cache;
  });
  expect((await seen)[0]).toBeUndefined();
  delete globalThis.keptCache;

  const lasting = new Cache({ ttl: 1e9 });
  const store = storage.run({}, () => lasting.set("a", 1) && new WeakRef(storage.getStore()));
  await collectGarbage();
  expect([store.deref(), lasting.size]).toEqual([undefined, 1]);
});

test("an error from the clock in the timer goes to onError", () => {
  vi.useFakeTimers();
  const { cache, clock, errors } = observed({ ttl: 100 });
  cache.set("a", 1);
  clock.now = Number.NaN;
  vi.advanceTimersByTime(100);
  expect(errors).toEqual([withCode("ERR_INVALID_ARGUMENT", "now()")]);
});
