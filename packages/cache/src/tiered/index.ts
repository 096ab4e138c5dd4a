/**
 * A local cache in front of a store that several processes share: Redis, or anything that Keyv reaches.
 * @module
 */
export { TieredCache } from "./tiered-cache.js";
export type {
  Keyv6Like,
  KeyvLike,
  KeyvRecord,
  RedisStore,
  TieredCacheOptions,
  TieredCacheStats,
  TieredFetchOptions,
  TieredSetOptions,
  TieredStoreOptions,
} from "./types.js";
