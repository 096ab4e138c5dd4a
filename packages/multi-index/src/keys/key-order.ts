import type { Cut } from "./cut.js";

/** The start of a key, as a query gives it. */
export interface KeyStart {
  /** The start of a string, or the whole leading parts of a tuple. */
  readonly prefix: string | readonly unknown[];
  /** The start of the part that follows those parts. */
  readonly startsWith: string | undefined;
}

/** The keys that have some start: a stretch of the index, or else those that pass a test. */
export type PrefixMatch =
  { readonly low: Cut; readonly high: Cut } | { readonly accepts: (key: unknown) => boolean };

/** The order of an ordered index. */
export interface KeyOrder {
  /** Whether `compare` calls a user's comparator, which may throw or contradict itself. */
  readonly isCustom: boolean;
  /** Given a stored key and a bound, it takes the stored key first. */
  readonly compare: (a: unknown, b: unknown) => number;
  /** -1 if the whole order is reversed, and otherwise 1. */
  readonly sign: number;
  /** The same for each part of a tuple that has a direction of its own. */
  readonly partSigns: readonly number[];
  /** Sees each key before it is stored. Returns advice if the key has no place in this order. */
  admit(key: unknown): string | undefined;
  match(start: KeyStart): PrefixMatch;
}
