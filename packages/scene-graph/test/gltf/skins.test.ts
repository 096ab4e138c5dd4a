import { Box3, Matrix4 } from "three";
import { expect, test } from "vitest";
import { SceneBounds } from "../../src/bounds/index.js";
import { readGltf } from "../../src/gltf/index.js";
import { expectClose } from "../scene/helpers.js";
import { file, glb, loadInThree } from "./support.js";

const QUARTER_TURN = [Math.SQRT1_2, 0, 0, Math.SQRT1_2];

/** A triangle with two joints under an armature. `boundAt` is where the mesh was when it was bound. */
function figure(armature, boundAt = () => new Matrix4()) {
  const nodes = [
    { ...armature, children: [1, 2] },
    { mesh: 0, skin: 0 },
    { children: [3] },
    { translation: [0, 1, 0] },
  ];
  const rest = readGltf(file({ nodes }));
  const worldOf = (index) => new Matrix4().fromArray(rest.graph.worldMatrix(rest.nodes[index]));
  const inverses = [2, 3].flatMap(
    (joint) =>
      worldOf(joint)
        .invert()
        .multiply(boundAt(worldOf(1))).elements,
  );
  const parts = [
    Float32Array.from(inverses),
    Float32Array.of(-1, 0, 0, 1, 0, 0.5, 0, 2, 0),
    Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0),
    Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0),
  ].map((part) => Buffer.from(part.buffer));
  const binary = Buffer.concat(parts);
  const json = file({
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes,
    skins: [{ joints: [2, 3], inverseBindMatrices: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 1, WEIGHTS_0: 2, JOINTS_0: 3 } }] }],
    accessors: [
      { type: "MAT4", count: 2 },
      { type: "VEC3", min: [-1, 0, 0], max: [1, 2, 0.5] },
      { type: "VEC4" },
      { type: "VEC4", componentType: 5121 },
    ].map((accessor, bufferView) => ({ componentType: 5126, count: 3, bufferView, ...accessor })),
    bufferViews: parts.map((part, index) => ({
      buffer: 0,
      byteOffset: Buffer.concat(parts.slice(0, index)).length,
      byteLength: part.length,
    })),
    buffers: [{ byteLength: binary.length }],
  });
  const withUri = (uri) => ({ ...json, buffers: [{ uri }] });
  return {
    json,
    asGlb: () => glb(["JSON", JSON.stringify(json).padEnd(2000)], ["BIN\0", binary]),
    embedded: withUri(`data:application/octet-stream;base64,${binary.toString("base64")}`),
    external: withUri("figure.bin"),
  };
}

function worldBox(source) {
  const { graph, nodes, boxes, warnings } = readGltf(source, { strict: true });
  const bounds = new SceneBounds(graph);
  for (const [node, box] of boxes) bounds.set(node, box);
  return { box: bounds.world(nodes[1]), warnings };
}

const LEFT_OUT = { box: undefined, warnings: [expect.stringMatching(/^nodes\[1\] is skinned/)] };

test.each([
  ["scaled by 0.01", figure({ scale: [0.01, 0.01, 0.01] })],
  [
    "scaled, turned and shifted",
    figure({ scale: [0.01, 0.01, 0.01], rotation: QUARTER_TURN, translation: [3, 0, 0] }),
  ],
  ["that the mesh was bound under", figure({ scale: [2, 2, 2], rotation: QUARTER_TURN }, (world) => world)],
])("a skinned mesh under an armature %s has the box that three.js gives", async (_, model) => {
  const { scene } = await loadInThree(model.asGlb());
  scene.updateMatrixWorld(true);
  const expected = new Box3().setFromObject(scene, true);
  for (const source of [model.asGlb(), model.embedded]) {
    const { box, warnings } = worldBox(source);
    expectClose(box, [...expected.min, ...expected.max], 1e-5);
    expect(warnings).toEqual([]);
  }
  expect(worldBox(model.external)).toEqual(LEFT_OUT);
});

test("without its buffer, a mesh keeps its box if its node is at rest, or is unscaled and around the joints", () => {
  expect(worldBox(figure({}).external)).toEqual({ box: [-1, 0, 0, 1, 2, 0.5], warnings: [] });
  const { external } = figure({ translation: [5, 0, 0] }, (world) => world);
  expect(worldBox(external)).toEqual({ box: [4, 0, 0, 6, 2, 0.5], warnings: [] });
  external.nodes[1].rotation = QUARTER_TURN;
  expect(worldBox(external)).toEqual(LEFT_OUT);
});

test.each([
  ["a joint out of the bind pose", (json) => (json.nodes[3].rotation = QUARTER_TURN)],
  ["a node of zero scale", (json) => (json.nodes[1].scale = [0, 0, 0])],
  ["a missing joint", (json) => (json.skins[0].joints[1] = 9)],
  ["a missing skin", (json) => (json.skins = null)],
  ["matrices past the buffer's end", (json) => (json.accessors[0].byteOffset = 1000)],
  ["a damaged data URI", (json) => (json.buffers[0].uri += "!")],
])("%s costs the box, and gives a warning", (_, damage) => {
  const { embedded } = figure({ scale: [0.01, 0.01, 0.01] });
  damage(embedded);
  expect(worldBox(embedded)).toEqual(LEFT_OUT);
});
