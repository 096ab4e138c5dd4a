import { checkSize } from "../core/checks.js";
import type { Engine } from "../core/engine.js";
import { IntMap } from "../core/int-map.js";
import { compareKeys, hashOf } from "../core/keys.js";
import { createTree, entryAt, insertAt, removeAt, search, type Tree } from "../core/rank-tree.js";
import type { Definition } from "../core/store.js";
import { DuplicateKeyError } from "../errors.js";
import { eachKey, type KeyedStore, keyedStore } from "./keyed-store.js";

/** The slots that share a key: a lone one, or a tree of two or more. */
type Bucket = number | Tree;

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
  const integers = new IntMap<T>();
  let size = 0;

  function isInteger(key: unknown): key is number {
    return !!unique && typeof key === "number" && (key | 0) === key;
  }

  function bucketOf(key: unknown): Bucket | undefined {
    return isInteger(key) ? integers.slotOf(key) : buckets.get(hashOf(key));
  }

  function toTree(bucket: Bucket | undefined): Tree {
    return typeof bucket === "object"
      ? bucket
      : createTree(Int32Array.of(bucket!), bucket === undefined ? 0 : 1);
  }

  function bind(key: unknown, slot: number): void {
    if (isInteger(key)) integers.set(key, slot, engine.at(slot));
  }

  function add(key: unknown, slot: number, isLast = slot >= column.length): void {
    size++;
    engine.onUndo(remove, key, slot);
    if (isInteger(key)) {
      bind(key, slot);
      return;
    }
    const hash = hashOf(key);
    const bucket = buckets.get(hash);
    const tree = bucket === undefined ? bucket : toTree(bucket);
    if (tree) insertAt(tree, isLast ? tree.size : search(tree, undefined, key, slot), slot);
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

  function addLast(key: unknown, slot: number): void {
    const owner = unique && bucketOf(key);
    if (typeof owner === "number") throw new DuplicateKeyError(definition.name, key, engine.at(owner));
    checkSize(size + 1);
    add(key, slot, true);
  }

  function load(): void {
    buckets.clear();
    integers.clear(unique && column.some(isInteger) ? engine.size : 0);
    size = 0;
    for (let slot = 0; slot < column.length; slot++) eachKey(column[slot], multi, slot, addLast);
  }

  return keyedStore(engine, definition, {
    column,
    compare: compareKeys,
    order: undefined,
    treeOf: (key: unknown): Tree => toTree(bucketOf(key)),
    keyOf: (): undefined => undefined,
    size: (): number => size,
    recount: (): number =>
      [...buckets.values()].reduce((sum: number, bucket) => sum + toTree(bucket).size, integers.size),
    distinct: (keys: unknown[]): unknown[] => keys.filter(firstSighting()),

    find(key: unknown): number | undefined {
      const bucket = bucketOf(key);
      return typeof bucket === "object" ? entryAt(bucket, 0) : bucket;
    },

    get: (key: unknown): T | undefined =>
      isInteger(key) ? integers.get(key) : engine.at(bucketOf(key) as number),

    follow(slot: number): void {
      if (unique) eachKey(column[slot], multi, slot, bind);
    },

    commit(slot: number, old: unknown, next: unknown): void {
      eachKey(old, multi, slot, remove);
      eachKey(next, multi, slot, add);
    },

    load,
    // Building anew also gives back the memory of tables and buckets that were once larger.
    renumber: load,
  });
}
