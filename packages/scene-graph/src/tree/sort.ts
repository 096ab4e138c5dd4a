import { checkFunction } from "@holdfast/writer/internal";
import type { NodeId } from "./node-id.js";
import { forestOf, type Tree } from "./tree.js";

/**
 * Sorts the children of `parent`, or the roots, by their values. The sort is stable, and nothing moves until
 * the last comparison has returned.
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
  const nodes = parent === undefined ? tree.roots() : tree.children(parent);
  const children = Array.from(nodes, (node) => ({ node, value: tree.get(node) as T }));
  children.sort((a, b) => compare(a.value, b.value));
  for (const { node } of children.reverse()) {
    // `compare` may have moved or deleted it.
    if (tree.has(node) && tree.parent(node) === parent) {
      forest.move(forest.find(node), parentRow, links.first(parentRow));
    }
  }
}
