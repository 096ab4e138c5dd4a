import { LazyIterator } from "@holdfast/writer/internal";
import type { Slots } from "./slots.js";

/** An arena's values. Unlike a `SlotIterator` it builds no handle and calls no function for each. */
export class ValueIterator<T> extends LazyIterator<T> {
  readonly #slots: Slots;
  readonly #values: readonly T[];
  readonly #end: number = 0;
  #slot = 0;

  constructor(slots: Slots, values: readonly T[]) {
    super();
    this.#slots = slots;
    this.#values = values;
    this.#end = slots.frontier;
  }

  next(): IteratorResult<T, undefined> {
    let slot = this.#slot;
    while (slot < this.#end && !this.#slots.isLive(slot)) slot++;
    const done = slot >= this.#end;
    this.#slot = done ? slot : slot + 1;
    // With a single result literal, an optimised `for…of` allocates none.
    return { done, value: done ? undefined : this.#values[slot] } as IteratorResult<T, undefined>;
  }
}
