/**
 * A deadline for each id, with a min-heap of ids to find the earliest.
 *
 * 1. An id's position in the heap is by its heap time, which is never later than its deadline. So a deadline that
 *    moves later, as with every read under `idle` and every reuse of a slot, needs no work until the id is at the top.
 * 2. An id that is not in the heap has no deadline.
 * 3. The times past the end of the heap are `Infinity`, so that every parent has four children to compare.
 */
import { grown } from "@holdfast/writer/internal";
import { NumberColumn } from "../storage/column.js";

/** Four children to a node make the heap half as deep as two, and lie side by side in memory. */
enum Heap {
  Children = 4,
  ChildShift = 2,
}

export class Deadlines<Id extends number> {
  readonly #deadlines = new NumberColumn<Id>(Infinity);
  /** By id: its position plus one, or 0 if it is not in the heap. */
  #positions = new Int32Array();
  /** By position. */
  #ids = new Int32Array();
  #times = new Float64Array();
  #size = 0;
  /** The earliest heap time: no deadline comes before it. */
  due = Infinity;

  get(id: Id): number {
    return this.#deadlines.get(id);
  }

  set(id: Id, deadline: number): void {
    this.#deadlines.set(id, deadline);
    const position = id < this.#positions.length ? this.#positions[id]! - 1 : -1;
    if (position >= 0) {
      if (deadline < this.#times[position]!) this.#siftUp(id, deadline, position);
    } else if (deadline < Infinity) {
      this.#insert(id, deadline);
    }
  }

  delete(id: Id): void {
    this.#deadlines.set(id, Infinity);
  }

  /** An id whose deadline has come. It is given again until it is deleted, or its deadline is set anew. */
  next(now: number): Id | undefined {
    while (this.due <= now) {
      const id = this.#ids[0] as Id;
      if (this.get(id) <= now) return id;
      this.#updateTop();
    }
    return undefined;
  }

  /** The id with the earliest deadline. There must be one. */
  earliest(): Id {
    while (this.get(this.#ids[0] as Id) > this.due) this.#updateTop();
    return this.#ids[0] as Id;
  }

  #insert(id: Id, time: number): void {
    if (id >= this.#positions.length) this.#positions = grown(this.#positions, id + (id >> 1) + 2);
    const position = this.#size++;
    if (position === this.#ids.length) {
      this.#ids = grown(this.#ids, position + (position >> 1) + 2);
      this.#times = grown(this.#times, this.#ids.length + Heap.Children).fill(Infinity, position);
    }
    this.#siftUp(id, time, position);
  }

  /** Moves the top id to where its deadline belongs. If it has none it leaves, and the last id takes its position. */
  #updateTop(): void {
    const id = this.#ids[0] as Id;
    const deadline = this.get(id);
    if (deadline < Infinity) {
      this.#siftDown(id, deadline);
    } else {
      const last = --this.#size;
      const time = this.#times[last]!;
      this.#times[last] = Infinity;
      if (last > 0) this.#siftDown(this.#ids[last]!, time);
      this.#positions[id] = 0;
    }
    this.due = this.#times[0]!;
  }

  #siftUp(id: number, time: number, from: number): void {
    const times = this.#times;
    let position = from;
    while (position > 0) {
      const parent = (position - 1) >> Heap.ChildShift;
      if (times[parent]! <= time) break;
      this.#put(this.#ids[parent]!, times[parent]!, position);
      position = parent;
    }
    this.#put(id, time, position);
    this.due = times[0]!;
  }

  #siftDown(id: number, time: number): void {
    const times = this.#times;
    const size = this.#size;
    let position = 0;
    for (let first = 1; first < size; first = (position << Heap.ChildShift) + 1) {
      // Which child is earliest cannot be predicted, so arithmetic finds it faster than branches do.
      const left = first + +(times[first + 1]! < times[first]!);
      const right = first + 2 + +(times[first + 3]! < times[first + 2]!);
      const child = left + (right - left) * +(times[right]! < times[left]!);
      if (times[child]! > time) break;
      this.#put(this.#ids[child]!, times[child]!, position);
      position = child;
    }
    this.#put(id, time, position);
  }

  #put(id: number, time: number, position: number): void {
    this.#ids[position] = id;
    this.#times[position] = time;
    this.#positions[id] = position + 1;
  }
}
