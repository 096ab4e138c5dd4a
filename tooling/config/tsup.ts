import { readFileSync } from "node:fs";
import type { Options } from "tsup";

type EsbuildPlugin = NonNullable<Options["esbuildPlugins"]>[number];

/** The export `./name` is built from `src/name/index.ts`. */
function exportedEntries(): string[] {
  const manifest: { exports: object } = JSON.parse(readFileSync("package.json", "utf8"));
  return Object.keys(manifest.exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => `src${subpath.slice(1)}/index.ts`);
}

/** A subpath must use the main entry's classes: a bundled copy would fail `instanceof`. */
const shareMainEntry: EsbuildPlugin = {
  name: "share-main-entry",
  setup(build) {
    build.onResolve({ filter: /^\.\.\/index\.js$/ }, () => ({ path: "../index.cjs", external: true }));
  },
};

/** The build of a published package. `commonjs` overrides options of the CommonJS build alone. */
export function packageBuild(commonjs: Options = {}): Options[] {
  const entry = exportedEntries();
  const shared: Options = { target: "es2022", platform: "neutral", removeNodeProtocol: false, silent: true };
  return [
    // One file per module, so that with `sideEffects: false` any bundler drops what is not imported.
    { ...shared, entry: ["src/**/*.ts"], format: "esm", bundle: false, clean: true },
    { ...shared, entry, format: "cjs", platform: "node", esbuildPlugins: [shareMainEntry], ...commonjs },
    { ...shared, entry, format: ["esm", "cjs"], dts: { only: true } },
  ];
}
