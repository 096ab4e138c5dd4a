import fc from "fast-check";
import { expect, test } from "vitest";
import { SceneGraph, setAxisAngle, TreeHistory } from "../../src/index.js";
import { expectClose, rotation, scale, scaleOf, vector } from "./helpers.js";

function family() {
  const scene = new SceneGraph();
  const [from, to] = [scene.add("from"), scene.add("to")];
  const node = scene.add("node", from);
  const reparent = (parent = to) => {
    const world = scene.worldMatrix(node);
    expectClose(scene.move(node, parent, { keepWorld: true }).worldMatrix(node), world);
  };
  const isParts = () => scene.toJSON().transforms[scene.toJSON().nodes.indexOf(node)].length === 10;
  return { scene, from, to, node, reparent, isParts };
}

const anyScale = scaleOf(1, -1, 0, 0, 2.5, -0.3);

test("between parents that only translate, the rotation and scale stay bit for bit", () => {
  fc.assert(
    fc.property(vector, vector, rotation, anyScale, (a, b, turn, size) => {
      const { scene, from, to, node, reparent } = family();
      scene.setPosition(from, ...a).setPosition(to, ...b);
      scene.setRotation(node, ...turn).setScale(node, ...size);
      reparent();
      expect([scene.rotation(node), scene.scale(node)]).toEqual([turn, size]);
    }),
    { numRuns: 300 },
  );
});

test("between parents that differ only in position, parts and matrices stay under any ancestor", () => {
  const uneven = scaleOf(1, -1, 1000, 0.001);
  fc.assert(
    fc.property(rotation, uneven, rotation, anyScale, fc.boolean(), (tilt, stretch, turn, size, asMatrix) => {
      const { scene, from, to, node, reparent, isParts } = family();
      const root = scene.add("root");
      scene.move(from, root).move(to, root).setPosition(to, 1, 2, 3);
      scene.setRotation(root, ...tilt).setScale(root, ...stretch);
      scene.setRotation(node, ...turn).setScale(node, ...size);
      if (asMatrix) scene.setMatrix(node, scene.localMatrix(node));
      const axes = scene.localMatrix(node).slice(0, 12);
      reparent();
      expect([isParts(), scene.localMatrix(node).slice(0, 12)]).toEqual([!asMatrix, axes]);
    }),
    { numRuns: 100 },
  );
});

test("between turned and evenly scaled parents, signs stay and a node of scale 0 keeps its bearing", () => {
  const factor = fc.constantFrom(1, 4, 0.1);
  fc.assert(
    fc.property(rotation, rotation, factor, rotation, anyScale, (a, b, grow, turn, size) => {
      const { scene, from, to, node, reparent } = family();
      scene
        .setRotation(from, ...a)
        .setRotation(to, ...b)
        .setScale(to, grow, grow, grow);
      const unscaled = scene.setRotation(node, ...turn).worldMatrix(node);
      scene.setScale(node, ...size);
      reparent();
      expectClose(
        scene.scale(node),
        size.map((part) => part / grow),
      );
      if (grow === 1) expect(scene.scale(node)).toEqual(size);
      expectClose(scene.setScale(node, 1 / grow, 1 / grow, 1 / grow).worldMatrix(node), unscaled);
    }),
    { numRuns: 300 },
  );
});

test("under any parents the world stays, and undo is exact", () => {
  fc.assert(
    fc.property(rotation, anyScale, rotation, scale, rotation, anyScale, (a, aSize, b, bSize, turn, size) => {
      const { scene, from, to, node, reparent } = family();
      scene.setRotation(from, ...a).setScale(from, ...aSize);
      scene.setRotation(to, ...b).setScale(to, ...bSize);
      scene.setRotation(node, ...turn).setScale(node, ...size);
      const history = new TreeHistory(scene);
      const before = scene.toJSON();
      reparent();
      history.undo();
      expect([scene.toJSON(), history.canUndo]).toEqual([before, false]);
    }),
    { numRuns: 300 },
  );
});

test("a parent that mirrors y gives a negative y, and takes it back", () => {
  const { scene, from, to, node, reparent } = family();
  scene.setScale(to, 1, -1, 1);
  setAxisAngle(scene, node, 0, 0, 1, 0.3);
  reparent();
  expect(scene.scale(node)).toEqual([1, -1, 1]);
  expectClose(scene.rotation(node), [0, 0, -Math.sin(0.15), Math.cos(0.15)]);
  reparent(from);
  expect(scene.scale(node)).toEqual([1, 1, 1]);
});

test("an uneven parent keeps parts while the axes stay square, and needs a matrix once they do not", () => {
  const { scene, from, to, node, reparent, isParts } = family();
  scene.setScale(to, 2, 4, 1).setScale(node, 1, -1, 1);
  reparent();
  expect([isParts(), scene.scale(node)]).toEqual([true, [0.5, -0.25, 1]]);
  setAxisAngle(scene, node, 0, 0, 1, 0.5);
  reparent(from);
  expect(isParts()).toBe(false);
});

test("the rotation outlives an old parent of scale 0", () => {
  const { scene, from, node, reparent } = family();
  scene.setScale(from, 0, 0, 0).setRotation(node, 0, 0.6, 0, 0.8);
  reparent();
  expect([scene.rotation(node), scene.scale(node)]).toEqual([
    [0, 0.6, 0, 0.8],
    [0, 0, 0],
  ]);
});
