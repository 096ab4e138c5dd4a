import type { EvictReason } from "./types.js";

/**
 * What {@link observe} reports. Durations are in milliseconds. Each key that a caller asks for gives one `"hit"`,
 * `"stale"` or `"miss"`; `has` and `peek` give none. A miss that falls back under `staleOnError` adds a `"stale"`.
 * Later versions may add types, so ignore those that you do not know.
 * @typeParam K - The cache's keys.
 */
export type CacheEvent<K = unknown> =
  | {
      /** The caller got a fresh value. */
      readonly type: "hit";
      /** The key. */
      readonly key: K;
      /** Where the value was: in this process, or in a TieredCache's store. */
      readonly tier: "local" | "store";
    }
  | {
      /** The caller got a value that is past its `refreshAfter`. */
      readonly type: "stale";
      /** The key. */
      readonly key: K;
      /** Where the value was: in this process, or in a TieredCache's store. */
      readonly tier: "local" | "store";
    }
  | {
      /** No tier had a value that the caller could be given. */
      readonly type: "miss";
      /** The key. */
      readonly key: K;
    }
  | {
      /** A call of a loader, or of a memoized function, has ended or was given up. */
      readonly type: "load";
      /** The keys that it was called for. */
      readonly keys: readonly K[];
      /** How long it ran. */
      readonly duration: number;
      /** `"timeout"` is by `loadTimeout`, and `"aborted"` means that nobody wanted it any more. */
      readonly outcome: "ok" | "failed" | "timeout" | "aborted";
      /** What went wrong, or `undefined`. */
      readonly error: unknown;
    }
  | {
      /** A value left this process's memory. */
      readonly type: "evict";
      /** The key. */
      readonly key: K;
      /** As for `onEvict`. */
      readonly reason: EvictReason;
    }
  | {
      /** A TieredCache's call to its store has ended. */
      readonly type: "store";
      /** Taking a lease counts as a read, and a delete as a write. */
      readonly action: "read" | "write" | "deleteTag" | "clear";
      /** The keys, or the tag. */
      readonly keys: readonly string[];
      /** How long it took. */
      readonly duration: number;
      /** A call is `"refused"`, and not sent, while the breaker is open. */
      readonly outcome: "ok" | "failed" | "timeout" | "refused";
      /** What went wrong, or `undefined`. */
      readonly error: unknown;
    }
  | {
      /** A TieredCache has stopped calling its store, or has started again. */
      readonly type: "breaker";
      /** `"open"` for as long as the store is taken to be down. */
      readonly state: "open" | "closed";
      /** Why it opened, or `undefined`. */
      readonly error: unknown;
    };

/** Takes the events of a cache while it is observed. No method throws. */
export interface EventSink<K> {
  /** Runs no user code. The event is delivered in a microtask at the latest, so before a waiting caller goes on. */
  add(event: CacheEvent<K>): void;
  /** Hands what was added to the listeners now. */
  deliver(): void;
  /** Adds and delivers the event of a read. `freshFor` is `undefined` for a miss. */
  read(key: K, freshFor: number | undefined, tier?: "local" | "store"): void;
}
