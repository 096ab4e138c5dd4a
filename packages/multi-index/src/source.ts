// What the live and query entries need from inside a collection. In CommonJS each is a bundle of its own, with its
// own copy of every module that it imports. So they import the collection's classes as types only, and reach their
// instances through these registered symbols.
import type { Engine } from "./core/engine.js";
import type { IndexStore } from "./core/store.js";
import type { IndexRange, Paging } from "./queries/index-range.js";
import type { Bookmarks, Page } from "./queries/page.js";
import type { RankTree } from "./structures/rank-tree.js";

/** The method of a collection or a built-in index that returns its {@link Internals}. */
export const SOURCE: unique symbol = Symbol.for("holdfast.multi-index.source");

/** The method of a custom index that, if it has one, is given its {@link Internals}. */
export const ATTACH: unique symbol = Symbol.for("holdfast.multi-index.attach");

/** A query, and the means to run it any number of times. */
export interface Selection<T extends object> {
  readonly query: IndexRange<T>;
  open(): Page<T>;
}

/** It has the methods that suit its kind of index. */
export interface Internals<T extends object> {
  readonly engine: Engine<T>;
  /** `undefined` for the collection itself. */
  readonly store: IndexStore<T> | undefined;
  /** Those of an ordered index. */
  readonly bookmarks?: Bookmarks<T>;
  /** Set for a sequenced index. */
  readonly isList?: boolean;
  /** The slots that `values` goes over, by position. The tree is good until the next change. */
  positions?(): RankTree;
  selectKey?(key: unknown, paging: Paging): Selection<T>;
  selectRange?(options: object): Selection<T>;
}

export interface Attachable<T extends object> {
  [ATTACH]?(source: Internals<T>): void;
}

/** Each query asks for those of several indexes, and making them anew takes a good part of a small query's time. */
const knownInternals = /* @__PURE__ */ new WeakMap<object, Internals<object>>();

/** `undefined` unless `value` is a collection, a built-in index or totals. */
export function internalsOf(value: unknown): Internals<object> | undefined {
  let internals = knownInternals.get(value as object);
  if (internals === undefined) {
    internals = (value as { [SOURCE]?(): Internals<object> | undefined } | null | undefined)?.[SOURCE]?.();
    if (internals !== undefined) knownInternals.set(value as object, internals);
  }
  return internals;
}
