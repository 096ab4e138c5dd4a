import { Box3 } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { expect } from "vitest";

export const file = (fields = {}) => ({ asset: { version: "2.0" }, ...fields });

/** A GLB of `[type, data]` chunks. */
export function glb(...chunks) {
  const parts = chunks.flatMap(([type, data]) => [
    word(Buffer.byteLength(data)),
    Buffer.from(type),
    Buffer.from(data),
  ]);
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from("glTF"), word(2), word(12 + body.length), body]);
}

function word(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

/** Checks every node against three.js's own loader, which gets the nodes without what needs buffers. */
export async function expectToMatchThree({ graph, nodes }, json) {
  const bare = json.nodes.map(({ mesh, skin, camera, extensions, ...node }) => node);
  const { parser } = await new GLTFLoader().parseAsync(JSON.stringify(file({ nodes: bare, scenes: [] })), "");
  const objects = await parser.getDependencies("node");
  const idOf = new Map(objects.map((object, index) => [object, nodes[index]]));
  expect([graph.size, nodes.length]).toEqual([objects.length, objects.length]);
  for (const [object, id] of idOf) {
    expect([...graph.children(id)]).toEqual(object.children.map((child) => idOf.get(child)));
    object.updateWorldMatrix(true, false);
    const expected = object.matrixWorld.elements;
    const errors = graph.worldMatrix(id).map((value, index) => Math.abs(value - expected[index]));
    // Files hold single-precision numbers, and three.js takes their matrices apart and composes them again.
    expect(Math.max(...errors) / Math.max(...expected.map(Math.abs))).toBeLessThan(1e-5);
  }
}

export function loadInThree(bytes) {
  return new GLTFLoader().parseAsync(new Uint8Array(bytes).buffer, "");
}

const rounded = (numbers) => numbers.map((number) => Number(Number(number).toFixed(9)) + 0);

/** Checks that each scene shows what it does in three.js: the same names, nesting and world matrices. */
export async function expectScenesToMatchThree({ graph, scenes }, bytes) {
  const ours = (node) => [
    graph.get(node).name,
    rounded(graph.worldMatrix(node)),
    [...graph.children(node)].map(ours),
  ];
  const theirs = (object) => [
    object.userData.name,
    rounded(object.matrixWorld.elements),
    object.children.map(theirs),
  ];
  const loaded = await loadInThree(bytes);
  expect(scenes.map(({ roots }) => roots.map(ours))).toEqual(
    loaded.scenes.map(({ children }) => children.map(theirs)),
  );
}

/** Checks every node's box against the geometries of three.js, which gets accessors without their data. */
export async function expectBoxesToMatchThree({ json, nodes, boxes }) {
  const accessors = json.accessors.map(({ bufferView, sparse, ...accessor }) => accessor);
  const meshes = json.meshes.map(({ primitives }) => ({
    primitives: primitives.map(({ attributes, targets }) => ({ attributes, targets })),
  }));
  const { parser } = await loadInThree(Buffer.from(JSON.stringify(file({ accessors, meshes, scenes: [] }))));
  const expected = (await parser.getDependencies("mesh")).map((mesh) => {
    const box = new Box3();
    mesh.traverse(({ geometry }) => geometry && box.union(geometry.boundingBox));
    return rounded([...box.min, ...box.max]);
  });
  expect(nodes.map((node) => boxes.get(node) && rounded(boxes.get(node)))).toEqual(
    json.nodes.map(({ mesh }) => expected[mesh]),
  );
}
