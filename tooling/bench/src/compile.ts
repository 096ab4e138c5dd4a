import { basename } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

/** Compiles a module of this folder and gives its URL. Contenders run on plain Node, with no loader. */
export async function compile(module: string): Promise<string> {
  const outfile = fileURLToPath(new URL(`../.cache/${basename(module, ".ts")}.js`, import.meta.url));
  await build({
    entryPoints: [fileURLToPath(new URL(module, import.meta.url))],
    outfile,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
  });
  return pathToFileURL(outfile).href;
}
