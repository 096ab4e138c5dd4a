import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { npmInstall, writeFiles } from "./shell.js";

const cache = fileURLToPath(new URL("../.cache/tools", import.meta.url));

/** The path of a file in an npm package that is too large for the everyday install. Installs it if needed. */
export function installedFile(name: string, version: string, file: string): string {
  const directory = join(cache, `${name.replace("/", "+")}@${version}`);
  // npm writes this file last, so an interrupted install is repeated.
  if (!existsSync(join(directory, "package-lock.json"))) {
    npmInstall(writeFiles(directory, { "package.json": { dependencies: { [name]: version } } }));
  }
  return join(directory, "node_modules", name, file);
}
