// Fills an empty collection one index at a time, which lets an ordered index sort once.
import type { Slot } from "./ids.js";
import type { Rows } from "./rows.js";
import { ABSENT, type IndexStore } from "./store.js";
import type { UndoLog } from "./undo-log.js";

/** A bulk load goes over the holes too, so it pays only for more records than there are holes. */
export function canBulkLoad<T extends object>(rows: Rows<T>, all: readonly T[]): boolean {
  return rows.size === 0 && all.length > Math.max(rows.nextSlot, 1);
}

/**
 * One of `stores` must be primary, since that is what refuses an object that comes twice, and none may run user
 * code as it rebuilds. Returns `false`, with nothing changed, if the records have to be inserted one by one.
 */
export function bulkLoad<T extends object>(
  rows: Rows<T>,
  stores: readonly IndexStore<T>[],
  all: readonly T[],
  log: UndoLog,
): boolean {
  const first = rows.nextSlot;
  if (!readColumns(rows, stores, all)) return false;
  log.record({ undo: () => unload(rows, stores) });
  rows.fill(all);
  for (const store of stores) store.rebuild();
  for (const { watcher, column } of stores) {
    if (watcher === undefined) continue;
    for (let slot = first; slot < rows.nextSlot; slot++) {
      if (column[slot] !== ABSENT) watcher(slot, ABSENT, column[slot]);
    }
  }
  return true;
}

/**
 * Reads every key into the columns. A key function that looks at the collection expects to find the earlier
 * records there, so whatever it returns or throws is dropped, and the result is `false`.
 */
function readColumns<T extends object>(
  rows: Rows<T>,
  stores: readonly IndexStore<T>[],
  all: readonly T[],
): boolean {
  const first = rows.nextSlot;
  let isComplete = false;
  rows.wasRead = false;
  try {
    for (const store of stores) {
      const column = store.column;
      column.length = first + all.length;
      for (let i = 0; i < all.length && !rows.wasRead; i++) {
        column[first + i] = store.read(all[i]!, (first + i) as Slot, ABSENT);
      }
    }
    isComplete = !rows.wasRead;
  } catch (error) {
    if (!rows.wasRead) throw error;
  } finally {
    if (!isComplete) for (const store of stores) store.column.length = first;
  }
  return isComplete;
}

function unload<T extends object>(rows: Rows<T>, stores: readonly IndexStore<T>[]): void {
  rows.empty();
  for (const store of stores) {
    store.column.fill(ABSENT);
    store.rebuild();
  }
}
