// What a live view is made from: a feed reads a result, and says which writes could change it.
import type { Engine } from "../core/engine.js";
import type { Slot } from "../core/ids.js";
import type { Rows } from "../core/rows.js";
import type { IndexStore } from "../core/store.js";
import type { IndexPlace } from "../keys/cut.js";
import { KeyMap } from "../keys/key-map.js";
import { compareKeys } from "../keys/keys.js";
import type { Interval } from "./interval-tree.js";

/** The part of an index in which a write may change a result. A write anywhere else does not. */
export type Region =
  /** Wherever `matches` holds, or everywhere. Each write has to ask every such region. */
  | { readonly kind: "anywhere"; readonly matches: ((place: IndexPlace) => boolean) | undefined }
  | { readonly kind: "key"; readonly key: unknown }
  | {
      readonly kind: "stretch";
      /** Where the rows are, and where a record would become one. */
      readonly shown: Interval | undefined;
      /** What an offset skips. Only a record that enters or leaves it matters. */
      readonly skipped: Interval | undefined;
    };

export const EVERYWHERE: Region = { kind: "anywhere", matches: undefined };

export interface Result<Value> {
  readonly value: Value;
  /** The version of the latest write to any record in the value, which shows a change in place. */
  readonly lastWrite: number;
  readonly region: Region;
}

/** How to turn what a store's column holds into places. It is the same for all feeds of one store. */
export interface Addressing {
  keysIn(stored: unknown): readonly unknown[];
  compare(a: unknown, b: unknown): number;
  /** Whether `compare` calls user code. */
  readonly hasComparator: boolean;
  /** Whether the key may have been changed in place, and so no longer says where its record stood. */
  isUnstable(key: unknown): boolean;
}

export interface Feed<Value> {
  readonly engine: Engine<object>;
  /** `undefined` for the collection itself. */
  readonly store: IndexStore<object> | undefined;
  /** Only a feed whose region is always {@link EVERYWHERE} can do without. */
  readonly addressing: Addressing | undefined;
  /** It may return the very result that it returned last, if nothing in that has changed. */
  read(): Result<Value>;
  /** `current` has just been read. */
  isSame(known: Value, current: Value): boolean;
}

/** The records in some slots, as the value of a result. */
export function readRows(
  rows: Rows<object>,
  slots: readonly Slot[],
): Omit<Result<readonly object[]>, "region"> {
  const records = new Array<object>(slots.length);
  let lastWrite = 0;
  for (let i = 0; i < slots.length; i++) {
    records[i] = rows.records[slots[i]!]!;
    const version = rows.writeVersionOf(slots[i]!);
    if (version > lastWrite) lastWrite = version;
  }
  return { value: Object.freeze(records), lastWrite };
}

export function isSameRecords(a: readonly object[], b: readonly object[]): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  // From the end, since a row that enters or leaves a page shifts all that follow it.
  for (let i = a.length - 1; i >= 0; i--) if (a[i] !== b[i]) return false;
  return true;
}

/** Whether two lists of distinct keys with their values agree. Keys that are objects may come in any order. */
export function isSameEntries<Value>(
  known: readonly (readonly [unknown, Value])[],
  current: readonly (readonly [unknown, Value])[],
  isSameValue: (a: Value, b: Value) => boolean,
): boolean {
  if (known.length !== current.length) return false;
  const displaced: number[] = [];
  for (let i = 0; i < known.length; i++) {
    if (known[i] === current[i]) continue;
    if (compareKeys(known[i]![0], current[i]![0]) !== 0) displaced.push(i);
    else if (!isSameValue(known[i]![1], current[i]![1])) return false;
  }
  const knownValues = new KeyMap<Value>();
  for (const i of displaced) knownValues.add(...known[i]!);
  return displaced.every((i) => {
    const value = knownValues.get(current[i]![0]);
    return value !== undefined && isSameValue(value, current[i]![1]);
  });
}
