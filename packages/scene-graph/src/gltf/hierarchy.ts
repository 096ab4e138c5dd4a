import { invalidGltf } from "./errors.js";
import type { Faults } from "./faults.js";
import { type Fields, nodeLabel, readNodeIndexes } from "./fields.js";

export const NO_PARENT = -1;

/** The nodes of a file, known to form a forest. */
export interface Hierarchy {
  /** The index of each node's parent. */
  parents: Int32Array;
  /** The indexes of each node's children. */
  children: number[][];
  /** Every index: the roots in file order, and each child after its parent and its earlier siblings. */
  order: number[];
  /** The nodes that each scene lists, each once. In a faulty file, some of them have a parent. */
  listed: number[][];
}

/**
 * Where a node is claimed twice, this follows three.js. That builds only what a scene reaches, so a parent which no
 * scene reaches loses its claim.
 */
export function readHierarchy(nodes: Fields[], scenes: Fields[], faults: Faults): Hierarchy {
  const readIndexes = (list: unknown, path: string): number[] =>
    readNodeIndexes(list, path, nodes.length, faults);
  const claims = nodes.map((node, index) => readIndexes(node.children, `nodes[${index}].children`));
  const lists = scenes.map((scene, index) => readIndexes(scene.nodes, `scenes[${index}].nodes`));
  const shown = reachedFrom(lists.flat(), claims);

  const parents = chooseParents(nodes, claims, shown, faults);
  const listed = lists.map((list, index) => {
    const path = `scenes[${index}].nodes`;
    const roots = new Set<number>();
    for (const root of list) {
      const parent = parents[root]!;
      if (roots.has(root)) {
        faults.tolerate(`${path} lists ${nodeLabel(nodes, root)} twice`, "It counts once");
      } else if (parent !== NO_PARENT) {
        faults.tolerate(
          `${path} must list roots, but ${nodeLabel(nodes, root)} is a child of ${nodeLabel(nodes, parent)}`,
          shown.has(parent)
            ? "The scene gets a copy of it as a root"
            : "No scene has that parent, so it becomes a root",
        );
        if (!shown.has(parent)) parents[root] = NO_PARENT;
      }
      roots.add(root);
    }
    return [...roots];
  });

  const children = claims.map((claimed, parent) =>
    withoutRepeats(claimed).filter((child) => parents[child] === parent),
  );
  const order = [...nodes.keys()].filter((index) => parents[index] === NO_PARENT);
  for (let next = 0; next < order.length; next++) {
    for (const child of children[order[next]!]!) order.push(child);
  }
  if (order.length < nodes.length) throw cycle(nodes, parents, order);
  return { parents, children, order, listed };
}

function reachedFrom(starts: number[], claims: number[][]): Set<number> {
  const reached = new Set(starts);
  // The loop also visits what it adds.
  for (const index of reached) {
    for (const child of claims[index]!) reached.add(child);
  }
  return reached;
}

function chooseParents(nodes: Fields[], claims: number[][], shown: Set<number>, faults: Faults): Int32Array {
  const parents = new Int32Array(nodes.length).fill(NO_PARENT);
  for (const [parent, claimed] of claims.entries()) {
    for (const child of claimed) {
      const rival = parents[child]!;
      const rivalWins = shown.has(rival) && !shown.has(parent);
      if (!rivalWins) parents[child] = parent;
      if (rival === NO_PARENT) continue;

      const label = (index: number): string => nodeLabel(nodes, index);
      if (rival === parent) {
        faults.tolerate(`${label(parent)} lists its child ${label(child)} twice`, "The later place counts");
      } else {
        const problem = `${label(child)} has two parents, ${label(rival)} and ${label(parent)}`;
        faults.tolerate(problem, `It goes to nodes[${parents[child]}]`);
      }
    }
  }
  return parents;
}

/** Keeps the last of equal indexes. */
function withoutRepeats(indexes: number[]): number[] {
  return indexes.length < 2 ? indexes : [...new Set([...indexes].reverse())].reverse();
}

function cycle(nodes: Fields[], parents: Int32Array, order: number[]): Error {
  // A node that no root reaches is on a cycle or below one, so going up from it ends on the cycle.
  const seen = new Set(order);
  let index = nodes.findIndex((_, candidate) => !seen.has(candidate));
  for (; !seen.has(index); index = parents[index]!) seen.add(index);
  const parent = nodeLabel(nodes, parents[index]!);
  return invalidGltf(
    `${nodeLabel(nodes, index)} is its own ancestor, in a cycle through its parent ${parent}`,
  );
}
