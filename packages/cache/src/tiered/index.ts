export { TieredCache } from "./tiered-cache.js";
export type {
  KeyvLike,
  KeyvRecord,
  TieredCacheOptions,
  TieredFetchOptions,
  TieredSetOptions,
} from "./types.js";
