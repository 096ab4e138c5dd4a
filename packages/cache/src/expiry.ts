import { Column } from "./storage/column.js";

/** What is left of an entry's life, in milliseconds. `Infinity` is for what does not apply. */
export type Lifetime = readonly [ttl: number, idleLeft: number, freshFor: number, idle: number];

/** The lifetime that needs no clock. It is recognised by identity. */
export const FOREVER: Lifetime = [Infinity, Infinity, Infinity, Infinity];

/** The lifetime of an entry that is written now. */
export const toLifetime = (ttl: number, idle: number, refreshAfter: number): Lifetime =>
  Math.min(ttl, idle, refreshAfter) < Infinity ? [ttl, idle, refreshAfter, idle] : FOREVER;

/**
 * When each entry expires, with a binary min-heap of slots to find those that have.
 *
 * A slot's place in the heap is by its alarm, which is never later than its deadline. So a deadline that moves
 * later, as with every read under `idle` and every reuse of a slot, needs no heap work until the alarm rings.
 */
export class Expiry {
  readonly #ends = new Column(Infinity);
  readonly #idleEnds = new Column(Infinity);
  readonly #freshEnds = new Column(Infinity);
  readonly #idles = new Column(Infinity);
  /** Finite exactly for the slots in the heap. */
  readonly #alarms = new Column(Infinity);
  readonly #places = new Column(0);
  readonly #heap: number[] = [];
  /** The earliest alarm: nothing expires before it. */
  due = Infinity;

  set(slot: number, now: number, lifetime: Lifetime): void {
    this.#ends.set(slot, now + lifetime[0]);
    this.#idleEnds.set(slot, now + lifetime[1]);
    this.#freshEnds.set(slot, now + lifetime[2]);
    this.#idles.set(slot, lifetime[3]);
    const deadline = this.deadline(slot);
    const alarm = this.#alarms.get(slot);
    if (deadline < alarm) {
      this.#settle(slot, deadline, alarm < Infinity ? this.#places.get(slot) : this.#heap.length);
    }
  }

  get(slot: number, now: number): Lifetime {
    return [
      this.#ends.get(slot) - now,
      this.#idleEnds.get(slot) - now,
      this.#freshEnds.get(slot) - now,
      this.#idles.get(slot),
    ];
  }

  touch(slot: number, now: number): void {
    // A clock that is set back must not move the deadline before the alarm.
    this.#idleEnds.set(slot, Math.max(this.#idleEnds.get(slot), now + this.#idles.get(slot)));
  }

  deadline(slot: number): number {
    return Math.min(this.#ends.get(slot), this.#idleEnds.get(slot));
  }

  /** A slot whose deadline has come, or 0. It is given again until its lifetime is set anew. */
  next(now: number): number {
    while (this.due <= now) {
      const slot = this.#heap[0]!;
      const deadline = this.deadline(slot);
      if (deadline <= now) return slot;
      // A slot with no deadline leaves the heap, and the last one takes its place.
      const moved = deadline < Infinity ? slot : this.#heap.pop()!;
      this.#alarms.set(slot, deadline);
      this.due = Infinity;
      if (this.#heap.length) this.#settle(moved, this.#alarms.get(moved), 0);
    }
    return 0;
  }

  /** Gives a slot its alarm and moves it from `place`, up or down, to where that belongs. */
  #settle(slot: number, alarm: number, place: number): void {
    const heap = this.#heap;
    // Slot 0 never has an alarm, so places past the end sort last.
    const alarmAt = (at: number): number => this.#alarms.get(heap[at] ?? 0);
    this.#alarms.set(slot, alarm);
    for (;;) {
      heap[place] = slot;
      this.#places.set(slot, place);
      let other = (place - 1) >> 1;
      if (!place || alarmAt(other) <= alarm) {
        other = place * 2 + 1;
        if (alarmAt(other + 1) < alarmAt(other)) other++;
        if (alarmAt(other) >= alarm) break;
      }
      heap[place] = heap[other]!;
      this.#places.set(heap[place]!, place);
      place = other;
    }
    this.due = alarmAt(0);
  }
}
