// What a TieredCache asks of a store. `keyv/keyv-store.ts` and `../redis/open-store.ts` provide it.
import type { StoredValue } from "./entry.js";
import type { Reporter } from "./reporter.js";

/** The method by which a cache opens a `RedisStore`. Each CommonJS entry has its own copy of this module. */
export const OPEN_STORE: unique symbol = Symbol.for("holdfast.cache.openStore");

export interface OpenableStore {
  [OPEN_STORE]<V>(host: StoreHost): SharedStore<V>;
}

/** What a store is given by the cache that opens it. */
export interface StoreHost {
  /** Milliseconds that the cache waits for a call. */
  readonly timeout: number;
  readonly reporter: Reporter;
  readonly invalidations: Invalidations;
}

/** What a store can tell a cache of the other processes. */
export interface Invalidations {
  /** `writeId` is left out for a removal. */
  keyChanged(key: string, writeId?: string): void;
  tagDeleted(tag: string): void;
  /** The store was cleared, or an invalidation may have been missed. */
  anythingChanged(): void;
  /** The key's lease may be free. */
  leaseEnded(key: string): void;
}

/** Makes one call of a longer job, under the cache's timeout. */
export type TimedCall = <T>(send: () => Promise<T>) => Promise<T>;

/**
 * Sends a set or a removal, and resolves to whether it removed a value. `isOvertaken` tells whether it has timed out
 * and a later write of the key has been sent.
 */
export type SendWrite = (isOvertaken: () => boolean) => Promise<boolean>;

/** Every failure is a rejection. No method has a time limit of its own. */
export interface SharedStore<V> {
  /** The lifetime of a value that is given none, or `Infinity`. */
  readonly defaultTtl: number;
  /** The longest that a copy made at this moment may be trusted, or `Infinity`. */
  readonly maxTrust: number;
  /** Whether a write never takes effect after one that was sent later. */
  readonly keepsOrder: boolean;
  /** Only for a store that can compare and set. */
  readonly coordinator?: Coordinator<V>;
  /**
   * The keys' unexpired values, in order. A damaged record is reported, and counts as missing. `likelyTags` can save
   * a round trip, and never change the answer.
   */
  read(keys: readonly string[], likelyTags?: readonly string[]): Promise<(StoredValue<V> | undefined)[]>;
  /**
   * Gives the function that sets the key, or removes it if `stored` has expired.
   * Throws if the value is known to be one that cannot be stored.
   */
  prepareWrite(key: string, stored: StoredValue<V>): SendWrite;
  /** Throws if `clear` would remove what is not this cache's. */
  checkClear?(): void;
  clear(step: TimedCall): Promise<void>;
  /** Lets go of all but the user's own connection. Never rejects, and takes at most the host's timeout. */
  close(): void | Promise<void>;
}

export interface Coordinator<V> {
  /** Milliseconds for which a lease keeps others from loading. */
  readonly leaseTtl: number;
  /** `onOverdue` is called if the lease is still held after `leaseTtl`. */
  newLease(onOverdue: () => void): Lease<V>;
  deleteTag(tag: string): Promise<void>;
}

/** What the store has of a key. Except when it is fresh, `stored` is a value that is to be replaced. */
export type LeaseAnswer<V> =
  | { readonly outcome: "fresh"; readonly stored: StoredValue<V> }
  /** The caller is to load the key, and may commit it. */
  | { readonly outcome: "won"; readonly stored: StoredValue<V> | undefined }
  /** Another load has the key. Ask again on a message about it, or after so many milliseconds. */
  | { readonly outcome: "busy"; readonly stored: StoredValue<V> | undefined; readonly retryIn: number }
  /** A reload has failed, and no other is to start until this time, by the cache's clock. */
  | { readonly outcome: "paused"; readonly stored: StoredValue<V>; readonly until: number }
  /** The store would not take a lease. That has been reported. */
  | { readonly outcome: "failed"; readonly stored: StoredValue<V> | undefined };

export interface LeaseRequest<V> {
  /** Take the keys even if they are fresh, and end the right of every other load to store them. */
  readonly isRefresh: boolean;
  /** If not, a damaged record has been reported already. */
  readonly isFirstLook: boolean;
  /** By the cache's clock. */
  readonly now: number;
  judge(stored: StoredValue<V>): "fresh" | "stale" | "ended";
  /** The tags of the value that will replace `old`. */
  tagsOf(key: string, old: StoredValue<V> | undefined): readonly string[];
  /** Whether to leave the key to the load that holds it. If not, the key is won too, and the first commit stands. */
  waitsFor(key: string, holder: string): boolean;
  /** The same for a stale key whose reloads are paused. */
  followsPause(old: StoredValue<V>): boolean;
}

/** The right of one load to store some keys. Any write or removal of a key ends the right to that key. */
export interface Lease<V> {
  /** Reads the keys, and takes those that are missing or stale, and free. Call it once. */
  claim(keys: readonly string[], request: LeaseRequest<V>): Promise<LeaseAnswer<V>[]>;
  /** Stores values for keys that were won, or removes those with none. Gives the keys whose right still stood. */
  commit(values: ReadonlyMap<string, StoredValue<V> | undefined>): Promise<Set<string>>;
  /**
   * Gives up the keys that are left, in the background. With `pausedUntil`, others leave the stale ones alone until then.
   * It may be called at any time, and again.
   */
  release(pausedUntil?: number): void;
}
