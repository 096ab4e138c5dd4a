import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { dataPath } from "../../../../config/environment.js";

/** The keys of a public access trace, numbered in order of first use. */
export function readTrace(name: string): Int32Array {
  const bytes = gunzipSync(readFileSync(dataPath("traces", `${name}.i32.gz`)!));
  return Int32Array.from({ length: bytes.length / 4 }, (_, index) => bytes.readInt32LE(index * 4));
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
