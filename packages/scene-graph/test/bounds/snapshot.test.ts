import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { SceneBounds } from "../../src/bounds/index.js";
import { SceneGraph, TreeHistory } from "../../src/index.js";
import { CUBE, cubesAt } from "./support.js";

const fixture = () =>
  JSON.parse(readFileSync(new URL("../fixtures/bounds-v1.json", import.meta.url), "utf8"));

test("a snapshot of version 1 opens", () => {
  const saved = fixture();
  const scene = SceneGraph.fromJSON(saved.scene);
  const bounds = SceneBounds.fromJSON(scene, saved.bounds);
  expect(bounds.atPoint([11, 1]).map((node) => scene.get(node))).toEqual(["photo", "page"]);
  expect(bounds.toJSON()).toEqual(saved.bounds);
});

test("bounds equal their restored snapshot, which leaves out deleted nodes and shares no array", () => {
  const { scene, bounds, nodes } = cubesAt([0, 0, 0], [5, 0, 0], [9, 0, 0]);
  new TreeHistory(scene);
  scene.setVisible(nodes[2], false).delete(nodes[1]);
  bounds.set(nodes[0], [0, 0, 0, 0.1, 1e300, 0]).toJSON().boxes[0].fill(7);
  const saved = JSON.parse(JSON.stringify({ scene, bounds }));
  const restored = SceneBounds.fromJSON(SceneGraph.fromJSON(saved.scene), saved.bounds);
  expect(restored).toEqual(bounds);
  expect([restored.size, restored.get(nodes[0])]).toEqual([2, [0, 0, 0, 0.1, 1e300, 0]]);
});

test.each([
  ["it must be an object", () => null],
  ["version must be 1", (good) => ({ ...good, version: 2 })],
  ["nodes must be an array", (good) => ({ ...good, nodes: undefined })],
  ["boxes must be an array of 2", (good) => ({ ...good, boxes: [CUBE] })],
  ["nodes[1] must be a live node", (good) => ({ ...good, nodes: [good.nodes[0], 12345] })],
  ["nodes[1] must be a live node", (good) => ({ ...good, nodes: [good.nodes[0], String(good.nodes[1])] })],
  ["nodes[1] must be listed once", (good) => ({ ...good, nodes: [good.nodes[0], good.nodes[0]] })],
  ["boxes[1] must be 6 finite", (good) => ({ ...good, boxes: [CUBE, [0, 0, 0, 1, 1, null]] })],
  ["boxes[1] must be 6 finite", (good) => ({ ...good, boxes: [CUBE, CUBE.toReversed()] })],
])("a damaged snapshot is refused: %s", (message, damage) => {
  const saved = fixture();
  const scene = SceneGraph.fromJSON(saved.scene);
  expect(() => SceneBounds.fromJSON(scene, damage(saved.bounds))).toThrow(
    withCode("ERR_INVALID_SNAPSHOT", message),
  );
});
