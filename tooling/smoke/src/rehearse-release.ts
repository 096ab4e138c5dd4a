// Runs the real release commands in a scratch clone, against a registry on loopback.
import assert from "node:assert/strict";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { listPackages, type Manifest } from "../../config/packages.js";
import { type LocalRegistry, startRegistry } from "./local-registry.js";
import { withNpm } from "./runtimes.js";
import { commitAll, scratchClone } from "./scratch-clone.js";
import { run, temporaryFolder, writeFiles } from "./shell.js";

const names = listPackages().map(({ manifest }) => manifest.name);

async function publishedManifests({ url }: LocalRegistry): Promise<Manifest[]> {
  const manifests: Manifest[] = [];
  for (const name of names) {
    const response = await fetch(url + name, { headers: { connection: "close" } });
    if (response.ok) manifests.push(...Object.values<Manifest>((await response.json()).versions));
  }
  return manifests;
}

/** Versions and publishes, and returns what is new in the registry. */
async function release(clone: string, registry: LocalRegistry, title: string): Promise<Manifest[]> {
  const label = ({ name, version }: Manifest): string => `${name}@${version}`;
  const before = new Set((await publishedManifests(registry)).map(label));
  const env = { ...registry.env, ...withNpm("npm12"), CI: "true" };
  for (const key of ["registry", "@holdfast:registry"]) {
    assert.equal(
      run(clone, "npm", ["config", "get", key], env).trim(),
      registry.url,
      "Would publish elsewhere",
    );
  }
  if (readdirSync(join(clone, ".changeset")).some((file) => file.endsWith(".md"))) {
    run(clone, "npm", ["run", "release:version"], env);
    commitAll(clone, title);
  }
  run(clone, "npm", ["run", "release:publish"], env);

  const added = (await publishedManifests(registry)).filter((manifest) => !before.has(label(manifest)));
  const tags = run(clone, "git", ["tag"]).split("\n");
  for (const manifest of added) {
    assert.doesNotMatch(JSON.stringify(manifest), /"(workspace|catalog):/);
    assert.ok(tags.includes(label(manifest)), `${label(manifest)} has no git tag`);
  }
  console.log(`${title}: ${added.map(label).join(", ") || "nothing published"}`);
  return added;
}

function addChangeset(clone: string, name: string, bump: "patch" | "major"): void {
  writeFiles(clone, { ".changeset/rehearsal.md": `---\n"${name}": ${bump}\n---\n\nA rehearsed change.\n` });
  commitAll(clone, `Change ${name}`);
}

async function rehearse(root: string, registry: LocalRegistry): Promise<void> {
  const clone = scratchClone(join(root, "clone"));
  run(clone, "npm", ["run", "setup"]);
  const namesOf = (manifests: Manifest[]): string[] => manifests.map(({ name }) => name);

  // The registry starts empty, so all six are new to it whether or not changesets are pending.
  assert.deepEqual(namesOf(await release(clone, registry, "First release")), names);
  assert.deepEqual(await release(clone, registry, "No change"), []);

  addChangeset(clone, "@holdfast/cache", "patch");
  assert.deepEqual(namesOf(await release(clone, registry, "A patch to cache")), ["@holdfast/cache"]);

  addChangeset(clone, "@holdfast/writer", "major");
  const bumped = await release(clone, registry, "A breaking change to writer");
  assert.deepEqual(namesOf(bumped), names);
  const writer = bumped.find(({ name }) => name === "@holdfast/writer")!;
  for (const dependant of bumped.filter((manifest) => manifest !== writer)) {
    assert.equal(dependant.dependencies?.[writer.name], `^${writer.version}`);
  }

  const app = writeFiles(join(root, "app"), { "package.json": {} });
  run(app, "npm", ["install", "--no-audit", ...names], registry.env);
  for (const name of names) run(app, process.execPath, ["--eval", `require("${name}"); import("${name}")`]);
  console.log("Every package installs from the registry and loads.");
}

const root = temporaryFolder();
const registry = await startRegistry(join(root, "registry"));
try {
  await rehearse(root, registry);
} finally {
  registry.stop();
  rmSync(root, { recursive: true, force: true });
}
