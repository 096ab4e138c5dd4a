// From what was measured to what it means: verdicts on the targets, and the rows of the overview.
import { compare, judge } from "./compare.js";
import { HEADLINES, type Headline } from "./headlines.js";
import type { Benchmark, LoadedSuite, Outcome, Section, Verdict } from "./suite.js";

/** What one benchmark measured: a figure for each contender, or a finished report. */
export type Result = { figures: Record<string, number> } | { section: Section };

/** By the name of the benchmark. */
export type Results = Record<string, Result>;

export function sectionOf(benchmark: Benchmark, result: Result): Section {
  if ("section" in result) return result.section;
  if (benchmark.kind === "report") throw new Error(`"${benchmark.name}" has to be measured again.`);
  return compare(benchmark, new Map(Object.entries(result.figures)));
}

export function verdictsOf({ benchmarks }: LoadedSuite, results: Results): Verdict[] {
  return benchmarks.flatMap((benchmark) => {
    const result = results[benchmark.name];
    return result ? sectionOf(benchmark, result).verdicts : [];
  });
}

function headlineOutcome(headline: Headline, benchmark: Benchmark, result: Result): Outcome {
  const { label: work, notPeers = [] } = headline;
  if ("section" in result) {
    const verdict = result.section.verdicts.find((each) => each.work === headline.of);
    if (!verdict) throw new Error(`"${benchmark.name}" has no verdict on "${headline.of}".`);
    return { ...verdict, work };
  }
  const contenders = Object.keys(result.figures);
  const of = headline.of ?? contenders[0]!;
  const against = contenders.filter(
    (name) => name !== of && !/holdfast/i.test(name) && !notPeers.includes(name),
  );
  const target = benchmark.kind === "time" ? { of, against, speedup: 1 } : { of, against, within: 1 };
  return { ...judge(target, new Map(Object.entries(result.figures)), benchmark.kind), work };
}

/** The package's rows of the overview, each against the best peer that was measured. */
export function headlinesOf({ name, benchmarks }: LoadedSuite, results: Results): Outcome[] {
  return (HEADLINES[name] ?? []).flatMap((headline) => {
    const benchmark = benchmarks.find((each) => each.name === headline.benchmark);
    if (!benchmark)
      throw new Error(`A headline names "${headline.benchmark}", which is no benchmark of ${name}.`);
    const result = results[benchmark.name];
    return result ? [headlineOutcome(headline, benchmark, result)] : [];
  });
}

/** All that has a floor. */
export function outcomesOf(suite: LoadedSuite, results: Results): Outcome[] {
  return [...headlinesOf(suite, results), ...verdictsOf(suite, results)];
}
