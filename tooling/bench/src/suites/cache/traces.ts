import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { dataPath } from "../../../../config/environment.js";

/** The keys of a public access trace, numbered in order of first use. */
export function readTrace(name: string, mostRequests = Infinity): Int32Array {
  const bytes = gunzipSync(readFileSync(dataPath("traces", `${name}.i32.gz`)!));
  return Int32Array.from({ length: Math.min(bytes.length / 4, mostRequests) }, (_, index) =>
    bytes.readInt32LE(index * 4),
  );
}

/** What every cache here has in common. */
export interface AnyCache<K> {
  get(key: K): number | undefined;
  set(key: K, value: number): unknown;
}

/** Reads each key, stores it on a miss, and counts the hits. */
export function replay<K>(cache: AnyCache<K>, keys: ArrayLike<K>): number {
  let hits = 0;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    if (cache.get(key) === undefined) cache.set(key, index);
    else hits++;
  }
  return hits;
}

/** A trace and a capacity, with the hit rates that are recorded for it, in percent. */
export interface PublicCase {
  name: string;
  trace: string;
  capacity: number;
  caffeine: number;
  optimal: number;
}

export function readCases(): PublicCase[] {
  const lines = readFileSync(dataPath("traces", "hit-rates.csv")!, "utf8").trim().split("\n").slice(1);
  return lines.map((line) => {
    const [trace, capacity, , caffeine, optimal] = line.split(",");
    return {
      name: `${trace}, ${Number(capacity).toLocaleString("en-US")}`,
      trace: trace!,
      capacity: Number(capacity),
      caffeine: Number(caffeine),
      optimal: Number(optimal),
    };
  });
}

/** The AdaptSize trace: its requests, the size of each key, and the sum of those sizes. */
export function readSizedTrace(): { keys: number[]; sizes: number[]; totalSize: number } {
  const text = gunzipSync(readFileSync(dataPath("traces", "adapt-size.csv.gz")!)).toString();
  const keys: number[] = [];
  const sizes: number[] = [];
  for (const line of text.trim().split("\n").slice(1)) {
    const [key, size] = line.split(",").map(Number);
    keys.push(key!);
    sizes[key!] = size!;
  }
  return { keys, sizes, totalSize: sizes.reduce((sum, size) => sum + size) };
}

/** One string for each distinct key, made before the clock starts. */
export function asStrings(ids: Int32Array, prefix = "page"): string[] {
  const names: string[] = [];
  return Array.from(ids, (id) => (names[id] ??= [prefix, id].join(":")));
}
