// The examples of Markdown pages, as programs on disk.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { listPackages } from "../../config/packages.js";
import { compileProject, type Example, readExamples } from "./examples.js";
import { writeFiles } from "./shell.js";

export interface Program extends Example {
  /** Its file name, without an extension. */
  name: string;
}

function pagesIn(root: string, folder: string, recursive: boolean): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive, encoding: "utf8" })
    .filter((file) => file.endsWith(".md") && file !== "CHANGELOG.md")
    .map((file) => join(folder, file));
}

/** The Markdown pages of a folder and of its `docs`, as paths from `root`. */
export function pagesOf(root: string, folder: string): string[] {
  return [...pagesIn(root, folder, false), ...pagesIn(root, join(folder, "docs"), true)];
}

/** Every page of the manual, as paths from `root`. */
export function allPages(root: string): string[] {
  const folders = listPackages(root).map(({ folder }) => join("packages", folder));
  return [".", ...folders].flatMap((folder) => pagesOf(root, folder));
}

export function programsOn(root: string, pages: string[]): Program[] {
  return pages.flatMap((page) =>
    readExamples(join(root, page)).map((example) => ({
      ...example,
      name: `${page.replace(/\W/g, "-")}-${example.line}`,
    })),
  );
}

/** Empties `directory`, and compiles each program into it as `<name>.mjs`. A type error throws. */
export function compilePrograms(directory: string, programs: Program[], args: string[] = []): void {
  rmSync(directory, { recursive: true, force: true });
  const compilerOptions = {
    module: "nodenext",
    target: "es2022",
    strict: true,
    types: ["node"],
    // The install tests check the packages' own declarations.
    skipLibCheck: true,
  };
  writeFiles(directory, {
    "tsconfig.json": { compilerOptions },
    ...Object.fromEntries(programs.map(({ name, source }) => [`${name}.mts`, source])),
  });
  compileProject(directory, args);
}
