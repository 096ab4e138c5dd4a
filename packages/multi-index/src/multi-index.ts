// The collection and its builder. Each returns the other, so they share a file. Both only hand their work on: the
// collection to the engine, and the builder to declarations.ts.
import {
  checkArgument,
  checkStrictOptions,
  compareBy,
  FUNCTION,
  ITERABLE,
  invalidArgument,
  synchronous,
} from "@holdfast/writer/internal";
import type { ChangeListener } from "./changes.js";
import { Engine } from "./core/engine.js";
import type { CustomIndex } from "./custom.js";
import {
  type Declaration,
  declareCustom,
  declareHashed,
  declareOrdered,
  declareSequenced,
} from "./declarations.js";
import type { HashedIndex, UniqueIndex } from "./indexes/hashed-index.js";
import type { OrderedIndex, UniqueOrderedIndex } from "./indexes/ordered-index.js";
import { forEachInOrder, RecordView } from "./indexes/record-view.js";
import { SequencedIndex } from "./indexes/sequenced-index.js";
import type {
  FieldOf,
  Guarded,
  HashedOptions,
  IfUnorderable,
  IndexOptions,
  KeyOf,
  MultiIndexOptions,
  NeedsCompare,
  OrderedOptions,
  SparseOrderedOptions,
  UncomparedOptions,
  WithIndex,
} from "./options.js";
import { intersect, union } from "./queries/combine.js";
import {
  type LoadOptions,
  type MultiIndexSnapshot,
  readSnapshot,
  restoreOrder,
  reviveRecords,
  writeSnapshot,
} from "./snapshot.js";
import { type Internals, SOURCE } from "./source.js";

function checkLookups<T>(lookups: Iterable<T>[]): Iterable<T>[] {
  for (const lookup of lookups) checkArgument("lookup", lookup, ITERABLE);
  return lookups;
}

/**
 * A set of records with any number of indexes. Every change reaches all of them or none. Records are held by
 * identity, and never copied or modified. A change costs O(log n) for each index whose key it touches.
 *
 * @typeParam T - The type of the records.
 * @typeParam Indexes - The indexes by name, as {@link MultiIndex.of} infers them.
 */
export class MultiIndex<T extends object, Indexes = unknown> extends RecordView<T> {
  /** The indexes, by name. */
  readonly by: Indexes;
  readonly #engine: Engine<T>;

  private constructor(engine: Engine<T>, indexes: Indexes) {
    super();
    this.by = indexes;
    this.#engine = engine;
    // A custom index's view may hold closures, which are never equal. The keys that it was given stand for it.
    if (engine.hasCustomStore) Object.defineProperty(this, "by", { enumerable: false });
    compareBy(this, () => ({ ...this.dump(), keys: engine.rememberedKeys() }));
  }

  /** Starts declaring a collection of `T`. Add indexes to the result, then call its `build`. */
  static of<T extends object>(): MultiIndexBuilder<T, Record<never, never>> {
    return new MultiIndexBuilder(new Map());
  }

  /** How many records there are. O(1). */
  get size(): number {
    return this.#engine.rows.forReading().size;
  }

  /** Whether this very object is in the collection. O(1), after the first call by identity has built a map. */
  has(record: T): boolean {
    return this.#engine.rows.forReading().slotOf(record) !== undefined;
  }

  /** The records, in insertion order. An update keeps a record's place. */
  *values(): IteratorObject<T, undefined> {
    const rows = this.#engine.rows.forReading();
    for (const slot of rows.slots()) yield rows.at(slot)!;
  }

  /**
   * Calls `callback` with each record and its position, in insertion order.
   * @throws `ERR_INVALID_ARGUMENT` if `callback` is not a function.
   */
  forEach(callback: (record: T, position: number, collection: this) => void, thisArg?: unknown): void {
    forEachInOrder<T, this>(this, callback, thisArg);
  }

  /**
   * Adds a record, and returns it.
   * @throws {@link DuplicateKeyError} (`ERR_DUPLICATE_KEY`) if a unique index already has one of the new keys.
   * @throws `ERR_DUPLICATE_RECORD` if that very object is already stored.
   * @throws `ERR_INVALID_KEY` if an index cannot hold a key, and `ERR_LIMIT` past 8,000,000 records or keys.
   * @throws `ERR_INVALID_ARGUMENT` if `record` is not an object.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  insert(record: T): T {
    this.#engine.insert(record);
    return record;
  }

  /**
   * Adds all of the records or, if one is refused, none. Returns how many.
   * @throws {@link DuplicateKeyError} (`ERR_DUPLICATE_KEY`) if a unique index already has one of the new keys.
   * @throws `ERR_DUPLICATE_RECORD` if an object is already stored, or comes twice.
   * @throws `ERR_INVALID_KEY` if an index cannot hold a key, and `ERR_LIMIT` past 8,000,000 records or keys.
   * @throws `ERR_INVALID_ARGUMENT` if `records` is not an iterable of objects.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  insertAll(records: Iterable<T>): number {
    return this.#engine.insertAll(records);
  }

  /**
   * Replaces a record by what `updater` returns: a new object, or the same one changed. Returns that, or
   * `undefined` if `record` is not in the collection.
   * @throws {@link DuplicateKeyError} (`ERR_DUPLICATE_KEY`) if a unique index already has one of the new keys.
   * @throws `ERR_DUPLICATE_RECORD` if `updater` returns another stored record.
   * @throws `ERR_NOT_FOUND` if `updater` removes a record that is being updated.
   * @throws `ERR_INVALID_KEY` if an index cannot hold a key, and `ERR_LIMIT` past 8,000,000 records or keys.
   * @throws `ERR_INVALID_ARGUMENT` if `updater` is not a function, or returns no object.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  update(record: T, updater: (record: T) => T): T | undefined {
    return this.#engine.update(this.#engine.rows.slotOf(record), updater);
  }

  /**
   * Updates those of `records` that are in the collection as one change, all or none, and returns how many. Keys
   * have to be unique only once all are updated, so records can swap them. To reindex several records that were
   * changed in place, let `updater` return its argument.
   * @throws {@link DuplicateKeyError} (`ERR_DUPLICATE_KEY`) if a unique index already has one of the new keys.
   * @throws `ERR_DUPLICATE_RECORD` if `updater` returns another stored record.
   * @throws `ERR_NOT_FOUND` if `updater` removes a record that is being updated.
   * @throws `ERR_INVALID_KEY` if an index cannot hold a key, and `ERR_LIMIT` past 8,000,000 records or keys.
   * @throws `ERR_INVALID_ARGUMENT` if `records` is not iterable, or `updater` is not a function or returns no object.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  updateAll(records: Iterable<T>, updater: (record: T) => T): number {
    return this.#engine.updateAll(records, updater);
  }

  /**
   * Reads the keys of a record again, after it was changed in place. Until then, or if this throws, it stays
   * under its old keys. Returns whether it is in the collection.
   * @throws {@link DuplicateKeyError} (`ERR_DUPLICATE_KEY`) if a unique index already has one of the new keys.
   * @throws `ERR_INVALID_KEY` if an index cannot hold a key, and `ERR_LIMIT` past 8,000,000 records or keys.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  reindex(record: T): boolean {
    return this.update(record, () => record) !== undefined;
  }

  /**
   * Deletes a record. Returns whether it was in the collection.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  delete(record: T): boolean {
    return this.#engine.delete(this.#engine.rows.slotOf(record)) !== undefined;
  }

  /**
   * Deletes those of `records` that are in the collection, all or none. Returns how many.
   * @throws `ERR_INVALID_ARGUMENT` if `records` is not iterable.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  deleteAll(records: Iterable<T>): number {
    return this.#engine.deleteAll(records);
  }

  /**
   * Deletes every record, at the cost of deleting each. Listeners hear of it and a transaction can undo it.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  clear(): void {
    this.deleteAll(this);
  }

  /**
   * The records that every lookup yields, each once, lazily and in the order of the smallest lookup. Of the
   * results of `getAll`, `range` and `prefix`, only the smallest is walked, and none is used up. Any other iterable
   * is read whole.
   * @throws `ERR_INVALID_ARGUMENT` if there is no lookup, or one is not iterable.
   */
  intersect(first: Iterable<T>, ...others: Iterable<T>[]): IteratorObject<T, undefined>;
  /** As above, for a list of lookups that is not empty. */
  intersect(...lookups: Iterable<T>[]): IteratorObject<T, undefined>;
  intersect(first: Iterable<T>, ...others: Iterable<T>[]): IteratorObject<T, undefined> {
    return intersect(this.#engine.rows.forReading(), checkLookups([first, ...others]));
  }

  /**
   * The records that any lookup yields, each once and lazily: those of the first lookup, then the new ones of the
   * second, and so on. What is not in the collection is left out.
   * @throws `ERR_INVALID_ARGUMENT` if a lookup is not iterable.
   */
  union(...lookups: Iterable<T>[]): IteratorObject<T, undefined> {
    return union(this.#engine.rows.forReading(), checkLookups(lookups));
  }

  /**
   * Runs `callback` and returns its result. If it throws, every change that it made to the collection is
   * undone, order included. Transactions nest. It covers this collection alone: for several, import `transaction`.
   * @throws `ERR_ASYNC_TRANSACTION` if `callback` is async or returns a promise.
   * @throws `ERR_INVALID_ARGUMENT` if `callback` is not a function.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  transaction<R>(callback: () => R extends PromiseLike<unknown> ? "a transaction cannot be async" : R): R {
    return this.#engine.transaction(synchronous(callback as () => R));
  }

  /**
   * Calls `listener` after each change, or once after the outermost transaction, and never for what was rolled
   * back. It may change the collection. Returns a function that unsubscribes.
   * @throws `ERR_INVALID_ARGUMENT` if `listener` is not a function.
   */
  subscribe(listener: ChangeListener<T>): () => void {
    return this.#engine.announcer.subscribe(listener);
  }

  /** A snapshot from which {@link load} restores the order of every index. It holds the records themselves. */
  dump(): MultiIndexSnapshot<T> {
    return writeSnapshot([...this], this.#lists());
  }

  /**
   * Replaces the contents by those of a snapshot, or of an array from `toJSON`, as one transaction. Returns the
   * collection.
   * @throws `ERR_INVALID_SNAPSHOT` if the snapshot is damaged or of an unknown version.
   * @throws `ERR_INVALID_OPTION` for an unknown option, and whatever {@link insertAll} throws for the records.
   */
  load<Stored = T>(snapshot: unknown, options: LoadOptions<T, Stored> = {}): this {
    checkStrictOptions(options, { revive: FUNCTION });
    const { records: stored, sequences } = readSnapshot(snapshot);
    const records = reviveRecords(stored, options.revive);
    const lists = this.#lists();
    this.#engine.transaction(() => {
      this.clear();
      this.insertAll(records);
      for (const { index, order } of sequences) {
        const list = lists.get(index);
        if (list !== undefined) restoreOrder(list, records, order);
      }
    });
    return this;
  }

  /**
   * Checks the structure of every index against the remembered keys. O(n log n).
   * @throws `ERR_CORRUPT` at a fault. A record that was changed in place is not one.
   */
  validate(): void {
    this.#engine.validate();
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return "MultiIndex";
  }

  /** @internal */
  [SOURCE](): Internals<T> {
    const engine = this.#engine;
    return { engine, store: undefined, positions: () => engine.rows.positions() };
  }

  /** The sequenced indexes, by name. */
  #lists(): Map<string, SequencedIndex<T>> {
    return new Map(Object.entries(this.by as object).filter(([, view]) => view instanceof SequencedIndex));
  }
}

/**
 * The type of an ordered index whose field or key function gives `Value`.
 * @inline
 */
type OrderedIndexOf<
  T extends object,
  Value,
  Multi extends boolean,
  Unique extends boolean,
> = Unique extends true ? UniqueOrderedIndex<T, KeyOf<Value, Multi>> : OrderedIndex<T, KeyOf<Value, Multi>>;

/**
 * Declares the indexes of a collection. {@link MultiIndex.of} makes one. Each method returns a new builder, so
 * one can be shared, extended and built many times.
 */
export class MultiIndexBuilder<T extends object, Indexes> {
  readonly #declarations: ReadonlyMap<string, Declaration<T>>;

  /** @internal */
  constructor(declarations: ReadonlyMap<string, Declaration<T>>) {
    this.#declarations = declarations;
  }

  /**
   * Adds a hashed index that allows one record for each key, keyed on the field `name`.
   * @throws `ERR_INVALID_ARGUMENT` if the name is taken, or the key is neither a field nor a function.
   * @throws `ERR_INVALID_OPTION` for an unknown or invalid option.
   */
  unique<Name extends keyof T & string, Multi extends boolean = false>(
    name: Name,
    options?: HashedOptions<T, T[Name], Multi>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, UniqueIndex<T, KeyOf<T[Name], Multi>>>>;
  /** Adds a hashed index that allows one record for each key, keyed on what `key` returns. A tuple is a composite key. */
  unique<Name extends string, const K, Multi extends boolean = false>(
    name: Name,
    key: (record: T) => K,
    options?: HashedOptions<T, K, Multi>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, UniqueIndex<T, KeyOf<K, Multi>>>>;
  /** Adds a hashed index that allows one record for each key, keyed on `field`. */
  unique<Name extends string, Field extends keyof T, Multi extends boolean = false>(
    name: Name,
    field: Field,
    options?: HashedOptions<T, T[Field], Multi>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, UniqueIndex<T, KeyOf<T[Field], Multi>>>>;
  /** As above, for a field that only the records which pass a type guard have. */
  unique<Name extends FieldOf<T> & string, Member extends T, Multi extends boolean = false>(
    name: Name,
    options: Guarded<T, Member> & HashedOptions<T, Member[Name & keyof Member], Multi>,
  ): MultiIndexBuilder<
    T,
    WithIndex<Indexes, Name, UniqueIndex<Member, KeyOf<Member[Name & keyof Member], Multi>>>
  >;
  /** As above, for a key that only the records which pass a type guard have. Annotate a key function's parameter. */
  unique<
    Name extends string,
    Member extends T,
    Field extends FieldOf<T> = never,
    const K = Member[Field & keyof Member],
    Multi extends boolean = false,
  >(
    name: Name,
    key: Field | ((record: Member) => K),
    options: Guarded<T, Member> & HashedOptions<T, NoInfer<K>, Multi>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, UniqueIndex<Member, KeyOf<K, Multi>>>>;
  unique(name: string, ...args: unknown[]): unknown {
    return this.#with(name, declareHashed(name, args, "unique"));
  }

  /**
   * Adds a hashed index that allows many records for each key, keyed on the field `name`.
   * @throws `ERR_INVALID_ARGUMENT` if the name is taken, or the key is neither a field nor a function.
   * @throws `ERR_INVALID_OPTION` for an unknown or invalid option.
   */
  hashed<Name extends keyof T & string, Multi extends boolean = false>(
    name: Name,
    options?: HashedOptions<T, T[Name], Multi>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, HashedIndex<T, KeyOf<T[Name], Multi>>>>;
  /** Adds a hashed index that allows many records for each key, keyed on what `key` returns. A tuple is a composite key. */
  hashed<Name extends string, const K, Multi extends boolean = false>(
    name: Name,
    key: (record: T) => K,
    options?: HashedOptions<T, K, Multi>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, HashedIndex<T, KeyOf<K, Multi>>>>;
  /** Adds a hashed index that allows many records for each key, keyed on `field`. */
  hashed<Name extends string, Field extends keyof T, Multi extends boolean = false>(
    name: Name,
    field: Field,
    options?: HashedOptions<T, T[Field], Multi>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, HashedIndex<T, KeyOf<T[Field], Multi>>>>;
  /** As above, for a field that only the records which pass a type guard have. */
  hashed<Name extends FieldOf<T> & string, Member extends T, Multi extends boolean = false>(
    name: Name,
    options: Guarded<T, Member> & HashedOptions<T, Member[Name & keyof Member], Multi>,
  ): MultiIndexBuilder<
    T,
    WithIndex<Indexes, Name, HashedIndex<Member, KeyOf<Member[Name & keyof Member], Multi>>>
  >;
  /** As above, for a key that only the records which pass a type guard have. Annotate a key function's parameter. */
  hashed<
    Name extends string,
    Member extends T,
    Field extends FieldOf<T> = never,
    const K = Member[Field & keyof Member],
    Multi extends boolean = false,
  >(
    name: Name,
    key: Field | ((record: Member) => K),
    options: Guarded<T, Member> & HashedOptions<T, NoInfer<K>, Multi>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, HashedIndex<Member, KeyOf<K, Multi>>>>;
  hashed(name: string, ...args: unknown[]): unknown {
    return this.#with(name, declareHashed(name, args, "hashed"));
  }

  /**
   * Cannot be called. A call that matches no form gets the type of the first, which would otherwise blame a misspelt
   * field on a missing comparator.
   * @hidden
   */
  ordered(name: never, key?: never, options?: never): this;
  /** Refuses a field whose values are objects, which have no built-in order. Give the index a `compare`. */
  ordered<Name extends keyof T & string>(
    name: Name & NoInfer<IfUnorderable<T[Name]>>,
    options?: UncomparedOptions,
  ): NeedsCompare;
  /** Refuses a key that is an object, which has no built-in order. Give the index a `compare`. */
  ordered<Field extends keyof T = never, const K = T[Field]>(
    name: string,
    key: (Field & NoInfer<IfUnorderable<K>>) | ((record: T) => K & NoInfer<IfUnorderable<K>>),
    options?: UncomparedOptions,
  ): NeedsCompare;
  /**
   * Adds a sorted index, keyed on the field `name`.
   * @throws `ERR_INVALID_ARGUMENT` if the name is taken, or the key is neither a field nor a function.
   * @throws `ERR_INVALID_OPTION` for an unknown or invalid option.
   */
  ordered<Name extends keyof T & string, Multi extends boolean = false, Unique extends boolean = false>(
    name: Name,
    options?: OrderedOptions<T, T[Name], Multi, Unique>,
  ): MultiIndexBuilder<
    T,
    WithIndex<
      Indexes,
      Name,
      Unique extends true
        ? UniqueOrderedIndex<T, KeyOf<T[Name], Multi>>
        : OrderedIndex<T, KeyOf<T[Name], Multi>>
    >
  >;
  /** Adds a sorted index, keyed on what `key` returns. A tuple is a composite key. */
  ordered<Name extends string, const K, Multi extends boolean = false, Unique extends boolean = false>(
    name: Name,
    key: (record: T) => K,
    options?: OrderedOptions<T, K, Multi, Unique>,
  ): MultiIndexBuilder<
    T,
    WithIndex<
      Indexes,
      Name,
      Unique extends true ? UniqueOrderedIndex<T, KeyOf<K, Multi>> : OrderedIndex<T, KeyOf<K, Multi>>
    >
  >;
  /** Adds a sorted index, keyed on `field`. */
  ordered<
    Name extends string,
    Field extends keyof T,
    Multi extends boolean = false,
    Unique extends boolean = false,
  >(
    name: Name,
    field: Field,
    options?: OrderedOptions<T, T[Field], Multi, Unique>,
  ): MultiIndexBuilder<
    T,
    WithIndex<
      Indexes,
      Name,
      Unique extends true
        ? UniqueOrderedIndex<T, KeyOf<T[Field], Multi>>
        : OrderedIndex<T, KeyOf<T[Field], Multi>>
    >
  >;
  /** As above, for a field that only the records which pass a type guard have. */
  ordered<
    Name extends FieldOf<T> & string,
    Member extends T,
    Multi extends boolean = false,
    Unique extends boolean = false,
  >(
    name: Name,
    options: Guarded<T, Member> & OrderedOptions<T, Member[Name & keyof Member], Multi, Unique>,
  ): MultiIndexBuilder<
    T,
    WithIndex<Indexes, Name, OrderedIndexOf<Member, Member[Name & keyof Member], Multi, Unique>>
  >;
  /** As above, for a key that only the records which pass a type guard have. Annotate a key function's parameter. */
  ordered<
    Name extends string,
    Member extends T,
    Field extends FieldOf<T> = never,
    const K = Member[Field & keyof Member],
    Multi extends boolean = false,
    Unique extends boolean = false,
  >(
    name: Name,
    key: Field | ((record: Member) => K),
    options: Guarded<T, Member> & OrderedOptions<T, NoInfer<K>, Multi, Unique>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, OrderedIndexOf<Member, K, Multi, Unique>>>;
  /** As above, where `where` leaves out the records that lack the field, and `compare` takes no missing key. */
  ordered<Name extends keyof T & string, Multi extends boolean = false, Unique extends boolean = false>(
    name: Name,
    options: SparseOrderedOptions<T, T[Name], Multi, Unique>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, OrderedIndexOf<T, NonNullable<T[Name]>, Multi, Unique>>>;
  /** As above, where `where` leaves out the records that lack the key, and `compare` takes no missing key. */
  ordered<
    Name extends string,
    Field extends keyof T = never,
    const K = T[Field],
    Multi extends boolean = false,
    Unique extends boolean = false,
  >(
    name: Name,
    key: Field | ((record: T) => K),
    options: SparseOrderedOptions<T, NoInfer<K>, Multi, Unique>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, OrderedIndexOf<T, NonNullable<K>, Multi, Unique>>>;
  /**
   * Repeats an earlier form. Of so many, the compiler reports only the last, which lists the fields.
   * @hidden
   */
  ordered<Name extends keyof T & string>(
    name: Name,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, OrderedIndex<T, T[Name]>>>;
  ordered(name: string, ...args: unknown[]): unknown {
    return this.#with(name, declareOrdered(name, args));
  }

  /**
   * Adds a list in insertion order, whose records can be moved to either end.
   * @throws `ERR_INVALID_ARGUMENT` if the name is taken.
   * @throws `ERR_INVALID_OPTION` for an unknown or invalid option.
   */
  sequenced<Name extends string>(
    name: Name,
    options: IndexOptions<T> = {},
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, SequencedIndex<T>>> {
    return this.#with(name, declareSequenced(name, options));
  }

  /**
   * Adds an index of your own. `create` is called once for each collection that is built.
   * @throws `ERR_INVALID_ARGUMENT` if the name is taken, or `create` is not a function.
   * @throws `ERR_INVALID_OPTION` for an unknown or invalid option.
   */
  custom<Name extends string, K, View>(
    name: Name,
    create: () => CustomIndex<T, K, View>,
    options: IndexOptions<T> = {},
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, View>> {
    return this.#with(name, declareCustom(name, create, options));
  }

  /**
   * Makes an empty collection with the indexes declared so far.
   * @throws `ERR_INVALID_OPTION` for an unknown or invalid option.
   * @throws `ERR_INVALID_ARGUMENT` if a custom index lacks `key`, `add` or `remove`.
   */
  build(options: MultiIndexOptions = {}): MultiIndex<T, Indexes> {
    checkStrictOptions(options, { onError: FUNCTION });
    const engine = new Engine<T>(options.onError);
    const views = Array.from(this.#declarations, ([name, addIndex]) => [name, addIndex(engine)]);
    // The constructor is private, since only a builder can make its arguments.
    return Reflect.construct(MultiIndex, [engine, Object.freeze(Object.fromEntries(views))]);
  }

  /** @internal Keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "MultiIndexBuilder";
  }

  #with<Next>(name: string, declaration: Declaration<T>): MultiIndexBuilder<T, Next> {
    if (typeof name !== "string" || this.#declarations.has(name)) {
      throw invalidArgument("An index name", "a string that no other index has", name);
    }
    return new MultiIndexBuilder(new Map(this.#declarations).set(name, declaration));
  }
}
