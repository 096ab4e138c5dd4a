import type { Engine } from "../core/engine.js";
import { IntMap } from "../core/int-map.js";
import { compareKeys, copyKey, encodeKey, isComposite } from "../core/keys.js";
import { RankTree } from "../core/rank-tree.js";
import { compactColumn } from "../core/rows.js";
import type { Lookup, Span } from "../core/scan.js";
import type { Store, UndoLog } from "../core/store.js";
import type { Cursor } from "../range.js";
import { type KeyedDefinition, KeyedStore } from "./keyed-store.js";

/** The slots that share a key: a lone one, or a tree of two or more in increasing order. */
type Bucket = number | RankTree;

function isInt32(key: unknown): key is number {
  return typeof key === "number" && (key | 0) === key;
}

/** A Map that compares Dates and tuples by value. */
class KeyMap<V> {
  readonly #simple = new Map<unknown, V>();
  /** Apart from the others, so that no string can pass for an encoded key. */
  readonly #encoded = new Map<string, V>();

  get size(): number {
    return this.#simple.size + this.#encoded.size;
  }

  get(key: unknown): V | undefined {
    return isComposite(key) ? this.#encoded.get(encodeKey(key)) : this.#simple.get(key);
  }

  /** A `value` of `undefined` deletes. */
  set(key: unknown, value: V | undefined): void {
    const map: Map<unknown, V> = isComposite(key) ? this.#encoded : this.#simple;
    const hashed = map === this.#simple ? key : encodeKey(key);
    if (value === undefined) map.delete(hashed);
    else map.set(hashed, value);
  }
}

/** A predicate that holds the first time that it is given each key. */
function firstSighting(): (key: unknown) => boolean {
  const seen = new KeyMap<true>();
  return (key: unknown): boolean => {
    const size = seen.size;
    seen.set(key, true);
    return seen.size > size;
  };
}

function rankIn(bucket: RankTree, slot: number): number {
  return bucket.search((other) => other < slot);
}

export class HashedStore<T> extends KeyedStore<T> implements Store<T> {
  /** The integer keys of a unique index. */
  #integers = new IntMap();
  #buckets = new KeyMap<Bucket>();
  /** Stands in for the tree of a lone slot. A scan reads it as soon as it has located it. */
  readonly #lone = new RankTree(new Int32Array(1));

  constructor(engine: Engine<T>, definition: KeyedDefinition<T>) {
    super(engine, definition, true);
    this.#lone.insertAt(0, 0);
  }

  find(key: unknown): number | undefined {
    const bucket = this.#bucket(key);
    return typeof bucket === "object" ? bucket.at(0) : bucket;
  }

  count(key: unknown): number {
    const bucket = this.#bucket(key);
    return typeof bucket === "object" ? bucket.size : bucket === undefined ? 0 : 1;
  }

  lookup(wanted: unknown): Lookup {
    const key = copyKey(wanted);
    return {
      locate: (cursor?: Cursor<unknown>): Span => {
        const bucket = this.#bucket(key);
        const tree = typeof bucket === "object" ? bucket : this.#lone;
        if (typeof bucket === "number") tree.map(() => bucket);
        const from = cursor ? rankIn(tree, this.rows.numbering.slotOf(cursor.serial) + 0.5) : 0;
        return [tree, from, bucket === undefined ? 0 : tree.size];
      },
      matches: (slot: number): boolean => this.#hasKey(slot, key),
    };
  }

  *entries(): Generator<[unknown, T], undefined> {
    const rows = this.rows;
    for (const first of rows.walk((slot) => slot)) {
      const serial = rows.numbering.serialOf(first);
      for (const key of this.keysIn(this.column[first])) {
        // The record may have changed since its previous key was yielded.
        const slot = rows.find(serial);
        if (slot !== undefined && this.#hasKey(slot, key)) yield [copyKey(key), rows.at(slot)!];
      }
    }
  }

  *keys(): Generator<unknown, undefined> {
    const isNew = firstSighting();
    for (const [key] of this.entries()) if (isNew(key)) yield key;
  }

  prepare(slot: number, record: T | undefined): unknown {
    return this.nextStored(slot, record);
  }

  commit(slot: number, next: unknown, log?: UndoLog): void {
    const stored = this.storedAt(slot);
    log?.push(stored);
    this.column[slot] = next;
    if (stored === next) return;
    for (const key of this.keysIn(stored)) this.#remove(key, slot);
    for (const key of this.keysIn(next)) this.#add(key, slot);
  }

  revert(slot: number, log: UndoLog): void {
    this.commit(slot, log.pop());
  }

  compact(moves: Int32Array): void {
    const column = compactColumn(this.column, moves);
    this.column = [];
    this.size = 0;
    this.#integers = new IntMap();
    this.#buckets = new KeyMap();
    for (let slot = 0; slot < column.length; slot++) this.commit(slot, column[slot]);
  }

  isValid(): boolean {
    let entryCount = 0;
    let keyCount = 0;
    for (const key of this.keys()) {
      const bucket = this.#bucket(key);
      let previous = -1;
      const accepts = (slot: number): boolean => {
        const isInOrder = previous < slot;
        previous = slot;
        entryCount++;
        return isInOrder && this.keysIn(this.storedAt(slot)).some((own) => !compareKeys(own, key));
      };
      if (typeof bucket === "object" ? this.unique || !bucket.isValid(accepts) : !accepts(bucket!))
        return false;
      keyCount++;
    }
    return (
      entryCount === this.size &&
      keyCount === this.#integers.size + this.#buckets.size &&
      this.isColumnValid()
    );
  }

  protected distinct(keys: unknown[]): unknown[] {
    return keys.filter(firstSighting());
  }

  #bucket(key: unknown): Bucket | undefined {
    return this.unique && isInt32(key) ? this.#integers.get(key) : this.#buckets.get(key);
  }

  #hasKey(slot: number, key: unknown): boolean {
    if (!this.multi) return !compareKeys(this.column[slot], key);
    const bucket = this.#bucket(key);
    return (typeof bucket === "object" ? bucket.at(rankIn(bucket, slot)) : bucket) === slot;
  }

  #add(key: unknown, slot: number): void {
    this.size++;
    if (this.unique && isInt32(key)) {
      this.#integers.set(key, slot);
      return;
    }
    const bucket = this.unique ? undefined : this.#buckets.get(key);
    if (typeof bucket === "object") {
      // A new record has the highest slot.
      bucket.insertAt(slot === this.column.length - 1 ? bucket.size : rankIn(bucket, slot), slot);
    } else if (bucket === undefined) {
      this.#buckets.set(key, slot);
    } else {
      const tree = new RankTree(new Int32Array(4));
      tree.insertAt(0, bucket);
      tree.insertAt(+(bucket < slot), slot);
      this.#buckets.set(key, tree);
    }
  }

  #remove(key: unknown, slot: number): void {
    this.size--;
    if (this.unique && isInt32(key)) {
      this.#integers.delete(key);
      return;
    }
    const bucket = this.#buckets.get(key);
    if (typeof bucket === "object") {
      bucket.removeAt(rankIn(bucket, slot));
      if (bucket.size === 1) this.#buckets.set(key, bucket.at(0));
    } else {
      this.#buckets.set(key, undefined);
    }
  }
}
