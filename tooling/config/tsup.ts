import type { Options } from "tsup";
import { readManifest, subpathsOf } from "./packages.js";

type EsbuildPlugin = NonNullable<Options["esbuildPlugins"]>[number];

/** A subpath must use the main entry's classes: a bundled copy would fail `instanceof`. */
const shareMainEntry: EsbuildPlugin = {
  name: "share-main-entry",
  setup(build) {
    build.onResolve({ filter: /^\.\.\/index\.js$/ }, () => ({ path: "../index.cjs", external: true }));
  },
};

/**
 * The build of a published package. `commonjs` overrides options of the CommonJS build alone.
 * `tsup --no-dts` builds the code and leaves the type declarations, which take most of the time, as they are.
 */
export function packageBuild(commonjs: Options = {}): (commandLine: Options) => Options[] {
  // The export `./name` is built from `src/name/index.ts`.
  const entry = subpathsOf(readManifest(".")).map((subpath) => `src${subpath}/index.ts`);
  const shared: Options = { target: "es2022", platform: "neutral", removeNodeProtocol: false, silent: true };
  return ({ dts }) => {
    const withTypes = dts !== false;
    const clean = withTypes ? true : ["!**/*.d.ts", "!**/*.d.cts"];
    const builds: Options[] = [
      // One file per module, so that with `sideEffects: false` any bundler drops what is not imported.
      { ...shared, entry: ["src/**/*.ts"], format: "esm", bundle: false, clean },
      { ...shared, entry, format: "cjs", platform: "node", esbuildPlugins: [shareMainEntry], ...commonjs },
    ];
    if (withTypes) builds.push({ ...shared, entry, format: ["esm", "cjs"], dts: { only: true } });
    return builds;
  };
}
