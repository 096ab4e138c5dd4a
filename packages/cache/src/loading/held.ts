// How the engine sees the entries of a Cache or of a bounded memoized function.
import type { Entries } from "../entries.js";
import { type EntrySlot, NO_SLOT } from "../storage/slot.js";
import type { EngineHost, HeldValue } from "./engine.js";

export function heldAt<K, V>(entries: Entries<K, V>, slot: EntrySlot): HeldValue<V> {
  return { value: entries.value(slot), freshFor: entries.freshFor(slot), expires: entries.deadline(slot) };
}

export function heldFor<K, V>(entries: Entries<K, V>, key: K): HeldValue<V> | undefined {
  const slot = entries.find(key);
  return slot === NO_SLOT ? undefined : heldAt(entries, slot);
}

export function hostOf<K, V>(entries: Entries<K, V>): EngineHost<K, V> {
  const { clock, report, counts, timesLoads } = entries;
  return { clock, report, counts, timesLoads, recall: (key) => heldFor(entries, key) };
}
