import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { listPackages, readManifest, repositoryRoot, subpathsOf } from "../../../config/packages.js";
import { checkOutput, compileProject, readExamples } from "../../src/examples.js";
import { NPM_VERSIONS, withNpm } from "../../src/runtimes.js";
import { scratchClone } from "../../src/scratch-clone.js";
import { npmInstall, run, temporaryFolder, writeFiles } from "../../src/shell.js";

const packages = listPackages();
const entries = packages.flatMap(({ folder, subpaths }) => subpaths.map((subpath) => `/${folder}${subpath}`));
const root = temporaryFolder();
const app = join(root, "app");
const firstExample = ({ directory }) => readExamples(join(directory, "README.md"))[0];

const repository = join(root, "repository");

/** Runs the README's own command. */
function installFromGit(directory, npm) {
  const readme = readFileSync(join(repositoryRoot, "README.md"), "utf8");
  const flags = /^npm install (.*) git\+file:/m.exec(readme)[1].split(" ");
  expect(run(directory, "npm", ["--version"], withNpm(npm)).trim()).toBe(NPM_VERSIONS[npm]);
  npmInstall(directory, [...flags, `git+${pathToFileURL(repository)}`, "rbush@4"], withNpm(npm));
}

beforeAll(() => {
  scratchClone(repository);
  writeFiles(app, {
    "package.json": {},
    "tsconfig.json": { compilerOptions: { module: "nodenext", strict: true } },
  });
  for (const pkg of packages) {
    const source = firstExample(pkg).source.replaceAll('"@holdfast/', '"holdfast/');
    writeFiles(app, { [`${pkg.folder}.mts`]: source, [`${pkg.folder}.cts`]: source });
  }
  installFromGit(app, "npm12");
  compileProject(app);
});
afterAll(() => rmSync(root, { recursive: true, force: true }));

test("the root package declares every entry and every outside dependency of the packages", () => {
  const manifest = readManifest(repositoryRoot);
  expect(subpathsOf(manifest).sort()).toEqual([...entries].sort());
  for (const field of ["dependencies", "peerDependencies"]) {
    const needed = packages.flatMap((pkg) => Object.entries(pkg.manifest[field] ?? {}));
    expect(manifest[field] ?? {}).toEqual(
      Object.fromEntries(needed.filter(([name]) => !name.startsWith("@holdfast/"))),
    );
  }
});

test("only the build is installed", () => {
  const files = readdirSync(join(app, "node_modules/holdfast"));
  expect(files.sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
});

test.each(packages)("holdfast/$folder runs its README's first example through import and require", (pkg) => {
  for (const extension of ["mjs", "cjs"]) {
    checkOutput(firstExample(pkg), run(app, process.execPath, [`${pkg.folder}.${extension}`]));
  }
});

test.each(entries)("holdfast%s exports what the package does, through import and require", async (entry) => {
  const expected = Object.keys(await import(`@holdfast${entry}`)).sort();
  for (const load of ["import", "require"]) {
    const script = `Promise.resolve(${load}("holdfast${entry}")).then((m) => console.log(Object.keys(m).sort().join()))`;
    expect(run(app, process.execPath, ["--eval", script]).trim()).toBe(expected.join());
  }
});

test("a subpath hands out the main entry's classes", () => {
  const script = `
    const { graph } = require("holdfast/scene-graph/gltf").readGltf({ asset: { version: "2.0" } });
    console.log(graph instanceof require("holdfast/scene-graph").SceneGraph)`;
  expect(run(app, process.execPath, ["--eval", script])).toBe("true\n");
});

test("the same command works on npm 10", () => {
  const oldApp = writeFiles(join(root, "old-app"), { "package.json": {} });
  installFromGit(oldApp, "npm10");
  const script = 'new (require("holdfast/cache").Cache)({ max: 1 }).set("a", 7).get("a")';
  expect(run(oldApp, process.execPath, ["--print", script])).toBe("7\n");
});

test("npm start prints the scene in a fresh clone, and builds nothing", () => {
  expect(run(repository, "npm", ["start"], withNpm("npm12"))).toMatch(/^quay .*\n├── crane/);
  expect(readdirSync(join(repository, "packages/writer"))).not.toContain("dist");
});
