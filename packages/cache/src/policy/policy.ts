import type { Deadlines } from "../expiry/deadlines.js";
import type { Slot } from "../storage/slot.js";

/** The most entries. A Map with over 2^23 keys can fail when it rehashes after deletions. */
export const MAX_KEYS = 8_000_000;

export interface Bounds {
  max: number;
  maxWeight: number;
}

/**
 * Decides which entry leaves a full cache. It makes every change to the `UseOrder` that it was given. A key that is
 * passed to it must be the last that the key table missed.
 */
export interface Policy {
  /** There are now this many slots. */
  grow(capacity: number): void;
  /** A read used this entry. */
  hit(slot: Slot): void;
  /** A read that would have been a use found nothing. */
  miss(key: unknown): void;
  /** `has` or `peek` found nothing. `isBeforeRead` tells that the program probes in order to read or else write. */
  probeMiss(key: unknown, isBeforeRead: boolean): void;
  /** A new entry has its weight. `isLoaded` tells that a loader made it. */
  add(slot: Slot, key: unknown, isLoaded: boolean): void;
  /** An entry has a new value, and its new weight. */
  overwrite(slot: Slot, oldWeight: number, isLoaded: boolean): void;
  /** Chooses an entry to evict, other than `spared`. It is called only while the entries do not fit. */
  victim(spared: Slot): Slot;
  /** The victim leaves. `deadlines` tells when it would have expired. */
  evict(slot: Slot, deadlines: Deadlines<Slot> | undefined): void;
  /** An entry is deleted, or has expired. */
  remove(slot: Slot, weight: number, hasExpired: boolean): void;
  /** A key that is not held is deleted. */
  forget(key: unknown): void;
  /** Time has passed. */
  advance(now: number): void;
  /** The bounds have changed. */
  resize(): void;
  /** This policy's storage is being replaced while the entries stay. */
  retire(): void;
}
