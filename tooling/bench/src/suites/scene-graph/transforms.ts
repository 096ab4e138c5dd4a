import type { Benchmark, Load, TimeBenchmark, Trial } from "../../suite.js";
import { type Engine, type EngineLoader, holdfast, playCanvas, three } from "./engines.js";
import { fullTree, leavesOf, randomMoves } from "./shapes.js";

const SIZE = 100_000;
const MOVED_LEAVES = 1000;
const REPARENTINGS = 300_000;

interface Workload {
  size?: number;
  reparented?: boolean;
  /** Chooses the nodes to change in each frame. Default: all. */
  choose?(parents: Int32Array): number[];
  rotate?: boolean;
  frames: number;
}

function build(engine: Engine, parents: Int32Array): Engine {
  parents.forEach((parent, node) => {
    engine.add(parent < 0 ? undefined : parent);
    const half = (node % 7) / 20;
    engine.setRotation(node, 0, Math.sin(half) * 0.6, Math.sin(half) * 0.8, Math.cos(half));
    engine.setPosition(node, 1, (node % 5) / 4, 0.5);
  });
  return engine;
}

/** Rounded, because PlayCanvas keeps matrices in single precision. */
function checksum(engine: Engine, nodes: Iterable<number>): string {
  let sum = 0;
  for (const node of nodes) {
    const matrix = engine.worldMatrix(node);
    for (let index = 0; index < 16; index++) sum += Math.abs(matrix[index]!) * (index + 1);
  }
  return sum.toPrecision(4);
}

function animate(load: EngineLoader, workload: Workload): () => Promise<Trial> {
  return async () => {
    const { size = SIZE, reparented, choose, rotate, frames } = workload;
    const parents = fullTree(size);
    const engine = build((await load())(), parents);
    const moves = randomMoves(parents, reparented ? REPARENTINGS : 0, 16);
    for (let index = 0; index < moves.length; index += 2) engine.reparent(moves[index]!, moves[index + 1]!);
    engine.update();
    const nodes = Int32Array.from(choose?.(parents) ?? parents.keys());
    let time = 0;
    const frame = (): void => {
      time += 0.01;
      const [x, sin, cos] = [time, Math.sin(time), Math.cos(time)];
      for (let index = 0; index < nodes.length; index++) {
        if (rotate) engine.setRotation(nodes[index]!, 0, sin, 0, cos);
        else engine.setPosition(nodes[index]!, x, index & 3, 0.5);
      }
      engine.update();
    };
    return {
      run() {
        for (let count = 0; count < frames; count++) frame();
      },
      result: () => checksum(engine, nodes),
    };
  };
}

function allNodes(name: string, method: string, workload: Omit<Workload, "frames">): TimeBenchmark {
  const work = { ...workload, frames: workload.reparented ? 1 : 3 };
  return {
    kind: "time",
    name,
    method,
    operations: work.frames,
    contenders: {
      holdfast: animate(holdfast, work),
      "three.js": animate(three, work),
      PlayCanvas: animate(playCanvas, work),
    },
    targets: workload.rotate ? [] : [{ of: "holdfast", against: ["three.js", "PlayCanvas"], speedup: 8 }],
  };
}

function someLeaves(name: string, method: string, workload: Omit<Workload, "frames">): TimeBenchmark {
  const work = { ...workload, frames: workload.reparented ? 20 : 100 };
  return {
    kind: "time",
    name,
    method,
    operations: work.frames,
    contenders: { holdfast: animate(holdfast, work), PlayCanvas: animate(playCanvas, work) },
    targets: [{ of: "holdfast", against: ["PlayCanvas"], speedup: 1.5 }],
  };
}

function adjacentLeaves(parents: Int32Array): number[] {
  return leavesOf(parents).slice(-MOVED_LEAVES);
}

function scatteredLeaves(parents: Int32Array): number[] {
  const leaves = leavesOf(parents);
  return Array.from(
    { length: MOVED_LEAVES },
    (_, i) => leaves[Math.floor((i * leaves.length) / MOVED_LEAVES)]!,
  );
}

function weigh(load: EngineLoader): () => Promise<Load> {
  return async () => {
    const create = await load();
    const parents = fullTree(SIZE);
    let engine: Engine;
    return {
      fill() {
        engine = build(create(), parents);
        engine.update();
      },
      result: () => checksum(engine, parents.keys()),
    };
  };
}

const SCENE = "100,000 nodes with a fan-out of 4, each with a rotation and a position";
const REPARENTED = "after 300,000 moves of a random node under a random other at most 16 levels down";

export const transformBenchmarks: Benchmark[] = [
  allNodes(
    "Move all nodes",
    `${SCENE}. One frame: set every position, then \`update\`, \`updateMatrixWorld\` or \`syncHierarchy\`.`,
    {},
  ),
  allNodes("Turn all nodes", "The same frame, setting every quaternion instead.", { rotate: true }),
  allNodes("Move all nodes after reparenting", `The frame that sets every position, ${REPARENTED}.`, {
    reparented: true,
  }),
  someLeaves(
    "Move 1,000 adjacent leaves",
    `${SCENE}. One frame: set the position of the last 1,000 leaves, then update. Adjacent leaves share their ` +
      "ancestors, which is the best case for PlayCanvas. three.js visits every node whatever moved.",
    { choose: adjacentLeaves },
  ),
  someLeaves("Move 1,000 scattered leaves", "The same, with the leaves spread evenly over the scene.", {
    choose: scatteredLeaves,
  }),
  someLeaves("Move 1,000 leaves after reparenting", `The same, ${REPARENTED}.`, {
    choose: scatteredLeaves,
    reparented: true,
  }),
  {
    kind: "memory",
    name: "Scene memory",
    method: `${SCENE}, after an update, with an array that lists the nodes.`,
    entries: SIZE,
    contenders: { holdfast: weigh(holdfast), "three.js": weigh(three), PlayCanvas: weigh(playCanvas) },
    targets: [{ of: "holdfast", bytes: 300 }],
  },
  {
    kind: "time",
    name: "Scene scaling",
    method: "The time for each node of a frame that moves all nodes, as the scene grows.",
    operations: { "holdfast, 10,000": 3e6, "holdfast, 100,000": 3e6, "holdfast, 1,000,000": 3e6 },
    contenders: {
      "holdfast, 10,000": scaling(10_000),
      "holdfast, 100,000": scaling(100_000),
      "holdfast, 1,000,000": scaling(1_000_000),
    },
    targets: [{ of: "holdfast, 1,000,000", against: ["holdfast, 100,000"], within: 2 }],
  },
];

/** The first 10,000 nodes are the same in scenes of every size, so those are compared. */
function scaling(size: number): () => Promise<Trial> {
  return async () => {
    const engine = build((await holdfast())(), fullTree(size));
    const frame = (): void => {
      for (let node = 0; node < size; node++) engine.setPosition(node, 0.25, node & 3, 0.5);
      engine.update();
    };
    return {
      run() {
        for (let count = 0; count < 3e6 / size; count++) frame();
      },
      result: () => checksum(engine, Array(10_000).keys()),
    };
  };
}
