import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { SceneGraph, Tree } from "../src/index.js";
import { changes, format, modelOf } from "./tree/model.js";

const fixture = (name = "scene") =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}-v1.json`, import.meta.url), "utf8"));

test("a restored tree has the same ids, live, dead and future", () => {
  fc.assert(
    fc.property(changes, (history) => {
      const model = modelOf(history);
      const restored = Tree.fromJSON(JSON.parse(JSON.stringify(model.tree)));
      model.check(restored);
      for (let count = 0; count < 5; count++) expect(restored.add(0)).toBe(model.tree.add(0));
    }),
  );
});

test("opens and rewrites version 1", () => {
  const tree = Tree.fromJSON(fixture("tree"));
  expect([format(tree), tree.toJSON()]).toEqual(["base(arm(hand)) lamp", fixture("tree")]);
  const scene = SceneGraph.fromJSON(fixture());
  const [, , hand] = scene.keys();
  expect([scene.worldPosition(hand), scene.worldVisible(hand)]).toEqual([[7, 2, 0], false]);
  expect([scene.update(), scene.toJSON()]).toEqual([4, fixture()]);
  expect(format(Tree.fromJSON(fixture()))).toBe(format(tree));
});

test("keeps undefined values, and revives the others", () => {
  const tree = new Tree();
  const [empty, date] = [tree.add(undefined), tree.add(new Date(5))];
  const revive = (stored, node) => (node === date ? new Date(stored) : stored);
  const restored = Tree.fromJSON(JSON.parse(JSON.stringify(tree)), { revive });
  expect(new Map(restored)).toEqual(
    new Map([
      [empty, undefined],
      [date, new Date(5)],
    ]),
  );
});

test.each([
  ["version", (s) => (s.version = 2)],
  ["arena", (s) => delete s.arena],
  ["slotCount", (s) => (s.arena.slotCount = 1e9)],
  ["nodes", (s) => s.nodes.pop()],
  ["nodes[1]", (s) => (s.nodes[1] = s.nodes[0])],
  ["nodes[2]", (s) => (s.nodes[2] = "x")],
  ["parents", (s) => (s.parents = {})],
  ["parents[0]", (s) => (s.parents[0] = s.nodes[2])],
  ["parents[1]", (s) => (s.parents[1] = s.nodes[1])],
  ["parents[2]", (s) => (s.parents[2] = 0)],
  ["transforms", (s) => delete s.transforms],
  ["transforms[0]", (s) => (s.transforms[0][0] = null)],
  ["transforms[0]", (s) => (s.transforms[0][6] = 0)],
  ["transforms[1]", (s) => s.transforms[1].pop()],
  ["hidden", (s) => s.hidden.push(1)],
])("names damage to %s", (field, damage) => {
  const snapshot = fixture();
  damage(snapshot);
  expect(() => SceneGraph.fromJSON(snapshot)).toThrow(withCode("ERR_INVALID_SNAPSHOT", field));
});

test("refuses any other JSON, and JSON text", () => {
  fc.assert(
    fc.property(fc.oneof(fc.jsonValue(), fc.constant(JSON.stringify(fixture()))), (junk) => {
      expect(() => Tree.fromJSON(junk)).toThrow(withCode("ERR_INVALID_SNAPSHOT"));
      expect(() => Tree.fromJSON({ ...fixture(), arena: junk })).toThrow(withCode("ERR_INVALID_SNAPSHOT"));
    }),
  );
});

test("a short snapshot of millions of slots is refused before anything is allocated", () => {
  const node = 2 ** 25 - 1;
  const huge = () => ({
    version: 1,
    arena: {
      version: 1,
      slotCount: 2 ** 24,
      entries: [[node, 0]],
      free: [2 ** 24],
      runs: [2 ** 24 - 1],
      retired: [],
    },
    nodes: [node],
    parents: [null],
    transforms: [[0, 0, 0, 0, 0, 0, 1, 1, 1, 1]],
    hidden: [],
  });
  const start = process.memoryUsage().arrayBuffers;
  const damages = [
    { transforms: undefined },
    { transforms: [[]] },
    { hidden: [1] },
    { parents: [node] },
    { nodes: [1] },
  ];
  for (const damage of damages) {
    expect(() => SceneGraph.fromJSON({ ...huge(), ...damage })).toThrow(withCode("ERR_INVALID_SNAPSHOT"));
    expect(process.memoryUsage().arrayBuffers - start).toBeLessThan(1e6);
  }
  for (const type of [Tree, SceneGraph]) {
    expect(() => type.fromJSON(huge(), { maxSlots: 1e6 })).toThrow(withCode("ERR_LIMIT", "maxSlots"));
    expect(process.memoryUsage().arrayBuffers - start).toBeLessThan(1e6);
  }
  expect(SceneGraph.fromJSON(fixture(), { maxSlots: fixture().arena.slotCount }).size).toBe(4);
});
