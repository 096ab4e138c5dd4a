import fc from "fast-check";
import { expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { readGltf } from "../../src/gltf/index.js";
import { expectScenesToMatchThree, file, glb, loadInThree } from "./support.js";

const MOVED = [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 7, 8, 9, 1];

/** An arm with a hand and a finger. `arm` and `top` add to the first node and to the file. */
const text = (arm = {}, top = {}) =>
  JSON.stringify(
    file({
      nodes: [
        { name: "arm", translation: [5, 0, 0], children: [1], ...arm },
        { name: "hand", translation: [1, 2, 3], children: [2] },
        { name: "finger", translation: [0, 1, 0] },
        { name: "leg", translation: [0, -9, 0], ...top.leg },
      ],
      scenes: [{ nodes: [0, 3] }],
      ...top,
    }),
  );
const bytes = (arm, top) => Buffer.from(text(arm, top));
const latin1 = (arm, top) => Buffer.from(text(arm, top), "latin1");
const listing = (...nodes) => ({ scenes: [{ nodes }] });

function withWord(buffer, at, change) {
  const copy = Buffer.from(buffer);
  copy.writeUInt32LE(copy.readUInt32LE(at) + change, at);
  return copy;
}
const binary = glb(["JSON", text()], ["BIN\0", "0123456789ab"]);

test.each([
  [
    /not UTF-8 at byte \d+.* in asset\.copyright\.$/,
    latin1({}, { asset: { version: "2.0", copyright: "©" } }),
  ],
  [/not UTF-8 at byte \d+.* in nodes\[0\]\.name\.$/, latin1({ name: "Füchsin" })],
  [/not UTF-8 at byte \d+.* in nodes\[0\]\.name\.$/, glb(["JSON", latin1({ name: "Füchsin" })])],
  [/extras\[2\] and 2 more\.$/, latin1({ extras: [..."äöüßé"] })],
  [/nodes\[1\] \("hand"\) is a child of nodes\[0\].* copy/, bytes({}, listing(0, 1))],
  [/nodes\[2\] \("finger"\) is a child of nodes\[1\].* copy/, bytes({}, listing(2, 0))],
  [/nodes\[1\] \("hand"\) is a child of nodes\[0\].* becomes a root/, bytes({}, listing(1))],
  [/nodes\[0\]\.rotation must be .* not turned/, bytes({ rotation: [0, 0, 0, 0], scale: [1, -2, 3] })],
  [/nodes\[0\]\.rotation must be .* as written/, bytes({ rotation: [1, 1, 1, 1], scale: [1, -2, 3] })],
  [/nodes\[0\]\.rotation must be .* as written/, bytes({ rotation: [0, 0.1, 0, 0.2] })],
  [/nodes\[0\] has both a matrix and .* The matrix is used/, bytes({ matrix: MOVED })],
  [/nodes\[0\]\.matrix .* last row/, bytes({ translation: undefined, matrix: MOVED.with(15, 0) })],
  [/nodes\[0\]\.translation must be 3 numbers/, bytes({ translation: [1, 2, 3, 1] })],
  [/nodes\[0\]\.translation\[1\] .* null\. It is read as 0/, bytes({ translation: [1, null, 3] })],
  [/nodes\[0\]\.scale\[0\] .* "2"\. It is read as 2/, bytes({ scale: ["2", 1, 1] })],
  [/nodes\[0\]\.children\[0\] .* "1"\. It is read as 1/, bytes({ children: ["1"] })],
  [/nodes\[0\]\.extensions must be an object/, bytes({ extensions: [] })],
  [/nodes\[0\]\.children must be an array.* read as \[\]/, bytes({ children: {} })],
  [/scenes\[0\]\.nodes must be an array.* read as \[\]/, bytes({}, { scenes: [{ nodes: {} }] })],
  [/nodes\[0\] must be an object.* read as \{\}/, bytes({}, { nodes: [[]], ...listing(0) })],
  [/lists its child nodes\[1\] \("hand"\) twice/, bytes({ children: [1, 3, 1] }, listing(0))],
  [
    /\("finger"\) has two parents.* goes to nodes\[3\]/,
    bytes({ children: [1, 3] }, { ...listing(0), leg: { children: [2] } }),
  ],
  [/\("finger"\) has two parents.* goes to nodes\[1\]/, bytes({}, { ...listing(0), leg: { children: [2] } })],
  [/^scene must be an index .* no default scene/, bytes({}, { scene: 1 })],
  [/^scene must be an index .* read as 0/, bytes({}, { scene: "0" })],
  [/^asset\.version .* read as 2\.0/, bytes({}, { asset: { version: "2.0-beta" } })],
  [/chunk at byte \d+ .* past the stated length .* read whole/, withWord(binary, 8, -8)],
  [/chunk at byte 12 .* past the stated length .* read whole/, withWord(glb(["JSON", text()]), 8, -8)],
  [/past the stated length .* to the end of the file/, withWord(binary, binary.length - 20, 4)],
  [/first GLB chunk.* later JSON chunk/, glb(["BIN\0", "1234"], ["JSON", text()])],
])("loads as in three.js, and warns %s", async (warning, source) => {
  const gltf = readGltf(source);
  expect(gltf.warnings).toEqual([expect.stringMatching(warning)]);
  await expectScenesToMatchThree(gltf, source);
  expect(() => readGltf(source, { strict: true })).toThrow(
    withCode("ERR_INVALID_GLTF", gltf.warnings[0].split(". ")[0]),
  );
});

test("a GLB whose length is short keeps all its binary data", () => {
  expect(Buffer.from(readGltf(withWord(binary, 8, -8)).binary).toString()).toBe("0123456789ab");
});

test.each([0, "fox.gltf"])("as a callback, it ignores the key %j", (key) => {
  expect(readGltf(bytes(), key).nodes).toHaveLength(4);
});

test("a root that a scene lists twice counts once", () => {
  const { scenes, nodes, warnings } = readGltf(bytes({}, listing(0, 0)));
  expect([scenes[0].roots, warnings]).toEqual([[nodes[0]], [expect.stringContaining("twice")]]);
});

test("the copy of a listed child has its own value and box, and repeats no warning", () => {
  const hidden = { KHR_node_visibility: { visible: false } };
  const { graph, nodes, scenes, boxes, warnings } = readGltf(
    file({
      nodes: [{ children: [1] }, { mesh: 0, rotation: [0, 0, 0, 0], extensions: hidden }],
      meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
      accessors: [{ min: [0, 0, 0], max: [1, 1, 1] }],
      ...listing(0, 1),
    }),
  );
  const copy = scenes[0].roots[1];
  expect([graph.parent(nodes[1]), graph.parent(copy), graph.visible(copy)]).toEqual([
    nodes[0],
    undefined,
    false,
  ]);
  expect([graph.get(copy), boxes.get(copy)]).toEqual([graph.get(nodes[1]), [0, 0, 0, 1, 1, 1]]);
  expect(graph.get(copy)).not.toBe(graph.get(nodes[1]));
  expect(warnings).toHaveLength(2);
});

test("a scene that lists every node of a long chain is refused before its copies fill the memory", () => {
  const nodes = Array.from({ length: 20_000 }, (_, index) => ({ children: index ? [index - 1] : [] }));
  expect(() => readGltf(file({ nodes, scenes: [{ nodes: [...nodes.keys()] }] }))).toThrow(
    withCode("ERR_INVALID_GLTF", "over 100000 nodes"),
  );
});

test.each([
  ["children[0] must be an index", bytes({ children: [9] })],
  ["scenes[0].nodes[0] must be an index", bytes({}, listing(9))],
  ["name must be a string", bytes({ name: 7 })],
  ["truncated", withWord(binary, 8, 1)],
  ["chunk at byte 12", withWord(binary, 8, -binary.length)],
  ["chunk at byte 12", withWord(binary, 12, 1000)],
  ['must have the type "JSON"', glb(["BIN\0", "1234"])],
  ["not UTF-8", Buffer.concat([latin1({ name: "é" }), Buffer.from("}")])],
])("refuses what three.js refuses: %s", async (message, source) => {
  expect(() => readGltf(source)).toThrow(withCode("ERR_INVALID_GLTF", message));
  await expect(loadInThree(source)).rejects.toThrow();
});

test.each([
  ["its own ancestor", { children: [0] }],
  ["3 numbers", { translation: [1, 2] }],
  ["a finite number", { scale: ["wide", 1, 1] }],
  ["not a usable transform", { rotation: [1e200, 0, 0, 0] }],
])("refuses what has no finite result: %s", (message, arm) => {
  expect(() => readGltf(bytes(arm))).toThrow(withCode("ERR_INVALID_GLTF", message));
});

test("any links give a forest with true roots, or name a cycle, and strict refuses just what warns", () => {
  const links = fc.array(fc.nat(5), { maxLength: 2 });
  const nodes = fc.array(fc.record({ children: fc.option(links, { freq: 2 }) }), {
    minLength: 6,
    maxLength: 6,
  });
  fc.assert(
    fc.property(nodes, fc.array(fc.record({ nodes: links }), { maxLength: 2 }), (nodes, scenes) => {
      const source = file({ nodes, scenes });
      const readStrictly = () => readGltf(source, { strict: true });
      let gltf;
      try {
        gltf = readGltf(source);
      } catch (error) {
        expect(error).toEqual(withCode("ERR_INVALID_GLTF", "its own ancestor"));
        return;
      }
      const { graph, warnings } = gltf;
      expect(gltf.nodes.map((node) => graph.get(node).index)).toEqual([...nodes.keys()]);
      for (const { index, roots } of gltf.scenes) {
        expect(roots.map((root) => [graph.get(root).index, graph.parent(root)])).toEqual(
          [...new Set(scenes[index].nodes)].map((listed) => [listed, undefined]),
        );
      }
      if (warnings.length > 0) expect(readStrictly).toThrow(withCode("ERR_INVALID_GLTF"));
      else expect(readStrictly().graph.size).toBe(nodes.length);
    }),
    { numRuns: 500 },
  );
});
