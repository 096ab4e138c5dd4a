// The feeds whose value is a list of records.
import type { Slot } from "../core/ids.js";
import { afterPlace, beforePlace, type Cut, type IndexPlace } from "../keys/cut.js";
import type { IndexRange, Paging } from "../queries/index-range.js";
import type { Internals, Selection } from "../source.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import {
  type Addressing,
  EVERYWHERE,
  type Feed,
  isSameRecords,
  type Region,
  type Result,
  RowCollector,
} from "./feed.js";
import { compareCuts, type Interval } from "./interval-tree.js";

type Records = readonly object[];

function addressingOf(store: KeyedStore<object>): Addressing {
  return {
    keysIn: (stored) => store.keysIn(stored),
    compare: store.compare,
    hasComparator: store.runsUserCode,
    isUnstable: (key) => store.isUnstable(key),
  };
}

/** A collection, a sequenced index or a whole hashed index. Any write to one of its records may change it. */
export function listFeed(source: Internals<object>, paging: Paging): Feed<Records> {
  const { engine, store } = source;
  const { reverse = false, offset = 0, limit = Number.POSITIVE_INFINITY } = paging;
  return {
    engine,
    store,
    addressing: source.selectKey === undefined ? undefined : addressingOf(store as KeyedStore<object>),
    isSame: isSameRecords,
    read(): Result<Records> {
      const tree = source.positions!();
      const skipped = Math.min(offset, tree.size);
      const length = Math.min(limit, tree.size - skipped);
      const from = reverse ? tree.size - skipped - length : skipped;
      const found = new RowCollector(engine.rows);
      tree.forEachRun(from, from + length, false, (slots, start, end) => {
        for (let i = start; i < end; i++) found.add(slots[i] as Slot);
      });
      if (reverse) found.records.reverse();
      return found.toResult(EVERYWHERE);
    },
  };
}

/** A key or a range. A page of an ordered index leaves bookmarks, as one from `range` does. */
export function selectionFeed(source: Internals<object>, { query, open }: Selection<object>): Feed<Records> {
  const { engine } = source;
  const { rows } = engine;
  const bookmarks = query.limit === undefined ? undefined : source.bookmarks;
  const fixedRegion = fixedRegionOf(query);
  let bounds: Interval | undefined;
  /** The rows whose bookmarks are right unless they have been written since `markedAt`. */
  let marked: Records = [];
  let markedAt = 0;
  return {
    engine,
    store: query.store,
    addressing: addressingOf(query.store),
    isSame: isSameRecords,
    read(): Result<Records> {
      const page = open();
      const found = new RowCollector(rows);
      let first: IndexPlace | undefined;
      let lastOfFullPage: IndexPlace | undefined;
      let nextMarked = 0;
      for (let slot = page.nextSlot(); slot !== undefined; slot = page.nextSlot()) {
        found.add(slot);
        first ??= page.place();
        if (found.records.length === query.limit) lastOfFullPage = page.place();
        if (bookmarks === undefined) continue;
        // A bookmark costs more than all else in a row. Most rows follow the same row as before, or the one before it.
        const record = rows.records[slot]!;
        if (marked[nextMarked + 1] === record) nextMarked++;
        const isMarked = marked[nextMarked] === record;
        if (isMarked) nextMarked++;
        if (!isMarked || rows.writeVersionOf(slot) > markedAt) bookmarks.set(record, page.place());
      }
      // A rollback moves records and takes their write versions back, and a record with several keys has several places.
      marked = engine.isInTransaction || query.store.isMulti ? [] : found.records;
      markedAt = rows.version;
      if (fixedRegion !== undefined) return found.toResult(fixedRegion);
      bounds ??= tightestBoundsOf(query);
      return found.toResult(stretchOf(query, bounds, first, lastOfFullPage));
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
