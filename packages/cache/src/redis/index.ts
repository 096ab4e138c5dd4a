/**
 * A store for `TieredCache` that keeps the processes coherent through Redis.
 * @module
 */
export { redisStore } from "./redis-store.js";
export type { RedisClientLike, RedisSerializer, RedisStoreOptions } from "./types.js";
