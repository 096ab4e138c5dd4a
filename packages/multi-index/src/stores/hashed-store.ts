import type { Engine } from "../core/engine.js";
import { IntMap } from "../core/int-map.js";
import { compareKeys, encodeKey, isComposite } from "../core/keys.js";
import { createTree, entryAt, insertAt, removeAt, search, type Tree } from "../core/rank-tree.js";
import type { Definition } from "../core/store.js";
import { eachKey, type KeyedStore, keyedStore } from "./keyed-store.js";

/** The slots that share a key: a lone one, or a tree of two or more. */
type Bucket = number | Tree;

/** What stands for a key in a Map. Encoded keys start with NUL, so a string that does is encoded too. */
function hashOf(key: unknown): unknown {
  return isComposite(key) || (typeof key === "string" && key.charCodeAt(0) === 0)
    ? `\0${encodeKey(key)}`
    : key;
}

/** A predicate that holds the first time that it is given each key. */
export function firstSighting(): (key: unknown) => boolean {
  const seen = new Set<unknown>();
  return (key: unknown): boolean => seen.size < seen.add(hashOf(key)).size;
}

export function hashedStore<T>(engine: Engine<T>, definition: Definition<T>): KeyedStore<T> {
  const { unique, multi } = definition;
  const column: unknown[] = [];
  const buckets = new Map<unknown, Bucket>();
  /** Takes the integer keys of a unique index from `buckets`. */
  let integers = new IntMap();
  let size = 0;

  function isInteger(key: unknown): key is number {
    return !!unique && typeof key === "number" && (key | 0) === key;
  }

  function bucketOf(key: unknown): Bucket | undefined {
    return isInteger(key) ? integers.get(key) : buckets.get(hashOf(key));
  }

  function toTree(bucket: Bucket | undefined): Tree {
    return typeof bucket === "object"
      ? bucket
      : createTree(Int32Array.of(bucket!), bucket === undefined ? 0 : 1);
  }

  function add(key: unknown, slot: number): void {
    size++;
    engine.onUndo(remove, key, slot);
    if (isInteger(key)) {
      integers.set(key, slot);
      return;
    }
    const hash = hashOf(key);
    const bucket = buckets.get(hash);
    const tree = bucket === undefined ? bucket : toTree(bucket);
    // A new record has the highest slot.
    if (tree) insertAt(tree, slot < column.length ? search(tree, undefined, key, slot) : tree.size, slot);
    if (!tree || tree !== bucket) buckets.set(hash, tree ?? slot);
  }

  function remove(key: unknown, slot: number): void {
    size--;
    engine.onUndo(add, key, slot);
    if (isInteger(key)) {
      integers.delete(key);
      return;
    }
    const hash = hashOf(key);
    const bucket = buckets.get(hash);
    if (typeof bucket === "object") {
      removeAt(bucket, search(bucket, undefined, key, slot));
      if (bucket.size === 1) buckets.set(hash, entryAt(bucket, 0)!);
    } else {
      buckets.delete(hash);
    }
  }

  return keyedStore(engine, definition, {
    column,
    compare: compareKeys,
    order: undefined,
    treeOf: (key: unknown): Tree => toTree(bucketOf(key)),
    keyOf: (): undefined => undefined,
    size: (): number => size,
    distinct: (keys: unknown[]): unknown[] => keys.filter(firstSighting()),

    find(key: unknown): number | undefined {
      const bucket = bucketOf(key);
      return typeof bucket === "object" ? entryAt(bucket, 0) : bucket;
    },

    commit(slot: number, old: unknown, next: unknown): void {
      eachKey(old, multi, slot, remove);
      eachKey(next, multi, slot, add);
    },

    // Built anew, which also gives back the memory of tables and buckets that were once larger.
    renumber(): void {
      buckets.clear();
      integers = new IntMap();
      size = 0;
      for (const stored of column.splice(0)) {
        eachKey(stored, multi, column.length, add);
        column.push(stored);
      }
    },
  });
}
