import { LazyIterator } from "@holdfast/writer/internal";
import type { KeyedStore } from "../stores/keyed-store.js";
import { type Entries, leafAt, search, type Tree } from "./rank-tree.js";

/** A point between entries: just before those of `key` whose slots are at least `slot`. */
export type Point = [key: unknown, slot: number];

/** Where a record stood in an index. It outlives the record, and any compaction. */
export type Place = [key: unknown, serial: number];

/**
 * Iterates over the entries that lie after all of `lows` and before all of `highs`. It reads straight from a leaf
 * until it is paused, and after a change searches for the key and serial that it yielded last.
 */
export class Scan<T> extends LazyIterator<T> {
  /** Of the last record yielded. Up to date only while paused. */
  #place: Place | undefined;
  readonly #store: KeyedStore<T>;
  readonly #records: (T | undefined)[];
  readonly #lows: Point[];
  readonly #highs: Point[];
  readonly #step: number;

  // What remains, as of `#version` of the rows and the start of the run. `#to` is -1 once the scan has ended.
  #version = -1;
  #tree: Tree | undefined;
  #from = 0;
  #to = 0;

  // The run: the entries of one leaf that can be yielded with no further check.
  #items: Entries | undefined;
  #start = 0;
  #index = 0;
  #end = 0;

  /** What the column held for the last record yielded. */
  #stored: unknown;
  /** Serials of records whose key changed while the scan stood on them. Meeting them again could never end. */
  #moved: Set<number> | undefined;

  constructor(store: KeyedStore<T>, lows: Point[], highs: Point[], reverse?: boolean, after?: Place) {
    super();
    this.#store = store;
    this.#records = store.engine.records;
    this.#lows = lows;
    this.#highs = highs;
    this.#step = reverse ? -1 : 1;
    this.#place = after;
  }

  /** Whether `source` is a scan of `engine` that will yield everything within its bounds. */
  static isFresh<T>(source: Iterable<T>, engine: unknown): source is Scan<T> {
    return #store in source && source.#store.engine === engine && !source.#items && !source.#place;
  }

  next(): IteratorResult<T, undefined> {
    let value: T | undefined;
    if (this.#index !== this.#end || this.#startRun()) {
      value = this.#records[this.#items![this.#index]! | 0];
      this.#index += this.#step;
    }
    // One literal for both outcomes lets the compiler do without the object.
    return { value, done: value === undefined } as IteratorResult<T, undefined>;
  }

  /** The place of the last record yielded. */
  place(): Place {
    this.#store.engine.setReader();
    return this.#place!;
  }

  /** Finds the entries that remain, and returns how many there are. */
  seek(): number {
    const { engine, order, treeOf } = this.#store;
    const tree = treeOf(this.#lows[0]?.[0]);
    let from = 0;
    let to = tree.size;
    // Without an order, the tree holds just the one key that the bounds name.
    if (order) {
      for (const low of this.#lows) from = Math.max(from, search(tree, order, low[0], low[1]));
      for (const high of this.#highs) to = Math.min(to, search(tree, order, high[0], high[1]));
    }
    if (this.#place) {
      const [key, serial] = this.#place;
      const rank = search(tree, order, key, engine.slotNear(serial) + this.#step / 4);
      if (this.#step < 0) to = Math.min(to, rank);
      else from = Math.max(from, rank);
    }
    this.#tree = tree;
    this.#from = from;
    this.#to = Math.max(from, to);
    this.#version = engine.version;
    return this.#to - from;
  }

  /** Whether the record in a slot has a key within the bounds. */
  matches(slot: number): boolean {
    const { compare, keysAt } = this.#store;
    return keysAt(slot).some((key) => {
      const isBefore = (point: Point): boolean => (compare(key, point[0]) || slot - point[1]) < 0;
      return !this.#lows.some(isBefore) && this.#highs.every(isBefore);
    });
  }

  pause(): void {
    const { engine, column, keyOf } = this.#store;
    const entry = this.#items![this.#index - this.#step]!;
    if (this.#step < 0) this.#to += this.#index - this.#start;
    else this.#from += this.#index - this.#start;
    this.#end = this.#index;
    this.#stored = column[entry | 0];
    this.#place = [keyOf(entry), engine.serialOf(entry | 0)];
  }

  #startRun(): boolean {
    if (this.#to < 0) return false;
    const { engine, column } = this.#store;
    const isReverse = this.#step < 0;
    engine.setReader();
    if (this.#version !== engine.version) {
      const slot = this.#items && engine.find(this.#place![1]);
      if (slot !== undefined && this.#store.order && column[slot] !== this.#stored) {
        this.#moved = (this.#moved ?? new Set<number>()).add(this.#place![1]);
      }
      this.seek();
    }
    for (; this.#from < this.#to; isReverse ? this.#to-- : this.#from++) {
      const { items, count, index } = leafAt(this.#tree!, isReverse ? this.#to - 1 : this.#from);
      if (this.#moved?.has(engine.serialOf(items[index]! | 0))) continue;
      const length = this.#moved ? 1 : Math.min(isReverse ? index + 1 : count - index, this.#to - this.#from);
      engine.setReader(this);
      this.#items = items;
      this.#start = this.#index = index;
      this.#end = index + length * this.#step;
      return true;
    }
    this.#to = -1;
    return false;
  }
}
