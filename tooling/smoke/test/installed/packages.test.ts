import { readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { describe, expect, inject, test } from "vitest";
import { bundleSize, sizeBudgets } from "../../../config/bundle-size.js";
import { listPackages } from "../../../config/packages.js";
import { compileProject } from "../../src/examples.js";
import { run, writeFiles } from "../../src/shell.js";

describe.each(listPackages())("$folder, installed alone", ({ folder, manifest, subpaths }) => {
  const { directory, tarball } = inject("consumers")[folder];

  test.each([
    ["nodenext", { module: "nodenext" }, ["first.mts", "first.cts", "entries.mts", "entries.cts"]],
    [
      "bundler",
      { module: "esnext", moduleResolution: "bundler", target: "es2020" },
      ["first.mts", "entries.mts"],
    ],
  ])("type-checks under %s with a plain tsconfig", (name, options, files) => {
    // Every entry, with no @types packages and no skipLibCheck.
    const entries = subpaths.map((subpath, n) => `export * as entry${n} from "${manifest.name}${subpath}";`);
    writeFiles(directory, {
      "entries.mts": entries.join("\n"),
      "entries.cts": entries.join("\n"),
      [`${name}.json`]: { compilerOptions: { ...options, strict: true, noEmit: true }, files },
    });
    compileProject(directory, ["--project", `${name}.json`]);
  });

  test("publint has nothing to say", async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    expect((await publint({ pack, level: "warning" })).messages).toEqual([]);
  });

  test("attw finds no problem", () => {
    expect(run(".", "attw", [tarball, "--no-definitely-typed", "--no-color"])).toContain("No problems found");
  });

  test("the tarball holds the build, the manual and the licence, and nothing else", () => {
    const files = run(".", "tar", ["-tzf", tarball]).trim().replaceAll("package/", "").split(/\r?\n/);
    const others = files.filter(
      (file) => !/^dist\/.*\.(c?js|d\.c?ts)$|^docs\/.*\.md$|^THIRD.PARTY/.test(file),
    );
    expect(files).toContainEqual(expect.stringMatching(/^docs\//));
    expect(others.sort()).toEqual(["LICENSE", "README.md", "package.json"]);
    const packed = readFileSync(join(directory, "node_modules", manifest.name, "package.json"), "utf8");
    expect(packed).not.toMatch(/workspace:|catalog:/);
  });

  test.each(sizeBudgets.filter((budget) => budget.package === folder))(
    "importing $imports costs at most $atMost bytes",
    async ({ imports, atMost }) => {
      expect(await bundleSize(`export ${imports} from "${manifest.name}";`, directory)).toBeLessThanOrEqual(
        atMost,
      );
    },
  );
});
