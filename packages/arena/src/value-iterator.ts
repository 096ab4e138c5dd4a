import { LazyIterator } from "@holdfast/writer/internal";
import type { Slots } from "./slots.js";

/** An arena's values. Unlike a `SlotIterator` it builds no handle and calls no function for each. */
export class ValueIterator<T> extends LazyIterator<T> {
  // Plain properties, because V8 reads them faster than `#private` ones in a loop this short.
  declare private readonly slots: Slots;
  declare private readonly values: readonly T[];
  declare private readonly end: number;
  declare private slot: number;

  constructor(slots: Slots, values: readonly T[]) {
    super();
    this.slots = slots;
    this.values = values;
    this.end = slots.frontier;
    this.slot = 0;
  }

  next(): IteratorResult<T, undefined> {
    const { slots, values, end } = this;
    let slot = this.slot;
    while (slot < end && !slots.isLive(slot)) slot++;
    this.slot = slot + 1;
    const done = slot >= end;
    // With a single result literal, an optimised `for…of` allocates none.
    return { done, value: done ? undefined : values[slot] } as IteratorResult<T, undefined>;
  }
}
