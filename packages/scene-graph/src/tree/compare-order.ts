import type { NodeId } from "./node-id.js";
import { forestOf, type Tree } from "./tree.js";

/**
 * Compares two nodes by the order of `walk()`, which is the order of drawing: it is negative if `a` comes first,
 * positive if `b` does, and 0 for the same node. A node comes before its descendants. Amortised O(depth + log siblings).
 * @throws `ERR_STALE_HANDLE` for a deleted node.
 */
export function compareOrder(tree: Tree, a: NodeId, b: NodeId): number {
  const forest = forestOf(tree);
  const { links } = forest;
  const deeperBy = tree.depth(a) - tree.depth(b);
  let rowA = forest.rowOf(a);
  let rowB = forest.rowOf(b);
  for (let steps = deeperBy; steps > 0; steps--) rowA = links.parent(rowA);
  for (let steps = deeperBy; steps < 0; steps++) rowB = links.parent(rowB);
  if (rowA === rowB) return Math.sign(deeperBy);
  while (links.parent(rowA) !== links.parent(rowB)) {
    rowA = links.parent(rowA);
    rowB = links.parent(rowB);
  }
  return Math.sign(forest.indexOf(rowA) - forest.indexOf(rowB));
}
