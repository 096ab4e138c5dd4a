import { invalidSnapshot } from "@holdfast/writer/internal";
import { AMOUNT, isAmount, isObject } from "./checks.js";
import type { Lifetime } from "./expiry.js";
import type { CacheSnapshot, CacheSnapshotEntry } from "./types.js";

type Times = Omit<CacheSnapshotEntry<unknown, unknown>, "key" | "value">;

/** The fields of a snapshot entry that its lifetime needs, in a cache whose own is `usual`. */
export function writeLifetime(lifetime: Required<Lifetime>, usual: Lifetime): Times {
  const times: Times = {};
  for (const field of ["ttl", "idle"] as const) {
    if (lifetime[field] < Infinity) times[field] = lifetime[field];
    else if (usual[field] < Infinity) times[field] = null;
  }
  if (times.idle && lifetime.unused > 0) times.unused = lifetime.unused;
  if (lifetime.age > 0) times.age = lifetime.age;
  return times;
}

/** Checks a whole snapshot and gives the entries that are still alive. */
export function readSnapshot<K, V>(
  snapshot: CacheSnapshot<K, V>,
  usual: Lifetime,
  countDowntime: boolean,
): [K, V, Lifetime][] {
  const amount = (field: string, value: unknown): number => {
    if (!isAmount(value)) throw invalidSnapshot(field, AMOUNT[0], value);
    return value;
  };
  if (snapshot?.version !== 1) throw invalidSnapshot("version", "1", snapshot?.version);
  const { entries, savedAt = Infinity } = snapshot;
  if (!Array.isArray(entries)) throw invalidSnapshot("entries", "an array", entries);
  const downtime = Math.max(Date.now() - amount("savedAt", savedAt), 0) * +countDowntime;

  const alive: [K, V, Lifetime][] = [];
  for (const [index, entry] of entries.entries()) {
    const name = `entries[${index}]`;
    if (!isObject(entry) || Array.isArray(entry)) throw invalidSnapshot(name, "an object", entry);
    const { key, value, ttl = usual.ttl, idle = usual.idle, unused = 0, age = 0 } = entry;
    const lifetime = {
      ttl: amount(`${name}.ttl`, ttl ?? Infinity) - downtime,
      idle: amount(`${name}.idle`, idle ?? Infinity),
      unused: amount(`${name}.unused`, unused) + downtime,
      age: amount(`${name}.age`, age) + downtime,
    };
    if (lifetime.ttl > 0 && lifetime.unused < lifetime.idle) alive.push([key, value, lifetime]);
  }
  return alive;
}
