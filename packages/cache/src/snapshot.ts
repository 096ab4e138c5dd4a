import { invalidSnapshot } from "@holdfast/writer/internal";
import { AMOUNT, check, FINITE, OBJECT } from "./checks.js";
import type { Lifetime } from "./expiry.js";
import type { CacheSnapshot, CacheSnapshotEntry } from "./types.js";

/** The names of the parts of a Lifetime. All but the last run down. */
const FIELDS = ["ttl", "idleLeft", "freshFor", "idle"] as const;

/** An entry of a snapshot. JSON has no `Infinity`, so it is left out, or `null` where it is an override. */
export function writeEntry<K, V>(
  key: K,
  value: V,
  lifetime: Lifetime,
  usual: Lifetime,
): CacheSnapshotEntry<K, V> {
  const entry: CacheSnapshotEntry<K, V> = { key, value };
  lifetime.forEach((time, part) => {
    if (Math.min(time, usual[part]!) < Infinity) entry[FIELDS[part]!] = time < Infinity ? time : null;
  });
  return entry;
}

/** Checks a whole snapshot and gives the entries that are still alive, the least recent first. */
export function readSnapshot<K, V>(
  snapshot: CacheSnapshot<K, V>,
  usual: Lifetime,
  hasOwnClock: boolean,
): (readonly [K, V, Lifetime])[] {
  const { version, entries, savedAt = Infinity } = check("it", OBJECT, snapshot, invalidSnapshot);
  check("version", ["1", (value) => value === 1], version, invalidSnapshot);
  check("entries", ["an array", Array.isArray], entries, invalidSnapshot);
  check("savedAt", AMOUNT, savedAt, invalidSnapshot);
  const downtime = hasOwnClock ? 0 : Math.max(Date.now() - savedAt, 0);
  return [...entries]
    .map((entry, index) => {
      const { key, value } = check(`entries[${index}]`, OBJECT, entry, invalidSnapshot);
      const lifetime = FIELDS.map((field, part) => {
        const time = entry[field];
        if (time === undefined) return usual[part];
        if (time === null) return Infinity;
        check(`entries[${index}].${field}`, part < 3 ? FINITE : AMOUNT, time, invalidSnapshot);
        return part < 3 ? time - downtime : time;
      });
      return [key, value, lifetime as unknown as Lifetime] as const;
    })
    .filter(([, , [ttl, idleLeft]]) => ttl > 0 && idleLeft > 0)
    .reverse();
}
