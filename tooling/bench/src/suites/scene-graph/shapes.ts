import { seededRandom } from "../../random.js";

const FAN_OUT = 4;

/** The parent of each node of a full tree, numbered level by level. The root's is -1. */
export function fullTree(size: number): Int32Array {
  return Int32Array.from({ length: size }, (_, node) => Math.floor((node - 1) / FAN_OUT));
}

/** `count` seeded moves of a random node under a random other, as flat pairs. Applies them to `parents`. */
export function randomMoves(parents: Int32Array, count: number, maxDepth: number): Int32Array {
  const random = seededRandom(7);
  const moves = new Int32Array(2 * count);
  for (let made = 0; made < count; ) {
    const node = 1 + Math.floor(random() * (parents.length - 1));
    const parent = Math.floor(random() * parents.length);
    let above = parent;
    for (let depth = 0; above > 0 && above !== node && depth < maxDepth; depth++) above = parents[above]!;
    if (above !== 0) continue;
    parents[node] = parent;
    moves.set([node, parent], 2 * made++);
  }
  return moves;
}

export function leavesOf(parents: Int32Array): number[] {
  const inner = new Set(parents);
  return Array.from(parents.keys()).filter((node) => !inner.has(node));
}
