// Compiled by store-types.test.ts, never run.
import { batched, Cache, type CacheStats, memoize, observe } from "@holdfast/cache";
import { redisStore } from "@holdfast/cache/redis";
import { type KeyvLike, TieredCache } from "@holdfast/cache/tiered";
import type { createKeyv } from "@keyv/redis";
import type { Cluster, Redis } from "ioredis";
import { Keyv } from "keyv";
import { createClient, createCluster } from "redis";

declare const redis: ReturnType<typeof createKeyv>;
redis satisfies KeyvLike<string>;
new Keyv() satisfies KeyvLike;

const ages = new TieredCache<number>({ store: new Keyv<number>(), weigh: (age) => age });
ages.get("a") satisfies Promise<number | undefined>;
ages.fetch("a", async (key) => key.length, { ttl: (age) => age * 1000 }) satisfies Promise<number>;
ages satisfies TieredCache<unknown>;
// @ts-expect-error: values are checked
ages.set("a", "old");
// @ts-expect-error: a Map is not a Keyv
new TieredCache({ store: new Map() });

class Counted extends TieredCache<number> {
  override stats(): CacheStats {
    return super.stats();
  }
}
new Counted({ store: new Keyv() }) satisfies TieredCache<number>;

declare const url: string;
redisStore(createClient({ url }));
redisStore(createCluster({ rootNodes: [{ url }] }));

declare const client: Redis | Cluster;
const names = new TieredCache<string>({ store: redisStore(client, { prefix: "app:", serializer: JSON }) });
names.fetchAll(["a"], (keys) => keys.map((key) => [key, key]), { tags: (key) => [key] }) satisfies Promise<
  Map<string, string>
>;
names.stats().storeHits satisfies number;
batched(names, (keys) => keys.map((key) => [key, key]), { tags: ["t"], maxBatch: 5 })("a") satisfies Promise<
  string | undefined
>;
const lengths = new Cache<number, string>({ ttl: (text, id) => text.length + id });
// @ts-expect-error: a Cache has no tags
batched(lengths, () => [], { tags: ["t"] });
// @ts-expect-error: the loader's values are checked
batched(lengths, (ids) => ids.map((id) => [id, id]));
observe(lengths, (event) => event.type === "miss" && (event.key satisfies number));
observe(names, (event) => event.type === "miss" && (event.key satisfies string));
observe(
  memoize(async (id: number) => `${id}`, { ttl: (text, id) => text.length + id }),
  (event) => event.type,
);
// @ts-expect-error: a Keyv is not a Redis client
redisStore(new Keyv());
// @ts-expect-error: a client needs redisStore
new TieredCache({ store: client });
