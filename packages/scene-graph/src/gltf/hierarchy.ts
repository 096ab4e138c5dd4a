import { invalidGltf } from "./errors.js";
import { type Fields, nodeLabel, readIndex, readList } from "./fields.js";

export const NO_PARENT = -1;

/** The nodes of a file, known to form a forest. */
export interface Hierarchy {
  /** The index of each node's parent. */
  parents: Int32Array;
  /** Every index: the roots in file order, and each child after its parent and its earlier siblings. */
  order: number[];
}

export function readHierarchy(nodes: Fields[]): Hierarchy {
  const parents = new Int32Array(nodes.length).fill(NO_PARENT);
  const children = nodes.map((node, parent) => {
    const path = `nodes[${parent}].children`;
    return Array.from(readList(node.children, path), (item, position) => {
      const child = readIndex(item, `${path}[${position}]`, "nodes", nodes.length);
      if (parents[child] !== NO_PARENT) throw secondParent(nodes, child, parents[child]!, parent);
      parents[child] = parent;
      return child;
    });
  });

  const order = [...nodes.keys()].filter((index) => parents[index] === NO_PARENT);
  for (let next = 0; next < order.length; next++) {
    for (const child of children[order[next]!]!) order.push(child);
  }
  if (order.length < nodes.length) throw cycle(nodes, { parents, order });
  return { parents, order };
}

/** The indexes in the `nodes` of a scene, each known to be a root. */
export function readRoots(list: unknown, path: string, nodes: Fields[], { parents }: Hierarchy): number[] {
  const roots = new Set<number>();
  for (const [position, item] of readList(list, path).entries()) {
    const root = readIndex(item, `${path}[${position}]`, "nodes", nodes.length);
    if (parents[root] !== NO_PARENT) {
      const parent = nodeLabel(nodes, parents[root]!);
      throw invalidGltf(`${path} must list roots, but ${nodeLabel(nodes, root)} is a child of ${parent}`);
    }
    if (roots.has(root)) throw invalidGltf(`${path} lists ${nodeLabel(nodes, root)} twice`);
    roots.add(root);
  }
  return [...roots];
}

function secondParent(nodes: Fields[], child: number, first: number, second: number): Error {
  const [childLabel, firstLabel, secondLabel] = [child, first, second].map((index) =>
    nodeLabel(nodes, index),
  );
  return invalidGltf(
    first === second
      ? `${firstLabel} lists its child ${childLabel} twice`
      : `${childLabel} has two parents, ${firstLabel} and ${secondLabel}`,
  );
}

function cycle(nodes: Fields[], { parents, order }: Hierarchy): Error {
  // A node that no root reaches is on a cycle or below one, so going up from it ends on the cycle.
  const seen = new Set(order);
  let index = nodes.findIndex((_, candidate) => !seen.has(candidate));
  for (; !seen.has(index); index = parents[index]!) seen.add(index);
  const parent = nodeLabel(nodes, parents[index]!);
  return invalidGltf(
    `${nodeLabel(nodes, index)} is its own ancestor, in a cycle through its parent ${parent}`,
  );
}
