import { LazyIterator } from "@holdfast/writer/internal";
import type { Cursor } from "../range.js";
import { copyKey } from "./keys.js";
import type { Entries, RankTree } from "./rank-tree.js";
import type { Numbering, Rows } from "./rows.js";

/** The entries of a tree from one rank up to another. */
export type Span = [tree: RankTree, from: number, to: number];

/** A question put to an index. Its answer is found again after each change. */
export interface Lookup {
  /** The entries that match now, leaving out those up to `cursor` in the direction of travel. */
  locate(cursor?: Cursor<unknown>): Span;
  /** Whether the record in a slot matches now. */
  matches(slot: number): boolean;
  /** The index, if its order depends on keys. */
  order?: { readonly column: readonly unknown[]; keyIn(stored: unknown, entry: number): unknown };
  /** Picks among the located entries, if not all of them match. */
  accepts?: ((entry: number) => boolean) | undefined;
  reverse?: boolean | undefined;
  limit?: number | undefined;
  start?: Cursor<unknown> | undefined;
  /** Told where a scan with a limit ended. */
  onPageEnd?(cursor: Cursor<unknown>): void;
}

/**
 * Iterates over a lookup. It reads straight from a leaf while nothing changes, and after a change searches for
 * the key and serial that it yielded last.
 */
export class Scan<T> extends LazyIterator<T> {
  readonly #rows: Rows<T>;
  readonly #lookup: Lookup;
  readonly #step: number;
  /** The version of the rows that `#span` and the run belong to. */
  #version = -1;
  /** What remains after the run. */
  #span: Span | undefined;
  /** How many more may be yielded after the run. -1 once the scan has ended. */
  #allowance: number;

  // The run: `#runLength` entries of one leaf that can be yielded with no further check.
  #items: Entries | undefined;
  #index = 0;
  #runLength = 0;
  #column: readonly unknown[] | undefined;

  // The last entry yielded, what its index remembered for it, and the numbering that its slot belongs to.
  #entry = 0;
  #stored: unknown;
  #numbering: Numbering | undefined;

  /** Serials of records whose key changed while the scan stood on them. Meeting them again could never end. */
  #moved: Set<number> | undefined;

  constructor(rows: Rows<T>, lookup: Lookup) {
    super();
    this.#rows = rows;
    this.#lookup = lookup;
    this.#step = lookup.reverse ? -1 : 1;
    this.#allowance = Math.min(lookup.limit ?? Infinity, 2 ** 30 - 1);
  }

  /** The lookup of `source`, if that is a scan of `rows` that will yield all of its matches. */
  static lookupOf(source: object, rows: unknown): Lookup | undefined {
    const isWhole = #rows in source && source.#rows === rows && !source.#span;
    return isWhole && source.#lookup.limit === undefined && !source.#lookup.start
      ? source.#lookup
      : undefined;
  }

  get cursor(): Cursor<unknown> | undefined {
    const { order, start } = this.#lookup;
    const serial = this.#numbering?.serialOf(this.#entry | 0);
    if (serial === undefined) return start && { key: copyKey(start.key), serial: start.serial };
    return { key: copyKey(order?.keyIn(this.#stored, this.#entry)), serial };
  }

  next(): IteratorResult<T, undefined> {
    let value: T | undefined;
    if ((this.#runLength > 0 && this.#version === this.#rows.version) || this.#startRun()) {
      const entry = this.#items![this.#index]!;
      this.#index += this.#step;
      this.#runLength--;
      this.#entry = entry;
      if (this.#column !== undefined) this.#stored = this.#column[entry | 0];
      value = this.#rows.records[entry | 0];
    }
    // One literal for both outcomes lets the compiler do without the object.
    return { value, done: value === undefined } as IteratorResult<T, undefined>;
  }

  #startRun(): boolean {
    if (this.#allowance < 0) return false;
    const { numbering, version } = this.#rows;
    const { order, accepts, reverse, limit, onPageEnd } = this.#lookup;
    this.#allowance += this.#runLength;
    this.#runLength = 0;
    if (this.#version !== version) this.#seek();
    const span = this.#span!;
    const moved = this.#moved;
    while (span[1] < span[2] && this.#allowance) {
      const [items, index, count] = span[0].leafAt(reverse ? span[2] - 1 : span[1]);
      const inLeaf = reverse ? index + 1 : count - index;
      const length = accepts || moved ? 1 : Math.min(inLeaf, span[2] - span[1], this.#allowance);
      const isWanted =
        accepts?.(items[index]!) !== false && !moved?.has(numbering.serialOf(items[index]! | 0));
      if (reverse) span[2] -= length;
      else span[1] += length;
      if (!isWanted) continue;
      this.#items = items;
      this.#index = index;
      this.#runLength = length;
      this.#allowance -= length;
      this.#column = order?.column;
      this.#numbering = numbering;
      return true;
    }
    this.#allowance = -1;
    if (limit && this.#numbering) onPageEnd?.(this.cursor!);
    return false;
  }

  #seek(): void {
    const cursor = this.cursor;
    const slot = this.#column && this.#rows.find(cursor!.serial);
    if (slot !== undefined && !Object.is(this.#lookup.order!.column[slot], this.#stored)) {
      this.#moved = (this.#moved ?? new Set<number>()).add(cursor!.serial);
    }
    this.#span = this.#lookup.locate(cursor);
    this.#version = this.#rows.version;
  }
}
