// Every change to a collection passes through here: this is where it becomes atomic, undoable and announced.
//
// A single write needs no transaction, because all that can fail comes before the first edit (see store.ts).
// Custom stores are the exception, so a collection that has one wraps each write in a transaction.
import { checkArgument, checkFunction, codedError, describeValue, ITERABLE } from "@holdfast/writer/internal";
import type { Change } from "../changes.js";
import { duplicateRecord, notFound } from "../errors.js";
import { Announcer } from "./announcer.js";
import { bulkLoad, canBulkLoad } from "./bulk-load.js";
import { checkRecord, checkSize } from "./checks.js";
import type { Slot } from "./ids.js";
import { Rows } from "./rows.js";
import { ABSENT, type IndexStore } from "./store.js";
import { type CollectionSavepoint, type Participant, runTransaction } from "./transaction.js";
import { UndoLog } from "./undo-log.js";
import { WriteLock } from "./write-lock.js";

function describeChange<T>(previous: T | undefined, record: T | undefined): Change<T> {
  if (record === undefined) return { type: "delete", record: previous! };
  return previous === undefined ? { type: "insert", record } : { type: "update", record, previous };
}

/** Reads the records before anything changes, since the iterable may be a lookup in this collection. */
function listOf<T>(records: Iterable<T>): T[] {
  checkArgument("records", records, ITERABLE);
  return [...records];
}

/** Queries install one, to keep up what they know by slot. It must not run user code. */
export interface SlotObserver {
  /** The record in `slot`, its keys or its place in a list may have changed. An undo counts too. */
  slotChanged(slot: Slot): void;
  allSlotsChanged(): void;
}

export class Engine<T extends object> implements Participant {
  readonly rows = new Rows<T>();
  readonly lock = new WriteLock();
  readonly log = new UndoLog();
  readonly savepoints: CollectionSavepoint[] = [];
  readonly announcer: Announcer<T>;
  slotObserver: SlotObserver | undefined;
  /** Custom stores come first, so that they see the built-in ones as they were before the write. */
  readonly #stores: IndexStore<T>[] = [];
  #hasCustomStore = false;
  #hasPrimaryKey = false;

  constructor(onError: ((error: unknown) => void) | undefined) {
    this.announcer = new Announcer(onError);
  }

  get isInTransaction(): boolean {
    return this.log.isInTransaction;
  }

  get hasCustomStore(): boolean {
    return this.#hasCustomStore;
  }

  attach(store: IndexStore<T>): void {
    this.#stores.push(store);
    this.#hasPrimaryKey ||= store.isPrimary;
  }

  attachCustom(store: IndexStore<T>): void {
    this.#stores.unshift(store);
    this.#hasCustomStore = true;
  }

  insert(record: T): void {
    checkRecord(record);
    checkSize(this.rows.size + 1);
    // Only this map can refuse an object that is stored under an older key.
    this.rows.mapByIdentity();
    this.#change(this.rows.nextSlot, record);
  }

  replace(slot: Slot, record: T): void {
    checkRecord(record);
    // A primary key refuses another stored record by itself.
    if (!this.#hasPrimaryKey) this.rows.mapByIdentity();
    this.#change(slot, record);
  }

  /** Deletes the record in `slot`, if there is one, and returns it. */
  delete(slot: Slot | undefined): T | undefined {
    const record = this.rows.at(slot);
    if (record !== undefined) this.#change(slot!, undefined);
    return record;
  }

  update(slot: Slot | undefined, updater: (record: T) => T): T | undefined {
    checkFunction("updater", updater);
    const previous = this.rows.at(slot);
    if (previous === undefined) return undefined;
    const record = updater(previous);
    this.replace(this.#slotAfterUpdater(slot!, previous), record);
    return record;
  }

  insertAll(records: Iterable<T>): number {
    const all = listOf(records);
    checkSize(this.rows.size + all.length);
    for (let i = 0; i < all.length; i++) checkRecord(all[i]);
    this.transaction(() => {
      const canLogBriefly = !this.#stores.some((store) => store.runsUserCode);
      if (canLogBriefly && this.#hasPrimaryKey && this.#tryBulkLoad(all)) return;
      if (canLogBriefly) {
        const first = this.rows.nextSlot;
        this.log.recordRestAs({ undo: () => this.#deleteFrom(first) });
      }
      for (const record of all) this.insert(record);
    });
    return all.length;
  }

  /** Updates records as one write: all leave their old keys before any takes its new ones. */
  updateAll(records: Iterable<T>, updater: (record: T) => T): number {
    checkFunction("updater", updater);
    const distinct = new Set(listOf(records));
    return this.transaction(() => {
      const replacements = new Map<T, T>();
      for (const previous of distinct) {
        if (this.rows.slotOf(previous) === undefined) continue;
        const record = updater(previous);
        checkRecord(record);
        replacements.set(previous, record);
      }
      this.lock.holdDuring(() => this.#replaceTogether(replacements));
      return replacements.size;
    });
  }

  deleteAll(records: Iterable<T>): number {
    const all = listOf(records);
    return this.transaction(() => {
      const sizeBefore = this.rows.size;
      for (const record of all) this.delete(this.rows.slotOf(record));
      return sizeBefore - this.rows.size;
    });
  }

  /** Changes what one store holds for a slot, and tells the listeners. */
  rearrange<Value>(store: IndexStore<T, Value>, slot: Slot, next: Value, change: Change<T>): void {
    this.lock.checkFree();
    this.#changeOneStore(store, slot, next);
    if (this.announcer.hasListeners) this.announcer.addChange(change);
    this.settle(true);
  }

  transaction<R>(callback: () => R): R {
    return runTransaction([this], callback);
  }

  /** Does what has to wait until no transaction is open. */
  settle(isCommitted: boolean): void {
    if (this.log.isInTransaction) return;
    if (this.rows.isSparse) this.#compact();
    this.announcer.announce(isCommitted);
  }

  /** By index: the keys of each record, in insertion order. */
  rememberedKeys(): Map<string, unknown> {
    const slots = [...this.rows.slots()];
    const keysOf = (store: IndexStore<T>): unknown => slots.map((slot) => store.keysIn(store.storedAt(slot)));
    return new Map(this.#stores.map((store) => [store.name, keysOf(store)]));
  }

  validate(): void {
    const rows = this.rows;
    const slots = [...rows.slots()];
    const areRowsValid =
      slots.length === rows.size && slots.every((slot) => rows.slotOf(rows.at(slot)!) === slot);
    const broken = this.#stores.find((store) => !store.isValid());
    if (broken !== undefined || !areRowsValid) {
      const part = broken === undefined ? "The collection" : `Index ${describeValue(broken.name)}`;
      throw codedError("ERR_CORRUPT", `${part} is inconsistent.`);
    }
  }

  /** An updater may change the collection, even enough to renumber its own record. */
  #slotAfterUpdater(slot: Slot, previous: T): Slot {
    const current = this.rows.at(slot) === previous ? slot : this.rows.slotOf(previous);
    if (current === undefined) throw notFound(previous, "Its updater removed it");
    return current;
  }

  #change(slot: Slot, record: T | undefined): void {
    this.lock.checkFree();
    if (this.#hasCustomStore) {
      this.#writeInTransaction(slot, record);
    } else {
      this.#write(slot, record);
      this.settle(true);
    }
  }

  #writeInTransaction(slot: Slot, record: T | undefined): void {
    this.transaction(() => this.#write(slot, record));
  }

  /** Puts `record`, or a hole, in a slot and in every store. `values` is what the stores have read, if they have. */
  #write(slot: Slot, record: T | undefined, values?: readonly unknown[]): void {
    const stores = this.#stores;
    const previous = this.rows.at(slot);
    // For each store, its new value and then its plan.
    const planned = new Array<unknown>(2 * stores.length);
    this.lock.hold();
    try {
      for (let i = 0; i < stores.length; i++) {
        const store = stores[i]!;
        const old = store.storedAt(slot);
        let next: unknown = ABSENT;
        if (record !== undefined) next = values === undefined ? store.read(record, slot, old) : values[i];
        planned[2 * i] = next;
        if (old !== next) planned[2 * i + 1] = store.plan(slot, old, next);
      }
      if (record !== undefined && record !== previous && this.rows.isKnownToHold(record)) {
        throw duplicateRecord(record);
      }
      for (let i = 0; i < stores.length; i++)
        this.#writeStore(stores[i]!, slot, planned[2 * i], planned[2 * i + 1]);
    } finally {
      this.lock.release();
    }
    if (this.log.isInTransaction) this.#logRecord(slot, previous);
    this.#setRecord(slot, record);
    if (this.announcer.hasListeners) this.announcer.addChange(describeChange(previous, record));
  }

  #writeStore(store: IndexStore<T>, slot: Slot, next: unknown, plan: unknown): void {
    const old = store.storedAt(slot);
    store.write(slot, old, next, plan);
    if (old !== next && this.log.isInTransaction) this.#logStore(store, slot, old, next, plan);
  }

  #logStore(store: IndexStore<T>, slot: Slot, old: unknown, next: unknown, plan: unknown): void {
    this.log.record({ undo: () => store.undoWrite(slot, old, next, plan) });
  }

  /** Changes what one store holds for a slot, and leaves the record as it is. */
  #changeOneStore(store: IndexStore<T>, slot: Slot, next: unknown): void {
    this.log.record({ undo: () => this.slotObserver?.slotChanged(slot) });
    const old = store.storedAt(slot);
    if (old !== next) this.#writeStore(store, slot, next, store.plan(slot, old, next));
    this.slotObserver?.slotChanged(slot);
  }

  #setRecord(slot: Slot, record: T | undefined, writeVersion?: number): void {
    this.rows.set(slot, record, writeVersion);
    this.slotObserver?.slotChanged(slot);
    if (record === undefined) return;
    for (let i = 0; i < this.#stores.length; i++) this.#stores[i]!.follow(slot);
  }

  #logRecord(slot: Slot, previous: T | undefined): void {
    const writeVersion = this.rows.writeVersionOf(slot);
    this.log.record({ undo: () => this.#setRecord(slot, previous, writeVersion) });
  }

  #replaceTogether(replacements: ReadonlyMap<T, T>): void {
    const writes = Array.from(replacements, ([previous, record]) => {
      const slot = this.rows.slotOf(previous);
      if (slot === undefined) throw notFound(previous, "An updater removed it");
      const values = this.#stores.map((store) => store.read(record, slot, store.storedAt(slot)));
      return { slot, record, values };
    });
    for (const { slot, values } of writes) {
      for (const [i, store] of this.#stores.entries()) {
        if (!Object.is(store.storedAt(slot), values[i])) this.#changeOneStore(store, slot, ABSENT);
      }
    }
    for (const { slot, record, values } of writes) this.#write(slot, record, values);
  }

  #tryBulkLoad(all: readonly T[]): boolean {
    if (!canBulkLoad(this.rows, all)) return false;
    const isLoaded = this.lock.holdDuring(() => bulkLoad(this.rows, this.#stores, all, this.log));
    if (!isLoaded) return false;
    this.slotObserver?.allSlotsChanged();
    this.log.record({ undo: () => this.slotObserver?.allSlotsChanged() });
    if (this.announcer.hasListeners) {
      for (const record of all) this.announcer.addChange({ type: "insert", record });
    }
    return true;
  }

  #deleteFrom(first: Slot): void {
    for (let slot = first; slot < this.rows.nextSlot; slot++) {
      if (this.rows.at(slot) !== undefined) this.#write(slot, undefined);
    }
  }

  #compact(): void {
    const newSlots = this.rows.compact(this.#stores.map((store) => store.column));
    for (const store of this.#stores) store.renumber(newSlots);
    this.slotObserver?.allSlotsChanged();
  }
}
