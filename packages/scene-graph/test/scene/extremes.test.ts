import fc from "fast-check";
import { expect, test } from "vitest";
import { lookAt, SceneGraph, setAxisAngle, setWorldRotation } from "../../src/index.js";
import { expectClose, rotation, scale, vector } from "./helpers.js";

const EXTREMES = [1e308, Number.MAX_VALUE, 1e-160, 1e-310, Number.MIN_VALUE];

test.each(EXTREMES)("parts of %s give a unit quaternion, and a snapshot that opens", (part) => {
  const scene = new SceneGraph();
  const node = scene.add("node");
  const half = Math.SQRT1_2;
  expect(scene.setRotation(node, part, part, part, part).rotation(node)).toEqual([0.5, 0.5, 0.5, 0.5]);
  expect(SceneGraph.fromJSON(JSON.parse(JSON.stringify(scene))).rotation(node)).toEqual([0.5, 0.5, 0.5, 0.5]);
  expectClose(scene.setRotation(node, part, part, 0, 0).rotation(node), [half, half, 0, 0], 1e-15);
  setWorldRotation(scene, node, 0, part, 0, part);
  expectClose(scene.rotation(node), [0, half, 0, half], 1e-15);
  setAxisAngle(scene, node, part, 0, part, Math.PI / 2);
  expectClose(scene.rotation(node), [0.5, 0, 0.5, half], 1e-15);
  lookAt(scene, node, -part, 0, -part, { up: [0, part, 0] });
  expectClose(scene.rotation(node), [0, Math.sin(Math.PI / 8), 0, Math.cos(Math.PI / 8)], 1e-15);
});

test("a matrix with an axis too long for a double still becomes finite parts", () => {
  const scene = new SceneGraph();
  const node = scene.add("node");
  scene.setMatrix(node, [1.5e308, 1.5e308, 0, 0, -1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  expectClose(scene.rotation(node), [0, 0, Math.sin(Math.PI / 8), Math.cos(Math.PI / 8)]);
  scene.setRotation(node, 0, 0, 0, 1);
  expect(SceneGraph.fromJSON(JSON.parse(JSON.stringify(scene))).scale(node)[0]).toBe(Number.MAX_VALUE);
});

test("looking at the node's own position changes nothing, under any ancestors", () => {
  fc.assert(
    fc.property(
      vector,
      rotation,
      scale,
      vector,
      rotation,
      vector,
      (at, outer, size, offset, inner, point) => {
        const scene = new SceneGraph();
        const root = scene.add("root");
        const parent = scene.add("parent", root);
        const node = scene.add("node", parent);
        scene
          .setPosition(root, ...at)
          .setRotation(root, ...outer)
          .setScale(root, ...size);
        scene.setPosition(parent, ...offset).setRotation(parent, ...inner);
        scene.setRotation(node, 0, 0.6, 0, 0.8).setWorldPosition(node, ...point);
        const { version } = scene;
        lookAt(scene, node, ...point);
        lookAt(scene, node, ...scene.worldPosition(node));
        expect(scene.version).toBe(version);
        lookAt(scene, node, point[0] + 1e-9, point[1], point[2]);
        expect(scene.version).not.toBe(version);
      },
    ),
    { numRuns: 1000 },
  );
});
