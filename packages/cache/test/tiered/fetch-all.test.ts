import { expect, test, vi } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { boom, setUp } from "./support.js";

const upperCase = (keys) => keys.map((key) => [key, key.toUpperCase()]);

function setUpWithBatches() {
  const tiers = setUp({ timeout: 60_000 });
  tiers.adapter.getMany = vi.fn(async (names) => names.map((name) => tiers.adapter.data.get(name)));
  return tiers;
}

test("one read for what has no copy, one load for what is missing, and the result in order", async () => {
  const { cache, adapter, direct } = setUpWithBatches();
  await cache.set("local", 1);
  await direct.set("stored", undefined);
  const loader = vi.fn(() => upperCase(["unasked", "b", "a"]));
  const found = await cache.fetchAll(new Set(["a", "stored", "none", "local", "b"]).values(), loader);
  expect([...found]).toEqual([
    ["a", "A"],
    ["stored", undefined],
    ["local", 1],
    ["b", "B"],
  ]);
  expect([adapter.getMany.mock.calls.length, adapter.count("get")]).toEqual([1, 0]);
  expect(loader.mock.calls.map(([keys]) => keys)).toEqual([["a", "none", "b"]]);
  expect([await direct.get(["a", "b", "unasked"]), cache.localSize]).toEqual([["A", "B", undefined], 4]);
  expect(cache.stats()).toMatchObject({ hits: 1, misses: 4, loads: 1, storeHits: 1, storeMisses: 3 });
});

test("a key that starts with the namespace is found in a batch too", async () => {
  const { cache, direct } = setUpWithBatches();
  await direct.set("keyv:keyv:a", 1);
  expect([...(await cache.fetchAll(["keyv:a", "b"], () => []))]).toEqual([["keyv:a", 1]]);
});

test("fetch and fetchAll share their loads, and a key that a batch left out is loaded alone", async () => {
  const { cache } = setUp({ timeout: 60_000 });
  const batch = vi.fn((keys) => upperCase(keys.filter((key) => key !== "c")));
  const results = await Promise.all([
    cache.fetch("a", () => "single"),
    cache.fetchAll(["a", "b", "b", "c"], batch),
    cache.fetch("b", () => "not called"),
    cache.fetch("c", () => "alone"),
  ]);
  expect(results).toEqual(["single", new Map(Object.entries({ a: "single", b: "B" })), "B", "alone"]);
  expect(batch.mock.calls.map(([keys]) => keys)).toEqual([["b", "c"]]);
});

test("a key that is changed during the load is not overwritten, and the others are stored", async () => {
  const { cache, direct } = setUp({ timeout: 60_000 });
  await cache.fetchAll(["a", "b", "c"], async (keys) => {
    await Promise.all([cache.set("a", "new"), cache.delete("b")]);
    return upperCase(keys);
  });
  expect([await direct.get(["a", "b", "c"]), cache.localSize]).toEqual([["new", undefined, "C"], 2]);
});

test("when the store fails, all is loaded and nothing is written", async () => {
  const { cache, adapter, errors } = setUp();
  adapter.intercept = () => Promise.reject(boom);
  expect([...(await cache.fetchAll(["a", "b"], upperCase)).values()]).toEqual(["A", "B"]);
  expect([errors, adapter.count("set"), cache.stats().storeFailures]).toEqual([[boom], 0, 1]);
});

test("bad keys, results and lifetimes are refused, and nothing is stored", async () => {
  const { cache, adapter } = setUp();
  const calls = [
    () => cache.fetchAll("ab", upperCase),
    () => cache.fetchAll(["a", 1], upperCase),
    () => cache.fetchAll(["a"]),
    () => cache.fetchAll(["a"], upperCase, { tll: 5 }),
    () => cache.fetchAll(["a"], () => [{ id: "a" }]),
    () => cache.fetchAll(["1"], () => [[1, "one"]]),
    () => cache.fetchAll(["a"], () => ({ a: 1 })),
    () => cache.fetchAll(["a", "b"], upperCase, { ttl: (_, key) => (key === "a" ? 1000 : Number.NaN) }),
  ];
  for (const call of calls)
    await expect(call()).rejects.toMatchObject({ code: expect.stringMatching(/^ERR_INVALID_/) });
  expect([cache.localSize, adapter.count("set")]).toEqual([0, 0]);
  await cache.close();
  await expect(cache.fetchAll([], upperCase)).rejects.toThrow(withCode("ERR_CLOSED"));
});
