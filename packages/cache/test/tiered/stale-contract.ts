// Stale serving, as it holds over both kinds of store.
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { Cache, observe } from "../../src/index.js";
import { INTERNALS } from "../../src/internals.js";
import { manualLoader } from "../setup.js";

const boom = new Error("boom");
const outcome = (promise) => promise.catch((error) => error);
const fail = () => Promise.reject(boom);
const soon = (check) => vi.waitFor(check, { timeout: 60_000, interval: 2 });

/** Resolves when the cache has no load under way that a caller could join. */
export async function untilIdle(cache) {
  while (cache[INTERNALS].engine.claims.size > 0) await new Promise(setImmediate);
}

/** `newStore` gives a function that opens one more cache on an empty store. */
export function testStaleServing(newStore) {
  async function setUp(options = {}) {
    const clock = { now: 0 };
    const errors = [];
    const openOnStore = await newStore();
    const open = (own = {}) =>
      openOnStore({
        ...{ refreshAfter: 10, ttl: 600_000, now: () => clock.now, onError: (error) => errors.push(error) },
        ...options,
        ...own,
      });
    const cache = open();
    await cache.set("a", "old");
    clock.now = 10;
    return { cache, open, clock, errors, ...manualLoader() };
  }

  test("a stale value is served during one reload, by a process that has just started too", async () => {
    const { open, load, calls } = await setUp();
    const started = open();
    expect([await started.fetch("a", load), await started.fetch("a", load)]).toEqual(["old", "old"]);
    await soon(() => expect(calls.length).toBe(1));
    calls[0].resolve("new");
    await untilIdle(started);
    expect(await open().fetch("a", fail)).toBe("new");
  });

  test("callers who have no copy are served the store's stale value while the reload goes on", async () => {
    const { cache, load, calls } = await setUp({ maxWeight: 1, weigh: () => 2 });
    for (let turn = 0; turn < 3; turn++) {
      expect([await cache.fetch("a", load), cache.localSize]).toEqual(["old", 0]);
      await soon(() => expect(calls).toHaveLength(1));
    }
    calls[0].resolve("new");
    await soon(async () => expect(await cache.get("a")).toBe("new"));
    expect(calls).toHaveLength(1);
  });

  test("a value that another process deletes during a failing reload is not fallen back on", async () => {
    const { open, load, calls } = await setUp({ staleWhileRevalidate: 0, staleOnError: true });
    const [cache, other] = [open({ maxWeight: 1, weigh: () => 2 }), open()];
    expect(await cache.fetch("a", fail)).toBe("old");
    const waiting = outcome(cache.fetch("a", load));
    await soon(() => expect(calls).toHaveLength(1));
    await other.delete("a");
    calls[0].reject(boom);
    expect(await waiting).toBe(boom);
  });

  test("refresh leaves the old value until the new one has come, and beats an earlier reload", async () => {
    const { cache, open, load, calls } = await setUp();
    await cache.fetch("a", load);
    await soon(() => expect(calls).toHaveLength(1));
    const refreshing = cache.refresh("a", load);
    await soon(() => expect(calls).toHaveLength(2));
    calls[0].resolve("earlier");
    expect([await cache.fetch("a", load), await open().get("a")]).toEqual(["old", "old"]);
    calls[1].resolve("refreshed");
    expect([await refreshing, await cache.get("a"), await open().get("a")]).toEqual(
      Array(3).fill("refreshed"),
    );
  });

  test("refresh comes after a set that was not awaited, and before a later one", async () => {
    const { cache, open } = await setUp();
    await Promise.all([cache.set("a", 1), cache.set("a", 2), cache.refresh("a", () => 3)]);
    expect(await open().get("a")).toBe(3);
    await Promise.all([cache.refresh("a", async () => 4), cache.set("a", 5)]);
    expect([await cache.get("a"), await open().get("a")]).toEqual([5, 5]);
  });

  test("lifetimes of one call, or by a function, hold in other processes", async () => {
    const { cache, open, clock } = await setUp({ ttl: (value) => (value === "old" ? 1 : value) * 100_000 });
    await cache.set("short", 1, { refreshAfter: Infinity });
    await cache.fetch("soon", () => 2, { refreshAfter: (value) => value });
    expect([await cache.fetch("over", () => -5), await open().has("over")]).toEqual([-5, false]);
    const other = open({ staleWhileRevalidate: 0 });
    clock.now = 12;
    expect([await other.fetch("short", fail), await other.fetch("soon", () => 3)]).toEqual([1, 3]);
    clock.now = 100_010;
    expect([await other.get("short"), await other.fetch("short", () => 4)]).toEqual([undefined, 4]);
  });

  test("a value with no stamp is aged by its expiry, or else served and reloaded once", async () => {
    const { open } = await setUp({ now: undefined, refreshAfter: 300_000 });
    const plain = open({ refreshAfter: undefined });
    await plain.set("young", "old");
    await plain.set("aged", "old", { ttl: 200_000 });
    await plain.set("ageless", "old", { ttl: Infinity });
    const loader = vi.fn((keys) => keys.map((key) => [key, "new"]));
    const fetchAll = async (cache) => [
      ...(await cache.fetchAll(["young", "aged", "ageless"], loader)).values(),
    ];
    const cache = open();
    expect(await fetchAll(cache)).toEqual(["old", "old", "old"]);
    await untilIdle(cache);
    expect([await fetchAll(open()), loader.mock.calls.length]).toEqual([["old", "new", "new"], 1]);
  });

  test("localTtl limits the copy that a set, a load or a read makes", async () => {
    const { cache, open, clock } = await setUp({ refreshAfter: undefined });
    await open().set("read", 1);
    const limited = { localTtl: 30_000 };
    const own = open({ localTtl: 60_000 });
    await own.set("set", 1, limited);
    await own.fetch("loaded", () => 1, limited);
    await own.fetchAll(["a"], fail, limited);
    await own.fetch("read", fail, limited);
    await own.set("longer", 1, { localTtl: 1e9 });
    const sizes = [20_000, 30_010, 60_010].map((time) => {
      clock.now = time;
      return own.localSize;
    });
    expect(sizes.slice(1)).toEqual([1, 0]);
    expect(sizes[0]).toBeGreaterThanOrEqual(4);
    await expect(cache.set("a", 1, { localTtl: -1 })).rejects.toThrow(
      withCode("ERR_INVALID_OPTION", "localTtl"),
    );
  });

  test("a large batch reaches the store in steps", async () => {
    const { cache, open } = await setUp();
    const sizes = [];
    observe(cache, (event) => event.type === "store" && sizes.push(event.keys.length));
    const keys = Array.from({ length: 1100 }, (_, n) => `${n}`);
    const loader = vi.fn((missing) => missing.map((key) => [key, key]));
    expect([...(await cache.fetchAll(keys, loader)).values()]).toEqual(keys);
    expect([(await open().fetchAll(keys, fail)).size, loader.mock.calls.length]).toEqual([1100, 1]);
    expect(Math.max(...sizes)).toBe(500);
  });

  test("gives the answers of a Cache with the same options, for as many calls of the loader", async () => {
    const options = fc.record({
      staleWhileRevalidate: fc.constantFrom(undefined, 0, 10_000),
      staleOnError: fc.boolean(),
      retryAfter: fc.constantFrom(0, 15_000),
      retryMissingAfter: fc.constantFrom(0, 15_000),
    });
    const step = fc.record({
      action: fc.constantFrom("fetch", "fetch", "fetch", "fetchAll", "refresh", "get", "set", "delete"),
      result: fc.constantFrom("value", "value", "error", "error", "nothing"),
      // Copies last for 5 seconds of it, so the store is asked as well.
      gap: fc.constantFrom(0, 0, 4000, 7000, 12_000),
    });
    const openOnStore = await newStore();
    let run = 0;
    await fc.assert(
      fc.asyncProperty(options, fc.array(step, { minLength: 6, maxLength: 14 }), async (chosen, steps) => {
        const key = `key ${run++}`;
        async function play(make) {
          let now = 0;
          const log = [];
          const onError = (error) => log.push(`reported ${error.message}`);
          const cache = make({ ...chosen, refreshAfter: 10_000, ttl: 45_000, now: () => now, onError });
          for (const [index, { action, result, gap }] of steps.entries()) {
            now += gap;
            const load = async () => {
              log.push(`load ${index}`);
              if (result === "error") throw new Error(`${index}`);
              return action !== "fetchAll" ? index : result === "value" ? [[key, index]] : [];
            };
            const args = { fetchAll: [[key], load], set: [key, index] }[action] ?? [key, load];
            const answer = await outcome(Promise.resolve(cache[action](...args)));
            await untilIdle(cache);
            if (action !== "set" && action !== "delete") log.push(answer);
          }
          await cache.close?.();
          return log;
        }
        expect(await play((all) => openOnStore({ ...all, localTtl: 5000 }))).toEqual(
          await play((all) => new Cache(all)),
        );
      }),
      { numRuns: 40 },
    );
  });
}
