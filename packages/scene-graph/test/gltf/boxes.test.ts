import { expect, test } from "vitest";
import { bundle } from "../../../../tooling/config/bundle-size.js";
import { readGltf } from "../../src/gltf/index.js";
import { expectBoxesToMatchThree, file } from "./support.js";

const accessor = (min, max, rest) => ({ type: "VEC3", componentType: 5126, count: 3, min, max, ...rest });
const primitive = (POSITION, ...targets) => ({
  attributes: { POSITION },
  targets: targets.length > 0 ? targets.map((index) => ({ POSITION: index })) : undefined,
});
const read = (primitives, accessors) =>
  readGltf(
    file({ nodes: [{ mesh: 0, scale: [9, 9, 9] }, {}, { mesh: 0 }], meshes: [{ primitives }], accessors }),
    {
      strict: true,
    },
  );
const quantized = (componentType, min, max) => [accessor(min, max, { componentType, normalized: true })];
const UNIT = accessor([0, 0, 0], [1, 1, 1]);

test.each([
  ["a flat primitive", [primitive(0)], [accessor([-1, 0, 2], [1, 0, 3])], [-1, 0, 2, 1, 0, 3]],
  ["numbers in quotes", [primitive(0)], [accessor(["-1", "0", "2"], ["1", "0", "10"])], [-1, 0, 2, 1, 0, 10]],
  [
    "two primitives",
    [primitive(0), primitive(1)],
    [UNIT, accessor([-2, 0, 0], [0, 5, 0])],
    [-2, 0, 0, 1, 5, 1],
  ],
  ["signed bytes", [primitive(0)], quantized(5120, [-127, 0, 0], [0, 127, 0]), [-1, 0, 0, 0, 1, 0]],
  ["unsigned bytes", [primitive(0)], quantized(5121, [0, 0, 0], [51, 255, 0]), [0, 0, 0, 0.2, 1, 0]],
  ["signed shorts", [primitive(0)], quantized(5122, [-32767, 0, 0], [0, 32767, 0]), [-1, 0, 0, 0, 1, 0]],
  ["unsigned shorts", [primitive(0)], quantized(5123, [0, 0, 0], [13107, 65535, 0]), [0, 0, 0, 0.2, 1, 0]],
  [
    "integers that are not normalized",
    [primitive(0)],
    [accessor([0, 0, 0], [9, 9, 9], { componentType: 5123 })],
    [0, 0, 0, 9, 9, 9],
  ],
  [
    "morph targets",
    [primitive(0, 1, 2)],
    [UNIT, accessor([-2, 0, 0], [1, 0, 0]), accessor([0, 0, 0], [1, 3, 0])],
    [-2, -3, 0, 3, 4, 1],
  ],
])("the box of %s", async (_, primitives, accessors, box) => {
  const gltf = read(primitives, accessors);
  const { nodes, boxes, warnings } = gltf;
  expect([nodes.map((node) => boxes.get(node)), warnings]).toEqual([[box, undefined, box], []]);
  expect(boxes.get(nodes[0])).not.toBe(boxes.get(nodes[2]));
  await expectBoxesToMatchThree(gltf);
});

test("the lowest signed integer stands for -1", () => {
  const { nodes, boxes } = read([primitive(0)], quantized(5120, [-128, 0, 0], [0, 0, 0]));
  expect(boxes.get(nodes[0])[0]).toBe(-1);
});

test.each([
  ["accessors[1] must be bounded", accessor(undefined, undefined)],
  ["accessors[1] must be bounded", accessor([2, 2, 2], [1, 9, 9])],
  ["accessors[1] must be bounded", accessor([0, 0], [9, null, 9])],
  ["accessors[1] must be bounded", null],
  ["meshes[0].primitives[1].attributes.POSITION must be an index", undefined],
])("a faulty primitive is left out with one warning, even by a strict read: %s", (warning, faulty) => {
  const { nodes, boxes, warnings } = read(
    [primitive(0), primitive(1)],
    faulty === undefined ? [UNIT] : [UNIT, faulty],
  );
  expect([boxes.get(nodes[0]), warnings]).toEqual([[0, 0, 0, 1, 1, 1], [expect.stringContaining(warning)]]);
});

test.each([
  [{}, []],
  [{ meshes: [] }, ["nodes[0].mesh must be an index into meshes"]],
  [{ meshes: [null] }, ["meshes[0].primitives must be an array"]],
  [{ meshes: [{ primitives: [null, { attributes: {} }] }], accessors: [] }, []],
])("there is no box with %j", (fields, expected) => {
  const { boxes, warnings } = readGltf(file({ nodes: [{ mesh: 0 }], ...fields }), { strict: true });
  expect([boxes.size, warnings]).toEqual([0, expected.map((text) => expect.stringContaining(text))]);
});

test("a bundle of readGltf holds no bounds hierarchy", async () => {
  const code = await bundle('export { readGltf } from "./src/gltf/index.ts";', process.cwd());
  expect([code.includes("KHR_node_visibility"), code.includes("inFrustum")]).toEqual([true, false]);
});
