import fc from "fast-check";
import { mat4 } from "gl-matrix";
import { describe, expect, test } from "vitest";
import { localToWorld, setAxisAngle } from "../../src/index.js";
import { rotation, scaleOf, vector } from "../scene/helpers.js";
import { CUBE, cubesAt } from "./support.js";

const DOWN = [0, 0, -1];
const nodesOf = (hits) => Array.from(hits, ({ node }) => node);

describe("rays", () => {
  test("distances are in world units, and 0 from inside", () => {
    const { scene, bounds, nodes } = cubesAt([0, 0, -10], [0, 0, 5], [0, 0, 0], [0, 0, 20]);
    scene.setScale(nodes[0], 3, 3, -3);
    const hits = [
      [1, 0],
      [2, 4],
      [0, 12],
    ].map(([index, distance]) => ({ node: nodes[index], distance }));
    expect([...bounds.raycast([0, 0, 5], [0, 0, -7])]).toEqual(hits);
    expect([...bounds.raycast([0, 0, 5], [-0, 0, -1e-320], { maxDistance: 4 })]).toEqual(hits.slice(0, 2));
  });

  test("the corner of the hull is not the box", () => {
    const { scene, bounds, nodes } = cubesAt([0, 0, 0]);
    setAxisAngle(scene, nodes[0], 0, 0, 1, Math.PI / 4);
    expect([
      nodesOf(bounds.raycast([1, 1, 5], DOWN)),
      bounds.atPoint([1, 1, 0]),
      bounds.atPoint([1, 1]),
    ]).toEqual([[], [], []]);
    expect([nodesOf(bounds.raycast([1.4, 0, 5], DOWN)), bounds.atPoint([1.4, 0, 0])]).toEqual([nodes, nodes]);
    expect(bounds.inBox([1, 1, 0, 1, 1, 0])).toEqual(nodes);
  });

  test("the nearer hull may hold the farther box", () => {
    const { scene, bounds, nodes } = cubesAt([0, 0, 0], [0, 0, 3]);
    bounds.set(nodes[0], [-10, -1, 0, 10, 1, 0]);
    setAxisAngle(scene, nodes[0], 0, 1, 0, 1);
    expect(nodesOf(bounds.raycast([0, 0, 20], DOWN))).toEqual(nodes.toReversed());
  });

  test("one along a face or an edge touches, and one within a flat box enters at its rim", () => {
    const { scene, bounds, nodes } = cubesAt([0, 0, 0], [2, 0, 0]);
    expect(nodesOf(bounds.raycast([1, 1, 5], DOWN)).sort()).toEqual(nodes);
    bounds.set(nodes[0], [-1, -1, 0, 1, 1, 0]);
    setAxisAngle(scene, nodes[0], 1, 0, 0, Math.PI / 2);
    expect(bounds.raycast([0, 0, 5], DOWN).next().value.distance).toBeCloseTo(4, 12);
  });

  test("a vast floor stays thin, and small boxes far away stay apart", () => {
    const { bounds, nodes } = cubesAt([0, 0, 0], [1e9, 5, 0], [1e9 + 0.002, 5, 0]);
    bounds.set(nodes[0], [-1e30, 0, -1e30, 1e30, 0, 1e30]);
    for (const node of nodes.slice(1)) bounds.set(node, [0, 0, 0, 0.001, 0.001, 0.001]);
    expect([...bounds.raycast([3, 2, 1], [0, -1, 0])]).toEqual([{ node: nodes[0], distance: 2 }]);
    expect(bounds.atPoint([0, 1e-9, 0])).toEqual([]);
    expect(nodesOf(bounds.raycast([1e9 + 0.0025, 5.0005, 9], DOWN))).toEqual([nodes[2]]);
  });
});

describe("flat boxes and zero scales", () => {
  const share = fc.constantFrom(0, 0.25, 0.5, 1);
  const flattening = scaleOf(0, 0, 1, -2);

  test("every point of such a box is found, and none beside it", () => {
    const shares = fc.tuple(share, share, share);
    fc.assert(
      fc.property(
        vector,
        rotation,
        flattening,
        rotation,
        flattening,
        scaleOf(0, 1, 3),
        shares,
        (...drawn) => {
          const [at, outer, outerScale, inner, innerScale, size, where] = drawn;
          const {
            scene,
            bounds,
            nodes: [parent, node],
          } = cubesAt(at, [1, 2, 3]);
          scene
            .move(node, parent)
            .setRotation(parent, ...outer)
            .setScale(parent, ...outerScale);
          scene.setRotation(node, ...inner).setScale(node, ...innerScale);
          bounds.set(node, [0, 0, 0, ...size]).delete(parent);
          const point = localToWorld(
            scene,
            node,
            size.map((part, axis) => part * where[axis]),
          );
          expect([bounds.atPoint(point), bounds.atPoint(point.slice(0, 2))]).toEqual([[node], [node]]);
          expect(
            bounds.raycast([point[0], point[1], point[2] + 50], DOWN).next().value.distance,
          ).toBeLessThan(50 + 1e-6);

          // The corner that lies farthest in some direction has nothing beyond it.
          const away = [0.31, -0.77, 0.53];
          const along = (corner) => corner.reduce((sum, part, axis) => sum + part * away[axis], 0);
          const corners = Array.from({ length: 8 }, (_, bits) =>
            localToWorld(
              scene,
              node,
              size.map((part, axis) => part * ((bits >> axis) & 1)),
            ),
          );
          const [farthest] = corners.sort((a, b) => along(b) - along(a));
          const beyond = farthest.map((part, axis) => part + 1e-6 * away[axis]);
          expect([bounds.atPoint(beyond), nodesOf(bounds.raycast(beyond, away))]).toEqual([[], []]);
        },
      ),
      { numRuns: 500 },
    );
  });

  test("a box pressed into a slanted segment is not its hull", () => {
    const { scene, bounds, nodes } = cubesAt([0, 0, 0]);
    scene.setMatrix(nodes[0], [1, 1, 1, 0, 2, 2, 2, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
    expect(
      [
        [3, 3, 3],
        [2, 2, 1.9],
        [2, 2],
        [2, 1.9],
      ].map((point) => bounds.atPoint(point).length),
    ).toEqual([1, 0, 1, 0]);
  });

  test("a transform that overflows hides no other node", () => {
    const { scene, bounds, nodes } = cubesAt([0, 0, 0], [0, 0, 0], [5, 0, 0]);
    scene.move(nodes[1], nodes[0]);
    bounds.delete(nodes[0]);
    for (const node of nodes.slice(0, 2)) scene.setScale(node, 1e200, 1e200, 1e200);
    expect([bounds.atPoint([5, 0, 0]), bounds.subtree()]).toEqual([[nodes[2]], [4, -1, -1, 6, 1, 1]]);
  });
});

describe("boxes", () => {
  test("a translation adds no rounding, touching counts, and a region may be infinite", () => {
    const { bounds, nodes } = cubesAt([0, 0, 0], [0, 9, 7]);
    const box = [0.1, 0.2, 0.3, 0.7, 0.8, 0.9];
    expect(bounds.set(nodes[0], box).world(nodes[0])).toEqual(box);
    expect(bounds.inBox([0.7, 0, 0, 1, 1, 1])).toEqual([nodes[0]]);
    expect(bounds.inBox([0.7 + Number.EPSILON, 0, 0, 1, 1, 1])).toEqual([]);
    expect(bounds.inBox([0, 5, -Infinity, 1, Infinity, Infinity])).toEqual([nodes[1]]);
  });
});

describe("frustums", () => {
  const seen = (matrix, depthRange) => {
    const depths = [-5, 0.7, 2, 50, 1e6];
    const { bounds, nodes } = cubesAt(...depths.map((depth) => [0, 0, -depth]));
    for (const node of nodes)
      bounds.set(
        node,
        CUBE.map((part) => part / 100),
      );
    const found = bounds.inFrustum(matrix, { depthRange });
    return depths.filter((_, index) => found.includes(nodes[index]));
  };

  test("each depth range has its own near plane", () => {
    expect(seen(mat4.perspectiveNO([], 1, 1, 1, 10), undefined)).toEqual([2]);
    expect(seen(mat4.perspectiveZO([], 1, 1, 1, 10), "webgpu")).toEqual([2]);
    expect(seen(mat4.perspectiveZO([], 1, 1, 1, 10), "webgl")).toEqual([0.7, 2]);
    expect(seen(mat4.orthoZO(mat4.create(), -1, 1, -1, 1, 1, 60), "webgpu")).toEqual([2, 50]);
  });

  test("the far plane may be infinitely far, and the depth reversed", () => {
    expect(seen(mat4.perspectiveNO([], 1, 1, 1, Infinity), "webgl")).toEqual([2, 50, 1e6]);
    expect(seen(mat4.perspectiveZO([], 1, 1, 10, 1), "webgpu")).toEqual([2]);
  });

  test("a very distant node has no effect on which others are seen", () => {
    const camera = mat4.translate([], mat4.perspectiveNO([], 1, 1, 1, 100), [1000, 0, 0]);
    // At some of these distances, the rounding of the box around both nodes is as large as the view.
    for (let far = 1e15; far < 1e22; far *= 1.1) {
      const { bounds, nodes } = cubesAt([-1000, 0, -10], [far, 0, -10]);
      expect(bounds.inFrustum(camera)).toEqual([nodes[0]]);
    }
  });
});
