import { randomIntegers } from "../../random.js";
import type { TimeBenchmark, Trial } from "../../suite.js";
import { batches } from "./batches.js";
import { ADAPTIVE } from "./contenders.js";

const CAPACITY = 10_000;

type Fetch = (key: string) => Promise<number | undefined>;

const load = async (key: string): Promise<number> => key.length;

const fetchers = {
  async [ADAPTIVE](): Promise<() => Fetch> {
    const { Cache } = await import("@holdfast/cache");
    return () => {
      const cache = new Cache<string, number>({ max: CAPACITY });
      return (key) => cache.fetch(key, load);
    };
  },
  async "lru-cache"(): Promise<() => Fetch> {
    const { LRUCache } = await import("lru-cache");
    return () => {
      const cache = new LRUCache<string, number>({ max: CAPACITY, fetchMethod: load });
      return (key) => cache.fetch(key);
    };
  },
};

function benchmark(
  name: string,
  method: string,
  ids: () => Int32Array,
  operations: number,
  isWarm: boolean,
): TimeBenchmark {
  const trial = (open: () => Promise<() => Fetch>) => async (): Promise<Trial> => {
    const make = await open();
    const names: string[] = [];
    const keys = Array.from(ids(), (id) => (names[id] ??= ["page", id].join(":")));
    let fetch = make();
    let sum = 0;
    return {
      prepare() {
        if (!isWarm) fetch = make();
      },
      async run() {
        sum = 0;
        for (const key of keys) sum += (await fetch(key))!;
      },
      result: () => sum,
    };
  };
  return {
    kind: "time",
    name,
    method,
    operations,
    samples: 3,
    contenders: Object.fromEntries(Object.entries(fetchers).map(([name, open]) => [name, trial(open)])),
    targets: [{ of: ADAPTIVE, against: ["lru-cache"], speedup: 1 }],
  };
}

const HITS = 300_000;
const MISSES = 30_000;

export const fetches: TimeBenchmark[] = [
  benchmark(
    "fetch, hits",
    "One awaited `fetch` after another, spread evenly over the 10,000 keys of a full cache.",
    () => randomIntegers(HITS, CAPACITY),
    HITS,
    true,
  ),
  benchmark(
    "fetch, misses",
    "The same with a new key each time, and an async loader that answers at once and does not read its signal.",
    () => Int32Array.from({ length: MISSES }, (_, id) => id),
    MISSES,
    false,
  ),
  ...batches,
];
