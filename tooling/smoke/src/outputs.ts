// Runs many small programs. Starting Node and loading the packages takes far longer than any of them does,
// so they share a process where they can.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Program } from "./programs.js";
import { run } from "./shell.js";

const SEPARATOR = "\0next program\0";

/** A program has ended when the event loop is empty, as it would have in a process of its own. */
const RUN_IN_TURN = `
  import { once } from "node:events";
  for (const url of process.argv.slice(1)) {
    await import(url);
    const ended = once(process, "beforeExit");
    setImmediate(() => {});
    await ended;
    process.stdout.write(${JSON.stringify(SEPARATOR)});
  }`;

/** Such a program may read its arguments, exit, hold back output until the end, or import another of them. */
function needsOwnProcess({ source }: Program): boolean {
  return /\bprocess\b|\bglobalThis\b|writer\/node|from "\.\//.test(source);
}

/** What each of the programs that were compiled into `directory` prints, by name. */
export function outputsOf(directory: string, programs: Program[]): Map<string, string> {
  const fileOf = ({ name }: Program): string => join(directory, `${name}.mjs`);
  const node = (...args: string[]): string => run(directory, process.execPath, args);
  const sharing = programs.filter((program) => !needsOwnProcess(program));
  const urls = sharing.map((program) => pathToFileURL(fileOf(program)).href);
  const printed = node("--input-type=module", "--eval", RUN_IN_TURN, ...urls).split(SEPARATOR);
  return new Map(
    programs.map((program) => [
      program.name,
      sharing.includes(program) ? printed[sharing.indexOf(program)]! : node(fileOf(program)),
    ]),
  );
}
