import { formatNumber, formatTime, markdownTable } from "./format.js";
import type { Figures } from "./measure.js";
import type { MemoryBenchmark, Section, Target, TimeBenchmark, Verdict } from "./suite.js";

function figureOf(figures: Figures, contender: string): number {
  const figure = figures.get(contender);
  if (figure === undefined) throw new Error(`A target names "${contender}", which is not a contender.`);
  return figure;
}

function judge(target: Target, figures: Figures, quantity: string): Omit<Verdict, "work"> & { text: string } {
  const own = figureOf(figures, target.of);
  if ("bytes" in target) {
    const [result, bound] = [`${formatNumber(own)} bytes an entry`, `at most ${target.bytes}`];
    const text = `${target.of} takes ${result} (target: ${bound})`;
    return { text, peer: "", result, target: bound, met: own <= target.bytes };
  }
  const peer = target.against.reduce((a, b) => (figureOf(figures, b) < figureOf(figures, a) ? b : a));
  const ratio = own / figureOf(figures, peer);
  if ("speedup" in target) {
    const [result, bound] = [`${formatNumber(1 / ratio)}x as fast`, `at least ${target.speedup}x`];
    const text = `${target.of} is ${result} as ${peer} (target: ${bound})`;
    return { text, peer, result, target: bound, met: 1 / ratio >= target.speedup };
  }
  const [result, bound] = [`${formatNumber(ratio)}x the ${quantity}`, `at most ${target.within}x`];
  const text = `${target.of} takes ${result} of ${peer} (target: ${bound})`;
  return { text, peer, result, target: bound, met: ratio <= target.within };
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
  const hasSeveralSubjects = new Set(targets.map(({ of }) => of)).size > 1;
  const verdicts = targets.map((target) => ({
    work: hasSeveralSubjects ? `${name}: ${target.of}` : name,
    ...judge(target, figures, benchmark.kind),
  }));
  const lines = verdicts.map(({ text, met }) => `- ${met ? "Met" : "**Missed**"}: ${text}.`);
  return {
    markdown: [markdownTable(["contender", `${benchmark.kind} ${unit}`, "relative"], rows), lines.join("\n")]
      .join("\n\n")
      .trimEnd(),
    misses: verdicts.filter(({ met }) => !met).map(({ text }) => `${name}: ${text}`),
    verdicts,
  };
}
