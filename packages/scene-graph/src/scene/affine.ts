import { codedError } from "@holdfast/writer/internal";
import type { Matrix4, Vector3 } from "./types.js";
import { type Basis, cross, determinant, dot, lengthOf, mapBasis, plus, unit } from "./vector.js";

/** A transform in a form that is easy to calculate with, for everything but the hot loops. */
export interface Affine {
  basis: Basis;
  origin: Vector3;
}

/** Unit axes that span less volume than this lie in one plane, but for rounding. */
const MIN_VOLUME = 1e-14;

/** Takes the top three rows of a column-major 4×4 matrix. */
export function affineOf(matrix: ArrayLike<number>): Affine {
  const column = (at: number): Vector3 => [matrix[at]!, matrix[at + 1]!, matrix[at + 2]!];
  return { basis: [column(0), column(4), column(8)], origin: column(12) };
}

export function toMatrix({ basis, origin }: Affine): Matrix4 {
  return [...basis[0], 0, ...basis[1], 0, ...basis[2], 0, ...origin, 1];
}

/** The vector that `basis` turns into `direction`. Throws `ERR_SINGULAR` if there is none. */
export function localDirection(basis: Basis, direction: Vector3): Vector3 {
  // Cramer's rule, on unit axes so that a very small or large scale is not taken for zero.
  const axes = mapBasis(basis, unit);
  const volume = determinant(axes);
  const local = basis.map((axis, index) => {
    const normal = cross(axes[(index + 1) % 3]!, axes[(index + 2) % 3]!);
    return dot(direction, normal) / volume / lengthOf(axis) + 0;
  }) as Vector3;
  if (!(Math.abs(volume) > MIN_VOLUME && local.every(Number.isFinite))) {
    const message =
      "Cannot convert from world space into a space that is flat. Give each scale a non-zero value.";
    throw codedError("ERR_SINGULAR", message, RangeError);
  }
  return local;
}

export function localPoint(space: Affine, point: Vector3): Vector3 {
  return localDirection(space.basis, plus(point, space.origin, -1));
}

export function localBasis(space: Basis, basis: Basis): Basis {
  return mapBasis(basis, (axis) => localDirection(space, axis));
}
