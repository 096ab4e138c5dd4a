import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

/** What a strict tsc says about one file, which sees the package through its built types. */
export function typeErrors(file: string): string {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags =
    "--noEmit --strict --exactOptionalPropertyTypes --skipLibCheck --module nodenext --target es2022 --types node";
  const { stdout, stderr } = spawnSync(process.execPath, [tsc, ...flags.split(" "), file], {
    encoding: "utf8",
  });
  return stdout + stderr;
}
