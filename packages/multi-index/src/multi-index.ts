import { checkFunction, codedError } from "@holdfast/writer/internal";
import { MultiIndexBuilder } from "./builder.js";
import type { ChangeListener } from "./changes.js";
import { checkIterable } from "./core/checks.js";
import type { Engine } from "./core/engine.js";
import { intersect } from "./core/intersect.js";
import { RecordView } from "./indexes/record-view.js";

// Outside the class, because bundlers rename a class that names itself, and `console.log` shows the name.
function createCollection(engine: unknown, indexes: object): unknown {
  return Reflect.construct(MultiIndex, [engine, indexes]);
}

function asyncTransaction(): Error {
  return codedError("ERR_ASYNC_TRANSACTION", "A transaction cannot be async. Await before it.", TypeError);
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
  }

  /** Starts declaring a collection of `T`. Add indexes to the result, then call its `build`. */
  static of<T extends object>(): MultiIndexBuilder<T, Record<never, never>> {
    return new MultiIndexBuilder(createCollection, new Map());
  }

  /** How many records there are. O(1). */
  get size(): number {
    return this.#engine.size;
  }

  /** Whether this very object is in the collection. O(1), after the first call by identity has built a map. */
  has(record: T): boolean {
    return this.#engine.slotOf(record) !== undefined;
  }

  /** The records, in insertion order. An update keeps a record's place. */
  *values(): IteratorObject<T, undefined> {
    for (const slot of this.#engine.walk()) yield this.#engine.at(slot)!;
  }

  /**
   * Adds a record, and returns it.
   * @throws {@link DuplicateKeyError} if a unique index already has one of its keys.
   */
  insert(record: T): T {
    this.#engine.insert(record);
    return record;
  }

  /** Adds all of the records or, if one is refused, none. Returns how many. */
  insertAll(records: Iterable<T>): number {
    return this.#engine.insertAll(records);
  }

  /**
   * Replaces a record by what `updater` returns: a new object, or the same one changed. Returns that, or
   * `undefined` if `record` is not in the collection.
   */
  update(record: T, updater: (record: T) => T): T | undefined {
    return this.#engine.update(this.#engine.slotOf(record), updater);
  }

  /**
   * Reads the keys of a record again, after it was changed in place. Until then, or if this throws, it stays
   * under its old keys. Returns whether it is in the collection.
   */
  reindex(record: T): boolean {
    return !!this.update(record, () => record);
  }

  /** Deletes a record. Returns whether it was in the collection. */
  delete(record: T): boolean {
    return !!this.#engine.take(this.#engine.slotOf(record));
  }

  /** Deletes those of `records` that are in the collection, all or none. Returns how many. */
  deleteAll(records: Iterable<T>): number {
    return this.#engine.deleteAll(records);
  }

  /** Deletes every record, at the cost of deleting each. Listeners hear of it and a transaction can undo it. */
  clear(): void {
    this.deleteAll(this);
  }

  /**
   * The records that every lookup yields, each once, lazily and in the order of the smallest lookup. Of the
   * results of `getAll`, `range` and `prefix`, only the smallest is walked; any other iterable is read whole.
   */
  intersect(first: Iterable<T>, ...others: Iterable<T>[]): IteratorObject<T, undefined> {
    return intersect(
      this.#engine,
      [first, ...others].map((lookup) => checkIterable("lookup", lookup)),
    );
  }

  /**
   * Runs `callback` and returns its result. If it throws, every change that it made to the collection is
   * undone, order included. Transactions nest. The callback must be synchronous.
   */
  transaction<R>(callback: () => R extends PromiseLike<unknown> ? "a transaction cannot be async" : R): R {
    checkFunction("callback", callback);
    // Refused before it starts, or the part after its first await would still run.
    if (Object.prototype.toString.call(callback) === "[object AsyncFunction]") throw asyncTransaction();
    return this.#engine.transaction(() => {
      const result = callback() as R;
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") throw asyncTransaction();
      return result;
    });
  }

  /**
   * Calls `listener` after each change, or once after the outermost transaction, and never for what was rolled
   * back. It may change the collection. Returns a function that unsubscribes.
   */
  subscribe(listener: ChangeListener<T>): () => void {
    return this.#engine.listeners.subscribe(listener);
  }

  /**
   * Checks the structure of every index against the remembered keys, and throws `ERR_CORRUPT` at a fault. A
   * record that was changed in place is not one. O(n log n).
   */
  validate(): void {
    this.#engine.validate();
  }
}
