// A store is the storage of one index: a column that remembers something about each slot, such as its key, and a
// structure that finds slots. A write has three stages. Each store in turn reads and plans, and only when all of
// them have planned does any store apply:
//
//   read    calls the key function                 may fail, changes nothing
//   plan    checks uniqueness, finds positions     may fail, changes nothing
//   apply   edits the structure                    cannot fail, unless the store is a custom one
//
// Invariants:
// 1. The structure holds exactly what the column says, whatever has since been done to the records.
// 2. The column is ABSENT for every hole.
import type { Slot } from "./ids.js";
import type { Rows } from "./rows.js";

/** In a column, marks a hole or a record that a partial index leaves out. `undefined` is a key. */
export const ABSENT: unique symbol = Symbol("absent");

export type ColumnValue<Value> = Value | typeof ABSENT;

/** What every index declares. */
export interface Definition<T> {
  readonly name: string;
  readonly where: ((record: T) => unknown) | undefined;
}

/** Hears of each write to a record that is in a store, or was. It must not run user code. */
export type WriteWatcher = (slot: Slot, old: unknown, next: unknown) => void;

export abstract class IndexStore<T extends object, Value = unknown, Plan = unknown> {
  readonly rows: Rows<T>;
  readonly name: string;
  /** By slot. */
  readonly column: ColumnValue<Value>[] = [];
  /** Set while a live query on this index has a listener. */
  watcher: WriteWatcher | undefined;
  protected readonly where: ((record: T) => unknown) | undefined;

  constructor(rows: Rows<T>, definition: Definition<T>) {
    this.rows = rows;
    this.name = definition.name;
    this.where = definition.where;
  }

  /** Whether it holds every record under exactly one key, and no two under the same. */
  get isPrimary(): boolean {
    return false;
  }

  /** Whether it has a `where`, and so may leave records out. */
  get isPartial(): boolean {
    return this.where !== undefined;
  }

  /** Whether even removing a record runs user code, and so may fail. */
  get runsUserCode(): boolean {
    return false;
  }

  /** Every public read goes through here, so that a bulk load learns of it. */
  forReading(): this {
    this.rows.forReading();
    return this;
  }

  storedAt(slot: Slot): ColumnValue<Value> {
    return slot < this.column.length ? (this.column[slot] as ColumnValue<Value>) : ABSENT;
  }

  holds(slot: Slot): boolean {
    return this.storedAt(slot) !== ABSENT;
  }

  /** The keys in a value of the column. */
  abstract keysIn(stored: ColumnValue<Value>): readonly unknown[];

  /** What the column should hold for `record`. It is `old` itself if the structure need not change. */
  read(record: T, slot: Slot, old: ColumnValue<Value>): ColumnValue<Value> {
    const where = this.where;
    return where === undefined || where(record) ? this.readValue(record, slot, old) : ABSENT;
  }

  protected abstract readValue(record: T, slot: Slot, old: ColumnValue<Value>): Value;

  /** Works out whatever `apply` and `revert` will need. Nothing else changes the store before `apply`. */
  abstract plan(slot: Slot, old: ColumnValue<Value>, next: ColumnValue<Value>): Plan;

  /** Carries out a plan, which is needed only if the value differs. A key of NaN always does, with no harm. */
  write(slot: Slot, old: ColumnValue<Value>, next: ColumnValue<Value>, plan: Plan): void {
    const isMove = old !== next;
    if (isMove) {
      this.rows.beginChange();
      this.apply(slot, old, next, plan);
    }
    if (isMove || slot >= this.column.length) this.column[slot] = next;
    if (isMove || next !== ABSENT) this.watcher?.(slot, old, next);
  }

  undoWrite(slot: Slot, old: ColumnValue<Value>, next: ColumnValue<Value>, plan: Plan): void {
    this.rows.beginChange();
    this.revert(slot, old, next, plan);
    this.column[slot] = old;
  }

  abstract apply(slot: Slot, old: ColumnValue<Value>, next: ColumnValue<Value>, plan: Plan): void;

  /** Undoes the `apply` that had these arguments. It never throws. */
  abstract revert(slot: Slot, old: ColumnValue<Value>, next: ColumnValue<Value>, plan: Plan): void;

  /** Called once the slot holds another record, even if its keys are the same. */
  follow(_slot: Slot): void {}

  /** Builds the structure anew from the column, far faster than single writes would. Throws at a duplicate key. */
  abstract rebuild(): void;

  /** Follows a compaction, which has already been made in the column. */
  abstract renumber(newSlots: Int32Array): void;

  isValid(): boolean {
    const matchesRows = this.column.every((stored, slot) => {
      const isHole = this.rows.at(slot as Slot) === undefined;
      return isHole ? stored === ABSENT : stored !== ABSENT || this.where !== undefined;
    });
    return matchesRows && this.matchesColumn();
  }

  /** Whether invariant 1 holds. */
  protected abstract matchesColumn(): boolean;
}
