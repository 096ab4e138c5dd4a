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
  /** A ceiling that catches accidents, such as a module that no longer drops out. Raise it for plain code. */
  atMost: number;
}

export const sizeBudgets: readonly SizeBudget[] = [
  { package: "writer", imports: "{ StringWriter, render }", atMost: 1200 },
  { package: "arena", imports: "{ Arena }", atMost: 6000 },
  { package: "scene-graph", imports: "{ SceneGraph }", atMost: 21_000 },
  { package: "scene-graph", imports: "{ zipper }", atMost: 4500 },
  { package: "refs", imports: "*", atMost: 9500 },
  { package: "multi-index", imports: "{ MultiIndex }", atMost: 24_000 },
  { package: "cache", imports: "{ Cache }", atMost: 19_000 },
  { package: "cache", imports: "{ memoizeUnbounded }", atMost: 7000 },
];
