// The stored form of a SceneBounds. Like the side tables of an arena, it holds the live nodes only.
import { invalidSnapshot } from "@holdfast/writer/internal";
import type { NodeId, SceneGraph } from "../index.js";
import { BOX_LAYOUT } from "./box.js";
import type { BoundsSnapshot, Box } from "./types.js";

const { BOX, MAX } = BOX_LAYOUT;

export function writeBoundsSnapshot(entries: Iterable<[NodeId, Box]>): BoundsSnapshot {
  // By id, so that the same boxes give the same text in whatever order they were set.
  const sorted = [...entries].sort(([a], [b]) => a - b);
  return { version: 1, nodes: sorted.map(([node]) => node), boxes: sorted.map(([, box]) => box) };
}

/** Checks all of a snapshot, and returns its boxes. */
export function readBoundsSnapshot(scene: SceneGraph, snapshot: unknown): Map<NodeId, Box> {
  if (typeof snapshot !== "object" || snapshot === null) throw invalidSnapshot("it", "an object", snapshot);
  const { version, nodes, boxes } = snapshot as Record<string, unknown>;
  if (version !== 1) throw invalidSnapshot("version", "1", version);
  if (!Array.isArray(nodes)) throw invalidSnapshot("nodes", "an array", nodes);
  if (!Array.isArray(boxes) || boxes.length !== nodes.length) {
    throw invalidSnapshot("boxes", `an array of ${nodes.length} boxes, one for each of nodes`, boxes);
  }
  const read = new Map<NodeId, Box>();
  for (const [index, node] of nodes.entries()) {
    if (!scene.has(node)) throw invalidSnapshot(`nodes[${index}]`, "a live node of the scene", node);
    if (read.has(node)) throw invalidSnapshot(`nodes[${index}]`, "listed once", node);
    const box: unknown = boxes[index];
    if (!isBox(box))
      throw invalidSnapshot(`boxes[${index}]`, "6 finite numbers, the minimum corner first", box);
    read.set(node, box);
  }
  return read;
}

function isBox(box: unknown): box is Box {
  if (!Array.isArray(box) || box.length !== BOX) return false;
  return [0, 1, 2].every(
    (axis) => Number.isFinite(box[axis]) && Number.isFinite(box[MAX + axis]) && box[axis] <= box[MAX + axis],
  );
}
