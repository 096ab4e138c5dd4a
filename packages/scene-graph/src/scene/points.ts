import type { NodeId } from "../tree/node-id.js";
import { type Affine, localPoint } from "./affine.js";
import { deliver, readVector } from "./arguments.js";
import { worldOf } from "./require-scene.js";
import type { SceneGraph } from "./scene-graph.js";
import type { NumberArray, Vector3 } from "./types.js";
import { applied, plus } from "./vector.js";

/** Converts a point from a node's space to the world. Returns a new array or `out`, which may be `point`. */
export function localToWorld<Out extends NumberArray = Vector3>(
  scene: SceneGraph,
  node: NodeId,
  point: ArrayLike<number>,
  out?: Out,
): NoInfer<Out> {
  const { basis, origin } = spaceOf(scene, node);
  return deliver(plus(applied(basis, readVector("point", point)), origin, 1), out);
}

/** The inverse of {@link localToWorld}. Throws `ERR_SINGULAR` if the node or an ancestor has a zero scale. */
export function worldToLocal<Out extends NumberArray = Vector3>(
  scene: SceneGraph,
  node: NodeId,
  point: ArrayLike<number>,
  out?: Out,
): NoInfer<Out> {
  return deliver(localPoint(spaceOf(scene, node), readVector("point", point)), out);
}

function spaceOf(scene: SceneGraph, node: NodeId): Affine {
  const cache = worldOf(scene);
  const row = cache.forest.rowOf(node);
  return cache.current(row).world(row);
}
