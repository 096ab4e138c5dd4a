// The records of a collection. Each has a slot, which is what indexes store, and a serial, which is what
// iterators and bookmarks remember.
//
// Invariants:
// 1. Slots are handed out in increasing order and survive updates, so slot order is insertion order. Indexes
//    break ties by slot, which makes their order a function of their contents: undoing a change restores it.
// 2. A deleted record leaves a hole until `compact` renumbers the slots, keeping their order.
// 3. A record's serial never changes and is never given to another record.

export class Rows<T> {
  /** By slot. A hole is `undefined`. */
  readonly records: (T | undefined)[] = [];
  size = 0;
  /** Grows with each change, which tells an iterator to find its place again. */
  version = 0;
  /** The slot of each record. It costs as much as all other indexes together, so it is built on first use. */
  protected slots: Map<T, number> | undefined;
  /** The serials of the slots that the last compaction kept. Later slots need no storage. */
  #serials: number[] = [];
  /** How many holes all compactions have removed. */
  #dropped = 0;
  #reader: { pause(): void } | undefined;

  /**
   * Lets one iterator read an index with no checks. It is paused when another takes over, and, by a call with no
   * argument, before anything changes.
   */
  setReader(reader?: { pause(): void }): void {
    this.#reader?.pause();
    this.#reader = reader;
  }

  /** The record in a slot, or in the slot of an index entry. */
  at(entry: number | undefined): T | undefined {
    return entry !== undefined && entry >= 0 && entry < this.records.length
      ? this.records[entry | 0]
      : undefined;
  }

  slotOf(record: T): number | undefined {
    if (!this.slots) {
      this.slots = new Map();
      for (const slot of this.walk()) this.slots.set(this.records[slot]!, slot);
    }
    return this.slots.get(record);
  }

  serialOf(slot: number): number {
    return slot < this.#serials.length ? this.#serials[slot]! : slot + this.#dropped;
  }

  /** The slot of a serial or, if that was compacted away, the point halfway between its neighbours. */
  slotNear(serial: number): number {
    let low = 0;
    for (let high = this.records.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.serialOf(middle) < serial) low = middle + 1;
      else high = middle;
    }
    return this.serialOf(low) === serial ? low : low - 0.5;
  }

  /** The slot of the record with this serial, if it is still there. */
  find(serial: number): number | undefined {
    const slot = this.slotNear(serial);
    return this.records[slot] && slot;
  }

  /** The occupied slots, in order. Safe under change. */
  *walk(): Generator<number, undefined> {
    for (let slot = 0; slot < this.records.length; slot++) {
      const serial = this.serialOf(slot);
      if (this.records[slot]) yield slot;
      if (serial !== this.serialOf(slot)) slot = Math.floor(this.slotNear(serial));
    }
  }

  protected setRecord(slot: number, record: T | undefined): void {
    const previous = this.at(slot);
    this.slots?.delete(previous!);
    if (record) this.slots?.set(record, slot);
    this.size += +(previous === undefined) - +!record;
    this.records[slot] = record;
    this.version++;
  }

  /** Removes the holes from the records and from `columns`. Returns the new slot of each occupied old one. */
  protected compact(columns: unknown[][]): Int32Array {
    const moves = new Int32Array(this.records.length);
    const serials: number[] = [];
    columns.push(this.records);
    for (let slot = 0; slot < moves.length; slot++) {
      const record = this.records[slot];
      if (record === undefined) continue;
      const target = serials.push(this.serialOf(slot)) - 1;
      moves[slot] = target;
      this.slots?.set(record, target);
      for (const column of columns) column[target] = column[slot];
    }
    for (const column of columns) column.length = this.size;
    this.#serials = serials;
    this.#dropped += moves.length - this.size;
    this.version++;
    return moves;
  }
}
