import { SecondaryMap } from "@holdfast/arena";
import { type NodeId, SceneGraph, setEuler } from "@holdfast/scene-graph";
import { readGltf } from "@holdfast/scene-graph/gltf";

/** What the page shows. */
export interface Model {
  title: string;
  graph: SceneGraph<unknown>;
  nameOf(node: NodeId): string;
  /** Poses the nodes for a moment in time. */
  animate(seconds: number): void;
}

const BODIES = ["cluster", "star", "planet", "moon", "rock"];
const SATELLITES = 6;

/** Bodies that circle each other, five levels deep: 9,331 nodes, all of which move in every frame. */
export function orrery(): Model {
  const graph = new SceneGraph<string>();
  const spins = new SecondaryMap<NodeId, number>(graph);
  let level = [{ node: graph.add("galaxy"), address: [] as number[] }];
  for (const [depth, body] of BODIES.entries()) {
    level = level.flatMap((parent) => {
      spins.set(parent.node, 0.12 * (depth + 1) * (depth % 2 ? -1 : 1));
      return Array.from({ length: SATELLITES }, (_, index) => {
        const address = [...parent.address, index + 1];
        const node = graph.add(`${body} ${address.join(".")}`, parent.node);
        const angle = (2 * Math.PI * index) / SATELLITES;
        graph.setPosition(node, Math.cos(angle), Math.sin(angle), 0).setScale(node, 0.36, 0.36, 0.36);
        return { node, address };
      });
    });
  }
  return {
    title: "Orrery",
    graph,
    nameOf: (node) => graph.get(node)!,
    animate(seconds) {
      for (const [node, spin] of spins) setEuler(graph, node, 0.35, 0, spin * seconds);
    },
  };
}

export function gltfModel(title: string, bytes: Uint8Array): Model {
  const { graph } = readGltf(bytes);
  return {
    title,
    graph,
    nameOf: (node) => graph.get(node)!.name || `node ${graph.get(node)!.index}`,
    // Only the hierarchy is read, so the pose stays and the camera turns.
    animate() {},
  };
}
