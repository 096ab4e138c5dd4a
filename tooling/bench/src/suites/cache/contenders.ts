import type { AnyCache } from "./traces.js";

/** Makes an empty cache. */
export type Make = (max: number, ttl?: number) => AnyCache<string | number>;

export const ADAPTIVE = "holdfast adaptive";
export const LRU = "holdfast lru";
export const COST_AWARE = "holdfast costAware";

async function holdfast(policy: "adaptive" | "lru"): Promise<Make> {
  const { Cache } = await import("@holdfast/cache");
  return (max, ttl) => new Cache({ max, ttl, policy });
}

export async function lruCache(ttlResolution?: number): Promise<Make> {
  const { LRUCache } = await import("lru-cache");
  return (max, ttl) => new LRUCache<string | number, number>({ max, ttl, ttlResolution });
}

/** Each loads its library only when called. */
export const caches = {
  [ADAPTIVE]: () => holdfast("adaptive"),
  [LRU]: () => holdfast("lru"),
  [COST_AWARE]: async () => {
    const { Cache, costAware } = await import("@holdfast/cache");
    return (max, ttl) => new Cache({ max, ttl, policy: costAware() });
  },
  "lru-cache": () => lruCache(),
  "mnemonist LRUMap": async () => {
    const { LRUMap } = await import("mnemonist");
    return (max) => new LRUMap(max);
  },
  "mnemonist LRUCache": async () => {
    const { LRUCache } = await import("mnemonist");
    return (max) => new LRUCache(max);
  },
  "toad-cache LruMap": async () => {
    const { LruMap } = await import("toad-cache");
    return (max, ttl = 0) => new LruMap<number>(max, ttl);
  },
} satisfies Record<string, () => Promise<Make>>;

/** Ours, the commonest peer, and the mnemonist that takes any key. */
export const compared = {
  [ADAPTIVE]: caches[ADAPTIVE],
  [LRU]: caches[LRU],
  "lru-cache": caches["lru-cache"],
  "mnemonist LRUMap": caches["mnemonist LRUMap"],
};

/** Gives every cache the same work. */
export function forEachCache<Work>(
  chosen: Record<string, () => Promise<Make>>,
  work: (make: Make, name: string) => Work,
): Record<string, () => Promise<Work>> {
  return Object.fromEntries(
    Object.entries(chosen).map(([name, open]) => [name, async () => work(await open(), name)]),
  );
}
