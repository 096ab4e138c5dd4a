import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { dataPath } from "../../../tooling/config/testing.js";
import { hitRate, range } from "./setup.js";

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
    ["a loop longer than the history", 5, workload((turn) => (turn < 2000 ? -turn : turn % 3500))],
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

describe.skipIf(!dataPath())("on the public traces", () => {
  const read = (trace) =>
    new Int32Array(new Uint8Array(gunzipSync(readFileSync(dataPath("traces", `${trace}.i32.gz`)))).buffer);

  test("the mean is a point above Caffeine's, and no case is a point below LRU", () => {
    const rows = readFileSync(dataPath("traces", "hit-rates.csv"), "utf8").trim().split("\n").slice(1);
    let lead = 0;
    for (const [trace, max, lru, caffeine] of rows.map((row) => row.split(","))) {
      const keys = read(trace);
      const rate = hitRate({ max: Number(max) }, keys);
      expect(rate, `${trace} at ${max}`).toBeGreaterThan(lru - 1);
      if (keys.length < 1e6) expect(hitRate({ max: Number(max), policy: "lru" }, keys)).toBeCloseTo(lru, 1);
      lead += (rate - caffeine) / rows.length;
    }
    expect(lead).toBeGreaterThan(1);
  });

  test.each(["web07", "web12", "gli", "multi2", "sprite", "corda"])(
    "%s is as safe at other capacities",
    (trace) => {
      const keys = read(trace);
      for (const max of [550, 1300, 2700, 6000]) expect(gain({ max }, keys), `at ${max}`).toBeGreaterThan(-1);
    },
  );
});
