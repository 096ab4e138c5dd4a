import { readFileSync } from "node:fs";
import { Keyv } from "keyv";
import { afterEach, describe, expect, test, vi } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { TieredCache } from "../../src/tiered/index.js";
import { testStaleServing } from "./stale-contract.js";
import { setUp } from "./support.js";

afterEach(() => vi.useRealTimers());

describe("over Keyv", () => {
  testStaleServing(() => {
    const store = new Keyv();
    return (options) => new TieredCache({ store, timeout: 600_000, ...options });
  });
});

test("stamps open as they were written, and leave the value's own record as it was", async () => {
  const fixture = JSON.parse(readFileSync(new URL("./fixtures/keyv-stamps.json", import.meta.url), "utf8"));
  vi.useFakeTimers({ now: fixture.writtenAt });
  const options = { refreshAfter: 1000, staleWhileRevalidate: 0 };
  const writer = setUp(options);
  await writer.cache.set("stale", 1, { ttl: 60_000 });
  await writer.cache.set("never stale", 2, { refreshAfter: Infinity });
  await writer.cache.set("deleted", 3).then(() => writer.cache.delete("deleted"));
  expect(Object.fromEntries(writer.adapter.data)).toEqual(fixture.records);

  const { cache, adapter } = setUp(options);
  for (const [name, record] of Object.entries(fixture.records)) adapter.data.set(name, record);
  const fetchBoth = () => Promise.all(["stale", "never stale"].map((key) => cache.fetch(key, () => "new")));
  await vi.advanceTimersByTimeAsync(999);
  expect(await fetchBoth()).toEqual([1, 2]);
  await vi.advanceTimersByTimeAsync(1);
  expect(await fetchBoth()).toEqual(["new", 2]);
});

test("a stale value is served at once while the store hangs", async () => {
  vi.useFakeTimers();
  const { cache, adapter } = setUp({ refreshAfter: 10 });
  await cache.set("a", "old");
  await vi.advanceTimersByTimeAsync(10);
  adapter.intercept = () => new Promise(() => {});
  expect(await cache.fetch("a", () => "new")).toBe("old");
  await vi.advanceTimersByTimeAsync(200);
  expect(await cache.get("a")).toBe("new");
});

test("timeout is for each step of a batch that takes far longer in all", async () => {
  vi.useFakeTimers();
  const { cache, adapter, errors } = setUp();
  // The store reads 30 keys in a millisecond, one call after another. So it needs twice the timeout for all.
  let busyUntil = Date.now();
  adapter.getMany = (names) => {
    busyUntil += names.length / 30;
    return new Promise((resolve) =>
      setTimeout(resolve, busyUntil - Date.now(), Array(names.length).fill(undefined)),
    );
  };
  const keys = Array.from({ length: 6000 }, (_, n) => `${n}`);
  const fetching = cache.fetchAll(keys, () => [["5999", 1]]);
  await vi.advanceTimersByTimeAsync(300);
  expect([(await fetching).size, adapter.data.size, errors]).toEqual([1, 1, []]);
});

test("options that need refreshAfter are refused without it", () => {
  for (const options of [{ staleOnError: true }, { staleWhileRevalidate: 5 }]) {
    expect(() => setUp(options)).toThrow(withCode("ERR_INVALID_OPTION", "refreshAfter"));
  }
});
