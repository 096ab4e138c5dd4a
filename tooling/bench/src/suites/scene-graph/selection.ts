// The queries of SceneBounds that are measured against other ways to use Holdfast itself.
import type { NodeId, SceneGraph } from "@holdfast/scene-graph";
import type { SceneBounds } from "@holdfast/scene-graph/bounds";
import { seededRandom } from "../../random.js";
import type { TimeBenchmark, Trial } from "../../suite.js";

const SIZE = 50_000;
const FRAMES = 15;

interface Crowd {
  scene: SceneGraph<undefined>;
  bounds: SceneBounds;
  nodes: NodeId[];
  /** Three numbers for each node. */
  positions: Float64Array;
}

/** Boxes of size 1 at random in a space of this size. They are squares if it has no depth. */
async function crowd(space: [number, number, number]): Promise<Crowd> {
  const { SceneGraph, setAxisAngle } = await import("@holdfast/scene-graph");
  const { SceneBounds } = await import("@holdfast/scene-graph/bounds");
  const random = seededRandom(5);
  const scene = new SceneGraph<undefined>();
  const bounds = new SceneBounds(scene);
  const positions = Float64Array.from({ length: 3 * SIZE }, (_, index) => random() * space[index % 3]!);
  const nodes = Array.from({ length: SIZE }, (_, index) => {
    const node = scene.add(undefined);
    scene.setPosition(node, positions[3 * index]!, positions[3 * index + 1]!, positions[3 * index + 2]!);
    setAxisAngle(scene, node, 0, 0, 1, random() * Math.PI);
    bounds.set(node, [0, 0, 0, 1, 1, Math.min(space[2], 1)]);
    return node;
  });
  scene.update();
  bounds.atPoint([0, 0, 0]);
  return { scene, bounds, nodes, positions };
}

function pairsByInBox({ bounds, nodes }: Crowd): [NodeId, NodeId][] {
  const pairs: [NodeId, NodeId][] = [];
  const box = new Float64Array(6);
  for (const node of nodes) {
    for (const other of bounds.inBox(bounds.world(node, box)!)) if (node < other) pairs.push([node, other]);
  }
  return pairs;
}

function pairsBenchmark(shapes: string, space: [number, number, number], description: string): TimeBenchmark {
  const trial = (list: (crowd: Crowd) => [NodeId, NodeId][]) => async (): Promise<Trial> => {
    const boxes = await crowd(space);
    let pairs: [NodeId, NodeId][];
    return {
      run: () => (pairs = list(boxes)),
      result: () => [pairs.length, pairs.reduce((hash, [a, b]) => (hash + Math.imul(a, b)) | 0, 0)],
    };
  };
  return {
    kind: "time",
    name: `List the overlapping pairs of 50,000 ${shapes}`,
    method: `50,000 turned ${shapes} at random, ${description}. The hierarchy is already built.`,
    warmups: 1,
    samples: 3,
    contenders: {
      holdfast: trial(({ bounds }) => bounds.pairs()),
      "one inBox for each node": trial(pairsByInBox),
    },
    targets: [{ of: "holdfast", against: ["one inBox for each node"], speedup: 3 }],
  };
}

function frames(castsRay: boolean): () => Promise<Trial> {
  return async () => {
    const { scene, bounds, nodes, positions } = await crowd([200, 200, 200]);
    // The frame without a ray pays nothing for boxes either.
    if (!castsRay) bounds.clear();
    let time = 0;
    return {
      run() {
        for (let frame = 0; frame < FRAMES; frame++, time++) {
          for (let index = 0; index < SIZE; index++) {
            const x = positions[3 * index]! + (time * ((index % 7) - 3)) / 10;
            scene.setPosition(nodes[index]!, x, positions[3 * index + 1]!, positions[3 * index + 2]!);
          }
          scene.update();
          if (castsRay) bounds.raycast([100, 100, -10], [frame / 100, 0.1, 1]).next();
        }
      },
      result: () => scene.worldPosition(nodes[1]!),
    };
  };
}

export const selectionBenchmarks: TimeBenchmark[] = [
  pairsBenchmark("cubes", [100, 100, 100], "most of which touch none"),
  pairsBenchmark("squares", [200, 200, 0], "each of which touches about eight"),
  {
    kind: "time",
    name: "Cast one ray after 50,000 cubes have moved",
    method:
      "One frame: set the position of each of 50,000 cubes and call `update()`. With the ray, the scene also has a " +
      "`SceneBounds`, which is asked for one nearest hit.",
    operations: FRAMES,
    contenders: { "holdfast, with the ray": frames(true), "the frame alone": frames(false) },
    targets: [{ of: "holdfast, with the ray", against: ["the frame alone"], within: 3 }],
  },
];
