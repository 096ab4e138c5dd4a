import { fileURLToPath } from "node:url";
import { bundleSize, sizeBudgets } from "../../config/bundle-size.js";
import { markdownTable } from "./format.js";
import type { ReportBenchmark } from "./suite.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`;

/** The bundle sizes of one package against its budgets. */
export function sizeBenchmark(name: string): ReportBenchmark {
  return {
    kind: "report",
    name: "Bundle size",
    method: "The import with its dependencies, bundled and minified by esbuild, then gzipped.",
    async run() {
      const rows: string[][] = [];
      const misses: string[] = [];
      for (const { imports, atMost } of sizeBudgets.filter((budget) => budget.package === name)) {
        const size = await bundleSize(`export ${imports} from "@holdfast/${name}";`, here);
        rows.push([
          `\`${imports}\``,
          kilobytes(size),
          kilobytes(atMost),
          size > atMost ? "**Missed**" : "Met",
        ]);
        if (size > atMost) misses.push(`${imports} is ${kilobytes(size)}, over ${kilobytes(atMost)}`);
      }
      return { markdown: markdownTable(["import", "size", "ceiling", "result"], rows), misses };
    },
  };
}
