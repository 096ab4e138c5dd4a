import type { Vector3 } from "./types.js";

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

/** `Math.hypot`, which is slow, and so is called only where the squares overflow or vanish. */
export function norm(x: number, y: number, z: number, w: number): number {
  const squared = x * x + y * y + z * z + w * w;
  return squared > 1e-200 && squared < 1e200 ? Math.sqrt(squared) : Math.hypot(x, y, z, w);
}

export function lengthOf(a: Vector3): number {
  return norm(a[0], a[1], a[2], 0);
}

/** `a` with length 1. The zero vector stays as it is. */
export function unit(a: Vector3): Vector3 {
  const length = lengthOf(a) || 1;
  return [a[0] / length, a[1] / length, a[2] / length];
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
