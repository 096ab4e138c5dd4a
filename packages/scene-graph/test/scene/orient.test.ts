import fc from "fast-check";
import { Euler, Object3D, PerspectiveCamera, Quaternion, Vector3 } from "three";
import { expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { lookAt, SceneGraph, setAxisAngle, setEuler, setWorldRotation, Tree } from "../../src/index.js";
import { expectClose, expectSameRotation, rotation, scale, vector } from "./helpers.js";

/** A node whose ancestors shear and perhaps mirror it. */
function underShear(outer = [0, 0, 0, 1], size = [1, 1, 1], inner = outer) {
  const scene = new SceneGraph();
  const root = scene.add("root");
  const parent = scene.add("parent", root);
  scene
    .setRotation(root, ...outer)
    .setScale(root, ...size)
    .setRotation(parent, ...inner);
  return { scene, node: scene.add("node", parent) };
}

const direction = vector.filter((v) => v.some(Boolean));

test("Euler angles and axis-angle agree with three.js", () => {
  const order = fc.constantFrom("XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX", undefined);
  fc.assert(
    fc.property(direction, order, (v, order) => {
      const { scene, node } = underShear();
      setEuler(scene, node, ...v, order);
      expectClose(scene.rotation(node), new Quaternion().setFromEuler(new Euler(...v, order)).toArray());
      setAxisAngle(scene, node, ...v, 2);
      expectClose(
        scene.rotation(node),
        new Quaternion().setFromAxisAngle(new Vector3(...v).normalize(), 2).toArray(),
      );
    }),
  );
});

test("a world rotation reads back, under any ancestors", () => {
  fc.assert(
    fc.property(rotation, scale, rotation, rotation, (outer, size, inner, wanted) => {
      const { scene, node } = underShear(outer, size, inner);
      setWorldRotation(scene, node, ...wanted.map((part) => part * 3));
      expectSameRotation(scene.worldRotation(node), wanted);
    }),
  );
});

test.each([
  ["-z", PerspectiveCamera],
  ["+z", Object3D],
])("lookAt with forward %s agrees with three.js", (forward, Kind) => {
  fc.assert(
    fc.property(rotation, direction, direction, (outer, target, up) => {
      fc.pre(new Vector3(...target).cross(new Vector3(...up)).length() > 0);
      const { scene, node } = underShear(outer);
      lookAt(scene, node, ...target, { up, forward });
      const twin = new Kind();
      twin.up.set(...up);
      twin.lookAt(...target);
      expectSameRotation(scene.worldRotation(node), twin.quaternion.toArray());
    }),
  );
});

test("lookAt aims exactly, under any scale and also along up", () => {
  const sight = fc.oneof(direction, fc.constantFrom([0, 1, 0], [0, -2, 0]));
  fc.assert(
    fc.property(rotation, scale, rotation, scale, vector, sight, (outer, size, inner, own, from, towards) => {
      const { scene, node } = underShear(outer, size, inner);
      scene.setScale(node, ...own).setWorldPosition(node, ...from);
      lookAt(scene, node, ...from.map((part, index) => part + towards[index]));
      const matrix = scene.worldMatrix(node);
      const ahead = new Vector3().fromArray(matrix, 8).negate().normalize();
      expectClose(ahead.toArray(), new Vector3(...towards).normalize().toArray());
    }),
  );
});

test("a target at the node, or a bad argument, changes nothing", () => {
  const { scene, node } = underShear();
  scene.setRotation(node, 0, 1, 0, 0);
  lookAt(scene, node, 0, 0, 0);
  const calls = [
    () => setEuler(scene, node, 0, Number.NaN, 0),
    () => setEuler(scene, node, 0, 0, 0, "XXY"),
    () => setEuler(new Tree(), node, 0, 0, 0),
    () => setAxisAngle(scene, node, 0, 0, 0, 1),
    () => setAxisAngle(scene, node, 1, 0, 0),
    () => setWorldRotation(scene, node, 0, 0, 0, 0),
    () => lookAt(scene, node, [1, 2, 3]),
    () => lookAt(scene, node, 1, 2, 3, { up: [0, 1] }),
  ];
  for (const call of calls) expect(call).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  expect(() => lookAt(scene, node, 1, 2, 3, { forward: "z" })).toThrow(withCode("ERR_INVALID_OPTION"));
  expect(scene.rotation(node)).toEqual([0, 1, 0, 0]);
});
