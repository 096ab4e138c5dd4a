// A circular doubly linked list. Moving a record makes a new link, and a link that is taken out keeps pointing
// at its old neighbours. That is all that undoing needs, and it leads a stranded iterator back to the list.
import type { Engine } from "../core/engine.js";
import { ABSENT, type Store, type Stored } from "../core/store.js";

export interface Link {
  /** -1 for the link that joins the ends. */
  slot: number;
  /** Increases along the list. */
  readonly position: number;
  previous: Link;
  next: Link;
  isInList: boolean;
}

export interface SequencedStore<T> extends Store<T, Link> {
  /** The link that comes before the first and after the last. */
  readonly ends: Link;
  size(): number;
  /** A link for one end of the list, not yet in it. */
  newLink(slot: number, atFront?: boolean): Link;
  walk(reverse: boolean): Generator<T, undefined>;
}

export function sequencedStore<T>(engine: Engine<T>): SequencedStore<T> {
  const column: Stored<Link>[] = [];
  const ends = { slot: -1, position: Number.NaN, isInList: true } as Link;
  ends.previous = ends.next = ends;
  let linksMade = 0;
  let size = 0;

  function newLink(slot: number, atFront?: boolean): Link {
    const previous = atFront ? ends : ends.previous;
    return {
      slot,
      position: ++linksMade * (atFront ? -1 : 1),
      previous,
      next: previous.next,
      isInList: false,
    };
  }

  /** Takes a link out of the list, or puts it in between the neighbours that it names. */
  function toggle(link: Link): void {
    link.isInList = !link.isInList;
    link.previous.next = link.isInList ? link : link.next;
    link.next.previous = link.isInList ? link : link.previous;
    size += link.isInList ? 1 : -1;
    engine.onUndo(toggle, link);
  }

  return {
    column,
    ends,
    newLink,
    size: (): number => size,
    read: (_record: T, old: Stored<Link>, slot: number): Link => (old === ABSENT ? newLink(slot) : old),

    commit(_slot: number, old: Stored<Link>, next: Stored<Link>): void {
      // The new link first: the old one may be a neighbour that it names.
      if (next !== ABSENT) toggle(next);
      if (old !== ABSENT) toggle(old);
    },

    load(): void {
      while (size) toggle(ends.next);
      for (const link of column)
        if (link !== ABSENT) toggle(Object.assign(link, { previous: ends.previous, next: ends }));
    },

    renumber(moves: Int32Array): void {
      for (const link of column) if (link !== ABSENT) link.slot = moves[link.slot]!;
    },

    isValid(): boolean {
      let unseen = size;
      for (let link = ends.next; column[link.slot] === link && link.next.previous === link; link = link.next)
        unseen--;
      return !unseen && column.filter((link) => link !== ABSENT).length === size;
    },

    *walk(reverse: boolean): Generator<T, undefined> {
      const ahead = reverse ? "previous" : "next";
      /** Serials of records that were moved while the walk stood on them. Meeting them again could never end. */
      const moved = new Set<number>();
      for (let link = ends[ahead]; link !== ends; ) {
        const { slot, position } = link;
        const serial = engine.serialOf(slot);
        if (!moved.has(serial)) yield engine.at(slot)!;
        if (!link.isInList && engine.find(serial) !== undefined) moved.add(serial);
        while (!link.isInList) link = link[reverse ? "next" : "previous"];
        // Stops at `ends` too, whose position is NaN.
        do link = link[ahead];
        while (reverse ? link.position >= position : link.position <= position);
      }
    },
  };
}
