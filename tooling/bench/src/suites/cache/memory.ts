import type { Load, MemoryBenchmark } from "../../suite.js";
import { compared, forEachCache, LRU, type Make } from "./contenders.js";
import type { AnyCache } from "./traces.js";

const ENTRIES = 1_000_000;

/** Writes `writes` distinct keys, which are made beforehand and so not counted. */
function filled(toKey: (id: number) => string | number, writes: number): (make: Make) => Load {
  return (make) => {
    const keys = Array.from({ length: writes }, (_, id) => toKey(id));
    let cache: AnyCache<string | number>;
    return {
      fill() {
        cache = make(ENTRIES);
        for (const key of keys) cache.set(key, 1);
      },
      result: () => keys.filter((key) => cache.get(key)).length,
    };
  };
}

const asString = (id: number): string => ["page", id].join(":");
const shared = { kind: "memory", entries: ENTRIES } as const;
const targets = [{ of: LRU, against: ["lru-cache"], within: 1 }];

export const memory: MemoryBenchmark[] = [
  {
    ...shared,
    name: "Memory when just full",
    method: "A million entries with string keys, in a cache of that size. Keys and values are not counted.",
    contenders: forEachCache(compared, filled(asString, ENTRIES)),
    targets,
  },
  {
    ...shared,
    name: "Memory with the history full",
    method:
      "The same cache after three million distinct keys. The adaptive policy then remembers 1.5 million " +
      "evicted keys, and keeps those strings alive too.",
    contenders: forEachCache(compared, filled(asString, 3 * ENTRIES)),
    targets,
  },
  {
    ...shared,
    name: "Memory with the history full, integer keys",
    method: "The same, with integers as keys.",
    contenders: forEachCache(
      compared,
      filled((id) => id, 3 * ENTRIES),
    ),
    targets,
  },
];
