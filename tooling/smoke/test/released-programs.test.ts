import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { listPackages } from "../../config/packages.js";
import { checkOutput } from "../src/examples.js";
import { compilePrograms } from "../src/programs.js";
import { bundleWithReleased, releasedPrograms } from "../src/released/programs.js";
import { checkOut, isInHistory, RELEASES } from "../src/released/releases.js";
import { run } from "../src/shell.js";

for (const commit of RELEASES) {
  if (!isInHistory(commit)) {
    test.skip(`the programs of ${commit}, which is not in this clone`);
    continue;
  }
  const root = checkOut(commit, "programs");
  const directory = join(root, "../compiled");
  const programs = releasedPrograms(root);
  const runnable = programs.filter(({ runs }) => runs);
  const fileOf = ({ name }) => join(directory, `${name}.mjs`);
  const outputOf = (file) => run(directory, process.execPath, [file]);

  async function check(program, file) {
    const output = outputOf(file);
    if (program.statesItsOutput) checkOutput(program, output);
    else expect(output).toBe(outputOf(await bundleWithReleased(fileOf(program), listPackages(root))));
  }

  describe(`a program written against ${commit}`, () => {
    beforeAll(() => compilePrograms(directory, programs));

    test.each(runnable)("$name compiles and behaves on today's build", (program) =>
      check(program, fileOf(program)),
    );

    // Versions are independent, so npm may pair an old package with a new writer or arena.
    test.each(runnable.filter(({ owner }) => owner.manifest.dependencies?.["@holdfast/writer"]))(
      "$name behaves on its own released package, over today's writer and arena",
      async (program) => check(program, await bundleWithReleased(fileOf(program), [program.owner])),
    );
  });
}
