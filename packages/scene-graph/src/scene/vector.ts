import type { NumberArray, Vector3 } from "./types.js";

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
function isSafeSquare(squared: number): boolean {
  return squared > 1e-200 && squared < 1e200;
}

export function lengthOf(a: Vector3): number {
  const squared = dot(a, a);
  // `Math.hypot` is slow, and so is called only where it is needed.
  return isSafeSquare(squared) ? Math.sqrt(squared) : Math.hypot(a[0], a[1], a[2]);
}

/** Scales `count` numbers from `at` on to a vector of length 1. The zero vector stays as it is. */
export function normalize(numbers: NumberArray, at: number, count: number): void {
  const end = at + count;
  let squared = 0;
  for (let index = at; index < end; index++) squared += numbers[index]! * numbers[index]!;
  if (!isSafeSquare(squared)) {
    // The length itself may overflow, or be too small to have any digits, so the largest part is made 1 first.
    let largest = 0;
    for (let index = at; index < end; index++) largest = Math.max(largest, Math.abs(numbers[index]!));
    if (largest === 0) return;
    squared = 0;
    for (let index = at; index < end; index++) {
      numbers[index]! /= largest;
      squared += numbers[index]! * numbers[index]!;
    }
  }
  const length = Math.sqrt(squared);
  for (let index = at; index < end; index++) numbers[index]! /= length;
}

/** A vector or quaternion with length 1. The zero vector stays as it is. */
export function unit<Vector extends number[]>(a: Vector): Vector {
  const copy = a.slice() as Vector;
  normalize(copy, 0, copy.length);
  return copy;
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
