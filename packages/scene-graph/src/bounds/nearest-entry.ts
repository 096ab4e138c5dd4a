// The one box that is nearest to a point, which is all that most callers of `nearest` take. A depth-first search visits
// hardly more cells for it than a best-first one, and takes half the time, since it needs no heap and no square roots.
import type { TrackedEntry } from "../scene/tracker-table.js";
import { BOX_LAYOUT } from "./box.js";
import type { BvhCell, BvhCells } from "./cells.js";
import type { Line } from "./turned-box.js";

const { BOX, MAX } = BOX_LAYOUT;

/** The farther child of each branch on the way down, and its squared distance. No user code runs while they are in use. */
let postponed = new Int32Array(0);
let postponedSquares = new Float64Array(0);

/**
 * Passes `measure` each entry that could be nearer than those before it and than `maxDistance`, and is told its true
 * distance. It leaves out boxes so far away that the square of their distance overflows.
 */
export function searchNearest(
  cells: BvhCells,
  point: Line,
  maxDistance: number,
  measure: (entry: TrackedEntry) => number,
): void {
  const x = point.origin[0];
  const y = point.origin[1];
  const z = point.origin[2];
  const hasDepth = point.start === 0;
  const { boxes, root } = cells;
  let limit = maxDistance * maxDistance;
  if (root === 0) return;
  if (postponed.length <= cells.height(root)) {
    postponed = new Int32Array(2 * cells.height(root) + 1);
    postponedSquares = new Float64Array(postponed.length);
  }
  const stack = postponed;
  const squares = postponedSquares;
  stack[0] = root;
  squares[0] = 0;
  for (let size = 1; size > 0; ) {
    let cell = stack[--size] as BvhCell;
    let square = squares[size]!;
    while (square < limit && cells.height(cell) > 0) {
      const left = cells.left(cell);
      const right = cells.right(cell);
      const toLeft = squaredDistance(boxes, left * BOX, x, y, z, hasDepth);
      const toRight = squaredDistance(boxes, right * BOX, x, y, z, hasDepth);
      // The farther child stays on the stack only if it is within the limit, which costs no branch.
      if (toLeft < toRight) {
        stack[size] = right;
        squares[size] = toRight;
        size += +(toRight < limit);
        cell = left;
        square = toLeft;
      } else {
        stack[size] = left;
        squares[size] = toLeft;
        size += +(toLeft < limit);
        cell = right;
        square = toRight;
      }
    }
    if (square < limit) limit = Math.min(limit, measure(cells.entry(cell)) ** 2);
  }
}

/** Without depth, it is measured in x and y alone. */
export function squaredDistance(
  boxes: Float64Array,
  at: number,
  x: number,
  y: number,
  z: number,
  hasDepth: boolean,
): number {
  const gapX = twiceGap(boxes[at]! - x, x - boxes[at + MAX]!);
  const gapY = twiceGap(boxes[at + 1]! - y, y - boxes[at + MAX + 1]!);
  const gapZ = hasDepth ? twiceGap(boxes[at + 2]! - z, z - boxes[at + MAX + 2]!) : 0;
  return (gapX * gapX + gapY * gapY + gapZ * gapZ) * 0.25;
}

/** Twice whichever of the two is positive, or else 0. Unlike a maximum, it has no branch to mispredict. */
function twiceGap(below: number, above: number): number {
  return below + Math.abs(below) + (above + Math.abs(above));
}
