import { codedError, describeValue } from "@holdfast/writer/internal";
import { checkIterable, checkRecord, type Engine } from "../core/engine.js";
import { compareKeys, copyKey, isValidKey } from "../core/keys.js";
import { checkSize } from "../core/limits.js";
import type { Rows } from "../core/rows.js";
import type { Lookup } from "../core/scan.js";
import { DuplicateKeyError } from "../errors.js";

/** In a column, marks a hole or a record that a partial index leaves out. `undefined` is a key. */
export const ABSENT: unique symbol = Symbol();

const NO_KEYS: readonly unknown[] = [];

/** A hashed or ordered index as it was declared. */
export interface KeyedDefinition<T> {
  name: string;
  key: (record: T) => unknown;
  unique?: boolean | undefined;
  multi?: boolean | undefined;
  where?: ((record: T) => unknown) | undefined;
  compare?: ((a: unknown, b: unknown) => number) | undefined;
}

/** What hashed and ordered stores share: reading the keys of a record, and remembering them. */
export abstract class KeyedStore<T> {
  readonly name: string;
  readonly engine: Engine<T>;
  readonly rows: Rows<T>;
  readonly unique: boolean;
  readonly multi: boolean;
  /** By slot: a private copy of the key, a list of distinct keys if `multi`, or ABSENT. */
  column: unknown[] = [];
  /** How many pairs of a key and a record there are. */
  size = 0;
  readonly #definition: KeyedDefinition<T>;
  readonly #allowObjects: boolean;

  constructor(engine: Engine<T>, definition: KeyedDefinition<T>, allowObjects: boolean) {
    this.name = definition.name;
    this.engine = engine;
    this.rows = engine.rows;
    this.unique = !!definition.unique;
    this.multi = !!definition.multi;
    this.#definition = definition;
    this.#allowObjects = allowObjects;
  }

  /** The slot of the first record with `key`. */
  abstract find(key: unknown): number | undefined;
  abstract count(key: unknown): number;
  abstract lookup(key: unknown): Lookup;
  abstract entries(): Generator<[unknown, T], undefined>;
  abstract keys(): Generator<unknown, undefined>;
  /** The distinct ones of a record's keys. */
  protected abstract distinct(keys: unknown[]): unknown[];

  storedAt(slot: number): unknown {
    return slot < this.column.length ? this.column[slot] : ABSENT;
  }

  /** A value of the column as a list of keys. */
  keysIn(stored: unknown): readonly unknown[] {
    return stored === ABSENT ? NO_KEYS : this.multi ? (stored as unknown[]) : [stored];
  }

  upsert(record: T): T | undefined {
    checkRecord(record);
    let slot = this.rows.slots.get(record);
    for (const key of this.keysIn(this.engine.readOnly(() => this.#read(record)))) slot ??= this.find(key);
    const previous = this.rows.at(slot);
    this.engine.put(record, slot);
    return previous;
  }

  /** What the column should hold for `record`. If its keys are unchanged, the very value that it holds now. */
  protected nextStored(slot: number, record: T | undefined): unknown {
    const next = record ? this.#read(record) : ABSENT;
    if (next === ABSENT) return next;
    const stored = this.storedAt(slot);
    if (stored !== ABSENT && !compareKeys(stored, next)) return stored;
    if (this.multi) checkSize(this.size - this.keysIn(stored).length + this.keysIn(next).length);
    if (this.unique) {
      for (const key of this.keysIn(next)) {
        const owner = this.find(key) ?? slot;
        if (owner !== slot) throw new DuplicateKeyError(this.name, key, this.rows.at(owner));
      }
    }
    return next;
  }

  /** Whether the column has keys only for records that exist, and `size` of them. */
  protected isColumnValid(): boolean {
    let size = 0;
    for (const stored of this.column) size += this.keysIn(stored).length;
    return (
      size === this.size &&
      this.column.length === this.rows.records.length &&
      this.column.every((stored, slot) =>
        this.rows.at(slot) ? stored !== ABSENT || this.#definition.where : stored === ABSENT,
      )
    );
  }

  #read(record: T): unknown {
    const { key, where } = this.#definition;
    if (where && !where(record)) return ABSENT;
    const value = key(record);
    if (!this.multi) return this.#remember(value);
    checkIterable(`The keys of index ${this.name}`, value ?? NO_KEYS);
    return this.distinct([...((value ?? NO_KEYS) as Iterable<unknown>)].map((one) => this.#remember(one)));
  }

  #remember(key: unknown): unknown {
    if (isValidKey(key, this.#allowObjects)) return copyKey(key);
    throw codedError(
      "ERR_INVALID_KEY",
      `Index ${describeValue(this.name)} cannot hold the key ${describeValue(key)}. Use a string, number, bigint, boolean, Date or tuple.`,
      TypeError,
    );
  }
}
