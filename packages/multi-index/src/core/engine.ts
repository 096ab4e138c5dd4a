// Every change to a collection passes through here: this is where it becomes atomic, undoable and announced.
import { codedError, describeValue, invalidArgument } from "@holdfast/writer/internal";
import type { Change, ChangeListener } from "../changes.js";
import { notFound } from "../errors.js";
import { checkSize } from "./limits.js";
import { Rows } from "./rows.js";
import type { Store, UndoLog } from "./store.js";

/** Keeps a small collection from compacting at every other deletion. */
const SPARE_SLOTS = 64;

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") throw invalidArgument(name, "a function", value);
}

export function checkRecord(record: unknown): void {
  // A promise here is the result of an async updater, or a forgotten await.
  if (typeof record !== "object" || !record || record instanceof Promise) {
    throw invalidArgument("A record", "an object other than a promise", record);
  }
}

export function checkIterable(name: string, value: unknown): void {
  if (typeof value !== "object" || !value || !(Symbol.iterator in value)) {
    throw invalidArgument(name, "an iterable object", value);
  }
}

export class Engine<T> {
  readonly rows = new Rows<T>();
  /** Custom stores come first, so that they fail before a built-in one has changed. */
  readonly stores: Store<T>[] = [];
  /** Whether a commit can throw, and so needs an undo log even outside a transaction. */
  #hasCustomStores = false;
  /** Takes the errors that have no caller to receive them. Never throws. */
  readonly report: (error: unknown) => void;
  readonly #listeners = new Set<ChangeListener<T>>();
  /** Present during a transaction. The top of each change is a slot, or a function that undoes it. */
  #log: UndoLog | undefined;
  /** Not yet committed. Collected only while someone listens. */
  #changes: Change<T>[] = [];
  /** Committed, and waiting for the listeners. The first is being delivered. */
  readonly #outbox: Change<T>[][] = [];
  /** Set while user code runs on behalf of an index, when a change would spoil the positions found so far. */
  #isLocked = false;

  constructor(onError: ((error: unknown) => void) | undefined) {
    this.report = (error: unknown): void => {
      try {
        if (!onError) throw error;
        onError(error);
      } catch (unhandled) {
        queueMicrotask(() => {
          throw unhandled;
        });
      }
    };
  }

  attach(store: Store<T>, isCustom: boolean): void {
    if (isCustom) this.stores.unshift(store);
    else this.stores.push(store);
    this.#hasCustomStores ||= isCustom;
  }

  /** Calls user code that may read the collection and may not change it. */
  readOnly<A, B, R>(callback: (a: A, b: B) => R, a?: A, b?: B): R {
    const wasLocked = this.#isLocked;
    this.#isLocked = true;
    try {
      return callback(a as A, b as B);
    } finally {
      this.#isLocked = wasLocked;
    }
  }

  /** Stores `record` in `slot`, or in a new slot. */
  put(record: T, slot?: number): void {
    checkRecord(record);
    if (slot === undefined) checkSize(this.rows.slots.size + 1);
    this.#write(slot ?? this.rows.records.length, record);
  }

  /** Deletes the record in `slot`, if there is one, and returns it. */
  take(slot: number | undefined): T | undefined {
    const record = this.rows.at(slot);
    if (record) this.#write(slot!, undefined);
    return record;
  }

  update(slot: number | undefined, updater: (record: T) => T): T | undefined {
    checkFunction("updater", updater);
    const rows = this.rows;
    const previous = rows.at(slot);
    if (!previous) return undefined;
    const version = rows.version;
    const record = updater(previous);
    if (version !== rows.version) slot = rows.slots.get(previous);
    if (slot === undefined) throw notFound(previous, "Its updater must not delete or replace it");
    this.put(record, slot);
    return record;
  }

  /** Calls `change` for each record as one transaction. Returns the change in size. */
  changeEach(records: Iterable<T>, change: (record: T) => void): number {
    checkIterable("records", records);
    // Read first: the iterable may be a live view of this collection.
    const all = [...records];
    return this.transaction(() => {
      const size = this.rows.slots.size;
      for (let i = 0; i < all.length; i++) change(all[i]!);
      return this.rows.slots.size - size;
    });
  }

  deleteAll(records: Iterable<T>): number {
    return Math.abs(this.changeEach(records, (record) => this.take(this.rows.slots.get(record))));
  }

  /** Makes a change within one index. `apply` cannot fail, and returns the function that undoes it. */
  rearrange(change: Change<T>, apply: () => () => void): void {
    this.#checkUnlocked();
    const undo = apply();
    this.#log?.push(undo);
    if (this.#listeners.size) this.#changes.push(change);
    this.#settle();
  }

  transaction<R>(callback: () => R): R {
    this.#checkUnlocked();
    const outer = this.#log;
    const log = outer ?? [];
    const logLength = log.length;
    const changeCount = this.#changes.length;
    this.#log = log;
    try {
      return callback();
    } catch (error) {
      this.readOnly(() => {
        while (log.length > logLength) this.#undo(log);
      });
      this.#changes.length = changeCount;
      throw error;
    } finally {
      this.#log = outer;
      this.#settle();
    }
  }

  subscribe(listener: ChangeListener<T>): () => void {
    checkFunction("listener", listener);
    // Wrapped, so that subscribing one function twice makes two subscriptions.
    const subscription: ChangeListener<T> = (changes) => listener(changes);
    this.#listeners.add(subscription);
    return (): void => void this.#listeners.delete(subscription);
  }

  #checkUnlocked(): void {
    if (this.#isLocked) {
      throw codedError(
        "ERR_REENTRANT",
        "A key function, predicate, comparator or custom index cannot change its collection. Use a listener.",
      );
    }
  }

  #write(slot: number, record: T | undefined): void {
    this.#checkUnlocked();
    const { rows, stores } = this;
    const previous = rows.at(slot);
    const log = this.#log ?? (this.#hasCustomStores ? [] : undefined);
    const plans: unknown[] = new Array(stores.length);
    let done = 0;
    this.#isLocked = true;
    try {
      for (let i = 0; i < stores.length; i++) plans[i] = stores[i]!.prepare(slot, record);
      if (record && record !== previous && rows.slots.has(record)) {
        throw codedError(
          "ERR_DUPLICATE_RECORD",
          `The record ${describeValue(record)} is already in the collection. Use reindex if it has changed.`,
        );
      }
      for (; done < stores.length; done++) stores[done]!.commit(slot, plans[done], log);
    } catch (error) {
      while (done) stores[--done]!.revert(slot, log!);
      throw error;
    } finally {
      this.#isLocked = false;
    }
    rows.set(slot, record);
    log?.push(previous, slot);
    if (this.#listeners.size) {
      this.#changes.push(
        record && previous
          ? { type: "update", record, previous }
          : { type: record ? "insert" : "delete", record: (record ?? previous)! },
      );
    }
    this.#settle();
  }

  #undo(log: UndoLog): void {
    const top = log.pop() as number | (() => void);
    if (typeof top === "function") {
      top();
      return;
    }
    this.rows.set(top, log.pop() as T | undefined);
    for (let i = this.stores.length; i--; ) this.stores[i]!.revert(top, log);
  }

  /** Does what has to wait until no transaction is open. */
  #settle(): void {
    if (this.#log) return;
    const rows = this.rows;
    if (rows.records.length > 2 * rows.slots.size + SPARE_SLOTS) {
      const moves = rows.compact();
      for (const store of this.stores) store.compact(moves);
    }
    if (this.#changes.length) this.#announce();
  }

  #announce(): void {
    const outbox = this.#outbox;
    outbox.push(this.#changes);
    this.#changes = [];
    // A listener's own changes queue up, so that every listener hears all changes in the same order.
    if (outbox.length > 1) return;
    for (; outbox.length; outbox.shift()) {
      for (const listener of [...this.#listeners]) {
        try {
          if (this.#listeners.has(listener)) listener(outbox[0]!);
        } catch (error) {
          this.report(error);
        }
      }
    }
  }
}
