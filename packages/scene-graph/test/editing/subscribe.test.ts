import { expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import {
  addNested,
  addRows,
  copySubtree,
  cursor,
  lookAt,
  SceneGraph,
  setAxisAngle,
  setEuler,
  setWorldRotation,
  sortChildren,
  Tree,
} from "../../src/index.js";
import { format, parse } from "../tree/model.js";
import { hear, rolledBack } from "./support.js";

test("a change says what a copy needs", () => {
  const { tree, r, a, x, b } = parse("r(a(x) b)");
  const heard = [];
  tree.subscribe((changes) => heard.push(...changes));
  const c = tree.add("c", r, { before: b });
  tree.move(b, a).set(x, "y").delete(a);
  expect(heard).toStrictEqual([
    { type: "add", node: c, parent: r, before: b, value: "c" },
    { type: "move", node: b, parent: a, before: undefined, previousParent: r },
    { type: "set", node: x, value: "y", previous: "x" },
    { type: "delete", node: a, parent: r, nodes: [a, x, b], values: ["a", "y", "b"] },
  ]);
});

test.each([
  ["delete delete", ({ tree }) => tree.clear()],
  ["add add", ({ tree }) => addNested(tree, { value: 1, children: [{ value: 2 }] })],
  ["add add", ({ tree }) => addRows(tree, [{ id: 1 }, { id: 2 }])],
  ["add add transform visible", ({ tree, a }) => copySubtree(tree, a, tree)],
  ["move", ({ tree, r }) => sortChildren(tree, r, (p, q) => q.localeCompare(p))],
  ["move transform", ({ tree, a, b }) => tree.move(b, a, { keepWorld: true })],
  ["set", ({ tree, a }) => cursor(tree, a).replace("z")],
  ["delete", ({ tree, a }) => cursor(tree, a).remove()],
  ["transform", ({ tree, a }) => tree.setWorldPosition(a, 4, 5, 6)],
  ["transform", ({ tree, a }) => setEuler(tree, a, 1, 2, 3)],
  ["transform", ({ tree, a }) => setAxisAngle(tree, a, 0, 1, 0, 1)],
  ["transform", ({ tree, a }) => setWorldRotation(tree, a, 0, 1, 0, 1)],
  ["transform", ({ tree, a }) => lookAt(tree, a, 9, 9, 9)],
  ["visible", ({ tree, a }) => tree.setVisible(a, false)],
])("one call is one message, %s, and a new version with or without listeners (%#)", (types, change) => {
  for (const isHeard of [true, false]) {
    const parsed = parse("r(a(x) b) s", new SceneGraph());
    const { tree, a, x } = parsed;
    tree.setPosition(a, 1, 0, 0).setVisible(x, false);
    const { version } = tree;
    const heard = isHeard ? hear(tree) : [];
    change(parsed);
    tree.update();
    expect(heard).toEqual(isHeard ? [types] : []);
    expect(tree.version).not.toBe(version);
  }
});

test("a call that changes nothing is not reported", () => {
  const { tree, r, a, b } = parse("r(a b)", new SceneGraph());
  const heard = hear(tree);
  const { version } = tree;
  tree.move(a, r, { before: b }).move(a, r, { before: a }).move(b, r).set(a, "a");
  tree.setVisible(a, true).setPosition(a, 0, 0, 0).delete(undefined);
  sortChildren(tree, r, (p, q) => p.localeCompare(q));
  tree.transaction(() => tree.update());
  expect(() => tree.move(r, a)).toThrow(withCode("ERR_CYCLE"));
  expect([heard, tree.version]).toEqual([[], version]);
});

test("setting the same object is reported, since it may have changed in place", () => {
  const tree = new Tree();
  const node = tree.add({});
  const heard = hear(tree);
  tree.set(node, tree.get(node));
  expect(heard).toEqual(["set"]);
});

test("what a listener changes is heard by all in the same order, and what it throws stops no other", () => {
  const errors = [];
  const tree = new Tree({ onError: (error) => errors.push(error.message) });
  const order = [];
  tree.subscribe(([{ type, node }]) => {
    order.push(`first ${type}`);
    if (type === "add") tree.set(node, "renamed");
    throw new Error(type);
  });
  tree.subscribe(([{ type }]) => order.push(`second ${type}`));
  tree.add("new");
  expect(order).toEqual(["first add", "second add", "first set", "second set"]);
  expect([errors, format(tree)]).toEqual([["add", "set"], "renamed"]);
});

test("a listener that updates each of 100,000 added nodes neither recurses nor is quadratic", () => {
  const tree = new Tree();
  tree.subscribe(([{ type, node, value }]) => {
    if (type === "add") tree.set(node, -1 - value);
    else if (-value < 100_000) tree.add(-value);
  });
  tree.add(0);
  expect([tree.size, tree.get(tree.childAt(undefined, 99_999))]).toEqual([100_000, -100_000]);
});

test("a listener may leave at any time, and join inside a transaction", () => {
  const tree = new Tree();
  let calls = 0;
  const leave = tree.subscribe(() => {
    calls++;
    leave();
  });
  tree.add(1);
  tree.add(2);
  const heard = tree.transaction(() => {
    tree.add(3);
    return hear(tree);
  });
  expect([calls, heard]).toEqual([1, ["add"]]);
});

test("transactions nest, and only what is committed is heard", () => {
  const { tree, r, a } = parse("r(a(x))");
  const heard = hear(tree);
  const result = tree.transaction(() => {
    tree.add("b", r);
    rolledBack(tree, () => tree.delete(a));
    tree.transaction(() => tree.set(a, "c"));
    expect(heard).toEqual([]);
    return 7;
  });
  rolledBack(tree, () => tree.transaction(() => tree.clear()));
  expect([result, heard, format(tree)]).toEqual([7, ["add set"], "r(c(x) b)"]);
});

test("a rollback restores the version, and uses up the ids and versions that it saw", () => {
  const { tree } = parse("r");
  const { version } = tree;
  const seen = {};
  rolledBack(tree, () => Object.assign(seen, { node: tree.add("a"), version: tree.version }));
  expect(tree.version).toBe(version);
  expect(tree.add("b")).not.toBe(seen.node);
  expect([version, seen.version]).not.toContain(tree.version);
  expect(tree.has(seen.node)).toBe(false);
});

test("an async transaction is refused, and leaves nothing", () => {
  const { tree } = parse("r");
  const refused = withCode("ERR_ASYNC_TRANSACTION");
  expect(() => tree.transaction(async () => tree.add("a"))).toThrow(refused);
  expect(() => tree.transaction(() => Promise.resolve(tree.add("a")))).toThrow(refused);
  expect(() => tree.transaction(3)).toThrow(withCode("ERR_INVALID_ARGUMENT", "callback"));
  expect(() => tree.subscribe(3)).toThrow(withCode("ERR_INVALID_ARGUMENT", "listener"));
  expect(format(tree)).toBe("r");
});
