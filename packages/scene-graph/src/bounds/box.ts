// Boxes in typed arrays. A box is six numbers from an offset on: its minimum corner, then its maximum.
import type { Box } from "./types.js";

/**
 * The length of a box, and the offset of its maximum corner. Each module unpacks these into constants of its own,
 * which V8 folds into the code. An imported constant is loaded at every use, and costs the queries a quarter.
 */
export const BOX_LAYOUT = { BOX: 6, MAX: 3 } as const;
const { MAX } = BOX_LAYOUT;

export function copyBox(to: Float64Array, at: number, from: ArrayLike<number>, fromAt: number): void {
  to[at] = from[fromAt]!;
  to[at + 1] = from[fromAt + 1]!;
  to[at + 2] = from[fromAt + 2]!;
  to[at + MAX] = from[fromAt + MAX]!;
  to[at + MAX + 1] = from[fromAt + MAX + 1]!;
  to[at + MAX + 2] = from[fromAt + MAX + 2]!;
}

/** Writes the box that holds nothing, and that any other box replaces in a union. */
export function makeEmpty(boxes: Float64Array, at: number): void {
  for (let axis = 0; axis < 3; axis++) {
    boxes[at + axis] = Infinity;
    boxes[at + MAX + axis] = -Infinity;
  }
}

/** Whether a box holds any point. One with a NaN, as a transform that overflows gives, holds none. */
export function isEmpty(boxes: Float64Array, at: number): boolean {
  return !(
    boxes[at]! <= boxes[at + MAX]! &&
    boxes[at + 1]! <= boxes[at + MAX + 1]! &&
    boxes[at + 2]! <= boxes[at + MAX + 2]!
  );
}

/** Grows the box at `at` to hold the one at `otherAt`. */
export function enclose(boxes: Float64Array, at: number, others: Float64Array, otherAt: number): void {
  for (let axis = 0; axis < 3; axis++) {
    boxes[at + axis] = Math.min(boxes[at + axis]!, others[otherAt + axis]!);
    boxes[at + MAX + axis] = Math.max(boxes[at + MAX + axis]!, others[otherAt + MAX + axis]!);
  }
}

/** Whether the box at `at` shares a point with `other`. Touching counts. */
export function overlaps(boxes: Float64Array, at: number, other: Float64Array): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (boxes[at + axis]! > other[MAX + axis]! || boxes[at + MAX + axis]! < other[axis]!) return false;
  }
  return true;
}

/** Whether `inner` lies wholly in `outer`. Touching its sides from within counts. */
export function holds(outer: Float64Array, inner: Float64Array): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (!(outer[axis]! <= inner[axis]! && inner[MAX + axis]! <= outer[MAX + axis]!)) return false;
  }
  return true;
}

export function boxAt(boxes: Float64Array, at: number): Box {
  return [boxes[at]!, boxes[at + 1]!, boxes[at + 2]!, boxes[at + 3]!, boxes[at + 4]!, boxes[at + 5]!];
}
