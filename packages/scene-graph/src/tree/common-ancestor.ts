import type { NodeId } from "./node-id.js";
import { forestOf, type Tree } from "./tree.js";

/**
 * The deepest node whose subtree holds both `a` and `b`, which may be one of them. O(depth).
 *
 * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` for a bad argument.
 */
export function commonAncestor(tree: Tree, a: NodeId, b: NodeId): NodeId | undefined {
  const forest = forestOf(tree);
  const { links } = forest;
  let lead = tree.depth(a) - tree.depth(b);
  let rowA = forest.rowOf(a);
  let rowB = forest.rowOf(b);
  for (; lead > 0; lead--) rowA = links.parent(rowA);
  for (; lead < 0; lead++) rowB = links.parent(rowB);
  while (rowA !== rowB) {
    rowA = links.parent(rowA);
    rowB = links.parent(rowB);
  }
  return forest.nodeAt(rowA);
}
