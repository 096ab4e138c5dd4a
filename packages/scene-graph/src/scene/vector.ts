import type { Quaternion, Vector3 } from "./types.js";

/** The images of the x, y and z axes: the columns of a 3×3 matrix. */
export type Basis = [Vector3, Vector3, Vector3];

export function dot(a: Vector3, b: Vector3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector3, b: Vector3): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function scaled(a: Vector3, factor: number): Vector3 {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

/** `a + b * factor`. */
export function plus(a: Vector3, b: Vector3, factor: number): Vector3 {
  return [a[0] + b[0] * factor, a[1] + b[1] * factor, a[2] + b[2] * factor];
}

/** Whether a sum of squares is far from overflowing and from vanishing. */
export function isSafeSquare(squared: number): boolean {
  return squared > 1e-200 && squared < 1e200;
}

export function lengthOf(a: Vector3): number {
  const squared = dot(a, a);
  // `Math.hypot` is slow, and so is called only where it is needed.
  return isSafeSquare(squared) ? Math.sqrt(squared) : Math.hypot(a[0], a[1], a[2]);
}

/** `a` with length 1. The zero vector stays as it is. */
export function unit(a: Vector3): Vector3 {
  const safe = isSafeSquare(dot(a, a)) ? a : overLargest(a);
  const length = Math.sqrt(dot(safe, safe)) || 1;
  return [safe[0] / length, safe[1] / length, safe[2] / length];
}

/** `q` with length 1. It must not be zero. */
export function unitQuaternion(q: Quaternion): Quaternion {
  const squared = q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3];
  const safe = isSafeSquare(squared) ? q : overLargest(q);
  const length = safe === q ? Math.sqrt(squared) : Math.hypot(...safe);
  return [safe[0] / length, safe[1] / length, safe[2] / length, safe[3] / length];
}

/** The same direction with a largest part of 1, for where the length would overflow or have too few digits. */
function overLargest<Parts extends number[]>(parts: Parts): Parts {
  const largest = Math.max(...parts.map(Math.abs)) || 1;
  return parts.map((part) => part / largest) as Parts;
}

export function determinant(basis: Basis): number {
  return dot(basis[0], cross(basis[1], basis[2]));
}

/** The product of the matrix `basis` and `a`. */
export function applied(basis: Basis, a: Vector3): Vector3 {
  return plus(plus(scaled(basis[0], a[0]), basis[1], a[1]), basis[2], a[2]);
}

export function mapBasis(basis: Basis, map: (axis: Vector3, index: number) => Vector3): Basis {
  return basis.map(map) as Basis;
}

export function isSameBasis(a: Basis, b: Basis): boolean {
  return a.every((axis, index) => axis.every((part, at) => part === b[index]![at]));
}
