import { invalidSnapshot } from "@holdfast/writer/internal";
import { AMOUNT, check, FINITE, OBJECT } from "./checks.js";
import type { Lifetime } from "./expiry.js";
import type { CacheSnapshot, CacheSnapshotEntry } from "./types.js";

/** All that the cache knows of one entry, but for its place in the policy. */
export type Entry<K, V> = [key: K, value: V, lifetime: Lifetime, weight: number];

/** The names of the parts of a Lifetime. All but the last run down. */
const FIELDS = ["ttl", "idleLeft", "freshFor", "idle"] as const;

/** A custom `clock` has no known relation to the date, so the time between dump and load is then not counted. */
export function writeSnapshot<K, V>(
  entries: Entry<K, V>[],
  usual: Lifetime,
  clock: unknown,
): CacheSnapshot<K, V> {
  return {
    version: 1,
    ...(!clock && { savedAt: Date.now() }),
    entries: entries.map(([key, value, lifetime]) => {
      const entry: CacheSnapshotEntry<K, V> = { key, value };
      FIELDS.forEach((field, part) => {
        // JSON has no Infinity, so it is left out, or written as null where it overrides the cache's setting.
        if (lifetime[part]! < Infinity) entry[field] = lifetime[part];
        else if (usual[part]! < Infinity) entry[field] = null;
      });
      return entry;
    }),
  };
}

/** Checks a whole snapshot and gives the entries that are still alive, last first and not yet weighed. */
export function readSnapshot<K, V>(
  snapshot: CacheSnapshot<K, V>,
  usual: Lifetime,
  clock: unknown,
): Entry<K, V>[] {
  const { version, entries, savedAt = Infinity } = snapshot ?? {};
  check("version", ["1", (value) => value === 1], version, invalidSnapshot);
  check("entries", ["an array", Array.isArray], entries, invalidSnapshot);
  check("savedAt", AMOUNT, savedAt, invalidSnapshot);
  const downtime = clock ? 0 : Math.max(Date.now() - savedAt, 0);
  return [...entries]
    .map((entry, index): Entry<K, V> => {
      const { key, value } = check(`entries[${index}]`, OBJECT, entry, invalidSnapshot);
      const lifetime = FIELDS.map((field, part) => {
        const time = entry[field];
        if (time === undefined) return usual[part];
        if (time === null) return Infinity;
        check(`entries[${index}].${field}`, part < 3 ? FINITE : AMOUNT, time, invalidSnapshot);
        return part < 3 ? time - downtime : time;
      });
      return [key, value, lifetime as unknown as Lifetime, 0];
    })
    .filter(([, , [ttl, idleLeft]]) => ttl > 0 && idleLeft > 0)
    .reverse();
}
