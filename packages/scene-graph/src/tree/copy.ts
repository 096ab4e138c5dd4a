import { ANY, checkFunction, checkOptions } from "@holdfast/writer/internal";
import type { NodeId } from "./node-id.js";
import { INSERT_RULES, type InsertOptions } from "./options.js";
import { addOutline, readOutline } from "./outline.js";
import { forestOf, type Tree } from "./tree.js";

/** Options of {@link copySubtree}. */
export interface CopyOptions<From, To> extends InsertOptions {
  /** Makes each copy's value, before anything is added. Without it, copies share the originals' values. */
  map?: ((value: From, original: NodeId) => To) | undefined;
}

/**
 * Copies `node` and its subtree from `source` into `target`, and returns the copy of `node`. The two may be one
 * tree, and a subtree may be copied into itself. Between scenes, local transforms and visibility go along.
 * O(subtree).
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
  checkOptions(options, { ...INSERT_RULES, map: ANY });
  const { map = (value: From) => value as unknown as To } = options;
  checkFunction("map", map);
  const from = forestOf(source);
  const to = forestOf(target);
  const { nodes, values, parents } = readOutline<From>(from, from.rowOf(node));
  const traits = Object.entries(to.traits).flatMap(([name, trait]) => {
    const original = from.traits[name];
    return original ? [{ trait, states: nodes.map((id) => original.read(from.find(id))) }] : [];
  });

  const mapped = values.map((value, index) => map(value, nodes[index]!));
  return to.editor.asOneStep(() => {
    const copies = addOutline(to, { values: mapped, parents }, options);
    for (const { trait, states } of traits) {
      copies.forEach((copy, index) => {
        const row = to.find(copy);
        const previous = to.willChange(trait, row);
        trait.write(row, states[index]!);
        to.didChange(trait, row, previous);
      });
    }
    return copies[0]!;
  });
}
