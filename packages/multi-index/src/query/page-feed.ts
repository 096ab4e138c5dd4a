// A live page of a query. Only a window around the page is kept in order. Of the other matches it is enough to know
// on which side of the window they are:
//
//   matches     a b c | d e [f g h] i j | k l m n        the page is [f g h], at offset 5
//               before       window       after
//
// A changed record is first taken out of wherever it was. If it still matches, it is compared with the two ends of
// the window, and searched for within it only if it lies between them. Once so many records have left that the
// window no longer covers the page, it is filled again from the matches, with no new test of the filter.
//
// Invariants:
// 1. Each match is in just one of the three parts, and the window is a run of neighbours in the query's order.
// 2. The window is empty only if nothing matches.
import type { Slot } from "../core/ids.js";
import { EVERYWHERE, isSameRecords, type Result, readRows } from "../live/feed.js";
import { Bitset } from "./bitset.js";
import { countOf, type Filter, type Matches } from "./filter.js";
import { QueryFeed } from "./query-feed.js";
import { firstSlots, type SlotOrder } from "./slot-order.js";
import type { QueryPage } from "./types.js";

const SMALLEST_MARGIN = 4;

export class PageFeed extends QueryFeed<QueryPage<object>> {
  readonly #order: SlotOrder;
  readonly #offset: number;
  readonly #limit: number;

  #window: Slot[] = [];
  /** Not a bitset, so that a view with few matches stays small in a large collection. */
  #inWindow = new Set<Slot>();
  #before = new Bitset();
  #beforeCount = 0;
  #after = new Bitset();
  #afterCount = 0;
  /** How far the window reaches past each end of the page when it is filled. It may grow to twice that. */
  #margin = SMALLEST_MARGIN;

  /** The rows that were last shown. They stay the same array while only the count changes. */
  #shown: ReturnType<typeof readRows> | undefined;
  #mayRowsDiffer = true;

  constructor(filter: Filter, order: SlotOrder, offset: number, limit: number) {
    super(filter);
    this.#order = order;
    this.#offset = offset;
    this.#limit = limit;
  }

  isSame(known: QueryPage<object>, current: QueryPage<object>): boolean {
    return known.count === current.count && isSameRecords(known.rows, current.rows);
  }

  protected load(): void {
    this.#fill(this.filter.matches());
  }

  protected apply(changed: readonly Slot[]): boolean {
    const countBefore = this.#count;
    let isTouched = false;
    // All leave before any arrives, so that no record is compared with one that is in the wrong place.
    for (const slot of changed) isTouched = this.#remove(slot) || isTouched;
    for (const slot of changed) {
      if (!this.filter.test(slot)) continue;
      this.#insert(slot);
      isTouched = true;
    }
    if (!isTouched) return false;
    if (this.#coversPage()) this.#trim();
    else this.#fill(this.#allMatches());
    return this.#mayRowsDiffer || this.#count !== countBefore;
  }

  protected result(): Result<QueryPage<object>> {
    if (this.#mayRowsDiffer) this.#readRows();
    const { value: rows, lastWrite } = this.#shown!;
    return { value: Object.freeze({ rows, count: this.#count }), lastWrite, region: EVERYWHERE };
  }

  get #count(): number {
    return this.#beforeCount + this.#window.length + this.#afterCount;
  }

  /** A page past the last match counts as starting just after it. */
  get #pageStart(): number {
    return Math.min(this.#offset, this.#count);
  }

  #fill(matches: Matches): void {
    const count = countOf(matches);
    // A wider margin makes filling rarer, and each edit of the window slower. The square root balances the two.
    this.#margin = SMALLEST_MARGIN + Math.floor(Math.sqrt(count));
    const wanted = this.#offset + this.#limit + this.#margin;
    const first = firstSlots(this.engine.rows, this.#order, matches, count, wanted);
    this.#beforeCount = Math.max(Math.min(this.#offset, count) - this.#margin, 0);
    this.#before = Bitset.from(first.slice(0, this.#beforeCount));
    this.#window = first.slice(this.#beforeCount);
    this.#inWindow = new Set(this.#window);
    this.#afterCount = count - first.length;
    if (this.#afterCount === 0) this.#after = new Bitset();
    else this.#after = Array.isArray(matches) ? Bitset.from(matches) : matches.copy();
    for (const slot of first) this.#after.delete(slot);
    this.#mayRowsDiffer = true;
  }

  #allMatches(): Bitset {
    const matches = this.#after.copy();
    this.#before.forEach((slot) => {
      matches.add(slot);
    });
    for (const slot of this.#window) matches.add(slot);
    return matches;
  }

  /** Returns whether the slot was a match. */
  #remove(slot: Slot): boolean {
    if (this.#after.delete(slot)) {
      this.#afterCount--;
      return true;
    }
    if (this.#before.delete(slot)) this.#beforeCount--;
    else if (this.#inWindow.delete(slot)) this.#window.splice(this.#window.indexOf(slot), 1);
    else return false;
    this.#mayRowsDiffer = true;
    return true;
  }

  #insert(slot: Slot): void {
    const window = this.#window;
    const { compare } = this.#order;
    // With an empty window the side cannot be told. It does not matter, since the window is about to be filled.
    const isAfter =
      window.length === 0 ? this.#count > 0 : this.#afterCount > 0 && compare(slot, window.at(-1)!) > 0;
    if (isAfter) {
      this.#addAfter(slot);
      return;
    }
    this.#mayRowsDiffer = true;
    if (this.#beforeCount > 0 && compare(slot, window[0]!) < 0) {
      this.#addBefore(slot);
      return;
    }
    let low = 0;
    for (let high = window.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (compare(slot, window[middle]!) > 0) low = middle + 1;
      else high = middle;
    }
    window.splice(low, 0, slot);
    this.#inWindow.add(slot);
  }

  #addBefore(slot: Slot): void {
    this.#before.add(slot);
    this.#beforeCount++;
  }

  #addAfter(slot: Slot): void {
    this.#after.add(slot);
    this.#afterCount++;
  }

  #coversPage(): boolean {
    if (this.#window.length === 0) return this.#count === 0;
    const pageEnd = Math.min(this.#offset + this.#limit, this.#count);
    return this.#beforeCount <= this.#pageStart && this.#beforeCount + this.#window.length >= pageEnd;
  }

  #trim(): void {
    const window = this.#window;
    const start = this.#pageStart;
    while (this.#beforeCount + window.length > start + this.#limit + 2 * this.#margin) {
      this.#inWindow.delete(window.at(-1)!);
      this.#addAfter(window.pop()!);
    }
    while (this.#beforeCount < start - 2 * this.#margin) {
      this.#inWindow.delete(window[0]!);
      this.#addBefore(window.shift()!);
    }
  }

  #readRows(): void {
    const start = this.#pageStart - this.#beforeCount;
    const fresh = readRows(this.engine.rows, this.#window.slice(start, start + this.#limit));
    const known = this.#shown;
    if (known?.lastWrite !== fresh.lastWrite || !isSameRecords(known.value, fresh.value)) this.#shown = fresh;
    this.#mayRowsDiffer = false;
  }
}
