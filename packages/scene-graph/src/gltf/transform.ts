import type { NodeId, Quaternion, SceneGraph, Vector3 } from "../index.js";
import { toMatrix } from "../scene/affine.js";
import { axesOf } from "../scene/rotation.js";
import { mapBasis, scaled } from "../scene/vector.js";
import { invalidField, invalidGltf } from "./errors.js";
import { type Fields, readNumbers } from "./fields.js";

/** A quaternion whose length is this near to 1 is a unit one, rounded to single precision. */
const ROUNDING = 1e-6;
/** One that is further from 1 than this is a mistake, even if it was typed with two decimals. */
const NEAR_UNIT = 0.01;

/** Gives `id` the transform that the file states in `node`, which is at `path`. */
export function applyTransform<T>(graph: SceneGraph<T>, id: NodeId, node: Fields, path: string): void {
  const matrix = readNumbers(node.matrix, `${path}.matrix`, 16);
  const position = readNumbers(node.translation, `${path}.translation`, 3) as Vector3 | undefined;
  const rotation = readNumbers(node.rotation, `${path}.rotation`, 4) as Quaternion | undefined;
  const scale = readNumbers(node.scale, `${path}.scale`, 3) as Vector3 | undefined;

  if (matrix) {
    if (position || rotation || scale) {
      throw invalidGltf(
        `${path} has both a matrix and a translation, rotation or scale. Keep one of the two`,
      );
    }
    setMatrix(graph, id, matrix, `${path}.matrix`);
    return;
  }

  const lengthError = rotation ? Math.abs(Math.hypot(...rotation) - 1) : 0;
  if (lengthError > NEAR_UNIT)
    throw invalidField(`${path}.rotation`, "a quaternion of unit length", rotation);
  if (rotation && lengthError > ROUNDING) {
    // Renderers use the numbers as written. `setRotation` would normalise them, and put children elsewhere.
    setMatrix(graph, id, basisOf(rotation, scale ?? [1, 1, 1]), path);
  } else {
    if (rotation) graph.setRotation(id, ...rotation);
    if (scale) graph.setScale(id, ...scale);
  }
  if (position) graph.setPosition(id, ...position);
}

function setMatrix<T>(graph: SceneGraph<T>, id: NodeId, matrix: number[], path: string): void {
  try {
    graph.setMatrix(id, matrix);
  } catch (error) {
    throw invalidGltf(`${path} is not a usable transform (${(error as Error).message.replace(/\.$/, "")})`);
  }
}

/** The matrix of a rotation and a scale, by the formula for a unit quaternion. */
function basisOf(rotation: Quaternion, scale: Vector3): number[] {
  const basis = mapBasis(axesOf(rotation), (axis, index) => scaled(axis, scale[index]!));
  return toMatrix({ basis, origin: [0, 0, 0] });
}
