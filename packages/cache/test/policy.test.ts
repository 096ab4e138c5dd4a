import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dataPath } from "../../../tooling/config/testing.js";
import { Cache } from "../src/cache.js";
import { hitRate, observed, POLICIES, range } from "./setup.js";
import { describeWorkload, play, seededRandom } from "./workloads.js";

const REQUESTS = 100_000;
const MAX = 700;

let state = 1;
function random() {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
  return state / 2 ** 32;
}

const workload = (key) => range(REQUESTS).map(key);
/** Roughly Zipf's law over 50,000 keys, by inverting its integral. */
const zipf = (skew) => Math.floor((1 + random() * (50_000 ** (1 - skew) - 1)) ** (1 / (1 - skew)));
const recent = (turn) => Math.floor(turn / 3 + 400 * Math.log(1 - random()));
const gain = (options, keys) => hitRate(options, keys) - hitRate({ ...options, policy: "lru" }, keys);

const SCANS = workload((turn) => (turn % 10_000 < 7000 ? zipf(0.9) : -turn));

describe("the adaptive policy's gain over LRU, in points", () => {
  test.each([
    ["mild skew", 4, workload(() => zipf(0.7))],
    ["strong skew", 3, workload(() => zipf(1.1))],
    ["skew with scans", 4, SCANS],
    ["popularity that moves", 2, workload((turn) => zipf(0.9) + 1e5 * Math.floor(turn / 20_000))],
    ["a loop just too long", 80, workload((turn) => turn % 770)],
    ["a loop after recency", 20, workload((turn) => (turn < 20_000 ? recent(turn) : 1e6 + (turn % 1000)))],
    [
      "a loop after LRU was perfect",
      20,
      workload((turn) => (turn < 20_000 ? turn % 600 : 1e6 + (turn % 1400))),
    ],
    ["a loop longer than the list of ghosts", 5, workload((turn) => (turn < 2000 ? -turn : turn % 3500))],
    ["uniform keys", -1, workload(() => Math.floor(random() * 2000))],
    ["pure recency", -1, workload(recent)],
    ["a sliding working set", -1, workload((turn) => Math.floor(turn / 10 + random() * 600))],
    ["each key twice, far apart", -1, workload((turn) => (turn >> 1) - (turn % 2) * 300)],
    ["sweeps up and down", -1, workload((turn) => Math.abs((turn % 3000) - 1500))],
    ["skew mixed with recency", -1, workload((turn) => (turn % 2 ? -1e5 - zipf(0.9) : recent(turn)))],
  ])("on %s is at least %i", (_, least, keys) => {
    expect(gain({ max: MAX }, keys)).toBeGreaterThanOrEqual(least);
  });

  test("holds under a bound by weight, and while entries expire", () => {
    let turn = 0;
    expect(gain({ maxWeight: MAX * 5, weigh: (_, key) => Math.abs(key % 11) }, SCANS)).toBeGreaterThan(4);
    expect(gain({ max: MAX, ttl: 30_000, now: () => turn++ }, SCANS)).toBeGreaterThan(1);
  });

  test("is the same on every run, whatever the type of the keys", () => {
    const objects = new Map(SCANS.map((key) => [key, {}]));
    const types = [(key) => key, String, (key) => key + 0.5, (key) => objects.get(key)];
    expect(new Set(types.map((toKey) => hitRate({ max: MAX }, SCANS.map(toKey)))).size).toBe(1);
  });
});

test("a cache of three entries keeps the start of a loop of four, as in the guide", () => {
  const cache = new Cache({ max: 3 });
  const held = [..."abcdab"].map((key) => {
    cache.getOrInsertComputed(key, () => true);
    return [...cache.keys()].reverse().join("");
  });
  expect(held.slice(2)).toEqual(["abc", "abd", "bda", "dab"]);
});

describe("never a point below LRU", () => {
  /** The difference in points when `program` drives each policy. */
  function gainOn(max, program) {
    const [adaptive, lru] = POLICIES.map((policy) => {
      const cache = new Cache({ max, policy });
      program(cache, seededRandom(1));
      return 100 * cache.stats().hitRate;
    });
    return adaptive - lru;
  }

  const mostlyRecent = (max, turn, random) => Math.floor(turn / 3 + (max / 2) * Math.log(1 - random()));

  test("each key is read 20 writes after its own", () => {
    const program = (cache) => {
      for (const key of range(200_000)) cache.set(key, key).get(key - 20);
    };
    expect(gainOn(1000, program)).toBe(0);
  });

  test("each write is followed by three reads of recent keys", () => {
    const program = (cache, random) => {
      for (let key = 0; key < 300_000; key++) {
        cache.set(key, key);
        for (let read = 0; read < 3; read++) cache.get(key - Math.floor(random() * 1000));
      }
    };
    expect(gainOn(10_000, program)).toBe(0);
  });

  test.each([
    [1, Infinity],
    [2, Infinity],
    [3, Infinity],
    [500, 2000],
  ])("mostly recent keys, with max %i and a clear every %d requests", (max, period) => {
    const program = (cache, random) => {
      for (let turn = 1; turn < 60_000; turn++) {
        if (turn % period === 0) cache.clear();
        cache.getOrInsertComputed(mostlyRecent(max, turn, random), () => true);
      }
    };
    expect(gainOn(max, program)).toBeGreaterThan(-0.5);
  });

  test.each([
    ["tiny", [1, 2, 3, 5, 8, 16], 40, 10_000],
    ["small", [40, 100], 14, 25_000],
    ["larger", [300, 1000], 4, 80_000],
  ])("generated workloads on %s caches", async (_, capacities, count, turns) => {
    const first = Number(process.env.HOLDFAST_SEED ?? 0);
    for (const seed of range(count)) {
      const workload = describeWorkload(first + seed, capacities);
      const difference = (await play(workload, "adaptive", turns)) - (await play(workload, "lru", turns));
      expect(difference, JSON.stringify(workload)).toBeLessThan(1);
    }
  });

  test.each([4, 50, 2000])("an adversary who reads whatever only LRU holds, with max %i", (max) => {
    const onlyInLru = new Set();
    const lru = new Cache({ max, policy: "lru", onEvict: (_, key) => onlyInLru.delete(key) });
    const adaptive = new Cache({ max, onEvict: (_, key) => lru.has(key) && onlyInLru.add(key) });
    const reads = 60_000;
    let fresh = 0;
    for (let turn = 0; turn < reads; turn++) {
      // Spells of a loop tempt the policy to leave LRU, and are cut short before that pays.
      const isPunishing = Math.floor(turn / (2.5 * max)) % 2 === 1 && onlyInLru.size > 0;
      const round = Math.floor(fresh / (2.4 * max));
      const key = isPunishing
        ? onlyInLru.keys().next().value
        : round * 1e4 + (fresh++ % Math.ceil(1.2 * max));
      onlyInLru.delete(key);
      for (const cache of [lru, adaptive]) cache.getOrInsertComputed(key, () => true);
    }
    const lost = lru.stats().hits - adaptive.stats().hits;
    expect(lost).toBeLessThanOrEqual(Math.max(Math.min(max + 1, 512), 0.003 * reads));
  });
});

describe("calls of the loader are never 1 in 100 reads above LRU's", () => {
  /** How many more keys the default policy loads than LRU, for 100 reads. `keysAt` gives the next call's keys. */
  async function extraLoads(options, reads, makeKeysAt, ask = askAll) {
    const counts = [];
    for (const policy of POLICIES) {
      let [read, loads] = [0, 0];
      const cache = new Cache({ ...options, policy, now: () => read });
      const keysAt = makeKeysAt(seededRandom(1));
      while (read < reads) {
        const keys = keysAt(read);
        read += keys.length;
        await ask(cache, keys, () => ++loads);
      }
      counts.push((100 * loads) / read);
    }
    return counts[0] - counts[1];
  }

  const askAll = (cache, keys, load) =>
    cache.fetchAll(keys, (missing) => missing.map((key) => [key, load()]));
  const askEach = (cache, keys, load) => Promise.all(keys.map((key) => cache.fetch(key, load)));
  const loop = (span, batch) => () => (read) => range(batch).map((index) => (read + index) % span);

  test("when the entries that it keeps are stale by their next read", async () => {
    const mixed = (random) => {
      let [looped, newest] = [0, 1e6];
      return () => {
        if (random() < 0.5) return [looped++ % 1000];
        return [random() < 0.5 ? ++newest : newest - Math.floor(random() * 200)];
      };
    };
    expect(await extraLoads({ max: 1000, refreshAfter: 1200 }, 60_000, mixed, askEach)).toBeLessThan(1);
  });

  test.each([
    ["600 by fetchAll", {}, loop(1500, 600), askAll],
    ["600 by Promise.all", {}, loop(1500, 600), askEach],
    ["1,000 with a ttl", { ttl: 8000 }, loop(1200, 1000), askAll],
  ])("on a loop in batches of %s", async (_, options, keys, ask) => {
    expect(await extraLoads({ max: 1000, ...options }, 60_000, keys, ask)).toBeLessThan(1);
  });

  test.each([
    [30, 48, 19],
    [100, 155, 62],
    [100, 194, 126],
  ])(
    "where LRU gains by writing after a batch: max %i, a loop of %i, batches of %i",
    async (max, span, batch) => {
      expect(await extraLoads({ max }, 15_000, loop(span, batch))).toBeLessThan(1);
    },
  );

  test("and far below them when what it keeps stays fresh, in small batches", async () => {
    expect(await extraLoads({ max: 100, refreshAfter: 3000 }, 15_000, loop(150, 10))).toBeLessThan(-40);
  });

  test("when a cache grows, and so forgets what it evicted early", () => {
    const [adaptive, lru] = POLICIES.map((policy) => {
      const cache = new Cache({ policy, max: 100 });
      const read = (key) => cache.getOrInsertComputed(key, () => true);
      for (const _ of range(100)) {
        cache.clear();
        cache.resize(100);
        range(150).forEach(read);
        cache.resize(140);
        for (const key of [
          ...range(45).map((index) => 1000 + index),
          ...range(50).map((index) => 149 - index),
        ])
          read(key);
      }
      return 100 * cache.stats().hitRate;
    });
    expect(lru - adaptive).toBeLessThan(1);
  });
});

describe("values that were set without a miss", () => {
  test("stay until max other keys have been written or found, also among reads that load nothing", () => {
    const action = fc.constantFrom("session", "load", "load", "load", "get", "get", "getSession", "batch");
    const steps = fc.array(fc.tuple(action, fc.nat(11)), { minLength: 100, maxLength: 300 });
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 8 }), steps, (max, script) => {
        /** Every key that was written or found, in order of last use. */
        const used = new Set();
        const use = (key) => used.delete(key) + used.add(key);
        const onEvict = (_, key) => {
          if (typeof key === "string")
            expect(used.size - 1 - [...used].indexOf(key)).toBeGreaterThanOrEqual(max);
        };
        const cache = new Cache({ max, onEvict });
        const write = (key) => use(key) && cache.set(key, true);
        const read = (key) => cache.get(key) && use(key);
        for (const [turn, [kind, key]] of script.entries()) {
          if (kind === "session") write(`session ${turn}`);
          else if (kind === "getSession") read(`session ${turn - 1 - key}`);
          else if (kind === "batch") [key, key + 1, key + 2].filter((each) => !read(each)).forEach(write);
          else if (!read(key) && kind === "load") write(key);
        }
      }),
      { numRuns: 60 },
    );
  });

  test("can leave before LRU's copy after a read that loads nothing, as in the guide", () => {
    const held = POLICIES.map((policy) => {
      const cache = new Cache({ max: 3, policy });
      const load = (key) => cache.getOrInsertComputed(key, () => true);
      ["a", "b", "c"].forEach(load);
      cache.set("session", true);
      load("b");
      cache.get("a");
      load("c");
      return [...cache.keys()].reverse().join();
    });
    expect(held).toEqual(["b,a,c", "session,b,c"]);
  });

  test("a cache that is only written to keeps the newest", () => {
    const cache = new Cache({ max: 20 });
    for (const key of range(50)) cache.set(key, key);
    expect([...cache.keys()].reverse()).toEqual(range(50).slice(30));
  });

  test("a set of seen ids, which only has reads, is exact LRU", () => {
    const [adaptive, lru] = POLICIES.map((policy) => {
      const cache = new Cache({ max: 25, policy });
      return range(2000).map((turn) => {
        const id = (turn >> 1) - (turn % 2) * (turn % 40);
        return cache.has(id) || !cache.set(id, true);
      });
    });
    expect(adaptive).toEqual(lru);
  });

  test("stay while LRU would keep them, if every miss is followed by a write", () => {
    const steps = fc.array(fc.tuple(fc.boolean(), fc.nat(14)), { minLength: 200, maxLength: 400 });
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 10 }), steps, (max, script) => {
        const caches = POLICIES.map((policy) => new Cache({ max, policy }));
        for (const [turn, [isSession, key]] of script.entries()) {
          for (const cache of caches) {
            if (isSession && key < 5) cache.set(`session ${turn}`, true);
            else cache.getOrInsertComputed(key, () => true);
          }
          const held = new Set(caches[0].keys());
          expect([...caches[1].keys()].filter((each) => typeof each === "string" && !held.has(each))).toEqual(
            [],
          );
        }
      }),
      { numRuns: 30 },
    );
  });
});

describe("a loop is learnt", () => {
  const keys = range(30_000).map((turn) => turn % 400);

  test("when each write comes 30 requests after its miss", () => {
    const cache = new Cache({ max: 200 });
    const missed = keys.map(() => false);
    for (const [turn, key] of keys.entries()) {
      missed[turn] = !cache.get(key);
      if (missed[turn - 30]) cache.set(keys[turn - 30], true);
    }
    expect(cache.stats().hitRate).toBeGreaterThan(0.4);
  });

  test("by a program that calls has before get", () => {
    const cache = new Cache({ max: 200 });
    for (const key of [0, ...keys]) cache.has(key) ? cache.get(key) : cache.set(key, true);
    expect(cache.stats().hits).toBeGreaterThan(0.35 * keys.length);
  });

  test("through fetchAll", async () => {
    const cache = new Cache({ max: 200 });
    for (let at = 0; at < keys.length; at += 100) {
      await cache.fetchAll(keys.slice(at, at + 100), (missing) => missing.map((key) => [key, true]));
    }
    expect(cache.stats().hitRate).toBeGreaterThan(0.3);
  });

  test("by a cache that gets its bound later, and again after a clear", () => {
    const { cache } = observed({ onEvict: undefined });
    cache.set("early", true).resize(200);
    for (const round of [1, 2]) {
      for (const key of keys) cache.getOrInsertComputed(key, () => true);
      expect(cache.stats().hits / round).toBeGreaterThan(0.35 * keys.length);
      cache.clear();
    }
  });
});

describe.skipIf(!dataPath())("on the public traces", () => {
  const read = (trace) =>
    new Int32Array(new Uint8Array(gunzipSync(readFileSync(dataPath("traces", `${trace}.i32.gz`)))).buffer);

  test("the mean is 2.3 points above Caffeine's, and no case is a point below LRU", () => {
    const rows = readFileSync(dataPath("traces", "hit-rates.csv"), "utf8").trim().split("\n").slice(1);
    let lead = 0;
    for (const [trace, max, lru, caffeine] of rows.map((row) => row.split(","))) {
      const keys = read(trace);
      const rate = hitRate({ max: Number(max) }, keys);
      expect(rate, `${trace} at ${max}`).toBeGreaterThan(lru - 1);
      if (keys.length < 1e6) expect(hitRate({ max: Number(max), policy: "lru" }, keys)).toBeCloseTo(lru, 1);
      lead += (rate - caffeine) / rows.length;
    }
    expect(lead).toBeGreaterThan(2.3);
  });

  test.each(["web07", "web12", "gli", "multi2", "sprite", "corda"])(
    "%s is as safe at other capacities",
    (trace) => {
      const keys = read(trace);
      for (const max of [550, 1300, 2700, 6000]) expect(gain({ max }, keys), `at ${max}`).toBeGreaterThan(-1);
    },
  );
});
