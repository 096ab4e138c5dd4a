import { extended } from "./column.js";

/** Slots below this one hold no entry: each is the head of the list with its number. */
export const FIRST_SLOT = 4;

/** Circular doubly linked lists of slots, each from oldest to newest. A slot is in at most one. */
export class Lists {
  /** Two links for each slot: its older neighbour, then its newer one. */
  #links = Int32Array.of(0, 0, 1, 1, 2, 2, 3, 3);

  /** The slot before this one. Given a list, its newest slot; the list itself if it is empty. */
  older(slot: number): number {
    return this.#links[slot * 2]!;
  }

  /** The list's oldest slot; the list itself if it is empty. */
  oldest(list: number): number {
    return this.#links[list * 2 + 1]!;
  }

  /** Makes a slot that is in no list the newest of `list`. */
  push(list: number, slot: number): void {
    if (slot * 2 >= this.#links.length) this.#links = extended(this.#links, slot * 4);
    const links = this.#links;
    const newest = links[list * 2]!;
    links[slot * 2] = newest;
    links[slot * 2 + 1] = list;
    links[newest * 2 + 1] = links[list * 2] = slot;
  }

  unlink(slot: number): void {
    const links = this.#links;
    const older = links[slot * 2]!;
    const newer = links[slot * 2 + 1]!;
    links[older * 2 + 1] = newer;
    links[newer * 2] = older;
  }
}
