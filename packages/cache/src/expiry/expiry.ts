import { NumberColumn } from "../storage/column.js";
import type { EntrySlot } from "../storage/slot.js";
import { Deadlines } from "./deadlines.js";
import type { Lifetime } from "./lifetime.js";

/** When each entry goes stale and when it expires. A column takes no memory until an entry needs it. */
export class Expiry {
  /** The earlier of each entry's ttl end and idle end. */
  readonly deadlines = new Deadlines<EntrySlot>();
  readonly #freshEnds = new NumberColumn<EntrySlot>(Infinity);
  readonly #idleEnds = new NumberColumn<EntrySlot>(Infinity);
  readonly #idles = new NumberColumn<EntrySlot>(Infinity);
  /** Only of entries with an idle end. For the others, the deadline is the ttl end. */
  readonly #ttlEnds = new NumberColumn<EntrySlot>(Infinity);
  #hasIdle = false;

  set(slot: EntrySlot, now: number, lifetime: Lifetime): void {
    this.deadlines.set(slot, now + Math.min(lifetime.ttl, lifetime.idleLeft));
    this.#freshEnds.set(slot, now + lifetime.freshFor);
    if (this.#hasIdle || lifetime.idleLeft < Infinity || lifetime.idle < Infinity) {
      this.#setIdle(slot, now, lifetime);
    }
  }

  delete(slot: EntrySlot): void {
    this.deadlines.delete(slot);
  }

  timeLeft(slot: EntrySlot, now: number): Lifetime {
    const idleEnd = this.#idleEnds.get(slot);
    const ttlEnd = idleEnd < Infinity ? this.#ttlEnds.get(slot) : this.deadlines.get(slot);
    return {
      ttl: ttlEnd - now,
      idleLeft: idleEnd - now,
      freshFor: this.freshFor(slot, now),
      idle: this.#idles.get(slot),
    };
  }

  freshFor(slot: EntrySlot, now: number): number {
    return this.#freshEnds.get(slot) - now;
  }

  /** Starts the entry's idle period again. */
  touch(slot: EntrySlot, now: number): void {
    if (!this.#hasIdle) return;
    const idleEnd = now + this.#idles.get(slot);
    // A clock that is set back must not shorten a life.
    if (idleEnd <= this.#idleEnds.get(slot)) return;
    this.#idleEnds.set(slot, idleEnd);
    this.deadlines.set(slot, Math.min(idleEnd, this.#ttlEnds.get(slot)));
  }

  #setIdle(slot: EntrySlot, now: number, lifetime: Lifetime): void {
    this.#hasIdle = true;
    this.#idleEnds.set(slot, now + lifetime.idleLeft);
    this.#idles.set(slot, lifetime.idle);
    this.#ttlEnds.set(slot, now + lifetime.ttl);
  }
}
