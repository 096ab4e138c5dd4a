import { ARRAY, checkArgument } from "@holdfast/writer/internal";
import type { TreeChange } from "../tree/changes.js";

type Cause = "edit" | "undo" | "redo" | "patch";

/** Kept beside the lists and not in them, so that a listener that does not ask receives nothing new. */
const causes = new WeakMap<readonly TreeChange[], Cause>();

/**
 * Why a listener of `Tree.subscribe` was given this list of changes. `TreeHistory.cancel` counts as an undo. An
 * ignored change, and what a listener changes in answer to anything, is an edit. A copy of the list has no cause
 * of its own, and gives `"edit"`.
 *
 * @throws `ERR_INVALID_ARGUMENT` if `changes` is not an array.
 */
export function causeOf(changes: readonly TreeChange[]): "edit" | "undo" | "redo" | "patch" {
  checkArgument("changes", changes, ARRAY);
  return causes.get(changes) ?? "edit";
}

/** An empty list is never delivered, and the journal goes on to use it for the next call. */
export function setCause(changes: readonly TreeChange[], cause: Cause): void {
  if (changes.length > 0) causes.set(changes, cause);
}
