import { Column } from "./storage/column.js";

/** An entry's times in milliseconds, counted from the present. */
export interface Lifetime {
  /** Until the entry expires, however it is used. */
  ttl: number;
  /** How long it may go unused. */
  idle: number;
  /** Since its last use. */
  unused?: number;
  /** Since its write. */
  age?: number;
}

/**
 * When each entry expires, with a binary min-heap of slots to find those that have.
 *
 * A slot's place in the heap is by its alarm, which is never later than its deadline. So a deadline that moves
 * later, as with every read under `idle` and every reuse of a slot, needs no heap work until the alarm rings.
 */
export class Expiry {
  readonly #ends = new Column(Infinity);
  readonly #idles = new Column(Infinity);
  readonly #usedAt = new Column(0);
  readonly #writtenAt: Column | undefined;
  /** Finite exactly for the slots in the heap. */
  readonly #alarms = new Column(Infinity);
  readonly #places = new Column(0);
  readonly #heap: number[] = [];
  /** The earliest alarm: nothing expires before it. */
  soonest = Infinity;

  constructor(keepsAges: boolean) {
    if (keepsAges) this.#writtenAt = new Column(0);
  }

  start(slot: number, now: number, { ttl, idle, unused = 0, age = 0 }: Lifetime): void {
    this.#ends.set(slot, now + ttl);
    this.#idles.set(slot, idle);
    this.touch(slot, now - unused);
    this.#writtenAt?.set(slot, now - age);
    const deadline = this.deadline(slot);
    const alarm = this.#alarms.get(slot);
    if (deadline < alarm) {
      this.#settle(slot, deadline, alarm < Infinity ? this.#places.get(slot) : this.#heap.length);
    }
  }

  touch(slot: number, now: number): void {
    if (this.#idles.get(slot) < Infinity) this.#usedAt.set(slot, now);
  }

  stop(slot: number): void {
    this.#ends.set(slot, Infinity);
    this.#idles.set(slot, Infinity);
  }

  deadline(slot: number): number {
    return Math.min(this.#ends.get(slot), this.#usedAt.get(slot) + this.#idles.get(slot));
  }

  lifetime(slot: number, now: number): Required<Lifetime> {
    return {
      ttl: this.#ends.get(slot) - now,
      idle: this.#idles.get(slot),
      unused: now - this.#usedAt.get(slot),
      age: now - (this.#writtenAt?.get(slot) ?? now),
    };
  }

  /** A slot whose deadline has come, or 0. It is given again until it is stopped. */
  expired(now: number): number {
    while (this.soonest <= now) {
      const slot = this.#heap[0]!;
      const deadline = this.deadline(slot);
      if (deadline <= now) return slot;
      // A slot with no deadline leaves the heap, and the last one takes its place.
      const moved = deadline < Infinity ? slot : this.#heap.pop()!;
      this.#alarms.set(slot, deadline);
      if (this.#heap.length) this.#settle(moved, this.#alarms.get(moved), 0);
      else this.soonest = Infinity;
    }
    return 0;
  }

  /** Gives a slot its alarm and moves it from `place`, up or down, to where that belongs. */
  #settle(slot: number, alarm: number, place: number): void {
    const heap = this.#heap;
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
    this.soonest = alarmAt(0);
  }
}
