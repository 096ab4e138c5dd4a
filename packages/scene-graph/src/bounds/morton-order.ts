// Sorts boxes along a Z-order curve. A code interleaves the bits of a centre's place on a grid, so boxes whose
// codes share more leading bits share a smaller cube of space.
import { BOX_LAYOUT } from "./box.js";

const { BOX, MAX } = BOX_LAYOUT;

const AXIS_BITS = 10;
const GRID = 1 << AXIS_BITS;

/**
 * Sorts `order`, which lists boxes by their number, on a grid that just covers them. Returns their codes in the new
 * order, or `undefined` if their centres are too close to tell apart. O(boxes).
 */
export function sortByMortonCode(boxes: Float64Array, order: Int32Array): Int32Array | undefined {
  const codes = mortonCodes(boxes, order);
  if (codes === undefined) return undefined;
  // A radix sort in three passes, the last of which ends in `order`.
  const otherCodes = new Int32Array(order.length);
  const otherOrder = order.slice();
  sortByDigit(0, codes, otherOrder, otherCodes, order);
  sortByDigit(AXIS_BITS, otherCodes, order, codes, otherOrder);
  sortByDigit(2 * AXIS_BITS, codes, otherOrder, otherCodes, order);
  return otherCodes;
}

function mortonCodes(boxes: Float64Array, order: Int32Array): Int32Array | undefined {
  const min = new Float64Array(3).fill(Infinity);
  const max = new Float64Array(3).fill(-Infinity);
  for (let index = 0; index < order.length; index++) {
    for (let axis = 0; axis < 3; axis++) {
      const centre = halfCentre(boxes, order[index]! * BOX + axis);
      if (centre < min[axis]!) min[axis] = centre;
      if (centre > max[axis]!) max[axis] = centre;
    }
  }
  // One scale for all axes keeps the grid's cells cubes, so that a flat scene is not split by its thickness.
  const scale = (GRID - 1) / Math.max(max[0]! - min[0]!, max[1]! - min[1]!, max[2]! - min[2]!);
  if (scale === Infinity) return undefined;

  const codes = new Int32Array(order.length);
  for (let index = 0; index < order.length; index++) {
    let code = 0;
    for (let axis = 0; axis < 3; axis++) {
      code |= spreadBits((halfCentre(boxes, order[index]! * BOX + axis) - min[axis]!) * scale) << axis;
    }
    codes[index] = code;
  }
  return codes;
}

/** Half the centre of a box on one axis. Halved, the difference of two cannot overflow. */
function halfCentre(boxes: Float64Array, at: number): number {
  return boxes[at]! * 0.25 + boxes[at + MAX]! * 0.25;
}

/** Puts two zero bits between each two of the ten low bits. */
function spreadBits(place: number): number {
  let bits = place | 0;
  bits = (bits | (bits << 16)) & 0x30000ff;
  bits = (bits | (bits << 8)) & 0x300f00f;
  bits = (bits | (bits << 4)) & 0x30c30c3;
  return (bits | (bits << 2)) & 0x9249249;
}

const digitStarts = new Int32Array(GRID);

function sortByDigit(
  shift: number,
  codes: Int32Array,
  order: Int32Array,
  sortedCodes: Int32Array,
  sortedOrder: Int32Array,
): void {
  const starts = digitStarts.fill(0);
  for (let index = 0; index < codes.length; index++) starts[(codes[index]! >> shift) & (GRID - 1)]!++;
  for (let digit = 0, start = 0; digit < GRID; digit++) {
    const count = starts[digit]!;
    starts[digit] = start;
    start += count;
  }
  for (let index = 0; index < codes.length; index++) {
    const to = starts[(codes[index]! >> shift) & (GRID - 1)]!++;
    sortedCodes[to] = codes[index]!;
    sortedOrder[to] = order[index]!;
  }
}
