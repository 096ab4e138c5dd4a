import { setImmediate as settle } from "node:timers/promises";
import { afterEach, describe, expect, test, vi } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { batched, memoize, observe } from "../src/index.js";
import { manualLoader, observed, range } from "./setup.js";
import { boom, setUp as setUpTiers } from "./tiered/support.js";

const outcome = (promise) => promise.catch((error) => error);

/** Gives the function that takes the events so far, each as one line. */
function record(cache) {
  const events = [];
  observe(cache, (event) => events.push(event));
  const line = ({ type, action, key, keys, tier, outcome, reason, state }) =>
    [type, action, key, keys?.join("+"), tier, outcome, reason, state]
      .filter((part) => part !== undefined)
      .join(" ");
  return Object.assign(() => events.splice(0).map(line), { events });
}

afterEach(() => vi.useRealTimers());

describe("a Cache", () => {
  test("reports reads and departures as they happen, and nothing for a look", () => {
    const { cache, clock } = observed({ max: 1, policy: "lru", refreshAfter: 5, ttl: 10 });
    const take = record(cache);
    cache.getOrInsertComputed("a", () => 1);
    cache.get("a");
    cache.has("a");
    cache.peek("b");
    clock.now = 5;
    cache.get("a");
    cache.set("b", 1).set("b", 2);
    clock.now = 15;
    cache.get("b");
    expect(take()).toEqual([
      ...["miss a", "hit a local", "stale a local"],
      ...["evict a evicted", "evict b replaced", "evict b expired", "miss b"],
    ]);
  });

  test("reports each caller, and each call of a loader once, with its time and outcome", async () => {
    vi.useFakeTimers();
    const { cache, clock } = observed({ loadTimeout: 100 });
    const { load, calls } = manualLoader();
    const take = record(cache.set("h", 0));
    const controller = new AbortController();
    const waiting = Promise.allSettled([
      cache.fetchAll([..."abh"], load),
      cache.fetch("a", load),
      cache.fetch("fails", load),
      cache.fetch("aborts", load, controller),
      cache.fetch("hangs", load),
    ]);
    expect(take()).toEqual([
      "miss a",
      "miss b",
      "hit h local",
      "miss a",
      "miss fails",
      "miss aborts",
      "miss hangs",
    ]);
    clock.now = 7;
    calls[0].resolve([["a", 1]]);
    calls[1].reject(boom);
    await vi.advanceTimersByTimeAsync(1);
    controller.abort();
    await vi.advanceTimersByTimeAsync(100);
    await waiting;
    expect(take.events.slice(0, 2)).toMatchObject([{ duration: 7, error: undefined }, { error: boom }]);
    expect(take()).toEqual(["load a+b ok", "load fails failed", "load aborts aborted", "load hangs timeout"]);
  });

  test("reports a stale value that is served, also after a failure", async () => {
    const options = { refreshAfter: 10, staleWhileRevalidate: 5, staleOnError: true, retryAfter: 5 };
    const { cache, clock } = observed(options);
    const take = record(cache.set("a", 1));
    for (const time of [10, 20, 21]) {
      clock.now = time;
      await cache.fetch("a", () => Promise.reject(boom));
      await settle();
    }
    expect(take()).toEqual([
      ...["stale a local", "load a failed"],
      ...["miss a", "load a failed", "stale a local"],
      "stale a local",
    ]);
  });

  test("is not harmed by a listener that throws, rejects or uses it", async () => {
    const { cache, errors } = observed({ max: 3 });
    observe(cache, () => JSON.parse("{"));
    observe(cache, () => Promise.reject(boom));
    observe(cache, ({ key }) => {
      cache.get(key);
      cache.clear();
      cache.set("mine", "listener's");
    });
    const take = record(cache);
    const load = batched(cache, (keys) => keys.map((key) => [key, key]));
    for (const key of range(10)) {
      expect([cache.set(key, key).get(key), await cache.fetch(key, () => key), await load(key)]).toEqual([
        key,
        key,
        key,
      ]);
    }
    await settle();
    expect(errors).toHaveLength(2 * take().length);
    expect([...cache]).toEqual([["mine", "listener's"]]);
  });

  test("stops for each listener by itself, and stats stay as they are", () => {
    const { cache } = observed();
    const listener = vi.fn();
    const stops = [observe(cache, listener), observe(cache, listener)];
    for (const stop of [stops[0], ...stops]) {
      stop();
      cache.get("a");
    }
    const take = record(cache);
    stops[1]();
    cache.get("a");
    expect([listener.mock.calls.length, take(), cache.stats().misses]).toEqual([2, ["miss a"], 4]);
    expect(() => observe(new Map(), listener)).toThrow(withCode("ERR_INVALID_ARGUMENT", "cache"));
    expect(() => observe(cache)).toThrow(withCode("ERR_INVALID_ARGUMENT", "listener"));
  });
});

test.each([{}, { max: 5 }])(
  "a function memoized with %o reports its calls, sync or async",
  async (options) => {
    for (const wrap of [(fn) => fn, (fn) => async (text) => fn(text)]) {
      const parse = memoize(
        wrap((text) => JSON.parse(text)),
        options,
      );
      const take = record(parse);
      for (const text of ["1", "1", "{"]) await outcome((async () => parse(text))());
      await parse.refresh("2");
      parse.delete("1");
      expect(take()).toEqual([
        ...["miss 1", "load 1 ok", "hit 1 local", "miss {", "load { failed", "load 2 ok"],
        ...(options.max ? ["evict 1 deleted"] : []),
      ]);
    }
  },
);

describe("a TieredCache", () => {
  test("tells the tiers apart, and reports calls to the store but no load for what that has", async () => {
    const { cache, direct } = setUpTiers({ timeout: 60_000 });
    await Promise.all([direct.set("a", 1), direct.set("b", 1)]);
    const take = record(cache);
    await Promise.all([cache.fetch("a", String), cache.fetch("a", String)]);
    await cache.fetch("a", String);
    await cache.get("b");
    expect(take()).toEqual([
      ...["store read a ok", "hit a store", "hit a store", "hit a local"],
      ...["store read b ok", "hit b store"],
    ]);
    await cache.fetchAll([..."ac"], () => [["c", 1]]);
    await cache.get("d");
    expect(take()).toEqual([
      ...["hit a local", "store read c ok", "miss c", "load c ok", "store write c ok"],
      ...["store read d ok", "miss d"],
    ]);
  });

  test("has reported a load by the time its caller goes on", async () => {
    const { cache } = setUpTiers({ timeout: 60_000 });
    const take = record(cache);
    await batched(cache, () => [])("a");
    expect(take()).toEqual(["store read a ok", "miss a", "load a ok"]);
  });

  test("reports a stale value from the store, and the breaker's changes", async () => {
    vi.useFakeTimers();
    const { cache, adapter } = setUpTiers({ refreshAfter: 10 });
    await cache.set("a", 1);
    cache.clearLocal();
    await vi.advanceTimersByTimeAsync(10);
    const take = record(cache);
    await cache.fetch("a", () => new Promise(() => {}));
    expect(take()).toEqual(["store read a ok", "stale a store"]);

    adapter.intercept = () => Promise.reject(boom);
    for (const _ of range(21)) await cache.has("b");
    adapter.intercept = (_name, apply) => apply();
    await vi.advanceTimersByTimeAsync(500);
    expect([...new Set(take())]).toEqual([
      "store read b failed",
      "breaker open",
      "store read b refused",
      "breaker closed",
    ]);
  });
});
