import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../../config/packages.js";
import { cacheFolder, run } from "../shell.js";

/** The released commits, oldest first. To guard another release, add its commit here. */
export const RELEASES: readonly string[] = ["7969a59", "b4372c5"];

/** False in a shallow clone or a download, where the guard skips. Under HOLDFAST_REQUIRE_TOOLS that throws. */
export function isInHistory(commit: string): boolean {
  const { status } = spawnSync("git", ["cat-file", "-e", `${commit}^{commit}`], { cwd: repositoryRoot });
  if (status !== 0 && process.env.HOLDFAST_REQUIRE_TOOLS) {
    throw new Error(`Release ${commit} is not in this clone. Fetch the whole history.`);
  }
  return status === 0;
}

/** Writes the files of a release into a new folder, and returns that. Each caller names a folder of its own. */
export function checkOut(commit: string, purpose: string): string {
  const parent = cacheFolder("released", commit, purpose);
  const root = join(parent, "repository");
  rmSync(parent, { recursive: true, force: true });
  mkdirSync(root, { recursive: true });
  // An index of its own leaves the developer's staged changes alone.
  const env = { GIT_INDEX_FILE: join(parent, "index") };
  run(repositoryRoot, "git", ["read-tree", commit], env);
  run(repositoryRoot, "git", ["checkout-index", "--all", `--prefix=${root}/`], env);
  return root;
}
