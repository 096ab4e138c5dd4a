import { inspect, isDeepStrictEqual } from "node:util";
import { render } from "@holdfast/writer";
import { Keyv } from "keyv";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { TieredCache } from "../../src/tiered/index.js";
import { boom, setUp } from "./support.js";

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe("with a healthy store", () => {
  test("concurrent callers share one read and one load, which is written through", async () => {
    const { cache, adapter, direct } = setUp();
    const loader = vi.fn((key) => key.toUpperCase());
    const results = await Promise.all([cache.fetch("a", loader), cache.get("a"), cache.fetch("a", loader)]);
    expect([...results, await cache.get("a"), await direct.get("a")]).toEqual([
      "A",
      undefined,
      "A",
      "A",
      "A",
    ]);
    expect([loader.mock.calls.length, adapter.count("get"), adapter.count("set")]).toEqual([1, 1, 1]);
  });

  test.each([undefined, null, false, 0, ""])("%j is a value", async (value) => {
    const { cache } = setUp();
    for (const key of ["__proto__", ""]) {
      await cache.set(key, value);
      cache.clearLocal();
      expect([await cache.fetch(key, () => "loaded"), await cache.has(key)]).toEqual([value, true]);
      cache.clearLocal();
      expect([await cache.delete(key), await cache.delete(key), await cache.has(key)]).toEqual([
        true,
        false,
        false,
      ]);
    }
  });

  test.each(["delete", "clear"])("%s does not overtake the get before it", async (method) => {
    const { cache, direct } = setUp();
    await direct.set("a", 1);
    const [before, , after] = await Promise.all([cache.get("a"), cache[method]("a"), cache.get("a")]);
    expect([before, after]).toEqual([1, undefined]);
  });

  test("another process's write shows within localTtl, however often the key is read", async () => {
    const { cache, direct } = setUp({ localTtl: 50 });
    await direct.set("a", 1);
    await cache.get("a");
    await direct.set("a", 2);
    await pass(49);
    expect(await cache.get("a")).toBe(1);
    await pass(1);
    expect(await cache.get("a")).toBe(2);
    await direct.set("a", 3);
    expect([cache.deleteLocal("a"), await cache.get("a")]).toEqual([true, 3]);
  });

  test.each([
    ["another process", {}, {}, ({ direct, cache }) => direct.set("a", 1, 30).then(() => cache.get("a"))],
    ["the cache's ttl", { ttl: 30 }, {}, ({ cache }) => cache.set("a", 1)],
    ["Keyv's ttl", {}, { ttl: 30 }, ({ cache }) => cache.set("a", 1)],
    ["a set's ttl", { ttl: 999 }, {}, ({ cache }) => cache.set("a", 1, { ttl: 29.5 })],
    ["a fetch's ttl", {}, {}, ({ cache }) => cache.fetch("a", () => 1, { ttl: (value) => value * 30 })],
  ])("a local copy ends with an expiry set by %s", async (_, options, keyvOptions, write) => {
    const tiers = setUp(options, keyvOptions);
    const end = Date.now() + 30;
    await write(tiers);
    expect((await tiers.direct.getRaw("a")).expires).toBe(end);
    await pass(29);
    expect(tiers.cache.localSize).toBe(1);
    await pass(1);
    expect([tiers.cache.localSize, await tiers.cache.get("a")]).toEqual([0, undefined]);
  });

  test("a ttl of 0 removes, and Infinity overrides Keyv's default", async () => {
    const { cache, direct } = setUp({}, { ttl: 30 });
    await cache.set("a", 1, { ttl: Infinity });
    expect(await direct.getRaw("a")).toEqual({ value: 1 });
    await cache.set("a", 2, { ttl: 0 });
    expect([await cache.get("a"), await direct.has("a")]).toEqual([undefined, false]);
  });

  test("what the local tier evicts is read back", async () => {
    const { cache } = setUp({ maxWeight: 3, weigh: (text) => text.length });
    for (const key of "abc") await cache.set(key, key + key);
    expect([cache.localSize, await cache.get("a"), await cache.get("b")]).toEqual([1, "aa", "bb"]);
  });

  test("a loader's failure goes to its callers, and is not kept", async () => {
    const { cache, errors } = setUp();
    await expect(cache.fetch("a", () => Promise.reject(boom))).rejects.toBe(boom);
    expect([await cache.fetch("a", () => 1), errors]).toEqual([1, []]);
  });

  test("one caller's abort spares the others, and an abandoned load is not stored", async () => {
    const { cache, direct } = setUp();
    const slow = () => new Promise((resolve) => setTimeout(resolve, 10, 1));
    const controller = new AbortController();
    const calls = [
      cache.fetch("a", slow, controller),
      cache.fetch("b", slow, controller),
      cache.fetch("a", slow),
    ];
    const outcomes = Promise.allSettled(calls);
    await pass(5);
    controller.abort(boom);
    await pass(5);
    expect((await outcomes).map((it) => it.reason ?? it.value)).toEqual([boom, boom, 1]);
    expect(await direct.get(["a", "b"])).toEqual([1, undefined]);
  });

  test("works with a Keyv that has no getRaw", async () => {
    const { cache, store, direct } = setUp();
    store.getRaw = undefined;
    await direct.set("a", 1);
    expect(await cache.get("a")).toBe(1);
  });

  test("close finishes the writes, then lets go of the store", async () => {
    const { cache, store, direct } = setUp();
    const writes = [cache.set("a", 1), cache.set("a", 2)];
    await cache[Symbol.asyncDispose]();
    expect([await direct.get("a"), store.listeners("error"), vi.getTimerCount()]).toEqual([2, [], 0]);
    await Promise.all(writes);
    await expect(cache.get("a")).rejects.toThrow(withCode("ERR_CLOSED"));
  });

  test("stats count both tiers", async () => {
    const { cache, adapter, direct } = setUp();
    await direct.set("a", 1);
    for (const key of "aab") await cache.get(key);
    await cache.fetch("c", () => Promise.reject(boom)).catch(() => {});
    adapter.intercept = () => Promise.reject(boom);
    await cache.fetch("d", () => 1);
    expect(cache.stats()).toEqual({
      ...{ hits: 1, misses: 4, hitRate: 0.2, evictions: 0, expirations: 0, loads: 2, loadFailures: 1 },
      ...{ storeHits: 1, storeMisses: 2, storeFailures: 1 },
    });
  });

  test("compares by its local copies, and has a tag that keeps Vue's proxy off", async () => {
    const [one, two] = [setUp().cache, setUp().cache];
    await one.set("a", 1);
    expect([isDeepStrictEqual(one, two), `${one}`]).toEqual([false, "[object TieredCache]"]);
    expect(one).not.toEqual(two);
    await pass(10);
    await two.set("a", 1);
    expect(isDeepStrictEqual(one, two)).toBe(true);
    expect(one).toEqual(two);
  });

  test("takes a signal without throwIfAborted", async () => {
    const { cache } = setUp();
    const signal = Object.assign(new EventTarget(), { aborted: false });
    expect(await cache.fetch("a", () => 1, { signal })).toBe(1);
    signal.aborted = true;
    await expect(cache.fetch("a", () => 1, { signal })).rejects.toMatchObject({ name: "AbortError" });
  });

  test("prints its local copies", async () => {
    const { cache } = setUp();
    await cache.set("a", 1);
    expect([render(cache), inspect(cache)]).toEqual([
      'TieredCache(1)\n  "a" => 1\n',
      "TieredCache(1) { 'a' => 1 }",
    ]);
  });
});

describe.each([
  ["throws", () => Promise.reject(boom)],
  ["emits an error and resolves", (adapter) => void adapter.emit("error", boom)],
])("with an adapter that %s", (_, fail) => {
  test("reads fall back, report once, and write nothing back", async () => {
    const { cache, adapter, errors } = setUp();
    adapter.intercept = () => fail(adapter);
    expect([await cache.get("a"), await cache.fetch("a", () => 1), await cache.get("a")]).toEqual([
      undefined,
      1,
      1,
    ]);
    expect([errors, adapter.count("set")]).toEqual([[boom, boom], 0]);
  });

  test("writes reject, and leave no local copy that the store lacks", async () => {
    const { cache, adapter } = setUp();
    await cache.set("a", 1);
    adapter.intercept = (name, apply) => (name === "get" ? apply() : fail(adapter));
    for (const write of [() => cache.set("a", 2), () => cache.delete("a"), () => cache.clear()]) {
      await expect(write()).rejects.toBe(boom);
      expect(await cache.get("a")).toBe(1);
    }
  });

  test("a failed write of a loaded value is reported, and the caller gets the value", async () => {
    const { cache, adapter, errors } = setUp();
    adapter.intercept = (name, apply) => (name === "get" ? apply() : fail(adapter));
    expect([await cache.fetch("a", () => 1), await cache.get("a"), errors]).toEqual([1, 1, [boom]]);
  });
});

describe("with a store in trouble", () => {
  test("a read that hangs falls back at the timeout, and its late failure is reported too", async () => {
    const { cache, adapter, errors } = setUp();
    const read = adapter.stall("get");
    const loader = vi.fn(() => 1);
    const fetched = cache.fetch("a", loader);
    await pass(99);
    expect(loader).not.toHaveBeenCalled();
    await pass(1);
    expect(await fetched).toBe(1);
    read.fail(boom);
    await pass(0);
    expect(errors).toEqual([withCode("ERR_TIMEOUT", 'read "a" within 100 ms'), boom]);
  });

  test("a failed set is noticed even if Keyv emits nothing", async () => {
    const { cache, adapter } = setUp({}, { emitErrors: false });
    adapter.intercept = () => Promise.reject(boom);
    await expect(cache.set("a", 1)).rejects.toThrow(withCode("ERR_STORE"));
  });

  test.each(["{", "7"])("the record %s is reported and loaded afresh", async (record) => {
    const { cache, adapter, errors } = setUp();
    adapter.data.set("keyv:a", record);
    expect([await cache.fetch("a", () => 1), errors.length]).toEqual([1, 1]);
  });

  test.each([undefined, () => JSON.parse("{"), async () => JSON.parse("{")])(
    "errors reach the console if onError is %s",
    async (onError) => {
      const logged = vi.spyOn(console, "error").mockImplementation(() => {});
      const { cache, adapter } = setUp({ onError });
      adapter.intercept = () => Promise.reject(boom);
      expect([await cache.fetch("a", () => 1), logged.mock.calls.length]).toEqual([1, 1]);
      logged.mockRestore();
    },
  );
});

describe("bad input", () => {
  test("options fail at construction, and leave no listener", () => {
    const store = new Keyv();
    const stores = [undefined, {}, new Map()].map((it) => ({ store: it }));
    const times = [{ ttl: 0 }, { localTtl: "1" }, { timeout: Number.NaN }, { timeout: Infinity }];
    for (const bad of [...stores, ...times, { max: -1 }, { weigh: 1 }, { onError: 1 }, { idle: 5 }]) {
      expect(() => new TieredCache({ store, ...bad })).toThrow(
        withCode("ERR_INVALID_OPTION", Object.keys(bad)[0]),
      );
    }
    expect(store.listeners("error")).toEqual([]);
  });

  test("arguments are refused, and change nothing", async () => {
    const { cache, adapter } = setUp({ weigh: (value) => value });
    await cache.set("a", 1);
    const calls = [
      cache.set(1, 1),
      cache.set("a", 2, "1000"),
      cache.set("a", 2, { ttl: -1 }),
      cache.set("a", -1),
      cache.set("a", 2, { tll: 5 }),
      cache.fetch("a", () => 2, { signal: {} }),
      cache.fetch("a", () => 2, { TTL: 5 }),
    ];
    calls.push(
      cache.delete(["a"]),
      cache.fetch("b"),
      cache.fetch("b", () => 1, { ttl: "1" }),
    );
    for (const { reason } of await Promise.allSettled(calls)) expect(reason.code).toMatch(/^ERR_INVALID_/);
    expect([await cache.get("a"), await cache.get(["a"]), adapter.calls.length]).toEqual([1, undefined, 1]);
  });
});
