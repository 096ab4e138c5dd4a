import type { SequencedStore } from "../stores/sequenced-store.js";
import { RecordView } from "./record-view.js";

/** A list of the records. New ones go to the back, and an update keeps a record's place. Each step is O(1). */
export class SequencedIndex<T extends object> extends RecordView<T> {
  readonly #store: SequencedStore<T>;

  /** @internal */
  constructor(store: SequencedStore<T>) {
    super();
    this.#store = store;
  }

  /** How many records the list holds. */
  get size(): number {
    return this.#store.size;
  }

  /** The records, from front to back. */
  values(): IteratorObject<T, undefined> {
    return this.#store.walk(false);
  }

  /** The records, from back to front. */
  reversed(): IteratorObject<T, undefined> {
    return this.#store.walk(true);
  }

  /** The record at the front. */
  first(): T | undefined {
    return this.#store.engine.rows.at(this.#store.end("next"));
  }

  /** The record at the back. */
  last(): T | undefined {
    return this.#store.engine.rows.at(this.#store.end("previous"));
  }

  /** The record that comes after `record`. */
  after(record: T): T | undefined {
    return this.#store.neighbour(record, "next");
  }

  /** The record that comes before `record`. */
  before(record: T): T | undefined {
    return this.#store.neighbour(record, "previous");
  }

  /** Makes `record` the first. Returns whether it is in the list. */
  moveToFront(record: T): boolean {
    return this.#store.move(record, true);
  }

  /** Makes `record` the last. Returns whether it is in the list. */
  moveToBack(record: T): boolean {
    return this.#store.move(record, false);
  }

  /** Deletes the first record from the collection, and returns it. */
  shift(): T | undefined {
    return this.#store.engine.take(this.#store.end("next"));
  }

  /** Deletes the last record from the collection, and returns it. */
  pop(): T | undefined {
    return this.#store.engine.take(this.#store.end("previous"));
  }
}
