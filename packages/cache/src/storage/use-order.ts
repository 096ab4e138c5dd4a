/**
 * The held slots in order of last use: a circular doubly linked list in an Int32Array, two links for each slot.
 *
 * `NO_SLOT` is the list's head, and lies between the newest and the oldest. So `older(NO_SLOT)` is the newest
 * slot, `newer(NO_SLOT)` is the oldest, and a walk in either direction ends at `NO_SLOT`.
 */
import { extended } from "./column.js";
import type { Slot } from "./slot.js";

/** These are also the places of the head's links. */
enum Link {
  Older = 0,
  Newer = 1,
  Size = 2,
}

export class UseOrder {
  #links = new Int32Array(Link.Size);

  get newest(): Slot {
    return this.#links[Link.Older] as Slot;
  }

  get oldest(): Slot {
    return this.#links[Link.Newer] as Slot;
  }

  older(slot: Slot): Slot {
    return this.#links[slot * Link.Size + Link.Older] as Slot;
  }

  newer(slot: Slot): Slot {
    return this.#links[slot * Link.Size + Link.Newer] as Slot;
  }

  /** Makes a slot that is not in the list its newest. */
  push(slot: Slot): void {
    const links = this.#links;
    const newest = links[Link.Older]!;
    links[slot * Link.Size + Link.Older] = newest;
    links[slot * Link.Size + Link.Newer] = 0;
    links[newest * Link.Size + Link.Newer] = slot;
    links[Link.Older] = slot;
  }

  unlink(slot: Slot): void {
    const links = this.#links;
    const older = links[slot * Link.Size + Link.Older]!;
    const newer = links[slot * Link.Size + Link.Newer]!;
    links[older * Link.Size + Link.Newer] = newer;
    links[newer * Link.Size + Link.Older] = older;
  }

  moveToFront(slot: Slot): void {
    const links = this.#links;
    const older = links[slot * Link.Size + Link.Older]!;
    const newer = links[slot * Link.Size + Link.Newer]!;
    if (newer === 0) return;
    const newest = links[Link.Older]!;
    links[older * Link.Size + Link.Newer] = newer;
    links[newer * Link.Size + Link.Older] = older;
    links[slot * Link.Size + Link.Older] = newest;
    links[slot * Link.Size + Link.Newer] = 0;
    links[newest * Link.Size + Link.Newer] = slot;
    links[Link.Older] = slot;
  }

  grow(capacity: number): void {
    this.#links = extended(this.#links, capacity * Link.Size);
  }
}
