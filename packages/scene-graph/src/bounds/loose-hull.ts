// The box that the hierarchy keeps for a node: the hull of its turned box, with room for all that rounding may have put
// outside. This runs for every box that has moved, so it is written out in full and works from the box's centre, which
// takes the fewest operations. The room is that of `TurnedBox.measureBlur`, and a quarter more for its own rounding.
import { BOX_LAYOUT, isEmpty } from "./box.js";
import { ROUNDING } from "./turned-box.js";

const { MAX } = BOX_LAYOUT;
const ROOM = 1.25 * ROUNDING;

/**
 * `transform` is three axes and an origin, and the local box is at `from`. The result is finite. Returns false if the
 * transform has overflowed, so that there is none.
 */
export function writeLooseHull(
  transform: Float64Array,
  boxes: Float64Array,
  from: number,
  out: Float64Array,
  at: number,
): boolean {
  const maxX = boxes[from + MAX]!;
  const maxY = boxes[from + MAX + 1]!;
  const maxZ = boxes[from + MAX + 2]!;
  const midX = maxX * 0.5 + boxes[from]! * 0.5;
  const midY = maxY * 0.5 + boxes[from + 1]! * 0.5;
  const midZ = maxZ * 0.5 + boxes[from + 2]! * 0.5;
  const halfX = maxX - midX;
  const halfY = maxY - midY;
  const halfZ = maxZ - midZ;
  // The node's axes are a, b and c.
  const ax = transform[0]!;
  const ay = transform[1]!;
  const az = transform[2]!;
  const bx = transform[3]!;
  const by = transform[4]!;
  const bz = transform[5]!;
  const cx = transform[6]!;
  const cy = transform[7]!;
  const cz = transform[8]!;
  const x = transform[9]!;
  const y = transform[10]!;
  const z = transform[11]!;
  const roomA = 2 * ROOM * (Math.abs(midX) + halfX) * (Math.abs(ax) + Math.abs(ay) + Math.abs(az));
  const roomB = 2 * ROOM * (Math.abs(midY) + halfY) * (Math.abs(bx) + Math.abs(by) + Math.abs(bz));
  const roomC = 2 * ROOM * (Math.abs(midZ) + halfZ) * (Math.abs(cx) + Math.abs(cy) + Math.abs(cz));
  const centreX = ax * midX + bx * midY + cx * midZ + x;
  const centreY = ay * midX + by * midY + cy * midZ + y;
  const centreZ = az * midX + bz * midY + cz * midZ + z;
  const reachX =
    ROOM * Math.abs(x) + reach(ax, halfX, roomA) + reach(bx, halfY, roomB) + reach(cx, halfZ, roomC);
  const reachY =
    ROOM * Math.abs(y) + reach(ay, halfX, roomA) + reach(by, halfY, roomB) + reach(cy, halfZ, roomC);
  const reachZ =
    ROOM * Math.abs(z) + reach(az, halfX, roomA) + reach(bz, halfY, roomB) + reach(cz, halfZ, roomC);
  out[at] = centreX - reachX;
  out[at + 1] = centreY - reachY;
  out[at + 2] = centreZ - reachZ;
  out[at + MAX] = centreX + reachX;
  out[at + MAX + 1] = centreY + reachY;
  out[at + MAX + 2] = centreZ + reachZ;
  const magnitude = Math.abs(centreX) + Math.abs(centreY) + Math.abs(centreZ) + reachX + reachY + reachZ;
  return magnitude < Infinity || makeFinite(out, at);
}

function reach(slope: number, half: number, room: number): number {
  return slope === 0 ? 0 : Math.abs(slope) * half + room;
}

function makeFinite(out: Float64Array, at: number): boolean {
  for (let axis = 0; axis < 3; axis++) {
    out[at + axis] = Math.max(out[at + axis]!, -Number.MAX_VALUE);
    out[at + MAX + axis] = Math.min(out[at + MAX + axis]!, Number.MAX_VALUE);
  }
  return !isEmpty(out, at);
}
