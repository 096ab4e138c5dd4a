import { statSync } from "node:fs";
import { writeDot, writeMermaid, writeTree } from "@holdfast/writer";
import { escapeControls } from "@holdfast/writer/internal";
import { withOutput } from "@holdfast/writer/node";
import { type Command, type Format, HELP, parseCommand, UsageError } from "./command.js";
import { gltfPicture, samplePicture } from "./scenes.js";

const DRAW: Record<Format, typeof writeTree> = { tree: writeTree, dot: writeDot, mermaid: writeMermaid };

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

function run({ help, input, output, format }: Command): void {
  if (help) {
    withOutput("-", (out) => out.write(HELP));
    return;
  }
  if (input && output && isSameFile(input, output)) {
    throw new UsageError(`--output would overwrite the input, ${input}.`);
  }
  const picture = input ? gltfPicture(input) : samplePicture();
  if (!picture.roots.length) tell(`${input} has no nodes.`);
  withOutput(output, (out) => DRAW[format](out, picture.roots, picture), { atomic: true });
}

try {
  // npm runs scripts in the package's folder, and keeps the user's in INIT_CWD.
  run(parseCommand(process.argv.slice(2), process.env.INIT_CWD ?? process.cwd()));
} catch (error) {
  const isUsage = error instanceof UsageError;
  process.exitCode = isUsage ? 2 : 1;
  tell((error as Error).message + (isUsage ? " See npm start -- --help." : ""));
}
