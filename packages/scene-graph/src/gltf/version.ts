import { invalidGltf, mismatch, unsupportedVersion } from "./errors.js";
import type { Faults } from "./faults.js";
import { type Fields, isAbsent, isObject, readObject } from "./fields.js";

export function requireVersion({ asset, nodes }: Fields, faults: Faults): void {
  const { version, minVersion } = readObject(asset ?? {}, "asset");
  // glTF 1.0 did not have to state its version, but only it keeps nodes by name.
  if (isAbsent(version) && isObject(nodes)) throw unsupportedVersion("1.0");
  // Later minor versions are backward compatible, unless `minVersion` says otherwise.
  const stated = readVersion(version, "asset.version", faults);
  if (!stated.startsWith("2.")) throw unsupportedVersion(stated);
  const least = isAbsent(minVersion) ? "2.0" : readVersion(minVersion, "asset.minVersion", faults);
  if (Number(least) > 2) throw unsupportedVersion(least);
}

/** As "major.minor", also where an exporter wrote a number, or left out or added a part. */
function readVersion(value: unknown, path: string, faults: Faults): string {
  const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
  const [understood, major, minor = "0"] = /^\s*(\d{1,9})(?:\.(\d{1,9}))?(?:\.\d+)?/.exec(text) ?? [];
  const version = `${major}.${minor}`;
  if (understood?.trim() === text) return version;
  const problem = mismatch(path, 'a version such as "2.0"', value);
  if (major !== "2") throw invalidGltf(problem);
  faults.tolerate(problem, `It is read as ${version}`);
  return version;
}
