import type { Printable, Writer } from "@holdfast/writer";
import type { KeyedIndex, OrderedIndex, RangeBounds, SequencedIndex } from "../index.js";
import type { Live } from "../live/view.js";

/**
 * A list of keys. A string is iterable too, but is never what was meant.
 * @inline
 */
type KeyList<K> = readonly K[] | (Iterable<K> & object);

/**
 * What a record's keys in one index must be. Every part must hold, and an `undefined` one is left out. A record
 * that a partial index leaves out meets no condition on that index.
 */
export interface KeyCondition<K> {
  /** It has this key. For the key `undefined`, write `in: [undefined]`. */
  eq?: K | undefined;
  /** It has one of these keys. An empty list matches nothing. */
  in?: KeyList<K> | undefined;
  /** It has none of these keys. */
  notIn?: KeyList<K> | undefined;
  /** It has each of these keys, in a multi-valued index. */
  all?: KeyList<K> | undefined;
}

/** An ordered index also takes the bounds of `range`. The keys `null` and `undefined` are within no bounds. */
export interface RangeCondition<K> extends KeyCondition<K>, RangeBounds<K> {}

/**
 * The key type of a hashed or ordered index.
 * @inline
 */
type KeyIn<Index> = Index extends KeyedIndex<infer _Record, infer K> ? K : never;

/**
 * The names of the unique, hashed and ordered indexes. `Extract` makes an error list them.
 * @inline
 */
type KeyedNames<Indexes> = Extract<
  {
    [Name in keyof Indexes]: Indexes[Name] extends KeyedIndex<infer _Record, infer _Key> ? Name : never;
  }[keyof Indexes],
  string
>;

/**
 * The names of the ordered and sequenced indexes.
 * @inline
 */
type OrderingNames<Indexes> = Extract<
  {
    [Name in keyof Indexes]: Indexes[Name] extends
      | OrderedIndex<infer _Record, infer _Key>
      | SequencedIndex<infer _Member>
      ? Name
      : never;
  }[keyof Indexes],
  string
>;

/** A condition for any of the unique, hashed and ordered indexes, by name. An `undefined` one is left out. */
export type QueryMatch<Indexes> = {
  [Name in KeyedNames<Indexes>]?:
    | (Indexes[Name] extends OrderedIndex<infer _Record, infer K>
        ? RangeCondition<K>
        : KeyCondition<KeyIn<Indexes[Name]>>)
    | undefined;
} & {};

/** Which records a query takes, and in what order. */
export interface QueryOptions<T, Indexes> {
  /** Conditions by the name of an index. All must hold. */
  match?: QueryMatch<Indexes> | undefined;
  /** A further test, asked only of the records that pass `match`. It may read the collection, but not change it. */
  where?: ((record: T) => unknown) | undefined;
  /**
   * The name of an ordered or sequenced index, or a comparator as for `Array.prototype.sort`. The default order, and
   * that of ties, is insertion order. Records that are not in the index come last.
   */
  orderBy?: OrderingNames<Indexes> | ((a: T, b: T) => number) | undefined;
  /** Goes from the last record to the first. Those that are not in the index of `orderBy` still come last. */
  reverse?: boolean | undefined;
}

/** Which part of a query's records to take. */
export interface PageOptions {
  /** Skips this many records first. */
  offset?: number | undefined;
  /** Takes at most this many records. */
  limit?: number | undefined;
}

/** What a live query shows. */
export interface QueryPage<T> {
  /** The records of the page. */
  readonly rows: readonly T[];
  /** How many records match, on all pages. */
  readonly count: number;
}

/**
 * A question about a collection. Each method answers it for the collection as it is then, and counts a record once.
 * What `where` or a comparator throws is passed on, and one that changes the collection gets `ERR_REENTRANT`.
 */
export interface Query<T, Indexes = unknown> extends Iterable<T>, Printable {
  /** How many records match. */
  count(): number;
  /**
   * The records of one page, in order, in a new array.
   * @throws `ERR_INVALID_OPTION` if `offset` or `limit` is not a whole number, zero or more.
   */
  page(options?: PageOptions): T[];
  /**
   * How many records have each key of an index, under every condition but that index's own: the numbers beside a
   * list of checkboxes. Keys that no record has are left out. The others are in the order of an ordered index, or
   * else in the built-in order.
   * @throws `ERR_INVALID_ARGUMENT` if no unique, hashed or ordered index has this name.
   */
  facets<Name extends KeyedNames<Indexes>>(name: Name): Map<KeyIn<Indexes[Name]>, number>;
  /**
   * A page and the count, kept up to date. `where` and a comparator must depend on nothing but their records.
   * @throws `ERR_INVALID_OPTION` if `offset` or `limit` is not a whole number, zero or more.
   */
  live(options?: PageOptions): Live<QueryPage<T>>;
  /**
   * The {@link facets} of an index, kept up to date.
   * @throws `ERR_INVALID_ARGUMENT` if no unique, hashed or ordered index has this name.
   */
  liveFacets<Name extends KeyedNames<Indexes>>(name: Name): Live<ReadonlyMap<KeyIn<Indexes[Name]>, number>>;
  /**
   * The records, in the order that they have when iteration starts. It is safe to change the collection meanwhile:
   * a record is yielded in its latest form, and only if it still matches.
   */
  values(): IteratorObject<T, undefined>;
  /** The same as {@link values}. */
  [Symbol.iterator](): IteratorObject<T, undefined>;
  /**
   * Calls `callback` with each record and its position.
   * @throws `ERR_INVALID_ARGUMENT` if `callback` is not a function.
   */
  forEach(callback: (record: T, position: number, query: this) => void, thisArg?: unknown): void;
  /** The records, in a new array. */
  toJSON(): T[];
  /** Writes a table with a row for each record and a column for each field. */
  writeTo(out: Writer): void;
}
