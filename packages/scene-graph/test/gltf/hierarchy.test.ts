import fc from "fast-check";
import { expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { readGltf } from "../../src/gltf/index.js";
import { SceneGraph } from "../../src/index.js";
import { expectToMatchThree, file } from "./support.js";

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

test("keeps what the file says of each node and scene", () => {
  const hand = { name: "a.b", mesh: 0, camera: 1, skin: 2, extras: { id: 7 }, extensions: { EXT_x: {} } };
  const { graph, nodes, scenes, defaultScene } = readGltf(
    file({
      nodes: [hand, { name: "a.b", children: [3, 0] }, { name: null }, {}],
      scenes: [{ nodes: [2, 1] }, { name: "shared", nodes: [1], extras: 1 }, {}],
      scene: 1,
    }),
  );
  expect(graph).toBeInstanceOf(SceneGraph);
  expect(nodes.map((node) => graph.get(node))).toEqual([
    { ...hand, index: 0 },
    { name: "a.b", index: 1 },
    { index: 2 },
    { index: 3 },
  ]);
  expect([...graph.keys()]).toEqual([1, 3, 0, 2].map((index) => nodes[index]));
  expect(scenes).toEqual([
    { index: 0, roots: [nodes[2], nodes[1]] },
    { index: 1, name: "shared", roots: [nodes[1]], extras: 1 },
    { index: 2, roots: [] },
  ]);
  expect(defaultScene).toBe(scenes[1]);
});

test("needs no nodes, scenes or default scene", () => {
  expect(readGltf(file())).toMatchObject({ nodes: [], scenes: [], defaultScene: undefined });
  expect(readGltf(file({ scenes: [{}] })).defaultScene).toBeUndefined();
});

test("KHR_node_visibility hides a node, and with it its subtree", () => {
  const shown = (visible) => ({ extensions: { KHR_node_visibility: { visible } } });
  const { graph, nodes, warnings } = readGltf(
    file({ nodes: [{ ...shown(false), children: [1] }, shown(true), shown(undefined), shown("no")] }),
    { strict: true },
  );
  expect(nodes.map((node) => graph.visible(node))).toEqual([false, true, true, true]);
  expect(nodes.map((node) => graph.worldVisible(node))).toEqual([false, false, true, true]);
  expect(warnings).toEqual([expect.stringContaining("nodes[3].extensions.KHR_node_visibility.visible")]);
});

test("a transform reads back as it was written", () => {
  const sheared = IDENTITY.with(4, 0.5);
  const parts = { translation: [1, 2, 3], rotation: [0, 1, 0, 0], scale: [1, -2, 0] };
  const { graph, nodes } = readGltf(file({ nodes: [parts, { matrix: sheared }] }));
  expect([graph.position(nodes[0]), graph.rotation(nodes[0]), graph.scale(nodes[0])]).toEqual(
    Object.values(parts),
  );
  expect(graph.localMatrix(nodes[1])).toEqual(sheared);
});

test("random forests in any order, with rounded quaternions, match three.js", async () => {
  const vector = (length) =>
    fc.array(fc.constantFrom(-2, -1, 0.5, 1, 3), { minLength: length, maxLength: length });
  const rotation = fc
    .tuple(vector(4), fc.constantFrom(3, 4, 15))
    .map(([parts, digits]) => parts.map((part) => Number((part / Math.hypot(...parts)).toFixed(digits))));
  const transform = fc.record({ translation: vector(3), rotation, scale: vector(3) }, { requiredKeys: [] });
  const spec = fc.record({ transform, pick: fc.nat(), rank: fc.nat() });
  await fc.assert(
    fc.asyncProperty(fc.array(spec, { minLength: 1 }), async (specs) => {
      const nodes = specs.map(({ transform }) => ({ ...transform, children: [] }));
      const order = [...specs.keys()].sort((a, b) => specs[a].rank - specs[b].rank);
      for (const [position, index] of order.entries()) {
        nodes[order[(specs[index].pick % (position + 1)) - 1]]?.children.push(index);
      }
      await expectToMatchThree(readGltf(file({ nodes })), { nodes });
    }),
  );
});

test("reads a chain 200,000 deep, listed from the bottom up", () => {
  const chain = Array.from({ length: 200_000 }, (_, index) => ({
    translation: [1, 0, 0],
    children: index ? [index - 1] : [],
  }));
  const { graph, nodes } = readGltf(file({ nodes: chain }));
  expect(graph.worldPosition(nodes[0])).toEqual([200_000, 0, 0]);
});

test.each([
  [[{ children: [0] }], "nodes[0] is its own ancestor"],
  [[{}, { name: "hip", children: [0, 2] }, { children: [1] }], 'nodes[1] ("hip") is its own ancestor'],
  [[{ children: [2] }, { children: [2] }, {}], "nodes[2] has two parents, nodes[0] and nodes[1]"],
  [[{ children: [1, 1] }, {}], "nodes[0] lists its child nodes[1] twice"],
  [[{ children: [1] }], "nodes[0].children[0] must be an index"],
  [[{ children: [-1] }], "nodes[0].children[0] must be an index"],
  [[{ children: ["1"] }, {}], "nodes[0].children[0] must be an index"],
  [[{ children: 1 }], "nodes[0].children must be an array"],
  [[{}, null], "nodes[1] must be an object"],
  [{ a: {} }, "nodes must be an array"],
  [[{ name: 1 }], "nodes[0].name must be a string"],
  [[{ mesh: 0.5 }], "nodes[0].mesh must be an index"],
  [[{ translation: [1, 2] }], "nodes[0].translation must be 3 numbers"],
  [[{ scale: [1, "2", 3] }], "nodes[0].scale[1] must be a finite number"],
  [[{ rotation: [0, 0, 0, 0] }], "nodes[0].rotation must be a quaternion of unit length"],
  [[{ matrix: IDENTITY.with(3, 5) }], "nodes[0].matrix is not a usable transform"],
  [[{ matrix: IDENTITY, scale: [2, 2, 2] }], "nodes[0] has both a matrix and"],
])("a strict read refuses the nodes %j", (nodes, message) => {
  expect(() => readGltf(file({ nodes }), { strict: true })).toThrow(withCode("ERR_INVALID_GLTF", message));
});

test.each([
  [{ scenes: [{ nodes: [1] }] }, "nodes[1] is a child of nodes[0]"],
  [{ scenes: [{ nodes: [0, 0] }] }, "scenes[0].nodes lists nodes[0] twice"],
  [{ scenes: [{ nodes: [2] }] }, "scenes[0].nodes[0] must be an index"],
  [{ scenes: [{}], scene: 1 }, "scene must be an index into scenes"],
])("a strict read refuses the scenes %j", (fields, message) => {
  const json = file({ nodes: [{ children: [1] }, {}], ...fields });
  expect(() => readGltf(json, { strict: true })).toThrow(withCode("ERR_INVALID_GLTF", message));
});
