// The distance from a point to a turned box. For a point that is at every z, it is measured in x and y alone, which is
// the same as pressing the box flat.
//
// The box is the set of `origin + Σ axis · t`, with each `t` in the range of the local box. Any such point gives an upper
// bound of the distance, so a candidate that rounding has spoilt can do no harm.
import type { Vector3 } from "../scene/types.js";
import { type Basis, cross, dot, isSafeSquare, lengthOf, mapBasis, plus, unit } from "../scene/vector.js";
import { BOX_LAYOUT } from "./box.js";
import { type Line, ROUNDING, type TurnedBox } from "./turned-box.js";

const { MAX } = BOX_LAYOUT;

/** From the nearest point of the box to the given point. */
const gap = /* @__PURE__ */ new Float64Array(3);

/** It is 0 for a point that is in the box, or outside only by rounding. */
export function distanceToBox(box: TurnedBox, point: Line): number {
  if (!measureRightAngledGap(box, point)) {
    if (box.meet(point) !== undefined) return 0;
    const axes = box.axes();
    const offset = plus(point.origin, box.origin(), -1);
    if (point.start !== 0) offset[2] = axes[0][2] = axes[1][2] = axes[2][2] = 0;
    gap.set(gapToShearedBox(axes, box.local, offset));
  }
  const blur = box.measureBlur();
  const { origin } = point;
  const isRounding =
    Math.abs(gap[0]!) <= blur[0]! + ROUNDING * Math.abs(origin[0]) &&
    Math.abs(gap[1]!) <= blur[1]! + ROUNDING * Math.abs(origin[1]) &&
    Math.abs(gap[2]!) <= blur[2]! + ROUNDING * Math.abs(origin[2]);
  return isRounding ? 0 : lengthOf([gap[0]!, gap[1]!, gap[2]!]);
}

/**
 * With axes at right angles, the nearest point is found along each axis by itself. Fills `gap`, or returns false if the
 * axes are sheared, or too long or short to be squared.
 */
function measureRightAngledGap({ transform, local }: TurnedBox, point: Line): boolean {
  const depth = point.start === 0 ? 1 : 0;
  let gapX = point.origin[0] - transform[9]!;
  let gapY = point.origin[1] - transform[10]!;
  let gapZ = (point.origin[2] - transform[11]!) * depth;
  for (let own = 0; own < 3; own++) {
    const x = transform[3 * own]!;
    const y = transform[3 * own + 1]!;
    const z = transform[3 * own + 2]! * depth;
    if (x === 0 && y === 0 && z === 0) continue;
    const next = own === 2 ? 0 : 3 * own + 3;
    const nextX = transform[next]!;
    const nextY = transform[next + 1]!;
    const nextZ = transform[next + 2]! * depth;
    const squared = x * x + y * y + z * z;
    const skew = x * nextX + y * nextY + z * nextZ;
    const nextSquared = nextX * nextX + nextY * nextY + nextZ * nextZ;
    if (!isSafeSquare(squared) || (skew / squared) * skew > ROUNDING * ROUNDING * nextSquared) return false;
    const along = clamp((gapX * x + gapY * y + gapZ * z) / squared, local[own]!, local[MAX + own]!);
    gapX -= x * along;
    gapY -= y * along;
    gapZ -= z * along;
  }
  gap[0] = gapX;
  gap[1] = gapY;
  gap[2] = gapZ;
  return true;
}

/** From outside, the nearest point lies on one of the 12 edges or within one of the 6 faces. */
function gapToShearedBox(basis: Basis, local: Float64Array, offset: Vector3): Vector3 {
  const axes = mapBasis(basis, unit);
  const ranges = basis.map((axis, own) => [local[own]! * lengthOf(axis), local[MAX + own]! * lengthOf(axis)]);
  /** What is left of `rest` after going as near to `wanted` along an axis as the box allows. */
  const along = (rest: Vector3, own: number, wanted: number): Vector3 =>
    plus(rest, axes[own]!, -clamp(wanted, ranges[own]![0]!, ranges[own]![1]!));
  let least: Vector3 = [Infinity, 0, 0];
  const consider = (candidate: Vector3): void => {
    if (lengthOf(candidate) < lengthOf(least)) least = candidate;
  };
  for (let own = 0; own < 3; own++) {
    const [u, v] = [(own + 1) % 3, (own + 2) % 3];
    const normal = cross(axes[u]!, axes[v]!);
    for (const side of ranges[own]!) {
      const fromFace = along(offset, own, side);
      // Two sides of the face give its two edges along v. Its other two are found from the next axis.
      const withinFace = dot(cross(fromFace, axes[v]!), normal) / (dot(normal, normal) || 1);
      for (const place of [...ranges[u]!, withinFace]) {
        const fromLine = along(fromFace, u, place);
        consider(along(fromLine, v, dot(fromLine, axes[v]!)));
      }
    }
  }
  return least;
}

function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}
