import fc from "fast-check";
import { Vector3 } from "three";
import { expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { SceneBounds } from "../../src/bounds/index.js";
import { SceneGraph, setAxisAngle } from "../../src/index.js";
import { EditedScene, seeded, stepsOf } from "../scene/edits.js";
import { expectClose } from "../scene/helpers.js";
import { cornersOf, distanceBetween } from "./convex.js";
import { BruteForce, cubesAt, toBox3 } from "./support.js";

/** Checks a list against what each candidate's gap says. A gap too near to 0 to judge may go either way. */
function expectFound(found, candidates, gapOf) {
  expect(new Set(found).size).toBe(found.length);
  expect(found.filter((each) => !candidates.includes(each))).toEqual([]);
  const isWrong = (each) => (found.includes(each) ? gapOf(each) > 1e-7 : gapOf(each) <= 0);
  expect(candidates.filter(isWrong)).toEqual([]);
}

/** Asks each question of selecting, beginning with the one at `first`, which then meets the hierarchy as it was left. */
function check(bounds, oracle, random, reach, first) {
  const includeHidden = random() < 0.3;
  const nodes = oracle.nodes(includeHidden);
  const corners = new Map(
    nodes.map((node) => [node, cornersOf(oracle.boxes.get(node), oracle.matrix(node))]),
  );
  const worlds = new Map(nodes.map((node) => [node, oracle.world(node)]));
  const [x, y, z] = [0, 0, 0].map(() => (random() - 0.5) * reach);
  const isFlat = random() < 0.5;
  const point = isFlat ? [x, y] : [x, y, z];
  const seen = (corner) => (isFlat ? corner.clone().setZ(z) : corner);
  const distances = new Map(
    nodes.map((node) => [node, distanceBetween(corners.get(node).map(seen), [new Vector3(x, y, z)])]),
  );
  const limit = (random() * reach) / 2;
  const regionWith = (depth) => [x - limit, y - limit, z - depth, x + limit, y + limit, z + depth];
  const [region, finite] = [regionWith(isFlat ? Infinity : limit), regionWith(isFlat ? 1e3 : limit)];
  const apart = (a, b) => (distanceBetween(a, b) < 1e-11 ? 0 : distanceBetween(a, b));
  const worldGap = (a, b) => Math.max(...a.min.clone().sub(b.max), ...b.min.clone().sub(a.max)) + 1e-11;

  const questions = [
    () => {
      const hits = [...bounds.nearest(point, { includeHidden, maxDistance: isFlat ? limit : undefined })];
      expectFound(
        hits.map(({ node }) => node),
        nodes,
        (node) => distances.get(node) - (isFlat ? limit : Infinity),
      );
      expectClose(
        hits.map(({ distance }) => distance),
        hits.map(({ node }) => distances.get(node)),
        1e-7,
      );
      expect(hits).toEqual(hits.toSorted((a, b) => a.distance - b.distance));
    },
    () => {
      const near = nodes.filter((node) => distances.get(node) <= limit);
      expect(bounds.atPoint(point, { includeHidden, tolerance: limit })).toEqual(near.reverse());
    },
    () =>
      expectFound(bounds.inBox(region, { includeHidden, exact: true }), nodes, (node) =>
        apart(corners.get(node), cornersOf(finite)),
      ),
    () => {
      const inside = nodes.filter((node) =>
        corners.get(node).every((corner) => toBox3(region).containsPoint(corner)),
      );
      expect(bounds.inBox(region, { includeHidden, contained: true, exact: isFlat }).sort()).toEqual(
        inside.sort(),
      );
    },
    () => {
      const exact = random() < 0.5;
      const keyOf = (pair) => pair.toSorted().join();
      const pairs = new Map(
        nodes.flatMap((a, index) => nodes.slice(0, index).map((b) => [keyOf([a, b]), [a, b]])),
      );
      expectFound(bounds.pairs({ includeHidden, exact }).map(keyOf), [...pairs.keys()], (key) => {
        const [a, b] = pairs.get(key);
        const gap = worldGap(worlds.get(a), worlds.get(b));
        return exact && gap <= 0 ? apart(corners.get(a), corners.get(b)) : gap;
      });
    },
  ];
  for (let turn = 0; turn < questions.length; turn++) questions[(first + turn) % questions.length]();
}

test("selecting agrees with a scan under any history, for sheared, mirrored and flat boxes", () => {
  const run = (steps, hasHistory) => {
    const edited = new EditedScene(hasHistory);
    const bounds = new SceneBounds(edited.scene);
    const oracle = new BruteForce(edited.scene, new Map());
    const random = seeded(steps.length);
    const checkAll = () => check(bounds, oracle, random, 12, 0);
    for (const step of steps) {
      const node = edited.pick(step.a);
      if (step.kind === "box" && node) {
        oracle.boxes.set(node, [
          ...step.vector,
          ...step.vector.map((part, axis) => part + 3 * Math.abs(step.scale[axis])),
        ]);
        bounds.set(node, oracle.boxes.get(node));
      } else if (step.kind === "query") checkAll();
      edited.apply(step, checkAll);
    }
    checkAll();
  };
  fc.assert(fc.property(stepsOf({ box: 40, rotation: 20, scale: 14, query: 8 }), fc.boolean(), run), {
    numRuns: 60,
    endOnFailure: true,
  });
});

test.each([
  ["solid boxes under uneven scales", 1],
  ["rectangles and lines in one plane", 0],
])("selecting agrees with a scan in a crowd of %s that moves as a whole", (_, depth) => {
  const random = seeded(9);
  const scene = new SceneGraph();
  const bounds = new SceneBounds(scene);
  const oracle = new BruteForce(scene, new Map());
  const group = scene.add("group");
  for (let count = 0; count < 60; count++) {
    const node = scene.add("shape", group);
    scene.setPosition(node, random() * 16 - 8, random() * 16 - 8, depth * random() * 6);
    setAxisAngle(scene, node, depth * random(), depth * random(), 1, random() * 7);
    if (count % 7 === 0) scene.setScale(node, 1, 0, 0);
    oracle.boxes.set(node, [0, 0, 0, 5 * random(), count % 3, depth]);
    bounds.set(node, oracle.boxes.get(node));
  }
  for (let frame = 0; frame < 11; frame++) {
    scene
      .setPosition(group, random(), random(), 0)
      .setScale(group, 1 + random(), 1, 1)
      .delete(scene.firstChild(group));
    check(bounds, oracle, random, 16, frame);
  }
});

test("a turned line is picked from 1 unit away, and is not in a small box 46 away", () => {
  const scene = new SceneGraph();
  const line = scene.add("line");
  const bounds = new SceneBounds(scene).set(line, [0, 0, 0, 100, 0, 0]);
  setAxisAngle(scene, line, 0, 0, 1, Math.PI / 4);
  const beside = [30 - Math.SQRT1_2, 30 + Math.SQRT1_2];
  expect([0, 0.99, 1, Infinity].map((tolerance) => bounds.atPoint(beside, { tolerance }))).toEqual([
    [],
    [],
    [line],
    [line],
  ]);
  const corner = [67, 0, 0, 69, 2, 0];
  expect([bounds.inBox(corner), bounds.inBox(corner, { exact: true })]).toEqual([[line], []]);
});

test("touching counts, and whole numbers give whole distances", () => {
  const { bounds, nodes } = cubesAt([0, 0, 0], [2, 2, 2], [9, 0, 0]);
  expect(bounds.pairs({ exact: true }).map((pair) => pair.sort())).toEqual([nodes.slice(0, 2).sort()]);
  expect(bounds.inBox([8, -1, -1, 10, 1, 1], { contained: true })).toEqual([nodes[2]]);
  expect([...bounds.nearest([13, 5, 0], { maxDistance: 5 })]).toEqual([{ node: nodes[2], distance: 5 }]);
  expect([...bounds.nearest([9.5, 1], { maxDistance: 0 })]).toEqual([{ node: nodes[2], distance: 0 }]);
  expect(bounds.atPoint([13, 5], { tolerance: 5 })).toEqual([nodes[2]]);
});

test("nearest is right at distances whose squares overflow", () => {
  const { bounds, nodes } = cubesAt([3e200, 0, 0], [1e200, 0, 0], [5, 0, 0]);
  expect([...bounds.nearest([0, 0, 0])].map(({ distance }) => distance)).toEqual([4, 1e200, 3e200]);
  expect(bounds.nearest([1e201, 0, 0]).next().value.node).toBe(nodes[0]);
});

test("nearest yields each node once and in order, though every step changes the scene", () => {
  const { scene, bounds, nodes } = cubesAt(...Array.from({ length: 100 }, (_, index) => [3 * index, 0, 0]));
  const found = [];
  for (const { node } of bounds.nearest([-5, 0])) {
    found.push(node);
    scene.setPosition(node, 1000, 0, 0).delete(nodes[nodes.indexOf(node) + 1]);
  }
  expect(found).toEqual(nodes.filter((_, index) => index % 2 === 0));
});

test("an empty scene has no hits, and bad options are refused at once", () => {
  const { bounds } = cubesAt();
  expect([bounds.pairs(), [...bounds.nearest([0, 0])]]).toEqual([[], []]);
  expect(() => bounds.nearest([0])).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  for (const call of [
    () => bounds.nearest([0, 0], { maxDistance: -1 }),
    () => bounds.atPoint([0, 0], { tolerance: Number.NaN }),
    () => bounds.inBox([0, 0, 0, 1, 1, 1], { contaned: true }),
    () => bounds.pairs({ exact: 1 }),
  ]) {
    expect(call).toThrow(withCode("ERR_INVALID_OPTION"));
  }
});
