import { LazyIterator } from "@holdfast/writer/internal";
import type { SlotSet } from "./slot-set.js";
import type { Slots } from "./slots.js";

/** What {@link SlotIterator} walks: the live handle in each slot. */
export interface SlotSource<H> {
  handleAt(slot: number): H | undefined;
}

/** Visits the live slots below `end`. It looks at each only on reaching it, so changes on the way are safe. */
export class SlotIterator<H, Item> extends LazyIterator<Item> {
  readonly #source: SlotSource<H>;
  readonly #end: number;
  readonly #read: (handle: H, slot: number) => Item;
  readonly #only: SlotSet | undefined;
  #slot = 0;

  /** With `only`, it skips the slots that are not in that set. */
  constructor(source: SlotSource<H>, end: number, read: (handle: H, slot: number) => Item, only?: SlotSet) {
    super();
    this.#source = source;
    this.#end = end;
    this.#read = read;
    this.#only = only;
  }

  next(): IteratorResult<Item, undefined> {
    let done = true;
    let value: Item | undefined;
    while (done && this.#slot < this.#end) {
      const slot = this.#only === undefined ? this.#slot : this.#only.firstFrom(this.#slot);
      this.#slot = slot + 1;
      if (slot >= this.#end) break;
      const handle = this.#source.handleAt(slot);
      if (handle === undefined) continue;
      value = this.#read(handle, slot);
      done = false;
    }
    // With a single result literal, an optimised `for…of` allocates none.
    return { done, value } as IteratorResult<Item, undefined>;
  }
}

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
