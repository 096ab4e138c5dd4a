import { checkFunction } from "@holdfast/writer/internal";
import type { Engine } from "../core/engine.js";
import { ABSENT, type Store, type Stored } from "../core/store.js";
import type { CustomEntry, CustomIndex } from "../custom.js";

/** Drives a user's index, whose every method may throw. */
export function customStore<T, K>(
  engine: Engine<T>,
  index: CustomIndex<T, K, unknown>,
): Store<T, CustomEntry<T, K>> {
  type Entry = CustomEntry<T, K>;
  const column: Stored<Entry>[] = [];
  for (const method of ["key", "add", "remove"] as const) checkFunction(method, index?.[method]);
  return {
    column,
    read: (record: T, _old: unknown, slot: number): Entry => ({
      record,
      key: index.key(record),
      serial: engine.serialOf(slot),
    }),

    commit(_slot: number, old: Stored<Entry>, next: Stored<Entry>): void {
      if (old !== ABSENT) {
        index.remove(old);
        engine.onUndo(() => index.add(old));
      }
      if (next !== ABSENT) {
        index.add(next);
        engine.onUndo(() => index.remove(next));
      }
    },

    isValid: (): boolean => index.isValid?.(column.filter((entry) => entry !== ABSENT)) !== false,
  };
}
