import { BOX_LAYOUT } from "./box.js";
import type { BvhCell } from "./cells.js";
import type { MovedEntries, SearchSpace } from "./moved-entries.js";
import { ROUNDING } from "./turned-box.js";
import type { FrustumOptions } from "./types.js";

const { BOX, MAX } = BOX_LAYOUT;

/** A plane is four numbers. A point is on its inner side if `a x + b y + c z + d` is not negative. */
const PLANE = 4;
const PLANES = 6;
const EVERY_PLANE = (1 << PLANES) - 1;
const OUTSIDE = -1;
/**
 * A centre and a half-width place a face only as exactly as the box is small. So a branch that also holds a very
 * distant leaf needs room for rounding of its own, or its near leaves would be judged in the wrong place.
 */
const ALLOWANCE = 1 + ROUNDING;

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

/** Searches breadth first, so that the processor can fetch the next cells while it waits for one. */
export class FrustumSearch {
  /** The cells to visit. The entries that are found take the place of those that have been visited. */
  #queue: Int32Array = new Int32Array(0);
  /** Beside each cell, the planes that cut its parent. It lies inside the others, so they need no test. */
  #candidates: Uint8Array = new Uint8Array(0);

  /** The entries whose boxes are not wholly outside any of the planes. They are good until the next call. */
  entries({ cells, moved }: SearchSpace, planes: Float64Array): Int32Array {
    const room = cells.capacity + moved.count;
    if (this.#queue.length < room || this.#queue.length > 4 * room) {
      this.#candidates = new Uint8Array(room);
      this.#queue = new Int32Array(room);
    }
    const { boxes, root } = cells;
    const queue = this.#queue;
    const candidates = this.#candidates;
    queue[0] = root;
    candidates[0] = EVERY_PLANE;
    let found = 0;
    for (let index = 0, length = root === 0 ? 0 : 1; index < length; index++) {
      const cell = queue[index] as BvhCell;
      const cutting =
        candidates[index] === 0 ? 0 : planesCutting(boxes, cell * BOX, planes, candidates[index]!);
      if (cutting === OUTSIDE) continue;
      if (cells.height(cell) === 0) {
        if (!moved.has(cells.entry(cell))) queue[found++] = cells.entry(cell);
      } else {
        queue[length] = cells.left(cell);
        queue[length + 1] = cells.right(cell);
        candidates[length] = candidates[length + 1] = cutting;
        length += 2;
      }
    }
    return this.#addMoved(moved, planes, found);
  }

  #addMoved(moved: MovedEntries, planes: Float64Array, found: number): Int32Array {
    const queue = this.#queue;
    moved.scan((entry, box) => {
      if (planesCutting(box, 0, planes, EVERY_PLANE) !== OUTSIDE) queue[found++] = entry;
    });
    return queue.subarray(0, found);
  }
}

/** Those of the planes in the bit set `candidates` that pass through a box, or `OUTSIDE`. */
function planesCutting(boxes: Float64Array, at: number, planes: Float64Array, candidates: number): number {
  // Halving first keeps the sums finite.
  const x = boxes[at + MAX]! / 2 + boxes[at]! / 2;
  const y = boxes[at + MAX + 1]! / 2 + boxes[at + 1]! / 2;
  const z = boxes[at + MAX + 2]! / 2 + boxes[at + 2]! / 2;
  const halfX = boxes[at + MAX]! - x;
  const halfY = boxes[at + MAX + 1]! - y;
  const halfZ = boxes[at + MAX + 2]! - z;
  let cutting = candidates;
  for (let rest = candidates; rest !== 0; rest &= rest - 1) {
    const bit = rest & -rest;
    const plane = (31 - Math.clz32(bit)) * PLANE;
    const a = planes[plane]!;
    const b = planes[plane + 1]!;
    const c = planes[plane + 2]!;
    const depth = a * x + b * y + c * z + planes[plane + 3]!;
    const reach = (Math.abs(a) * halfX + Math.abs(b) * halfY + Math.abs(c) * halfZ) * ALLOWANCE;
    if (depth < -reach) return OUTSIDE;
    if (depth > reach) cutting ^= bit;
  }
  return cutting;
}
