import type { Rule } from "@holdfast/writer/internal";
import type { Deadlines } from "../expiry/deadlines.js";
import type { NumberColumn } from "../storage/column.js";
import type { EntryTable } from "../storage/key-table.js";
import type { EntrySlot } from "../storage/slot.js";
import type { UseOrder } from "../storage/use-order.js";

/** The most entries. A Map with over 2^23 keys can fail when it rehashes after deletions. */
export const MAX_KEYS = 8_000_000;

export interface Bounds {
  max: number;
  maxWeight: number;
}

/** What a policy may read of its cache. */
export interface PolicyStorage {
  readonly table: EntryTable<unknown, unknown>;
  readonly order: UseOrder;
  readonly bounds: Bounds;
  readonly weights: NumberColumn<EntrySlot> | undefined;
}

/**
 * Decides which entry leaves a full cache. It makes every change to the `UseOrder` that it was given. A key that is
 * passed to it must be the last that the key table was asked for.
 */
export interface Policy {
  /** There are now this many slots. */
  grow(capacity: number): void;
  /** A read used this entry. A stale one is about to be loaded again. */
  hit(slot: EntrySlot, isStale: boolean): void;
  /** A read that would have been a use found nothing. */
  miss(key: unknown): void;
  /** `has` or `peek` found nothing. `isBeforeRead` tells that the program probes in order to read or else write. */
  probeMiss(key: unknown, isBeforeRead: boolean): void;
  /** A new entry has its weight. `isLoaded` tells that a loader made it. */
  add(slot: EntrySlot, key: unknown, isLoaded: boolean, cost: number | undefined): void;
  /** An entry has a new value, and its new weight. */
  overwrite(slot: EntrySlot, oldWeight: number, isLoaded: boolean, cost: number | undefined): void;
  /** Chooses an entry to evict, other than `spared`. It is called only while the entries do not fit. */
  victim(spared: EntrySlot): EntrySlot;
  /** The victim leaves. `deadlines` tells when it would have expired. */
  evict(slot: EntrySlot, deadlines: Deadlines<EntrySlot> | undefined): void;
  /** An entry is deleted, or has expired. */
  remove(slot: EntrySlot, weight: number, hasExpired: boolean): void;
  /** A key that is not held is deleted. */
  forget(key: unknown): void;
  /** Time has passed. */
  advance(now: number): void;
  /** The bounds have changed. */
  resize(): void;
  /** This policy's storage is being replaced while the entries stay. */
  retire(): void;
  /** What the entry cost, if the policy goes by that. */
  cost?(slot: EntrySlot): number;
}

/** A value for the option `policy`, as `costAware` makes it. It has no state, so caches may share one. */
export interface CachePolicy<K, V> {
  /** The function that made it. */
  readonly name: string;
  /** Where an entry's cost comes from. */
  readonly cost: ((value: V, key: K) => number) | "loadTime" | undefined;
  /**
   * The cost of a value that is about to be stored, or `undefined` if it is not known. Runs user code.
   * @internal
   */
  readonly costOf: (value: V, key: K, loadTime: number | undefined) => number | undefined;
  /** @internal */
  readonly create: (storage: PolicyStorage) => Policy;
}

export const POLICY: Rule = {
  expected: '"adaptive", "lru" or the result of costAware()',
  accepts: (value) =>
    value === "adaptive" ||
    value === "lru" ||
    typeof (value as CachePolicy<unknown, unknown> | null)?.create === "function",
};

/** The same policy for a cache that holds each value inside a `Copy`. */
export function policyOfCopies<K, V, Copy>(
  policy: "adaptive" | "lru" | CachePolicy<K, V> | undefined,
  valueIn: (copy: Copy) => V,
  loadTimeOf: (copy: Copy) => number | undefined,
): "adaptive" | "lru" | CachePolicy<K, Copy> | undefined {
  if (typeof policy !== "object") return policy;
  return {
    ...policy,
    cost: policy.cost === "loadTime" ? policy.cost : undefined,
    costOf: (copy, key) => policy.costOf(valueIn(copy), key, loadTimeOf(copy)),
  };
}
