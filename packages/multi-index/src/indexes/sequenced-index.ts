import { compareBy } from "@holdfast/writer/internal";
import type { Engine } from "../core/engine.js";
import type { Slot } from "../core/ids.js";
import { ABSENT } from "../core/store.js";
import { type Internals, SOURCE } from "../source.js";
import type { Link, SequencedStore } from "../stores/sequenced-store.js";
import { forEachInOrder, RecordView } from "./record-view.js";

/** A list of the records. New ones go to the back, and an update keeps a record's place. Each step is O(1). */
export class SequencedIndex<T extends object> extends RecordView<T> {
  readonly #engine: Engine<T>;
  readonly #store: SequencedStore<T>;
  readonly #recordIn = (slot: Slot): T => this.#store.rows.at(slot)!;

  /** @internal */
  constructor(engine: Engine<T>, store: SequencedStore<T>) {
    super();
    this.#engine = engine;
    this.#store = store;
    compareBy(this, () => [...this]);
  }

  /** How many records the list holds. */
  get size(): number {
    return this.#store.forReading().size;
  }

  /** The records, from front to back. */
  values(): IteratorObject<T, undefined> {
    return this.#store.forReading().walk(false, this.#recordIn);
  }

  /** The records, from back to front. */
  reversed(): IteratorObject<T, undefined> {
    return this.#store.forReading().walk(true, this.#recordIn);
  }

  /**
   * Calls `callback` with each record and its position, from front to back.
   * @throws `ERR_INVALID_ARGUMENT` if `callback` is not a function.
   */
  forEach(callback: (record: T, position: number, index: this) => void, thisArg?: unknown): void {
    forEachInOrder<T, this>(this, callback, thisArg);
  }

  /** The record at the front. */
  first(): T | undefined {
    return this.#recordOf(this.#store.ends.next);
  }

  /** The record at the back. */
  last(): T | undefined {
    return this.#recordOf(this.#store.ends.previous);
  }

  /** The record that comes after `record`. */
  after(record: T): T | undefined {
    return this.#recordOf(this.#linkOf(record)?.next);
  }

  /** The record that comes before `record`. */
  before(record: T): T | undefined {
    return this.#recordOf(this.#linkOf(record)?.previous);
  }

  /**
   * Makes `record` the first. Returns whether it is in the list.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  moveToFront(record: T): boolean {
    return this.#move(record, "front");
  }

  /**
   * Makes `record` the last. Returns whether it is in the list.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  moveToBack(record: T): boolean {
    return this.#move(record, "back");
  }

  /**
   * Deletes the first record from the collection, and returns it.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  shift(): T | undefined {
    return this.#engine.delete(this.#store.ends.next.slot);
  }

  /**
   * Deletes the last record from the collection, and returns it.
   * @throws `ERR_REENTRANT` inside a key function or another callback that may only read.
   */
  pop(): T | undefined {
    return this.#engine.delete(this.#store.ends.previous.slot);
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return "SequencedIndex";
  }

  /** @internal */
  [SOURCE](): Internals<T> {
    const store = this.#store;
    return {
      engine: this.#engine,
      store,
      isList: true,
      positions: () => store.positions(),
    };
  }

  #recordOf(link: Link | undefined): T | undefined {
    return this.#store.forReading().rows.at(link?.slot);
  }

  #linkOf(record: T): Link | undefined {
    const slot = this.#store.rows.slotOf(record);
    const link = slot === undefined ? ABSENT : this.#store.storedAt(slot);
    return link === ABSENT ? undefined : link;
  }

  #move(record: T, end: "front" | "back"): boolean {
    const store = this.#store;
    const link = this.#linkOf(record);
    if (link === undefined) return false;
    if (link !== (end === "front" ? store.ends.next : store.ends.previous)) {
      const slot = link.slot!;
      this.#engine.rearrange(store, slot, store.newLink(slot, end), {
        type: "move",
        record,
        index: store.name,
      });
    }
    return true;
  }
}
