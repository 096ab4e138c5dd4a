// The feeds whose value is a list of records.
import type { Slot } from "../core/ids.js";
import type { Rows } from "../core/rows.js";
import { afterPlace, beforePlace, type Cut, type IndexPlace } from "../keys/cut.js";
import type { IndexRange, Paging } from "../queries/index-range.js";
import type { Internals, Selection } from "../source.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import { type Addressing, EVERYWHERE, type Feed, type Region, type Result } from "./feed.js";
import { compareCuts, type Interval } from "./interval-tree.js";

type Records = readonly object[];

function isSameRecords(a: Records, b: Records): boolean {
  if (a.length !== b.length) return false;
  // From the end, since a row that enters or leaves a page shifts all that follow it.
  for (let i = a.length - 1; i >= 0; i--) if (a[i] !== b[i]) return false;
  return true;
}

/** Gathers the rows of a result. */
class Rowset {
  readonly records: object[] = [];
  readonly #rows: Rows<object>;
  #lastWrite = 0;

  constructor(rows: Rows<object>) {
    this.#rows = rows;
  }

  add(slot: Slot): void {
    this.records.push(this.#rows.records[slot]!);
    this.#lastWrite = Math.max(this.#lastWrite, this.#rows.writeVersionOf(slot));
  }

  toResult(region: Region): Result<Records> {
    return { value: Object.freeze(this.records), lastWrite: this.#lastWrite, region };
  }
}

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
  const { reverse, offset = 0, limit = Number.POSITIVE_INFINITY } = paging;
  return {
    engine,
    store,
    addressing: source.selectKey === undefined ? undefined : addressingOf(store as KeyedStore<object>),
    isSame: isSameRecords,
    read(): Result<Records> {
      const found = new Rowset(engine.rows);
      let position = 0;
      for (const slot of reverse ? source.reversedSlots!() : source.slots!()) {
        if (found.records.length === limit) break;
        if (position++ >= offset) found.add(slot);
      }
      return found.toResult(EVERYWHERE);
    },
  };
}

/** A key or a range. */
export function selectionFeed(
  { engine }: Internals<object>,
  { query, open }: Selection<object>,
): Feed<Records> {
  const fixedRegion = fixedRegionOf(query);
  let bounds: Interval | undefined;
  return {
    engine,
    store: query.store,
    addressing: addressingOf(query.store),
    isSame: isSameRecords,
    read(): Result<Records> {
      const page = open();
      const found = new Rowset(engine.rows);
      let first: IndexPlace | undefined;
      let lastOfFullPage: IndexPlace | undefined;
      for (let slot = page.nextSlot(); slot !== undefined; slot = page.nextSlot()) {
        found.add(slot);
        first ??= page.place();
        if (found.records.length === query.limit) lastOfFullPage = page.place();
      }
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
