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
}
