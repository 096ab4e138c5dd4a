// A tag is a version at a name of its own. Deleting the tag removes that name, which ends every value that carries
// the version, in one step and on whichever node. A version that expires or is evicted does the same, so losing one
// costs loads and never brings a deleted value back.
import type { TagVersion } from "./records.js";
import { PIN_TAG } from "./scripts.js";
import type { Session } from "./session.js";

/** The version of each tag. */
export type Versions = ReadonlyMap<string, string>;

/** Some tags, and the milliseconds for which their versions must last. */
export type Pin = readonly [tags: readonly string[], lifetime: number];

export async function readVersions(session: Session, tags: Iterable<string>): Promise<Versions> {
  const distinct = [...new Set(tags)];
  return toVersions(distinct, await session.read(distinct.map((tag) => session.names.ofTag(tag))));
}

/** Gives the tags' versions, after making those that are missing and prolonging those that would end too soon. */
export async function pinVersions(session: Session, pins: readonly Pin[]): Promise<Versions> {
  const lifetimes = new Map<string, number>();
  for (const [tags, lifetime] of pins) {
    for (const tag of tags) lifetimes.set(tag, Math.max(lifetime, lifetimes.get(tag) ?? 0));
  }
  const rows = [...lifetimes].map(([tag, lifetime]) => [session.names.ofTag(tag), String(lifetime)] as const);
  return toVersions([...lifetimes.keys()], await session.run<string>(PIN_TAG, [session.newId()], rows));
}

export function withVersions(tags: readonly string[], versions: Versions): TagVersion[] {
  return tags.map((tag) => [tag, versions.get(tag)!]);
}

export function areCurrent(tagVersions: readonly TagVersion[], versions: Versions): boolean {
  return tagVersions.every(([tag, version]) => versions.get(tag) === version);
}

export function toVersions(tags: readonly string[], versions: readonly string[]): Versions {
  return new Map(tags.map((tag, index) => [tag, versions[index]!]));
}
