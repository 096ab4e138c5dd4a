// What a live view is made from: a feed reads a result, and says which writes could change it.
import type { Engine } from "../core/engine.js";
import type { IndexStore } from "../core/store.js";
import type { IndexPlace } from "../keys/cut.js";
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
  read(): Result<Value>;
  /** `current` has just been read. */
  isSame(known: Value, current: Value): boolean;
}
