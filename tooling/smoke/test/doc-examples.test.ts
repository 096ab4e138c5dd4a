import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { listPackages, repositoryRoot } from "../../config/packages.js";
import { checkOutput, compileProject, parseExamples, readExamples } from "../src/examples.js";
import { run, writeFiles } from "../src/shell.js";

const markdownIn = (folder) =>
  readdirSync(join(repositoryRoot, folder), { recursive: folder === "docs" })
    .filter((file) => file.endsWith(".md") && file !== "CHANGELOG.md")
    .map((file) => join(folder, file));

const examples = [".", "docs", ...listPackages().map(({ folder }) => `packages/${folder}`)]
  .flatMap(markdownIn)
  .flatMap((page) =>
    readExamples(join(repositoryRoot, page)).map((example) => ({
      example,
      name: `${page.replace(/\W/g, "-")}-${example.line}`,
    })),
  );

describe("every example in the docs compiles and prints what it says", () => {
  const directory = fileURLToPath(new URL("../.cache/examples", import.meta.url));

  beforeAll(() => {
    rmSync(directory, { recursive: true, force: true });
    writeFiles(directory, {
      "tsconfig.json": {
        compilerOptions: { module: "nodenext", target: "es2022", strict: true, types: ["node"] },
      },
      ...Object.fromEntries(examples.map(({ name, example }) => [`${name}.mts`, example.source])),
    });
    compileProject(directory);
  });

  for (const { name, example } of examples) {
    test(name, () => checkOutput(example, run(directory, process.execPath, [`${name}.mjs`])));
  }
});

test.each(listPackages())("the README of $folder opens with an example that is checked", ({ directory }) => {
  const [first] = readExamples(join(directory, "README.md"));
  expect(first.expectedOutput ?? first.expectedLines[0]).toBeTypeOf("string");
});

test("an example that prints something else, or cannot be run, is caught", () => {
  const [commented, followed] = parseExamples(
    "```ts\na // => 1\nb // => 2\n```\n```ts\nc\n```\n```text\n3\n```",
  );
  checkOutput(commented, "1\nother\n2\n");
  expect(() => checkOutput(commented, "2\n1\n")).toThrow("should print the line");
  expect(() => checkOutput(followed, "3\n4\n")).toThrow("should print");
  expect(() => parseExamples("- ```ts\n  a\n  ```")).toThrow("untested");
});
