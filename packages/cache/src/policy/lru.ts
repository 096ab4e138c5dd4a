import type { EntrySlot } from "../storage/slot.js";
import type { UseOrder } from "../storage/use-order.js";
import type { Policy } from "./policy.js";

/** Evicts the entry that has gone unused for longest, and learns nothing. */
export class LruPolicy implements Policy {
  readonly #order: UseOrder;

  constructor(order: UseOrder) {
    this.#order = order;
  }

  hit(slot: EntrySlot): void {
    this.#order.moveToFront(slot);
  }

  add(slot: EntrySlot): void {
    this.#order.push(slot);
  }

  overwrite(slot: EntrySlot): void {
    this.hit(slot);
  }

  victim(): EntrySlot {
    return this.#order.oldest;
  }

  evict(slot: EntrySlot): void {
    this.#order.unlink(slot);
  }

  remove(slot: EntrySlot): void {
    this.#order.unlink(slot);
  }

  grow(): void {}
  miss(): void {}
  probeMiss(): void {}
  forget(): void {}
  advance(): void {}
  resize(): void {}
  retire(): void {}
}
