// npm installs only the root package from a git URL. This copies the built packages into it, so that
// `@holdfast/cache` is there as `holdfast/cache`.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listPackages, repositoryRoot } from "./packages.js";

const SIBLING_IMPORT = /\b(from |import |import\(|require\()(["'])@holdfast\//g;
const dist = join(repositoryRoot, "dist");

rmSync(dist, { recursive: true, force: true });
for (const { folder, directory } of listPackages()) {
  cpSync(join(directory, "dist"), join(dist, folder), { recursive: true });
}
for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
  if (!/\.c?[jt]s$/.test(file)) continue;
  const path = join(dist, file);
  // A package may import itself by name, so each module is still loaded once.
  writeFileSync(path, readFileSync(path, "utf8").replace(SIBLING_IMPORT, "$1$2holdfast/"));
}
