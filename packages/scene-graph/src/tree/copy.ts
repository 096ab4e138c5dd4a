import { checkFunction } from "@holdfast/writer/internal";
import { requireOptions } from "./arguments.js";
import type { NodeId } from "./node-id.js";
import { addOutline, type InsertOptions, readOutline } from "./outline.js";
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
  requireOptions(options);
  const { map = (value: From) => value as unknown as To } = options;
  checkFunction("map", map);
  const from = forestOf(source);
  const to = forestOf(target);
  const { nodes, values, parents } = readOutline<From>(from, from.rowOf(node));
  const transforms =
    from.scene && to.scene ? nodes.map((id) => from.scene!.transforms.save(from.find(id))) : [];
  const visibility = transforms.map((_, index) => from.scene!.isVisible(from.find(nodes[index])));

  const mapped = values.map((value, index) => map(value, nodes[index]!));
  const copies = addOutline(to, { values: mapped, parents }, options);
  transforms.forEach((transform, index) => {
    const row = to.find(copies[index]);
    to.scene!.transforms.load(row, transform);
    to.scene!.setVisible(row, visibility[index]!);
  });
  return copies[0]!;
}
