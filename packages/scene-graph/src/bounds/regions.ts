// Finds the leaves of a hierarchy that reach into a region of space.
import type { Entry } from "../scene/followers.js";
import { BOX, MAX, overlaps } from "./box.js";
import { type Cell, type Cells, NO_CELL } from "./cells.js";
import type { FrustumOptions } from "./types.js";

/** A plane is four numbers. A point is on its inner side if `a x + b y + c z + d` is not negative. */
const PLANE = 4;
const PLANES = 6;
const EVERY_PLANE = (1 << PLANES) - 1;
const OUTSIDE = -1;

export function entriesInBox(cells: Cells, box: Float64Array): Entry[] {
  const found: Entry[] = [];
  const pending: Cell[] = cells.root === NO_CELL ? [] : [cells.root];
  while (pending.length > 0) {
    const cell = pending.pop()!;
    if (!overlaps(cells.boxes, cell * BOX, box)) continue;
    if (cells.height(cell) === 0) found.push(cells.entry(cell));
    else pending.push(cells.right(cell), cells.left(cell));
  }
  return found;
}

/**
 * The planes of the space that a column-major matrix projects into view. They are not normalised, so the far plane
 * of a projection that has none is simply a test that every point passes.
 */
export function frustumPlanes(
  matrix: ArrayLike<number>,
  depthRange: FrustumOptions["depthRange"],
): Float64Array {
  const planes = new Float64Array(PLANES * PLANE);
  for (let column = 0; column < 4; column++) {
    const w = matrix[4 * column + 3]!;
    for (let axis = 0; axis < 3; axis++) {
      const value = matrix[4 * column + axis]!;
      const startsAtZero = axis === 2 && depthRange === "webgpu";
      planes[2 * axis * PLANE + column] = startsAtZero ? value : w + value;
      planes[(2 * axis + 1) * PLANE + column] = w - value;
    }
  }
  return planes;
}

/** The entries whose boxes are not wholly outside any of the planes. */
export function entriesInFrustum(cells: Cells, planes: Float64Array): Entry[] {
  const found: Entry[] = [];
  if (cells.root === NO_CELL) return found;
  // Beside each cell, the planes that cut its parent. It lies inside the others, so they need no test.
  const pending = [cells.root as number, EVERY_PLANE];
  while (pending.length > 0) {
    let cutting = pending.pop()!;
    for (let cell = pending.pop() as Cell; ; cell = cells.left(cell)) {
      if (cutting !== 0) cutting = planesCutting(cells.boxes, cell * BOX, planes, cutting);
      if (cutting === OUTSIDE) break;
      if (cells.height(cell) === 0) {
        found.push(cells.entry(cell));
        break;
      }
      pending.push(cells.right(cell), cutting);
    }
  }
  return found;
}

/** Those of the planes in the bit set `candidates` that pass through a box, or `OUTSIDE`. */
function planesCutting(boxes: Float64Array, at: number, planes: Float64Array, candidates: number): number {
  let cutting = candidates;
  for (let plane = 0; plane < PLANES; plane++) {
    if ((candidates & (1 << plane)) === 0) continue;
    let deepest = planes[plane * PLANE + 3]!;
    let shallowest = deepest;
    for (let axis = 0; axis < 3; axis++) {
      const slope = planes[plane * PLANE + axis]!;
      const towards = slope > 0 ? MAX : 0;
      deepest += slope * boxes[at + axis + towards]!;
      shallowest += slope * boxes[at + axis + MAX - towards]!;
    }
    if (deepest < 0) return OUTSIDE;
    if (shallowest >= 0) cutting &= ~(1 << plane);
  }
  return cutting;
}
