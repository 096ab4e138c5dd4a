import type { LoadEngine } from "../loading/engine.js";
import type { Copies } from "./copies.js";
import type { TrustedValue } from "./entry.js";
import type { Invalidations } from "./store.js";
import { type KeyWatch, Watches } from "./watches.js";

/** What the store said of a key. */
export type Answer<V> = TrustedValue<V> | "missing" | "failed";

/** A read of one key that is under way. */
export interface StoreRead<V> {
  readonly answer: Promise<Answer<V>>;
  /** The last write that was announced meanwhile. If there is one, nobody may join, and only its value is kept. */
  announcedWrite: string | undefined;
}

/**
 * Applies each change of a key to all that this process has of it: its copy, its read and its loads.
 *
 * Once a key is known to have changed, nothing that was asked for before may become its copy, and no new caller may
 * be given the answer. A change in this process revokes the key's claims. A change elsewhere only detaches them: its
 * message may be older than the load's lease, and the store knows whether that still stands.
 */
export class LocalTier<V> implements Invalidations {
  readonly copies: Copies<V>;
  /** A read may be joined, and may keep what it finds, only while it is filed here. */
  readonly reads = new Map<string, StoreRead<V>>();
  readonly watches = new Watches<V>();
  readonly #engine: LoadEngine<string, V>;

  constructor(copies: Copies<V>, engine: LoadEngine<string, V>) {
    this.copies = copies;
    this.#engine = engine;
  }

  /** Keeps what the store has just confirmed. A stale value is what the key's loads are there to replace. */
  keep(key: string, entry: TrustedValue<V>): void {
    const isFresh = this.copies.set(key, entry);
    this.reads.delete(key);
    if (!isFresh) return;
    for (const watch of this.watches.of(key)) {
      if (watch.claim.load.isRefresh) continue;
      watch.invalidate(undefined);
      if (!watch.isWaiting) this.detach(watch);
      watch.wake();
    }
  }

  /** Drops the copy of a key that the store was found not to have. */
  discard(key: string): void {
    this.reads.delete(key);
    this.copies.cache.delete(key);
  }

  /** Keeps what this process is about to write. */
  overwrite(key: string, entry: TrustedValue<V>): void {
    this.copies.set(key, entry);
    this.#revoke(key);
  }

  /** Tells whether there was a copy. */
  delete(key: string): boolean {
    this.#revoke(key);
    return this.copies.cache.delete(key);
  }

  clear(): void {
    this.#engine.invalidateAll();
    for (const key of this.watches.keys()) this.revokeWatched(key);
    this.anythingChanged();
  }

  /** Revokes the claims of the key's loads that have started, including those that callers can no longer find. */
  revokeWatched(key: string): void {
    for (const watch of this.watches.of(key)) {
      this.#engine.claims.withdraw(watch.claim, "revoked");
      watch.wake();
    }
  }

  /** New callers will start a load of their own. */
  detach({ claim }: KeyWatch<V>): void {
    if (claim.state === "open") this.#engine.claims.withdraw(claim, "detached");
  }

  /** Messages travel on a connection of their own, so a read that shows a write may be answered before its message. */
  keyChanged(key: string, writeId?: string): void {
    const { cache } = this.copies;
    this.#engine.pauses.delete(key);
    const read = this.reads.get(key);
    if (read && writeId !== undefined) read.announcedWrite = writeId;
    else this.reads.delete(key);
    this.#invalidateLoads(key, writeId);
    this.leaseEnded(key);
    if (writeId === undefined || cache.peek(key)?.writeId !== writeId) cache.delete(key);
  }

  tagDeleted(tag: string): void {
    // The tags of what is on its way are not known yet.
    this.#invalidateAll();
    this.copies.deleteTag(tag);
  }

  anythingChanged(): void {
    this.#invalidateAll();
    for (const key of this.watches.keys()) this.leaseEnded(key);
    this.copies.cache.clear();
  }

  leaseEnded(key: string): void {
    for (const watch of this.watches.of(key)) watch.wake();
  }

  #revoke(key: string): void {
    this.reads.delete(key);
    this.#engine.invalidate(key);
    this.revokeWatched(key);
  }

  /** A load that waits for a lease will ask the store again, so callers may go on joining it. */
  #invalidateLoads(key: string, writeId: string | undefined): void {
    for (const watch of this.watches.of(key)) {
      watch.invalidate(writeId);
      if (!watch.isWaiting) this.detach(watch);
    }
  }

  #invalidateAll(): void {
    this.reads.clear();
    this.#engine.pauses.forgetAbsences();
    for (const key of this.watches.keys()) this.#invalidateLoads(key, undefined);
  }
}
