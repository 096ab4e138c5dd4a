import type { Printable, Writer } from "@holdfast/writer";
import {
  checkArgument,
  checkFunction,
  checkOptions,
  codedError,
  compareBy,
  DISPOSE,
  describeValue,
  INSPECT,
  type Inspect,
  type InspectOptions,
  inspectCollection,
  invalidArgument,
  OBJECT,
  writeListing,
} from "@holdfast/writer/internal";
import type { Arena } from "./arena.js";
import { type ColumnType, FieldArray } from "./column.js";
import { type ColumnsSnapshot, readColumns, writeField } from "./columns-snapshot.js";
import { type Handle, staleHandle } from "./handle.js";
import { SlotIterator } from "./iterators.js";
import { arenaOf, type SlotOwner } from "./owner.js";

/** The fields of {@link Columns}: a typed array constructor for each name. */
export type ColumnSchema = Record<string, ColumnType>;

/** The fields of one entry, as a plain object. */
export type ColumnRow<S extends ColumnSchema> = {
  -readonly [Field in keyof S]: InstanceType<S[Field]>[number];
};

/** Options of {@link Columns.fromJSON}. */
export interface ColumnsRestoreOptions<S extends ColumnSchema> {
  /**
   * The fields that the program expects, which gives the result its type. Each stored field must be among them, with
   * the same array type. A field that the snapshot lacks starts as zeros. Default: the stored fields.
   */
  schema?: S | undefined;
}

/**
 * Numeric fields for every entry of an arena or node of a tree, each field in a typed array of its own. A row comes
 * and goes with its entry, and starts as zeros. Values are rounded or wrapped as the array type does it.
 *
 * The arena keeps its columns alive: close those that should not last as long as it does.
 */
export class Columns<T, S extends ColumnSchema> implements Printable {
  readonly #arena: Arena<T>;
  readonly #columns: Map<string, FieldArray> = new Map();
  /** `undefined` once closed. */
  #detach: (() => void) | undefined;

  /**
   * Adds the fields of `schema` to the present and future entries of `arena`.
   * @throws `ERR_INVALID_ARGUMENT` for a bad owner, or a field whose type is not a typed array constructor.
   */
  constructor(arena: Arena<T>, schema: S);
  /**
   * Adds the fields of `schema` to the nodes of a tree. A node that undo brings back has its row again.
   * @throws `ERR_INVALID_ARGUMENT` for a bad owner, or a field whose type is not a typed array constructor.
   */
  constructor(owner: SlotOwner<Handle<T>>, schema: S);
  constructor(owner: SlotOwner<Handle<T>>, schema: S) {
    const arena = requireArena<T>(owner);
    if (typeof schema !== "object" || schema === null || Symbol.iterator in schema) {
      throw invalidArgument("schema", "an object such as { x: Float32Array }", schema);
    }
    for (const [field, type] of Object.entries(schema)) {
      this.#columns.set(field, new FieldArray(field, type, arena.slotCount));
    }
    this.#arena = arena;
    this.#detach = resetOnInsert(arena, [...this.#columns.values()]);
    compareBy(this, () => Array.from(this));
  }

  /**
   * Rebuilds columns from {@link toJSON}. Restore the owner first, from a snapshot of the same moment. An entry that the
   * snapshot does not list has a row of zeros.
   * @throws `ERR_INVALID_SNAPSHOT` for a damaged snapshot, or one that does not fit `owner` or `schema`.
   * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad owner, schema or option.
   */
  static fromJSON<T, S extends ColumnSchema = ColumnSchema>(
    owner: SlotOwner<Handle<T>>,
    snapshot: unknown,
    options?: ColumnsRestoreOptions<S>,
  ): Columns<T, S> {
    const arena = requireArena<T>(owner);
    checkOptions(options, { schema: OBJECT });
    const { slots, fields } = readColumns(snapshot, arena, options?.schema);
    const schema = options?.schema ?? Object.fromEntries(fields.map(({ name, type }) => [name, type]));
    const columns = new Columns(owner, schema as S);
    for (const { name, values } of fields) {
      const { cells } = columns.#column(name);
      for (let row = 0; row < slots.length; row++) cells[slots[row]!] = values[row]!;
    }
    return columns;
  }

  /** The number of rows, which is the size of the arena. */
  get size(): number {
    return this.#detach ? this.#arena.size : 0;
  }

  /** Whether the handle is live, and so has a row. O(1). */
  has(handle: Handle<T> | null | undefined): boolean {
    return this.#slotOf(handle) >= 0;
  }

  /** A copy of the row of a live handle, or `undefined`. {@link read} gets one field without allocating. */
  get(handle: Handle<T> | null | undefined): ColumnRow<S> | undefined {
    const slot = this.#slotOf(handle);
    return slot < 0 ? undefined : this.#row(slot);
  }

  /**
   * Sets the given fields, all or none, and leaves the others.
   * @throws `ERR_STALE_HANDLE` for a handle that is not live, and `ERR_CLOSED` after `close`.
   * @throws `ERR_INVALID_ARGUMENT` for an unknown field, or a value that is not the number or bigint that it holds.
   */
  set(handle: Handle<T>, fields: Partial<ColumnRow<S>>): this {
    checkArgument("fields", fields, OBJECT);
    const changes = Object.entries(fields).filter(([, value]) => value !== undefined);
    for (const [field, value] of changes) this.#column(field).check(value);
    const slot = this.#liveSlot(handle);
    for (const [field, value] of changes) this.#column(field).cells[slot] = value as number | bigint;
    return this;
  }

  /**
   * One field of a live handle, or `undefined` for any other handle. O(1).
   * @throws `ERR_INVALID_ARGUMENT` for an unknown field.
   */
  read<Field extends keyof S & string>(
    handle: Handle<T> | null | undefined,
    field: Field,
  ): ColumnRow<S>[Field] | undefined {
    const slot = this.#slotOf(handle);
    return slot < 0 ? undefined : (this.#column(field).cells[slot] as ColumnRow<S>[Field]);
  }

  /**
   * Sets one field. O(1).
   * @throws `ERR_STALE_HANDLE` for a handle that is not live, and `ERR_CLOSED` after `close`.
   * @throws `ERR_INVALID_ARGUMENT` for an unknown field, or a value that is not the number or bigint that it holds.
   */
  write<Field extends keyof S & string>(handle: Handle<T>, field: Field, value: ColumnRow<S>[Field]): this {
    const column = this.#column(field);
    column.check(value);
    column.cells[this.#liveSlot(handle)] = value;
    return this;
  }

  /**
   * The storage of a field, for tight loops: `arena.slotCount` long, and indexed by `arena.slotOf(handle)`.
   * Vacant slots hold leftovers and are safe to write. An insert may replace the array, so ask again after one.
   * @throws `ERR_INVALID_ARGUMENT` for an unknown field, and `ERR_CLOSED` after `close`.
   */
  column<Field extends keyof S & string>(field: Field): InstanceType<S[Field]> {
    return this.#column(field).view(this.#arena.slotCount) as InstanceType<S[Field]>;
  }

  /** The live handles. */
  keys(): IteratorObject<Handle<T>, undefined> {
    return this.#iterate((handle) => handle);
  }

  /** A copy of each row. */
  values(): IteratorObject<ColumnRow<S>, undefined> {
    return this.#iterate((_, slot) => this.#row(slot));
  }

  /** The `[handle, row]` pairs, in slot order. */
  entries(): IteratorObject<[Handle<T>, ColumnRow<S>], undefined> {
    return this.#iterate((handle, slot) => [handle, this.#row(slot)]);
  }

  /** The same as {@link entries}. */
  [Symbol.iterator](): IteratorObject<[Handle<T>, ColumnRow<S>], undefined> {
    return this.entries();
  }

  /**
   * Calls `visit` with a copy of each row.
   * @throws `ERR_INVALID_ARGUMENT` if `visit` is not a function.
   */
  forEach(visit: (row: ColumnRow<S>, handle: Handle<T>, columns: this) => void): void {
    checkFunction("visit", visit);
    for (const [handle, row] of this) visit(row, handle, this);
  }

  /**
   * A copy of the rows of the live entries, for {@link Columns.fromJSON}. Every value survives JSON, including bigints,
   * `NaN`, the infinities and `-0`.
   * @throws `ERR_CLOSED` after `close`, so that an empty snapshot is never saved over a good one.
   */
  toJSON(): ColumnsSnapshot {
    if (!this.#detach) throw closed();
    const handles = Array.from(this.keys());
    const fields = Array.from(this.#columns, ([name, { cells }]) => writeField(name, cells, handles));
    return { version: 1, handles, fields };
  }

  /** Detaches from the arena and frees the arrays. There are then no rows, and writes throw `ERR_CLOSED`. */
  close(): void {
    this.#detach?.();
    this.#detach = undefined;
    this.#columns.clear();
  }

  /** The same as {@link close}, for `using`. */
  [DISPOSE](): void {
    this.close();
  }

  /** Writes a heading, then one line for each row. */
  writeTo(out: Writer): void {
    writeListing(out, "Columns", this.size, this);
  }

  /** Names the class. It also keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "Columns";
  }

  /** @internal */
  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    return inspectCollection("Columns", this.size, this, args);
  }

  #slotOf(handle: Handle<T> | null | undefined): number {
    return this.#detach ? this.#arena.slotOf(handle) : -1;
  }

  #liveSlot(handle: Handle<T>): number {
    const slot = this.#slotOf(handle);
    if (slot < 0) throw this.#detach ? staleHandle(handle) : closed();
    return slot;
  }

  #column(field: string): FieldArray {
    const column = this.#columns.get(field);
    if (column !== undefined) return column;
    if (!this.#detach) throw closed();
    throw invalidArgument("field", `one of ${describeValue([...this.#columns.keys()])}`, field);
  }

  #row(slot: number): ColumnRow<S> {
    const fields = Array.from(this.#columns, ([field, column]) => [field, column.cells[slot]]);
    return Object.fromEntries(fields) as ColumnRow<S>;
  }

  #iterate<Item>(read: (handle: Handle<T>, slot: number) => Item): IteratorObject<Item, undefined> {
    const handleAt = (slot: number): Handle<T> | undefined => this.#detach && this.#arena.handleAt(slot);
    return new SlotIterator({ handleAt }, this.#arena.slotCount, read);
  }
}

function requireArena<T>(owner: unknown): Arena<T> {
  const arena = arenaOf<T>(owner);
  if (arena === undefined) throw invalidArgument("arena", "an Arena, a Tree or a SceneGraph", owner);
  return arena;
}

/** Returns the function that detaches. Only the listener refers to `columns`, so detaching lets them go. */
function resetOnInsert<T>(arena: Arena<T>, columns: readonly FieldArray[]): () => void {
  return arena.onInsert((slot) => {
    for (let index = 0; index < columns.length; index++) columns[index]!.reset(slot);
  });
}

function closed(): Error {
  return codedError("ERR_CLOSED", "These columns are closed. Make new ones for the arena.");
}
