import { checkFunction } from "@holdfast/writer/internal";
import type { NodeId } from "./node-id.js";
import { readOutline } from "./outline.js";
import { forestOf, type Tree } from "./tree.js";

/**
 * Reduces a subtree from the leaves up: `combine` gets each value with the results of its children, in
 * post-order. It is given the subtree as it was at the call, even if it changes the tree. O(subtree).
 *
 * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` for a bad argument. What `combine` throws.
 */
export function foldSubtree<T, Result>(
  tree: Tree<T>,
  node: NodeId,
  combine: (value: T, children: Result[], node: NodeId) => Result,
): Result {
  checkFunction("combine", combine);
  const forest = forestOf(tree);
  const { nodes, values, parents } = readOutline<T>(forest, forest.rowOf(node));
  // The results so far of the children of each node on the path, after a list for the top's own result.
  const results: Result[][] = [[]];
  let open = -1;
  for (let index = 0; index <= nodes.length; index++) {
    for (const parent = parents[index] ?? -1; open !== parent; open = parents[open]!) {
      const result = combine(values[open] as T, results.pop()!, nodes[open]!);
      results.at(-1)!.push(result);
    }
    results.push([]);
    open = index;
  }
  return results[0]![0] as Result;
}
