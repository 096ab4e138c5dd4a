import { expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { SceneGraph, Tree, TreeHistory } from "../../src/index.js";
import { parse } from "../tree/model.js";
import { rolledBack } from "./support.js";

function disposing(spec) {
  const disposed = [];
  return { ...parse(spec, new Tree({ dispose: (value) => disposed.push(value) })), disposed };
}

test.each([Tree, SceneGraph])("each value is disposed of once, after the change (%#)", (Kind) => {
  const { tree: original, r, a, x, b } = parse("r(a(x) b)", new Kind());
  const calls = [];
  {
    using tree = Kind.fromJSON(original.toJSON(), {
      dispose: (value, node) => calls.push([value, node, tree.size]),
    });
    tree.set(b, "b").set(b, "c").delete(a);
  }
  expect(calls).toEqual([
    ["b", b, 4],
    ["a", a, 2],
    ["x", x, 2],
    ["r", r, 0],
    ["c", b, 0],
  ]);
});

test("a transaction disposes of what it replaced, and a rollback of what it brought in", () => {
  const { tree, disposed, r, a } = disposing("r(a)");
  rolledBack(tree, () => tree.set(r, "s").add("b") && tree.delete(a));
  expect(disposed.splice(0).sort()).toEqual(["b", "s"]);
  tree.transaction(() => {
    tree.set(r, "s").set(r, "r").delete(a);
    expect(disposed).toEqual([]);
  });
  expect(disposed.sort()).toEqual(["a", "s"]);
});

test("a value lasts as long as a step can bring it back", () => {
  const { tree, disposed, r, a } = disposing("r(a)");
  const history = new TreeHistory(tree, { limit: 2 });
  tree.delete(a);
  tree.add("b");
  history.undo();
  expect(disposed).toEqual([]);
  tree.set(r, "s");
  expect(disposed).toEqual(["b"]);
  tree.set(r, "r");
  expect(disposed).toEqual(["b", "a"]);
  history.clear();
  expect(disposed).toEqual(["b", "a", "s"]);
});

test("using disposes of every value, those of the history included", () => {
  const { tree, disposed, a } = disposing("r(a)");
  const history = new TreeHistory(tree);
  tree.delete(a);
  {
    using _owner = tree;
  }
  expect([disposed.sort(), history.canUndo]).toEqual([["a", "r"], false]);
});

test("listeners hear of a value before it is disposed of, and may put it back", () => {
  const { tree, disposed, r } = disposing("r");
  tree.subscribe(([{ value, previous }]) => value === "bad" && tree.set(r, previous));
  const seen = [];
  tree.subscribe(() => seen.push(disposed.length));
  tree.set(r, "bad");
  expect([seen, disposed, tree.get(r)]).toEqual([[0, 0], ["bad"], "r"]);
});

test("every disposer runs, though some throw or use the tree", () => {
  const reported = [];
  const tree = new Tree({
    dispose(value) {
      if (value instanceof Error) throw value;
      tree.delete(value);
    },
    onError: (error) => reported.push(error),
  });
  const [one, two] = [new Error("one"), new Error("two")];
  const top = tree.add(one);
  tree.add(tree.add(undefined), top);
  tree.add(two, top);
  expect(() => tree.delete(top)).toThrow(
    expect.objectContaining({ code: "ERR_MULTIPLE", errors: [one, two] }),
  );
  expect(() => tree.delete(tree.add(one))).toThrow(one);
  rolledBack(tree, () => tree.add(two));
  expect([tree.size, reported]).toEqual([0, [two]]);
  expect(() => new Tree({ dispose: true })).toThrow(withCode("ERR_INVALID_OPTION", "dispose"));
});

test("a chain of 50,000 disposers that each delete the next fits the stack", () => {
  let disposed = 0;
  const tree = new Tree({
    dispose(next) {
      disposed++;
      tree.delete(next);
    },
  });
  let last;
  for (let link = 0; link < 50_000; link++) last = tree.add(last);
  tree.delete(last);
  expect([disposed, tree.size]).toEqual([50_000, 0]);
});
