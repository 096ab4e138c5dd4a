import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The fields of package.json that the tooling reads. */
export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, unknown>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

/** A published package of this repository. */
export interface Package {
  /** Without the scope: `cache`. */
  folder: string;
  directory: string;
  manifest: Manifest;
  /** What follows the package name in an import: `""`, `"/tiered"`. */
  subpaths: string[];
}

export const repositoryRoot: string = fileURLToPath(new URL("../..", import.meta.url));

export function readManifest(directory: string): Manifest {
  return JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
}

export function subpathsOf(manifest: Manifest): string[] {
  return Object.keys(manifest.exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => subpath.slice(1));
}

export function listPackages(root: string = repositoryRoot): Package[] {
  const folders = readdirSync(join(root, "packages"), { withFileTypes: true });
  return folders
    .filter((entry) => entry.isDirectory())
    .map(({ name: folder }) => {
      const directory = join(root, "packages", folder);
      const manifest = readManifest(directory);
      return { folder, directory, manifest, subpaths: subpathsOf(manifest) };
    });
}
