import type { Engine } from "../core/engine.js";
import { ABSENT } from "../core/store.js";
import type { Link, SequencedStore } from "../stores/sequenced-store.js";
import { RecordView } from "./record-view.js";

/** A list of the records. New ones go to the back, and an update keeps a record's place. Each step is O(1). */
export class SequencedIndex<T extends object> extends RecordView<T> {
  readonly #engine: Engine<T>;
  readonly #store: SequencedStore<T>;
  readonly #name: string;

  /** @internal */
  constructor(engine: Engine<T>, store: SequencedStore<T>, name: string) {
    super();
    this.#engine = engine;
    this.#store = store;
    this.#name = name;
  }

  /** How many records the list holds. */
  get size(): number {
    return this.#store.size();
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
    return this.#engine.at(this.#store.ends.next.slot);
  }

  /** The record at the back. */
  last(): T | undefined {
    return this.#engine.at(this.#store.ends.previous.slot);
  }

  /** The record that comes after `record`. */
  after(record: T): T | undefined {
    return this.#engine.at(this.#linkOf(record)?.next.slot);
  }

  /** The record that comes before `record`. */
  before(record: T): T | undefined {
    return this.#engine.at(this.#linkOf(record)?.previous.slot);
  }

  /** Makes `record` the first. Returns whether it is in the list. */
  moveToFront(record: T): boolean {
    return this.#move(record, true);
  }

  /** Makes `record` the last. Returns whether it is in the list. */
  moveToBack(record: T): boolean {
    return this.#move(record, false);
  }

  /** Deletes the first record from the collection, and returns it. */
  shift(): T | undefined {
    return this.#engine.take(this.#store.ends.next.slot);
  }

  /** Deletes the last record from the collection, and returns it. */
  pop(): T | undefined {
    return this.#engine.take(this.#store.ends.previous.slot);
  }

  #linkOf(record: T): Link | undefined {
    const link = this.#store.column[this.#engine.slotOf(record)!];
    return link === ABSENT ? undefined : link;
  }

  #move(record: T, toFront: boolean): boolean {
    const store = this.#store;
    const link = this.#linkOf(record);
    if (link && link !== (toFront ? store.ends.next : store.ends.previous)) {
      const moved = store.newLink(link.slot, toFront);
      this.#engine.rearrange(store, link.slot, moved, { type: "move", record, index: this.#name });
    }
    return !!link;
  }
}
