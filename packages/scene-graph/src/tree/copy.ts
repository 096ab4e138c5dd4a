import { ANY, checkFunction, checkOptions, FUNCTION } from "@holdfast/writer/internal";
import type { NodeId } from "./node-id.js";
import { INSERT_RULES, type InsertOptions } from "./options.js";
import { addOutline, readOutline } from "./outline.js";
import { forestOf, type Tree } from "./tree.js";

/** Options of {@link copySubtree}. */
export interface CopyOptions<From, To> extends InsertOptions {
  /** Makes each copy's value, before anything is added. Without it, copies share the originals' values. */
  map?: ((value: From, original: NodeId) => To) | undefined;
  /**
   * Is told which copy is which original's, in pre-order, once all the copies exist and before listeners hear of them.
   * What it changes in `target` is part of the same step. If it throws, that step is rolled back.
   */
  onCopy?: ((original: NodeId, copy: NodeId) => void) | undefined;
}

/**
 * Copies `node` and its subtree from `source` into `target`, and returns the copy of `node`. The two may be one
 * tree, and a subtree may be copied into itself. Between scenes, local transforms and visibility go along.
 * O(subtree).
 * @throws `ERR_STALE_HANDLE` for a deleted node, `ERR_INVALID_ARGUMENT`, `ERR_INVALID_OPTION`, `ERR_LIMIT`, and what
 * `map` or `onCopy` throws.
 */
export function copySubtree<From extends To, To>(
  source: Tree<From>,
  node: NodeId,
  target: Tree<To>,
  options?: CopyOptions<From, To>,
): NodeId;
/** Copies a subtree into a tree of another type of value. */
export function copySubtree<From, To>(
  source: Tree<From>,
  node: NodeId,
  target: Tree<To>,
  options: CopyOptions<From, To> & Required<Pick<CopyOptions<From, To>, "map">>,
): NodeId;
export function copySubtree<From, To>(
  source: Tree<From>,
  node: NodeId,
  target: Tree<To>,
  options: CopyOptions<From, To> = {},
): NodeId {
  checkOptions(options, { ...INSERT_RULES, map: ANY, onCopy: FUNCTION });
  const { map = (value: From) => value as unknown as To, onCopy } = options;
  checkFunction("map", map);
  const from = forestOf(source);
  const to = forestOf(target);
  const { nodes, values, parents } = readOutline<From>(from, from.rowOf(node));
  const traits = Object.entries(to.traits).flatMap(([name, trait]) => {
    const original = from.traits[name];
    return original ? [{ trait, states: nodes.map((id) => original.read(from.find(id))) }] : [];
  });

  const mapped = values.map((value, index) => map(value, nodes[index]!));
  const copyAll = (): NodeId => {
    const copies = addOutline(to, { values: mapped, parents }, options);
    for (const { trait, states } of traits) {
      for (const [index, copy] of copies.entries()) to.setTrait(trait, to.find(copy), states[index]!);
    }
    if (onCopy) for (const [index, copy] of copies.entries()) onCopy(nodes[index]!, copy);
    return copies[0]!;
  };
  // A step alone is not rolled back in a tree that has no listener or history.
  return onCopy ? target.transaction(copyAll) : to.editor.asOneStep(copyAll);
}
