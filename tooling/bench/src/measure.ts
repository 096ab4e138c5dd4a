import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import type { MemoryBenchmark, TimeBenchmark } from "./suite.js";
import type { Reading } from "./worker.js";

/** How contenders are started. */
export interface Runner {
  workerUrl: string;
  suiteUrl: string;
  /** Processes for each contender of a timed benchmark. */
  rounds: number;
}

/** Nanoseconds an operation (or a run, if operations are not given), or bytes an entry, by contender. */
export type Figures = Map<string, number>;

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

function runContender({ workerUrl, suiteUrl }: Runner, benchmark: string, contender: string): Reading {
  const args = ["--expose-gc", "--max-old-space-size=8192", fileURLToPath(workerUrl), suiteUrl];
  const child = spawnSync(process.execPath, [...args, benchmark, contender], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
  });
  if (child.status !== 0) throw new Error(`${contender} failed in "${benchmark}":\n${child.stderr}`);
  return JSON.parse(child.output[3]!);
}

function scale(benchmark: TimeBenchmark | MemoryBenchmark, contender: string): number {
  if (benchmark.kind === "memory") return 1 / benchmark.entries;
  const { operations = 1 } = benchmark;
  return 1e6 / (typeof operations === "number" ? operations : operations[contender]!);
}

/** Runs every contender, checks that they agree, and gives the median of each. */
export function measure(benchmark: TimeBenchmark | MemoryBenchmark, runner: Runner): Figures {
  const samples = new Map(Object.keys(benchmark.contenders).map((name) => [name, [] as number[]]));
  let first: { contender: string; result: unknown } | undefined;
  // Contenders take turns, so that a slow spell of the machine falls on all of them.
  for (let round = 0; round < (benchmark.kind === "time" ? runner.rounds : 1); round++) {
    for (const [contender, taken] of samples) {
      const { result, samples: fresh } = runContender(runner, benchmark.name, contender);
      if (result === undefined) throw new Error(`${contender} gave no result in "${benchmark.name}".`);
      first ??= { contender, result };
      if (!isDeepStrictEqual(result, first.result)) {
        const both = JSON.stringify({ [first.contender]: first.result, [contender]: result });
        throw new Error(`Contenders disagree in "${benchmark.name}": ${both}`);
      }
      taken.push(...fresh);
    }
  }
  return new Map([...samples].map(([name, taken]) => [name, median(taken) * scale(benchmark, name)]));
}
