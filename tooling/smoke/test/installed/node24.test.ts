import { join } from "node:path";
import { expect, test } from "vitest";
import { listPackages } from "../../../config/packages.js";
import { onPath, runtime } from "../../src/runtimes.js";
import { run } from "../../src/shell.js";

test.each(listPackages())("the tests of $folder pass on Node 24", ({ directory }) => {
  const vitest = join(directory, "node_modules/vitest/vitest.mjs");
  const env = { ...onPath("node24"), NO_COLOR: "1" };
  expect(run(directory, runtime("node24"), [vitest, "run"], env)).toMatch(/Tests +\d+ passed/);
});
