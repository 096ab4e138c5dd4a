import fc from "fast-check";
import { mat4 } from "gl-matrix";
import { Matrix4, Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { copyWorldMatrices, localToWorld, SceneGraph, setEuler, worldToLocal } from "../../src/index.js";
import { format, parse } from "../tree/model.js";
import { compose, expectClose, expectSameRotation, rotation, scale, scaleOf, vector } from "./helpers.js";

function sceneOf(spec) {
  const { tree, ...nodes } = parse(spec, new SceneGraph());
  return { scene: tree, ...nodes };
}

const IDENTITY = new Matrix4().elements;

describe("updates", () => {
  test("one moved leaf among 10,000 recomputes 1, and idle 0", () => {
    const { scene, r } = sceneOf("r");
    const leaves = Array.from({ length: 9999 }, () => scene.add("leaf", r));
    expect([scene.update(), scene.update()]).toEqual([10_000, 0]);
    scene.setPosition(leaves[5], 1, 0, 0);
    expect([scene.update(), [...scene.changed()]]).toEqual([1, [leaves[5]]]);
    expect([scene.update(), [...scene.changed()]]).toEqual([0, []]);
  });

  test("a read needs no update, and hides nothing from the next one", () => {
    const { scene, a, x } = sceneOf("r(a(x) b)");
    scene.update();
    expect(scene.setPosition(a, 3, 0, 0).worldMatrix(x)[12]).toBe(3);
    expect([scene.update(), [...scene.changed()]]).toEqual([2, [a, x]]);
  });

  test("the list of changes can be read while the scene changes and updates", () => {
    const { scene, r, a, b, c } = sceneOf("r(a b c)");
    scene.update();
    const seen = [];
    for (const node of scene.changed()) {
      seen.push(node);
      scene.delete(b);
      scene.setPosition(scene.add("new", r), 1, 1, 1).update();
    }
    expect(seen).toEqual([r, a, c]);
  });

  test("detaching and attaching changes the world position", () => {
    const { scene, r, a } = sceneOf("r(a)");
    scene.setPosition(r, 5, 0, 0).setPosition(a, 1, 0, 0);
    expect(scene.move(a, undefined).worldMatrix(a)[12]).toBe(1);
    expect(scene.move(a, r).worldMatrix(a)[12]).toBe(6);
  });

  test("keeps double precision", () => {
    const { scene, r, a } = sceneOf("r(a)");
    expect(scene.setPosition(r, 1e7, 0, 0).setPosition(a, 0.25, 0, 0).worldPosition(a)[0]).toBe(10000000.25);
  });
});

describe("keepWorld", () => {
  test("keeps shear, as does a later setPosition", () => {
    const { scene, r, a } = sceneOf("r(a)");
    setEuler(scene.setScale(r, 2, 1, 1), a, 0, 0, Math.PI / 4);
    const world = scene.worldMatrix(a);
    expectClose(scene.move(a, undefined, { keepWorld: true }).worldMatrix(a), world);
    expectClose(scene.setPosition(a, 1, 2, 3).localMatrix(a), [...world.slice(0, 12), 1, 2, 3, 1]);
  });

  test("refuses any flat parent, however rounding has blurred it, and changes nothing", () => {
    fc.assert(
      fc.property(
        rotation,
        rotation,
        fc.constantFrom([0, 1, 2], [1, 0, 0], [0, 0, 0]),
        (outer, inner, flat) => {
          const { scene, r, a, s } = sceneOf("r(a) s");
          scene
            .setRotation(r, ...outer)
            .setScale(r, ...flat)
            .setRotation(a, ...inner);
          const before = JSON.stringify(scene);
          expect(() => scene.move(s, a, { keepWorld: true })).toThrow(withCode("ERR_SINGULAR"));
          expect(() => worldToLocal(scene, a, [1, 1, 1])).toThrow(withCode("ERR_SINGULAR"));
          expect(() => scene.setWorldPosition(a, 1, 1, 1)).toThrow(withCode("ERR_SINGULAR"));
          expect(JSON.stringify(scene)).toBe(before);
        },
      ),
    );
  });

  test.each([1e-120, 1e120])("accepts a parent of scale %s", (factor) => {
    const { scene, r, s } = sceneOf("r s");
    scene.setScale(r, factor, factor, factor).move(s, r, { keepWorld: true });
    expectClose(scene.worldMatrix(s), IDENTITY);
  });

  test("changes nothing if the move is refused", () => {
    const { scene, r, a, s } = sceneOf("r(a) s");
    scene.setPosition(r, 1, 0, 0).setPosition(a, 1, 0, 0);
    expect(() => scene.move(r, a, { keepWorld: true })).toThrow(withCode("ERR_CYCLE"));
    expect(() => scene.move(s, r, { keepWorld: true, before: r })).toThrow(withCode("ERR_INVALID_ARGUMENT"));
    expect([format(scene), scene.position(r), scene.position(s)]).toEqual(["r(a) s", [1, 0, 0], [0, 0, 0]]);
  });
});

describe("local transforms", () => {
  test("read back as they were set", () => {
    fc.assert(
      fc.property(vector, rotation, scale, (position, turn, size) => {
        const { scene, r, s } = sceneOf("r s");
        scene
          .setPosition(r, ...position)
          .setRotation(r, ...turn)
          .setScale(r, ...size);
        expect([scene.position(r), scene.rotation(r), scene.scale(r)]).toEqual([position, turn, size]);
        const { elements } = compose(position, turn, size);
        expectClose(scene.localMatrix(r), elements);
        expect(scene.setMatrix(s, elements).localMatrix(s)).toEqual(elements);
      }),
    );
  });

  test("a flat or mirrored matrix decomposes into parts that compose back to it", () => {
    fc.assert(
      fc.property(vector, rotation, scaleOf(0, 2, 3, -1), (position, turn, size) => {
        const { scene, r } = sceneOf("r");
        const { elements } = compose(position, turn, size);
        scene.setMatrix(r, elements);
        expectClose(compose(scene.position(r), scene.rotation(r), scene.scale(r)).elements, elements);
        expectClose(
          compose(scene.worldPosition(r), scene.worldRotation(r), scene.worldScale(r)).elements,
          elements,
        );
        expectClose(scene.setScale(r, ...scene.scale(r)).worldMatrix(r), elements);
      }),
      { numRuns: 500 },
    );
  });

  test("a matrix with parallel axes still gives a unit rotation", () => {
    const { scene, r } = sceneOf("r");
    scene.setMatrix(r, [0, 1, 0, 0, 0, 2, 0, 0, 0, -3, 0, 0, 0, 0, 0, 1]);
    expect(Math.hypot(...scene.rotation(r))).toBeCloseTo(1, 12);
  });

  test.each([1.001, 7, 1e-200, 1e200])("a quaternion of length %s is normalised", (length) => {
    const { scene, r } = sceneOf("r");
    expectSameRotation(scene.setRotation(r, 0, 0.6 * length, 0, 0.8 * length).rotation(r), [0, 0.6, 0, 0.8]);
  });

  test("bad numbers are refused where they are set", () => {
    const { scene, r } = sceneOf("r");
    scene.update();
    const withCell = (index, value) => IDENTITY.map((cell, at) => (at === index ? value : cell));
    const calls = [Number.NaN, Number.POSITIVE_INFINITY, undefined, "1", null].flatMap((bad) => [
      () => scene.setPosition(r, 1, 1, bad),
      () => scene.setWorldPosition(r, bad, 1, 1),
      () => scene.setScale(r, 2, bad, 2),
      () => scene.setRotation(r, 1, 0, 0, bad),
      () => scene.setMatrix(r, withCell(14, bad)),
      () => scene.setMatrix(r, bad),
      () => localToWorld(scene, r, [0, 0, bad]),
      () => scene.setVisible(r, bad),
    ]);
    calls.push(() => scene.setRotation(r, 0, 0, 0, 0));
    calls.push(() => scene.setMatrix(r, withCell(11, -1)));
    calls.push(() => scene.setMatrix(r, new Matrix4()));
    for (const call of calls) expect(call).toThrow(withCode("ERR_INVALID_ARGUMENT"));
    expect([scene.update(), scene.localMatrix(r)]).toEqual([0, IDENTITY]);
  });
});

describe("other libraries", () => {
  test("points convert as three.js converts them", () => {
    fc.assert(
      fc.property(vector, rotation, scale, rotation, vector, (position, turn, size, inner, point) => {
        const { scene, r, a, x } = sceneOf("r(a(x))");
        scene
          .setPosition(r, ...position)
          .setRotation(r, ...turn)
          .setScale(r, ...size)
          .setRotation(a, ...inner);
        const matrix = new Matrix4();
        expect(scene.worldMatrix(a, matrix.elements)).toBe(matrix.elements);
        const world = localToWorld(scene, a, point);
        expectClose(world, new Vector3(...point).applyMatrix4(matrix).toArray());
        expectClose(scene.setWorldPosition(x, ...world).position(x), point);
        expectClose(worldToLocal(scene, a, world, world), point);
      }),
    );
  });

  test("gl-matrix arrays go in and out, and are copied", () => {
    const { scene, r } = sceneOf("r");
    const matrix = mat4.fromRotationTranslationScale(mat4.create(), [0, 0.6, 0, 0.8], [1, 2, 3], [3, 5, 7]);
    const inverse = mat4.invert(matrix, matrix).slice();
    scene.setMatrix(r, matrix).worldMatrix(r).fill(9);
    matrix.fill(9);
    expectClose(scene.worldMatrix(r, matrix), inverse, 1e-6);
  });

  test("matrices are packed for a GPU, all or none", () => {
    const { scene, r, a, b } = sceneOf("r(a b)");
    scene.setPosition(r, 1, 0, 0).setPosition(a, 0, 2, 0);
    const buffer = new Float32Array(48);
    expect(() => copyWorldMatrices(scene, scene.keys(), buffer, 1)).toThrow(
      withCode("ERR_INVALID_ARGUMENT", "49"),
    );
    expect(() => scene.worldMatrix(a, buffer, 33)).toThrow(withCode("ERR_INVALID_ARGUMENT", "49"));
    expect(() => scene.worldMatrix(a, buffer, -1)).toThrow(withCode("ERR_INVALID_ARGUMENT", "offset"));
    scene.delete(b);
    expect(() => copyWorldMatrices(scene, [a, b], buffer)).toThrow(withCode("ERR_STALE_HANDLE"));
    expect(buffer.some(Boolean)).toBe(false);
    expect(copyWorldMatrices(scene, [a, r], buffer, 16)).toBe(2);
    expect([...buffer]).toEqual([...Array(16).fill(0), ...scene.worldMatrix(a), ...scene.worldMatrix(r)]);
  });
});
