import { ANY, checkOptions, FUNCTION, type OptionRules } from "@holdfast/writer/internal";
import type { NodeId } from "./node-id.js";

/** Options of a `Tree` or `SceneGraph`. */
export interface TreeOptions<T> {
  /**
   * Called once for each value that a node lets go of, by `delete`, `set`, `clear`, `using` or a rollback, as soon
   * as no transaction or history can bring it back. It runs after the change and the listeners, so it may throw or
   * use the tree.
   */
  dispose?: ((value: T, node: NodeId) => void) | undefined;
  /** Receives what a listener throws, and what `dispose` throws after a rollback. By default these are uncaught. */
  onError?: ((error: unknown) => void) | undefined;
}

/** Where a node goes among its siblings. */
export interface PlaceOptions {
  /** The sibling to go ahead of. Without it the node goes last. */
  before?: NodeId | undefined;
}

/** Where new subtrees go. */
export interface InsertOptions {
  /** The node to add them under. Without it they become roots. */
  parent?: NodeId | undefined;
  /** The sibling to go ahead of. Without it they go last. */
  before?: NodeId | undefined;
}

export const TREE_RULES: OptionRules<TreeOptions<unknown>> = { dispose: FUNCTION, onError: FUNCTION };
// Ids are checked where they are looked up.
const PLACE_RULES: OptionRules<PlaceOptions> = { before: ANY };
export const INSERT_RULES: OptionRules<InsertOptions> = { parent: ANY, before: ANY };

/** Checks the options of `add` or `move`. The full check takes longer than either, so `{ before }` skips it. */
export function checkPlace(options: PlaceOptions | undefined, rules?: OptionRules): void {
  if (options !== undefined && !hasOnlyBefore(options)) checkOptions(options, rules ?? PLACE_RULES);
}

function hasOnlyBefore(options: unknown): boolean {
  if (typeof options !== "object" || options === null) return false;
  for (const name in options) if (name !== "before") return false;
  return true;
}
