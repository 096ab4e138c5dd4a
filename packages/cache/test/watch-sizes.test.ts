import Keyv from "keyv";
import { describe, expect, test } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { Cache, costAware, memoize, watchSizes } from "../src/index.js";
import { TieredCache } from "../src/tiered/index.js";
import { range } from "./setup.js";
import { seededRandom } from "./workloads.js";

const FACTORS = [0.25, 0.5, 1, 2, 4];

const fill = (cache, key) => cache.getOrInsertComputed(key, () => key);

/** The largest error in points, beside real caches of each size. `step` is given a cache, a key and a chance. */
async function worstError({ options, step = fill, turns = 4000, span = 2000, factors = FACTORS }) {
  async function play(factor, isWatched) {
    let turn = 0;
    const cache = new Cache({ ...options(factor), now: () => turn });
    const sizes = isWatched && watchSizes(cache, factors);
    const random = seededRandom(1);
    for (; turn < turns; turn++) {
      const result = step(cache, Math.floor(span * random() ** 3), random(), turn);
      if (result instanceof Promise) await result.then(() => {});
    }
    return sizes ? sizes.estimates() : cache.stats().hitRate;
  }
  let worst = 0;
  for (const { factor, hitRate } of await play(1, true)) {
    worst = Math.max(worst, 100 * Math.abs(hitRate - (await play(factor))));
  }
  return worst;
}

describe("where every key is simulated, the estimates are those of real caches", () => {
  const byCount = (more) => (factor) => ({ max: 200 * factor, ...more });
  const objects = range(2000).map(() => ({}));

  test.each([
    ["by default", byCount()],
    ["under LRU", byCount({ policy: "lru" })],
    ["under costAware", byCount({ policy: costAware({ cost: (key) => 1 + (key % 9) }) })],
    ["by weight", (factor) => ({ maxWeight: 1000 * factor, weigh: (key) => 1 + (key % 9) })],
    ["with a ttl", byCount({ ttl: 700 })],
    ["with an idle time", byCount({ idle: 300 })],
    ["with string keys", byCount(), (cache, key) => fill(cache, `${key}`.padStart(key % 70))],
    ["with object keys", byCount(), (cache, key) => fill(cache, objects[key])],
    [
      "with deletes",
      byCount(),
      (cache, key, chance) => (chance < 0.2 ? cache.delete(key) : fill(cache, key)),
    ],
    [
      "with updates",
      byCount(),
      (cache, key, chance) => (chance < 0.2 ? cache.set(key, 0) : fill(cache, key)),
    ],
    ["with clear", byCount(), (cache, key, _, turn) => (turn % 1500 ? fill(cache, key) : cache.clear())],
    ["with reloads", byCount({ refreshAfter: 300, ttl: 600 }), (cache, key) => cache.fetch(key, () => key)],
    [
      "with a ttl for each entry",
      byCount(),
      (cache, key) => cache.getOrInsertComputed(key, () => key, { ttl: key % 2 ? 50 : 5000 }),
    ],
    [
      "with sessions, which nothing loads again",
      byCount(),
      (cache, key, _, turn) => (turn % 2 ? cache.get(turn - 1 - 2 * key) : cache.set(turn, 0)),
    ],
  ])("%s", async (_, options, step) => {
    expect(await worstError({ options, step })).toBeLessThan(0.3);
  });
});

test.each([
  ["count", (factor) => ({ max: 5000 * factor })],
  ["weight", (factor) => ({ maxWeight: 25_000 * factor, weigh: (key) => 1 + (key % 9) })],
])("a sample of the keys gives estimates within three points, by %s", async (_, options) => {
  expect(await worstError({ options, turns: 80_000, span: 40_000, factors: [0.25, 3] })).toBeLessThan(3);
});

test("a watch on a warm cache counts from then, as if it had been resized", () => {
  const cache = new Cache({ max: 4000, policy: "lru" });
  for (const key of range(3500)) fill(cache, key);
  const sizes = watchSizes(cache, [2, 0.5]);
  for (const turn of range(20_000)) fill(cache, turn % 3000);
  expect(sizes.estimates().map(({ factor, hitRate }) => [factor, Math.round(hitRate * 20) / 20])).toEqual([
    [2, 1],
    [0.5, 0],
  ]);
});

test("says when it has seen too little, and starts again after a resize", () => {
  const cache = new Cache({ max: 500 });
  const sizes = watchSizes(cache, [0.5, 4]);
  const reliableAfter = (reads) => {
    for (const turn of range(reads)) fill(cache, turn % 1500);
    return sizes.estimates().map(({ reliable }) => reliable);
  };
  expect(sizes.estimates()[0]).toEqual({ factor: 0.5, hitRate: 0, reliable: false });
  expect([reliableAfter(300), reliableAfter(1500), reliableAfter(6000)].join(" ")).toBe(
    "false,false true,false true,true",
  );
  cache.resize(500);
  expect(reliableAfter(0)).toEqual([true, true]);
  cache.resize(400);
  expect(reliableAfter(0)).toEqual([false, false]);
});

test("changes nothing in the cache, calls none of its callbacks, and keeps its figures once stopped", () => {
  const [watched, plain] = [true, false].map((isWatched) => {
    const log = [];
    const note = (name) => (_, key) => log.push([name, key]) && 1;
    const policy = costAware({ cost: note("cost") });
    const cache = new Cache({ maxWeight: 20, weigh: note("weigh"), onEvict: note("evict"), policy });
    const sizes = isWatched && watchSizes(cache);
    for (const turn of range(300)) fill(cache, (turn * turn) % 61);
    return { log, cache, sizes };
  });
  expect(watched.log).toEqual(plain.log);
  const figures = watched.sizes.estimates();
  watched.sizes.stop();
  for (const turn of range(300)) fill(watched.cache, -turn);
  expect(watched.sizes.estimates()).toEqual(figures);
  expect(figures.map(({ factor }) => factor)).toEqual([0.25, 0.5, 2, 4]);
});

test("holds no key or value", async () => {
  const cache = new Cache({ max: 1 });
  const sizes = watchSizes(cache, [4]);
  const references = (() => {
    const [key, value] = [{}, {}];
    cache.set(key, value).get(key);
    return [new WeakRef(key), new WeakRef(value)];
  })();
  cache.set("next", 1);
  await collectGarbage();
  expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined]);
  expect(sizes.estimates()[0].hitRate).toBe(1);
});

test("watches a memoized function, and the local tier of a TieredCache", async () => {
  const store = new Keyv();
  const tiered = new TieredCache({ store, max: 10, policy: "lru", ttl: 1e6, localTtl: 1e6 });
  const memoized = memoize(String, { max: 10, policy: "lru" });
  const watches = [tiered, memoized].map((each) => watchSizes(each, [1, 2]));
  for (const turn of range(150)) await tiered.fetch(memoized(turn % 15), () => turn);
  for (const sizes of watches) expect(sizes.estimates().map(({ hitRate }) => hitRate)).toEqual([0, 0.9]);
});

test.each([
  [new Map(), [2], "cache"],
  [new Cache(), [2], "max or maxWeight"],
  [memoize(String), [2], "max or maxWeight"],
  [new Cache({ max: 1 }), 2, "factors"],
  [new Cache({ max: 1 }), [0], "factor"],
  [new Cache({ max: 1 }), [Infinity], "factor"],
])("bad arguments are refused: case %#", (cache, factors, text) => {
  expect(() => watchSizes(cache, factors)).toThrow(withCode("ERR_INVALID_ARGUMENT", text));
});
