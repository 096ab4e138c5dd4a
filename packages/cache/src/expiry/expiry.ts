import { Column } from "../storage/column.js";
import type { Slot } from "../storage/slot.js";
import { Deadlines } from "./deadlines.js";
import type { Lifetime } from "./lifetime.js";

/** A failed reload, which is not tried again until a time has come. */
export interface Pause {
  readonly until: number;
  readonly error: unknown;
}

/** When each entry goes stale and when it expires. A column takes no memory until an entry needs it. */
export class Expiry {
  /** The earlier of each entry's ttl end and idle end. */
  readonly deadlines = new Deadlines<Slot>();
  readonly #freshEnds = new Column<Slot>(Infinity);
  readonly #idleEnds = new Column<Slot>(Infinity);
  readonly #idles = new Column<Slot>(Infinity);
  /** Only of entries with an idle end. For the others, the deadline is the ttl end. */
  readonly #ttlEnds = new Column<Slot>(Infinity);
  #hasIdle = false;
  #pauses: Map<Slot, Pause> | undefined;

  set(slot: Slot, now: number, lifetime: Lifetime): void {
    this.deadlines.set(slot, now + Math.min(lifetime.ttl, lifetime.idleLeft));
    this.#freshEnds.set(slot, now + lifetime.freshFor);
    this.#pauses?.delete(slot);
    if (this.#hasIdle || lifetime.idleLeft < Infinity || lifetime.idle < Infinity) {
      this.#setIdle(slot, now, lifetime);
    }
  }

  delete(slot: Slot): void {
    this.deadlines.delete(slot);
    this.#pauses?.delete(slot);
  }

  timeLeft(slot: Slot, now: number): Lifetime {
    const idleEnd = this.#idleEnds.get(slot);
    const ttlEnd = idleEnd < Infinity ? this.#ttlEnds.get(slot) : this.deadlines.get(slot);
    return {
      ttl: ttlEnd - now,
      idleLeft: idleEnd - now,
      freshFor: this.freshFor(slot, now),
      idle: this.#idles.get(slot),
    };
  }

  freshFor(slot: Slot, now: number): number {
    return this.#freshEnds.get(slot) - now;
  }

  /** Starts the entry's idle period again. */
  touch(slot: Slot, now: number): void {
    if (!this.#hasIdle) return;
    const idleEnd = now + this.#idles.get(slot);
    // A clock that is set back must not shorten a life.
    if (idleEnd <= this.#idleEnds.get(slot)) return;
    this.#idleEnds.set(slot, idleEnd);
    this.deadlines.set(slot, Math.min(idleEnd, this.#ttlEnds.get(slot)));
  }

  /** The pause lasts no longer than the entry's value. */
  pause(slot: Slot, pause: Pause): void {
    this.#pauses ??= new Map();
    this.#pauses.set(slot, pause);
  }

  pauseOf(slot: Slot, now: number): Pause | undefined {
    const pause = this.#pauses?.get(slot);
    return pause !== undefined && now < pause.until ? pause : undefined;
  }

  #setIdle(slot: Slot, now: number, lifetime: Lifetime): void {
    this.#hasIdle = true;
    this.#idleEnds.set(slot, now + lifetime.idleLeft);
    this.#idles.set(slot, lifetime.idle);
    this.#ttlEnds.set(slot, now + lifetime.ttl);
  }
}
