import { markdownTable } from "../../format.js";
import { median } from "../../measure.js";
import { seededRandom } from "../../random.js";
import type { ReportBenchmark, Section } from "../../suite.js";
import { ADAPTIVE, COST_AWARE } from "./contenders.js";
import { gainVerdict, mean, signed, verdictLine } from "./points.js";
import { type AnyCache, readCases, readSizedTrace, readTrace, replay } from "./traces.js";

const SHARES = [0.001, 0.01, 0.1];
const SIGMA = 1.5;

/** Percentages for one case, in the order of the table's columns. */
type Shares = [costAware: number, adaptive: number, lru: number];

/** A table with a row of means, and a verdict on the mean gain over the default policy. */
function report(heading: string, rows: Map<string, Shares>, work: string, least: number): Section {
  const all = [...rows.values()];
  const means = [0, 1, 2].map((column) => mean(all.map((shares) => shares[column]!)));
  const gains = all.map(([costAware, adaptive]) => costAware - adaptive);
  const verdict = gainVerdict(work, "the default policy", mean(gains), least);
  const table = markdownTable(
    [heading, COST_AWARE, ADAPTIVE, "lru-cache"],
    [...rows, ["mean", means] as const].map(([name, shares]) => [
      name,
      ...shares.map((each) => each.toFixed(2)),
    ]),
  );
  const spread = `- Gain over the default policy: median ${signed(median(gains))} points, worst ${signed(Math.min(...gains))}.`;
  return { markdown: `${table}\n\n${verdictLine(verdict)}\n${spread}`, verdicts: [verdict] };
}

async function bySize(): Promise<Section> {
  const [{ Cache, costAware }, { LRUCache }] = [await import("@holdfast/cache"), await import("lru-cache")];
  const { keys, sizes, totalSize } = readSizedTrace();
  const weigh = (_: number, key: number): number => sizes[key]!;
  const hitRate = (cache: AnyCache<number>): number => (100 * replay(cache, keys)) / keys.length;
  const rows = new Map<string, Shares>();
  for (const share of SHARES) {
    const maxWeight = Math.round(share * totalSize);
    rows.set(`${share * 100}%`, [
      hitRate(new Cache({ maxWeight, weigh, policy: costAware() })),
      hitRate(new Cache({ maxWeight, weigh })),
      hitRate(new LRUCache({ maxSize: maxWeight, sizeCalculation: weigh })),
    ]);
  }
  return report("capacity", rows, "costAware: mean hit rate with real sizes", 4);
}

/** A log-normal cost for each key, by the Box-Muller transform. */
function drawCosts(keys: Int32Array): Float64Array {
  const random = seededRandom();
  return Float64Array.from({ length: keys.reduce((a, b) => Math.max(a, b)) + 1 }, () =>
    Math.exp(SIGMA * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random())),
  );
}

function percentSaved(cache: AnyCache<number>, keys: Int32Array, costs: Float64Array): number {
  let saved = 0;
  let total = 0;
  for (const key of keys) {
    total += costs[key]!;
    if (cache.get(key) === undefined) cache.set(key, 1);
    else saved += costs[key]!;
  }
  return (100 * saved) / total;
}

async function byCost(): Promise<Section> {
  const [{ Cache, costAware }, { LRUCache }] = [await import("@holdfast/cache"), await import("lru-cache")];
  const rows = new Map<string, Shares>();
  for (const { name, trace, capacity: max } of readCases()) {
    const keys = readTrace(trace);
    const costs = drawCosts(keys);
    const policy = costAware<number, number>({ cost: (_, key) => costs[key]! });
    rows.set(name, [
      percentSaved(new Cache({ max, policy }), keys, costs),
      percentSaved(new Cache({ max }), keys, costs),
      percentSaved(new LRUCache({ max }), keys, costs),
    ]);
  }
  return report("trace, capacity", rows, "costAware: mean cost saved, with generated costs", 6);
}

export const costAwareReports: ReportBenchmark[] = [
  {
    kind: "report",
    name: "costAware, hit rates with real sizes",
    needsData: true,
    method:
      "Percent of requests that hit, where each key weighs its size and costs 1. Capacity is a share of the summed " +
      "sizes of the distinct keys. The trace is the sample of AdaptSize, by Daniel Berger and others, kept in " +
      "[Caffeine's repository](https://github.com/ben-manes/caffeine). It was at hand while the policy was developed.",
    run: bySize,
  },
  {
    kind: "report",
    name: "costAware, cost saved with generated costs",
    needsData: true,
    method:
      "Percent of the cost of all requests that hits saved. The requests are the public traces, but the costs are " +
      `generated: one for each key, drawn from a log-normal distribution with a sigma of ${SIGMA}.`,
    run: byCost,
  },
];
