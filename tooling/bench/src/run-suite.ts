import { dataPath, findTool } from "../../config/environment.js";
import { compare, formatFigure } from "./compare.js";
import { compile } from "./compile.js";
import { measure } from "./measure.js";
import { barPlot, type Panel } from "./plot.js";
import { sizeBenchmark } from "./sizes.js";
import type { Benchmark, Section, Suite, Verdict } from "./suite.js";

function reasonToSkip({ needsData, needsTool }: Benchmark): string | undefined {
  if (needsData && !dataPath()) return "HOLDFAST_DATA is not set";
  if (needsTool && !findTool(needsTool)) return `${needsTool} is not on the PATH`;
  return undefined;
}

/** Runs one package's benchmarks whose name contains `only`, printing each as it ends. */
export async function runSuite(name: string, only: string, rounds: number): Promise<Required<Section>> {
  const suiteUrl = await compile(`./suites/${name}.ts`);
  const runner = { suiteUrl, workerUrl: await compile("./worker.ts"), rounds };
  const suite: Suite = [...(await import(suiteUrl)).default, sizeBenchmark(name)];
  const parts: string[] = [];
  const misses: string[] = [];
  const verdicts: Verdict[] = [];
  const plots: Record<string, string> = {};
  const panels: Panel[] = [];

  for (const benchmark of suite.filter((each) => each.name.toLowerCase().includes(only.toLowerCase()))) {
    console.log(`\n${name}: ${benchmark.name}\n`);
    const reason = reasonToSkip(benchmark);
    if (reason) {
      console.log(`Skipped: ${reason}.`);
      parts.push(`## ${benchmark.name}`, `Not measured: ${reason}.`);
      continue;
    }
    let section: Section;
    if (benchmark.kind === "report") {
      section = await benchmark.run();
    } else {
      const figures = measure(benchmark, runner);
      section = compare(benchmark, figures);
      const bars = [...figures].map(([name, value]) => ({
        name,
        value,
        label: formatFigure(benchmark, value),
      }));
      panels.push({ title: benchmark.name, bars });
    }
    console.log(section.markdown);
    parts.push(`## ${benchmark.name}`, benchmark.method, section.markdown);
    misses.push(...section.misses.map((miss) => `${name}: ${miss}`));
    verdicts.push(...(section.verdicts ?? []));
    Object.assign(plots, section.plots);
  }
  parts.push("## At a glance", `![Time and memory of ${name} and its peers](plots/${name}.svg)`);
  plots[`${name}.svg`] = barPlot("Shorter is better. Each group has its own scale.", panels);
  return { markdown: parts.join("\n\n"), misses, verdicts, plots };
}
