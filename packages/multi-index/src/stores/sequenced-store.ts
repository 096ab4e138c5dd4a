// The storage of a sequenced index: a circular doubly linked list. The column holds each slot's link.
//
//   ends <-> link <-> link <-> link <-> ends
//
// Invariants:
// 1. Positions increase along the list and never change, so moving a record makes a new link.
// 2. Following either pointer of a link that was taken out leads back to the list, at or beyond that side of
//    where the link stood. That is how a stranded iterator finds its place.
import { FIRST_RANK, type Rank, type Serial, type Slot, shiftRank } from "../core/ids.js";
import { ABSENT, type ColumnValue, IndexStore } from "../core/store.js";
import { RankTree } from "../structures/rank-tree.js";

/** Keeps a short list from cutting its trail at every other removal. */
const SPARE_TRAIL = 64;

export class Link {
  /** `undefined` for the link that joins the ends. */
  slot: Slot | undefined;
  /** Negative for a link that was made for the front. */
  readonly position: number;
  previous: Link = this;
  next: Link = this;
  isInList = false;

  constructor(slot: Slot | undefined, position: number) {
    this.slot = slot;
    this.position = position;
  }
}

/** The link that came before the old one, which is all that undoing needs. */
type Plan = Link | undefined;

export class SequencedStore<T extends object> extends IndexStore<T, Link, Plan> {
  /** The link that comes before the first and after the last. */
  readonly ends = new Link(undefined, 0);
  size = 0;
  #linksMade = 0;
  /**
   * The removed links that still point at their old neighbours, because an iterator may be stranded on one. It is
   * cut once it is as long as the list, or an iterator that is kept would hold every link removed since.
   */
  #trail: Link[] | undefined;
  #positions: RankTree | undefined;

  /** The slots by position in the list. It is built on first use, and is good until the next change. */
  positions(): RankTree {
    if (this.#positions === undefined) {
      this.#positions = new RankTree();
      for (let link = this.ends.next; link !== this.ends; link = link.next) {
        this.#positions.append(link.slot!);
      }
    }
    return this.#positions;
  }

  /** A link for one end of the list, not yet in it. */
  newLink(slot: Slot, end: "front" | "back"): Link {
    this.#linksMade++;
    return new Link(slot, end === "front" ? -this.#linksMade : this.#linksMade);
  }

  /** What `read` makes of each slot, in order. Safe under change. */
  *walk<R>(isReverse: boolean, read: (slot: Slot) => R): Generator<R, undefined> {
    const { ends, rows } = this;
    const ahead = isReverse ? "previous" : "next";
    const behind = isReverse ? "next" : "previous";
    /** The records that were moved while the walk stood on them. Meeting them again could never end. */
    const moved = new Set<Serial>();
    for (let link = ends[ahead]; link !== ends; ) {
      const passed = link.position;
      const serial = rows.serialOf(link.slot!);
      this.#trail ??= [];
      if (!moved.has(serial)) yield read(link.slot!);
      if (!link.isInList && rows.find(serial) !== undefined) moved.add(serial);
      while (link !== ends && !link.isInList) link = link[behind];
      do link = link[ahead];
      while (link !== ends && (isReverse ? link.position >= passed : link.position <= passed));
    }
  }

  keysIn(): readonly unknown[] {
    return [];
  }

  plan(_slot: Slot, old: ColumnValue<Link>): Plan {
    return old === ABSENT ? undefined : old.previous;
  }

  apply(_slot: Slot, old: ColumnValue<Link>, next: ColumnValue<Link>): void {
    if (old !== ABSENT) this.#unlink(old);
    if (next !== ABSENT) this.#linkAfter(next.position < 0 ? this.ends : this.ends.previous, next);
  }

  revert(_slot: Slot, old: ColumnValue<Link>, next: ColumnValue<Link>, beforeOld: Plan): void {
    if (next !== ABSENT) this.#unlink(next);
    if (old !== ABSENT) this.#linkAfter(beforeOld!, old);
  }

  rebuild(): void {
    this.#positions = undefined;
    while (this.size > 0) this.#unlink(this.ends.next);
    for (const link of this.column) if (link !== ABSENT) this.#linkAfter(this.ends.previous, link);
  }

  renumber(newSlots: Int32Array): void {
    this.#positions?.renumber(newSlots);
    for (const link of this.column) if (link !== ABSENT) link.slot = newSlots[link.slot!] as Slot;
  }

  protected readValue(_record: T, slot: Slot, old: ColumnValue<Link>): Link {
    return old === ABSENT ? this.newLink(slot, "back") : old;
  }

  protected matchesColumn(): boolean {
    let linked = 0;
    for (let link = this.ends.next; link !== this.ends; link = link.next) {
      if (this.column[link.slot!] !== link || link.next.previous !== link) return false;
      linked++;
    }
    return linked === this.size && this.column.filter((link) => link !== ABSENT).length === this.size;
  }

  #linkAfter(previous: Link, link: Link): void {
    this.#positions?.insertAt(this.#rankAfter(previous), link.slot!);
    link.previous = previous;
    link.next = previous.next;
    link.next.previous = link;
    previous.next = link;
    link.isInList = true;
    this.size++;
  }

  #rankAfter({ slot }: Link): Rank {
    return slot === undefined ? FIRST_RANK : shiftRank(this.#positions!.rankOfSlot(slot), 1);
  }

  #unlink(link: Link): void {
    this.#positions?.removeAt(this.#positions.rankOfSlot(link.slot!));
    link.previous.next = link.next;
    link.next.previous = link.previous;
    link.isInList = false;
    this.size--;
    const trail = this.#trail;
    if (trail === undefined) {
      this.#pointAtEnds(link);
      return;
    }
    trail.push(link);
    if (trail.length > this.size + SPARE_TRAIL) {
      for (const removed of trail) if (!removed.isInList) this.#pointAtEnds(removed);
      this.#trail = undefined;
    }
  }

  /** An iterator that is stranded on this link will have to walk to its place from the start. */
  #pointAtEnds(link: Link): void {
    link.previous = this.ends;
    link.next = this.ends;
  }
}
