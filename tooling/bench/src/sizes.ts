import { fileURLToPath } from "node:url";
import { bundleSize, sizeBudgets } from "../../config/bundle-size.js";
import { markdownTable } from "./format.js";
import type { ReportBenchmark, Verdict } from "./suite.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`;

/** The bundle sizes of one package against its budgets. */
export function sizeBenchmark(name: string): ReportBenchmark {
  return {
    kind: "report",
    name: "Bundle size",
    method: "The import with its dependencies, bundled and minified by esbuild, then gzipped.",
    async run() {
      const verdicts: Verdict[] = [];
      for (const { imports, atMost } of sizeBudgets.filter((budget) => budget.package === name)) {
        const size = await bundleSize(`export ${imports} from "@holdfast/${name}";`, here);
        verdicts.push({
          work: `Bundle size of \`import ${imports}\``,
          peer: "",
          result: kilobytes(size),
          figure: size / 1000,
          better: "lower",
          target: `at most ${kilobytes(atMost)}`,
          met: size <= atMost,
        });
      }
      const rows = verdicts.map(({ work, result, target, met }) => [
        work,
        result,
        target,
        met ? "Met" : "**Missed**",
      ]);
      return { markdown: markdownTable(["import", "size", "ceiling", "result"], rows), verdicts };
    },
  };
}
