import type { Cache } from "../index.js";
import type { TieredCache } from "../tiered/index.js";
import { checkCache, toTtl } from "./checks.js";
import { openNamespace } from "./namespaces.js";

/** A storage adapter of Keyv 5 and 6. Its methods are for Keyv to call, and times are in milliseconds. */
export interface KeyvAdapter {
  /** Keyv sets it. The methods reach only this namespace's keys. */
  namespace?: string | undefined;
  /** What Keyv 5 reads to tell whether it may iterate. */
  readonly opts: object;
  /** What Keyv stored at the key, or `undefined`. */
  get(key: string): Promise<unknown>;
  /** As `get`, for each key. */
  getMany(keys: readonly string[]): Promise<unknown[]>;
  /** Whether the key has a value. */
  has(key: string): Promise<boolean>;
  /** As `has`, for each key. */
  hasMany(keys: readonly string[]): Promise<boolean[]>;
  /** Stores a value. If `ttl` is left out, the cache's own applies. */
  set(key: string, value: unknown, ttl?: number): Promise<boolean>;
  /** As `set`, for each entry. */
  setMany(entries: readonly { key: string; value: unknown; ttl?: number | undefined }[]): Promise<boolean[]>;
  /** Removes the key, and tells whether it had a value. */
  delete(key: string): Promise<boolean>;
  /** Removes the keys, and tells whether all had a value. */
  deleteMany(keys: readonly string[]): Promise<boolean>;
  /** Removes the namespace's values. */
  clear(): Promise<void>;
  /** The namespace's entries. Only over a `Cache`. */
  iterator?(): AsyncIterable<[key: string, value: unknown]>;
}

/**
 * The cache as the `store` of a Keyv, and so of cache-manager. Keyv writes its namespace into the result, so make
 * one for each Keyv. They may all share the cache, which Keyv's `disconnect` leaves open.
 *
 * @throws `ERR_INVALID_ARGUMENT` for what is neither a `Cache` nor a `TieredCache`.
 */
export function keyvStore<V>(cache: Cache<string, V> | Cache<unknown, V> | TieredCache<V>): KeyvAdapter {
  checkCache(cache);
  // What the values are is up to the Keyv and its serializer.
  const target = cache as Cache<unknown, unknown> | TieredCache;
  let name: string | undefined;
  let namespace = openNamespace(target, name);

  // Keyv 6 leaves namespaces to an adapter only if it has all these methods, and each is declared `async`.
  const adapter: KeyvAdapter = {
    // Keyv 5 iterates only over the databases that it knows by name, and makes no other use of this.
    opts: { dialect: "sqlite" },
    get namespace() {
      return name;
    },
    set namespace(value) {
      namespace = openNamespace(target, value);
      name = value;
    },
    get: async (key) => namespace.get(key),
    getMany: async (keys) => Promise.all(keys.map(adapter.get)),
    has: async (key) => namespace.has(key),
    hasMany: async (keys) => Promise.all(keys.map(adapter.has)),
    async set(key, value, ttl) {
      await namespace.set(key, value, toTtl(ttl, 1));
      return true;
    },
    setMany: async (entries) =>
      Promise.all(entries.map(({ key, value, ttl }) => adapter.set(key, value, ttl))),
    delete: async (key) => namespace.delete(key),
    deleteMany: async (keys) => (await Promise.all(keys.map(adapter.delete))).every(Boolean),
    async clear() {
      await namespace.clear();
    },
  };
  if (namespace.entries) {
    adapter.iterator = async function* () {
      yield* namespace.entries!();
    };
  }
  return adapter;
}
