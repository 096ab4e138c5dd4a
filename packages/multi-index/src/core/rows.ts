// The records of a collection. Each has a slot, which is what indexes store, and a serial, which is what
// iterators and cursors remember.
//
// Invariants:
// 1. Slots are handed out in increasing order and survive updates, so slot order is insertion order. Indexes
//    break ties by slot, which makes their order a function of their contents: undoing a change restores it.
// 2. A deleted record leaves a hole until `compact` renumbers the slots, keeping their order.
// 3. A record's serial never changes and is never given to another record.

/** Translates between slots and serials from one compaction to the next. It never changes. */
export class Numbering {
  /** The serials of the slots that the last compaction kept. Later slots need no storage. */
  readonly #kept: readonly number[];
  /** How many holes all compactions have removed. */
  readonly #dropped: number;

  constructor(kept: readonly number[], nextSerial: number) {
    this.#kept = kept;
    this.#dropped = nextSerial - kept.length;
  }

  serialOf(slot: number): number {
    return slot < this.#kept.length ? this.#kept[slot]! : slot + this.#dropped;
  }

  /** The slot of a serial or, if that was compacted away, the point halfway between its neighbours. */
  slotOf(serial: number): number {
    let low = 0;
    let high = this.#kept.length;
    if (serial - this.#dropped >= high) return serial - this.#dropped;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#kept[middle]! < serial) low = middle + 1;
      else high = middle;
    }
    return this.#kept[low] === serial ? low : low - 0.5;
  }
}

export class Rows<T> {
  /** By slot. A hole is `undefined`. */
  records: (T | undefined)[] = [];
  readonly slots = new Map<T, number>();
  numbering = new Numbering([], 0);
  /** Grows with each change, which tells an iterator to find its place again. */
  version = 0;

  set(slot: number, record: T | undefined): void {
    const previous = this.at(slot);
    if (previous !== record) {
      if (previous) this.slots.delete(previous);
      if (record) this.slots.set(record, slot);
      this.records[slot] = record;
    }
    this.version++;
  }

  /** The record in a slot, or in the slot of an index entry. */
  at(entry: number | undefined): T | undefined {
    return entry !== undefined && entry < this.records.length ? this.records[entry | 0] : undefined;
  }

  /** The slot of the record with this serial, if it is still there. */
  find(serial: number): number | undefined {
    const slot = this.numbering.slotOf(serial);
    return this.records[slot] && slot;
  }

  /** Yields `pick` of each occupied slot, in order. Safe under change. */
  *walk<R>(pick: (slot: number) => R): Generator<R, undefined> {
    for (let slot = 0; slot < this.records.length; slot++) {
      if (!this.records[slot]) continue;
      const numbering = this.numbering;
      yield pick(slot);
      if (numbering !== this.numbering) slot = Math.floor(this.numbering.slotOf(numbering.serialOf(slot)));
    }
  }

  /** Removes the holes. Returns the new slot of each old one, with -1 for a hole. */
  compact(): Int32Array {
    const moves = new Int32Array(this.records.length).fill(-1);
    const serials: number[] = [];
    this.records = this.records.filter((record, slot) => {
      if (!record) return false;
      moves[slot] = serials.length;
      this.slots.set(record, serials.length);
      return serials.push(this.numbering.serialOf(slot));
    });
    this.numbering = new Numbering(serials, this.numbering.serialOf(moves.length));
    this.version++;
    return moves;
  }
}

/** What is left of a column, an array by slot, after the compaction that made `moves`. */
export function compactColumn<V>(column: V[], moves: Int32Array): V[] {
  return column.filter((_, slot) => moves[slot]! >= 0);
}
