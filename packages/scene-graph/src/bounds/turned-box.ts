// A node's box as it lies in the world: turned, sheared, mirrored or pressed flat.
//
// Nothing here inverts the transform, which may have no inverse. The box is the meeting of a few slabs, each the
// space between two parallel planes that just hold it. A slab of any direction holds the box, so one whose direction
// is blurred by rounding can do no harm.
import { STANDARD_AXES } from "../scene/rotation.js";
import type { Vector3 } from "../scene/types.js";
import { type Basis, cross, determinant, dot, lengthOf, mapBasis, plus, unit } from "../scene/vector.js";
import { BOX_LAYOUT } from "./box.js";

const { BOX, MAX } = BOX_LAYOUT;

/** The share of its size by which rounding may have moved a coordinate. */
export const ROUNDING = 16 * Number.EPSILON;
/** Unit axes that span less volume or area than this have faces too nearly parallel to close the box. */
const THIN = 1e-4;
/** Where the origin lies in a transform, after the three axes. */
const ORIGIN = 9;

/** The points `origin + direction * t` for every `t` from `start` on. With no direction, it is a single point. */
export interface Line {
  readonly origin: Vector3;
  /** Of length 1 or 0. */
  readonly direction: Vector3;
  readonly start: number;
}

/** A workspace for one box at a time. Fill `transform` and `local`, then ask. */
export class TurnedBox {
  /** The three axes of the node's space, then its origin. */
  readonly transform: Float64Array = new Float64Array(ORIGIN + 3);
  readonly local: Float64Array = new Float64Array(BOX);
  readonly #blur: Float64Array = new Float64Array(3);

  axes(): Basis {
    return [this.#vectorAt(0), this.#vectorAt(3), this.#vectorAt(6)];
  }

  origin(): Vector3 {
    return this.#vectorAt(ORIGIN);
  }

  /** Writes the smallest axis-aligned box that holds it. A transform that only translates adds no rounding. */
  hull(out: Float64Array, at: number): void {
    const { transform, local } = this;
    for (let axis = 0; axis < 3; axis++) {
      let min = 0;
      let max = 0;
      for (let own = 0; own < 3; own++) {
        // One of these is the slope and the other zero, which spares a branch that could not be predicted.
        const slope = transform[3 * own + axis]!;
        const rising = slope / 2 + Math.abs(slope) / 2;
        const falling = slope - rising;
        min += rising * local[own]! + falling * local[MAX + own]!;
        max += rising * local[MAX + own]! + falling * local[own]!;
      }
      out[at + axis] = min + transform[ORIGIN + axis]!;
      out[at + MAX + axis] = max + transform[ORIGIN + axis]!;
    }
  }

  /** The least `t` at which the line is in the box, or `undefined` if it misses. Touching counts. */
  meet(line: Line): number | undefined {
    const { origin, direction, start } = line;
    const { transform, local } = this;
    const blur = this.measureBlur();
    const axes = this.axes();
    // Whether the line hits is judged with room for rounding, and where it enters without.
    let enter = start;
    let looseEnter = start;
    let looseExit = Infinity;
    for (const normal of slabNormals(axes)) {
      let low = 0;
      let high = 0;
      let slack = 0;
      for (let axis = 0; axis < 3; axis++) {
        const slope = dot(normal, axes[axis]!);
        const shift = normal[axis]! * (transform[ORIGIN + axis]! - origin[axis]!);
        low += shift + slope * local[slope < 0 ? MAX + axis : axis]!;
        high += shift + slope * local[slope < 0 ? axis : MAX + axis]!;
        slack += Math.abs(normal[axis]!) * (blur[axis]! + ROUNDING * Math.abs(origin[axis]!));
      }
      const speed = dot(normal, direction);
      if (Math.abs(speed) <= ROUNDING) {
        if (!(low <= slack && high >= -slack)) return undefined;
        continue;
      }
      const first = (speed > 0 ? low : high) / speed;
      const last = (speed > 0 ? high : low) / speed;
      enter = Math.max(enter, first);
      looseEnter = Math.max(looseEnter, first - slack / Math.abs(speed));
      looseExit = Math.min(looseExit, last + slack / Math.abs(speed));
    }
    return looseEnter <= looseExit ? Math.min(enter, looseExit) : undefined;
  }

  /** Whether the two share a point. They do unless some direction has a gap between their slabs. */
  overlaps(other: TurnedBox): boolean {
    const [axes, otherAxes] = [this.axes(), other.axes()];
    const shift = plus(other.origin(), this.origin(), -1);
    const [blur, otherBlur] = [this.measureBlur(), other.measureBlur()];
    return separatingNormals(axes, otherAxes).every((normal) => {
      // The range of a point of the other box less a point of this one, which must hold 0.
      let low = dot(normal, shift);
      let high = low;
      let slack = 0;
      for (let axis = 0; axis < 3; axis++) {
        const slope = dot(normal, axes[axis]!);
        const otherSlope = dot(normal, otherAxes[axis]!);
        low += otherSlope * other.local[otherSlope < 0 ? MAX + axis : axis]!;
        low -= slope * this.local[slope < 0 ? axis : MAX + axis]!;
        high += otherSlope * other.local[otherSlope < 0 ? axis : MAX + axis]!;
        high -= slope * this.local[slope < 0 ? MAX + axis : axis]!;
        slack += Math.abs(normal[axis]!) * (blur[axis]! + otherBlur[axis]!);
      }
      return !(low > slack || high < -slack);
    });
  }

  /** How far rounding may have moved the box along each axis of the world. It is good until the next call. */
  measureBlur(): Float64Array {
    const { transform, local } = this;
    const blur = this.#blur;
    let blurX = ROUNDING * Math.abs(transform[ORIGIN]!);
    let blurY = ROUNDING * Math.abs(transform[ORIGIN + 1]!);
    let blurZ = ROUNDING * Math.abs(transform[ORIGIN + 2]!);
    for (let own = 0; own < 3; own++) {
      const x = Math.abs(transform[3 * own]!);
      const y = Math.abs(transform[3 * own + 1]!);
      const z = Math.abs(transform[3 * own + 2]!);
      const error = (ROUNDING * Math.abs(local[own]!) + ROUNDING * Math.abs(local[MAX + own]!)) * (x + y + z);
      // An exact zero was not rounded. So a vast floor that is not tilted stays as thin as it is.
      if (x !== 0) blurX += error;
      if (y !== 0) blurY += error;
      if (z !== 0) blurZ += error;
    }
    blur[0] = blurX;
    blur[1] = blurY;
    blur[2] = blurZ;
    return blur;
  }

  #vectorAt(at: number): Vector3 {
    return [this.transform[at]!, this.transform[at + 1]!, this.transform[at + 2]!];
  }
}

/** The directions of enough slabs to close a box with these axes. Each has length 1 or 0. */
function slabNormals(basis: Basis): Vector3[] {
  const axes = mapBasis(basis, unit);
  const faces = [cross(axes[1], axes[2]), cross(axes[2], axes[0]), cross(axes[0], axes[1])];
  if (Math.abs(dot(axes[0], faces[0]!)) >= THIN) return faces.map(unit);

  // A polygon also needs the edges within its plane, a segment the planes along it, and a point the world's axes.
  const plane = longest(faces);
  const along = longest(axes);
  const edges = axes.map((axis) => cross(unit(plane), axis));
  const sides = lengthOf(plane) < THIN ? STANDARD_AXES.map((axis) => cross(along, axis)) : [];
  return [...faces, ...edges, ...sides, ...STANDARD_AXES].map(unit);
}

/** Two boxes that are apart have a gap along one of these: each is at right angles to two of their edges. */
function separatingNormals(a: Basis, b: Basis): Vector3[] {
  const bases = [mapBasis(a, unit), mapBasis(b, unit)];
  // Two flat boxes may lie in one plane, or along one line. The world's axes then supply the missing directions.
  if (bases.every((axes) => Math.abs(determinant(axes)) < THIN)) bases.push(STANDARD_AXES);
  const edges = ([] as Vector3[]).concat(...bases);
  const normals: Vector3[] = [];
  for (let first = 0; first < edges.length; first++) {
    for (let second = 0; second < first; second++) normals.push(unit(cross(edges[first]!, edges[second]!)));
  }
  return normals;
}

function longest(vectors: Vector3[]): Vector3 {
  return vectors.reduce((best, vector) => (lengthOf(vector) > lengthOf(best) ? vector : best));
}
