// The process of one contender: `worker <compiled suite> <benchmark> <contender>`.
import { writeSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import type { Load, MemoryBenchmark, Suite, TimeBenchmark, Trial } from "./suite.js";

/** What a contender's process reports on descriptor 3. */
export interface Reading {
  /** Milliseconds a run, or bytes. */
  samples: number[];
  result: unknown;
}

async function time(trial: Trial, { warmups = 2, samples = 5 }: TimeBenchmark): Promise<Reading> {
  const times: number[] = [];
  for (let round = 0; round < warmups + samples; round++) {
    await trial.prepare?.();
    // Garbage from the setup is not the contender's cost; garbage from its runs is.
    if (round === 0) globalThis.gc!();
    const start = performance.now();
    const pending = trial.run();
    if (pending instanceof Promise) await pending;
    times.push(performance.now() - start);
  }
  const result = await trial.result();
  await trial.finish?.();
  return { samples: times.slice(warmups), result };
}

async function reachableBytes(): Promise<number> {
  // Array buffers are freed a collection after they die.
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc!();
    await setImmediate();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function weigh(load: Load): Promise<Reading> {
  const before = await reachableBytes();
  await load.fill();
  const after = await reachableBytes();
  return { samples: [after - before], result: await load.result() };
}

const [suiteUrl, name, contender] = process.argv.slice(2) as [string, string, string];
const suite: Suite = (await import(suiteUrl)).default;
const benchmark = suite.find((candidate) => candidate.name === name) as TimeBenchmark | MemoryBenchmark;
const reading =
  benchmark.kind === "time"
    ? await time(await benchmark.contenders[contender]!(), benchmark)
    : await weigh(await benchmark.contenders[contender]!());
writeSync(3, JSON.stringify(reading));
process.exit();
