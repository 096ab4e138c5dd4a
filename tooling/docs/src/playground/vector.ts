import type { Matrix4, Vector3 } from "@holdfast/scene-graph";
import type { Box } from "@holdfast/scene-graph/bounds";

/** `a + b * factor`. */
export function plus(a: Vector3, b: Vector3, factor: number): Vector3 {
  return [a[0] + b[0] * factor, a[1] + b[1] * factor, a[2] + b[2] * factor];
}

export function minus(a: Vector3, b: Vector3): Vector3 {
  return plus(a, b, -1);
}

export function dot(a: Vector3, b: Vector3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector3, b: Vector3): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function lengthOf(a: Vector3): number {
  return Math.sqrt(dot(a, a));
}

export function translation([x, y, z]: Vector3): Matrix4 {
  return [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];
}

export function centreOf([minX, minY, minZ, maxX, maxY, maxZ]: Box): Vector3 {
  return [(minX + maxX) / 2, (minY + maxY) / 2, (minZ + maxZ) / 2];
}

/** Half the diagonal. */
export function radiusOf([minX, minY, minZ, maxX, maxY, maxZ]: Box): number {
  return Math.hypot(maxX - minX, maxY - minY, maxZ - minZ) / 2;
}
