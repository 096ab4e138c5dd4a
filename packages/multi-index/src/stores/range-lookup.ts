import { invalidOption } from "@holdfast/writer/internal";
import { compareKeys, copyKey, cutToPrefix } from "../core/keys.js";
import { checkOptions } from "../core/options.js";
import type { Lookup, Span } from "../core/scan.js";
import { notFound } from "../errors.js";
import type { Cursor, RangeOptions } from "../range.js";
import type { OrderedStore } from "./ordered-store.js";

const OPTION_TYPES = {
  gt: "",
  gte: "",
  lt: "",
  lte: "",
  prefix: "",
  reverse: "boolean",
  limit: "number",
  after: "object",
  cursor: "object",
};

/** Holds for the keys on one side of a point in the order. */
type Test = (key: unknown) => boolean;

function startOf<T>(
  store: OrderedStore<T>,
  { after, cursor }: RangeOptions<T, unknown>,
): Cursor<unknown> | undefined {
  if (cursor) {
    if (after || !Number.isInteger(cursor.serial)) {
      throw invalidOption("cursor", "the cursor of a range, given without after", cursor);
    }
    return { key: copyKey(cursor.key), serial: cursor.serial };
  }
  if (!after) return undefined;
  const slot = store.rows.slots.get(after);
  const place = store.bookmarks.find(after, slot === undefined ? slot : store.placeOf(slot));
  if (!place) throw notFound(after, `Resume index ${store.name} with a cursor instead`);
  return place;
}

/** The lookup for a range of an ordered index. `only` holds the one key to take, which may be `undefined`. */
export function rangeLookup<T>(
  store: OrderedStore<T>,
  options: RangeOptions<T, unknown>,
  only?: [key: unknown],
): Lookup {
  checkOptions(options, OPTION_TYPES);
  const { rows, tree, compare } = store;
  const { gt, gte, lt, lte, reverse, limit } = options;
  const prefix = copyKey(options.prefix as string | unknown[] | undefined);
  if (limit !== undefined && !(limit >= 0 && Math.floor(limit) === limit)) {
    throw invalidOption("limit", "a whole number", limit);
  }
  const tooLow: Test[] = [];
  const notTooHigh: Test[] = [];
  const addBound = (tests: Test[], given: unknown, orEqual: boolean, order = compare): void => {
    const bound = copyKey(given);
    tests.push((key) => (orEqual ? order(key, bound) <= 0 : order(key, bound) < 0));
  };
  if (gt !== undefined) addBound(tooLow, gt, true);
  if (gte !== undefined || only) addBound(tooLow, only ? only[0] : gte, false);
  if (lt !== undefined) addBound(notTooHigh, lt, false);
  if (lte !== undefined || only) addBound(notTooHigh, only ? only[0] : lte, true);

  let filter: Test | undefined;
  if (prefix !== undefined) {
    const isText = typeof prefix === "string";
    if (!isText && !Array.isArray(prefix)) throw invalidOption("prefix", "a string or an array", prefix);
    // A comparator cannot be expected to handle a tuple that is cut short.
    const compareStart = (key: unknown): number =>
      (isText ? compare : compareKeys)(cutToPrefix(key, prefix), prefix);
    if (compare === compareKeys) {
      addBound(tooLow, prefix, false);
      addBound(notTooHigh, prefix, true, compareStart);
    } else {
      // A custom order need not keep the matches together: a numeric collator puts "2" between "1" and "10".
      filter = (key: unknown): boolean => !compareStart(key);
    }
  }

  const rankOf = (test: Test): number => tree.search((entry) => test(store.keyOf(entry)));
  const isWithin: Test = (key) =>
    !tooLow.some((test) => test(key)) && notTooHigh.every((test) => test(key)) && filter?.(key) !== false;
  return {
    locate(cursor?: Cursor<unknown>): Span {
      let from = 0;
      let to = tree.size;
      for (const test of tooLow) from = Math.max(from, rankOf(test));
      for (const test of notTooHigh) to = Math.min(to, rankOf(test));
      if (cursor) {
        const slot = rows.numbering.slotOf(cursor.serial);
        if (reverse) to = Math.min(to, store.rank(cursor.key, slot));
        else from = Math.max(from, store.rank(cursor.key, slot + 0.5));
      }
      return [tree, from, Math.max(from, to)];
    },
    matches: (slot: number): boolean => store.keysIn(store.column[slot]).some(isWithin),
    order: store,
    accepts: filter && ((entry: number): boolean => filter(store.keyOf(entry))),
    reverse,
    limit,
    start: startOf(store, options),
    onPageEnd(cursor: Cursor<unknown>): void {
      const record = rows.at(rows.find(cursor.serial));
      if (record) store.bookmarks.pageEnds.set(record, cursor);
    },
  };
}
