import type { Forest } from "./forest.js";
import type { NodeId } from "./node-id.js";
import type { InsertOptions } from "./options.js";
import { NO_ROW, type Row } from "./row.js";

/** Values and their shape, apart from any tree. Bulk changes go through one, so user code runs before them. */
export interface Outline<T> {
  values: T[];
  /** The index of each value's parent, which comes earlier, or -1 for a value at the top. */
  parents: number[];
}

/** A subtree in pre-order. */
export function readOutline<T>(forest: Forest, top: Row): Outline<T> & { nodes: NodeId[] } {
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
    values.push(forest.valueAt(row) as T);
    parents.push(parent);
  }
  return { nodes, values, parents };
}

/** Adds all the values as one step, or none. Returns the new ids in the same order. */
export function addOutline<T>(forest: Forest, outline: Outline<T>, place: InsertOptions): NodeId[] {
  const parent = forest.optionalRow(place.parent);
  const before = forest.siblingRow(place.before, parent);
  const { editor } = forest;
  const nodes: NodeId[] = [];
  editor.asOneStep(() => {
    try {
      outline.parents.forEach((above, index) => {
        const value = outline.values[index];
        nodes.push(
          above < 0
            ? editor.add(value, parent, before)
            : editor.add(value, forest.find(nodes[above]), NO_ROW),
        );
      });
    } catch (overLimit) {
      for (const node of nodes.reverse()) editor.delete(forest.find(node));
      throw overLimit;
    }
  });
  return nodes;
}
