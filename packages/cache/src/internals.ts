import type { Entries } from "./entries.js";
import type { EventSink } from "./events.js";
import type { LoadEngine } from "./loading/engine.js";
import type { FetchTarget } from "./loading/fetcher.js";
import type { WaitLimits } from "./loading/wait.js";
import type { Report } from "./notifier.js";

/** How imports such as `observe` reach inside a cache. Registered, since each CommonJS entry has its own copy. */
export const INTERNALS: unique symbol = Symbol.for("holdfast.cache.internals");

/** The parts of a Cache, a TieredCache or a memoized function. */
export interface CacheInternals<K, V> {
  readonly engine: LoadEngine<K, V>;
  readonly report: Report;
  /** A TieredCache's local copies. An unbounded memoized function has none. */
  readonly entries: Entries<K, unknown> | undefined;
  /** Not for a memoized function. */
  readonly fetchTarget?: FetchTarget<K, V, WaitLimits>;
  /** Whether it is a TieredCache whose store keeps tags. */
  readonly hasTags?: boolean;
  /** Only for a TieredCache: says where the events of its store go. */
  observeStore?(events: EventSink<K> | undefined): void;
}

export function internalsOf<K, V>(target: unknown): CacheInternals<K, V> | undefined {
  return (target as { [INTERNALS]?: CacheInternals<K, V> } | null | undefined)?.[INTERNALS];
}

export function entriesOf(target: unknown): Entries<unknown, unknown> | undefined {
  return internalsOf(target)?.entries;
}
