import { FIRST_SLOT, type Serial, type Slot } from "./ids.js";

/**
 * Converts between slots and serials, from one compaction until the next. It never changes, so one that was taken
 * before a compaction still reads the slots of that time.
 */
export class SerialTable {
  /** The serials of the slots that the compaction kept. Later slots need no storage. */
  readonly #kept: readonly Serial[];
  /** How many holes all compactions have removed. */
  readonly holesRemoved: number;

  constructor(kept: readonly Serial[], holesRemoved: number) {
    this.#kept = kept;
    this.holesRemoved = holesRemoved;
  }

  serialOf(slot: Slot): Serial {
    return slot < this.#kept.length ? this.#kept[slot]! : ((slot + this.holesRemoved) as Serial);
  }

  /** The first slot whose serial is at least `serial`. It may not have been handed out yet. */
  firstSlotFrom(serial: Serial): Slot {
    const kept = this.#kept;
    if (serial === 0) return FIRST_SLOT;
    if (serial - this.holesRemoved >= kept.length) return (serial - this.holesRemoved) as Slot;
    let low = 0;
    for (let high = kept.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (kept[middle]! < serial) low = middle + 1;
      else high = middle;
    }
    return low as Slot;
  }
}
