import type { Arena } from "./arena.js";

/** What a `SecondaryMap` takes its keys from: an `Arena`, or a structure whose ids are an arena's handles. */
export interface HandleOwner<H> {
  /** Whether the handle is live. */
  has(handle: H | null | undefined): boolean;
}

/** What `Columns` take their rows from: an `Arena`, or a `Tree` or `SceneGraph` of `@holdfast/scene-graph`. */
export interface SlotOwner<H> extends HandleOwner<H> {
  /** The slot of a live handle, and -1 for anything else. */
  slotOf(handle: H | null | undefined): number;
}

/** Where a structure of another package shows the arena behind its ids. */
const ARENA = Symbol.for("holdfast.arena");

/** The arena whose handles `owner` uses, if it shows one. It may come from another copy of this package. */
export function arenaOf<T>(owner: unknown): Arena<T> | undefined {
  const arena = ((owner as { [ARENA]?: unknown } | null | undefined)?.[ARENA] ?? owner) as
    | Arena<T>
    | undefined;
  return typeof arena?.onInsert === "function" ? arena : undefined;
}
