import { Cache } from "../index.js";
import { Copies } from "./copies.js";
import type { TrustedValue } from "./entry.js";
import type { Invalidations } from "./store.js";
import type { TieredStoreOptions } from "./types.js";
import { Watches } from "./watches.js";

/** What the store said of a key. */
export type Answer<V> = TrustedValue<V> | "missing" | "failed";

/** A read of one key that is under way. */
export interface Read<V> {
  readonly answer: Promise<Answer<V>>;
  /** The last write that was announced meanwhile. If there is one, nobody may join, and only its value is kept. */
  announcedWrite: string | undefined;
}

/**
 * All that this process knows or is about to learn: its copies, and its reads and loads under way.
 *
 * Once a key is known to have changed, nothing that was asked for before may become its copy, and no new caller may
 * be given the result of such a question.
 */
export class LocalTier<V> implements Invalidations {
  readonly copies: Copies<V>;
  /** A read may be joined, and may keep what it finds, only while it is filed here. */
  readonly reads = new Map<string, Read<V>>();
  /** Lets callers share a load, abort their wait and time out. Loads give it a `ttl` of 0, so it keeps nothing. */
  readonly loads: Cache<string, V>;
  readonly watches = new Watches();

  constructor(options: TieredStoreOptions<V>, hasTags: boolean) {
    this.copies = new Copies(options, hasTags);
    this.loads = new Cache({ policy: "lru", loadTimeout: options.loadTimeout });
  }

  /** Keeps what the store has just confirmed. */
  keep(key: string, entry: TrustedValue<V>): void {
    this.copies.set(key, entry);
    this.#doubt(key);
    this.leaseEnded(key);
  }

  /** Keeps what this process is about to write. */
  overwrite(key: string, entry: TrustedValue<V>): void {
    this.copies.set(key, entry);
    this.#overrule(key);
  }

  /** Tells whether there was a copy. */
  delete(key: string): boolean {
    this.#overrule(key);
    return this.copies.cache.delete(key);
  }

  clear(): void {
    for (const key of this.watches.keys()) this.#overrule(key);
    this.anythingChanged();
  }

  /** News travels on a connection of its own, so a read that follows a write may be sent, or answered, before it. */
  keyChanged(key: string, writeId?: string): void {
    const { cache } = this.copies;
    if (writeId === undefined || cache.peek(key)?.writeId !== writeId) cache.delete(key);
    this.#doubt(key, writeId);
    this.leaseEnded(key);
  }

  tagDeleted(tag: string): void {
    this.copies.deleteTag(tag);
    // The tags of what is on its way are not known yet.
    this.#doubtAll();
  }

  anythingChanged(): void {
    this.copies.cache.clear();
    this.#doubtAll();
    for (const key of this.watches.keys()) this.leaseEnded(key);
  }

  leaseEnded(key: string): void {
    for (const watch of this.watches.of(key)) watch.wake();
  }

  #overrule(key: string): void {
    this.reads.delete(key);
    this.loads.delete(key);
    for (const watch of this.watches.of(key)) watch.overrule();
  }

  #doubt(key: string, writeId?: string): void {
    const read = this.reads.get(key);
    if (read && writeId !== undefined) read.announcedWrite = writeId;
    else this.reads.delete(key);
    const watches = this.watches.of(key);
    for (const watch of watches) watch.doubt(writeId);
    // Callers join only the newest fetch. One that waits for a lease will ask again, so they may go on joining it.
    if (watches.length > 0 && !watches.at(-1)!.isWaiting) this.loads.delete(key);
  }

  #doubtAll(): void {
    this.reads.clear();
    for (const key of this.watches.keys()) this.#doubt(key);
  }
}
