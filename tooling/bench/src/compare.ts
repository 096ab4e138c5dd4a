import { formatNumber, formatTime, markdownTable } from "./format.js";
import type { Figures } from "./measure.js";
import type { MemoryBenchmark, Section, Target, TimeBenchmark } from "./suite.js";

function figureOf(figures: Figures, contender: string): number {
  const figure = figures.get(contender);
  if (figure === undefined) throw new Error(`A target names "${contender}", which is not a contender.`);
  return figure;
}

function judge(target: Target, figures: Figures, quantity: string): { text: string; met: boolean } {
  const own = figureOf(figures, target.of);
  if ("bytes" in target) {
    const text = `${target.of} takes ${formatNumber(own)} bytes an entry (target: at most ${target.bytes})`;
    return { text, met: own <= target.bytes };
  }
  const best = target.against.reduce((a, b) => (figureOf(figures, b) < figureOf(figures, a) ? b : a));
  const ratio = own / figureOf(figures, best);
  if ("speedup" in target) {
    const text = `${target.of} is ${formatNumber(1 / ratio)}x as fast as ${best} (target: at least ${target.speedup}x)`;
    return { text, met: 1 / ratio >= target.speedup };
  }
  const text = `${target.of} takes ${formatNumber(ratio)}x the ${quantity} of ${best} (target: at most ${target.within}x)`;
  return { text, met: ratio <= target.within };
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
  const verdicts = (benchmark.targets ?? []).map((target) => judge(target, figures, benchmark.kind));
  const lines = verdicts.map(({ text, met }) => `- ${met ? "Met" : "**Missed**"}: ${text}.`);
  return {
    markdown: [markdownTable(["contender", `${benchmark.kind} ${unit}`, "relative"], rows), lines.join("\n")]
      .join("\n\n")
      .trimEnd(),
    misses: verdicts.filter(({ met }) => !met).map(({ text }) => `${benchmark.name}: ${text}`),
  };
}
