// Drives a user's index, whose every method may throw. The column holds the entries that the index was given.
import { checkFunction } from "@holdfast/writer/internal";
import type { Slot } from "../core/ids.js";
import type { Rows } from "../core/rows.js";
import { ABSENT, type ColumnValue, type Definition, IndexStore } from "../core/store.js";
import type { CustomEntry, CustomIndex } from "../custom.js";

export class CustomStore<T extends object, K> extends IndexStore<T, CustomEntry<T, K>, void> {
  readonly #index: CustomIndex<T, K, unknown>;
  /** Receives what the index throws while a change is undone, which has to go on regardless. */
  readonly #report: (error: unknown) => void;

  constructor(
    rows: Rows<T>,
    definition: Definition<T>,
    index: CustomIndex<T, K, unknown>,
    report: (error: unknown) => void,
  ) {
    super(rows, definition);
    for (const method of ["key", "add", "remove"] as const) checkFunction(method, index?.[method]);
    this.#index = index;
    this.#report = report;
  }

  override get runsUserCode(): boolean {
    return true;
  }

  keysIn(stored: ColumnValue<CustomEntry<T, K>>): readonly K[] {
    return stored === ABSENT ? [] : [stored.key];
  }

  /** The index finds its own places, in `add` and `remove`. */
  plan(): void {}

  apply(_slot: Slot, old: ColumnValue<CustomEntry<T, K>>, next: ColumnValue<CustomEntry<T, K>>): void {
    if (old !== ABSENT) this.#index.remove(old);
    try {
      if (next !== ABSENT) this.#index.add(next);
    } catch (error) {
      this.#undoWith("add", old);
      throw error;
    }
  }

  revert(_slot: Slot, old: ColumnValue<CustomEntry<T, K>>, next: ColumnValue<CustomEntry<T, K>>): void {
    this.#undoWith("remove", next);
    this.#undoWith("add", old);
  }

  /** A store that runs user code is never bulk-loaded. */
  rebuild(): void {}

  /** The index knows serials, and no slots. */
  renumber(): void {}

  protected readValue(record: T, slot: Slot): CustomEntry<T, K> {
    return { record, key: this.#index.key(record), serial: this.rows.serialOf(slot) };
  }

  protected matchesColumn(): boolean {
    return this.#index.isValid?.(this.column.filter((entry) => entry !== ABSENT)) !== false;
  }

  #undoWith(method: "add" | "remove", entry: ColumnValue<CustomEntry<T, K>>): void {
    try {
      if (entry !== ABSENT) this.#index[method](entry);
    } catch (error) {
      this.#report(error);
    }
  }
}
