import type { NodeId, Quaternion, SceneGraph, Vector3 } from "../index.js";
import { toMatrix } from "../scene/affine.js";
import { axesOf } from "../scene/rotation.js";
import { mapBasis, scaled } from "../scene/vector.js";
import { invalidGltf, mismatch } from "./errors.js";
import type { Faults } from "./faults.js";
import { type Fields, isAbsent, readNumbers } from "./fields.js";

/** A quaternion whose length is this near to 1 is a unit one, rounded to single precision. */
const ROUNDING = 1e-6;
/** One that is further from 1 than this is a mistake, even if it was typed with two decimals. */
const NEAR_UNIT = 0.01;
/** By index in a column-major matrix. */
const AFFINE_LAST_ROW = { 3: 0, 7: 0, 11: 0, 15: 1 };

/** Gives `id` the transform that the file states in `node`, which is at `path`. */
export function applyTransform<T>(
  graph: SceneGraph<T>,
  id: NodeId,
  node: Fields,
  path: string,
  faults: Faults,
): void {
  const matrix = readNumbers(node.matrix, `${path}.matrix`, 16, faults);
  if (matrix) {
    if (![node.translation, node.rotation, node.scale].every(isAbsent)) {
      const problem = `${path} has both a matrix and a translation, rotation or scale. Keep one of the two`;
      faults.tolerate(problem, "The matrix is used");
    }
    const problem = trySetMatrix(graph, id, matrix, `${path}.matrix`);
    if (problem === undefined) return;
    // Its numbers are finite, so only the last row can be at fault.
    faults.tolerate(problem, "Its last row is read as 0, 0, 0, 1");
    graph.setMatrix(id, Object.assign(matrix, AFFINE_LAST_ROW));
    return;
  }

  const position = readNumbers(node.translation, `${path}.translation`, 3, faults) as Vector3 | undefined;
  const rotation = readRotation(node.rotation, `${path}.rotation`, faults);
  const scale = readNumbers(node.scale, `${path}.scale`, 3, faults) as Vector3 | undefined;
  if (rotation && lengthErrorOf(rotation) > ROUNDING) {
    // Renderers use the numbers as written. `setRotation` would normalise them, and put children elsewhere.
    const problem = trySetMatrix(graph, id, basisOf(rotation, scale ?? [1, 1, 1]), path);
    if (problem !== undefined) throw invalidGltf(problem);
  } else {
    if (rotation) graph.setRotation(id, ...rotation);
    if (scale) graph.setScale(id, ...scale);
  }
  if (position) graph.setPosition(id, ...position);
}

function readRotation(value: unknown, path: string, faults: Faults): Quaternion | undefined {
  const rotation = readNumbers(value, path, 4, faults) as Quaternion | undefined;
  if (rotation === undefined || lengthErrorOf(rotation) <= NEAR_UNIT) return rotation;
  const [x, y, z] = rotation;
  const turns = x !== 0 || y !== 0 || z !== 0;
  const outcome = turns
    ? "It is applied as written, which also stretches the node"
    : "The node is not turned";
  faults.tolerate(mismatch(path, "a quaternion of unit length", rotation), outcome);
  return turns ? rotation : undefined;
}

function lengthErrorOf(rotation: Quaternion): number {
  return Math.abs(Math.hypot(...rotation) - 1);
}

/** Returns the problem, if the scene refuses the matrix. */
function trySetMatrix<T>(
  graph: SceneGraph<T>,
  id: NodeId,
  matrix: number[],
  path: string,
): string | undefined {
  try {
    graph.setMatrix(id, matrix);
    return undefined;
  } catch (error) {
    return `${path} is not a usable transform (${(error as Error).message.replace(/\.$/, "")})`;
  }
}

/** The matrix of a rotation and a scale, by the formula for a unit quaternion. */
function basisOf(rotation: Quaternion, scale: Vector3): number[] {
  const basis = mapBasis(axesOf(rotation), (axis, index) => scaled(axis, scale[index]!));
  return toMatrix({ basis, origin: [0, 0, 0] });
}
