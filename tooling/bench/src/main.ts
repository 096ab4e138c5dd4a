import { readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { dataPath } from "../../config/environment.js";
import { publish } from "./publish.js";
import { runSuite } from "./run-suite.js";

const suites = readdirSync(new URL("./suites", import.meta.url))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length));

const usage = `Usage: npm run bench -- [package...] [options]

Packages: ${suites.join(", ")} (default: all)

  --only TEXT   run the benchmarks whose name contains TEXT
  --rounds N    processes for each timed contender (default: 3)
  --write       put the figures and plots into docs/; needs HOLDFAST_DATA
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
if (values.write && (values.only || !dataPath())) {
  refuse("--write replaces all of a package's figures, so it needs HOLDFAST_DATA and no --only.");
}

const misses: string[] = [];
for (const name of positionals.length ? positionals : suites) {
  const section = await runSuite(name, values.only, rounds);
  if (values.write) publish(name, section);
  misses.push(...section.misses);
}
if (misses.length) {
  console.log(`\nMissed targets:\n${misses.map((miss) => `- ${miss}`).join("\n")}`);
  process.exitCode = 1;
}
