import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import spawn from "cross-spawn";
import { cacheFolder, run } from "./shell.js";

export const hasMicromamba = spawn.sync("micromamba", ["--version"]).status === 0;

function install(spec: string, link: string): void {
  mkdirSync(cacheFolder("conda"), { recursive: true });
  const folder = mkdtempSync(`${link}-`);
  const prefix = join(folder, "prefix");
  const channel = ["--override-channels", "--channel", "conda-forge"];
  try {
    run(folder, "micromamba", ["create", "--yes", "--quiet", "--prefix", prefix, ...channel, spec]);
    // A prefix cannot be moved, so a link marks the finished one. Tests may be interrupted, or ask at the same time.
    symlinkSync(prefix, link, "junction");
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    if (!existsSync(link)) throw error;
  }
}

/** The path of a program in a package of conda-forge. Installs it with micromamba if needed. */
export function condaProgram(name: string, version: string, program: string): string {
  const prefix = cacheFolder("conda", `${name}-${version}`);
  if (!existsSync(prefix)) install(`${name}==${version}`, prefix);
  const places = [join("bin", program), `${program}.exe`, join("Library", "bin", `${program}.exe`)];
  const found = places.map((place) => join(prefix, place)).find((path) => existsSync(path));
  if (found === undefined) throw new Error(`${name} ${version} has no program named ${program}.`);
  return found;
}
