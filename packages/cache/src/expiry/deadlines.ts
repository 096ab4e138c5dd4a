/**
 * A deadline for each id, with a binary min-heap of ids to find those whose time has come.
 *
 * 1. An id's place in the heap is by its alarm, which is never later than its deadline. So a deadline that moves
 *    later, as with every read under `idle` and every reuse of a slot, needs no heap work until the alarm rings.
 * 2. An id is in the heap exactly if its alarm is finite.
 */
import { NumberColumn } from "../storage/column.js";

export class Deadlines<Id extends number> {
  readonly #deadlines = new NumberColumn<Id>(Infinity);
  readonly #alarms = new NumberColumn<Id>(Infinity);
  readonly #places = new NumberColumn<Id>(0);
  readonly #heap: Id[] = [];
  /** The earliest alarm: no deadline comes before it. */
  due = Infinity;

  get(id: Id): number {
    return this.#deadlines.get(id);
  }

  set(id: Id, deadline: number): void {
    this.#deadlines.set(id, deadline);
    if (deadline < this.#alarms.get(id)) this.#advanceAlarm(id, deadline);
  }

  delete(id: Id): void {
    this.#deadlines.set(id, Infinity);
  }

  /** An id whose deadline has come. It is given again until it is deleted, or its deadline is set anew. */
  next(now: number): Id | undefined {
    const heap = this.#heap;
    while (this.due <= now) {
      const id = heap[0]!;
      const deadline = this.get(id);
      if (deadline <= now) return id;
      this.#alarms.set(id, deadline);
      // An id with no deadline leaves the heap, and the last one takes its place.
      const sinking = deadline < Infinity ? id : heap.pop()!;
      if (heap.length > 0) this.#sink(sinking);
      this.due = this.#alarmAt(0);
    }
    return undefined;
  }

  #advanceAlarm(id: Id, alarm: number): void {
    let place = this.#alarms.get(id) < Infinity ? this.#places.get(id) : this.#heap.push(id) - 1;
    this.#alarms.set(id, alarm);
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (this.#alarmAt(parent) <= alarm) break;
      this.#put(this.#heap[parent]!, place);
      place = parent;
    }
    this.#put(id, place);
    this.due = this.#alarmAt(0);
  }

  /** Moves an id from the top down to where its alarm belongs. */
  #sink(id: Id): void {
    const alarm = this.#alarms.get(id);
    let place = 0;
    for (;;) {
      const left = place * 2 + 1;
      const child = this.#alarmAt(left + 1) < this.#alarmAt(left) ? left + 1 : left;
      if (this.#alarmAt(child) >= alarm) break;
      this.#put(this.#heap[child]!, place);
      place = child;
    }
    this.#put(id, place);
  }

  #put(id: Id, place: number): void {
    this.#heap[place] = id;
    this.#places.set(id, place);
  }

  #alarmAt(place: number): number {
    return place < this.#heap.length ? this.#alarms.get(this.#heap[place]!) : Infinity;
  }
}
