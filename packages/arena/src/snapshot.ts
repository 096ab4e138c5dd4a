import { codedError, invalidSnapshot } from "@holdfast/writer/internal";
import type { Handle } from "./handle.js";
import { StoredRuns, toRuns } from "./runs.js";
import { isHandle, Slots, slotPart } from "./slots.js";

/** An arena as plain data. Each slot below `slotCount` appears in exactly one of the three lists. */
export interface ArenaSnapshot<T> {
  /** The version of this format. */
  version: 1;
  /** One past the highest slot ever used. */
  slotCount: number;
  /** The live entries. An `undefined` value is left out, because JSON would turn it into `null`. */
  entries: [handle: Handle<T>, value?: T][];
  /** The handles that the next inserts will return, in order. With `runs`, only the first of each run. */
  free: number[];
  /**
   * How many consecutive handles each of `free` stands for. A negative run counts down. It is present only where
   * that saves much space, as in a large arena that was emptied.
   */
  runs?: number[];
  /** The slots that will not be used again. */
  retired: number[];
}

/**
 * Runs are written only if they save this many numbers. A release that does not know them cannot misread such a
 * snapshot: it finds that the lists fall short of `slotCount`, and refuses it.
 */
const MIN_SAVING = 1000;

export function writeSnapshot<T>(slots: Slots, entries: ArenaSnapshot<T>["entries"]): ArenaSnapshot<T> {
  const snapshot: ArenaSnapshot<T> = { version: 1, slotCount: slots.count, entries, ...slots.vacancies() };
  const { starts, lengths } = toRuns(snapshot.free);
  const saving = snapshot.free.length - starts.length - lengths.length;
  return saving < MIN_SAVING ? snapshot : { ...snapshot, free: starts, runs: lengths };
}

/** The fields of a snapshot of version 1. */
export function snapshotFields(snapshot: unknown): Record<string, unknown> {
  if (typeof snapshot !== "object" || snapshot === null || Array.isArray(snapshot)) {
    throw invalidSnapshot("it", "an object, as toJSON or JSON.parse returns", snapshot);
  }
  const fields = snapshot as Record<string, unknown>;
  if (fields.version !== 1) throw invalidSnapshot("version", "1", fields.version);
  return fields;
}

export function listField(fields: Record<string, unknown>, name: string): unknown[] {
  const list = fields[name];
  if (!Array.isArray(list)) throw invalidSnapshot(name, "an array", list);
  return list;
}

/** Checks the whole of an arena's snapshot, and returns its slots and entries. */
export function readSnapshot(
  snapshot: unknown,
  maxSlots: number,
): { slots: Slots; entries: [number, unknown?][] } {
  const fields = snapshotFields(snapshot);
  const entries = listField(fields, "entries");
  const free = new StoredRuns(listField(fields, "free"), fields.runs);
  const retired = listField(fields, "retired");
  const count = entries.length + free.size + retired.length;
  if (fields.slotCount !== count) {
    throw invalidSnapshot("slotCount", `${count}, the total of entries, free and retired`, fields.slotCount);
  }
  if (count > maxSlots) {
    const message = `The snapshot has ${count} slots, and maxSlots is ${maxSlots}. Raise it if you trust the snapshot.`;
    throw codedError("ERR_LIMIT", message, RangeError);
  }

  // `count` distinct slots below `count` are all the slots, so none can be missing.
  const seen = new Uint8Array(count);
  const claim = (slot: number): boolean => slot < count && seen[slot]!++ === 0;
  const unclaimed = `slot below ${count} that nothing else names`;
  const live: number[] = [];
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index];
    if (!Array.isArray(entry) || entry.length > 2 || !isHandle(entry[0]) || !claim(slotPart(entry[0]))) {
      throw invalidSnapshot(`entries[${index}]`, `[handle, value] for a ${unclaimed}`, entry);
    }
    live.push(entry[0]);
  }
  free.forEach((handle, index) => {
    if (!isHandle(handle) || !claim(slotPart(handle))) {
      throw invalidSnapshot(`free[${index}]`, `a handle for a ${unclaimed}`, handle);
    }
  });
  for (let index = 0; index < retired.length; index++) {
    const slot = retired[index];
    if (typeof slot !== "number" || slot !== slotPart(slot) || !claim(slot)) {
      throw invalidSnapshot(`retired[${index}]`, `a ${unclaimed}`, slot);
    }
  }
  return { slots: Slots.restore(count, live, free), entries: entries as [number, unknown?][] };
}
