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
    let done = slot >= this.#end;
    let value = done ? undefined : this.#values[slot];
    // Reading first and searching only after a miss keeps the usual path free of loops, which engines run faster.
    if (!done && !this.#slots.isLive(slot)) {
      slot = this.#slots.nextLive(slot + 1, this.#end);
      done = slot >= this.#end;
      value = done ? undefined : this.#values[slot];
    }
    this.#slot = slot + 1;
    // With a single result literal, an optimised `for…of` allocates none.
    return { done, value } as IteratorResult<T, undefined>;
  }
}
