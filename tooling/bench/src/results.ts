// The recorded figures, from which every page, plot and README table is generated.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";
import type { Result, Results } from "./outcomes.js";
import type { LoadedSuite } from "./suite.js";

const folder = new URL("../results/", import.meta.url);

/** Where the plots of the packages' pages are. */
export const plotFolder: URL = new URL("../../../docs/benchmarks/plots/", import.meta.url);

export type Recorded = Record<string, Result & { machine: string }>;

export function readResults(name: string): Recorded {
  const file = new URL(`${name}.json`, folder);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
}

/** A report draws its own plots, which are kept as files and not a second time in the results. */
function savePlots(result: Result): Result {
  if (!("section" in result)) return result;
  const { plots = {}, ...section } = result.section;
  for (const [file, svg] of Object.entries(plots)) writeFileSync(new URL(file, plotFolder), svg);
  return { section };
}

/** Benchmarks that were not run keep their recorded figures, and those that no longer exist lose them. */
export function record(suite: LoadedSuite, fresh: Results): void {
  const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${type()}, Node ${process.versions.node}`;
  const old = readResults(suite.name);
  const entries = suite.benchmarks.map(({ name }) => {
    const result = fresh[name];
    return [name, result ? { machine, ...savePlots(result) } : old[name]];
  });
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    new URL(`${suite.name}.json`, folder),
    `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`,
  );
}
