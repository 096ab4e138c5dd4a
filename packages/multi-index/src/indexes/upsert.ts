import { checkRecord } from "../core/checks.js";
import type { Engine } from "../core/engine.js";
import type { KeyedStore } from "../stores/keyed-store.js";

/** The `upsert` of both kinds of unique index. Returns the record that was replaced. */
export function upsert<T extends object>(engine: Engine<T>, store: KeyedStore<T>, record: T): T | undefined {
  checkRecord(record);
  const slot = engine.lock.holdDuring(() => store.findTwin(record));
  const previous = engine.rows.at(slot);
  if (slot === undefined) engine.insert(record);
  else engine.replace(slot, record);
  return previous;
}
