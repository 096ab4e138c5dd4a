import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { dataPath, withCode } from "../../../../tooling/config/testing.js";
import { readGltf } from "../../src/gltf/index.js";
import { expectBoxesToMatchThree, expectScenesToMatchThree, expectToMatchThree } from "./support.js";

const folder = dataPath("gltf");
const read = (...parts) => readFileSync(join(folder, ...parts));

const REFUSED = {
  "infinite_transform.gltf": "nodes[0].translation[0] must be a finite number, but got Infinity",
  "invalid_magic.glb": 'byte 0 must start a JSON object or the GLB magic "glTF"',
  "length_mismatch.glb": "length of 49 bytes at byte 8, but the file has only 48",
  "matrix_indecomposable.gltf": /nodes\[0\]\.matrix .* affine/,
  "matrix_trs.gltf": "nodes[0] has both a matrix and a translation",
  "node_loop.gltf": "nodes[0] is its own ancestor",
  "node_parent_override.gltf": "nodes[2] has two parents, nodes[0] and nodes[1]",
  "non_root_node.gltf": "scenes[0].nodes must list roots, but nodes[1] is a child of nodes[0]",
  "rotation_non_unit.gltf": "nodes[0].rotation must be a quaternion of unit length",
  "truncated_chunk_data.glb": "only 47. It is truncated",
  "unknown_chunk.glb": 'at byte 12, must have the type "JSON", but has "UNKN"',
  "unresolved_child_node.gltf": "nodes[0].children[0] must be an index into nodes, which has length 1",
  "unresolved_default_scene.gltf": "scene must be an index into scenes, which has length 0",
};
const TOLERATED = [
  "matrix_indecomposable.gltf",
  "matrix_trs.gltf",
  "node_parent_override.gltf",
  "non_root_node.gltf",
  "rotation_non_unit.gltf",
  "unresolved_default_scene.gltf",
];

describe.skipIf(!folder)("Khronos samples", () => {
  const samples = folder ? readdirSync(folder).filter((name) => /\.(gltf|glb)$/.test(name)) : [];

  test.each(samples)("%s matches three.js", async (name) => {
    const bytes = read(name);
    const json = JSON.parse(name.endsWith(".glb") ? bytes.subarray(20, 20 + bytes.readUInt32LE(12)) : bytes);
    const gltf = readGltf(bytes);
    await expectToMatchThree(gltf, json);
    const kept = ({ name, mesh, camera, skin, extras }) => [name, mesh, camera, skin, extras];
    expect(gltf.nodes.map((node) => kept(gltf.graph.get(node)))).toEqual(json.nodes.map(kept));
    expect(gltf.defaultScene?.index).toBe(json.scene);
    expect([gltf.json, gltf.warnings]).toEqual([json, []]);
    expect(gltf.binary?.length ?? 0).toBeGreaterThanOrEqual(
      name.endsWith(".glb") ? json.buffers[0].byteLength : 0,
    );
    await expectBoxesToMatchThree(gltf);
  });

  test.each(Object.entries(REFUSED))("a strict read refuses validator/%s", (name, message) => {
    expect(() => readGltf(read("validator", name), { strict: true })).toThrow(
      withCode("ERR_INVALID_GLTF", message),
    );
  });

  test.each(Object.entries(REFUSED))(
    "validator/%s loads with a warning, or is refused",
    async (name, message) => {
      const bytes = read("validator", name);
      if (!TOLERATED.includes(name)) {
        expect(() => readGltf(bytes)).toThrow(withCode("ERR_INVALID_GLTF", message));
        return;
      }
      const gltf = readGltf(bytes);
      expect(gltf.warnings).toHaveLength(1);
      expect(gltf.warnings[0]).toMatch(message);
      await expectScenesToMatchThree(gltf, bytes);
    },
  );

  test("validator/bom.gltf loads", () => {
    expect(readGltf(read("validator", "bom.gltf")).graph.size).toBe(0);
  });
});
