import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createLinter } from "actionlint";
import { expect, test } from "vitest";
import { repositoryRoot } from "../../config/packages.js";

const folder = join(repositoryRoot, ".github/workflows");

async function faultsOf(text) {
  const lint = await createLinter();
  return lint(text, "workflow.yml").map(({ line, message }) => `${line}: ${message}`);
}

test.each(readdirSync(folder))("actionlint passes %s", async (file) => {
  expect(await faultsOf(readFileSync(join(folder, file), "utf8"))).toEqual([]);
});

test("actionlint finds a misspelt permission", async () => {
  const text = readFileSync(join(folder, "release.yml"), "utf8").replace("id-token: write", "id-tokn: write");
  expect(await faultsOf(text)).toEqual([expect.stringContaining("id-tokn")]);
});
