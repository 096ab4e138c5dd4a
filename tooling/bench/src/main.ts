import { parseArgs } from "node:util";
import { belowFloors, readFloors } from "./floors.js";
import { outcomesOf } from "./outcomes.js";
import { publish } from "./publish.js";
import { record } from "./results.js";
import { loadSuite, runSuite, suites } from "./run-suite.js";

const usage = `Usage: npm run bench -- [package...] [options]

Packages: ${suites.join(", ")} (default: all)

  --only TEXT   run the benchmarks whose name contains TEXT
  --rounds N    processes for each timed contender (default: 3)
  --write       record the figures, and put them into the docs and READMEs
  --publish     only put the recorded figures into the docs and READMEs
  --help        show this text`;

function refuse(reason: string): never {
  console.error(`${reason}\n\n${usage}`);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "" },
    rounds: { type: "string", default: "3" },
    write: { type: "boolean" },
    publish: { type: "boolean" },
    help: { type: "boolean" },
  },
});
if (values.help) {
  console.log(usage);
  process.exit();
}
const rounds = Number(values.rounds);
const unknown = positionals.find((name) => !suites.includes(name));
if (unknown) refuse(`There are no benchmarks for "${unknown}".`);
if (!Number.isInteger(rounds) || rounds < 1) refuse(`--rounds takes a count, not "${values.rounds}".`);

if (values.publish) {
  await publish();
  process.exit();
}

const regressions: string[] = [];
for (const name of positionals.length ? positionals : suites) {
  const suite = await loadSuite(name);
  const results = await runSuite(suite, values.only, rounds);
  if (values.write) record(suite, results);
  regressions.push(
    ...belowFloors(outcomesOf(suite, results), readFloors()[name]).map((line) => `${name}: ${line}`),
  );
}
if (values.write) await publish();
if (regressions.length > 0) {
  console.log(`\nWorse than their floors:\n${regressions.map((line) => `- ${line}`).join("\n")}`);
  process.exitCode = 1;
}
