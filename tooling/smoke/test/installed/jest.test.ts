import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { installedProject } from "../../src/on-demand.js";
import { runtime } from "../../src/runtimes.js";
import { run } from "../../src/shell.js";

// Node 20 has no Symbol.dispose inside Jest's realm, and Node 24 has.
test.each(["node20", "node24"])("the packages work under Jest 29 with jsdom, on %s", (name) => {
  const project = installedProject({ jest: "29.7.0", "jest-environment-jsdom": "29.7.0" });
  const config = {
    rootDir: fileURLToPath(new URL("../frameworks", import.meta.url)),
    testMatch: ["**/jest.spec.cjs"],
    testEnvironment: join(project, "node_modules/jest-environment-jsdom"),
    transform: {},
  };
  const jest = join(project, "node_modules/jest/bin/jest.js");
  const report = JSON.parse(
    run(project, runtime(name), [jest, "--json", "--config", JSON.stringify(config)]),
  );
  expect(report.numTotalTests).toBeGreaterThan(0);
  expect(report.numPassedTests).toBe(report.numTotalTests);
});
