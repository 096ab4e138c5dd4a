// An entry is a slot. In a multi-valued index its fraction says which of the record's keys it stands for, so
// `entry | 0` is always the slot and the tree need store no keys.
import { invalidArgument } from "@holdfast/writer/internal";
import { checkSize } from "../core/checks.js";
import type { Engine } from "../core/engine.js";
import { compareKeys } from "../core/keys.js";
import { createTree, entryAt, insertAt, removeAt, renumber, search, type Tree } from "../core/rank-tree.js";
import { ABSENT, type Definition } from "../core/store.js";
import { DuplicateKeyError } from "../errors.js";
import { eachKey, type KeyedStore, keyedStore } from "./keyed-store.js";

/** More than a record can have keys, and few enough for a slot and its fraction to fit a double. */
const FRACTIONS = 2 ** 23;

export function orderedStore<T>(engine: Engine<T>, definition: Definition<T>): KeyedStore<T> {
  const { unique, multi, compare: custom } = definition;
  const column: unknown[] = [];
  const tree = createTree(new (multi ? Float64Array : Int32Array)(1), 0);
  const compare = custom ? compareByUser : compareKeys;
  /** Planned by `prepare`, increasing: twice a rank of the unchanged tree, plus one for a removal. */
  let edits: number[] = [];

  function compareByUser(a: unknown, b: unknown): number {
    const result = Object.is(a, b) ? 0 : engine.readOnly(custom!, a, b);
    if (typeof result === "number" && !Number.isNaN(result)) return result;
    throw invalidArgument("The result of compare", "a number", result);
  }

  function keyOf(entry: number): unknown {
    return multi ? (column[entry | 0] as unknown[])[(entry % 1) * FRACTIONS] : column[entry];
  }

  function order(entry: number, key: unknown): number {
    return compare(keyOf(entry), key);
  }

  function find(key: unknown): number | undefined {
    const entry = entryAt(tree, search(tree, order, key, 0));
    return entry === undefined || order(entry, key) ? undefined : entry | 0;
  }

  function sortedEntries(): ArrayLike<number> {
    // A small integer and a slot fit one double, and a typed array sorts those several times as fast.
    if (
      column.every((key) => key === ABSENT || (Number.isInteger(key) && Math.abs(key as number) < 2 ** 29))
    ) {
      const packed = new Float64Array(column.length);
      let count = 0;
      for (let slot = 0; slot < column.length; slot++) {
        if (column[slot] !== ABSENT) packed[count++] = (column[slot] as number) * 2 ** 24 + slot;
      }
      const entries = packed.subarray(0, count).sort();
      for (let i = 0; i < count; i++) entries[i]! &= 2 ** 24 - 1;
      return entries;
    }
    const entries: number[] = [];
    column.forEach((stored, slot) => {
      let keyCount = 0;
      eachKey(stored, multi, slot, () => entries.push(multi ? slot + keyCount++ / FRACTIONS : slot));
    });
    return entries.sort((a, b) => order(a, keyOf(b)));
  }

  function plan(edit: number): void {
    let i = edits.length;
    for (; i && edits[i - 1]! > edit; i--) edits[i] = edits[i - 1]!;
    edits[i] = edit;
  }

  function planInsertion(key: unknown, slot: number): void {
    plan(search(tree, order, key, slot) * 2);
  }

  function planRemoval(key: unknown, slot: number): void {
    let rank = search(tree, order, key, slot, !multi && !custom);
    // A comparator that contradicts itself, or an object key that changed, must not cost another record its entry.
    while (custom && (Math.floor(entryAt(tree, rank)!) !== slot || edits.includes(rank * 2 + 1))) {
      rank = (rank + 1) % tree.size;
    }
    plan(rank * 2 + 1);
  }

  return keyedStore(engine, definition, {
    column,
    compare,
    order,
    treeOf: (): Tree => tree,
    keyOf,
    size: (): number => tree.size,
    recount: (): number => search(tree, undefined, undefined, Infinity),

    distinct(keys: unknown[]): unknown[] {
      // Sorts positions, because `sort` puts `undefined` last without asking the comparator.
      const sorted = [...keys.keys()].sort((a, b) => compare(keys[a], keys[b])).map((i) => keys[i]);
      return sorted.filter((key, i) => !i || compare(sorted[i - 1], key));
    },

    find,
    get: (key: unknown): T | undefined => engine.at(find(key)),

    prepare(slot: number, old: unknown, next: unknown): void {
      // Left by a change that was refused.
      if (edits.length) edits = [];
      eachKey(old, multi, slot, planRemoval);
      eachKey(next, multi, slot, planInsertion);
    },

    commit(slot: number, _old: unknown, next: unknown): void {
      let keysLeft = multi ? (next as unknown[]).length : 1;
      // From the highest rank down, so that no edit shifts the ones still to come.
      while (edits.length) {
        const edit = edits.pop()!;
        const rank = edit >> 1;
        if (edit & 1) {
          engine.onUndo(insertAt, tree, rank, removeAt(tree, rank));
        } else {
          insertAt(tree, rank, --keysLeft ? slot + keysLeft / FRACTIONS : slot);
          engine.onUndo(removeAt, tree, rank);
        }
      }
    },

    load(): void {
      const entries = sortedEntries();
      checkSize(entries.length);
      Object.assign(tree, createTree(tree.items.slice(0, 1), 0));
      for (let i = 0; i < entries.length; i++) {
        const entry = entries[i]!;
        if (unique && i && !order(entries[i - 1]!, keyOf(entry))) {
          throw new DuplicateKeyError(definition.name, keyOf(entry), engine.at(entries[i - 1]));
        }
        insertAt(tree, i, entry);
      }
    },

    renumber: (moves: Int32Array): void => renumber(tree, moves),
  });
}
