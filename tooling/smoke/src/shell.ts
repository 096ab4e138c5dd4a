import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import spawn from "cross-spawn";

/** The environment of a user's shell: without what npm, pnpm, turbo and vitest add for their own scripts. */
function plainEnvironment(): NodeJS.ProcessEnv {
  const added =
    /^(npm_(?!config_(registry|cache|userconfig)$)|pnpm_|TURBO_HASH|VITEST|NODE_(PATH|ENV)$|INIT_CWD|FORCE_COLOR)/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !added.test(name)));
}

/** Runs a program to its end and returns its stdout. A failure throws, with all that it printed. */
export function run(directory: string, program: string, args: string[], env: NodeJS.ProcessEnv = {}): string {
  // On Windows, npm and pnpm are .cmd files, which Node's own spawn neither finds nor starts.
  const { status, stdout, stderr, error } = spawn.sync(program, args, {
    cwd: directory,
    env: { ...plainEnvironment(), ...env },
    encoding: "utf8",
    maxBuffer: 1 << 26,
    timeout: 900_000,
  });
  if (status === 0) return stdout;
  throw new Error(`${program} ${args.join(" ")} failed in ${directory}:\n${stdout}${stderr}`, {
    cause: error,
  });
}

/** A folder of this workspace for generated files. What is in it can import the workspace's packages. */
export function cacheFolder(...parts: string[]): string {
  return join(fileURLToPath(new URL("../.cache", import.meta.url)), ...parts);
}

export function npmInstall(directory: string, specs: string[] = [], env: NodeJS.ProcessEnv = {}): void {
  run(
    directory,
    "npm",
    ["install", "--no-audit", "--no-fund", "--prefer-offline", "--loglevel=warn", ...specs],
    env,
  );
}

/** A new folder outside the repository, where nothing of the workspace can be resolved by accident. */
export function temporaryFolder(): string {
  return realpathSync(mkdtempSync(join(tmpdir(), "holdfast-")));
}

/** Writes text as it is and anything else as JSON. Returns `directory`. */
export function writeFiles(directory: string, files: Record<string, string | object>): string {
  for (const [name, content] of Object.entries(files)) {
    const path = join(directory, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content, null, 2));
  }
  return directory;
}
