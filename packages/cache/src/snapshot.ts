import {
  ARRAY,
  checkOptions,
  FINITE,
  FUNCTION,
  invalidSnapshot,
  NON_NEGATIVE,
  type Rule,
} from "@holdfast/writer/internal";
import type { Entries, HeldEntry } from "./entries.js";
import { systemClock } from "./expiry/clock.js";
import { isOver, type Lifetime, lifetimeOf } from "./expiry/lifetime.js";
import { RECORD } from "./options.js";
import type { CacheSnapshot, CacheSnapshotEntry } from "./types.js";

/** The options of a cache's `load`. */
export interface CacheLoadOptions<K, V, Saved = V> {
  /** Makes a value from its saved form, as by turning strings back into Dates or calling a constructor. */
  revive?: ((value: Saved, key: K) => V) | undefined;
}

const TIMES = ["ttl", "idleLeft", "freshFor", "idle"] as const;
const FIELDS: readonly string[] = ["key", "value", "loadTime", ...TIMES];

/**
 * A user's clock has no known relation to the date, so the time between dump and load is then not counted. `hasTtl`
 * tells that the cache's `ttl` is a function.
 */
export function writeSnapshot<K, V>(entries: Entries<K, V>, hasTtl = false): CacheSnapshot<K, V> {
  entries.sweep();
  const saved = new Array<CacheSnapshotEntry<K, V>>(entries.size);
  let index = 0;
  for (const slot of entries.slots()) saved[index++] = writeEntry(entries.entry(slot), entries, hasTtl);
  return { version: 1, ...(entries.clock === systemClock && { savedAt: Date.now() }), entries: saved };
}

function writeEntry<K, V>(
  entry: HeldEntry<K, V>,
  source: Entries<K, V>,
  hasTtl: boolean,
): CacheSnapshotEntry<K, V> {
  const { key, value, lifetime } = entry;
  // A field that is added to an object later takes more memory, so the commonest one is in the literal.
  const saved: CacheSnapshotEntry<K, V> =
    lifetime.ttl < Infinity ? { key, value, ttl: lifetime.ttl } : { key, value };
  for (const time of TIMES) {
    // JSON has no Infinity, so it is left out, or written as null where it overrides the cache's setting.
    if (lifetime[time] < Infinity) saved[time] = lifetime[time];
    else if (source.usual[time] < Infinity || (hasTtl && time === "ttl")) saved[time] = null;
  }
  if (source.timesLoads) saved.loadTime = entry.cost!;
  return saved;
}

/**
 * Adds as many of a snapshot's first live entries as `target` may hold. All that can fail comes before the first
 * `beforeWrite`, which must run no user code. `ttlOf` gives the `ttl` of an entry that was saved without one.
 */
export function loadSnapshot<K, V, Saved>(
  target: Entries<K, V>,
  snapshot: CacheSnapshot<K, Saved>,
  options: CacheLoadOptions<K, V, Saved> | undefined,
  beforeWrite: (key: K) => void,
  ttlOf?: (value: V, key: K) => number,
): void {
  checkOptions(options, { revive: FUNCTION });
  const loaded = readSnapshot(snapshot, target, options?.revive, ttlOf);
  target.expire();
  for (const { key, value, lifetime, weight, cost } of loaded) {
    beforeWrite(key);
    target.put(key, value, lifetime, weight, false, cost);
  }
}

/** Checks a whole snapshot, and gives the entries to store, last first. */
function readSnapshot<K, V, Saved>(
  snapshot: CacheSnapshot<K, Saved>,
  target: Entries<K, V>,
  revive: ((value: Saved, key: K) => V) | undefined,
  ttlOf: ((value: V, key: K) => number) | undefined,
): HeldEntry<K, V>[] {
  const { version, entries, savedAt = Infinity } = snapshot ?? {};
  if (version !== 1) throw invalidSnapshot("version", "1", version);
  checkField("entries", entries, ARRAY);
  checkField("savedAt", savedAt, NON_NEGATIVE);
  const downtime = target.clock === systemClock ? Math.max(Date.now() - savedAt, 0) : 0;
  const live: { saved: CacheSnapshotEntry<K, Saved>; lifetime: Lifetime }[] = [];
  for (const [index, saved] of entries.entries()) {
    const path = `entries[${index}]`;
    checkEntry(saved, path);
    const lifetime = readLifetime(saved, path, target.usual, downtime);
    if (!isOver(lifetime)) live.push({ saved, lifetime });
  }
  const loaded: HeldEntry<K, V>[] = [];
  for (const { saved, lifetime: left } of live) {
    if (loaded.length === target.bounds.max) break;
    const { key } = saved;
    const value = revive === undefined ? (saved.value as unknown as V) : revive(saved.value, key);
    const ttl = saved.ttl === undefined && ttlOf !== undefined ? ttlOf(value, key) : left.ttl;
    const lifetime = ttl === left.ttl ? left : lifetimeOf(ttl, left.idleLeft, left.freshFor, left.idle);
    if (isOver(lifetime)) continue;
    const weight = target.weigh(key, value);
    loaded.push({ key, value, lifetime, weight, cost: target.cost(key, value, saved.loadTime) });
  }
  return loaded.reverse();
}

function checkEntry(saved: CacheSnapshotEntry<unknown, unknown>, path: string): void {
  checkField(path, saved, RECORD);
  if (saved.loadTime !== undefined) {
    checkField(`${path}.loadTime`, saved.loadTime, FINITE);
    checkField(`${path}.loadTime`, saved.loadTime, NON_NEGATIVE);
  }
  // JSON leaves out a key or value that is `undefined`, so a missing one is a fault only beside an unknown field.
  if ("key" in saved && "value" in saved) return;
  const unknown = Object.keys(saved).find((name) => !FIELDS.includes(name));
  if (unknown !== undefined)
    throw invalidSnapshot(`Each field of ${path}`, `one of ${FIELDS.join(", ")}`, unknown);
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
