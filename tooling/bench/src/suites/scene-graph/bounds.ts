import type { NodeId } from "@holdfast/scene-graph";
import type { BVHNode } from "bvh.js";
import { seededRandom } from "../../random.js";
import type { Benchmark, Trial } from "../../suite.js";
import { selectionBenchmarks } from "./selection.js";

const SIZE = 100_000;
/** The edge of the space in which the cubes lie. */
const SPACE = 250;
const HALF = 0.5;
const NUDGES = 1000;
const RAYS = 100;
const FRAMES = 20;
const VIEWS = 20;
const POINTS = 10_000;

type Vector = [x: number, y: number, z: number];

/** One library's index of unit cubes, numbered as their centres are. */
interface CubeIndex {
  /** Readies `build`, off the clock. */
  prepare(): void;
  build(): void;
  /** Tells the index that the cube's centre has changed. */
  move(cube: number): void;
  /** The distance to the nearest cube on the ray, or `Infinity`. */
  nearest(origin: Vector, direction: Vector): number;
  /** The distance from a point to the nearest cube. */
  distanceFrom(point: Vector): number;
  /** Lists the cubes in view, and counts them. */
  countInView(viewProjection: number[]): number;
}

type IndexLoader = (centres: Float64Array) => Promise<CubeIndex>;

const holdfast: IndexLoader = async (centres) => {
  const { SceneGraph } = await import("@holdfast/scene-graph");
  const { SceneBounds } = await import("@holdfast/scene-graph/bounds");
  const scene = new SceneGraph<undefined>();
  const nodes: NodeId[] = Array.from({ length: SIZE }, () => scene.add(undefined));
  const box = [-HALF, -HALF, -HALF, HALF, HALF, HALF];
  let bounds = new SceneBounds(scene);
  const move = (cube: number): void =>
    void scene.setPosition(nodes[cube]!, centres[3 * cube]!, centres[3 * cube + 1]!, centres[3 * cube + 2]!);
  for (let cube = 0; cube < SIZE; cube++) move(cube);
  scene.update();
  return {
    prepare: () => bounds.clear(),
    build() {
      bounds = new SceneBounds(scene);
      for (let cube = 0; cube < SIZE; cube++) bounds.set(nodes[cube]!, box);
      // The first query builds the hierarchy.
      bounds.atPoint([0, 0, 0]);
    },
    move,
    nearest: (origin, direction) => bounds.raycast(origin, direction).next().value?.distance ?? Infinity,
    distanceFrom: (point) => bounds.nearest(point).next().value!.distance,
    countInView: (viewProjection) => bounds.inFrustum(viewProjection).length,
  };
};

function bvhJs(margin: number): IndexLoader {
  return async (centres) => {
    const { BVH, HybridBuilder } = await import("bvh.js");
    const bvh = new BVH(new HybridBuilder<object, number>());
    const leaves: BVHNode<object, number>[] = new Array(SIZE);
    let cubes: number[];
    let boxes: Float32Array[];
    const writeBox = (cube: number, box: Float32Array): Float32Array => {
      for (let axis = 0; axis < 3; axis++) {
        box[2 * axis] = centres[3 * cube + axis]! - HALF;
        box[2 * axis + 1] = centres[3 * cube + axis]! + HALF;
      }
      return box;
    };
    const keepLeaf = (leaf: BVHNode<object, number>): void => {
      leaves[leaf.object!] = leaf;
    };
    const start = new Float32Array(3);
    const heading = new Float32Array(3);
    return {
      prepare() {
        cubes = Array.from({ length: SIZE }, (_, cube) => cube);
        boxes = cubes.map((cube) => writeBox(cube, new Float32Array(6)));
      },
      build: () => bvh.createFromArray(cubes, boxes, keepLeaf, margin),
      move(cube) {
        writeBox(cube, leaves[cube]!.box as Float32Array);
        bvh.move(leaves[cube]!, margin);
      },
      nearest(origin, direction) {
        let nearest = Infinity;
        start.set(origin);
        heading.set(direction);
        bvh.rayIntersections(heading, start, (cube) => {
          nearest = Math.min(nearest, distanceToCube(centres, cube, origin, direction));
        });
        return nearest;
      },
      distanceFrom(point) {
        start.set(point);
        return bvh.closestPointToPoint(start)!;
      },
      countInView(viewProjection) {
        const inView: number[] = [];
        bvh.frustumCulling(viewProjection, (leaf) => void inView.push(leaf.object!));
        return inView.length;
      },
    };
  };
}

function distanceToCube(centres: Float64Array, cube: number, origin: Vector, direction: Vector): number {
  let enter = 0;
  let exit = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const middle = (centres[3 * cube + axis]! - origin[axis]!) / direction[axis]!;
    const reach = HALF / Math.abs(direction[axis]!);
    enter = Math.max(enter, middle - reach);
    exit = Math.min(exit, middle + reach);
  }
  return enter <= exit ? enter : Infinity;
}

/** Rounds to a grid on which single precision is exact, so that both libraries see the same cubes. */
function snapped(value: number): number {
  return Math.round(value * 256) / 256;
}

async function scatter(load: IndexLoader): Promise<{ centres: Float64Array; index: CubeIndex }> {
  const random = seededRandom(3);
  const centres = Float64Array.from({ length: 3 * SIZE }, () => snapped((random() - 0.5) * SPACE));
  const index = await load(centres);
  index.prepare();
  index.build();
  return { centres, index };
}

function randomRay(random: () => number): { origin: Vector; direction: Vector } {
  const somewhere = (): Vector => [0, 0, 0].map(() => snapped((random() - 0.5) * SPACE)) as Vector;
  const [origin, target] = [somewhere(), somewhere()];
  const offset = target.map((part, axis) => part - origin[axis]!);
  return { origin, direction: offset.map((part) => part / Math.hypot(...offset)) as Vector };
}

/** Cameras on a circle inside the space, which look across it. */
async function views(): Promise<number[][]> {
  const { PerspectiveCamera } = await import("three");
  const camera = new PerspectiveCamera(60, 16 / 9, 0.1, 150);
  return Array.from({ length: VIEWS }, (_, view) => {
    camera.position.set(80 * Math.sin(view), 10, 80 * Math.cos(view));
    camera.lookAt(0, 0, 0);
    camera.updateMatrixWorld();
    return camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse).elements;
  });
}

function pick(load: IndexLoader): () => Promise<Trial> {
  return async () => {
    const { centres, index } = await scatter(load);
    const random = seededRandom(11);
    let rays: ReturnType<typeof randomRay>[];
    let total = 0;
    const frame = (number: number): void => {
      for (let nudge = 0; nudge < NUDGES; nudge++) {
        const cube = Math.floor(random() * SIZE);
        for (let axis = 0; axis < 3; axis++) centres[3 * cube + axis]! += snapped((random() - 0.5) / 2);
        index.move(cube);
      }
      for (let ray = number * RAYS; ray < (number + 1) * RAYS; ray++) {
        const distance = index.nearest(rays[ray]!.origin, rays[ray]!.direction);
        if (distance < Infinity) total += distance;
      }
    };
    return {
      prepare() {
        rays = Array.from({ length: FRAMES * RAYS }, () => randomRay(random));
      },
      run() {
        for (let number = 0; number < FRAMES; number++) frame(number);
      },
      result: () => total.toPrecision(8),
    };
  };
}

function cull(load: IndexLoader): () => Promise<Trial> {
  return async () => {
    const { index } = await scatter(load);
    const cameras = await views();
    let counts: number[];
    return {
      run() {
        counts = cameras.map((camera) => index.countInView(camera));
      },
      result: () => counts,
    };
  };
}

/** `radius` puts the points on a sphere around the cubes. Without it they lie among them. */
function findNearest(load: IndexLoader, radius?: number): () => Promise<Trial> {
  return async () => {
    const { index } = await scatter(load);
    const random = seededRandom(13);
    const points = Array.from({ length: POINTS }, () => {
      const { origin, direction } = randomRay(random);
      return radius === undefined ? origin : (direction.map((part) => snapped(part * radius)) as Vector);
    });
    let total = 0;
    return {
      run() {
        total = 0;
        for (const point of points) total += index.distanceFrom(point);
      },
      result: () => total.toPrecision(8),
    };
  };
}

function build(load: IndexLoader): () => Promise<Trial> {
  return async () => {
    const { index } = await scatter(load);
    return {
      prepare: () => index.prepare(),
      run: () => index.build(),
      result: async () => index.countInView((await views())[0]!),
    };
  };
}

const CUBES = "100,000 unit cubes at random in a space 250 across";
const MARGINS = [0.25, 0.5, 1];
const withMargins = Object.fromEntries(
  MARGINS.map((margin) => [`bvh.js, margin ${margin}`, pick(bvhJs(margin))]),
);

function nearestBenchmark(where: string, points: string, radius?: number): Benchmark {
  return {
    kind: "time",
    name: `Find the nearest of 100,000 cubes from ${where}`,
    method:
      `${CUBES}, and random points ${points}. Holdfast takes the first hit of \`nearest\`, which measures to the turned ` +
      "box. bvh.js runs `closestPointToPoint`, which gives the distance to an axis-aligned box and does not name it.",
    operations: POINTS,
    contenders: { holdfast: findNearest(holdfast, radius), "bvh.js": findNearest(bvhJs(0), radius) },
    targets: [{ of: "holdfast", against: ["bvh.js"], speedup: 1 }],
  };
}

export const boundsBenchmarks: Benchmark[] = [
  {
    kind: "time",
    name: "Nudge 1,000 of 100,000 cubes and cast 100 rays",
    method:
      `${CUBES}. One frame: move 1,000 random cubes by up to 0.25 on each axis, then find the nearest hit of 100 ` +
      "random rays. Holdfast's time includes the scene's setters and world transforms. bvh.js is given the boxes, in " +
      "single precision. It has no query for the nearest hit, so the nearest of all hits is taken.",
    operations: FRAMES,
    contenders: { holdfast: pick(holdfast), ...withMargins },
    targets: [{ of: "holdfast", against: Object.keys(withMargins), speedup: 1.5 }],
  },
  {
    kind: "time",
    name: "Cull 100,000 cubes to a frustum",
    method: `${CUBES}. List those that a camera sees, about one in six.`,
    operations: VIEWS,
    warmups: 4,
    contenders: { holdfast: cull(holdfast), "bvh.js": cull(bvhJs(0)) },
    targets: [{ of: "holdfast", against: ["bvh.js"], speedup: 1.2 }],
  },
  nearestBenchmark("inside", "among them"),
  nearestBenchmark("far outside", "2,500 from its centre", 10 * SPACE),
  ...selectionBenchmarks,
  {
    kind: "time",
    name: "Build the hierarchy of 100,000 cubes",
    method:
      `${CUBES}. Holdfast makes a \`SceneBounds\`, sets every box and answers one query. bvh.js runs ` +
      "`createFromArray` on world boxes that are made off the clock.",
    contenders: { holdfast: build(holdfast), "bvh.js": build(bvhJs(0)) },
    targets: [{ of: "holdfast", against: ["bvh.js"], speedup: 1.2 }],
  },
];
