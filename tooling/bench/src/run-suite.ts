import { dataPath } from "../../config/environment.js";
import { compare, formatFigure } from "./compare.js";
import { compile } from "./compile.js";
import { measure } from "./measure.js";
import { barPlot, type Panel } from "./plot.js";
import { sizeBenchmark } from "./sizes.js";
import type { Section, Suite } from "./suite.js";

/** Runs one package's benchmarks whose name contains `only`, printing each as it ends. */
export async function runSuite(name: string, only: string, rounds: number): Promise<Required<Section>> {
  const suiteUrl = await compile(`./suites/${name}.ts`);
  const runner = { suiteUrl, workerUrl: await compile("./worker.ts"), rounds };
  const suite: Suite = [...(await import(suiteUrl)).default, sizeBenchmark(name)];
  const parts = [`![Time and memory of ${name} and its peers](plots/${name}.svg)`];
  const misses: string[] = [];
  const plots: Record<string, string> = {};
  const panels: Panel[] = [];

  for (const benchmark of suite.filter((each) => each.name.toLowerCase().includes(only.toLowerCase()))) {
    console.log(`\n${name}: ${benchmark.name}\n`);
    if (benchmark.needsData && !dataPath()) {
      console.log("Skipped: HOLDFAST_DATA is not set.");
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
    parts.push(`### ${benchmark.name}`, benchmark.method, section.markdown);
    misses.push(...section.misses.map((miss) => `${name}: ${miss}`));
    Object.assign(plots, section.plots);
  }
  plots[`${name}.svg`] = barPlot("Shorter is better. Each group has its own scale.", panels);
  return { markdown: parts.join("\n\n"), misses, plots };
}
