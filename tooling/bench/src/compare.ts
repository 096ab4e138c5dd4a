import { formatNumber, formatTime, markdownTable } from "./format.js";
import type { Figures } from "./measure.js";
import type { MemoryBenchmark, Outcome, Section, Target, TimeBenchmark, Verdict } from "./suite.js";

function figureOf(figures: Figures, contender: string): number {
  const figure = figures.get(contender);
  if (figure === undefined) throw new Error(`A target names "${contender}", which is not a contender.`);
  return figure;
}

/** The contender that took the least time or memory. */
function bestOf(figures: Figures, contenders: string[]): string {
  return contenders.reduce((a, b) => (figureOf(figures, b) < figureOf(figures, a) ? b : a));
}

export function judge(target: Target, figures: Figures, quantity: string): Omit<Verdict, "work"> {
  const own = figureOf(figures, target.of);
  if ("bytes" in target) {
    const result = `${formatNumber(own)} bytes an entry`;
    const met = own <= target.bytes;
    return { peer: "", result, figure: own, better: "lower", target: `at most ${target.bytes}`, met };
  }
  const peer = bestOf(figures, target.against);
  if ("speedup" in target) {
    const figure = figureOf(figures, peer) / own;
    const result = `${formatNumber(figure)}x as fast`;
    const met = figure >= target.speedup;
    return { peer, result, figure, better: "higher", target: `at least ${target.speedup}x`, met };
  }
  const figure = own / figureOf(figures, peer);
  const result = `${formatNumber(figure)}x the ${quantity}`;
  const met = figure <= target.within;
  return { peer, result, figure, better: "lower", target: `at most ${target.within}x`, met };
}

/** As in "2x as fast as lru-cache", "0.5x the memory of lru-cache" or "+4 points against LRU". */
export function describeOutcome({ result, peer }: Pick<Outcome, "result" | "peer">): string {
  if (peer === "") return result;
  if (result.endsWith("as fast")) return `${result} as ${peer}`;
  return `${result} ${/ the (time|memory)$/.test(result) ? "of" : "against"} ${peer}`;
}

/** The benchmark's name, with what tells this target from its others. */
function workOf(name: string, target: Target, targets: Target[]): string {
  const ofSameSubject = targets.filter(({ of }) => of === target.of);
  const subject = ofSameSubject.length < targets.length ? `: ${target.of}` : "";
  const peers =
    ofSameSubject.length > 1 && "against" in target ? `, beside ${target.against.join(" and ")}` : "";
  return name + subject + peers;
}

export function formatFigure(benchmark: TimeBenchmark | MemoryBenchmark, figure: number): string {
  return benchmark.kind === "time" ? formatTime(figure) : `${formatNumber(figure)} B`;
}

/** The table of a benchmark's figures, followed by a verdict on each target. */
export function compare(benchmark: TimeBenchmark | MemoryBenchmark, figures: Figures): Section {
  const unit = benchmark.kind === "memory" ? "an entry" : benchmark.operations ? "an operation" : "a run";
  const [baseline] = figures.values();
  const rows = [...figures].map(([name, figure]) => [
    name,
    formatFigure(benchmark, figure),
    `${formatNumber(figure / baseline!)}x`,
  ]);
  const { name, targets = [] } = benchmark;
  const verdicts = targets.map((target) => ({
    work: workOf(name, target, targets),
    ...judge(target, figures, benchmark.kind),
  }));
  const lines = verdicts.map(
    (verdict, index) =>
      `- ${verdict.met ? "Met" : "**Missed**"}: ${targets[index]!.of}, ${describeOutcome(verdict)} (target: ${verdict.target}).`,
  );
  const table = markdownTable(["contender", `${benchmark.kind} ${unit}`, "relative"], rows);
  return { markdown: `${table}\n\n${lines.join("\n")}`.trimEnd(), verdicts };
}
