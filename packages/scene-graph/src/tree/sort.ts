import { checkFunction } from "@holdfast/writer/internal";
import type { NodeId } from "./node-id.js";
import { forestOf, type Tree } from "./tree.js";

/**
 * Sorts the children of `parent`, or the roots, by their values. The sort is stable, and nothing moves until
 * the last comparison has returned. Children that are in order already are not moved.
 *
 * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` for a bad argument. What `compare` throws,
 * with nothing moved.
 */
export function sortChildren<T>(
  tree: Tree<T>,
  parent: NodeId | undefined,
  compare: (a: T, b: T) => number,
): void {
  checkFunction("compare", compare);
  const forest = forestOf(tree);
  const { links } = forest;
  const parentRow = forest.optionalRow(parent);
  const nodes = tree.children(parent);
  const children = Array.from(nodes, (node) => ({ node, value: tree.get(node) as T }));
  children.sort((a, b) => compare(a.value, b.value));
  // `compare` may have moved or deleted any node.
  if (forest.find(parent) !== parentRow) return;
  forest.editor.asOneStep(() => {
    let firstUnsorted = links.first(parentRow);
    for (const { node } of children) {
      const row = forest.find(node);
      if (row === 0 || links.parent(row) !== parentRow) continue;
      if (row === firstUnsorted) firstUnsorted = links.next(row);
      else forest.editor.move(row, parentRow, firstUnsorted);
    }
  });
}
