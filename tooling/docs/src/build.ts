import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { repositoryRoot } from "../../config/packages.js";
import { brokenLinks } from "./links.js";
import { buildReference } from "./reference.js";

const site = fileURLToPath(new URL("../dist", import.meta.url));
const playground = fileURLToPath(new URL("./playground", import.meta.url));

await buildReference(repositoryRoot, site);
// A classic script, because a page opened from the file system may not load modules.
await build({
  entryPoints: [join(playground, "main.ts"), join(playground, "style.css")],
  outdir: join(site, "playground"),
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
});
cpSync(join(playground, "index.html"), join(site, "playground/index.html"));

const broken = brokenLinks(site);
if (broken.length) throw new Error(`The site has broken links:\n${broken.join("\n")}`);
console.log("Built the site: open tooling/docs/dist/index.html in a browser.");
