import type { NodeId } from "../tree/node-id.js";
import { type Affine, localPoint } from "./affine.js";
import { deliver, readPoint } from "./arguments.js";
import { worldOf } from "./require-scene.js";
import type { SceneGraph } from "./scene-graph.js";
import type { NumberArray, Vector3 } from "./types.js";
import { applied, plus } from "./vector.js";

/**
 * Converts a point from a node's space to the world. A point of two numbers has z = 0. Returns three numbers, in a new
 * array or in `out`, which may be `point`.
 * @throws `ERR_STALE_HANDLE` for a deleted node, and `ERR_INVALID_ARGUMENT`.
 */
export function localToWorld<Out extends NumberArray = Vector3>(
  scene: SceneGraph,
  node: NodeId,
  point: ArrayLike<number>,
  out?: Out,
): NoInfer<Out> {
  const { basis, origin } = spaceOf(scene, node);
  return deliver(plus(applied(basis, readPoint("point", point)), origin, 1), out);
}

/**
 * The inverse of {@link localToWorld}.
 * @throws `ERR_SINGULAR` if the node or an ancestor has a zero scale, and what {@link localToWorld} throws.
 */
export function worldToLocal<Out extends NumberArray = Vector3>(
  scene: SceneGraph,
  node: NodeId,
  point: ArrayLike<number>,
  out?: Out,
): NoInfer<Out> {
  return deliver(localPoint(spaceOf(scene, node), readPoint("point", point)), out);
}

function spaceOf(scene: SceneGraph, node: NodeId): Affine {
  const cache = worldOf(scene);
  const row = cache.forest.rowOf(node);
  return cache.current(row).world(row);
}
