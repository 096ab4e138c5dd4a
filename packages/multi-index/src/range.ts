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

/**
 * Which keys of an ordered index to take. A key must meet every condition; an `undefined` one is left out.
 * "Before" and "after" follow the order of the index, so in a descending one `gt: 5` takes the keys below 5.
 */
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
  /**
   * With a tuple `prefix`, the start of the string part that follows it: `{ prefix: ["FR"], startsWith: "Pa" }`
   * takes `["FR", "Paris"]`. For the first part, give `prefix: []`.
   */
  startsWith?: string | undefined;
}

/** Which records of an ordered index to take, and in which direction. */
export interface RangeOptions<T, K> extends RangeBounds<K> {
  /** Goes from the last key to the first. */
  reverse?: boolean | undefined;
  /** Skips this many records first, in O(log n). */
  offset?: number | undefined;
  /** Stops after this many records. It makes the range a page: the index remembers where its records stood. */
  limit?: number | undefined;
  /**
   * Resumes after this record. If a page yielded it, that is the place where it stood then, even if it has since
   * been changed, replaced or deleted. Any other record must be in the index, under one key.
   */
  after?: T | undefined;
}
