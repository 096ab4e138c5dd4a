/**
 * A local cache in front of a Keyv store, for several processes.
 * @module
 */
export { TieredCache } from "./tiered-cache.js";
export type {
  KeyvLike,
  KeyvRecord,
  TieredCacheOptions,
  TieredFetchOptions,
  TieredSetOptions,
} from "./types.js";
