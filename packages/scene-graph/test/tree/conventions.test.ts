import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import {
  addNested,
  addRows,
  copySubtree,
  cursor,
  drawTree,
  SceneGraph,
  Tree,
  TreeEvents,
  TreeHistory,
} from "../../src/index.js";
import { format, parse } from "./model.js";

test.each([
  ["dispose", () => new Tree({ dipsose() {} })],
  ["onError", () => new SceneGraph({ onerror() {} })],
  ["revive", ({ tree }) => Tree.fromJSON(tree.toJSON(), { reviver() {} })],
  ["before", ({ tree, r, a }) => tree.add("x", r, { befor: a })],
  ["before", ({ tree, r, a, b }) => tree.move(b, r, { Before: a })],
  ["keepWorld", ({ tree, a, b }) => tree.move(b, a, { keepworld: true })],
  ["parent", ({ tree, r }) => addNested(tree, { value: "x" }, { parnet: r })],
  ["parentId", ({ tree }) => addRows(tree, [{ id: 1 }], { parentID() {} })],
  ["map", ({ tree, a }) => copySubtree(tree, a, tree, { Map() {} })],
  ["label", ({ tree }) => drawTree({ write() {} }, tree, { labels() {} })],
  ["capture", ({ tree, a }) => new TreeEvents(tree).on(a, "x", () => {}, { captur: true })],
])("a misspelling of %s is refused before anything changes (%#)", (meant, call) => {
  const parsed = parse("r(a b)", new SceneGraph());
  expect(() => call(parsed)).toThrow(withCode("ERR_INVALID_OPTION", `"${meant}"`));
  expect(format(parsed.tree)).toBe("r(a b)");
});

test("unrelated options pass", () => {
  const { tree, r, a, b } = parse("r(a b)");
  tree.move(b, r, { before: a, keepWorld: true, animate: true }).add("c", r, { before: null });
  expect(format(tree)).toBe("r(b a c)");
});

test("every class has a tag, which keeps Vue from wrapping it in a proxy", () => {
  const { tree, r } = parse("r");
  const held = [
    tree,
    new SceneGraph(),
    new TreeHistory(tree),
    new TreeEvents(tree),
    cursor(tree, r),
    tree.walk(),
  ];
  expect(held.map((each) => Object.prototype.toString.call(each).slice(8, -1)).join()).toBe(
    "Tree,SceneGraph,TreeHistory,TreeEvents,Cursor,Iterator",
  );
});

test.each([
  ["a value", ({ tree, a }) => tree.set(a, "z")],
  ["a parent", ({ tree, a, b }) => tree.move(b, a)],
  ["the order", ({ tree, r, a }) => tree.move(a, r)],
  ["a node", ({ tree }) => tree.add("z")],
  ["a transform", ({ tree, a }) => tree.setPosition(a, 1, -0, 0)],
  ["visibility", ({ tree, a }) => tree.setVisible(a, false)],
])("deep comparisons see %s", (_, change) => {
  const [one, two] = [1, 2].map(() => parse("r(a b)", new SceneGraph()));
  change(one);
  expect(one.tree).not.toEqual(two.tree);
  notDeepStrictEqual(one.tree, two.tree);
  change(two);
  one.tree.update();
  expect(one.tree).toEqual(two.tree);
  deepStrictEqual(one.tree, SceneGraph.fromJSON(JSON.parse(JSON.stringify(two.tree))));
});

test("deep comparisons see a plain tree's nodes, and which listeners a channel has", () => {
  const { tree, r } = parse("r");
  notDeepStrictEqual(tree, new Tree());
  const events = new TreeEvents(tree);
  deepStrictEqual(events, new TreeEvents(tree));
  events.on(r, "x", () => {});
  notDeepStrictEqual(events, new TreeEvents(tree));
});
