import fc from "fast-check";
import { PerspectiveCamera, WebGLCoordinateSystem, WebGPUCoordinateSystem } from "three";
import { expect, test } from "vitest";
import { SceneBounds } from "../../src/bounds/index.js";
import { SceneGraph } from "../../src/index.js";
import { EditedScene, seeded, stepsOf } from "../scene/edits.js";
import { expectClose } from "../scene/helpers.js";
import { BruteForce, toBox3 } from "./support.js";

function expectSameBox(actual, expected) {
  if (actual && expected) expectClose(actual, expected);
  else expect(actual).toBe(expected);
}

/** Asks every kind of question. The random numbers keep the questions off the faces of the boxes. */
function check(bounds, oracle, random, reach) {
  const somewhere = () => [0, 0, 0].map(() => (random() - 0.5) * reach);
  const includeHidden = random() < 0.3;
  const nodes = oracle.nodes(includeHidden);
  const some = nodes[Math.floor(random() * nodes.length)];
  const target = some
    ? [...oracle.world(some).getCenter(toBox3([]).min)].map((part) => part + random() / 9)
    : somewhere();

  const origin = somewhere();
  const direction = target.map((part, axis) => part - origin[axis]);
  const hits = [...bounds.raycast(origin, direction, { includeHidden })];
  const distances = new Map(nodes.map((node) => [node, oracle.distance(node, origin, direction)]));
  expect(hits.map(({ node }) => node).sort()).toEqual(
    nodes.filter((node) => distances.get(node) !== undefined).sort(),
  );
  expectClose(
    hits.map(({ distance }) => distance),
    hits.map(({ node }) => distances.get(node)),
    1e-7,
  );
  expect(hits).toEqual(hits.toSorted((a, b) => a.distance - b.distance));

  const holding = nodes.filter((node) => !oracle.isSingular(node) && oracle.holds(node, target));
  expect(bounds.atPoint(target, { includeHidden })).toEqual(holding.reverse());
  const under = nodes.filter(
    (node) => oracle.distance(node, [target[0], target[1], -1e4], [0, 0, 1]) !== undefined,
  );
  expect(bounds.atPoint(target.slice(0, 2), { includeHidden })).toEqual(under.reverse());

  const region = [...origin, ...origin.map((part) => part + (random() * reach) / 2)];
  const overlapping = nodes.filter((node) => oracle.world(node).intersectsBox(toBox3(region)));
  expect(bounds.inBox(region, { includeHidden }).sort()).toEqual(overlapping.sort());

  const depthRange = random() < 0.5 ? "webgl" : "webgpu";
  const camera = new PerspectiveCamera(50, 1.5, reach / 5, reach);
  camera.coordinateSystem = depthRange === "webgl" ? WebGLCoordinateSystem : WebGPUCoordinateSystem;
  camera.position.set(...origin);
  camera.lookAt(...target);
  camera.updateProjectionMatrix();
  camera.updateMatrixWorld();
  const viewProjection = camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse);
  expect(bounds.inFrustum(viewProjection.elements, { includeHidden, depthRange }).sort()).toEqual(
    oracle.inFrustum(viewProjection, includeHidden, camera.coordinateSystem).sort(),
  );
}

test("every answer agrees with three.js under any history, and changed() is as without bounds", () => {
  const steps = stepsOf({ box: 30, unbox: 4, query: 8, measure: 14, empty: 1 });
  fc.assert(
    fc.property(steps, fc.boolean(), (list, hasHistory) => {
      const [edited, twin] = [new EditedScene(hasHistory), new EditedScene(hasHistory)];
      const { scene } = edited;
      const bounds = new SceneBounds(scene);
      const boxes = new Map();
      const oracle = new BruteForce(scene, boxes);
      const random = seeded();
      const measure = (node) => {
        if (node)
          expectSameBox(
            bounds.world(node),
            boxes.has(node) ? [...oracle.world(node).min, ...oracle.world(node).max] : undefined,
          );
        expectSameBox(bounds.subtree(node), oracle.subtree(node, true));
        expectSameBox(bounds.visibleSubtree(node), oracle.subtree(node, false));
      };
      const checkAll = () => {
        measure(undefined);
        check(bounds, oracle, random, 12);
        expect(new Map(bounds)).toEqual(new Map([...boxes].filter(([node]) => scene.has(node))));
        expect(bounds.size).toBe(oracle.nodes(true).length);
      };
      for (const step of list) {
        const node = edited.pick(step.a);
        if (step.kind === "box" && node) {
          boxes.set(node, [
            ...step.vector,
            ...step.vector.map((part, axis) => part + 2 * Math.abs(step.scale[axis])),
          ]);
          bounds.set(node, boxes.get(node));
        } else if (step.kind === "unbox" && node) expect(bounds.delete(node)).toBe(boxes.delete(node));
        else if (step.kind === "empty") {
          bounds.clear();
          boxes.clear();
        } else if (step.kind === "measure") measure(step.b % 2 ? node : undefined);
        else if (step.kind === "query") checkAll();
        edited.apply(step, checkAll);
        twin.apply(step);
      }
      checkAll();
      expect([scene.update(), ...scene.changed()]).toEqual([twin.scene.update(), ...twin.scene.changed()]);
    }),
    { numRuns: 100 },
  );
});

test("a crowd whose hierarchy is not spatial stays right through small and large changes", () => {
  const random = seeded(5);
  const spread = (reach) => [0, 0, 0].map(() => (random() - 0.5) * reach);
  const scene = new SceneGraph();
  const bounds = new SceneBounds(scene);
  const boxes = new Map();
  const groups = Array.from({ length: 12 }, () => scene.add("group"));
  const add = () => {
    const node = scene.add("cube", groups[Math.floor(random() * groups.length)]);
    scene.setPosition(node, ...spread(30)).setRotation(node, ...spread(1), 0.1);
    boxes.set(node, [-1, -random(), -1, random() ** 9 * 20, 1, 1]);
    bounds.set(node, boxes.get(node));
    return node;
  };
  const nodes = Array.from({ length: 300 }, add);
  for (let frame = 0; frame < 16; frame++) {
    for (let turn = 0; turn < (frame % 8 === 7 ? 200 : 5); turn++) {
      const index = Math.floor(random() * nodes.length);
      scene.delete(nodes[index]);
      nodes[index] = add();
    }
    scene.setPosition(groups[frame % groups.length], ...spread(3));
    check(bounds, new BruteForce(scene, boxes), random, 30);
  }
});
