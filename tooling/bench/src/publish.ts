import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";

const docs = new URL("../../../docs/", import.meta.url);

function machine(): string {
  return `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${type()}, Node ${process.versions.node}`;
}

/** Replaces the text between a package's two markers, or adds the section if it is new. */
export function replaceSection(page: string, name: string, body: string): string {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const section = `${open}\n\n${body}\n\n${close}`;
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < 0) return `${page}\n## ${name}\n\n${section}\n`;
  return page.slice(0, start) + section + page.slice(end + close.length);
}

/** Writes one package's figures into docs/benchmarks.md and its plots into docs/plots. */
export function publish(name: string, markdown: string, plots: Record<string, string>): void {
  mkdirSync(new URL("plots/", docs), { recursive: true });
  for (const [file, svg] of Object.entries(plots)) writeFileSync(new URL(`plots/${file}`, docs), svg);
  const page = new URL("benchmarks.md", docs);
  const body = `Machine: ${machine()}.\n\n${markdown}`;
  writeFileSync(page, replaceSection(readFileSync(page, "utf8"), name, body));
}
