// The feeds whose value is a list of records.
import type { Engine } from "../core/engine.js";
import { FIRST_RANK, type Rank, type Slot } from "../core/ids.js";
import type { SerialTable } from "../core/serials.js";
import { afterPlace, beforePlace, type Cut, type IndexPlace } from "../keys/cut.js";
import type { IndexRange, Paging } from "../queries/index-range.js";
import type { Bookmarks } from "../queries/page.js";
import type { Internals, Selection } from "../source.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import type { Stretch } from "../structures/rank-tree.js";
import {
  type Addressing,
  EVERYWHERE,
  type Feed,
  isSameRecords,
  type Region,
  type Result,
  readRows,
} from "./feed.js";
import { compareCuts, type Interval } from "./interval-tree.js";

type RecordList = readonly object[];

function addressingOf(store: KeyedStore<object>): Addressing {
  return {
    keysIn: (stored) => store.keysIn(stored),
    compare: store.compare,
    hasComparator: store.runsUserCode,
    isUnstable: (key) => store.isUnstable(key),
  };
}

/** The part of a stretch that a page takes, counting from either end. */
function pageOf({ tree, from, to }: Stretch, isReverse: boolean, offset: number, limit: number): Stretch {
  const skipped = Math.min(offset, to - from);
  const length = Math.min(limit, to - from - skipped);
  const start = isReverse ? to - skipped - length : from + skipped;
  return { tree, from: start as Rank, to: (start + length) as Rank };
}

function slotsOf({ tree, from, to }: Stretch, isReverse: boolean): Slot[] {
  const found = new Array<Slot>(to - from);
  let count = 0;
  tree.forEachRun(from, to, false, (slots, start, end) => {
    const shift = count - start;
    for (let i = start; i < end; i++) found[i + shift] = slots[i] as Slot;
    count += end - start;
  });
  return isReverse ? found.reverse() : found;
}

/** A collection, a sequenced index or a whole hashed index. Any write to one of its records may change it. */
export function listFeed(source: Internals<object>, paging: Paging): Feed<RecordList> {
  const { engine, store } = source;
  const { reverse = false, offset = 0, limit = Number.POSITIVE_INFINITY } = paging;
  return {
    engine,
    store,
    addressing: source.selectKey === undefined ? undefined : addressingOf(store as KeyedStore<object>),
    isSame: isSameRecords,
    read(): Result<RecordList> {
      const tree = source.positions!();
      const page = pageOf({ tree, from: FIRST_RANK, to: tree.size as Rank }, reverse, offset, limit);
      return { ...readRows(engine.rows, slotsOf(page, reverse)), region: EVERYWHERE };
    },
  };
}

/** The entries that a range yields. */
interface RangeEntries {
  readonly slots: readonly Slot[];
  placeAt(position: number): IndexPlace;
}

function readRange({ query, open }: Selection<object>): RangeEntries {
  if (query.accepts !== undefined) {
    const slots: Slot[] = [];
    const places: IndexPlace[] = [];
    const page = open();
    for (let slot = page.nextSlot(); slot !== undefined; slot = page.nextSlot()) {
      slots.push(slot);
      places.push(page.place());
    }
    return { slots, placeAt: (position) => places[position]! };
  }
  const { isReverse, offset, limit = Number.POSITIVE_INFINITY } = query;
  const page = pageOf(query.stretch(), isReverse, offset, limit);
  const slots = slotsOf(page, isReverse);
  const placeAt = (position: number): IndexPlace => ({
    key: page.tree.keyAt((isReverse ? page.to - 1 - position : page.from + position) as Rank),
    serial: query.store.rows.serialOf(slots[position]!),
  });
  return { slots, placeAt };
}

/**
 * Leaves bookmarks for the rows of a live page, as `range` does. Setting one costs more than all else in a row, so
 * it passes over the rows that have not been written since it last met them.
 */
class Bookmarker {
  readonly #bookmarks: Bookmarks<object>;
  readonly #engine: Engine<object>;
  readonly #isMulti: boolean;
  #marked: readonly Slot[] = [];
  #markedAt = 0;
  /** Another table shows that the slots have been renumbered. */
  #serials: SerialTable | undefined;

  constructor(bookmarks: Bookmarks<object>, engine: Engine<object>, isMulti: boolean) {
    this.#bookmarks = bookmarks;
    this.#engine = engine;
    this.#isMulti = isMulti;
  }

  mark({ slots, placeAt }: RangeEntries): void {
    const { rows, isInTransaction } = this.#engine;
    const marked = rows.serials === this.#serials ? this.#marked : [];
    for (let position = 0, next = 0; position < slots.length; position++) {
      const slot = slots[position]!;
      // It looks past one row that has left. Past more, some bookmarks are merely set again.
      if (next + 1 < marked.length && marked[next + 1] === slot) next++;
      const isMarked = next < marked.length && marked[next] === slot;
      if (isMarked) next++;
      if (isMarked && rows.writeVersionOf(slot) <= this.#markedAt) continue;
      this.#bookmarks.set(rows.records[slot]!, placeAt(position));
    }
    // A rollback moves records without a newer write, and a record with several keys has several places.
    this.#marked = isInTransaction || this.#isMulti ? [] : slots;
    this.#serials = rows.serials;
    this.#markedAt = rows.version;
  }
}

/** A key or a range. */
export function selectionFeed(
  { engine, bookmarks }: Internals<object>,
  selection: Selection<object>,
): Feed<RecordList> {
  const { query } = selection;
  const bookmarker =
    bookmarks !== undefined && query.limit !== undefined
      ? new Bookmarker(bookmarks, engine, query.store.isMulti)
      : undefined;
  const fixedRegion = fixedRegionOf(query);
  let bounds: Interval | undefined;
  return {
    engine,
    store: query.store,
    addressing: addressingOf(query.store),
    isSame: isSameRecords,
    read(): Result<RecordList> {
      const entries = readRange(selection);
      const { value, lastWrite } = readRows(engine.rows, entries.slots);
      bookmarker?.mark(entries);
      if (fixedRegion !== undefined) return { value, lastWrite, region: fixedRegion };
      bounds ??= tightestBoundsOf(query);
      const first = value.length > 0 ? entries.placeAt(0) : undefined;
      const lastOfFullPage =
        first && value.length === query.limit ? entries.placeAt(value.length - 1) : undefined;
      return { value, lastWrite, region: stretchOf(query, bounds, first, lastOfFullPage) };
    },
  };
}

/** The region of a query that cannot be described as a stretch. */
function fixedRegionOf(query: IndexRange<object>): Region | undefined {
  const { store, lows, highs } = query;
  if (!store.isOrdered) return { kind: "key", key: lows[0]!.key };
  // An interval tree compares bounds with each other, which a comparator cannot be asked to do with short tuples.
  const isUnfit = ({ key }: Cut): boolean =>
    store.isUnstable(key) || (store.runsUserCode && Array.isArray(key));
  if (query.accepts === undefined && !lows.some(isUnfit) && !highs.some(isUnfit)) return undefined;
  return { kind: "anywhere", matches: (place) => query.matches(place) };
}

function tightestBoundsOf({ store, lows, highs }: IndexRange<object>): Interval {
  const inOrder = (cuts: readonly Cut[]): Cut[] => [...cuts].sort((a, b) => compareCuts(a, b, store.compare));
  return { low: inOrder(lows).at(-1), high: inOrder(highs)[0] };
}

/** The bounds of a query, narrowed to the rows of its page: what lies beyond a full page cannot change it. */
function stretchOf(
  query: IndexRange<object>,
  bounds: Interval,
  first: IndexPlace | undefined,
  lastOfFullPage: IndexPlace | undefined,
): Region {
  const { store, isReverse, offset } = query;
  if (first === undefined && offset > 0) return { kind: "stretch", shown: undefined, skipped: bounds };
  if (store.isUnstable(first?.key) || store.isUnstable(lastOfFullPage?.key)) {
    return { kind: "stretch", shown: bounds, skipped: undefined };
  }

  // From here on, "start" and "end" are in the direction of the page.
  const between = (start: Cut | undefined, end: Cut | undefined): Interval =>
    isReverse ? { low: end, high: start } : { low: start, high: end };
  const justBefore = isReverse ? afterPlace : beforePlace;
  const justAfter = isReverse ? beforePlace : afterPlace;
  const rangeStart = isReverse ? bounds.high : bounds.low;
  const rangeEnd = isReverse ? bounds.low : bounds.high;
  const pageStart = offset > 0 ? justBefore(first!) : rangeStart;
  const pageEnd = lastOfFullPage === undefined ? rangeEnd : justAfter(lastOfFullPage);
  return {
    kind: "stretch",
    shown: between(pageStart, pageEnd),
    skipped: offset > 0 ? between(rangeStart, pageStart) : undefined,
  };
}
