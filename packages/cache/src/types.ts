import type { CachePolicy } from "./policy/policy.js";

/**
 * Why a value left the cache: `"evicted"` to keep within `max` or `maxWeight`, `"expired"` by `ttl` or
 * `idle`, `"replaced"` by another value for its key, `"deleted"` by `delete` or `deleteWhere`, or `"cleared"` by `clear`.
 */
export type EvictReason = "evicted" | "expired" | "replaced" | "deleted" | "cleared";

/** How much a cache may hold. */
export interface CacheBounds {
  /** The most entries to hold: a positive integer or `Infinity`. Memory is taken only as entries arrive. */
  max?: number | undefined;
  /** The greatest total weight to hold. Needs `weigh`. */
  maxWeight?: number | undefined;
}

/** How long an entry lives. Given for one entry, each field overrides the cache's; `Infinity` turns it off. */
export interface EntryOptions {
  /** Milliseconds from the write until the entry expires. */
  ttl?: number | undefined;
  /** Milliseconds from the last read or write until the entry expires. */
  idle?: number | undefined;
  /** Milliseconds from the write until the value is stale, and a `fetch` of it starts a reload. */
  refreshAfter?: number | undefined;
}

/** The settings of a {@link Cache}. With no bound and no expiry, it keeps everything. */
export interface CacheOptions<K, V> extends CacheBounds, EntryOptions {
  /** Gives an entry's weight, once for each write: a finite number, zero or more. */
  weigh?: ((value: V, key: K) => number) | undefined;
  /**
   * What to evict: `"adaptive"` (the default) learns from the workload, `"lru"` is exact LRU, and `costAware()` keeps
   * what saves the most for its weight.
   */
  policy?: "adaptive" | "lru" | CachePolicy<K, V> | undefined;
  /** Milliseconds from the write until a value is stale, and a `fetch` of it starts a reload. */
  refreshAfter?: number | undefined;
  /**
   * For how many milliseconds past `refreshAfter` a `fetch` returns the stale value at once. Later ones wait
   * for the reload. By default, until the entry expires.
   */
  staleWhileRevalidate?: number | undefined;
  /** Whether a `fetch` that waits for a reload gets the stale value, if unexpired, when the reload fails. */
  staleOnError?: boolean | undefined;
  /**
   * Milliseconds after which a load is given up: its callers get `ERR_TIMEOUT`, its signal aborts, and the next
   * caller starts a new one. By default, never.
   */
  loadTimeout?: number | undefined;
  /** For how many milliseconds after a failed reload `fetch` starts no other for that key. Default: 0. */
  retryAfter?: number | undefined;
  /**
   * For how many milliseconds after the load of a missing key has failed `fetch` gives the same error, and starts no
   * other. Default: 0.
   */
  retryMissingAfter?: number | undefined;
  /**
   * Called once for each value that leaves, after the change is complete. It may use the cache. If it returns a
   * promise that rejects, the error goes to `onError`.
   */
  onEvict?: ((value: V, key: K, reason: EvictReason) => void) | undefined;
  /** Receives errors that have no caller to go to, such as a failed reload's. Default: `console.error`. */
  onError?: ((error: unknown) => void) | undefined;
  /** The clock, in milliseconds. Default: `performance.now`. */
  now?: (() => number) | undefined;
}

/** What `new Cache` takes: {@link CacheOptions}, with a `ttl` that may be a function. */
export interface CacheConfig<K, V> extends Omit<CacheOptions<K, V>, "ttl"> {
  /**
   * Milliseconds from the write until an entry expires, or a function that gives them for each write. If it gives zero
   * or less, the value is not stored; if `undefined`, it does not expire.
   */
  ttl?: number | ((value: V, key: K) => number | undefined) | undefined;
}

/** What a loader is given beside its key. */
export interface LoadContext {
  /** Aborted once every caller that waited for this load has aborted, or the cache has given up on it. */
  readonly signal: AbortSignal;
}

/** Loads the value of one key. */
export type Loader<K, V> = (key: K, context: LoadContext) => V | PromiseLike<V>;

/** Loads several keys at once and gives `[key, value]` pairs, such as a `Map`. It may leave keys out. */
export type BulkLoader<K, V> = (
  keys: K[],
  context: LoadContext,
) => Iterable<readonly [K, V]> | PromiseLike<Iterable<readonly [K, V]>>;

/** The options of one fetch. When callers share a load, the one that started it sets the lifetime. */
export interface FetchOptions<K, V> {
  /** Stops this caller's wait, which then rejects with `signal.reason`. Other callers are not affected. */
  signal?: AbortSignal | undefined;
  /**
   * Replaces the cache's `loadTimeout` for the load that this call starts. If it joins another's load, this limits
   * only its own wait.
   */
  loadTimeout?: number | undefined;
  /**
   * Milliseconds from the end of the load until the entry expires, or a function that gives them. If that gives zero or
   * less, the value is returned and not stored.
   */
  ttl?: number | ((value: V, key: K) => number | undefined) | undefined;
  /** Milliseconds from the last read or write until the entry expires. */
  idle?: number | undefined;
  /** Milliseconds from the end of the load until the value is stale, or a function that gives them. */
  refreshAfter?: number | ((value: V, key: K) => number | undefined) | undefined;
}

/** Counts since the cache was made. */
export interface CacheStats {
  /** Keys that `get`, `getOrInsertComputed`, `fetch` and `fetchAll` found. */
  hits: number;
  /** Keys that they did not find. */
  misses: number;
  /** Hits as a share of hits and misses, from 0 to 1; 0 before the first read. */
  hitRate: number;
  /** Values that left to keep within the bounds. */
  evictions: number;
  /** Values that expired. */
  expirations: number;
  /** Calls to a loader. */
  loads: number;
  /** Loads that failed. */
  loadFailures: number;
}

/**
 * One entry of a {@link CacheSnapshot}. Times are in milliseconds. One that is left out is taken from the cache
 * that loads it; `null` means that it was turned off for this entry.
 */
export interface CacheSnapshotEntry<K, V> {
  /** The key itself, not a copy. */
  key: K;
  /** The value itself, not a copy. */
  value: V;
  /** What is left of its `ttl`. */
  ttl?: number | null;
  /** Its whole `idle` period. */
  idle?: number | null;
  /** What is left of its `idle` period. */
  idleLeft?: number | null;
  /** What is left of `refreshAfter`; negative for a value that is stale. */
  freshFor?: number | null;
  /** The measured time of its load, under `costAware({ cost: "loadTime" })`. */
  loadTime?: number;
}

/** A cache's contents. It is plain JSON if the keys and values are. */
export interface CacheSnapshot<K, V> {
  /** The format's version. */
  version: 1;
  /** `Date.now()` at the dump, so that the time until the load counts. Left out under a custom `now`. */
  savedAt?: number;
  /** The entries, in the order of iteration. */
  entries: CacheSnapshotEntry<K, V>[];
}
