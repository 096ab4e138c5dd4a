import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fromMarkdown } from "mdast-util-from-markdown";
import { run } from "./shell.js";

/** A `ts` block of a Markdown file: a whole program. */
export interface Example {
  line: number;
  source: string;
  /** False for a `ts no-run` block, which needs a server or a DOM and so is only compiled. */
  runs: boolean;
  /** The texts of its `// => text` comments, which must be printed as lines, in order. */
  expectedLines: string[];
  /** The `text` block right after it, which must be its whole output. */
  expectedOutput: string | undefined;
}

export function parseExamples(markdown: string): Example[] {
  const blocks = fromMarkdown(markdown).children;
  const examples = blocks.flatMap((block, index): Example[] => {
    if (block.type !== "code" || block.lang !== "ts") return [];
    const next = blocks[index + 1];
    return [
      {
        line: block.position!.start.line,
        source: block.value,
        runs: block.meta !== "no-run",
        expectedLines: [...block.value.matchAll(/\/\/ => (.*)$/gm)].map((match) => match[1]!.trimEnd()),
        expectedOutput: next?.type === "code" && next.lang === "text" ? next.value : undefined,
      },
    ];
  });
  if (examples.length !== (markdown.match(/```(ts|js|typescript|javascript)\b/g)?.length ?? 0)) {
    throw new Error("An example would go untested: mark it `ts`, and keep it out of lists and quotes.");
  }
  return examples;
}

export function readExamples(path: string): Example[] {
  return parseExamples(readFileSync(path, "utf8"));
}

/** Throws unless `output` is what the example says it prints. */
export function checkOutput({ expectedLines, expectedOutput }: Example, output: string): void {
  if (expectedOutput !== undefined && output.trimEnd() !== expectedOutput.trimEnd()) {
    throw new Error(`The example should print:\n${expectedOutput}\nbut printed:\n${output}`);
  }
  const lines = output.split("\n").map((line) => line.trimEnd());
  let from = 0;
  for (const expected of expectedLines) {
    from = lines.indexOf(expected, from) + 1;
    if (!from) throw new Error(`The example should print the line:\n${expected}\nbut printed:\n${output}`);
  }
}

/** Runs `tsc` on the project in `directory`. */
export function compileProject(directory: string, args: string[] = []): void {
  run(directory, process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc"), ...args]);
}
