import { readFileSync } from "node:fs";
import { dataPath } from "../../../../config/environment.js";
import { markdownTable } from "../../format.js";
import type { ReportBenchmark, Section } from "../../suite.js";
import { ADAPTIVE, caches } from "./contenders.js";
import { type HitRates, plotHitRates } from "./hit-rate-plot.js";
import { readTrace, replay } from "./traces.js";

const COLUMNS = ["adaptive", "lru", "caffeine", "optimal"] as const;

async function measure(): Promise<HitRates[]> {
  const [adaptive, lru] = [await caches[ADAPTIVE](), await caches["lru-cache"]()];
  const lines = readFileSync(dataPath("traces", "hit-rates.csv")!, "utf8").trim().split("\n").slice(1);
  return lines.map((line) => {
    const [trace, capacity, , caffeine, optimal] = line.split(",");
    const keys = readTrace(trace!);
    return {
      name: `${trace}, ${Number(capacity).toLocaleString("en-US")}`,
      adaptive: (100 * replay(adaptive(Number(capacity)), keys)) / keys.length,
      lru: (100 * replay(lru(Number(capacity)), keys)) / keys.length,
      caffeine: Number(caffeine),
      optimal: Number(optimal),
    };
  });
}

async function run(): Promise<Section> {
  const cases = await measure();
  const mean: HitRates = { name: "mean", adaptive: 0, lru: 0, caffeine: 0, optimal: 0 };
  for (const rates of cases) for (const column of COLUMNS) mean[column] += rates[column] / cases.length;
  const lead = mean.adaptive - mean.caffeine;
  const worst = Math.min(...cases.map((rates) => rates.adaptive - rates.lru));
  const targets = [
    { text: `Mean hit rate against Caffeine: ${signed(lead)} points (target: at least +1)`, met: lead >= 1 },
    { text: `Worst case against LRU: ${signed(worst)} points (target: at least -1)`, met: worst >= -1 },
  ];
  const rows = [...cases, mean];
  const table = markdownTable(
    ["trace, capacity", ADAPTIVE, "lru-cache", "Caffeine", "optimal"],
    rows.map((rates) => [rates.name, ...COLUMNS.map((column) => rates[column].toFixed(2))]),
  );
  return {
    markdown: [
      table,
      targets.map(({ text }) => `- ${text}`).join("\n"),
      "![Hit rates by trace and capacity](plots/cache-hit-rates.svg)",
    ].join("\n\n"),
    misses: targets.filter(({ met }) => !met).map(({ text }) => text),
    plots: { "cache-hit-rates.svg": plotHitRates(rows) },
  };
}

const signed = (points: number): string => `${points < 0 ? "" : "+"}${points.toFixed(2)}`;

export const hitRates: ReportBenchmark = {
  kind: "report",
  name: "Hit rates",
  needsData: true,
  method:
    "Percent of requests that hit, replaying each trace with `get`, then `set` on a miss, warm-up included. " +
    "The Caffeine 3.2.2 and optimal (Belady's rule with bypass) columns are recorded figures; the others are " +
    "measured. web07, web12 and orm-busy are by Jens Wilke, headissue GmbH (CC BY 4.0); gli, multi2, sprite " +
    "and loop are Song Jiang and Xiaodong Zhang's LIRS traces; these and the Corda trace are kept in " +
    "[Caffeine's repository](https://github.com/ben-manes/caffeine). shift is corda, then loop, then corda. " +
    "oltp is Nimrod Megiddo and Dharmendra Modha's ARC trace, kept in " +
    "[cache2k-benchmark](https://github.com/cache2k/cache2k-benchmark).",
  run,
};
