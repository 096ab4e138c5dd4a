import type { NodeId, SceneGraph, Vector3 } from "@holdfast/scene-graph";
import { type Box, SceneBounds } from "@holdfast/scene-graph/bounds";
import { readGltf } from "@holdfast/scene-graph/gltf";
import { radiusOf } from "./vector.js";

/** How a node's box is drawn. */
export interface Look {
  colour: readonly [hue: number, saturation: number, lightness: number];
  /** Ground is flat and level. Glass shows what is inside it. A joint marks a node that has no mesh. */
  kind: "solid" | "ground" | "glass" | "joint";
}

/** The value of a node. */
export interface Part {
  name: string;
  look: Look;
}

/** What the page edits. Every node has a box. */
export interface Model {
  title: string;
  scene: SceneGraph<Part>;
  bounds: SceneBounds;
  warnings: string[];
  /** What the camera shows at first. Default: everything. */
  firstView?: Box;
  nameOf(node: NodeId): string;
  lookOf(node: NodeId): Look;
}

const JOINT: Look = { colour: [215, 20, 72], kind: "joint" };
/** Half the side of a joint's cube, as a share of the scene's radius. */
const JOINT_SIZE = 0.012;
/** Steps of this many degrees keep the hues of any few meshes far apart. */
const GOLDEN_ANGLE = 137.5;

/** A box of this size that stands on its node's origin. */
export function standingBox([width, height, depth]: Vector3): Box {
  return [-width / 2, 0, -depth / 2, width / 2, height, depth / 2];
}

export function modelOf(contents: Omit<Model, "nameOf" | "lookOf">): Model {
  const { scene } = contents;
  return { ...contents, nameOf: (node) => scene.get(node)!.name, lookOf: (node) => scene.get(node)!.look };
}

export function gltfModel(title: string, bytes: Uint8Array): Model {
  const { graph, boxes, scenes, defaultScene = scenes[0], warnings } = readGltf(bytes);
  if (defaultScene?.roots.length) {
    const shown = new Set(defaultScene.roots);
    for (const root of graph.roots()) if (!shown.has(root)) graph.setVisible(root, false);
  }

  // Joints count as points while the scene is measured, and then get a size that can be seen and picked.
  const bounds = new SceneBounds(graph);
  for (const node of graph.keys()) bounds.set(node, boxes.get(node) ?? [0, 0, 0, 0, 0, 0]);
  const whole = bounds.subtree();
  const jointSize = JOINT_SIZE * ((whole && radiusOf(whole)) || 1);
  for (const node of graph.keys()) {
    if (boxes.has(node)) continue;
    const half = graph.worldScale(node).map((scale) => jointSize / (Math.abs(scale) || 1));
    bounds.set(node, [...half.map((side) => -side), ...half]);
  }

  // Replacing the values in place keeps the ids that `bounds` goes by.
  const scene = graph as SceneGraph<unknown> as SceneGraph<Part>;
  for (const node of graph.keys()) {
    const { name, index, mesh } = graph.get(node)!;
    const look: Look = boxes.has(node)
      ? { colour: [190 + GOLDEN_ANGLE * mesh!, 60, 62], kind: "glass" }
      : JOINT;
    scene.set(node, { name: name?.trim() || `node ${index}`, look });
  }
  return modelOf({ title, scene, bounds, warnings });
}
