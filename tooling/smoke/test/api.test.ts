import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listPackages } from "../../config/packages.js";
import { apiReport, apiReportFile } from "../src/api-report.js";

for (const pkg of listPackages()) {
  for (const subpath of pkg.subpaths) {
    test(`${pkg.folder}${subpath} matches its committed API report`, () => {
      const committed = readFileSync(join(pkg.directory, apiReportFile(subpath)), "utf8");
      expect(apiReport(pkg, subpath), "If the change is meant, run `npm run api`").toBe(committed);
    });
  }
}
