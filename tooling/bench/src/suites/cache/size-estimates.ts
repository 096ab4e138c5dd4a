import type { CacheOptions } from "@holdfast/cache";
import { markdownTable } from "../../format.js";
import type { ReportBenchmark, Section, Verdict } from "../../suite.js";
import { mean, signed, verdictLine } from "./points.js";
import { readCases, readSizedTrace, readTrace, replay } from "./traces.js";

const FACTORS = [0.25, 0.5, 2, 4];
/** In a cache of no more entries, every key is in the sample and the estimates are exact. */
const MOST_UNSAMPLED = 1024;

interface SizedCase {
  name: string;
  keys: ArrayLike<number>;
  bounds(factor: number): CacheOptions<number, number>;
}

function* sampledCases(): Generator<SizedCase> {
  const large = { name: "oltp, 100,000", trace: "oltp", capacity: 100_000 };
  for (const { name, trace, capacity } of [...readCases(), large]) {
    if (capacity <= MOST_UNSAMPLED) continue;
    yield { name, keys: readTrace(trace), bounds: (factor) => ({ max: capacity * factor }) };
  }
  const { keys, sizes, totalSize } = readSizedTrace();
  yield {
    name: "adapt-size, 10% by weight",
    keys,
    bounds: (factor) => ({ maxWeight: 0.1 * totalSize * factor, weigh: (_, key) => sizes[key]! }),
  };
}

function errorVerdict(work: string, points: number, most: number): Verdict {
  return {
    work,
    peer: "a replay at that size",
    result: `${points.toFixed(2)} points`,
    figure: points,
    better: "lower",
    target: `under ${most}`,
    met: points < most,
  };
}

async function run(): Promise<Section> {
  const { Cache, watchSizes } = await import("@holdfast/cache");
  const errors: number[] = [];
  const rows: string[][] = [];
  for (const { name, keys, bounds } of sampledCases()) {
    const cache = new Cache(bounds(1));
    const sizes = watchSizes(cache, FACTORS);
    replay(cache, keys);
    const cells = sizes.estimates().map(({ factor, hitRate }) => {
      const actual = (100 * replay(new Cache(bounds(factor)), keys)) / keys.length;
      errors.push(Math.abs(100 * hitRate - actual));
      return `${actual.toFixed(2)} (${signed(100 * hitRate - actual)})`;
    });
    rows.push([name, ...cells]);
  }
  const verdicts = [
    errorVerdict("watchSizes: mean error", mean(errors), 1),
    errorVerdict("watchSizes: worst error", Math.max(...errors), 3),
  ];
  const table = markdownTable(["trace, capacity", ...FACTORS.map((factor) => `${factor}x`)], rows);
  return { markdown: `${table}\n\n${verdicts.map(verdictLine).join("\n")}`, verdicts };
}

export const sizeEstimates: ReportBenchmark = {
  kind: "report",
  name: "watchSizes, error of the estimates",
  needsData: true,
  method:
    "The hit rate in percent of a replay at each multiple of the capacity, and in brackets how far the estimate was " +
    "from it. Caches of up to 1,024 entries are left out: all of their keys are simulated, so there is no error.",
  run,
};
