import { Columns, SecondaryMap } from "@holdfast/arena";
import { expect, test } from "vitest";
import { applyPatch, PatchRecorder, SceneGraph, Tree, TreeHistory } from "../src/index.js";

function withSideTables(kind) {
  const tree = new kind();
  const nodes = [..."abc"].map((name) => tree.add(name));
  const columns = new Columns(tree, { x: Float64Array });
  for (const node of nodes) columns.write(node, "x", -Infinity);
  return { tree, nodes, columns, tags: new SecondaryMap(tree, tree), history: new TreeHistory(tree) };
}

function reopen(kind, { tree, columns, tags }) {
  const saved = JSON.parse(JSON.stringify({ tree, columns, tags }));
  const copy = kind.fromJSON(saved.tree);
  return {
    tree: copy,
    columns: Columns.fromJSON(copy, saved.columns),
    tags: SecondaryMap.fromJSON(copy, saved.tags),
  };
}

test.each([Tree, SceneGraph])("side tables reopen beside a %o, less the nodes that only undo has", (kind) => {
  const original = withSideTables(kind);
  const [a, b, c] = original.nodes;
  original.tree.delete(b);
  const copy = reopen(kind, original);
  expect([[...copy.tags], [...copy.columns]]).toEqual([
    [
      [a, "a"],
      [c, "c"],
    ],
    [
      [a, { x: -Infinity }],
      [c, { x: -Infinity }],
    ],
  ]);
  original.history.undo();
  expect([original.tags.size, original.tags.get(b), original.columns.read(b, "x")]).toEqual([
    3,
    "b",
    -Infinity,
  ]);
});

test("side tables that are restored before the patches follow them", () => {
  const original = withSideTables(Tree);
  const [a, b, c] = original.nodes;
  const copy = reopen(Tree, original);
  const recorder = new PatchRecorder(original.tree);
  const added = original.tree.add("d");
  original.tree.delete(b);
  applyPatch(copy.tree, recorder.take());
  expect([copy.tags.size, [...copy.tags.keys()], copy.columns.get(added)]).toEqual([2, [a, c], { x: 0 }]);

  original.history.undo();
  applyPatch(copy.tree, recorder.take());
  expect([copy.tags.size, copy.columns.get(b)]).toEqual([2, { x: 0 }]);
});
