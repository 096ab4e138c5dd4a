import { LazyIterator } from "@holdfast/writer/internal";

/** What {@link SlotIterator} walks: the live handle in each slot. */
export interface SlotSource<H> {
  handleAt(slot: number): H | undefined;
}

/** Visits the live slots below `end`. It looks at each only on reaching it, so changes on the way are safe. */
export class SlotIterator<H, Item> extends LazyIterator<Item> {
  readonly #source: SlotSource<H>;
  readonly #end: number;
  readonly #read: (handle: H, slot: number) => Item;
  #slot = 0;

  constructor(source: SlotSource<H>, end: number, read: (handle: H, slot: number) => Item) {
    super();
    this.#source = source;
    this.#end = end;
    this.#read = read;
  }

  next(): IteratorResult<Item, undefined> {
    let done = true;
    let value: Item | undefined;
    while (done && this.#slot < this.#end) {
      const slot = this.#slot++;
      const handle = this.#source.handleAt(slot);
      if (handle === undefined) continue;
      value = this.#read(handle, slot);
      done = false;
    }
    // With a single result literal, an optimised `for…of` allocates none.
    return { done, value } as IteratorResult<Item, undefined>;
  }
}
