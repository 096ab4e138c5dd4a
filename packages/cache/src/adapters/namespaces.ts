// One Keyv namespace inside a cache that may hold other keys too. The kinds differ in how they clear it.
//
// The key "7" of the namespace "users" is "keyv:users:7" in the cache. A ":" in a namespace is escaped, so that no
// namespace's keys begin like another's.
import type { Cache } from "../index.js";
import { type CacheInternals, INTERNALS } from "../internals.js";
import type { TieredCache } from "../tiered/index.js";
import { isLocal } from "./checks.js";

export interface Namespace {
  get(key: string): unknown;
  has(key: string): boolean | Promise<boolean>;
  set(key: string, value: unknown, ttl: number | undefined): unknown;
  delete(key: string): boolean | Promise<boolean>;
  clear(): unknown;
  /** Only a `Cache` can list its keys. */
  entries?(): Iterable<[key: string, value: unknown]>;
}

export function openNamespace(
  cache: Cache<unknown, unknown> | TieredCache,
  namespace: string | undefined,
): Namespace {
  const name = `keyv:${(namespace ?? "").replace(/[%:]/g, encodeURIComponent)}`;
  if (isLocal(cache)) return localNamespace(cache, `${name}:`);
  const { hasTags } = (cache as unknown as { [INTERNALS]: CacheInternals<string, unknown> })[INTERNALS];
  return hasTags ? taggedNamespace(cache, name) : versionedNamespace(cache, name);
}

function localNamespace(cache: Cache<unknown, unknown>, prefix: string): Namespace {
  const isOwn = (key: unknown): key is string => typeof key === "string" && key.startsWith(prefix);
  return {
    get: (key) => cache.get(prefix + key),
    has: (key) => cache.has(prefix + key),
    set: (key, value, ttl) => cache.set(prefix + key, value, { ttl }),
    delete: (key) => cache.delete(prefix + key),
    clear: () => cache.deleteWhere(isOwn),
    *entries() {
      for (const [key, value] of cache) if (isOwn(key)) yield [key.slice(prefix.length), value];
    },
  };
}

/** On Redis, each value has the namespace as its tag. */
function taggedNamespace(cache: TieredCache, name: string): Namespace {
  return {
    get: (key) => cache.get(`${name}:${key}`),
    has: (key) => cache.has(`${name}:${key}`),
    set: (key, value, ttl) => cache.set(`${name}:${key}`, value, { ttl, tags: [name] }),
    delete: (key) => cache.delete(`${name}:${key}`),
    clear: () => cache.deleteTag(name),
  };
}

/**
 * A store with no tags keeps a random version at the namespace's own name. A value counts only while it carries that
 * version, and a clear replaces it. A version that is lost is replaced too, which costs misses but revives nothing.
 */
function versionedNamespace(cache: TieredCache, name: string): Namespace {
  const newVersion = (): string => crypto.randomUUID();
  // Every method waits for this first, so that calls reach the cache in the order in which they were made.
  const readVersion = (): Promise<string> =>
    cache.fetch(name, newVersion, { ttl: Infinity }) as Promise<string>;

  async function read(key: string, version: string): Promise<unknown> {
    const stored = await cache.get(`${name}:${key}`);
    if (typeof stored === "string")
      return stored.startsWith(version) ? stored.slice(version.length) : undefined;
    return Array.isArray(stored) && stored[0] === version ? stored[1] : undefined;
  }

  return {
    get: async (key) => read(key, await readVersion()),
    has: async (key) => (await read(key, await readVersion())) !== undefined,
    async set(key, value, ttl) {
      const version = await readVersion();
      // Text stays text, so that the cache's `weigh` can go on taking its length.
      await cache.set(`${name}:${key}`, typeof value === "string" ? version + value : [version, value], {
        ttl,
      });
    },
    async delete(key) {
      const version = await readVersion();
      const [value] = await Promise.all([read(key, version), cache.delete(`${name}:${key}`)]);
      return value !== undefined;
    },
    async clear() {
      await readVersion();
      await cache.set(name, newVersion(), { ttl: Infinity });
    },
  };
}
