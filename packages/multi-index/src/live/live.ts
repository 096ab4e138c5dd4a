import {
  ANY,
  BOOLEAN,
  checkArgument,
  checkStrictOptions,
  integerFrom,
  invalidArgument,
  OBJECT,
  type OptionRules,
  type Rule,
  tagOf,
} from "@holdfast/writer/internal";
import type {
  HashedIndex,
  KeyedIndex,
  MultiIndex,
  OrderedIndex,
  Prefix,
  RangeOptions,
  RecordView,
  SequencedIndex,
} from "../index.js";
import { isValidKey } from "../keys/keys.js";
import { type Internals, internalsOf } from "../source.js";
import type { Feed } from "./feed.js";
import { listFeed, selectionFeed } from "./record-feeds.js";
import type { Total, Totals, TotalsInternals } from "./totals.js";
import { groupFeed, groupListFeed } from "./totals-feeds.js";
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

/** Which groups of some totals a live view shows. */
export interface LiveTotalsOptions<Group> extends LivePageOptions {
  /** Strings that start with this string, or tuples whose leading parts equal these. */
  prefix?: Prefix<Group> | undefined;
}

/**
 * The options that suit a source. Of a union of sources, only those that need no key are sure to suit.
 * @inline
 */
type OptionsOf<Source, All = Source> = Source extends unknown
  ? [All] extends [Source]
    ? Source extends OrderedIndex<infer T, infer K>
      ? LiveKeyOptions<K> | (RangeOptions<T, K> & { key?: never })
      : Source extends HashedIndex<infer _Record, infer K>
        ? LiveKeyOptions<K> | (Omit<LivePageOptions, "reverse"> & { key?: never })
        : Source extends Totals<infer Group>
          ? { key: Group } | (LiveTotalsOptions<Group> & { key?: never })
          : Source extends SequencedIndex<infer _Record>
            ? LivePageOptions
            : Omit<LivePageOptions, "reverse">
    : Omit<LivePageOptions, "reverse">
  : never;

const COUNT = /* @__PURE__ */ integerFrom(0);
const PREFIX: Rule = {
  expected: "a string or a tuple",
  accepts: (value) => typeof value === "string" || (Array.isArray(value) && isValidKey(value, true)),
};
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
/** Groups with their totals, in the built-in order, kept up to date. */
export function live<Group>(
  totals: Totals<Group>,
  options?: NoInfer<LiveTotalsOptions<Group>> & { key?: never },
): Live<readonly (readonly [Group, Total])[]>;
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
 *
 * @throws `ERR_INVALID_ARGUMENT` if the first argument is not a collection, a built-in index or totals.
 * @throws `ERR_INVALID_OPTION` for an option that it does not take, and `ERR_NOT_FOUND` if `after` has no place.
 */
export function live<T extends object, K>(
  index: OrderedIndex<T, K>,
  options?: NoInfer<RangeOptions<T, K>>,
): Live<readonly T[]>;
/** A page of one of several ordered indexes, such as the one for the column that a table is sorted by. */
export function live<T extends object>(
  index: OrderedIndex<T, unknown>,
  options?: NoInfer<RangeOptions<T, never>> & { key?: never },
): Live<readonly T[]>;
/** Any of the above. It comes last because the compiler reports a mistake against the last form. */
export function live<Source extends RecordView<object> | Totals<unknown>>(
  index: Source,
  options?: NoInfer<OptionsOf<Source>>,
): Live<Source extends RecordView<infer T> ? readonly T[] : unknown>;
export function live(index: object, options: object = {}): Live<unknown> {
  const source = internalsOf(index);
  if (source === undefined) throw invalidArgument("index", "a collection, a built-in index or totals", index);
  checkArgument("options", options, OBJECT);
  if (tagOf(index) === "Totals")
    return new LiveView(totalsFeed(source as TotalsInternals, index as Totals<unknown>, options));
  const feed = recordFeed(source, options);
  source.engine.rows.trackWrites();
  return new LiveView(feed);
}

function totalsFeed(source: TotalsInternals, totals: Totals<unknown>, options: object): Feed<unknown> {
  if ("key" in options) {
    checkStrictOptions(options, { key: ANY });
    return groupFeed(source, totals, options.key);
  }
  // Naming `key` lets a misspelling of it be recognised.
  checkStrictOptions(options, { ...KEY_RULES, prefix: PREFIX });
  return groupListFeed(source, options);
}

function recordFeed(source: Internals<object>, options: LivePageOptions): Feed<unknown> {
  if ("key" in options && source.selectKey !== undefined) {
    checkStrictOptions(options, KEY_RULES);
    return selectionFeed(source, source.selectKey(options.key, options));
  }
  if (source.selectRange !== undefined) return selectionFeed(source, source.selectRange(options));
  const rules = source.isList ? PAGE_RULES : FORWARD_RULES;
  // Naming `key` lets a misspelling of it be recognised.
  checkStrictOptions(options, source.selectKey === undefined ? rules : { key: ANY, ...rules });
  return listFeed(source, options);
}
