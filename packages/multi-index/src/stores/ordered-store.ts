// Entries are kept in the order of (key, slot). An entry is a slot; in a multi-valued index its fraction says
// which of the record's keys it stands for, so `entry | 0` is always the slot and the tree stores no keys.
import { invalidArgument } from "@holdfast/writer/internal";
import type { Engine } from "../core/engine.js";
import { compareKeys, copyKey } from "../core/keys.js";
import { RankTree } from "../core/rank-tree.js";
import { compactColumn } from "../core/rows.js";
import { type Lookup, Scan } from "../core/scan.js";
import type { Store, UndoLog } from "../core/store.js";
import type { Cursor } from "../range.js";
import { Bookmarks } from "./bookmarks.js";
import { ABSENT, type KeyedDefinition, KeyedStore } from "./keyed-store.js";
import { rangeLookup } from "./range-lookup.js";

/** More than a record can have keys, and few enough for a slot and its fraction to fit a double. */
const FRACTIONS = 2 ** 23;

interface Plan {
  next: unknown;
  /** The ranks of the old entries and of the new ones, both increasing and both in the unchanged tree. */
  removals: number[];
  insertions: number[];
  /** Whether the record that is stored now will no longer be in this index. */
  isLeaving: boolean;
}

export class OrderedStore<T> extends KeyedStore<T> implements Store<T, Plan> {
  readonly tree: RankTree;
  readonly compare: (a: unknown, b: unknown) => number;
  readonly bookmarks = new Bookmarks();

  constructor(engine: Engine<T>, definition: KeyedDefinition<T>) {
    const custom = definition.compare;
    super(engine, definition, !!custom);
    this.tree = new RankTree(new (this.multi ? Float64Array : Int32Array)(4));
    this.compare = custom
      ? (a: unknown, b: unknown): number => {
          const order = Object.is(a, b) ? 0 : engine.readOnly(custom, a, b);
          if (typeof order === "number" && !Number.isNaN(order)) return order;
          throw invalidArgument(`The result of the comparator of index ${this.name}`, "a number", order);
        }
      : compareKeys;
  }

  /** The key of an entry, given what the column holds for its slot. */
  keyIn(stored: unknown, entry: number): unknown {
    return this.multi ? (stored as unknown[])[(entry % 1) * FRACTIONS] : stored;
  }

  keyOf(entry: number): unknown {
    return this.keyIn(this.column[entry | 0], entry);
  }

  /** How many entries come before `key` and `slot`. Slots 0 and Infinity give the two ends of a key. */
  rank(key: unknown, slot: number): number {
    const compare = this.compare;
    return this.tree.search((entry) => (compare(this.keyOf(entry), key) || (entry | 0) - slot) < 0);
  }

  /** The ranks of the entries of a slot, increasing. */
  ranksOf(slot: number): number[] {
    const ranks = this.#ranks(this.storedAt(slot), slot);
    const tree = this.tree;
    // A comparator that contradicts itself, or an object key that changed, must not cost another record its entry.
    if (this.compare === compareKeys || ranks.every((rank, i) => tree.at(rank) === slot + i / FRACTIONS)) {
      return ranks;
    }
    return Array.from({ length: tree.size }, (_, rank) => rank).filter(
      (rank) => (tree.at(rank)! | 0) === slot,
    );
  }

  find(key: unknown): number | undefined {
    const entry = this.tree.at(this.rank(key, 0));
    return entry === undefined || this.compare(this.keyOf(entry), key) ? undefined : entry | 0;
  }

  count(key: unknown): number {
    return Math.max(0, this.rank(key, Infinity) - this.rank(key, 0));
  }

  lookup(key: unknown): Lookup {
    return rangeLookup(this, {}, [key]);
  }

  *entries(): Generator<[unknown, T], undefined> {
    const scan = new Scan(this.rows, rangeLookup(this, {}));
    for (const record of scan) yield [scan.cursor!.key, record];
  }

  *keys(): Generator<unknown, undefined> {
    for (let entry = this.tree.at(0); entry !== undefined; ) {
      const key = this.keyOf(entry);
      yield copyKey(key);
      entry = this.tree.at(this.rank(key, Infinity));
    }
  }

  /** The place of the record in a slot, if it has exactly one. */
  placeOf(slot: number): Cursor<unknown> | undefined {
    const key = this.storedAt(slot);
    return key === ABSENT || this.multi ? undefined : { key, serial: this.rows.numbering.serialOf(slot) };
  }

  prepare(slot: number, record: T | undefined): Plan {
    const next = this.nextStored(slot, record);
    const isMoving = next !== this.storedAt(slot);
    return {
      next,
      removals: isMoving ? this.ranksOf(slot) : [],
      insertions: isMoving ? this.#ranks(next, slot) : [],
      isLeaving: next === ABSENT || record !== this.rows.at(slot),
    };
  }

  commit(slot: number, { next, removals, insertions, isLeaving }: Plan, log: UndoLog | undefined): void {
    const tree = this.tree;
    const place = isLeaving && this.placeOf(slot);
    if (place) this.bookmarks.noteDeparture(this.rows.at(slot) as object, place);
    let toRemove = removals.length;
    let toInsert = insertions.length;
    log?.push(this.storedAt(slot));
    // From the highest rank down, so that no edit shifts the ones still to come.
    while (toRemove + toInsert) {
      if (toRemove && (!toInsert || removals[toRemove - 1]! >= insertions[toInsert - 1]!)) {
        const rank = removals[--toRemove]!;
        const entry = tree.removeAt(rank);
        log?.push(entry, ~rank);
      } else {
        const rank = insertions[--toInsert]!;
        tree.insertAt(rank, toInsert ? slot + toInsert / FRACTIONS : slot);
        log?.push(rank);
      }
    }
    log?.push(removals.length + insertions.length);
    this.column[slot] = next;
    this.size = tree.size;
  }

  revert(slot: number, log: UndoLog): void {
    for (let edits = log.pop() as number; edits--; ) {
      const rank = log.pop() as number;
      // A removal was logged as the complement of its rank.
      if (rank < 0) this.tree.insertAt(~rank, log.pop() as number);
      else this.tree.removeAt(rank);
    }
    this.column[slot] = log.pop();
    this.size = this.tree.size;
  }

  compact(moves: Int32Array): void {
    this.column = compactColumn(this.column, moves);
    this.tree.map((entry) => entry - (entry | 0) + moves[entry | 0]!);
  }

  isValid(): boolean {
    let previous: number | undefined;
    const accepts = (entry: number): boolean => {
      const before = previous;
      previous = entry;
      if ((entry % 1) * FRACTIONS >= this.keysIn(this.storedAt(entry | 0)).length) return false;
      if (before === undefined) return true;
      return (this.compare(this.keyOf(before), this.keyOf(entry)) || (this.unique ? 0 : before - entry)) < 0;
    };
    return this.isColumnValid() && this.tree.size === this.size && this.tree.isValid(accepts);
  }

  protected distinct(keys: unknown[]): unknown[] {
    // Boxed, because `sort` puts `undefined` last without asking the comparator.
    const sorted = keys.map((key) => [key]).sort((a, b) => this.compare(a[0], b[0]));
    return sorted.filter((box, i) => !i || this.compare(sorted[i - 1]![0], box[0])).map((box) => box[0]);
  }

  #ranks(stored: unknown, slot: number): number[] {
    if (stored === ABSENT) return [];
    if (!this.multi) return [this.rank(stored, slot)];
    return (stored as unknown[]).map((key) => this.rank(key, slot)).sort((a, b) => a - b);
  }
}
