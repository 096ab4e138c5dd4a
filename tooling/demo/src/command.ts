import { resolve } from "node:path";
import { parseArgs } from "node:util";

export const FORMATS = ["tree", "dot", "mermaid"] as const;
export type Format = (typeof FORMATS)[number];

export const HELP = `Usage: npm start -- [FILE] [options]

Prints every node of a glTF 2.0 file (.gltf or .glb) below its parent, with its name and its position in \
world space (x, y, z). Without FILE, it shows a small built-in scene.

Options:
  -f, --format FORMAT
      tree (the default), dot (for Graphviz) or mermaid
  -o, --output FILE
      write to FILE, which is replaced only once the output is complete
  --strict
      refuse a faulty file, which would otherwise load with warnings on stderr
  -h, --help
      show this text

A tree is cut to fit a terminal, but never a pipe or a file.
Relative paths start from the folder you typed the command in.
Exit status: 0 on success, 1 if a file cannot be read or written, 2 for a wrong command line.

Examples:
  npm start -- Fox.gltf
  npm start -- Fox.gltf -f dot | dot -Tsvg > fox.svg
`;

/** What the user asked for. Paths are absolute. */
export interface Command {
  help: boolean;
  input: string | undefined;
  output: string | undefined;
  format: Format;
  strict: boolean;
}

export class UsageError extends Error {}

const OPTIONS = {
  format: { type: "string", short: "f" },
  output: { type: "string", short: "o" },
  strict: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

function isFormat(name: string): name is Format {
  return FORMATS.some((format) => format === name);
}

/** Relative paths in `args` start from `folder`. */
export function parseCommand(args: string[], folder: string): Command {
  // Strict mode would make these checks, but its messages run to several lines of advice that misleads under npm.
  const { tokens, positionals } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const options = tokens.filter((token) => token.kind === "option");
  const command: Command = {
    help: false,
    input: undefined,
    output: undefined,
    format: "tree",
    strict: false,
  };
  if (options.some(({ name }) => name === "help")) return { ...command, help: true };

  for (const { name, rawName, value, inlineValue } of options) {
    if (!Object.hasOwn(OPTIONS, name)) throw new UsageError(`Unknown option ${rawName}.`);
    if (name === "strict") {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
      command.strict = true;
      continue;
    }
    if (!value || (!inlineValue && /^-./.test(value))) throw new UsageError(`${rawName} needs a value.`);
    if (name === "output") command.output = value === "-" ? undefined : resolve(folder, value);
    else if (isFormat(value)) command.format = value;
    else throw new UsageError(`Unknown format "${value}": choose one of ${FORMATS.join(", ")}.`);
  }

  const [input, extra] = positionals;
  if (extra !== undefined) throw new UsageError(`Expected one file, but got "${input}" and "${extra}".`);
  if (input === "") throw new UsageError("The file name is empty.");
  return { ...command, input: input && resolve(folder, input) };
}
