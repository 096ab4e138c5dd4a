import { getEventListeners } from "node:events";
import { setImmediate as settle } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { manualLoader, observed, range } from "./setup.js";

const setUp = (options) => ({ ...observed(options), ...manualLoader() });
const failure = new Error("the source is down");

describe("fetch", () => {
  test("callers share one load, and undefined is a value", async () => {
    const { cache, load, calls } = setUp();
    const waiting = Promise.all(range(3).map(() => cache.fetch("a", load)));
    expect([cache.has("a"), cache.size]).toEqual([false, 0]);
    calls[0].resolve(undefined);
    expect(await waiting).toEqual([undefined, undefined, undefined]);
    await cache.fetch("a", load);
    expect(calls).toHaveLength(1);
  });

  test("loads take no room: with max 1, two at once both resolve", async () => {
    const { cache } = setUp({ max: 1 });
    expect(await Promise.all(["a", "b"].map((key) => cache.fetch(key, async () => key)))).toEqual(["a", "b"]);
  });

  test.each([
    ["delete", (cache) => cache.delete("a"), undefined],
    ["clear", (cache) => cache.clear(), undefined],
    ["set", (cache) => cache.set("a", "mine"), "mine"],
    ["load", (cache) => cache.load({ version: 1, entries: [{ key: "a", value: "mine" }] }), "mine"],
  ])("%s during a load, even from the loader, keeps the late value out", async (_, change, kept) => {
    const { cache, load, calls } = setUp();
    const waiting = cache.fetch("a", load);
    change(cache);
    calls[0].resolve("late");
    expect([await waiting, cache.get("a")]).toEqual(["late", kept]);
    cache.clear();
    await cache.fetch("a", () => [change(cache)]);
    expect(cache.get("a")).toBe(kept);
  });

  test.each(["resolve", "reject"])(
    "a deleted key's old load may %s without harming its new one",
    async (end) => {
      const { cache, load, calls } = setUp();
      cache.fetch("a", load).catch(() => {});
      cache.delete("a");
      const second = cache.fetch("a", load);
      calls[0][end]("old");
      await settle();
      const third = cache.fetch("a", load);
      calls[1].resolve("new");
      expect([await second, await third, cache.get("a"), calls.length]).toEqual(["new", "new", "new", 2]);
    },
  );

  test("a failure rejects every waiter and is not kept", async () => {
    const { cache, load, calls, errors } = setUp();
    const waiting = Promise.allSettled([cache.fetch("a", load), cache.fetch("a", load)]);
    calls[0].reject(failure);
    expect((await waiting).map(({ reason }) => reason)).toEqual([failure, failure]);
    await expect(cache.fetch("a", () => JSON.parse("{"))).rejects.toThrow(SyntaxError);
    expect([await cache.fetch("a", () => 1), errors]).toEqual([1, []]);
  });

  test("the lifetime starts when the load ends, and may depend on the value", async () => {
    const { cache, clock, load, calls } = setUp({ ttl: 1000 });
    const waiting = cache.fetch("a", load);
    clock.now = 5000;
    calls[0].resolve(1);
    await waiting;
    await cache.fetch("b", () => 7, { ttl: (value) => value * 2 });
    await cache.fetch("c", () => 7, { idle: 3 });
    expect(await cache.fetch("d", () => 7, { ttl: 0 })).toBe(7);
    expect([..."abcd"].map((key) => cache.expiresIn(key))).toEqual([1000, 14, 3, undefined]);
  });

  test("a value that cannot be weighed rejects; an onEvict error is only reported", async () => {
    const onEvict = () => {
      throw failure;
    };
    const { cache, errors } = setUp({ max: 1, weigh: (value) => value, onEvict });
    await expect(cache.fetch("a", () => -1)).rejects.toThrow(withCode("ERR_INVALID_ARGUMENT", "weight"));
    expect([await cache.fetch("a", () => 1), await cache.fetch("b", () => 2), errors]).toEqual([
      1,
      2,
      [failure],
    ]);
  });

  test("bad arguments reject before anything is loaded", async () => {
    const { cache, load, calls } = setUp();
    await expect(cache.fetch("a")).rejects.toThrow(withCode("ERR_INVALID_ARGUMENT", "loader"));
    await expect(cache.fetch("a", load, { ttl: -1 })).rejects.toThrow(withCode("ERR_INVALID_OPTION", "ttl"));
    await expect(cache.fetchAll("ab", load)).rejects.toThrow(withCode("ERR_INVALID_ARGUMENT", "keys"));
    expect(calls).toEqual([]);
  });
});

describe("aborting", () => {
  test("affects only the caller that aborts, and leaves no listener", async () => {
    const { cache, load, calls } = setUp();
    const [first, second] = [new AbortController(), new AbortController()];
    const [aborted, patient] = [first, second].map(({ signal }) => cache.fetch("a", load, { signal }));
    first.abort(failure);
    await expect(aborted).rejects.toBe(failure);
    calls[0].resolve(1);
    expect([await patient, getEventListeners(second.signal, "abort")]).toEqual([1, []]);
    second.abort();
    expect(calls[0].signal.aborted).toBe(false);
  });

  test("by the last caller aborts the load, and the next call starts afresh", async () => {
    const { cache, load, calls, errors } = setUp();
    const controller = new AbortController();
    const waiting = Promise.allSettled(range(2).map(() => cache.fetch("a", load, controller)));
    controller.abort(failure);
    expect(calls[0].signal.reason).toBe(failure);
    expect(await cache.fetch("a", () => "new")).toBe("new");
    calls[0].reject(failure);
    await waiting;
    await settle();
    expect([cache.get("a"), cache.stats().loadFailures, errors]).toEqual(["new", 0, []]);
  });

  test("beforehand rejects, even on a hit; from inside the loader, too", async () => {
    const { cache, load, calls } = setUp();
    const signal = AbortSignal.abort(failure);
    for (const key of ["hit", "miss"]) {
      await expect(cache.set("hit", 1).fetch(key, load, { signal })).rejects.toBe(failure);
    }
    const controller = new AbortController();
    await expect(cache.fetch("b", () => controller.abort(failure), controller)).rejects.toBe(failure);
    expect([calls, cache.has("b")]).toEqual([[], false]);
  });
});

describe("refreshAfter", () => {
  test("serves the stale value during one reload, which replaces it once", async () => {
    const { cache, clock, left, load, calls } = setUp({ refreshAfter: 10, ttl: 100 });
    cache.set("a", "old");
    clock.now = 9;
    expect([await cache.fetch("a", load), calls.length]).toEqual(["old", 0]);
    clock.now = 10;
    expect([await cache.fetch("a", load), await cache.fetch("a", load), calls.length]).toEqual([
      "old",
      "old",
      1,
    ]);
    calls[0].resolve("new");
    await settle();
    expect([cache.get("a"), cache.expiresIn("a"), left]).toEqual(["new", 100, [["a", "old", "replaced"]]]);
  });

  test("a failed reload is reported and keeps the value; an expired one is waited for", async () => {
    const { cache, clock, errors, load, calls } = setUp({ refreshAfter: 10, ttl: 100 });
    cache.set("a", "old");
    clock.now = 10;
    await cache.fetch("a", () => Promise.reject(failure));
    await settle();
    expect([await cache.fetch("a", load), errors]).toEqual(["old", [failure]]);
    clock.now = 100;
    const waiting = cache.fetch("a", load);
    calls[0].resolve("new");
    expect([await waiting, calls.length]).toEqual(["new", 1]);
  });

  test.each([true, false])(
    "past staleWhileRevalidate callers wait; staleOnError: %s",
    async (staleOnError) => {
      const { cache, clock, errors } = setUp({
        refreshAfter: 10,
        staleWhileRevalidate: 5,
        ttl: 100,
        staleOnError,
      });
      const outcome = (loader) => cache.fetch("a", loader).catch((error) => error);
      cache.set("a", "old");
      clock.now = 15;
      expect(await outcome(() => Promise.reject(failure))).toBe(staleOnError ? "old" : failure);
      expect([await outcome(() => "new"), errors]).toEqual(["new", [failure]]);
      clock.now = 30;
      const failAfterExpiry = async () => {
        clock.now = 115;
        throw failure;
      };
      expect(await outcome(failAfterExpiry)).toBe(failure);
    },
  );

  test("a reload survives the cache's move to smaller storage", async () => {
    const { cache, clock, load, calls } = setUp({ refreshAfter: 10 });
    for (const key of range(3000)) cache.set(key, "old");
    clock.now = 10;
    await cache.fetch(0, load);
    for (const key of range(3000).slice(2)) cache.delete(key);
    calls[0].resolve("new");
    await cache.fetch(1, () => "still stale");
    await settle();
    expect([cache.get(0), cache.get(1)]).toEqual(["new", "still stale"]);
  });
});

describe("fetchAll", () => {
  test("loads in one call what is neither held nor loading, and keeps the order asked for", async () => {
    const { cache, load, calls } = setUp();
    const single = cache.set("held", 1).fetch("loading", load);
    const all = cache.fetchAll(["new", "loading", "unknown", "held", "new"].values(), load);
    const joined = cache.fetch("new", load);
    expect(calls.map(({ key }) => key)).toEqual(["loading", ["new", "unknown"]]);
    calls[1].key.length = 0;
    calls[1].resolve(Object.entries({ new: 3, unasked: 4 }));
    calls[0].resolve(2);
    expect([...(await all)]).toEqual(Object.entries({ new: 3, loading: 2, held: 1 }));
    expect([await single, await joined, cache.size]).toEqual([2, 3, 3]);
  });

  test("makes no call when nothing is missing, and returns more than the cache can hold", async () => {
    const { cache } = setUp({ max: 2 });
    const loader = vi.fn((keys) => keys.map((key) => [key, key]));
    expect((await cache.fetchAll(range(1000), loader)).size).toBe(1000);
    expect((await cache.fetchAll(cache.keys(), loader)).size).toBe(2);
    expect([(await cache.fetchAll([], loader)).size, loader.mock.calls.length]).toEqual([0, 1]);
  });

  test("a fetch whose key the bulk load leaves out uses its own loader", async () => {
    const { cache } = setUp();
    const results = await Promise.all([cache.fetchAll(["a"], async () => []), cache.fetch("a", () => 1)]);
    expect(results).toEqual([new Map(), 1]);
  });

  test("stores all but the keys changed meanwhile, and deletes a stale key that is left out", async () => {
    const { cache, clock, load, calls } = setUp({ refreshAfter: 10 });
    cache.set("stale", 0);
    clock.now = 10;
    const all = cache.fetchAll(["a", "b", "stale"], load);
    cache.delete("a");
    calls[0].resolve(Object.entries({ a: 1, b: 2 }));
    expect([[...(await all).values()], [...cache]]).toEqual([[1, 2, 0], [["b", 2]]]);
  });

  test("goes on after an abort while another caller wants one of its keys", async () => {
    const { cache, load, calls } = setUp();
    const [bulk, single] = [new AbortController(), new AbortController()];
    const waiting = Promise.allSettled([
      cache.fetchAll(["a", "b"], load, bulk),
      cache.fetch("b", load, single),
    ]);
    bulk.abort();
    expect(calls[0].signal.aborted).toBe(false);
    single.abort();
    expect(calls[0].signal.aborted).toBe(true);
    await waiting;
  });

  test("rejects a result that is not pairs, and stores none of it", async () => {
    const { cache } = setUp();
    for (const result of [undefined, { a: 1 }]) {
      await expect(cache.fetchAll(["a"], () => result)).rejects.toThrow(
        withCode("ERR_INVALID_ARGUMENT", "result"),
      );
    }
    await expect(cache.fetchAll(["a", "b"], () => [["a", 1], 2])).rejects.toThrow(TypeError);
    expect(cache.size).toBe(0);
  });
});
