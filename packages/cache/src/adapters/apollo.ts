import type { Cache } from "../index.js";
import type { TieredCache } from "../tiered/index.js";
import { checkCache, toTtl } from "./checks.js";

/** Apollo's `KeyValueCache`. */
export interface ApolloCache<V = string> {
  /** The key's value, or `undefined`. */
  get(key: string): Promise<V | undefined>;
  /** Stores a value for `ttl` seconds. If that is `null` or left out, the cache's own `ttl` applies. */
  set(key: string, value: V, options?: { ttl?: number | null | undefined }): Promise<void>;
  /** Removes the key, and tells whether it had a value. */
  delete(key: string): Promise<boolean>;
}

/**
 * The cache as the `cache` option of Apollo Server and of its data sources, which count lifetimes in seconds.
 * Keys are passed on as they are. Values are strings unless the cache's type says otherwise.
 *
 * @throws `ERR_INVALID_ARGUMENT` for what is neither a `Cache` nor a `TieredCache`.
 */
export function apolloCache<V>(
  cache: Cache<string, V> | Cache<unknown, V> | TieredCache<V>,
): ApolloCache<unknown extends V ? string : V>;
export function apolloCache<V>(cache: Cache<string, V> | Cache<unknown, V> | TieredCache<V>): ApolloCache<V> {
  checkCache(cache);
  return {
    get: async (key) => cache.get(key),
    async set(key, value, options) {
      await cache.set(key, value, { ttl: toTtl(options?.ttl, 1000) });
    },
    delete: async (key) => cache.delete(key),
  };
}
