import type { Load, MemoryBenchmark } from "../../suite.js";
import { ADAPTIVE, compared, forEachCache, LRU, type Make } from "./contenders.js";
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
        for (const key of keys) if (!cache.get(key)) cache.set(key, 1);
      },
      result: () => keys.filter((key) => cache.get(key)).length,
    };
  };
}

const asString = (id: number): string => ["page", id].join(":");

export const memory: MemoryBenchmark[] = [
  {
    kind: "memory",
    entries: ENTRIES,
    name: "Memory at a million entries, history full",
    method:
      "A cache of a million entries after three million distinct string keys, each missed and then set. The " +
      "adaptive policy then remembers 1.5 million evicted keys. Keys and values are not counted.",
    contenders: forEachCache(compared, filled(asString, 3 * ENTRIES)),
    targets: [
      { of: ADAPTIVE, bytes: 85 },
      { of: LRU, against: ["lru-cache", "mnemonist LRUMap"], within: 1 },
    ],
  },
];
