import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";
import type { Section, Verdict } from "./suite.js";

const overview = new URL("../../../docs/benchmarks.md", import.meta.url);
const details = new URL("benchmarks/", overview);

function machine(): string {
  return `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${type()}, Node ${process.versions.node}`;
}

/** Replaces a package's rows in the first table of the page, or adds them at its end. */
export function replaceRows(page: string, name: string, verdicts: Verdict[]): string {
  const firstCell = `| [${name}](benchmarks/${name}.md) |`;
  const rows = verdicts.map(
    ({ work, peer, result, target, met }) =>
      `${firstCell} ${work} | ${peer} | ${result} | ${target}${met ? "" : ", **missed**"} |`,
  );
  const lines = page.split("\n");
  const tableStart = lines.findIndex((line) => line.startsWith("|"));
  const firstOldRow = lines.findIndex((line) => line.startsWith(firstCell));
  const kept = lines.filter((line) => !line.startsWith(firstCell));
  kept.splice(firstOldRow < 0 ? lines.indexOf("", tableStart) : firstOldRow, 0, ...rows);
  return kept.join("\n");
}

/** Writes one package's page and plots into docs/benchmarks, and its rows into docs/benchmarks.md. */
export function publish(name: string, { markdown, verdicts, plots }: Required<Section>): void {
  mkdirSync(new URL("plots/", details), { recursive: true });
  for (const [file, svg] of Object.entries(plots)) writeFileSync(new URL(`plots/${file}`, details), svg);
  const introduction = [
    `# Benchmarks of ${name}`,
    `Written by \`npm run bench -- ${name} --write\`, with the [common method](../benchmarks.md#method).\nMachine: ${machine()}.`,
  ];
  writeFileSync(new URL(`${name}.md`, details), `${[...introduction, markdown].join("\n\n")}\n`);
  writeFileSync(overview, replaceRows(readFileSync(overview, "utf8"), name, verdicts));
}
