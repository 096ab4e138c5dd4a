import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { compile } from "../../compile.js";
import { formatTime, markdownTable } from "../../format.js";
import { median } from "../../measure.js";
import type { ReportBenchmark, Section } from "../../suite.js";
import type { CaseTiming } from "./break-even-process.js";
import { ADAPTIVE, LRU } from "./contenders.js";
import { signed } from "./points.js";
import { readCases } from "./traces.js";

const LRUS = [LRU, "lru-cache", "mnemonist LRUMap", "mnemonist LRUCache"];
const ROUNDS = 3;

/** By contender, each round's timings. */
async function measure(): Promise<Map<string, CaseTiming[][]>> {
  // This path holds from the folder of the sources and from that of the compiled suite.
  const program = fileURLToPath(await compile("../src/suites/cache/break-even-process.ts"));
  const rounds = new Map([ADAPTIVE, ...LRUS].map((name) => [name, [] as CaseTiming[][]]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, taken] of rounds) {
      taken.push(JSON.parse(execFileSync(process.execPath, [program, name], { encoding: "utf8" })));
    }
  }
  return rounds;
}

function formatCost(nanoseconds: number): string {
  if (nanoseconds === Infinity) return "never";
  return nanoseconds === 0 ? "any" : formatTime(nanoseconds);
}

async function run(): Promise<Section> {
  const rounds = await measure();
  const costs: number[] = [];
  const rows = readCases().map(({ name }, index) => {
    const timeOf = (contender: string): number =>
      median(rounds.get(contender)!.map((timings) => timings[index]!.nanosecondsPerRequest));
    const missRateOf = (contender: string): number => rounds.get(contender)![0]![index]!.missRate;
    if (new Set(LRUS.map(missRateOf)).size > 1) throw new Error(`The LRUs disagree on ${name}.`);
    const fastest = LRUS.reduce((a, b) => (timeOf(b) < timeOf(a) ? b : a));
    const missesSaved = missRateOf(fastest) - missRateOf(ADAPTIVE);
    const cost = missesSaved <= 0 ? Infinity : Math.max(timeOf(ADAPTIVE) - timeOf(fastest), 0) / missesSaved;
    costs.push(cost);
    const times = [fastest, ADAPTIVE].map((contender) => formatTime(timeOf(contender)));
    return [name, fastest, ...times, signed(100 * missesSaved), formatCost(cost)];
  });
  const header = ["trace, capacity", "fastest LRU", "its time", ADAPTIVE, "points gained", "break-even miss"];
  const never = costs.filter((cost) => cost === Infinity).length;
  const highest = Math.max(...costs.filter(Number.isFinite));
  const summary =
    `- The default policy is ahead once a miss costs ${formatCost(median(costs))} in the median case, and ` +
    `${formatCost(highest)} at most, but for ${never} of ${costs.length} cases where it has no more hits than LRU.`;
  return { markdown: `${markdownTable(header, rows, 2)}\n\n${summary}`, verdicts: [] };
}

export const breakEven: ReportBenchmark = {
  kind: "report",
  name: "The cost of a miss at which the default policy pays",
  needsData: true,
  method:
    "The default policy takes longer for each request than an LRU, and misses less often. The break-even cost is its " +
    "extra time divided by the misses that it saves: if loading a value takes longer, the default policy is faster " +
    "overall. Each trace is replayed with short string keys, up to its first million requests. The fastest LRU is " +
    "chosen for each case from Holdfast's own, lru-cache, and mnemonist's LRUMap and LRUCache.",
  run,
};
