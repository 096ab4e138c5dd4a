import type { Benchmark, Load, TimeBenchmark, Trial } from "../../suite.js";
import { bareLoop } from "./bare-loop.js";
import { boundsBenchmarks } from "./bounds.js";
import { type Engine, type EngineLoader, holdfast, playCanvas, three } from "./engines.js";
import { fullTree, leavesOf, randomMoves } from "./shapes.js";

const SIZE = 100_000;
const MOVED_LEAVES = 1000;
const LEAF_FRAMES = 200;
const REPARENTINGS = 300_000;
const TURNS = 256;
// Frames in a run. The quick contenders do more, so that all runs last about as long and meet the same noise.
const QUICK_FRAMES = 20;
const SLOW_FRAMES = 2;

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
function checksum(engine: Pick<Engine, "worldMatrix">, nodes: Iterable<number>): string {
  let sum = 0;
  for (const node of nodes) {
    const matrix = engine.worldMatrix(node);
    for (let index = 0; index < 16; index++) sum += Math.abs(matrix[index]!) * (index + 1);
  }
  return sum.toPrecision(4);
}

async function makeScene(
  load: EngineLoader,
  reparentings: number,
): Promise<{ engine: Engine; parents: Int32Array }> {
  const parents = fullTree(SIZE);
  const engine = build((await load())(), parents);
  const moves = randomMoves(parents, reparentings, 16);
  for (let index = 0; index < moves.length; index += 2) engine.reparent(moves[index]!, moves[index + 1]!);
  engine.update();
  return { engine, parents };
}

/** In each frame every node gets another of a table of rotations. Every run ends on the same ones. */
function wholeFrame(load: EngineLoader, frames: number, reparentings: number = 0): () => Promise<Trial> {
  return async () => {
    const { engine } = await makeScene(load, reparentings);
    const sines = Float64Array.from({ length: TURNS }, (_, turn) => Math.sin(turn / TURNS));
    const cosines = Float64Array.from({ length: TURNS }, (_, turn) => Math.cos(turn / TURNS));
    let packed: Float32Array;
    const turnAll = (shift: number): void => {
      for (let node = 0; node < SIZE; node++) {
        const turn = (node + shift) % TURNS;
        engine.setRotation(node, 0, sines[turn]!, 0, cosines[turn]!);
      }
    };
    return {
      run() {
        for (let frame = frames; frame > 0; frame--) {
          turnAll(frame);
          engine.update();
          packed = engine.pack();
        }
      },
      result: () => checksum({ worldMatrix: (node) => packed.subarray(16 * node) }, Array(SIZE).keys()),
    };
  };
}

function moveLeaves(load: EngineLoader, choose: (parents: Int32Array) => number[]): () => Promise<Trial> {
  return async () => {
    const { engine, parents } = await makeScene(load, 0);
    const nodes = Int32Array.from(choose(parents));
    let time = 0;
    const frame = (x: number): void => {
      for (let index = 0; index < nodes.length; index++) engine.setPosition(nodes[index]!, x, index & 3, 0.5);
      engine.update();
    };
    return {
      run() {
        for (let count = 0; count < LEAF_FRAMES; count++) frame(time++ / 100);
      },
      result: () => checksum(engine, nodes),
    };
  };
}

function someLeaves(name: string, method: string, choose: (parents: Int32Array) => number[]): TimeBenchmark {
  return {
    kind: "time",
    name,
    method,
    operations: LEAF_FRAMES,
    contenders: { holdfast: moveLeaves(holdfast, choose), PlayCanvas: moveLeaves(playCanvas, choose) },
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
  {
    kind: "time",
    name: "Whole frame: turn, update and pack 100,000 nodes",
    method:
      `${SCENE}. One frame: set every quaternion; \`update\`, \`updateMatrixWorld\` or \`syncHierarchy\`; then pack ` +
      "every world matrix into one `Float32Array`, which Holdfast does with an `InstanceBuffer`. The bare loop does " +
      "the same arithmetic on typed arrays, with no ids, no checks and no record of what changed.",
    operations: {
      holdfast: QUICK_FRAMES,
      "bare loop": QUICK_FRAMES,
      "three.js": SLOW_FRAMES,
      PlayCanvas: SLOW_FRAMES,
    },
    samples: 9,
    contenders: {
      holdfast: wholeFrame(holdfast, QUICK_FRAMES),
      "bare loop": wholeFrame(bareLoop(SIZE), QUICK_FRAMES),
      "three.js": wholeFrame(three, SLOW_FRAMES),
      PlayCanvas: wholeFrame(playCanvas, SLOW_FRAMES),
    },
    targets: [
      { of: "holdfast", against: ["three.js", "PlayCanvas"], speedup: 7 },
      { of: "holdfast", against: ["bare loop"], within: 1.5 },
    ],
  },
  {
    kind: "time",
    name: "Whole frame after heavy reparenting",
    method: `The same frame, ${REPARENTED}. Holdfast reorders its storage once, during the untimed frames.`,
    operations: { holdfast: QUICK_FRAMES, "three.js": SLOW_FRAMES, PlayCanvas: SLOW_FRAMES },
    contenders: {
      holdfast: wholeFrame(holdfast, QUICK_FRAMES, REPARENTINGS),
      "three.js": wholeFrame(three, SLOW_FRAMES, REPARENTINGS),
      PlayCanvas: wholeFrame(playCanvas, SLOW_FRAMES, REPARENTINGS),
    },
    targets: [{ of: "holdfast", against: ["three.js", "PlayCanvas"], speedup: 7 }],
  },
  someLeaves(
    "Move 1,000 adjacent leaves",
    `${SCENE}. One frame: set the position of the last 1,000 leaves, then update. Adjacent leaves share their ` +
      "ancestors, which is the best case for PlayCanvas. three.js visits every node whatever moved.",
    adjacentLeaves,
  ),
  someLeaves(
    "Move 1,000 scattered leaves",
    "The same, with the leaves spread evenly over the scene.",
    scatteredLeaves,
  ),
  ...boundsBenchmarks,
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
