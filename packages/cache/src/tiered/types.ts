import type { CacheBounds, CachePolicy, CacheStats } from "../index.js";

/** A value as Keyv stores it. */
export interface KeyvRecord<V> {
  /** Missing if `undefined` was stored. */
  value?: V | undefined;
  /** The `Date.now()` at which it expires, if it does. */
  expires?: number | null | undefined;
}

/** The part of a Keyv instance that a {@link TieredCache} uses. */
export interface KeyvLike<V = unknown> {
  /** The lifetime in milliseconds that `set` uses when given none. */
  readonly ttl?: number | undefined;
  /** Reads a record. Used only if there is no `getRaw`. */
  get(key: string, options: { raw: true }): PromiseLike<KeyvRecord<V> | null | undefined>;
  /** Reads a record. Preferred, since Keyv's `get` turns its adapter's errors into silent misses. */
  getRaw?(key: string): PromiseLike<KeyvRecord<V> | null | undefined>;
  /** Writes a value, for `ttl` whole milliseconds; 0 overrides the default with "forever". `false` is a failure. */
  set(key: string, value: V, ttl?: number): PromiseLike<unknown>;
  /** Removes a value, and gives `true` if there was one. */
  delete(key: string): PromiseLike<unknown>;
  /** Removes every value. */
  clear(): PromiseLike<unknown>;
  /** Subscribes to errors, which Keyv emits instead of throwing them. */
  on?(event: "error", listener: (error: unknown) => void): unknown;
  /** Unsubscribes. */
  off?(event: "error", listener: (error: unknown) => void): unknown;
}

/** A Keyv 6 instance. It differs from {@link KeyvLike} in that its types let a record be a string. */
export interface Keyv6Like<V = unknown> extends Omit<KeyvLike<V>, "get" | "getRaw" | "on" | "off"> {
  /** Reads a record. A string counts as a damaged one. */
  getRaw(key: string): PromiseLike<KeyvRecord<V> | string | null | undefined>;
  /** Subscribes to errors, which Keyv emits instead of throwing them. */
  on(event: "error", listener: (error: unknown) => void): unknown;
  /** Unsubscribes. */
  off(event: "error", listener: (error: unknown) => void): unknown;
}

/** What `redisStore` returns. It has no methods: give it to one {@link TieredCache} or more. */
export interface RedisStore {
  /** Tells it from other objects. */
  readonly [Symbol.toStringTag]: "RedisStore";
}

/** The settings of a {@link TieredCache} over Keyv 4 or 5. `max` and `maxWeight` bound the local copies. */
export interface TieredCacheOptions<V> extends CacheBounds {
  /** The Keyv instance that the processes share. */
  store: KeyvLike<V>;
  /**
   * Milliseconds that a value lives in the store, or a function that gives them for each write. Default: the store's
   * own `ttl`, or else forever.
   */
  ttl?: number | ((value: V, key: string) => number | undefined) | undefined;
  /** Milliseconds from the write until a value is stale in every process, and a `fetch` of it starts a reload. */
  refreshAfter?: number | undefined;
  /**
   * For how many milliseconds past `refreshAfter` a `fetch` returns the stale value at once. Later ones wait for the
   * reload. By default, until the value expires.
   */
  staleWhileRevalidate?: number | undefined;
  /** Whether a `fetch` that waits for a reload gets the stale value, if it still exists, when the reload fails. */
  staleOnError?: boolean | undefined;
  /** For how many milliseconds after a failed reload no other starts: over `redisStore`, in any process. Default 0. */
  retryAfter?: number | undefined;
  /** For how many milliseconds after the load of a missing key has failed this process starts no other. Default 0. */
  retryMissingAfter?: number | undefined;
  /** Milliseconds that a local copy is trusted, and so how long another process's write can go unseen. Default 5,000. */
  localTtl?: number | undefined;
  /** Milliseconds to wait for each call to the store, below 2^31. Default 1,000. */
  timeout?: number | undefined;
  /** Milliseconds after which a fetch gives up with `ERR_TIMEOUT` and aborts its loader. Default: never. */
  loadTimeout?: number | undefined;
  /** Gives a local copy's weight, for `maxWeight`. */
  weigh?: ((value: V, key: string) => number) | undefined;
  /** Which local copies to evict: `"adaptive"` (the default), `"lru"` or `costAware()`. */
  policy?: "adaptive" | "lru" | CachePolicy<string, V> | undefined;
  /** Receives failed reloads, and the store's errors that no caller gets. Default: `console.error`. */
  onError?: ((error: unknown) => void) | undefined;
  /** The clock for lifetimes and pauses, in milliseconds. All who share the store must agree on it. Default: `Date.now`. */
  now?: (() => number) | undefined;
}

/** The settings of a {@link TieredCache} over any store. */
export interface TieredStoreOptions<V> extends Omit<TieredCacheOptions<V>, "store"> {
  /** What the processes share: the result of `redisStore`, or a Keyv instance. */
  store: RedisStore | KeyvLike<V> | Keyv6Like<V>;
}

/** The options of one write. */
export interface TieredSetOptions {
  /** Milliseconds that this value lives in the store: `Infinity` is forever, and 0 removes the key. */
  ttl?: number | undefined;
  /** Milliseconds until this value is stale. */
  refreshAfter?: number | undefined;
  /** The longest, in milliseconds, that the local copy which this call makes is trusted. */
  localTtl?: number | undefined;
  /** Names by which `deleteTag` removes this value. Only `redisStore` keeps them. */
  tags?: readonly string[] | undefined;
}

/** The options of one fetch. When callers share a load, the one that started it sets the lifetime and tags. */
export interface TieredFetchOptions<V> {
  /** Stops this caller's wait, which then rejects with `signal.reason`. Other callers are not affected. */
  signal?: AbortSignal | undefined;
  /**
   * Replaces the cache's `loadTimeout` for the load that this call starts. If it joins another's load, this limits
   * only its own wait.
   */
  loadTimeout?: number | undefined;
  /**
   * Milliseconds that a loaded value lives in the store, or a function that gives them. If that gives zero or less, the
   * value is returned and not stored.
   */
  ttl?: number | ((value: V, key: string) => number | undefined) | undefined;
  /** Milliseconds until a loaded value is stale, or a function that gives them. */
  refreshAfter?: number | ((value: V, key: string) => number | undefined) | undefined;
  /** The longest, in milliseconds, that a local copy which this call makes is trusted. */
  localTtl?: number | undefined;
  /**
   * The tags of a loaded value, or a function that gives each key's. They cannot depend on the value, since a
   * `deleteTag` during the load must stop it from being stored. By default, a reload keeps those of the
   * value that it replaces. Only `redisStore` keeps them.
   */
  tags?: readonly string[] | ((key: string) => readonly string[]) | undefined;
}

/** The counts of the local tier, and those of the store as this cache saw it. */
export interface TieredCacheStats extends CacheStats {
  /** Keys for which the store gave a value. */
  storeHits: number;
  /** Keys for which the store had no value, or a damaged one. */
  storeMisses: number;
  /** Calls to the store that failed or timed out, or were not made because it was down. */
  storeFailures: number;
}
