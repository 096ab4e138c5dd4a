import {
  ANY,
  BOOLEAN,
  checkArgument,
  checkStrictOptions,
  integerFrom,
  invalidArgument,
  OBJECT,
  type OptionRules,
  tagOf,
} from "@holdfast/writer/internal";
import type {
  HashedIndex,
  KeyedIndex,
  MultiIndex,
  OrderedIndex,
  RangeOptions,
  SequencedIndex,
} from "../index.js";
import { type Internals, SOURCE } from "../source.js";
import type { Feed } from "./feed.js";
import { listFeed, selectionFeed } from "./record-feeds.js";
import type { Total, Totals } from "./totals.js";
import { allGroupsFeed, groupFeed } from "./totals-feeds.js";
import { type Live, LiveView } from "./view.js";

/** Which part of a list of records a live view shows. */
export interface LivePageOptions {
  /** Goes from the last record to the first. */
  reverse?: boolean | undefined;
  /** Skips this many records first. */
  offset?: number | undefined;
  /** Shows at most this many records. */
  limit?: number | undefined;
}

/** Which records of a hashed or ordered index a live view shows. */
export interface LiveKeyOptions<K> extends LivePageOptions {
  /** The records with this key. Here `undefined` is a key like any other. */
  key: K;
}

const COUNT = /* @__PURE__ */ integerFrom(0);
const FORWARD_RULES: OptionRules = { offset: COUNT, limit: COUNT };
const PAGE_RULES: OptionRules<LivePageOptions> = { reverse: BOOLEAN, offset: COUNT, limit: COUNT };
const KEY_RULES: OptionRules<LiveKeyOptions<unknown>> = {
  key: ANY,
  reverse: BOOLEAN,
  offset: COUNT,
  limit: COUNT,
};

/** The total of one group, kept up to date. */
export function live<Group>(totals: Totals<Group>, options: { key: NoInfer<Group> }): Live<Total>;
/** Every group with its total, kept up to date. */
export function live<Group>(totals: Totals<Group>): Live<readonly (readonly [Group, Total])[]>;
/** The records of a sequenced index, kept up to date. */
export function live<T extends object>(
  index: SequencedIndex<T>,
  options?: LivePageOptions,
): Live<readonly T[]>;
/** All records of a collection or a hashed index, in insertion order, kept up to date. */
export function live<T extends object, K>(
  records: MultiIndex<T> | HashedIndex<T, K>,
  options?: Omit<LivePageOptions, "reverse"> & { key?: never },
): Live<readonly T[]>;
/** The records with one key, kept up to date. For a unique index, that is an array of one record or none. */
export function live<T extends object, K>(
  index: KeyedIndex<T, K>,
  options: NoInfer<LiveKeyOptions<K>>,
): Live<readonly T[]>;
/**
 * What `index.range(options)` yields, kept up to date. A write pays only for the views whose rows it may change,
 * and a view with no listener costs nothing.
 */
export function live<T extends object, K>(
  index: OrderedIndex<T, K>,
  options?: NoInfer<RangeOptions<T, K>>,
): Live<readonly T[]>;
export function live(index: object, options: object = {}): Live<unknown> {
  const source = (index as { [SOURCE]?(): Internals<object> | undefined } | undefined)?.[SOURCE]?.();
  if (source === undefined) throw invalidArgument("index", "a collection, a built-in index or totals", index);
  checkArgument("options", options, OBJECT);
  if (tagOf(index) === "Totals") return new LiveView(totalsFeed(source, index as Totals<unknown>, options));
  const feed = recordFeed(source, options);
  source.engine.rows.trackWrites();
  return new LiveView(feed);
}

function totalsFeed(source: Internals<object>, totals: Totals<unknown>, options: object): Feed<unknown> {
  checkStrictOptions(options, { key: ANY });
  return "key" in options ? groupFeed(source, totals, options.key) : allGroupsFeed(source, totals);
}

function recordFeed(source: Internals<object>, options: LivePageOptions): Feed<unknown> {
  if ("key" in options && source.selectKey !== undefined) {
    checkStrictOptions(options, KEY_RULES);
    return selectionFeed(source, source.selectKey(options.key, options));
  }
  if (source.selectRange !== undefined) return selectionFeed(source, source.selectRange(options));
  const rules = source.reversedSlots === undefined ? FORWARD_RULES : PAGE_RULES;
  // Naming `key` lets a misspelling of it be recognised.
  checkStrictOptions(options, source.selectKey === undefined ? rules : { key: ANY, ...rules });
  return listFeed(source, options);
}
