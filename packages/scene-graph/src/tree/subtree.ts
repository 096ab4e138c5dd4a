// Work on a whole subtree that calls user code. Each reads all it needs first, so a callback may change the tree.
import type { Forest } from "./forest.js";
import type { NodeId } from "./node-id.js";

/** A subtree in pre-order, apart from its tree. */
export interface Outline<T> {
  nodes: NodeId[];
  values: T[];
  /** The index of each node's parent in these lists, or -1 for the top. */
  parents: number[];
}

export function readOutline<T>(forest: Forest<T>, top: number): Outline<T> {
  const { links } = forest;
  const outline: Outline<T> = { nodes: [], values: [], parents: [] };
  for (let row = top; row !== 0; row = links.following(row, top)) {
    // In pre-order a node's parent is the node before it, or an ancestor of that one.
    const parentNode = forest.nodeAt(links.parent(row));
    let parent = outline.nodes.length - 1;
    while (parent >= 0 && outline.nodes[parent] !== parentNode) parent = outline.parents[parent]!;
    const node = forest.nodeAt(row)!;
    outline.nodes.push(node);
    outline.values.push(forest.get(node) as T);
    outline.parents.push(parent);
  }
  return outline;
}

/** Adds all the values, or none. Each must come after its parent. Returns the new ids in the same order. */
export function addOutline<T>(
  forest: Forest<T>,
  { values, parents }: Omit<Outline<T>, "nodes">,
  parent: number,
  before: number,
): NodeId[] {
  const nodes: NodeId[] = [];
  try {
    values.forEach((value, index) => {
      const above = forest.find(nodes[parents[index]!]);
      nodes.push(forest.add(value, above || parent, above ? 0 : before));
    });
  } catch (overLimit) {
    for (const node of nodes.reverse()) forest.delete(forest.find(node));
    throw overLimit;
  }
  return nodes;
}

export function foldOutline<T, R>(
  { nodes, values, parents }: Outline<T>,
  combine: (value: T, children: R[], node: NodeId) => R,
): R {
  // The results so far of the children of each node on the path, under a list for the top's own result.
  const results: R[][] = [[]];
  let open = -1;
  for (let index = 0; index <= nodes.length; index++) {
    for (const parent = parents[index] ?? -1; open !== parent; open = parents[open]!) {
      const result = combine(values[open] as T, results.pop()!, nodes[open]!);
      results.at(-1)!.push(result);
    }
    results.push([]);
    open = index;
  }
  return results[0]![0] as R;
}

export function sortChildren<T>(forest: Forest<T>, parent: number, compare: (a: T, b: T) => number): void {
  const { links } = forest;
  const parentNode = forest.nodeAt(parent);
  const children: [NodeId, T][] = [];
  for (let row = links.first(parent); row !== 0; row = links.next(row)) {
    const node = forest.nodeAt(row)!;
    children.push([node, forest.get(node) as T]);
  }
  children.sort((a, b) => compare(a[1], b[1]));
  for (const [node] of children.reverse()) {
    const row = forest.find(node);
    // `compare` may have moved or deleted it.
    if (row && forest.nodeAt(links.parent(row)) === parentNode) forest.move(row, parent, links.first(parent));
  }
}
