/** The key type of an index whose field or key function gives `Value`. */
export type KeyOf<Value, Multi extends boolean> = Multi extends true
  ? Value extends Iterable<infer Key>
    ? Key
    : never
  : Value;

/** `Indexes` with one more index. It is spelled out, so that an editor shows one flat object type. */
export type WithIndex<Indexes, Name extends string, Index> = {
  readonly [Key in keyof Indexes | Name]: Key extends keyof Indexes ? Indexes[Key] : Index;
} & {};

/** Lowest first, or highest first. */
export type Direction = "asc" | "desc";

/** The directions of an index with keys `K`: one for the whole key, or one for each leading part of a tuple. */
export type Order<K> =
  | Direction
  | (unknown extends K
      ? readonly Direction[]
      : K extends readonly unknown[]
        ? { readonly [Part in keyof K]?: Direction }
        : never);

/** Options of a collection. */
export interface MultiIndexOptions {
  /**
   * Receives what a listener throws, and what a custom index throws while a change is being undone. By default
   * the error is thrown again from a microtask, as an uncaught exception.
   */
  onError?: ((error: unknown) => void) | undefined;
}

/** Options of every kind of index. */
export interface IndexOptions<T> {
  /** Makes the index partial: it holds only the records that pass, and reads no key from the others. */
  where?: ((record: T) => unknown) | undefined;
}

/** Options of a hashed index whose field or key function gives `Value`. */
export interface HashedOptions<T, Value = unknown, Multi extends boolean = boolean> extends IndexOptions<T> {
  /** Reads the value as a list of keys, such as tags, and files the record under each. */
  multi?:
    | (unknown extends Value
        ? Multi
        : [Value] extends [(Iterable<unknown> & object) | null | undefined]
          ? Multi
          : false | "multi needs a list of keys")
    | undefined;
}

/** Options of an ordered index whose field or key function gives `Value`. */
export interface OrderedOptions<
  T,
  Value = unknown,
  Multi extends boolean = boolean,
  Unique extends boolean = boolean,
> extends HashedOptions<T, Value, Multi> {
  /** Allows one record for each key, and adds `get`, `update`, `upsert` and `delete`. */
  unique?: Unique | undefined;
  /** Replaces the built-in order, as for `Array.prototype.sort`. Keys for which it gives 0 are the same key. */
  compare?: NoInfer<(a: KeyOf<Value, Multi>, b: KeyOf<Value, Multi>) => number> | undefined;
  /**
   * `"desc"` puts the highest key first. A list, such as `["asc", "desc"]`, gives each part of a tuple its own
   * direction, and cannot be combined with `compare`. Equal keys stay in insertion order. Bounds follow the order
   * of the index, so `gt` always means "later in the index".
   */
  order?: NoInfer<Order<KeyOf<Value, Multi>>> | undefined;
}

/**
 * The name of a field of any member of the union `T`.
 * @inline
 */
export type FieldOf<T> = T extends unknown ? keyof T : never;

/**
 * A `where` that is a type guard, and so tells which records an index holds.
 * @inline
 */
export interface Guarded<T, Member extends T> {
  /** Makes the index partial: it holds only the records that pass, and reads no key from the others. */
  where: (record: T) => record is Member;
}

/**
 * A `where` beside a `compare` that takes no missing key. It is trusted to leave out the records that have none.
 * @inline
 */
export interface SparseOrderedOptions<T, Value, Multi extends boolean, Unique extends boolean>
  extends OrderedOptions<T, NonNullable<Value>, Multi, Unique> {
  /** Makes the index partial: it holds only the records that pass, and reads no key from the others. */
  where: (record: T) => unknown;
}

/**
 * The options of an ordered index that has to order every record's key with no help.
 * @inline
 */
export interface UncomparedOptions {
  compare?: undefined;
  where?: undefined;
  multi?: false | undefined;
  unique?: boolean | undefined;
  order?: Direction | undefined;
}

/**
 * Stands in for the builder after a declaration that cannot work, so that the next call shows this message.
 * @inline
 */
export type NeedsCompare = "an ordered index needs the compare option for keys that are objects";

/**
 * `unknown` if no key of the type `K` has a place in the built-in order, and otherwise `never`.
 * @inline
 */
export type IfUnorderable<K> = [K] extends [never]
  ? never
  : [K] extends [object]
    ? [OrderableAmong<K>] extends [never]
      ? unknown
      : never
    : never;

/**
 * The members of `K` that may be a primitive, a Date or a tuple when the program runs.
 * @inline
 */
type OrderableAmong<K> = K extends string | number | bigint | boolean | Date | readonly unknown[]
  ? K
  : Date extends K
    ? K
    : never[] extends K
      ? K
      : string extends K
        ? K
        : number extends K
          ? K
          : never;
