import fc from "fast-check";
import { Matrix4, Vector3 } from "three";
import { expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import {
  localToWorld,
  rotateAbout,
  SceneGraph,
  setAxisAngle,
  TreeHistory,
  transformInWorld,
  worldToLocal,
} from "../../src/index.js";
import { hear, stateOf } from "../editing/support.js";
import { parse } from "../tree/model.js";
import { EditedScene, stepsOf } from "./edits.js";
import { compose, expectClose, rotation, scaleOf, vector } from "./helpers.js";

const worldOf = (scene, node) => new Matrix4().fromArray(scene.worldMatrix(node));
const hasParts = (scene, node) => stateOf(scene).find((each) => each.node === node).transform.length === 10;

function isSheared(matrix) {
  const axes = [0, 4, 8].map((at) => new Vector3().fromArray(matrix, at).normalize());
  return axes.some((axis, index) => Math.abs(axis.dot(axes[(index + 1) % 3])) > 1e-13);
}

const byMatrix = fc.tuple(vector, rotation, scaleOf(1, 1, 1, 2, -1, 0)).map((parts) => {
  const matrix = compose(...parts);
  return { matrix, apply: (scene, nodes) => transformInWorld(scene, nodes, matrix.elements) };
});
const byTurn = fc.tuple(vector, vector).map(([pivot, [x, y, radians]]) => ({
  matrix: new Matrix4()
    .makeTranslation(...pivot)
    .multiply(new Matrix4().makeRotationAxis(new Vector3(x, y, 1).normalize(), radians))
    .multiply(new Matrix4().makeTranslation(...pivot.map((part) => -part))),
  apply: (scene, nodes) => rotateAbout(scene, nodes, pivot, radians, [x, y, 1]),
}));

test("an edit multiplies the world matrices of a selection and all below it once, as one step, or is refused whole", () => {
  const picks = fc.array(fc.nat(1000), { minLength: 1, maxLength: 4 });
  const run = (steps, picked, { matrix, apply }) => {
    const edited = new EditedScene(false);
    const { scene } = edited;
    for (const step of steps) edited.apply(step);
    scene.add("so that it is not empty");
    const nodes = picked.map(edited.pick, edited);
    const history = new TreeHistory(scene);
    const heard = hear(scene);
    const before = stateOf(scene);
    const tops = nodes.filter((node) => !nodes.some((other) => scene.isAncestor(other, node)));
    if (tops.some((top) => [...scene.ancestors(top)].some((node) => scene.scale(node).includes(0)))) {
      expect(() => apply(scene, nodes)).toThrow(withCode("ERR_SINGULAR"));
    } else {
      const moved = new Set(tops.flatMap((top) => [...scene.walk(top)]));
      const expected = before.map(({ node }) =>
        worldOf(scene, node).premultiply(moved.has(node) ? matrix : new Matrix4()),
      );
      apply(scene, nodes.values());
      for (const [index, { node }] of before.entries())
        expectClose(scene.worldMatrix(node), expected[index].elements);
      expect(tops.filter((top) => !hasParts(scene, top) && !isSheared(scene.localMatrix(top)))).toEqual([]);
      expect(heard.length).toBeLessThanOrEqual(1);
      history.undo();
    }
    expect([stateOf(scene), history.canUndo]).toEqual([before, false]);
  };
  fc.assert(
    fc.property(stepsOf({ add: 30, rotation: 12, scale: 8 }, 50), picks, fc.oneof(byMatrix, byTurn), run),
    { numRuns: 200 },
  );
});

test("a thousand turns leave the scale as it was, and a node at the pivot where it was", () => {
  const { tree: scene, group, a, b } = parse("group(a) b", new SceneGraph());
  scene.setScale(group, 3, 3, 3).setPosition(a, 0.1, 0.7, 0).setScale(a, 2, -0.3, 1).setPosition(b, 9, 0, 0);
  setAxisAngle(scene, group, 0, 0, 1, 0.4);
  for (let turn = 0; turn < 1000; turn++)
    rotateAbout(scene, [a, b], scene.worldPosition(a).slice(0, 2), Math.PI / 500);
  expect([scene.position(a), scene.scale(a), hasParts(scene, a)]).toEqual([
    [0.1, 0.7, 0],
    [2, -0.3, 1],
    true,
  ]);
  expectClose(scene.position(b), [9, 0, 0]);
});

test("a translation changes positions alone", () => {
  const { tree: scene, group, a } = parse("group(a)", new SceneGraph());
  scene.setScale(group, 2, 4, 1).setRotation(a, 1, 2, 3, 4);
  const turned = scene.rotation(a);
  transformInWorld(scene, [a, a], new Matrix4().makeTranslation(8, 8, 0).elements);
  expect([scene.position(a), scene.rotation(a)]).toEqual([[4, 2, 0], turned]);
});

test("bad input and overflow change nothing", () => {
  const { tree: scene, a, far, gone } = parse("a far gone", new SceneGraph());
  scene.setPosition(a, 1, 0, 0).setPosition(far, 1e308, 0, 0).delete(gone);
  const before = stateOf(scene);
  for (const call of [
    () => transformInWorld(scene, [a, far], new Matrix4().makeScale(10, 10, 10).elements),
    () => transformInWorld(scene, [a], [1, 0, 0, 1, 0, 0]),
    () => rotateAbout(scene, a, [0, 0], 1),
    () => rotateAbout(scene, [a], [0], 1),
    () => rotateAbout(scene, [a], [0, 0], Number.NaN),
    () => rotateAbout(scene, [a], [0, 0], 1, [0, 0, 0]),
    () => rotateAbout(parse("a").tree, [], [0, 0], 1),
  ]) {
    expect(call).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  }
  expect(() => rotateAbout(scene, [a, gone], [0, 0], 1)).toThrow(withCode("ERR_STALE_HANDLE"));
  expect(stateOf(scene)).toEqual(before);
});

test("a point of two numbers has z = 0", () => {
  const { tree: scene, a } = parse("a", new SceneGraph());
  scene.setPosition(a, 1, 2, 3);
  expect([worldToLocal(scene, a, [5, 5]), localToWorld(scene, a, [5, 5])]).toEqual([
    [4, 3, -3],
    [6, 7, 3],
  ]);
});
