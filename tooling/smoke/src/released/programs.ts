import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { listPackages, type Package } from "../../../config/packages.js";
import { outputsOf } from "../outputs.js";
import { type Program, pagesOf, programsOn } from "../programs.js";

/** A program that was written against a release. */
export interface ReleasedProgram extends Program {
  owner: Package;
  /** Files of `examples/` do not say what they print, so the release itself is asked. */
  statesItsOutput: boolean;
}

function exampleFiles({ folder, directory }: Package): Program[] {
  const examples = join(directory, "examples");
  const files = existsSync(examples) ? readdirSync(examples).filter((file) => file.endsWith(".ts")) : [];
  const prefix = `${folder}-examples-`;
  return files.map((file) => {
    const stem = file.slice(0, -".ts".length);
    const source = readFileSync(join(examples, file), "utf8");
    return {
      name: prefix + stem,
      line: 1,
      // An import of another example follows it to its new name.
      source: source.replace(/from "\.\/([\w-]+)\.js"/g, `from "./${prefix}$1.mjs"`),
      // An example with a folder of its own starts other processes from there, and so is only compiled.
      runs: !existsSync(join(examples, stem)),
      expectedLines: [],
      expectedOutput: undefined,
    };
  });
}

/** The programs of the READMEs, guides and `examples` folders in a checked-out release. */
export function releasedPrograms(root: string): ReleasedProgram[] {
  return listPackages(root).flatMap((owner) => {
    const inDocs = programsOn(root, pagesOf(root, join("packages", owner.folder)));
    return [
      ...inDocs.map((program) => ({ ...program, owner, statesItsOutput: true })),
      ...exampleFiles(owner).map((program) => ({ ...program, owner, statesItsOutput: false })),
    ];
  });
}

/** Bundles compiled programs with the source of `released`, into `outdir`. Any other package stays today's build. */
export async function bundleWithReleased(
  files: string[],
  released: Package[],
  outdir: string,
): Promise<void> {
  const sources = released.flatMap(({ manifest, directory, subpaths }) =>
    subpaths.map((subpath) => [manifest.name + subpath, join(directory, "src", subpath, "index.ts")]),
  );
  await build({
    entryPoints: files,
    outdir,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    packages: "external",
    alias: Object.fromEntries(sources),
    keepNames: true,
    platform: "node",
    format: "esm",
    target: "node20",
    logLevel: "error",
  });
}

/** What the programs compiled into `directory` print, by name, with `released` in place of today's packages. */
export async function outputsWith(
  released: Package[],
  directory: string,
  programs: Program[],
): Promise<Map<string, string>> {
  if (released.length === 0) return outputsOf(directory, programs);
  const outdir = join(directory, `with-${released.map(({ folder }) => folder).join("-")}`);
  const files = programs.map(({ name }) => join(directory, `${name}.mjs`));
  await bundleWithReleased(files, released, outdir);
  return outputsOf(outdir, programs);
}
