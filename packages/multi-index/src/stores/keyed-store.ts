// What hashed and ordered indexes share. Both keep entries in trees, in the order of (key, slot): an ordered index
// in one tree, a hashed index in one for each key.
import { codedError, describeValue } from "@holdfast/writer/internal";
import { checkIterable, checkRecord, checkSize } from "../core/checks.js";
import type { Engine } from "../core/engine.js";
import { compareKeys, copyKey, isValidKey } from "../core/keys.js";
import { type EntryOrder, entryAt, search, type Tree } from "../core/rank-tree.js";
import { ABSENT, type Definition, type Store } from "../core/store.js";
import { DuplicateKeyError } from "../errors.js";

/** What differs between a hashed and an ordered store. */
export interface KeyTable<T> extends Omit<Store<T>, "read" | "isValid"> {
  /** By slot: a private copy of the key or, if the index is multi-valued, a list of distinct keys. */
  readonly column: unknown[];
  readonly compare: (a: unknown, b: unknown) => number;
  /** Absent if each tree holds one key. */
  readonly order: EntryOrder | undefined;
  /** The tree that holds the entries of `key`. */
  treeOf(key?: unknown): Tree;
  keyOf(entry: number): unknown;
  /** The slot of the first record with `key`. */
  find(key: unknown): number | undefined;
  /** The record with `key`, in a unique index. */
  get(key: unknown): T | undefined;
  /** How many pairs of a key and a record there are. */
  size(): number;
  /** The same number, taken from the tables themselves. */
  recount(): number;
  /** The distinct ones of a record's keys. */
  distinct(keys: unknown[]): unknown[];
}

export interface KeyedStore<T> extends KeyTable<T>, Omit<Store<T>, "column"> {
  readonly engine: Engine<T>;
  keysAt(slot: number): unknown[];
  /** How many entries of the tree of `key` come before it and `slot`. 0 and Infinity give the ends of a key. */
  rank(key: unknown, slot: number): number;
  upsert(record: T): T | undefined;
}

/** Calls `visit` for each key in a value of a column. It allocates nothing for a single key. */
export function eachKey(
  stored: unknown,
  multi: boolean | undefined,
  slot: number,
  visit: (key: unknown, slot: number) => void,
): void {
  if (stored === ABSENT) return;
  if (multi) for (const key of stored as unknown[]) visit(key, slot);
  else visit(stored, slot);
}

export function keyedStore<T>(
  engine: Engine<T>,
  definition: Definition<T>,
  table: KeyTable<T>,
): KeyedStore<T> {
  const { name, key: keyFunction, where, unique, multi } = definition;
  const { column, order, treeOf, find, size } = table;
  const allowObjects = !order || !!definition.compare;

  function remember(key: unknown): unknown {
    if (isValidKey(key, allowObjects)) return copyKey(key);
    throw codedError(
      "ERR_INVALID_KEY",
      `Index ${describeValue(name)} cannot hold the key ${describeValue(key)}. Use a primitive, Date or tuple.`,
      TypeError,
    );
  }

  function readKeys(record: T): unknown {
    const value = keyFunction(record);
    if (!multi) return remember(value);
    return table.distinct([...checkIterable(name, (value ?? []) as unknown[])].map(remember));
  }

  function checkFree(key: unknown, slot: number): void {
    const owner = find(key) ?? slot;
    if (owner !== slot) throw new DuplicateKeyError(name, key, engine.at(owner));
  }

  function keysIn(stored: unknown): unknown[] {
    return stored === ABSENT ? [] : multi ? (stored as unknown[]) : [stored];
  }

  function rank(key: unknown, slot: number): number {
    return search(treeOf(key), order, key, slot);
  }

  // A spread would give each store a hidden class of its own, and slow down code that sees several.
  return Object.assign(table, {
    engine,
    rank,
    keysAt: (slot: number): unknown[] => keysIn(column[slot]),

    read(record: T, old: unknown, slot: number): unknown {
      const next = readKeys(record);
      if (old !== ABSENT && !compareKeys(old, next)) return old;
      if (multi) checkSize(size() - keysIn(old).length + keysIn(next).length);
      if (unique) eachKey(next, multi, slot, checkFree);
      return next;
    },

    upsert(record: T): T | undefined {
      checkRecord(record);
      let slot = engine.slotOf(record);
      for (const key of engine.readOnly(() => (!where || where(record) ? keysIn(readKeys(record)) : []))) {
        slot ??= find(key);
      }
      const previous = engine.at(slot);
      engine.put(record, slot);
      return previous;
    },

    // If a search finds each remembered key at its own entry, and there are no other entries, the trees are sound.
    isValid(): boolean {
      let unseen = size();
      const areFound = column.every((stored, slot) =>
        keysIn(stored).every((key) => {
          unseen--;
          return (
            Math.floor(entryAt(treeOf(key), rank(key, slot))!) === slot &&
            (!unique || table.get(key) === engine.at(slot))
          );
        }),
      );
      return areFound && !unseen && table.recount() === size();
    },
  });
}
