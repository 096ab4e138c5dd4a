import { listPackages } from "../../config/packages.js";
import { apiReport, apiReportFile } from "./api-report.js";
import { writeFiles } from "./shell.js";

for (const pkg of listPackages()) {
  for (const subpath of pkg.subpaths) {
    writeFiles(pkg.directory, { [apiReportFile(subpath)]: apiReport(pkg, subpath) });
  }
}
