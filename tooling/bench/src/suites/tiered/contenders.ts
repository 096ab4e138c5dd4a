import { findTool } from "../../../../config/environment.js";
import { type RedisServer, startRedis } from "../../../../config/redis-server.js";

export type Address = Pick<RedisServer, "host" | "port">;

/** What is asked of each two-tier cache. */
export interface SharedCache<V> {
  get(key: string): Promise<V | undefined>;
  fetch(key: string, load: () => V | Promise<V>, options?: { tags: string[] }): Promise<V>;
  set(key: string, value: V, options?: { tags: string[] }): Promise<unknown>;
}

/** The settings of the local tier. BentoCache's policy is always LRU. */
export interface LocalTier {
  max: number;
  policy?: "lru";
  /** For BentoCache. `false` is faster, but makes it throw on a local hit for a key that it read from Redis. */
  serialize: boolean;
}

/** Opens a cache, whose connections end with the process. */
export type Opener = <V>(address: Address, local: LocalTier) => Promise<SharedCache<V>>;

export const HOLDFAST = "TieredCache";
export const BENTO = "BentoCache";
export const NEEDS_REDIS = "redis-server";
export const SETUP = "Both use ioredis 5 and a Redis of their own on loopback. BentoCache has its Redis bus.";

const TTL = 600_000;

export const openers: Record<string, Opener> = {
  async [HOLDFAST]<V>({ host, port }: Address, { max, policy }: LocalTier): Promise<SharedCache<V>> {
    const { TieredCache } = await import("@holdfast/cache/tiered");
    const { redisStore } = await import("@holdfast/cache/redis");
    const { Redis } = await import("ioredis");
    const store = redisStore(new Redis({ host, port }), { prefix: "bench:" });
    return new TieredCache<V>({ store, max, policy, ttl: TTL, localTtl: TTL });
  },
  async [BENTO]<V>({ host, port }: Address, { max, serialize }: LocalTier): Promise<SharedCache<V>> {
    const { BentoCache, bentostore } = await import("bentocache");
    const { memoryDriver } = await import("bentocache/drivers/memory");
    const { redisBusDriver, redisDriver } = await import("bentocache/drivers/redis");
    const connection = { host, port };
    const main = bentostore()
      .useL1Layer(memoryDriver({ maxItems: max, serialize }))
      .useL2Layer(redisDriver({ connection }))
      .useBus(redisBusDriver({ connection }));
    const cache = new BentoCache({ default: "main", stores: { main }, ttl: TTL }).use("main");
    return {
      get: (key) => cache.get<V>({ key }),
      fetch: (key, factory, options) => cache.getOrSet({ key, factory, ...options }),
      set: (key, value, options) => cache.set({ key, value, ...options }),
    };
  },
};

export function newRedis(): Promise<RedisServer> {
  return startRedis(findTool(NEEDS_REDIS)!);
}
