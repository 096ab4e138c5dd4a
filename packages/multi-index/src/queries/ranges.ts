// The range queries of an ordered index: reading their options, and what can be asked of one.
import {
  ANY,
  BOOLEAN,
  checkStrictOptions,
  integerFrom,
  invalidOption,
  type OptionRules,
  type Rule,
  STRING,
} from "@holdfast/writer/internal";
import type { Slot } from "../core/ids.js";
import { notFound } from "../errors.js";
import { afterKey, afterPlace, beforeKey, beforePlace, type Cut, type IndexPlace } from "../keys/cut.js";
import { copyKey } from "../keys/keys.js";
import type { RangeOptions } from "../range.js";
import type { OrderedStore } from "../stores/ordered-store.js";
import { BoundedRange, type IndexRange } from "./index-range.js";
import { type Bookmarks, Page } from "./page.js";
import { Scan } from "./scan.js";

export const PREFIX: Rule = {
  expected: "a string or an array",
  accepts: (value) => typeof value === "string" || Array.isArray(value),
};

const COUNT = /* @__PURE__ */ integerFrom(0);

const RANGE_RULES: OptionRules<RangeOptions<object, unknown>> = {
  gt: ANY,
  gte: ANY,
  lt: ANY,
  lte: ANY,
  prefix: PREFIX,
  startsWith: STRING,
  reverse: BOOLEAN,
  offset: COUNT,
  limit: COUNT,
  after: ANY,
};

/** A bound may be anything, so these need no check. That would take a tenth of the time of a short range. */
function hasOnlyBounds(options: unknown): boolean {
  if (typeof options !== "object" || options === null) return false;
  for (const name in options) {
    if (name !== "gt" && name !== "gte" && name !== "lt" && name !== "lte") return false;
  }
  return true;
}

/** The cuts after one key and before another. Either may be missing. */
function cutsOf(after: unknown, before: unknown): readonly Cut[] {
  if (after === undefined) return before === undefined ? [] : [beforeKey(copyKey(before))];
  const cut = afterKey(copyKey(after));
  return before === undefined ? [cut] : [cut, beforeKey(copyKey(before))];
}

export function rangeQuery<T extends object>(
  store: OrderedStore<T>,
  options: RangeOptions<T, unknown>,
  bookmarks: Bookmarks<T>,
): IndexRange<T> {
  if (!hasOnlyBounds(options)) checkStrictOptions(options, RANGE_RULES);
  const { gt, gte, lt, lte, startsWith, after } = options;
  const prefix = copyKey(options.prefix as string | unknown[] | undefined);
  if (startsWith !== undefined && !Array.isArray(prefix)) {
    throw invalidOption("prefix", "an array of the parts that come before startsWith", prefix);
  }
  let lows = cutsOf(gt, gte);
  let highs = cutsOf(lte, lt);
  if (after) {
    const place = placeOf(store, after, bookmarks);
    if (options.reverse) highs = [...highs, beforePlace(place)];
    else lows = [...lows, afterPlace(place)];
  }
  if (prefix === undefined) return new BoundedRange(store, lows, highs, options);
  const match = store.order.match({ prefix, startsWith });
  if ("accepts" in match) return new BoundedRange(store, lows, highs, options, match.accepts);
  return new BoundedRange(store, [...lows, match.low], [...highs, match.high], options);
}

/** Where to resume after `record`. */
function placeOf<T extends object>(store: OrderedStore<T>, record: T, bookmarks: Bookmarks<T>): IndexPlace {
  const slot = store.rows.slotOf(record);
  const bookmark = bookmarks.get(record);
  // A different serial means that the record was deleted and inserted again since that page.
  if (bookmark !== undefined && (slot === undefined || bookmark.serial === store.rows.serialOf(slot))) {
    return bookmark;
  }
  const keys = store.keysAt(slot);
  if (keys.length !== 1) throw notFound(record, "Resume after a record from a range with a limit");
  return { key: keys[0], serial: store.rows.serialOf(slot!) };
}

/** A range with a limit notes in `bookmarks` where each of its records stood. */
export function openRange<T extends object>(
  query: IndexRange<T>,
  bookmarks: Bookmarks<T>,
): Scan<T> | Page<T> {
  if (query.limit !== undefined) return new Page(query, bookmarks);
  return query.accepts === undefined ? new Scan(query, query.offset) : new Page(query);
}

/** How many records the query would yield. */
export function countOf<T extends object>(query: IndexRange<T>): number {
  if (query.accepts !== undefined) {
    let count = 0;
    for (const page = new Page(query); page.nextSlot() !== undefined; ) count++;
    return count;
  }
  const { from, to } = query.stretch();
  return Math.min(Math.max(to - from - query.offset, 0), query.limit ?? Number.POSITIVE_INFINITY);
}

/** How many records the query would yield before the one in `slot`, if it would yield that. */
export function positionIn<T extends object>(
  store: OrderedStore<T>,
  query: IndexRange<T>,
  slot: Slot,
): number | undefined {
  if (query.accepts !== undefined) {
    const page = new Page(query);
    for (let position = 0, met = page.nextSlot(); met !== undefined; position++, met = page.nextSlot()) {
      if (met === slot) return position;
    }
    return undefined;
  }
  const { from, to } = query.stretch();
  const count = Math.min(to - from - query.offset, query.limit ?? Number.POSITIVE_INFINITY);
  const positions = store
    .entriesOf(slot, store.storedAt(slot))
    .map(({ rank }) => (query.isReverse ? to - 1 - rank : rank - from) - query.offset)
    .filter((position) => position >= 0 && position < count);
  return query.isReverse ? positions.at(-1) : positions[0];
}
