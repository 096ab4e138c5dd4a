// `tsx tooling/smoke/src/check-examples.ts page.md …` tries the examples of a few pages against the present build.
import { checkOutput } from "./examples.js";
import { compilePrograms, programsOn } from "./programs.js";
import { cacheFolder, run } from "./shell.js";

const directory = cacheFolder("chosen-examples");
const programs = programsOn(".", process.argv.slice(2));
compilePrograms(directory, programs);
for (const program of programs.filter(({ runs }) => runs)) {
  try {
    checkOutput(program, run(directory, process.execPath, [`${program.name}.mjs`]));
  } catch (error) {
    console.error(`${program.name}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
console.log(`Checked ${programs.length} examples.`);
