import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { packageBuild } from "../../tooling/config/tsup.js";

const rbush = createRequire(resolve("package.json")).resolve("rbush");
const quickselect = createRequire(rbush).resolve("quickselect");
const licences = Object.entries({ rbush, quickselect })
  .map(([name, entry]) => `/*! ${name}\n${readFileSync(join(dirname(entry), "LICENSE"), "utf8")}*/\n`)
  .join("");

// rbush is ESM-only, and `require` cannot load that before Node 20.19 or in Jest. So the CommonJS build of the
// spatial entry carries a copy of it and of its one dependency, with their licences.
export default packageBuild({
  noExternal: ["rbush", "quickselect"],
  plugins: [
    {
      name: "keep-licences",
      renderChunk: (code, { path }) =>
        /spatial[\\/]index\.cjs$/.test(path) ? { code: code + licences } : undefined,
    },
  ],
});
