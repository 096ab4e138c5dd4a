import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { listPackages } from "../../config/packages.js";
import { checkOutput } from "../src/examples.js";
import { compilePrograms } from "../src/programs.js";
import { outputsWith, releasedPrograms } from "../src/released/programs.js";
import { checkOut, isInHistory, RELEASES } from "../src/released/releases.js";

/** A program that two releases have in common need run on today's build only once. */
const seen = new Set();
const identityOf = ({ source, expectedOutput }) => JSON.stringify([source, expectedOutput]);

for (const commit of RELEASES) {
  if (!isInHistory(commit)) {
    test.skip(`the programs of ${commit}, which is not in this clone`);
    continue;
  }
  const root = checkOut(commit, "programs");
  const directory = join(root, "../compiled");
  const programs = releasedPrograms(root);
  const runnable = programs.filter(({ runs }) => runs);
  // What an example file prints is not in its source, so each release is asked for it.
  const unstated = runnable.filter(({ statesItsOutput }) => !statesItsOutput);
  const unseen = runnable.filter((program) => !program.statesItsOutput || !seen.has(identityOf(program)));
  for (const program of runnable) seen.add(identityOf(program));

  describe(`a program written against ${commit}`, () => {
    let asReleased;
    beforeAll(async () => {
      compilePrograms(directory, programs);
      asReleased = await outputsWith(listPackages(root), directory, unstated);
    });

    function behaveWith(released, some) {
      let outputs;
      beforeAll(async () => {
        outputs = await outputsWith(released, directory, some);
      });
      test.each(some)("$name", (program) => {
        const output = outputs.get(program.name);
        if (program.statesItsOutput) checkOutput(program, output);
        else expect(output).toBe(asReleased.get(program.name));
      });
    }

    describe("compiles and behaves on today's build", () => behaveWith([], unseen));

    // Versions are independent, so npm may pair an old package with a new writer or arena.
    describe.each(listPackages(root).filter(({ manifest }) => manifest.dependencies?.["@holdfast/writer"]))(
      "behaves on the released $folder, over today's writer and arena",
      (released) =>
        behaveWith(
          [released],
          runnable.filter(({ owner }) => owner.folder === released.folder),
        ),
    );
  });
}
