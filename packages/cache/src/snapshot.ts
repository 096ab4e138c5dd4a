import { ARRAY, FINITE, invalidSnapshot, NON_NEGATIVE, type Rule } from "@holdfast/writer/internal";
import type { Entries, Entry } from "./entries.js";
import { systemClock } from "./expiry/clock.js";
import { isOver, type Lifetime, lifetimeOf } from "./expiry/lifetime.js";
import { RECORD } from "./options.js";
import type { CacheSnapshot, CacheSnapshotEntry } from "./types.js";

const TIMES = ["ttl", "idleLeft", "freshFor", "idle"] as const;

/** A user's clock has no known relation to the date, so the time between dump and load is then not counted. */
export function writeSnapshot<K, V>(entries: Entries<K, V>): CacheSnapshot<K, V> {
  entries.sweep();
  return {
    version: 1,
    ...(entries.clock === systemClock && { savedAt: Date.now() }),
    entries: entries.copy().map(({ key, value, lifetime }) => {
      const saved: CacheSnapshotEntry<K, V> = { key, value };
      for (const time of TIMES) {
        // JSON has no Infinity, so it is left out, or written as null where it overrides the cache's setting.
        if (lifetime[time] < Infinity) saved[time] = lifetime[time];
        else if (entries.usual[time] < Infinity) saved[time] = null;
      }
      return saved;
    }),
  };
}

/** Checks a whole snapshot. Gives as many of its first live entries as `target` may hold, weighed and last first. */
export function readSnapshot<K, V>(snapshot: CacheSnapshot<K, V>, target: Entries<K, V>): Entry<K, V>[] {
  const { version, entries, savedAt = Infinity } = snapshot ?? {};
  if (version !== 1) throw invalidSnapshot("version", "1", version);
  checkField("entries", entries, ARRAY);
  checkField("savedAt", savedAt, NON_NEGATIVE);
  const downtime = target.clock === systemClock ? Math.max(Date.now() - savedAt, 0) : 0;
  return Array.from(entries, (saved, index) => {
    checkField(`entries[${index}]`, saved, RECORD);
    return { saved, lifetime: readLifetime(saved, `entries[${index}]`, target.usual, downtime) };
  })
    .filter(({ lifetime }) => !isOver(lifetime))
    .slice(0, target.bounds.max)
    .reverse()
    .map(({ saved: { key, value }, lifetime }) => ({
      key,
      value,
      lifetime,
      weight: target.weigh(key, value),
    }));
}

function readLifetime(
  saved: CacheSnapshotEntry<unknown, unknown>,
  path: string,
  usual: Lifetime,
  downtime: number,
): Lifetime {
  const read = (name: keyof Lifetime, rule: Rule, elapsed: number): number => {
    const time = saved[name];
    if (time === undefined) return usual[name];
    if (time === null) return Infinity;
    checkField(`${path}.${name}`, time, rule);
    return time - elapsed;
  };
  return lifetimeOf(
    read("ttl", FINITE, downtime),
    read("idleLeft", FINITE, downtime),
    read("freshFor", FINITE, downtime),
    read("idle", NON_NEGATIVE, 0),
  );
}

function checkField(name: string, value: unknown, rule: Rule): void {
  if (!rule.accepts(value)) throw invalidSnapshot(name, rule.expected, value);
}
