/**
 * The held slots in order of last use: a circular doubly linked list in an Int32Array, two links for each slot.
 *
 * `NO_SLOT` is the list's head, and lies between the newest and the oldest. So `older(NO_SLOT)` is the newest
 * slot, `newer(NO_SLOT)` is the oldest, and a walk in either direction ends at `NO_SLOT`.
 */
import { grown } from "@holdfast/writer/internal";
import type { EntrySlot } from "./slot.js";

/** These are also the places of the head's links. */
enum Link {
  Older = 0,
  Newer = 1,
}

/** From a slot to its first link. Unlike a product, a shift needs no check for overflow. */
enum Shift {
  Link = 1,
}

export class UseOrder {
  #links = new Int32Array(1 << Shift.Link);

  get newest(): EntrySlot {
    return this.#links[Link.Older] as EntrySlot;
  }

  get oldest(): EntrySlot {
    return this.#links[Link.Newer] as EntrySlot;
  }

  older(slot: EntrySlot): EntrySlot {
    return this.#links[(slot << Shift.Link) | Link.Older] as EntrySlot;
  }

  newer(slot: EntrySlot): EntrySlot {
    return this.#links[(slot << Shift.Link) | Link.Newer] as EntrySlot;
  }

  /** Makes a slot that is not in the list its newest. */
  push(slot: EntrySlot): void {
    const links = this.#links;
    const newest = links[Link.Older]!;
    links[(slot << Shift.Link) | Link.Older] = newest;
    links[(slot << Shift.Link) | Link.Newer] = 0;
    links[(newest << Shift.Link) | Link.Newer] = slot;
    links[Link.Older] = slot;
  }

  unlink(slot: EntrySlot): void {
    const links = this.#links;
    const older = links[(slot << Shift.Link) | Link.Older]!;
    const newer = links[(slot << Shift.Link) | Link.Newer]!;
    links[(older << Shift.Link) | Link.Newer] = newer;
    links[(newer << Shift.Link) | Link.Older] = older;
  }

  moveToFront(slot: EntrySlot): void {
    const links = this.#links;
    const older = links[(slot << Shift.Link) | Link.Older]!;
    const newer = links[(slot << Shift.Link) | Link.Newer]!;
    if (newer === 0) return;
    const newest = links[Link.Older]!;
    links[(older << Shift.Link) | Link.Newer] = newer;
    links[(newer << Shift.Link) | Link.Older] = older;
    links[(slot << Shift.Link) | Link.Older] = newest;
    links[(slot << Shift.Link) | Link.Newer] = 0;
    links[(newest << Shift.Link) | Link.Newer] = slot;
    links[Link.Older] = slot;
  }

  grow(capacity: number): void {
    this.#links = grown(this.#links, capacity << Shift.Link);
  }
}
