import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { listPackages, repositoryRoot } from "../../config/packages.js";
import { checkOutput, parseExamples, readExamples } from "../src/examples.js";
import { outputsOf } from "../src/outputs.js";
import { allPages, compilePrograms, programsOn } from "../src/programs.js";
import { cacheFolder } from "../src/shell.js";

describe("every example in the docs compiles and prints what it says", () => {
  const directory = cacheFolder("examples");
  const programs = programsOn(repositoryRoot, allPages(repositoryRoot));
  const runnable = programs.filter(({ runs }) => runs);
  let outputs;
  beforeAll(() => {
    compilePrograms(directory, programs);
    outputs = outputsOf(directory, runnable);
  });

  test.each(runnable)("$name", (program) => checkOutput(program, outputs.get(program.name)));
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
