import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder, npmInstall, writeFiles } from "./shell.js";

/** A project with npm packages that are too large for the everyday install. Installs them if needed. */
export function installedProject(dependencies: Record<string, string>): string {
  const specs = Object.entries(dependencies).map(([name, version]) => `${name.replace("/", "+")}@${version}`);
  const directory = cacheFolder("tools", specs.join("+"));
  if (existsSync(directory)) return directory;

  // Only a finished install gets the final name, so tests may be interrupted, or ask at the same time.
  mkdirSync(cacheFolder("tools"), { recursive: true });
  const draft = mkdtempSync(`${directory}-`);
  try {
    npmInstall(writeFiles(draft, { "package.json": { dependencies } }));
    renameSync(draft, directory);
  } catch (error) {
    if (!existsSync(directory)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return directory;
}

/** The path of a file in one such package. */
export function installedFile(name: string, version: string, file: string): string {
  return join(installedProject({ [name]: version }), "node_modules", name, file);
}
