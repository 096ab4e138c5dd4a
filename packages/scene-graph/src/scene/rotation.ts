import type { Quaternion, Vector3 } from "./types.js";
import {
  type Basis,
  cross,
  determinant,
  dot,
  lengthOf,
  mapBasis,
  plus,
  scaled,
  unit,
  unitQuaternion,
} from "./vector.js";

// biome-ignore format: a matrix
export const STANDARD_AXES: Basis = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
/** A unit vector that keeps less than this off another adds no direction of its own. */
export const MIN_INDEPENDENCE = 1e-8;

/** The axes that a unit quaternion turns x, y and z into. One of another length is not normalised first. */
export function axesOf([x, y, z, w]: Quaternion): Basis {
  const axis: Vector3 = [x, y, z];
  return mapBasis(STANDARD_AXES, (v) => plus(v, cross(axis, plus(cross(axis, v), v, w)), 2));
}

/** The length of each axis. Mirroring shows as a negative x, as in three.js. */
export function scaleOf(basis: Basis): Vector3 {
  // A matrix of finite numbers can have an axis whose length is not.
  const scale = basis.map((axis) => Math.min(lengthOf(axis), Number.MAX_VALUE)) as Vector3;
  if (determinant(mapBasis(basis, unit)) < 0) scale[0] = -scale[0];
  return scale;
}

/** The rotation that goes with `scaleOf`. It is a unit quaternion even for a sheared or flattened basis. */
export function rotationOf(basis: Basis): Quaternion {
  const axes = mapBasis(basis, unit);
  if (determinant(axes) < 0) axes[0] = scaled(axes[0], -1);
  const [x, y, z] = orthonormal(axes);
  // Row i is the quaternion times 4 q[i]. The row with the largest diagonal loses least to rounding.
  const rows: Quaternion[] = [
    [1 + x[0] - y[1] - z[2], x[1] + y[0], z[0] + x[2], y[2] - z[1]],
    [x[1] + y[0], 1 - x[0] + y[1] - z[2], y[2] + z[1], z[0] - x[2]],
    [z[0] + x[2], y[2] + z[1], 1 - x[0] - y[1] + z[2], x[1] - y[0]],
    [y[2] - z[1], z[0] - x[2], x[1] - y[0], 1 + x[0] + y[1] + z[2]],
  ];
  let best = 3;
  for (let i = 0; i < 3; i++) if (rows[i]![i]! > rows[best]![best]!) best = i;
  // Adding 0 turns -0 into 0.
  return unitQuaternion(rows[best]!).map((part) => part + 0) as Quaternion;
}

/**
 * Right-handed axes at right angles, by Gram-Schmidt: the first two of the unit or zero vectors `wanted` that
 * are independent are kept, and the third follows. Where one basis spans too little, the next fills in, and at last
 * the standard axes.
 */
export function orthonormal(...wanted: Basis[]): Basis {
  const axes: Vector3[] = [];
  const found: number[] = [];
  ([] as Vector3[]).concat(...wanted, STANDARD_AXES).forEach((candidate, position) => {
    const other = found.length > 0 && axes[found[0]!];
    const rest = other ? plus(candidate, other, -dot(candidate, other)) : candidate;
    if (found.length === 2 || axes[position % 3] || lengthOf(rest) < MIN_INDEPENDENCE) return;
    axes[position % 3] = unit(rest);
    found.push(position % 3);
  });
  const missing = 3 - found[0]! - found[1]!;
  axes[missing] = cross(axes[(missing + 1) % 3]!, axes[(missing + 2) % 3]!);
  return axes as Basis;
}
