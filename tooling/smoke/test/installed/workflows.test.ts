import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import spawn from "cross-spawn";
import { describe, expect, test } from "vitest";
import { repositoryRoot } from "../../../config/packages.js";
import { condaProgram, hasMicromamba } from "../../src/conda.js";

const folder = join(repositoryRoot, ".github/workflows");

function lint(file, input) {
  const program = condaProgram("actionlint", "1.7.12", "actionlint");
  const { status, stdout } = spawn.sync(program, [file], { cwd: repositoryRoot, input, encoding: "utf8" });
  return { status, stdout };
}

describe.skipIf(!hasMicromamba)("actionlint", () => {
  test.each(readdirSync(folder))("passes %s", (file) => {
    expect(lint(join(folder, file))).toEqual({ status: 0, stdout: "" });
  });

  test("finds a misspelt permission", () => {
    const text = readFileSync(join(folder, "release.yml"), "utf8").replace(
      "id-token: write",
      "id-tokn: write",
    );
    expect(lint("-", text)).toEqual({ status: 1, stdout: expect.stringContaining("id-tokn") });
  });
});
