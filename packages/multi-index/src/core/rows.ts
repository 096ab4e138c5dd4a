// The records of a collection, in one array. Indexes store slots; iterators and bookmarks remember serials.
//
//   slot      0   1   2   3                   0   1   2
//   record    a   -   c   d    compacts to    a   c   d
//   serial    0   1   2   3                   0   2   3
//
// Invariants:
// 1. Slots are handed out in increasing order and survive updates, so slot order is insertion order. Indexes
//    break ties by slot, which makes their order a function of their contents: undoing a change restores it.
// 2. A deleted record leaves a hole until `compact` renumbers the slots, keeping their order.
// 3. A record's serial never changes and is never given to another record.
// 4. `beginChange` is called before anything in the rows or in a store changes.
import { ChurnMap } from "@holdfast/writer/internal";
import { RankTree } from "../structures/rank-tree.js";
import { FIRST_SLOT, type Serial, type Slot } from "./ids.js";
import { SerialTable } from "./serials.js";

/** Keeps a small collection from compacting at every other deletion. */
const SPARE_SLOTS = 64;

/** An iterator that reads an index with no checks, and so has to be told before the index changes. */
export interface ActiveScan {
  pause(): void;
}

export class Rows<T extends object> {
  /** By slot. A hole is `undefined`. It stays the same array, so that iterators can hold it. */
  readonly records: (T | undefined)[] = [];
  size = 0;
  serials = new SerialTable([], 0);
  /** Grows with each change, a rollback included. */
  version = 0;
  /** Set by {@link forReading}. A bulk load clears it, to learn whether key functions look at the collection. */
  wasRead = false;
  /** By slot: the version at which the record was last written. Absent until a live query asks for it. */
  #writeVersions: number[] | undefined;
  /** It costs as much as all other indexes together, so it is built on first use. */
  #slotsByRecord: ChurnMap<T, Slot> | undefined;
  /** There are only holes below this slot. It spares a queue from stepping over them again and again. */
  #lowestUsed = FIRST_SLOT;
  #reader: ActiveScan | undefined;
  #positions: RankTree | undefined;

  /** The slot that the next new record will get. */
  get nextSlot(): Slot {
    return this.records.length as Slot;
  }

  /** Whether two thirds of the slots are holes. */
  get isSparse(): boolean {
    return this.records.length > 3 * this.size + SPARE_SLOTS;
  }

  /** Every public read goes through here. */
  forReading(): this {
    this.wasRead = true;
    return this;
  }

  at(slot: Slot | undefined): T | undefined {
    return slot !== undefined && slot < this.records.length ? this.records[slot] : undefined;
  }

  slotOf(record: T): Slot | undefined {
    return (this.#slotsByRecord ?? this.mapByIdentity()).get(record);
  }

  /** Whether `record` is stored, as far as that is known without building the map by identity. */
  isKnownToHold(record: T): boolean {
    return this.#slotsByRecord?.get(record) !== undefined;
  }

  /** Builds the map by identity, unless it exists. */
  mapByIdentity(): ChurnMap<T, Slot> {
    if (this.#slotsByRecord === undefined) {
      this.#slotsByRecord = new ChurnMap();
      for (const slot of this.slots()) this.#slotsByRecord.add(this.records[slot]!, slot);
    }
    return this.#slotsByRecord;
  }

  serialOf(slot: Slot): Serial {
    return this.serials.serialOf(slot);
  }

  /** The first slot whose serial is at least `serial`. It may be a hole, or `nextSlot`. */
  firstSlotFrom(serial: Serial): Slot {
    return Math.min(this.serials.firstSlotFrom(serial), this.records.length) as Slot;
  }

  /** The slot of the record with this serial, if it is still there. */
  find(serial: Serial): Slot | undefined {
    const slot = this.firstSlotFrom(serial);
    return this.at(slot) !== undefined && this.serialOf(slot) === serial ? slot : undefined;
  }

  /** The occupied slots, in order. Safe under change. */
  *slots(): Generator<Slot, undefined> {
    const records = this.records;
    while (this.#lowestUsed < records.length && records[this.#lowestUsed] === undefined) this.#lowestUsed++;
    for (let slot = this.#lowestUsed; slot < records.length; ) {
      const serials = this.serials;
      if (records[slot] !== undefined) yield slot;
      slot++;
      if (this.serials !== serials) slot = this.firstSlotFrom(serials.serialOf(slot));
    }
  }

  /** The occupied slots by position. It is built on first use, and is good until the next change. */
  positions(): RankTree {
    if (this.#positions === undefined) {
      this.#positions = new RankTree();
      for (const slot of this.slots()) this.#positions.append(slot);
    }
    return this.#positions;
  }

  /** There is one reader at a time: the one before is paused. */
  setReader(reader: ActiveScan | undefined): void {
    if (this.#reader !== reader) this.#reader?.pause();
    this.#reader = reader;
  }

  beginChange(): void {
    if (this.#reader !== undefined) this.setReader(undefined);
    this.version++;
  }

  trackWrites(): void {
    this.#writeVersions ??= new Array<number>(this.records.length).fill(0);
  }

  /** The version at which a slot was last written, or 0 if that was before {@link trackWrites}. */
  writeVersionOf(slot: Slot): number {
    return this.#writeVersions?.[slot] ?? 0;
  }

  /** Stores a record or, for `undefined`, makes a hole. An undo passes the write version that it restores. */
  set(slot: Slot, record: T | undefined, writeVersion?: number): void {
    this.beginChange();
    if (this.#writeVersions !== undefined) this.#writeVersions[slot] = writeVersion ?? this.version;
    const previous = this.at(slot);
    if (record === previous) return;
    if (previous !== undefined) {
      this.#slotsByRecord?.delete(previous);
      this.size--;
    }
    if (record !== undefined) {
      this.#slotsByRecord?.add(record, slot);
      this.size++;
      if (slot < this.#lowestUsed) this.#lowestUsed = slot;
    }
    this.records[slot] = record;
    const positions = this.#positions;
    if (record === undefined) positions?.removeAt(positions.rankOf(undefined, slot));
    else if (previous === undefined) positions?.insertAt(positions.rankOf(undefined, slot), slot);
  }

  /** Adds records to rows that hold none. */
  fill(all: readonly T[]): void {
    this.beginChange();
    const first = this.records.length;
    this.records.length = first + all.length;
    for (let i = 0; i < all.length; i++) this.records[first + i] = all[i];
    this.size = all.length;
    this.#slotsByRecord = undefined;
    this.#positions = undefined;
    if (this.#writeVersions !== undefined) {
      this.#writeVersions.length = this.records.length;
      this.#writeVersions.fill(this.version, first);
    }
  }

  /** Turns every slot into a hole. */
  empty(): void {
    this.beginChange();
    this.records.fill(undefined);
    this.size = 0;
    this.#slotsByRecord = undefined;
    this.#positions = undefined;
  }

  /** Removes the holes from the records and from `columns`. Returns the new slot of each occupied old one. */
  compact(columns: readonly unknown[][]): Int32Array {
    this.beginChange();
    const arrays = [...columns, this.records];
    if (this.#writeVersions !== undefined) arrays.push(this.#writeVersions);
    const newSlots = new Int32Array(this.records.length);
    const keptSerials: Serial[] = [];
    for (let slot = FIRST_SLOT; slot < newSlots.length; slot++) {
      const record = this.records[slot];
      if (record === undefined) continue;
      const newSlot = keptSerials.length as Slot;
      keptSerials.push(this.serialOf(slot));
      newSlots[slot] = newSlot;
      this.#slotsByRecord?.replace(record, newSlot);
      for (const array of arrays) array[newSlot] = array[slot];
    }
    for (const array of arrays) array.length = this.size;
    this.serials = new SerialTable(keptSerials, this.serials.holesRemoved + newSlots.length - this.size);
    this.#lowestUsed = FIRST_SLOT;
    this.#positions?.renumber(newSlots);
    return newSlots;
  }
}
