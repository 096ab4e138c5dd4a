// Every change to a collection passes through here: this is where it becomes atomic, undoable and announced.
import { checkFunction, codedError, describeValue } from "@holdfast/writer/internal";
import type { Change } from "../changes.js";
import { notFound } from "../errors.js";
import { checkIterable, checkRecord, checkSize } from "./checks.js";
import { Listeners } from "./listeners.js";
import { Rows } from "./rows.js";
import { ABSENT, type Definition, type Store } from "./store.js";

/** Keeps a small collection from compacting at every other deletion. */
const SPARE_SLOTS = 64;

function setCell(column: unknown[], slot: number, value: unknown): void {
  column[slot] = value;
}

export class Engine<T> extends Rows<T> {
  /** Custom stores come first, so that they fail before a built-in one has changed. */
  readonly #indexes: (readonly [Store<T>, Definition<T>])[] = [];
  readonly listeners: Listeners<T>;
  /** The steps that undo the open transactions, to be taken from the end. Absent while nothing is logged. */
  #log: (() => void)[] | undefined;
  /** How many transactions are open. */
  #depth = 0;
  /** Set while user code runs on behalf of an index, when a change would spoil the ranks found so far. */
  #isLocked = false;

  constructor(onError: ((error: unknown) => void) | undefined) {
    super();
    this.listeners = new Listeners(onError);
  }

  attach<S extends Store<T>>(store: S, definition: Definition<T>): S {
    this.#indexes[definition.isCustom ? "unshift" : "push"]([store, definition]);
    return store;
  }

  /** Calls user code that may read the collection and may not change it. */
  readOnly<A, R>(callback: (a: A, b: A) => R, a?: A, b?: A): R {
    const wasLocked = this.#isLocked;
    this.#isLocked = true;
    try {
      return callback(a as A, b as A);
    } finally {
      this.#isLocked = wasLocked;
    }
  }

  /** Logs a call that undoes the step just taken. It must call no key function or comparator. */
  onUndo<A, B, C>(undo: (a: A, b: B, c: C) => unknown, a?: A, b?: B, c?: C): void {
    this.#log?.push((undo as (...args: unknown[]) => void).bind(this, a, b, c));
  }

  /** Stores `record` in `slot`, or in a new slot. */
  put(record: T, slot?: number): void {
    checkRecord(record);
    if (slot === undefined) checkSize(this.size + 1);
    this.#change(slot ?? this.records.length, record);
  }

  /** Deletes the record in `slot`, if there is one, and returns it. */
  take(slot: number | undefined): T | undefined {
    const record = this.at(slot);
    // Here and below, a test for truth would have to fetch the record, which a deletion never needs.
    if (record !== undefined) this.#change(slot!, undefined);
    return record;
  }

  update(slot: number | undefined, updater: (record: T) => T): T | undefined {
    checkFunction("updater", updater);
    const previous = this.at(slot);
    if (!previous) return undefined;
    const record = updater(previous);
    if (this.at(slot) !== previous) slot = this.slotOf(previous);
    if (slot === undefined) throw notFound(previous, "Its updater removed it");
    if (!this.#hasPrimaryKey()) this.slotOf(record);
    this.put(record, slot);
    return record;
  }

  insert(record: T): void {
    // Builds the map by identity, which refuses an object that is stored under an older key.
    this.slotOf(record);
    this.put(record);
  }

  insertAll(records: Iterable<T>): number {
    // Read first: the iterable may be a live view of this collection.
    const all = [...checkIterable("records", records)];
    checkSize(this.size + all.length);
    all.forEach(checkRecord);
    this.transaction(() => {
      const first = this.records.length;
      const canAlwaysDelete = !this.#indexes.some(([, { compare, isCustom }]) => compare || isCustom);
      // A primary key is what refuses an object that comes twice, with no map by identity.
      if (canAlwaysDelete && !this.size && all.length > first && this.#hasPrimaryKey()) {
        this.#undoWith(() => this.#load(first, new Array(all.length)));
        this.readOnly(() => this.#load(first, all));
        if (this.listeners.isAnyone)
          for (const record of all) this.listeners.pending.push({ type: "insert", record });
        return;
      }
      if (canAlwaysDelete) {
        this.#undoWith(() => {
          for (let slot = first; slot < this.records.length; slot++)
            if (this.at(slot)) this.#write(slot, undefined);
        });
      }
      for (const record of all) this.insert(record);
    });
    return all.length;
  }

  deleteAll(records: Iterable<T>): number {
    const all = [...checkIterable("records", records)];
    return this.transaction(() => all.filter((record) => this.take(this.slotOf(record))).length);
  }

  /** Changes what one store holds for a slot, and tells the listeners. */
  rearrange<Value>(store: Store<T, Value>, slot: number, next: Value, change: Change<T>): void {
    this.#checkUnlocked();
    this.#commit(store, slot, next);
    if (this.listeners.isAnyone) this.listeners.pending.push(change);
    this.#settle();
  }

  transaction<R>(callback: () => R): R {
    this.#checkUnlocked();
    const outer = this.#log;
    const log = outer ?? [];
    const logLength = log.length;
    const changeCount = this.listeners.pending.length;
    this.#log = log;
    this.#depth++;
    try {
      return callback();
    } catch (error) {
      this.#log = undefined;
      while (log.length > logLength) {
        this.setReader();
        this.listeners.reportErrors(() => this.readOnly(log.pop()!));
      }
      this.listeners.pending.length = changeCount;
      throw error;
    } finally {
      this.#log = outer;
      this.#depth--;
      this.#settle();
    }
  }

  validate(): void {
    const slots = [...this.walk()];
    const areRowsValid =
      slots.length === this.size && slots.every((slot) => this.slotOf(this.at(slot)!) === slot);
    const broken = this.#indexes.find(([store, { where }]) => {
      const matchesRows = store.column.every((stored, slot) =>
        this.at(slot) ? stored !== ABSENT || where : stored === ABSENT,
      );
      return !matchesRows || !store.isValid();
    });
    if (broken || !areRowsValid) {
      const part = broken ? `Index ${describeValue(broken[1].name)}` : "The collection";
      throw codedError("ERR_CORRUPT", `${part} is inconsistent.`);
    }
  }

  protected override setRecord(slot: number, record: T | undefined): void {
    super.setRecord(slot, record);
    if (record) for (const index of this.#indexes) index[0].follow?.(slot);
  }

  /** Whether some unique index holds every record under exactly one key. */
  #hasPrimaryKey(): boolean {
    return this.#indexes.some(([, { unique, multi, where }]) => unique && !multi && !where);
  }

  /** Lets one step stand for the log of the rest of the innermost transaction, which would be far larger. */
  #undoWith(undo: () => void): void {
    this.onUndo(undo);
    this.#log = undefined;
  }

  #checkUnlocked(): void {
    if (this.#isLocked) {
      throw codedError("ERR_REENTRANT", "An index's callback cannot change the collection. Use a listener.");
    }
  }

  #change(slot: number, record: T | undefined): void {
    this.#checkUnlocked();
    // A custom store can throw halfway.
    if (this.#indexes[0]?.[1].isCustom) this.transaction(this.#write.bind(this, slot, record));
    else this.#write(slot, record);
    this.#settle();
  }

  #write(slot: number, record: T | undefined): void {
    const indexes = this.#indexes;
    const previous = this.at(slot);
    const values: unknown[] = new Array(indexes.length);
    this.#isLocked = true;
    try {
      for (let i = 0; i < indexes.length; i++) {
        const store = indexes[i]![0];
        const where = indexes[i]![1].where;
        const old = previous === undefined ? ABSENT : store.column[slot];
        values[i] = record && (!where || where(record)) ? store.read(record, old, slot) : ABSENT;
        if (values[i] !== old) store.prepare?.(slot, old, values[i]);
      }
      if (record && record !== previous && this.slots?.has(record)) {
        throw codedError(
          "ERR_DUPLICATE_RECORD",
          `The collection already has ${describeValue(record)}. Use reindex.`,
        );
      }
      for (let i = 0; i < indexes.length; i++) this.#commit(indexes[i]![0], slot, values[i]);
    } finally {
      this.#isLocked = false;
    }
    this.setRecord(slot, record);
    this.onUndo(this.setRecord, slot, previous);
    if (this.listeners.isAnyone) {
      this.listeners.pending.push(
        record && previous
          ? { type: "update", record, previous }
          : { type: record ? "insert" : "delete", record: (record ?? previous)! },
      );
    }
  }

  /** Makes `all` the only records, from slot `first` on, one index at a time. */
  #load(first: number, all: (T | undefined)[]): void {
    const records = this.records;
    this.setReader();
    records.length = first + all.length;
    for (const [store, { where }] of this.#indexes) {
      const column = store.column;
      column.length = records.length;
      for (let i = 0; i < all.length; i++) {
        const record = all[i];
        column[first + i] =
          record && (!where || where(record)) ? store.read(record, ABSENT, first + i) : ABSENT;
      }
    }
    this.slots = undefined;
    for (let i = 0; i < all.length; i++) records[first + i] = all[i];
    this.size = all[0] ? all.length : 0;
    this.version++;
    for (const [store] of this.#indexes) store.load!();
  }

  #commit(store: Store<T>, slot: number, next: unknown): void {
    const column = store.column;
    const old = slot < column.length ? column[slot] : ABSENT;
    this.setReader();
    if (next !== old) store.commit(slot, old, next);
    column[slot] = next;
    this.onUndo(setCell, column, slot, old);
  }

  /** Does what has to wait until no transaction is open. */
  #settle(): void {
    if (this.#depth) return;
    if (this.records.length > 3 * this.size + SPARE_SLOTS) {
      this.setReader();
      const moves = this.compact(this.#indexes.map(([store]) => store.column));
      for (const [store] of this.#indexes) store.renumber?.(moves);
    }
    if (this.listeners.pending.length) this.listeners.announce();
  }
}
