import { cpSync } from "node:fs";
import { basename } from "node:path";
import { repositoryRoot } from "../../config/packages.js";
import { run } from "./shell.js";

const GENERATED = new Set([".git", ".cache", ".turbo", "dist", "node_modules", "tarballs"]);

export function commitAll(directory: string, subject: string): void {
  run(directory, "git", ["add", "--all"]);
  run(directory, "git", ["commit", "--quiet", "--allow-empty", "--no-verify", "--message", subject]);
}

/** Makes `directory` a repository of the working tree, uncommitted changes included. It has no remote. */
export function scratchClone(directory: string): string {
  cpSync(repositoryRoot, directory, { recursive: true, filter: (path) => !GENERATED.has(basename(path)) });
  run(directory, "git", ["init", "--quiet", "--initial-branch", "main"]);
  const settings = {
    "user.name": "scratch",
    "user.email": "scratch@localhost",
    "commit.gpgsign": "false",
    "tag.gpgsign": "false",
  };
  for (const setting of Object.entries(settings)) run(directory, "git", ["config", ...setting]);
  commitAll(directory, "Copy the working tree");
  return directory;
}
