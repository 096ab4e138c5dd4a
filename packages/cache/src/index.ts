/**
 * @module
 * @mergeModuleWith <project>
 */
export { Cache } from "./cache.js";
export { type Memoized, type MemoizeOptions, memoize } from "./memoize.js";
export type { CachePolicy } from "./policy/policy.js";
export type { CacheLoadOptions } from "./snapshot.js";
export type {
  BulkLoader,
  CacheBounds,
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
