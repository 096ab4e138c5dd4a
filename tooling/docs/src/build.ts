import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { repositoryRoot } from "../../config/packages.js";
import { buildPlayground } from "./build-playground.js";
import { brokenLinks } from "./links.js";
import { buildReference } from "./reference.js";

const site = fileURLToPath(new URL("../dist", import.meta.url));

await buildReference(repositoryRoot, site);
await buildPlayground(join(site, "playground"));

const broken = brokenLinks(site);
if (broken.length) throw new Error(`The site has broken links:\n${broken.join("\n")}`);
console.log("Built the site: open tooling/docs/dist/index.html in a browser.");
