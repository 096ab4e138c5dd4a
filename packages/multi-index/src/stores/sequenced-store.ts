// A circular doubly linked list. Moving a record makes a new link, and a link that is taken out keeps pointing
// at its old neighbours. That is all that undoing needs, and it leads a stranded iterator back to the list.
import type { Engine } from "../core/engine.js";
import { compactColumn } from "../core/rows.js";
import type { Store, UndoLog } from "../core/store.js";

/** The name of a link's neighbour on one side. */
export type Side = "next" | "previous";

class Link {
  slot: number;
  /** Increases along the list. It means nothing in the link that joins the ends. */
  readonly position: number;
  previous: Link;
  next: Link;
  isInList = true;

  constructor(slot: number, position: number, previous?: Link) {
    this.slot = slot;
    this.position = position;
    this.previous = previous ?? this;
    this.next = previous?.next ?? this;
  }
}

export class SequencedStore<T> implements Store<T, boolean> {
  readonly name: string;
  readonly engine: Engine<T>;
  size = 0;
  readonly #where: ((record: T) => unknown) | undefined;
  readonly #ends = new Link(-1, 0);
  /** By slot. */
  #links: (Link | undefined)[] = [];
  #linksMade = 0;

  constructor(engine: Engine<T>, name: string, where: ((record: T) => unknown) | undefined) {
    this.name = name;
    this.engine = engine;
    this.#where = where;
  }

  /** The slot at the front (`"next"`) or the back. */
  end(side: Side): number | undefined {
    return this.size ? this.#ends[side].slot : undefined;
  }

  neighbour(record: T, side: Side): T | undefined {
    const link = this.#linkOf(record)?.[side];
    return link === this.#ends ? undefined : this.engine.rows.at(link?.slot);
  }

  move(record: T, toFront: boolean): boolean {
    const link = this.#linkOf(record);
    if (link && link !== this.#ends[toFront ? "next" : "previous"]) {
      const slot = link.slot;
      this.engine.rearrange({ type: "move", record, index: this.name }, () => {
        this.#setLink(slot, undefined);
        this.#setLink(slot, this.#newLink(slot, toFront));
        return (): void => this.#setLink(slot, link);
      });
    }
    return !!link;
  }

  *walk(reverse: boolean): Generator<T, undefined> {
    const rows = this.engine.rows;
    const ahead: Side = reverse ? "previous" : "next";
    const behind: Side = reverse ? "next" : "previous";
    /** Serials of records that were moved while the walk stood on them. Meeting them again could never end. */
    const moved = new Set<number>();
    for (let link = this.#ends[ahead]; link !== this.#ends; ) {
      const { slot, position } = link;
      const serial = rows.numbering.serialOf(slot);
      if (!moved.has(serial)) yield rows.at(slot)!;
      if (!link.isInList && rows.find(serial) !== undefined) moved.add(serial);
      while (!link.isInList) link = link[behind];
      do link = link[ahead];
      while (link !== this.#ends && (reverse ? link.position >= position : link.position <= position));
    }
  }

  prepare(_slot: number, record: T | undefined): boolean {
    const where = this.#where;
    return !!record && (!where || !!where(record));
  }

  commit(slot: number, isMember: boolean, log: UndoLog | undefined): void {
    const link = this.#links[slot];
    log?.push(link);
    this.#setLink(slot, isMember ? (link ?? this.#newLink(slot, false)) : undefined);
  }

  revert(slot: number, log: UndoLog): void {
    this.#setLink(slot, log.pop() as Link | undefined);
  }

  compact(moves: Int32Array): void {
    this.#links = compactColumn(this.#links, moves);
    for (const link of this.#links) if (link) link.slot = moves[link.slot]!;
  }

  isValid(): boolean {
    const ends = this.#ends;
    const rows = this.engine.rows;
    let size = 0;
    for (let link = ends.next; link !== ends; link = link.next) {
      const isLinked = link.next.previous === link && this.#links[link.slot] === link;
      const isInOrder = link.next === ends || link.position < link.next.position;
      if (!isLinked || !isInOrder || !rows.at(link.slot)) return false;
      size++;
    }
    return (
      size === this.size && size === (this.#where ? this.#links.filter(Boolean).length : rows.slots.size)
    );
  }

  #linkOf(record: T): Link | undefined {
    const slot = this.engine.rows.slots.get(record);
    return slot === undefined ? undefined : this.#links[slot];
  }

  #newLink(slot: number, atFront: boolean): Link {
    const distance = ++this.#linksMade;
    return atFront ? new Link(slot, -distance, this.#ends) : new Link(slot, distance, this.#ends.previous);
  }

  /** Takes the slot's link out of the list, and puts `link` in between the neighbours that it names. */
  #setLink(slot: number, link: Link | undefined): void {
    const old = this.#links[slot];
    this.#links[slot] = link;
    if (old === link) return;
    if (old) {
      old.previous.next = old.next;
      old.next.previous = old.previous;
      old.isInList = false;
      this.size--;
    }
    if (link) {
      link.previous.next = link;
      link.next.previous = link;
      link.isInList = true;
      this.size++;
    }
  }
}
