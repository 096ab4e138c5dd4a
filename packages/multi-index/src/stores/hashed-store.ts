// The storage of a unique or hashed index.
//
//   integers   IntMap   key -> slot and record          the 32-bit integer keys of a unique index
//   strings    ChurnMap key -> record                   a shortcut for a unique index that is read often
//   buckets    KeyMap   key -> slot, or tree of slots   every other key
//
// Invariants:
// 1. A bucket is a tree only while it has two slots or more.
// 2. Between writes, the record beside an integer or string key is the one in its slot.
import { ChurnMap } from "@holdfast/writer/internal";
import { checkSize } from "../core/checks.js";
import { FIRST_RANK, FIRST_SLOT, type Rank, type Slot } from "../core/ids.js";
import { ABSENT } from "../core/store.js";
import { firstSighting, KeyMap } from "../keys/key-map.js";
import { compareKeys } from "../keys/keys.js";
import { IntMap, isInt32 } from "../structures/int-map.js";
import { RankTree, type Stretch } from "../structures/rank-tree.js";
import { KeyedStore } from "./keyed-store.js";

/** The slots that share a key. */
type Bucket = Slot | RankTree;

/** A program that makes fewer lookups than this would not notice the shortcut for strings. */
const FEWEST_READS_WORTH_A_TABLE = 10_000;

function toTree(bucket: Bucket | undefined): RankTree {
  if (typeof bucket === "object") return bucket;
  const tree = new RankTree();
  if (bucket !== undefined) tree.append(bucket);
  return tree;
}

function firstSlotOf(bucket: Bucket | undefined): Slot | undefined {
  return typeof bucket === "object" ? bucket.slotAt(FIRST_RANK) : bucket;
}

function sizeOf(bucket: Bucket | undefined): number {
  if (bucket === undefined) return 0;
  return typeof bucket === "object" ? bucket.size : 1;
}

export class HashedStore<T extends object> extends KeyedStore<T, void> {
  readonly isOrdered = false;
  readonly compare = compareKeys;
  #integers = new IntMap<T>(0);
  #buckets = new KeyMap<Bucket>();
  /** It spares a lookup the wait for `rows`, at the price of a second table. So reads have to outnumber writes. */
  #strings: ChurnMap<string, T> | undefined;
  #readsOverWrites = 0;
  #size = 0;
  #positions: RankTree | undefined;

  get size(): number {
    return this.#size;
  }

  get keyCount(): number {
    return this.#integers.size + this.#buckets.size;
  }

  treeOf(key: unknown): RankTree {
    return toTree(this.#bucketOf(key));
  }

  stretchOfKey(key: unknown): Stretch {
    const tree = this.treeOf(key);
    return { tree, from: FIRST_RANK, to: tree.size as Rank };
  }

  find(key: unknown): Slot | undefined {
    return firstSlotOf(this.#bucketOf(key));
  }

  /** The record with `key`, in a unique index. */
  get(key: unknown): T | undefined {
    if (isInt32(key)) return this.#integers.recordOf(key);
    if (typeof key === "string") {
      if (this.#strings !== undefined) return this.#strings.get(key);
      if (++this.#readsOverWrites > this.#size + FEWEST_READS_WORTH_A_TABLE) this.#mapStrings();
    }
    return this.rows.at(this.#buckets.get(key) as Slot | undefined);
  }

  count(key: unknown): number {
    return sizeOf(this.#bucketOf(key));
  }

  /** The distinct keys, in the order of their first records. It visits no other record. */
  listKeys(): unknown[] {
    const firstSlots = new Set([...this.#integers.slots(), ...this.#buckets.values().map(firstSlotOf)]);
    const inOrder = ([...firstSlots] as Slot[]).sort((a, b) => a - b);
    return inOrder.flatMap((slot) => this.keysAt(slot).filter((key) => this.find(key) === slot));
  }

  /** The slots in insertion order, each once for each of its keys. It is built on first use. */
  positions(): RankTree {
    if (this.#positions === undefined) {
      this.#positions = new RankTree();
      for (const slot of this.rows.slots()) for (const _ of this.keysAt(slot)) this.#positions.append(slot);
    }
    return this.#positions;
  }

  plan(slot: Slot, old: unknown, next: unknown): void {
    this.checkRoom(old, next);
    if (!this.isUnique || next === ABSENT) return;
    if (this.isMulti) for (const key of this.keysIn(next)) this.#checkFree(key, slot);
    else this.#checkFree(next, slot);
  }

  apply(slot: Slot, old: unknown, next: unknown): void {
    const isNewSlot = slot >= this.column.length;
    if (this.isMulti) {
      for (const key of this.keysIn(old)) this.#remove(key, slot);
      for (const key of this.keysIn(next)) this.#add(key, slot, isNewSlot);
    } else {
      if (old !== ABSENT) this.#remove(old, slot);
      if (next !== ABSENT) this.#add(next, slot, isNewSlot);
    }
  }

  revert(slot: Slot, old: unknown, next: unknown): void {
    this.apply(slot, next, old);
  }

  override follow(slot: Slot): void {
    if (this.#readsOverWrites > 0) this.#readsOverWrites--;
    if (this.#integers.size === 0 && this.#strings === undefined) return;
    const stored = this.column[slot];
    if (this.isMulti) for (const key of this.keysIn(stored)) this.#bindRecord(key, slot);
    else this.#bindRecord(stored, slot);
  }

  rebuild(): void {
    const column = this.column;
    this.#integers = new IntMap(this.isUnique && column.some(isInt32) ? this.rows.size : 0);
    this.#buckets = new KeyMap();
    this.#strings = undefined;
    this.#readsOverWrites = 0;
    this.#size = 0;
    this.#positions = undefined;
    for (let slot = FIRST_SLOT; slot < column.length; slot++) {
      const stored = column[slot];
      if (this.isMulti) for (const key of this.keysIn(stored)) this.#load(key, slot);
      else if (stored !== ABSENT) this.#load(stored, slot);
    }
  }

  /** Building anew also gives back the memory of tables and buckets that were once larger. */
  renumber(): void {
    this.rebuild();
  }

  protected distinct(keys: unknown[]): unknown[] {
    return keys.length > 1 ? keys.filter(firstSighting()) : keys;
  }

  protected matchesColumn(): boolean {
    const buckets = this.#buckets.values();
    const filed = buckets.reduce((sum: number, bucket) => sum + sizeOf(bucket), this.#integers.size);
    const holdsOwnRecord = (slot: Slot): boolean =>
      this.keysAt(slot).every((key) => this.get(key) === this.rows.at(slot));
    return (
      filed === this.#size &&
      buckets.every((bucket) => typeof bucket === "number" || (bucket.size > 1 && bucket.isValid())) &&
      (!this.isUnique || [...this.rows.slots()].every(holdsOwnRecord)) &&
      this.findsEveryEntry()
    );
  }

  #bucketOf(key: unknown): Bucket | undefined {
    return this.isUnique && isInt32(key) ? this.#integers.slotOf(key) : this.#buckets.get(key);
  }

  #checkFree(key: unknown, slot: Slot): void {
    const owner = this.#bucketOf(key) as Slot | undefined;
    if (owner !== undefined && owner !== slot) throw this.duplicateKey(key, owner);
  }

  #bindRecord(key: unknown, slot: Slot): void {
    if (isInt32(key)) this.#integers.set(key, slot, this.rows.at(slot));
    else if (typeof key === "string") this.#strings?.replace(key, this.rows.at(slot)!);
  }

  #mapStrings(): void {
    const strings = new ChurnMap<string, T>();
    for (const slot of this.rows.slots()) {
      for (const key of this.keysAt(slot)) if (typeof key === "string") strings.add(key, this.rows.at(slot)!);
    }
    this.#strings = strings;
  }

  #load(key: unknown, slot: Slot): void {
    if (this.isUnique) this.#checkFree(key, slot);
    checkSize(this.#size + 1);
    this.#add(key, slot, true);
  }

  /** `isHighest` promises that no slot in the store is higher, which saves a search. */
  #add(key: unknown, slot: Slot, isHighest: boolean): void {
    this.#size++;
    this.#positions?.insertAt(this.#positions.rankOf(undefined, slot), slot);
    if (this.isUnique && isInt32(key)) {
      this.#bindRecord(key, slot);
      return;
    }
    const bucket = this.isUnique ? undefined : this.#buckets.get(key);
    if (bucket === undefined) {
      this.#buckets.add(key, slot);
      if (typeof key === "string") this.#strings?.add(key, this.rows.at(slot)!);
      return;
    }
    const tree = toTree(bucket);
    if (isHighest) tree.append(slot);
    else tree.insertAt(tree.rankOf(undefined, slot), slot);
    if (tree !== bucket) this.#buckets.replace(key, tree);
  }

  #remove(key: unknown, slot: Slot): void {
    this.#size--;
    this.#positions?.removeAt(this.#positions.rankOf(undefined, slot));
    if (this.isUnique && isInt32(key)) {
      this.#integers.delete(key);
      return;
    }
    const bucket = this.isUnique ? slot : this.#buckets.get(key)!;
    if (typeof bucket === "number") {
      this.#buckets.delete(key);
      if (typeof key === "string") this.#strings?.delete(key);
      return;
    }
    bucket.removeAt(bucket.rankOf(undefined, slot));
    if (bucket.size === 1) this.#buckets.replace(key, bucket.slotAt(FIRST_RANK)!);
  }
}
