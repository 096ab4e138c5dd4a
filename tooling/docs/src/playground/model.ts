import type { NodeId, SceneGraph } from "@holdfast/scene-graph";
import { type Box, SceneBounds } from "@holdfast/scene-graph/bounds";
import { readGltf } from "@holdfast/scene-graph/gltf";
import { radiusOf } from "./vector.js";

/** How a node's box is drawn. */
export interface Look {
  colour: readonly [hue: number, saturation: number, lightness: number];
  /** Ground lies below all else. Glass shows what is inside it. A joint marks a node that has no mesh. */
  kind: "solid" | "ground" | "glass" | "joint";
}

/** What the page edits. */
export interface Model {
  title: string;
  scene: SceneGraph<unknown>;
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

  return {
    title,
    scene: graph,
    bounds,
    warnings,
    nameOf: (node) => graph.get(node)!.name?.trim() || `node ${graph.get(node)!.index}`,
    lookOf: (node) =>
      boxes.has(node)
        ? { colour: [190 + GOLDEN_ANGLE * graph.get(node)!.mesh!, 60, 62], kind: "glass" }
        : JOINT,
  };
}
