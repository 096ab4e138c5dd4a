import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

/** A path in the public data set, or `undefined` when HOLDFAST_DATA is not set. */
export function dataPath(...parts: string[]): string | undefined {
  const root = process.env.HOLDFAST_DATA;
  if (!root) return undefined;
  const path = resolve(process.env.INIT_CWD ?? ".", root, ...parts);
  if (!existsSync(path)) throw new Error(`HOLDFAST_DATA is set, but ${path} does not exist.`);
  return path;
}

/** Where a program is installed. A missing one is `undefined`, or an error under HOLDFAST_REQUIRE_TOOLS. */
export function findTool(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
  if (!found && process.env.HOLDFAST_REQUIRE_TOOLS) {
    throw new Error(`${name} is not on the PATH, and HOLDFAST_REQUIRE_TOOLS forbids skipping its tests.`);
  }
  return found;
}
