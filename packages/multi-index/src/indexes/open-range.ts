import { invalidOption } from "@holdfast/writer/internal";
import { checkOptions } from "../core/checks.js";
import { compareKeys, copyKey, endOfPrefix } from "../core/keys.js";
import { type Place, type Point, Scan } from "../core/scan.js";
import { notFound } from "../errors.js";
import type { RangeOptions } from "../range.js";
import type { KeyedStore } from "../stores/keyed-store.js";

const OPTION_TYPES = {
  gt: "",
  gte: "",
  lt: "",
  lte: "",
  prefix: "",
  reverse: "boolean",
  limit: "number",
  after: "",
};

/** Where to resume after `record`. */
function placeOf<T>({ engine, keysAt }: KeyedStore<T>, record: T, bookmark: Place | undefined): Place {
  const slot = engine.slotOf(record);
  // A different serial means that the record was deleted and inserted again since that page.
  if (bookmark && (slot === undefined || bookmark[1] === engine.serialOf(slot))) return bookmark;
  const keys = slot === undefined ? [] : keysAt(slot);
  if (keys.length !== 1) throw notFound(record, "Resume after a record from a range with a limit");
  return [keys[0], engine.serialOf(slot!)];
}

/** Iterates over a range of an ordered index. A page notes in `bookmarks` where each of its records stood. */
export function openRange<T extends object>(
  store: KeyedStore<T>,
  bookmarks: WeakMap<T, Place>,
  options: RangeOptions<T, unknown>,
): IteratorObject<T, undefined> {
  checkOptions(options, OPTION_TYPES);
  const { gt, gte, lt, lte, reverse, limit, after } = options;
  const prefix = copyKey(options.prefix as string | unknown[] | undefined);
  const lows: Point[] = [];
  const highs: Point[] = [];
  if (gt !== undefined) lows.push([copyKey(gt), Infinity]);
  if (gte !== undefined) lows.push([copyKey(gte), 0]);
  if (lt !== undefined) highs.push([copyKey(lt), 0]);
  if (lte !== undefined) highs.push([copyKey(lte), Infinity]);
  if (limit! < 0 || (limit !== undefined && Math.floor(limit) !== limit)) {
    throw invalidOption("limit", "a whole number", limit);
  }
  let accepts: ((key: unknown) => boolean) | undefined;
  if (prefix !== undefined) {
    const isText = typeof prefix === "string";
    if (!isText && !Array.isArray(prefix)) throw invalidOption("prefix", "a string or an array", prefix);
    if (store.compare === compareKeys) {
      lows.push([prefix, 0]);
      highs.push([endOfPrefix(prefix), 0]);
    } else {
      // A custom order need not keep the matches together: a numeric collator puts "2" between "1" and "10".
      // Nor can it be expected to handle a tuple that is cut short.
      const compare = isText ? store.compare : compareKeys;
      accepts = (key: unknown): boolean => {
        const start = (key as string | undefined)?.slice?.(0, prefix.length);
        return start !== undefined && !compare(start, prefix);
      };
    }
  }
  const scan = new Scan(store, lows, highs, reverse, after && placeOf(store, after, bookmarks.get(after)));
  return limit === undefined && !accepts ? scan : select(scan, accepts, limit, bookmarks);
}

function* select<T extends object>(
  scan: Scan<T>,
  accepts: ((key: unknown) => boolean) | undefined,
  limit: number | undefined,
  bookmarks: WeakMap<T, Place>,
): Generator<T, undefined> {
  let count = 0;
  for (const record of limit === 0 ? [] : scan) {
    const place = scan.place();
    if (accepts && !accepts(place[0])) continue;
    if (limit) bookmarks.set(record, place);
    yield record;
    if (++count === limit) break;
  }
}
