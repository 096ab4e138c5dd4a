import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { brokenLinks } from "../src/links.js";
import { buildReference } from "../src/reference.js";

function folderWith(files) {
  const root = mkdtempSync(join(tmpdir(), "holdfast-docs-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

function buildPackage(source, readme = "# a") {
  const root = folderWith({
    "README.md": "# Root",
    "CONTRIBUTING.md": "# Contributing",
    "docs/page.md": "# Page",
    "packages/a/package.json": '{ "name": "a", "version": "1.0.0", "exports": { ".": "./dist/index.js" } }',
    "packages/a/tsconfig.json": '{ "compilerOptions": { "types": [], "lib": ["es5"] } }',
    "packages/a/README.md": readme,
    "packages/a/docs/topic.md": "# Topic",
    "packages/a/src/index.ts": source,
  });
  return buildReference(root, join(root, "site"));
}

test("a documented package builds", async () => {
  await expect(buildPackage("/** One. */ export const one = 1;")).resolves.toBeUndefined();
});

test.each([
  ["an undocumented export", "export const one = 1;"],
  ["an undocumented member", "/** Box. */ export class Box { open(): void {} }"],
  ["a link to no export", "/** See {@link two}. */ export const one = 1;"],
  ["a link to no file", "/** One. */ export const one = 1;", "[guide](./guide.md)"],
])("%s fails the build", async (_fault, source, readme) => {
  await expect(buildPackage(source, readme)).rejects.toThrow("faults");
});

test("links to missing pages and anchors are found", () => {
  const site = folderWith({
    "index.html": '<a href="a/b.html#top"></a><a href="a/b.html#gone"></a><img src="none.svg"> href="text"',
    "a/b.html": '<h1 id="top"></h1><a href="../index.html"></a><a href="#nowhere"></a>',
  });
  expect(brokenLinks(site).sort()).toEqual([
    `${join("a", "b.html")}: #nowhere`,
    "index.html: a/b.html#gone",
    "index.html: none.svg",
  ]);
});
