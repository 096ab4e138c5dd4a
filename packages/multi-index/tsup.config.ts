import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packageBuild } from "../../tooling/config/tsup.js";

// rbush is ESM-only, and `require` cannot load that before Node 20.19 or in Jest. So the CommonJS build of the
// spatial entry carries a copy of it and of its one dependency, each with its licence.
export default packageBuild({
  noExternal: ["rbush", "quickselect"],
  esbuildOptions(options) {
    options.plugins?.push({
      name: "keep-licences",
      setup(build) {
        build.onLoad({ filter: /[\\/](rbush|quickselect)[\\/]index\.js$/ }, ({ path }) => {
          const licence = readFileSync(join(dirname(path), "LICENSE"), "utf8");
          return { contents: `/*!\n${licence}*/\n${readFileSync(path, "utf8")}` };
        });
      },
    });
  },
});
