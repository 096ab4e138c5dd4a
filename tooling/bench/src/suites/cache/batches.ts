import type { TimeBenchmark, Trial } from "../../suite.js";

const KEYS_PER_TURN = 1000;
const TURNS = 60;
const CAPACITY = 10_000;

const OURS = "holdfast";

type LoadOne = (id: number) => Promise<number | undefined>;
/** Gives the function that makes an empty loader, with room for `max` values. */
type Open = () => Promise<(max: number) => LoadOne>;

const contenders: Record<string, Open> = {
  async [OURS]() {
    const { Cache, batched } = await import("@holdfast/cache");
    return (max) =>
      batched(new Cache<number, number>({ max }), async (ids) => ids.map((id) => [id, id * 2] as const));
  },
  async DataLoader() {
    const { default: DataLoader } = await import("dataloader");
    const { LRUCache } = await import("lru-cache");
    return (max) => {
      const cacheMap = max === Infinity ? new Map() : new LRUCache<number, Promise<number>>({ max });
      const loader = new DataLoader<number, number>(async (ids) => ids.map((id) => id * 2), { cacheMap });
      return (id) => loader.load(id);
    };
  },
};

function benchmark(name: string, method: string, max: number, isWarm: boolean): TimeBenchmark {
  const trial = (open: Open) => async (): Promise<Trial> => {
    const make = await open();
    // Ids as a database gives them: far apart, and in no order.
    const idAt = (index: number): number => Math.imul(index + 1, 0x9e3779b1) >>> 2;
    const turns = Array.from({ length: TURNS }, (_, turn) =>
      Array.from({ length: KEYS_PER_TURN }, (_, index) => idAt((isWarm ? 0 : turn * KEYS_PER_TURN) + index)),
    );
    let load = make(max);
    let sum = 0;
    return {
      prepare() {
        if (!isWarm) load = make(max);
      },
      async run() {
        sum = 0;
        for (const ids of turns)
          for (const value of await Promise.all(ids.map((id) => load(id)))) sum += value!;
      },
      result: () => sum,
    };
  };
  return {
    kind: "time",
    name,
    method,
    operations: TURNS * KEYS_PER_TURN,
    warmups: 4,
    samples: 7,
    contenders: Object.fromEntries(Object.entries(contenders).map(([name, open]) => [name, trial(open)])),
    targets: [{ of: OURS, against: ["DataLoader"], speedup: 1 }],
  };
}

export const batches: TimeBenchmark[] = [
  benchmark(
    "batched, hits",
    "Each turn asks for the same 1,000 integer keys, and awaits them together. Neither cache has a bound.",
    Infinity,
    true,
  ),
  benchmark(
    "batched, misses",
    "Each turn asks for 1,000 new keys, and the loader answers at once. Neither cache has a bound, so DataLoader uses its own `Map`.",
    Infinity,
    false,
  ),
  benchmark(
    "batched, misses with a bound",
    "The same with room for 10,000 values. DataLoader is given lru-cache as its `cacheMap`.",
    CAPACITY,
    false,
  ),
];
