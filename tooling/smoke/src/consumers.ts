// The global setup of the install tests: each package, packed and installed as a user would get it.
import { rmSync } from "node:fs";
import { join } from "node:path";
import type {} from "vitest";
import type { TestProject } from "vitest/node";
import { listPackages } from "../../config/packages.js";
import { compileProject, readExamples } from "./examples.js";
import { npmInstall, run, temporaryFolder, writeFiles } from "./shell.js";

/**
 * A folder with one package installed, and the first example of its README compiled to `first.mjs`
 * (with `import`) and `first.cjs` (with `require`).
 */
export interface Consumer {
  directory: string;
  tarball: string;
}

declare module "vitest" {
  interface ProvidedContext {
    consumers: Record<string, Consumer>;
  }
}

export default function installConsumers(project: TestProject): () => void {
  const root = temporaryFolder();
  const packages = listPackages();
  const tarballOf = (folder: string): string => join(root, `${folder}.tgz`);
  for (const { folder, directory } of packages) run(directory, "pnpm", ["pack", "--out", tarballOf(folder)]);
  // An override stands in for the registry: it is installed only if a package declares that dependency.
  const overrides = Object.fromEntries(
    packages.map(({ folder, manifest }) => [manifest.name, `file:${tarballOf(folder)}`]),
  );

  const consumers: Record<string, Consumer> = {};
  for (const { folder, directory: source, manifest } of packages) {
    const example = readExamples(join(source, "README.md"))[0]!.source;
    const directory = writeFiles(join(root, folder), {
      "package.json": { dependencies: { [manifest.name]: overrides[manifest.name] }, overrides },
      "tsconfig.json": {
        compilerOptions: { module: "nodenext", strict: true },
        files: ["first.mts", "first.cts"],
      },
      "first.mts": example,
      "first.cts": example,
    });
    npmInstall(directory);
    compileProject(directory, ["--noCheck"]);
    consumers[folder] = { directory, tarball: tarballOf(folder) };
  }
  project.provide("consumers", consumers);
  return () => rmSync(root, { recursive: true, force: true });
}
