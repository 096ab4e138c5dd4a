import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const source = fileURLToPath(new URL("./playground", import.meta.url));

/** Writes the playground's `index.html`, script and style sheet into `outDir`. */
export async function buildPlayground(outDir: string): Promise<void> {
  // A classic script, because a page opened from the file system may not load modules.
  await build({
    entryPoints: [join(source, "main.ts"), join(source, "style.css")],
    outdir: outDir,
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
  });
  cpSync(join(source, "index.html"), join(outDir, "index.html"));
}
