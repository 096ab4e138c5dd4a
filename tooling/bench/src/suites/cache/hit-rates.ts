import { markdownTable } from "../../format.js";
import { median } from "../../measure.js";
import type { ReportBenchmark, Section } from "../../suite.js";
import { ADAPTIVE, caches } from "./contenders.js";
import { type HitRates, plotHitRates } from "./hit-rate-plot.js";
import { gainVerdict, signed, verdictLine } from "./points.js";
import { readCases, readTrace, replay } from "./traces.js";

const COLUMNS = ["adaptive", "lru", "caffeine", "optimal"] as const;

async function measure(): Promise<HitRates[]> {
  const [adaptive, lru] = [await caches[ADAPTIVE](), await caches["lru-cache"]()];
  return readCases().map(({ name, trace, capacity, caffeine, optimal }) => {
    const keys = readTrace(trace);
    return {
      name,
      adaptive: (100 * replay(adaptive(capacity), keys)) / keys.length,
      lru: (100 * replay(lru(capacity), keys)) / keys.length,
      caffeine,
      optimal,
    };
  });
}

async function run(): Promise<Section> {
  const cases = await measure();
  const mean: HitRates = { name: "mean", adaptive: 0, lru: 0, caffeine: 0, optimal: 0 };
  for (const rates of cases) for (const column of COLUMNS) mean[column] += rates[column] / cases.length;
  const lead = mean.adaptive - mean.caffeine;
  const gains = cases.map((rates) => rates.adaptive - rates.lru);
  const worst = Math.min(...gains);
  const verdicts = [
    gainVerdict("Mean hit rate on 17 public cases", "Caffeine", lead, 2.3),
    gainVerdict("Worst hit rate on 17 public cases", "lru-cache", worst, -1),
  ];
  const leads = cases.map((rates) => rates.adaptive - rates.caffeine);
  const lines = [
    ...verdicts.map(verdictLine),
    `- Gain over LRU: median ${signed(median(gains))} points, mean ${signed(mean.adaptive - mean.lru)}. The mean owes ` +
      "most to the looping traces gli, loop and shift.",
    `- Gain over Caffeine: median ${signed(median(leads))} points, worst ${signed(Math.min(...leads))}.`,
  ];
  const rows = [...cases, mean];
  const table = markdownTable(
    ["trace, capacity", ADAPTIVE, "lru-cache", "Caffeine", "optimal"],
    rows.map((rates) => [rates.name, ...COLUMNS.map((column) => rates[column].toFixed(2))]),
  );
  return {
    markdown: [table, lines.join("\n"), "![Hit rates by trace and capacity](plots/cache-hit-rates.svg)"].join(
      "\n\n",
    ),
    verdicts,
    plots: { "cache-hit-rates.svg": plotHitRates(rows) },
  };
}

export const hitRates: ReportBenchmark = {
  kind: "report",
  name: "Hit rates",
  needsData: true,
  method:
    "Percent of requests that hit, replaying each trace with `get`, then `set` on a miss, warm-up included. " +
    "The Caffeine 3.2.2 and optimal (Belady's rule with bypass) columns are recorded figures; the others are " +
    "measured. The policy was developed on all ten of these traces, so they are not a held-out test. " +
    "web07, web12 and orm-busy are by Jens Wilke, headissue GmbH (CC BY 4.0); gli, multi2, sprite " +
    "and loop are Song Jiang and Xiaodong Zhang's LIRS traces; these and the Corda trace are kept in " +
    "[Caffeine's repository](https://github.com/ben-manes/caffeine). shift is corda, then loop, then corda. " +
    "oltp is Nimrod Megiddo and Dharmendra Modha's ARC trace, kept in " +
    "[cache2k-benchmark](https://github.com/cache2k/cache2k-benchmark).",
  run,
};
