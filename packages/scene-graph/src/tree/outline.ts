import type { Forest } from "./forest.js";
import type { NodeId } from "./node-id.js";

/** Values and their shape, apart from any tree. Bulk changes go through one, so user code runs before them. */
export interface Outline<T> {
  values: T[];
  /** The index of each value's parent, which comes earlier, or -1 for a value at the top. */
  parents: number[];
}

/** A subtree in pre-order. */
export function readOutline<T>(forest: Forest, top: number): Outline<T> & { nodes: NodeId[] } {
  const { links } = forest;
  const nodes: NodeId[] = [];
  const values: T[] = [];
  const parents: number[] = [];
  for (let row = top; row !== 0; row = links.following(row, top)) {
    // In pre-order a node's parent is the node before it, or an ancestor of that one.
    const parentNode = forest.nodeAt(links.parent(row));
    let parent = nodes.length - 1;
    while (parent >= 0 && nodes[parent] !== parentNode) parent = parents[parent]!;
    const node = forest.nodeAt(row)!;
    nodes.push(node);
    values.push(forest.get(node) as T);
    parents.push(parent);
  }
  return { nodes, values, parents };
}

/** Where new subtrees go. */
export interface InsertOptions {
  /** The node to add them under. Without it they become roots. */
  parent?: NodeId | undefined;
  /** The sibling to go ahead of. Without it they go last. */
  before?: NodeId | undefined;
}

/** Adds all the values, or none. Returns the new ids in the same order. */
export function addOutline<T>(forest: Forest, outline: Outline<T>, place: InsertOptions): NodeId[] {
  const parent = forest.optionalRow(place.parent);
  const before = forest.siblingRow(place.before, parent);
  const nodes: NodeId[] = [];
  try {
    outline.parents.forEach((above, index) => {
      const value = outline.values[index] as T;
      nodes.push(
        above < 0 ? forest.add(value, parent, before) : forest.add(value, forest.find(nodes[above]), 0),
      );
    });
  } catch (overLimit) {
    for (const node of nodes.reverse()) forest.delete(forest.find(node));
    throw overLimit;
  }
  return nodes;
}
