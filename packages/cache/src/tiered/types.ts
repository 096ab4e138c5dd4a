import type { CacheBounds, CacheStats } from "../index.js";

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
  /** Milliseconds that a value lives in the store. Default: the store's own `ttl`, or else forever. */
  ttl?: number | undefined;
  /** Milliseconds that a local copy is trusted, and so how long another process's write can go unseen. Default 5,000. */
  localTtl?: number | undefined;
  /** Milliseconds to wait for each call to the store, below 2^31. Default 1,000. */
  timeout?: number | undefined;
  /** Milliseconds after which a fetch gives up with `ERR_TIMEOUT` and aborts its loader. Default: never. */
  loadTimeout?: number | undefined;
  /** Gives a local copy's weight, for `maxWeight`. */
  weigh?: ((value: V, key: string) => number) | undefined;
  /** Which local copies to evict: `"adaptive"` (the default) or `"lru"`. */
  policy?: "adaptive" | "lru" | undefined;
  /** Receives what the store emits, and store failures that no caller gets. Default: `console.error`. */
  onError?: ((error: unknown) => void) | undefined;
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
  /** Names by which `deleteTag` removes this value. Only `redisStore` keeps them. */
  tags?: readonly string[] | undefined;
}

/** The options of one fetch. When callers share a load, the one that started it sets the lifetime and tags. */
export interface TieredFetchOptions<V> {
  /** Stops this caller's wait, which then rejects with `signal.reason`. Other callers are not affected. */
  signal?: AbortSignal | undefined;
  /** Milliseconds that a loaded value lives in the store, or a function that gives them. */
  ttl?: number | ((value: V, key: string) => number | undefined) | undefined;
  /**
   * The tags of a loaded value, or a function that gives each key's. They cannot depend on the value, since a
   * `deleteTag` during the load must stop it from being stored. Only `redisStore` keeps them.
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
