import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** The minified browser bundle of `source`, whose imports resolve from `directory`. */
export async function bundle(source: string, directory: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: directory },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return outputFiles[0]!.text;
}

/** The bytes that `source` adds to a bundle, minified and gzipped. */
export async function bundleSize(source: string, directory: string): Promise<number> {
  return gzipSync(await bundle(source, directory), { level: 9 }).length;
}

/** What one import may cost, in bytes. */
export interface SizeBudget {
  package: string;
  imports: string;
  /** The size that the docs state, which the smoke tests enforce. */
  atMost: number;
  /** A lower size that is aimed for and not reached. The benchmarks report it as missed. */
  target?: number;
}

export const sizeBudgets: readonly SizeBudget[] = [
  { package: "writer", imports: "{ StringWriter, render }", atMost: 1000 },
  { package: "arena", imports: "{ Arena }", atMost: 4000 },
  { package: "scene-graph", imports: "{ SceneGraph }", atMost: 10_000 },
  { package: "scene-graph", imports: "{ zipper }", atMost: 3000 },
  { package: "refs", imports: "*", atMost: 4000 },
  { package: "multi-index", imports: "{ MultiIndex }", atMost: 11_000, target: 8000 },
  { package: "cache", imports: "{ Cache }", atMost: 6300 },
];
