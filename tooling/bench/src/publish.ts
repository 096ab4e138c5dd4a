// Puts the recorded figures into the docs. A test compares these texts with the committed files.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../config/packages.js";
import { describeOutcome, formatFigure } from "./compare.js";
import { type Floors, floorsFor, readFloors, writeFloors } from "./floors.js";
import { markdownTable } from "./format.js";
import { HEADLINES } from "./headlines.js";
import { headlinesOf, outcomesOf, sectionOf, verdictsOf } from "./outcomes.js";
import { barPlot, type Panel } from "./plot.js";
import { type Recorded, readResults } from "./results.js";
import { loadSuite } from "./run-suite.js";
import type { LoadedSuite, Outcome } from "./suite.js";

interface Measured {
  suite: LoadedSuite;
  results: Recorded;
  floors: Floors;
}

const textTable = (header: string[], rows: string[][]): string => markdownTable(header, rows, header.length);

/** Replaces what stands between `<!-- generated: name -->` and `<!-- end -->`. */
export function fillBlock(page: string, name: string, content: string): string {
  const block = new RegExp(`(<!-- generated: ${name} -->).*?(<!-- end -->)`, "s");
  if (!block.test(page)) throw new Error(`The page has no block for "${name}".`);
  return page.replace(block, (_, start, end) => `${start}\n\n${content}\n\n${end}`);
}

function packagePage({ suite, results }: Measured): string {
  const machines = new Set(Object.values(results).map(({ machine }) => machine));
  const sections = suite.benchmarks.flatMap((benchmark) => {
    const result = results[benchmark.name];
    if (!result) throw new Error(`"${benchmark.name}" of ${suite.name} has no recorded figures.`);
    return [`## ${benchmark.name}`, benchmark.method, sectionOf(benchmark, result).markdown];
  });
  const parts = [
    `# Benchmarks of ${suite.name}`,
    `Written by \`npm run bench -- ${suite.name} --write\`, with the [common method](../benchmarks.md#method).\nMachine: ${[...machines].join("; ")}.`,
    ...sections,
    "## At a glance",
    `![Time and memory of ${suite.name} and its peers](plots/${suite.name}.svg)`,
  ];
  return `${parts.join("\n\n")}\n`;
}

function packagePlot({ suite, results }: Measured): string {
  const panels = suite.benchmarks.flatMap((benchmark): Panel[] => {
    const result = results[benchmark.name]!;
    if (benchmark.kind === "report" || "section" in result) return [];
    const bars = Object.entries(result.figures).map(([name, value]) => ({
      name,
      value,
      label: formatFigure(benchmark, value),
    }));
    return [{ title: benchmark.name, bars }];
  });
  return barPlot("Shorter is better. Each group has its own scale.", panels);
}

function readmeTable({ suite, results }: Measured): string {
  const sizes = verdictsOf(suite, results).filter(({ work }) => work.startsWith("Bundle size"));
  const rows = [...headlinesOf(suite, results), ...sizes].map((each) => [each.work, describeOutcome(each)]);
  return textTable(["Work", "Result"], rows);
}

function rootTable(all: Measured[]): string {
  const sentence = (outcome: Outcome): string => `${outcome.work}: ${describeOutcome(outcome)}`;
  const rows = all.map(({ suite, results }) => {
    const headlines = headlinesOf(suite, results);
    return [suite.name, sentence(headlines[0]!), sentence(headlines.at(-1)!)];
  });
  return textTable(["Package", "Typical", "Nearest weakness"], rows);
}

const linkTo = ({ name }: LoadedSuite): string => `[${name}](benchmarks/${name}.md)`;

function overviewTable(all: Measured[]): string {
  const rows = all.flatMap(({ suite, results, floors }) =>
    headlinesOf(suite, results).map((each) => [
      linkTo(suite),
      each.work,
      describeOutcome(each),
      `${floors[each.work]}`,
    ]),
  );
  return textTable(["Package", "Work", "Result", "Floor"], rows);
}

function missedTable(all: Measured[]): string {
  const rows = all.flatMap(({ suite, results }) =>
    verdictsOf(suite, results)
      .filter(({ met }) => !met)
      .map((each) => [linkTo(suite), each.work, describeOutcome(each), each.target]),
  );
  return rows.length > 0
    ? textTable(["Package", "Work", "Result", "Target"], rows)
    : "Every target is reached.";
}

/** The recorded figures of every package, each outcome with its floor. A new outcome is given one. */
export async function readMeasured(): Promise<Measured[]> {
  const all: Measured[] = [];
  for (const name of Object.keys(HEADLINES)) {
    const [suite, results] = [await loadSuite(name), readResults(name)];
    all.push({ suite, results, floors: floorsFor(outcomesOf(suite, results), readFloors()[name]) });
  }
  return all;
}

/** The text of every file that shows figures, by its path from the repository's root. */
export function generatedFiles(all: Measured[]): Map<string, string> {
  const files = new Map<string, string>();
  const fill = (path: string, block: string, content: string): void => {
    const page = files.get(path) ?? readFileSync(join(repositoryRoot, path), "utf8");
    files.set(path, fillBlock(page, block, content));
  };
  for (const measured of all) {
    const { name } = measured.suite;
    files.set(`docs/benchmarks/${name}.md`, packagePage(measured));
    files.set(`docs/benchmarks/plots/${name}.svg`, packagePlot(measured));
    fill(`packages/${name}/README.md`, "speed", readmeTable(measured));
  }
  fill("README.md", "speed", rootTable(all));
  fill("docs/benchmarks.md", "overview", overviewTable(all));
  fill("docs/benchmarks.md", "missed", missedTable(all));
  return files;
}

export async function publish(): Promise<void> {
  const all = await readMeasured();
  for (const [path, text] of generatedFiles(all)) writeFileSync(join(repositoryRoot, path), text);
  writeFloors(Object.fromEntries(all.map(({ suite, floors }) => [suite.name, floors])));
}
