import type { Entries } from "./entries.js";

/** How imports such as `watchSizes` reach inside a cache. Registered, since each CommonJS entry has its own copy. */
export const INTERNALS: unique symbol = Symbol.for("holdfast.cache.internals");

export interface CacheInternals<K, V> {
  readonly entries: Entries<K, V> | undefined;
}

/** The entries of a Cache or a bounded memoized function, or the local copies of a TieredCache. */
export function entriesOf(target: unknown): Entries<unknown, unknown> | undefined {
  return (target as { [INTERNALS]?: CacheInternals<unknown, unknown> } | null | undefined)?.[INTERNALS]
    ?.entries;
}
