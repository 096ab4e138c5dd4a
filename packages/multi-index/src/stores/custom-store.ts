import { checkFunction, type Engine } from "../core/engine.js";
import { compactColumn } from "../core/rows.js";
import type { Store, UndoLog } from "../core/store.js";
import type { CustomEntry, CustomIndex } from "../custom.js";

type Entry<T> = CustomEntry<T, unknown> | undefined;

/** Drives a user's index, whose every method may throw. */
export class CustomStore<T> implements Store<T, Entry<T>> {
  readonly name: string;
  readonly #engine: Engine<T>;
  readonly #index: CustomIndex<T, unknown, unknown>;
  readonly #where: ((record: T) => unknown) | undefined;
  /** By slot: the entry that the user's index holds. */
  #entries: Entry<T>[] = [];
  /** Set once the user's index has refused to undo a change, and so disagrees with the others. */
  #isBroken = false;

  constructor(
    engine: Engine<T>,
    name: string,
    index: CustomIndex<T, unknown, unknown>,
    where: ((record: T) => unknown) | undefined,
  ) {
    for (const method of ["key", "add", "remove"] as const)
      checkFunction(`${name}.${method}`, index?.[method]);
    this.name = name;
    this.#engine = engine;
    this.#index = index;
    this.#where = where;
  }

  prepare(slot: number, record: T | undefined): Entry<T> {
    const where = this.#where;
    if (!record || (where && !where(record))) return undefined;
    return { record, key: this.#index.key(record), serial: this.#engine.rows.numbering.serialOf(slot) };
  }

  commit(slot: number, entry: Entry<T>, log: UndoLog | undefined): void {
    const old = this.#entries[slot];
    try {
      this.#replace(slot, entry);
    } catch (error) {
      this.#restore(slot, old);
      throw error;
    }
    log?.push(old);
  }

  revert(slot: number, log: UndoLog): void {
    this.#restore(slot, log.pop() as Entry<T>);
  }

  compact(moves: Int32Array): void {
    this.#entries = compactColumn(this.#entries, moves);
  }

  isValid(): boolean {
    return !this.#isBroken && this.#index.isValid?.(this.#entries.filter((entry) => !!entry)) !== false;
  }

  #replace(slot: number, entry: Entry<T>): void {
    const old = this.#entries[slot];
    if (old && old === entry) return;
    if (old) this.#index.remove(old);
    this.#entries[slot] = undefined;
    if (entry) this.#index.add(entry);
    this.#entries[slot] = entry;
  }

  /** The caller is already being told of another error, and the other indexes must still be restored. */
  #restore(slot: number, entry: Entry<T>): void {
    try {
      this.#replace(slot, entry);
    } catch (error) {
      this.#isBroken = true;
      this.#engine.report(error);
    }
  }
}
