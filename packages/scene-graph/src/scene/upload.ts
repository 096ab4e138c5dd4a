import { checkArgument, ITERABLE } from "@holdfast/writer/internal";
import type { NodeId } from "../tree/node-id.js";
import { requireRoom } from "./arguments.js";
import { worldOf } from "./require-scene.js";
import type { SceneGraph } from "./scene-graph.js";
import type { NumberArray } from "./types.js";

/**
 * Packs the world matrices of `nodes` into `out`, 16 numbers each from `out[offset]` on, as a GPU takes them.
 * Returns how many matrices it wrote.
 * @throws `ERR_STALE_HANDLE` for a deleted node, and `ERR_INVALID_ARGUMENT` if `out` is too short. It then writes nothing.
 */
export function copyWorldMatrices(
  scene: SceneGraph,
  nodes: Iterable<NodeId>,
  out: NumberArray,
  offset: number = 0,
): number {
  const cache = worldOf(scene);
  checkArgument("nodes", nodes, ITERABLE);
  const rows = Array.from(nodes).map((node) => cache.forest.rowOf(node));
  requireRoom(out, offset, rows.length * 16);
  for (let index = 0; index < rows.length; index++) {
    cache.current(rows[index]!).copyWorldMatrix(rows[index]!, out, offset + index * 16);
  }
  return rows.length;
}
