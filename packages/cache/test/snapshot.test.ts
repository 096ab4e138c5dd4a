import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { Cache } from "../src/cache.js";
import { entriesOf } from "../src/internals.js";
import { observed, POLICIES, range } from "./setup.js";

afterEach(() => vi.useRealTimers());

const throughJson = (value) => JSON.parse(JSON.stringify(value));

test("the version 1 fixture opens", () => {
  const fixture = JSON.parse(readFileSync(new URL("./fixtures/snapshot-v1.json", import.meta.url), "utf8"));
  const { cache } = observed({ ttl: 1000 });
  cache.load(fixture);
  expect([...cache].map(([key, value]) => [key, value, cache.expiresIn(key)])).toEqual([
    ["pinned", [1], Infinity],
    [2, "timed", 100],
    ["plain", undefined, 1000],
  ]);
});

test.each(POLICIES)("%s: order and every remaining time survive JSON and a different clock", (policy) => {
  const options = { policy, ttl: 1000, idle: 500, refreshAfter: 300 };
  const source = observed(options);
  source.cache.set("a", 1).set("b", 2, { ttl: Infinity }).set("expired", 3, { ttl: 100 });
  source.clock.now = 400;
  source.cache.get("a");
  const snapshot = source.cache.dump();
  expect(throughJson(snapshot)).toEqual(snapshot);
  expect(snapshot.entries).toEqual([
    { key: "a", value: 1, ttl: 600, idleLeft: 500, freshFor: -100, idle: 500 },
    { key: "b", value: 2, ttl: null, idleLeft: 100, freshFor: -100, idle: 500 },
  ]);
  const target = observed(options);
  target.clock.now = 77_000;
  expect(target.cache.load(throughJson(snapshot)).dump()).toEqual(snapshot);
});

test("on the default clock, the time between dump and load counts", () => {
  vi.useFakeTimers();
  const snapshot = new Cache({ ttl: 1000 }).set("a", 1).set("b", 2, { ttl: 300 }).dump();
  vi.advanceTimersByTime(400);
  const cache = new Cache().set("b", "mine").load(snapshot);
  expect([cache.expiresIn("a"), cache.get("b")]).toEqual([600, "mine"]);
});

test.each(POLICIES)("%s: a smaller cache keeps the first entries of the snapshot", (policy) => {
  const source = new Cache({ policy });
  for (const key of range(10)) source.set(key, key);
  expect([...new Cache({ policy, max: 3 }).load(source.dump()).keys()]).toEqual([9, 8, 7]);
});

const withEntry = (entry) => ({
  version: 1,
  entries: [{ key: "x", value: 1 }, entry, { key: "y", value: 1 }],
});

test.each([
  [null, "version"],
  [[["a", { value: 1 }]], "version"],
  [{ version: 2, entries: [] }, "version"],
  [{ version: 1 }, "entries"],
  [{ version: 1, entries: Array(1) }, "entries[0]"],
  [{ version: 1, entries: [], savedAt: "today" }, "savedAt"],
  [withEntry(["a", 1]), "entries[1]"],
  [withEntry({ kye: "a", value: 1 }), "kye"],
  [withEntry({ key: "a", vlaue: 1 }), "vlaue"],
  [withEntry({ key: "a", value: 1, loadTime: -1 }), "entries[1].loadTime"],
  [withEntry({ key: "a", ttl: "5" }), "entries[1].ttl"],
  [withEntry({ key: "a", idle: Number.NaN }), "entries[1].idle"],
  [withEntry({ key: "a", idle: -1 }), "entries[1].idle"],
])("%j is refused whole", (snapshot, field) => {
  const cache = new Cache();
  expect(() => cache.load(snapshot)).toThrow(withCode("ERR_INVALID_SNAPSHOT", field));
  expect(cache.size).toBe(0);
});

test("an entry that cannot be weighed stops the whole load", () => {
  const cache = new Cache({ weigh: (value) => value });
  expect(() => cache.load(withEntry({ key: "a", value: -1 }))).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  expect(cache.size).toBe(0);
});

test("an undefined key or value survives JSON, and a whole entry may have other fields", () => {
  const snapshot = throughJson(new Cache({ ttl: 1000 }).set(undefined, 1).set("a", undefined).dump());
  snapshot.entries.push({ key: "b", value: 2, note: "mine" });
  expect(Object.fromEntries(new Cache().load(snapshot))).toEqual({ a: undefined, undefined: 1, b: 2 });
});

test("revive makes the values that are weighed and stored", () => {
  const snapshot = throughJson(new Cache().set("a", new Date(5)).set("b", new Date(7)).dump());
  const cache = new Cache({ weigh: ({ date }) => date.getTime() });
  cache.load(snapshot, { revive: (saved, key) => ({ key, date: new Date(saved) }) });
  expect([cache.get("a"), cache.weight]).toEqual([{ key: "a", date: new Date(5) }, 12]);
});

test.each([
  [{ revive: (value) => value.missing.field }, TypeError],
  [{ revive: "Date" }, withCode("ERR_INVALID_OPTION", "revive")],
  [{ reviver: String }, withCode("ERR_INVALID_OPTION", 'Did you mean "revive"')],
])("load with the options %o adds nothing", (options, error) => {
  const cache = new Cache();
  const snapshot = {
    version: 1,
    entries: [
      { key: 1, value: { missing: {} } },
      { key: 2, value: {} },
    ],
  };
  expect(() => cache.load(snapshot, options)).toThrow(error);
  expect(cache.size).toBe(0);
});

test("a ttl function serves the entries that were saved without a ttl", () => {
  const source = observed({ ttl: (value) => value })
    .cache.set("timed", 50)
    .set("endless", 5, { ttl: Infinity });
  const snapshot = throughJson(source.dump());
  snapshot.entries.unshift({ key: "over", value: -1 }, { key: "bare", value: 70 });
  const { cache } = observed({ max: 3, ttl: (value) => 2 * value });
  cache.load(snapshot);
  expect([...cache.keys()].map((key) => [key, cache.expiresIn(key)])).toEqual([
    ["bare", 140],
    ["endless", Infinity],
    ["timed", 50],
  ]);
});

test("dump keeps nothing alive but its result while it runs", async () => {
  const cache = new Cache({ ttl: 1e9 });
  for (const key of range(100_000)) cache.set(key, key);
  await collectGarbage();
  const heapAfterCollection = () => {
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const before = heapAfterCollection();
  let during = 0;
  // The oldest entry is read last, when any copy of the others would still be there.
  const entries = entriesOf(cache);
  const entry = entries.entry.bind(entries);
  entries.entry = (slot) => {
    if (slot === entries.oldest) during = heapAfterCollection();
    return entry(slot);
  };
  const snapshot = cache.dump();
  expect(during).toBeGreaterThan(before);
  expect(during - before).toBeLessThan(1.2 * (heapAfterCollection() - before));
  expect(snapshot.entries).toHaveLength(100_000);
});
