import { readdirSync } from "node:fs";
import { dataPath, findTool } from "../../config/environment.js";
import { compile } from "./compile.js";
import { measure } from "./measure.js";
import { type Results, sectionOf } from "./outcomes.js";
import { sizeBenchmark } from "./sizes.js";
import type { Benchmark, LoadedSuite } from "./suite.js";

/** The packages that have benchmarks. */
export const suites: string[] = readdirSync(new URL("./suites", import.meta.url))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length));

export async function loadSuite(name: string): Promise<LoadedSuite> {
  const url = await compile(`./suites/${name}.ts`);
  return { name, url, benchmarks: [...(await import(url)).default, sizeBenchmark(name)] };
}

function reasonToSkip({ needsData, needsTool }: Benchmark): string | undefined {
  if (needsData && !dataPath()) return "HOLDFAST_DATA is not set";
  if (needsTool && !findTool(needsTool)) return `${needsTool} is not on the PATH`;
  return undefined;
}

/** Runs the benchmarks whose name contains `only`, printing each as it ends. */
export async function runSuite(suite: LoadedSuite, only: string, rounds: number): Promise<Results> {
  const runner = { suiteUrl: suite.url, workerUrl: await compile("./worker.ts"), rounds };
  const results: Results = {};
  for (const benchmark of suite.benchmarks) {
    if (!benchmark.name.toLowerCase().includes(only.toLowerCase())) continue;
    console.log(`\n${suite.name}: ${benchmark.name}\n`);
    const reason = reasonToSkip(benchmark);
    if (reason) {
      console.log(`Skipped: ${reason}.`);
      continue;
    }
    const result =
      benchmark.kind === "report"
        ? { section: await benchmark.run() }
        : { figures: Object.fromEntries(measure(benchmark, runner)) };
    results[benchmark.name] = result;
    console.log(sectionOf(benchmark, result).markdown);
  }
  return results;
}
