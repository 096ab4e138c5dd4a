/**
 * @module
 * @mergeModuleWith <project>
 */
export { type BatchedOptions, batched } from "./batched.js";
export { Cache } from "./cache.js";
export type { CacheEvent } from "./events.js";
export type { Memoized } from "./memo/methods.js";
export { type MemoizeConfig, type MemoizeOptions, memoize, memoizeUnbounded } from "./memoize.js";
export { observe } from "./observe.js";
export { type CostAwareOptions, costAware } from "./policy/cost-aware.js";
export type { CachePolicy } from "./policy/policy.js";
export { type SizeEstimate, type SizeWatch, watchSizes } from "./sizing/watch-sizes.js";
export type { CacheLoadOptions } from "./snapshot.js";
export type {
  BulkLoader,
  CacheBounds,
  CacheConfig,
  CacheOptions,
  CacheSnapshot,
  CacheSnapshotEntry,
  CacheStats,
  EntryOptions,
  EvictReason,
  FetchOptions,
  LoadContext,
  Loader,
} from "./types.js";
