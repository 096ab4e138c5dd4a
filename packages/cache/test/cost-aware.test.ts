import fc from "fast-check";
import Keyv from "keyv";
import { describe, expect, test, vi } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { Cache, costAware, memoize } from "../src/index.js";
import { TieredCache } from "../src/tiered/index.js";
import { hitRate, observed, range } from "./setup.js";
import { seededRandom } from "./workloads.js";

const byValue = costAware({ cost: (value) => value });
const byLoadTime = costAware({ cost: "loadTime" });

/** Writes keys that cost 1 and are never read. */
function scan(cache, count, value = 1) {
  for (const n of range(count)) cache.set(`scanned ${n}`, value);
}

test("evicts as in the example that opens its source", () => {
  const { cache, left } = observed({ max: 2, policy: byValue });
  for (const key of "abcde") cache.set(key, key === "a" ? 3 : 1);
  expect(left.map(([key]) => key)).toEqual(["b", "c", "a"]);
});

test("always evicts an entry of the lowest priority", () => {
  const step = fc.tuple(
    fc.constantFrom("get", "get", "set", "set", "set", "delete"),
    fc.nat(30),
    fc.nat(9),
    fc.nat(7),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 150, size: "max" }), (script) => {
      const policy = costAware({ cost: (value) => value.cost });
      const { cache, left } = observed({ maxWeight: 30, weigh: (value) => value.weight, policy });
      const model = new Map();
      /** Each key gets a new name when it leaves, since the oracle has no ghosts. */
      const names = range(31);
      let inflation = 0;
      const rank = (entry) => (entry.priority = inflation + (entry.uses * entry.cost) / entry.weight);
      for (const [action, index, cost, extraWeight] of script) {
        const key = names[index];
        const entry = model.get(key);
        if (action === "set") {
          const value = { cost, weight: 1 + extraWeight, uses: entry?.uses ?? 1 };
          model.delete(key);
          cache.set(key, value);
          for (const [victim, { priority }] of left
            .splice(0)
            .filter(([, , reason]) => reason === "evicted")) {
            expect(priority).toBe(Math.min(...Array.from(model.values(), (each) => each.priority)));
            inflation = priority;
            model.delete(victim);
            names[victim % 31] += 31;
          }
          rank(model.set(key, value).get(key));
        } else if (action === "delete") {
          expect(cache.delete(key)).toBe(model.delete(key));
        } else if (cache.get(key) !== undefined) {
          entry.uses++;
          rank(entry);
        }
      }
    }),
  );
});

describe("beside the default policy", () => {
  const random = seededRandom(1);
  const keys = range(20_000).map(() => Math.floor(3000 ** random()));
  const spread = range(3000).map(() => 1000 ** random());

  test("has more hits when sizes vary", () => {
    const options = { maxWeight: 15_000, weigh: (_, key) => spread[key] };
    expect(hitRate({ ...options, policy: costAware() }, keys)).toBeGreaterThan(hitRate(options, keys) + 5);
  });

  test("spends less time loading when load times vary", async () => {
    const spent = [];
    for (const policy of [byLoadTime, "adaptive"]) {
      const { cache, clock } = observed({ max: 100, policy, onEvict: undefined });
      for (const key of keys) await cache.fetch(key, () => (clock.now += spread[key]));
      spent.push(clock.now);
    }
    expect(spent[0]).toBeLessThan(0.85 * spent[1]);
  });

  test("loses on a loop when all is equal", () => {
    const loop = range(10_000).map((turn) => turn % 200);
    expect(hitRate({ max: 100, policy: costAware() }, loop)).toBeLessThan(hitRate({ max: 100 }, loop) - 10);
  });
});

test.each([
  ["an evicted key keeps most of its uses", (cache) => scan(cache, 10), true],
  ["a deleted key keeps none", (cache) => scan(cache, 10) ?? cache.delete("popular"), false],
])("%s", (_, remove, isKept) => {
  const cache = new Cache({ max: 4, policy: byValue }).set("popular", 0);
  for (const _ of range(20)) cache.get("popular");
  remove(cache);
  expect(cache.has("popular")).toBe(false);
  scan(cache.set("popular", 1), 20);
  expect(cache.has("popular")).toBe(isKept);
});

test.each([1e4, 1e308])("an unused entry that cost %d outlasts others, but leaves in the end", (cost) => {
  const cache = new Cache({ max: 10, policy: byValue }).set("slow", cost);
  scan(cache, 200);
  expect(cache.has("slow")).toBe(true);
  scan(cache, 200);
  expect(cache.has("slow")).toBe(false);
});

test("costs still count after a freak one was pushed out by a heavy value", () => {
  const cache = new Cache({ maxWeight: 10, weigh: (_, key) => (key === "heavy" ? 10 : 1), policy: byValue });
  cache.set("freak", 1e300).set("heavy", 1).set("dear", 50);
  scan(cache, 100);
  expect([cache.has("freak"), cache.has("dear")]).toEqual([false, true]);
});

test.each([-1, Number.NaN, Infinity, "5", undefined])(
  "a cost of %s is refused, and changes nothing",
  async (cost) => {
    const { cache, left } = observed({ max: 2, policy: byValue });
    cache.set("a", 1).set("b", 2);
    const refusal = withCode("ERR_INVALID_ARGUMENT", "The cost");
    expect(() => cache.set("a", cost)).toThrow(refusal);
    expect(() =>
      cache.load({
        version: 1,
        entries: [
          { key: "c", value: cost },
          { key: "d", value: 1 },
        ],
      }),
    ).toThrow(refusal);
    await expect(cache.fetch("c", () => cost)).rejects.toThrow(refusal);
    expect([[...cache].join(" "), left]).toEqual(["b,2 a,1", []]);
  },
);

test.each([{ cost: 5 }, { cost: "loadtime" }, { costs: () => 1 }])(
  "the options %o are refused",
  (options) => {
    expect(() => costAware(options)).toThrow(withCode("ERR_INVALID_OPTION"));
  },
);

test("costAware itself is refused as a policy", () => {
  expect(() => new Cache({ policy: costAware })).toThrow(withCode("ERR_INVALID_OPTION", "costAware()"));
});

test("a cost function may use the cache", () => {
  const cost = (value, key) => (key === "outer" && cache.set("inner", 9).delete("a") ? value : 1);
  const cache = new Cache({ max: 2, policy: costAware({ cost }) });
  cache.set("a", 1).set("b", 1).set("outer", 5);
  expect([...cache.keys()]).toEqual(["outer", "inner"]);
});

test("a dear entry expires like any other", () => {
  const { cache, clock } = observed({ max: 3, policy: byValue });
  cache.set("dear", 100, { ttl: 10 }).set("a", 1).set("b", 1);
  clock.now = 10;
  expect([...cache.set("c", 1).keys()]).toEqual(["c", "b", "a"]);
});

test("resize keeps the dearest, also when it gives the first bound and the storage is replaced", () => {
  const cache = new Cache({ policy: byValue });
  for (const n of range(3000)) cache.set(n, 3000 - n);
  cache.resize(3);
  expect([...cache.keys()]).toEqual([2, 1, 0]);
  expect([...cache.set("next", 1).keys()]).toEqual(["next", 1, 0]);
});

test("weights count from when resize makes them a bound", () => {
  const cache = new Cache({ max: 100, weigh: (value) => value, policy: costAware() });
  cache.set("light", 1).set("heavy", 50).get("heavy");
  cache.resize({ maxWeight: 50 });
  expect([...cache.keys()]).toEqual(["light"]);
});

describe("by load time", () => {
  test("a snapshot keeps the times", async () => {
    const { cache, clock } = observed({ max: 3, policy: byLoadTime });
    await cache.fetch("slow", () => (clock.now += 500));
    await cache.fetchAll(["a", "b"], (keys) => {
      clock.now += 4;
      return keys.map((key) => [key, true]);
    });
    const snapshot = JSON.parse(JSON.stringify(cache.dump()));
    expect(snapshot.entries.map(({ loadTime }) => loadTime)).toEqual([2, 2, 500]);
    const restored = observed({ max: 3, policy: byLoadTime });
    restored.cache.load(snapshot);
    for (const key of range(20)) restored.cache.getOrInsertComputed(key, () => restored.clock.now++);
    expect(restored.cache.has("slow")).toBe(true);
  });

  test("set keeps a key's last time, and gives a new key the typical one", async () => {
    const { cache, clock } = observed({ max: 1000, policy: byLoadTime });
    for (const key of range(100)) await cache.fetch(key, () => (clock.now += key === 50 ? 60_000 : 40));
    const [overwritten, added] = cache.set("new", 1).set(50, 1).dump().entries;
    expect(overwritten.loadTime).toBe(60_000);
    expect(added.loadTime).toBeCloseTo(40, -1);
  });

  test("memoize keeps the result that was slow to compute", () => {
    let now = 0;
    const compute = memoize((n) => (now += n === 0 ? 500 : 1), {
      max: 3,
      policy: byLoadTime,
      now: () => now,
    });
    range(30).forEach((n) => void compute(n));
    expect([compute.has(0), compute.has(1)]).toEqual([true, false]);
  });
});

test.each([
  ["a function of the value", byValue],
  ["load time", byLoadTime],
])("TieredCache keeps the copy that is dear by %s", async (_, policy) => {
  vi.useFakeTimers({ toFake: ["Date", "performance"] });
  const store = new Keyv();
  const cache = new TieredCache({ store, max: 3, policy, ttl: 1e6, localTtl: 1e6 });
  const load = (key) => {
    const cost = key === "0" ? 500 : 1;
    vi.advanceTimersByTime(cost);
    return cost;
  };
  for (const n of range(30)) await cache.fetch(`${n}`, load);
  await store.clear();
  expect([await cache.get("0"), await cache.get("1")]).toEqual([500, undefined]);
  vi.useRealTimers();
});
