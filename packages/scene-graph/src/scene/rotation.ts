import type { EulerOrder, Quaternion, Vector3 } from "./types.js";
import { type Basis, cross, determinant, dot, lengthOf, mapBasis, plus, scaled, unit } from "./vector.js";

/** A unit vector that keeps less than this off the axes found so far adds no direction of its own. */
const MIN_INDEPENDENCE = 1e-8;

export function fromAxisAngle(axis: Vector3, radians: number): Quaternion {
  return [...scaled(unit(axis), Math.sin(radians / 2)), Math.cos(radians / 2)];
}

export function fromEuler(angles: Vector3, order: EulerOrder): Quaternion {
  const q: Quaternion = [0, 0, 0, 1];
  for (const name of order) {
    // Multiplies on the right by a turn about axis i, where j and k are the two axes after it.
    const i = "XYZ".indexOf(name);
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    const sin = Math.sin(angles[i]! / 2);
    const cos = Math.cos(angles[i]! / 2);
    const qi = q[i]!;
    const qj = q[j]!;
    q[i] = qi * cos + q[3] * sin;
    q[j] = qj * cos + q[k]! * sin;
    q[k] = q[k]! * cos - qj * sin;
    q[3] = q[3] * cos - qi * sin;
  }
  return q;
}

/** The axes that a unit quaternion turns x, y and z into. */
export function axesOf([x, y, z, w]: Quaternion): Basis {
  const axis: Vector3 = [x, y, z];
  return mapBasis(identityBasis(), (v) => plus(v, cross(axis, plus(cross(axis, v), v, w)), 2));
}

/** The length of each axis. Mirroring shows as a negative x, as in three.js. */
export function scaleOf(basis: Basis): Vector3 {
  const scale = basis.map(lengthOf) as Vector3;
  if (determinant(mapBasis(basis, unit)) < 0) scale[0] = -scale[0];
  return scale;
}

/** The rotation that goes with `scaleOf`. It is a unit quaternion even for a sheared or flattened basis. */
export function rotationOf(basis: Basis): Quaternion {
  const axes = mapBasis(basis, unit);
  if (determinant(axes) < 0) axes[0] = scaled(axes[0], -1);
  return fromAxes(orthonormal(axes, [0, 1, 2]));
}

/** The rotation whose z axis is `z`, and whose y axis is as near to `up` as that allows. */
export function facing(z: Vector3, up: Vector3): Quaternion {
  return fromAxes(orthonormal([[0, 0, 0], unit(up), unit(z)], [2, 1, 0]));
}

function identityBasis(): Basis {
  // biome-ignore format: a matrix
  return [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
}

/**
 * Right-handed axes at right angles, by Gram-Schmidt: two are taken from the unit or zero vectors `wanted`, in
 * the order `priority`, and the third follows. Where `wanted` spans too little, the standard axes fill in.
 */
function orthonormal(wanted: Basis, priority: number[]): Basis {
  const axes: Vector3[] = [];
  const found: number[] = [];
  const consider = (index: number, candidate: Vector3): void => {
    if (found.length === 2 || axes[index]) return;
    const other = axes[found[0]!];
    const rest = other ? plus(candidate, other, -dot(candidate, other)) : candidate;
    if (lengthOf(rest) < MIN_INDEPENDENCE) return;
    axes[index] = unit(rest);
    found.push(index);
  };
  for (const index of priority) consider(index, wanted[index]!);
  identityBasis().forEach((axis, index) => {
    consider(index, axis);
  });
  const missing = 3 - found[0]! - found[1]!;
  axes[missing] = cross(axes[(missing + 1) % 3]!, axes[(missing + 2) % 3]!);
  return axes as Basis;
}

function fromAxes([x, y, z]: Basis): Quaternion {
  // Row i is the quaternion times 4 q[i]. The row with the largest diagonal loses least to rounding.
  const rows: Quaternion[] = [
    [1 + x[0] - y[1] - z[2], x[1] + y[0], z[0] + x[2], y[2] - z[1]],
    [x[1] + y[0], 1 - x[0] + y[1] - z[2], y[2] + z[1], z[0] - x[2]],
    [z[0] + x[2], y[2] + z[1], 1 - x[0] - y[1] + z[2], x[1] - y[0]],
    [y[2] - z[1], z[0] - x[2], x[1] - y[0], 1 + x[0] + y[1] + z[2]],
  ];
  let best = 3;
  for (let i = 0; i < 3; i++) if (rows[i]![i]! > rows[best]![best]!) best = i;
  const length = Math.hypot(...rows[best]!);
  // Adding 0 turns -0 into 0.
  return rows[best]!.map((part) => part / length + 0) as Quaternion;
}
