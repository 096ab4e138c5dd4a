// Which followers a row has. The followers of a scene share one table, so a change costs the same however many of
// them there are, and each takes memory only for its own nodes.
//
// 1. A tie joins a row to one entry of one follower. The ties of a row form a list, which ends in tie 0.
// 2. The unused ties form a list too.
// 3. The scene knows of the table only while it has followers.
import type { Row } from "../tree/row.js";
import { grown } from "../tree/storage.js";
import type { WorldCache, WorldWatcher } from "./world-cache.js";

/** A follower's own number for one of its nodes. The numbers are dense, and are reused. */
export type Entry = number & { readonly "~entry": true };

/** Hears what happens to the rows that it is tied to, in the middle of a change. */
export interface Follower {
  /** The world transform or visibility has been recomputed. */
  markStale(entry: Entry): void;
  markAllStale(): void;
  /** The node was deleted and may come back, or has come back. */
  setLive(entry: Entry, isLive: boolean): void;
  /** The node is gone for good. The follower must untie it. */
  release(entry: Entry): void;
  /** All nodes are gone for good. */
  clear(): void;
}

const NO_TIE = 0;

export class Followers implements WorldWatcher {
  readonly #cache: WorldCache;
  readonly #members: Set<Follower> = new Set();
  /** By row. */
  #firstTies: Int32Array = new Int32Array(0);
  // By tie.
  #nextTies: Int32Array = new Int32Array(1);
  #entries: Int32Array = new Int32Array(1);
  readonly #owners: (Follower | undefined)[] = [undefined];
  #unusedTie = NO_TIE;

  private constructor(cache: WorldCache) {
    this.#cache = cache;
    cache.watch(this);
  }

  /** Adds a follower to the table of a scene, and returns that table. */
  static join(cache: WorldCache, follower: Follower): Followers {
    const table = cache.watchers.find((watcher) => watcher instanceof Followers) ?? new Followers(cache);
    table.#members.add(follower);
    return table;
  }

  /** The follower must have no ties left. */
  leave(follower: Follower): void {
    this.#members.delete(follower);
    if (this.#members.size === 0) this.#cache.unwatch(this);
  }

  entryOf(row: Row, follower: Follower): Entry | undefined {
    for (let tie = this.#firstTie(row); tie !== NO_TIE; tie = this.#nextTies[tie]!) {
      if (this.#owners[tie] === follower) return this.#entries[tie] as Entry;
    }
    return undefined;
  }

  tie(row: Row, follower: Follower, entry: Entry): void {
    if (row >= this.#firstTies.length) this.#firstTies = grown(this.#firstTies, row + (row >> 1) + 16);
    const tie = this.#takeTie();
    this.#owners[tie] = follower;
    this.#entries[tie] = entry;
    this.#nextTies[tie] = this.#firstTies[row]!;
    this.#firstTies[row] = tie;
  }

  untie(row: Row, follower: Follower): void {
    const nextTies = this.#nextTies;
    let previous = NO_TIE;
    let tie = this.#firstTies[row]!;
    for (; this.#owners[tie] !== follower; tie = nextTies[tie]!) previous = tie;
    if (previous === NO_TIE) this.#firstTies[row] = nextTies[tie]!;
    else nextTies[previous] = nextTies[tie]!;
    this.#owners[tie] = undefined;
    nextTies[tie] = this.#unusedTie;
    this.#unusedTie = tie;
  }

  recomputed(rows: Int32Array, count: number): void {
    // When all has changed, no row needs looking up. A scene that has shrunk would pay for its old size, though.
    if (count === this.#cache.forest.arena.size && 2 * count >= this.#firstTies.length) {
      for (const follower of this.#members) follower.markAllStale();
      return;
    }
    for (let index = 0; index < count; index++) {
      for (let tie = this.#firstTie(rows[index] as Row); tie !== NO_TIE; tie = this.#nextTies[tie]!) {
        this.#owners[tie]!.markStale(this.#entries[tie] as Entry);
      }
    }
  }

  deleted(row: Row): void {
    this.#setLive(row, false);
  }

  restored(row: Row): void {
    this.#setLive(row, true);
  }

  released(row: Row): void {
    for (let tie = this.#firstTie(row); tie !== NO_TIE; tie = this.#firstTie(row)) {
      this.#owners[tie]!.release(this.#entries[tie] as Entry);
    }
  }

  cleared(): void {
    for (const follower of this.#members) follower.clear();
  }

  #firstTie(row: Row): number {
    return row < this.#firstTies.length ? this.#firstTies[row]! : NO_TIE;
  }

  #setLive(row: Row, isLive: boolean): void {
    for (let tie = this.#firstTie(row); tie !== NO_TIE; tie = this.#nextTies[tie]!) {
      this.#owners[tie]!.setLive(this.#entries[tie] as Entry, isLive);
    }
  }

  #takeTie(): number {
    const unused = this.#unusedTie;
    if (unused !== NO_TIE) {
      this.#unusedTie = this.#nextTies[unused]!;
      return unused;
    }
    const tie = this.#owners.length;
    if (tie === this.#entries.length) {
      this.#nextTies = grown(this.#nextTies, 2 * tie);
      this.#entries = grown(this.#entries, 2 * tie);
    }
    return tie;
  }
}
