/** A place in an ordered index. It is plain data, and stays valid whatever happens to the record that was there. */
export interface Cursor<K> {
  /** The key at that place. */
  readonly key: K;
  /** Tells records with equal keys apart. It has a meaning only in the collection that it came from. */
  readonly serial: number;
}

/** The start of a key: any string for a string key, the leading parts for a tuple key. */
export type Prefix<K> = K extends string
  ? string
  : K extends readonly [...infer Leading, unknown]
    ? Readonly<K> | Prefix<Leading>
    : K extends readonly unknown[]
      ? Readonly<K>
      : never;

/** A bound on a key. A tuple may be cut short, and then sorts before every key that it starts. */
export type Bound<K> = K extends readonly unknown[] ? Prefix<K> : K;

/** Which keys of an ordered index to take. A key must meet every condition; an `undefined` one is left out. */
export interface RangeBounds<K> {
  /** Keys after this one. */
  gt?: Bound<K> | undefined;
  /** This key and those after it. */
  gte?: Bound<K> | undefined;
  /** Keys before this one. */
  lt?: Bound<K> | undefined;
  /** This key and those before it. */
  lte?: Bound<K> | undefined;
  /** Strings that start with this string, or tuples whose leading parts equal these. */
  prefix?: Prefix<K> | undefined;
}

/** Which records of an ordered index to take, and in which direction. */
export interface RangeOptions<T, K> extends RangeBounds<K> {
  /** Goes from the last key to the first. */
  reverse?: boolean | undefined;
  /** Stops after this many records. */
  limit?: number | undefined;
  /**
   * Resumes after this record, even if it has since been deleted or replaced. If it ended a range that had a
   * `limit`, the place where it stood then is used.
   */
  after?: T | undefined;
  /** Resumes after this place, which is the {@link RangeIterator.cursor} of an earlier range. */
  cursor?: Cursor<K> | undefined;
}

/** The records of a range. */
export interface RangeIterator<T, K> extends IteratorObject<T, undefined> {
  /** The place of the last record yielded or, before the first, the place that the range resumes after. */
  readonly cursor: Cursor<K> | undefined;
}
