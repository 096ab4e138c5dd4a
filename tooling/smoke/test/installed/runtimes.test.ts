import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { format } from "node:util";
import { afterAll, beforeAll, describe, expect, inject, test, vi } from "vitest";
import { chromiumPath, launchChromium } from "../../../config/browser.js";
import { bundle } from "../../../config/bundle-size.js";
import { listPackages, repositoryRoot } from "../../../config/packages.js";
import { checkOutput, readExamples } from "../../src/examples.js";
import { allPages, compilePrograms, programsOn } from "../../src/programs.js";
import { RUNTIME_VERSIONS, runtime } from "../../src/runtimes.js";
import { cacheFolder, run } from "../../src/shell.js";

const cases = listPackages().map(({ folder, directory }) => ({
  folder,
  directory: inject("consumers")[folder].directory,
  example: readExamples(join(directory, "README.md"))[0],
}));

const nodeConsole = fileURLToPath(new URL("../frameworks/node-console.cjs", import.meta.url));
const docs = cacheFolder("examples-for-runtimes");
const programs = programsOn(repositoryRoot, allPages(repositoryRoot)).filter(({ runs }) => runs);
beforeAll(() => compilePrograms(docs, programs, ["--noCheck"]));

describe.each(Object.entries(RUNTIME_VERSIONS))("on %s %s", (name, version) => {
  let program;
  beforeAll(() => {
    program = runtime(name);
    expect(run(".", program, ["--version"])).toContain(version);
  });

  test.each(cases)("$folder runs through import and require", ({ directory, example }) => {
    // require(esm) is switched off, since Jest and older Node 20 releases lack it.
    const flags = name === "node20" ? ["--no-experimental-require-module"] : [];
    for (const script of ["first.mjs", "first.cjs"]) {
      checkOutput(example, run(directory, program, [...flags, script]));
    }
  });

  test.for(programs)("$name prints what it says", (example) => {
    const flags = name === "bun" ? ["--preload", nodeConsole] : [];
    checkOutput(example, run(docs, program, [...flags, `${example.name}.mjs`]));
  });
});

describe.skipIf(!chromiumPath)("bundled, in Chromium", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  test.each(cases)("$folder runs", async ({ directory, example }) => {
    const page = await browser.newPage();
    const calls = [];
    const errors = [];
    page.on("console", (message) => calls.push(Promise.all(message.args().map((arg) => arg.jsonValue()))));
    page.on("pageerror", (error) => errors.push(error));
    await page.addScriptTag({ type: "module", content: await bundle('import "./first.mjs";', directory) });
    // The logged values are formatted here, as the README shows them the way Node prints them.
    const output = async () => (await Promise.all(calls)).map((args) => format(...args)).join("\n");
    await vi.waitFor(async () => checkOutput(example, await output()), { timeout: 30_000 });
    expect(errors).toEqual([]);
  });
});
