import { statSync } from "node:fs";
import { render, writeDot, writeMermaid, writeTree } from "@holdfast/writer";
import { escapeControls } from "@holdfast/writer/internal";
import { type Output, withOutput } from "@holdfast/writer/node";
import { type Command, type Format, HELP, parseCommand, UsageError } from "./command.js";
import { fitTree, wrap } from "./fit.js";
import { gltfPicture, type Picture, samplePicture } from "./scenes.js";

const DRAW: Record<Format, typeof writeTree> = { tree: writeTree, dot: writeDot, mermaid: writeMermaid };

const HELP_WIDTH = 80;

function tell(message: string): void {
  withOutput(2, (out) => out.write(`holdfast: ${escapeControls(message)}\n`));
}

function isSameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [statSync(first, { bigint: true }), statSync(second, { bigint: true })];
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    // Reading or writing the file is about to explain what is wrong with it, if anything.
    return false;
  }
}

function draw(out: Output, picture: Picture, format: Format): void {
  // The other formats are for programs, which need every line whole.
  if (format !== "tree" || out.columns === undefined) {
    DRAW[format](out, picture.roots, picture);
    return;
  }
  const text = render((whole) => writeTree(whole, picture.roots, picture));
  for (const line of fitTree(text.split("\n").slice(0, -1), out.columns)) out.write(`${line}\n`);
}

function run({ help, input, output, format, strict }: Command): void {
  if (help) {
    withOutput("-", (out) => out.write(wrap(HELP, Math.min(out.columns ?? HELP_WIDTH, HELP_WIDTH))));
    return;
  }
  if (input && output && isSameFile(input, output)) {
    throw new UsageError(`--output would overwrite the input, ${input}.`);
  }
  const picture = input ? gltfPicture(input, strict) : samplePicture();
  if (!picture.roots.length) tell(`${input} has no nodes.`);
  withOutput(output, (out) => draw(out, picture, format), { atomic: true });
  // Last, so that a long tree does not scroll them out of sight.
  for (const warning of picture.warnings) tell(`warning: ${input}: ${warning}`);
}

try {
  // npm runs scripts in the package's folder, and keeps the user's in INIT_CWD.
  run(parseCommand(process.argv.slice(2), process.env.INIT_CWD ?? process.cwd()));
} catch (error) {
  const isUsage = error instanceof UsageError;
  process.exitCode = isUsage ? 2 : 1;
  tell((error as Error).message + (isUsage ? " See npm start -- --help." : ""));
}
