import { inspect } from "node:util";
import { Columns, SecondaryMap } from "@holdfast/arena";
import { render } from "@holdfast/writer";
import { describe, expect, test } from "vitest";
import { collectGarbage, withCode } from "../../../../tooling/config/testing.js";
import { cursor, SceneGraph, Tree, TreeEvents, TreeHistory } from "../../src/index.js";
import { format, parse } from "../tree/model.js";
import { hear, rolledBack } from "./support.js";

function recorded(spec, tree = new Tree(), options = undefined) {
  return { ...parse(spec, tree), history: new TreeHistory(tree, options) };
}

describe("what an undone delete brings back", () => {
  test("side tables, listeners and cursors, though other nodes were added meanwhile", () => {
    const { tree, history, r, x } = recorded("r(a(x))");
    const tags = new SecondaryMap(tree).set(x, "tag");
    const columns = new Columns(tree, { width: Float32Array }).write(x, "width", 5);
    const events = new TreeEvents(tree);
    events.on(x, "ping", ({ detail }) => detail.push("heard"));
    const at = cursor(tree, x);

    tree.delete(r);
    tags.prune();
    expect([tags.size, [...tags], columns.size, columns.get(x), events.size]).toEqual([
      0,
      [],
      0,
      undefined,
      0,
    ]);
    const others = history.ignore(() => [1, 2, 3, 4].map((value) => tree.add(value)));
    expect(others.map((node) => columns.read(node, "width"))).toEqual([0, 0, 0, 0]);

    history.undo();
    const heard = [];
    events.emit(x, "ping", heard);
    expect([tags.size, tags.get(x), at.value, heard]).toEqual([1, "tag", "x", ["heard"]]);
    expect(columns.column("width")[tree.slotOf(x)]).toBe(5);
  });

  test("but not what was removed while the node was away", () => {
    const { tree, history, r } = recorded("r");
    const tags = new SecondaryMap(tree).set(r, "tag");
    const events = new TreeEvents(tree);
    const controller = new AbortController();
    const off = events.on(r, "a", () => {});
    events.on(r, "b", () => {}, { signal: controller.signal });
    tree.delete(r);
    expect([tags.size, tags.delete(r), tags.size]).toEqual([0, false, 0]);
    off();
    controller.abort();
    history.undo();
    expect([tags.has(r), events.size]).toEqual([false, 0]);
  });

  test("a node that an open iterator has yet to reach", () => {
    const { tree, history, a } = recorded("r(a(x) b)");
    const values = tree.values();
    tree.delete(a);
    expect(values.next().value).toBe("r");
    history.undo();
    expect([...values]).toEqual(["a", "x", "b"]);
  });
});

test("a snapshot holds no deleted node, and its copy never hands out their ids", () => {
  const { tree, history, a, x } = recorded("r(a(x))");
  const before = JSON.stringify(tree);
  tree.delete(a);
  expect(JSON.stringify(tree)).not.toContain('"x"');
  const copy = Tree.fromJSON(JSON.parse(JSON.stringify(tree)));
  for (const value of "pq") copy.add(value);
  expect([copy.has(a), copy.has(x), copy.toJSON().arena.slotCount]).toEqual([false, false, 3]);
  history.undo();
  expect(JSON.stringify(tree)).toBe(before);
});

test("a node of a slot's last generation comes back, and the slot then retires", () => {
  const last = (2 ** 29 - 1) * 2 ** 24;
  const arena = { version: 1, slotCount: 1, entries: [[last, "old"]], free: [], retired: [] };
  const tree = Tree.fromJSON({ version: 1, arena, nodes: [last], parents: [null] });
  const history = new TreeHistory(tree);
  tree.delete(last);
  expect(tree.toJSON().arena.retired).toEqual([0]);
  history.undo();
  expect(tree.get(last)).toBe("old");
  history.redo();
  history.clear();
  expect(tree.slotOf(tree.add("new"))).toBe(1);
});

test("merge makes one step of each gesture, and keeps one earlier value for it", async () => {
  const { tree, history, r } = recorded("r", new SceneGraph());
  const values = [];
  for (const gesture of [{}, {}]) {
    for (let frame = 0; frame < 3; frame++) {
      history.merge(gesture, () => tree.setPosition(r, values.length + 1, 0, 0).set(r, {}));
      values.push(new WeakRef(tree.get(r)));
    }
  }
  await collectGarbage();
  expect(values.map((value) => value.deref() !== undefined)).toEqual([
    false,
    false,
    true,
    false,
    false,
    true,
  ]);
  const xs = [1, 2].map(() => history.undo() && tree.position(r)[0]);
  expect([xs, tree.get(r), history.canUndo]).toEqual([[3, 0], "r", false]);
});

describe("changes that are ignored", () => {
  test("are heard, stay through undo, and leave redo possible", () => {
    const { tree, history, r } = recorded("r", new SceneGraph());
    tree.setPosition(r, 1, 0, 0).setScale(r, 2, 2, 2);
    history.undo();
    const heard = hear(tree);
    history.ignore(() => history.merge("key", () => tree.setRotation(r, 1, 0, 0, 0)));
    expect([heard, history.canRedo]).toEqual([["transform"], true]);
    history.undo();
    expect([tree.position(r), tree.rotation(r), history.canUndo]).toEqual([[0, 0, 0], [1, 0, 0, 0], false]);
  });

  test.each([
    ["the next sibling is gone", (n) => n.tree.delete(n.b), (n) => n.tree.delete(n.c), "r(a b d) s"],
    [
      "both siblings are gone",
      (n) => n.tree.delete(n.b),
      (n) => n.tree.move(n.a, n.s).delete(n.c),
      "r(d b) s(a)",
    ],
    ["it was first", (n) => n.tree.delete(n.a), (n) => n.tree.delete(n.b), "r(a c d) s"],
    [
      "the next sibling has another parent",
      (n) => n.tree.delete(n.b),
      (n) => n.tree.move(n.c, n.s),
      "r(a b d) s(c)",
    ],
    [
      "the previous sibling has another parent",
      (n) => n.tree.delete(n.d),
      (n) => n.tree.move(n.c, undefined, { before: n.s }),
      "r(a b d) c s",
    ],
    ["the parent is gone", (n) => n.tree.delete(n.b), (n) => n.tree.delete(n.r), "s"],
    ["the old parent is gone", (n) => n.tree.move(n.b, n.s), (n) => n.tree.delete(n.r), "s(b)"],
    ["it would close a cycle", (n) => n.tree.move(n.b, n.s), (n) => n.tree.move(n.r, n.b), "s(b(r(a c d)))"],
    ["the node is gone", (n) => n.tree.set(n.s, "t"), (n) => n.tree.delete(n.s), "r(a b c d)"],
  ])("leave undo to do what it still can: %s", (_, step, ignored, expected) => {
    const nodes = recorded("r(a b c d) s");
    step(nodes);
    nodes.history.ignore(() => ignored(nodes));
    expect([nodes.history.undo(), format(nodes.tree), nodes.history.canUndo]).toEqual([
      true,
      expected,
      false,
    ]);
  });
});

test("listeners see canUndo and canRedo up to date, and may undo", () => {
  const { tree, history, r } = recorded("r");
  const seen = [];
  tree.subscribe(() => {
    seen.push([tree.get(r), history.canUndo, history.canRedo]);
    if (tree.get(r) === "bad") history.undo();
  });
  tree.set(r, "bad");
  expect(seen).toEqual([
    ["bad", true, false],
    ["r", false, true],
  ]);
});

test("a rollback is no step, and keeps what can be redone", () => {
  const { tree, history, r } = recorded("r");
  tree.add("a", r);
  history.undo();
  rolledBack(tree, () => tree.clear());
  expect([history.canUndo, history.redo(), format(tree)]).toEqual([false, true, "r(a)"]);
});

test("a forgotten step lets go of its values and rows", async () => {
  const { tree, history } = recorded("r", new Tree(), { limit: 2 });
  const first = new WeakRef(tree.get(tree.add({})));
  for (let round = 0; round < 1000; round++) {
    tree.delete(tree.childAt(undefined, 1));
    tree.add({});
  }
  await collectGarbage();
  expect([first.deref(), tree.toJSON().arena.slotCount, history.canUndo]).toEqual([undefined, 3, true]);
});

test("200,000 steps among as many siblings, under a limit of half that, take linear time", () => {
  const tree = new Tree();
  const history = new TreeHistory(tree, { limit: 100_000 });
  for (let value = 0; value < 200_000; value++) tree.add(value);
  while (history.undo());
  expect(tree.size).toBe(100_000);
  while (history.redo());
  expect(tree.size).toBe(200_000);
});

test("a chain 200,000 deep is deleted and brought back without recursion", () => {
  const scene = new SceneGraph();
  let tip;
  for (let level = 0; level < 200_000; level++) tip = scene.add(level, tip);
  const history = new TreeHistory(scene);
  scene.clear();
  history.undo();
  expect(scene.depth(tip)).toBe(199_999);
});

test("a closed history records nothing, and makes way for another", () => {
  const { tree, history, r } = recorded("r");
  expect(() => new TreeHistory(tree)).toThrow(withCode("ERR_INVALID_ARGUMENT", "close"));
  tree.set(r, "a");
  history.close();
  {
    using next = new TreeHistory(tree);
    history.close();
    tree.set(r, "b");
    expect([history.undo(), next.undo(), tree.get(r)]).toEqual([false, true, "a"]);
  }
  expect(new TreeHistory(tree).canRedo).toBe(false);
});

test("refuses bad input, and undo inside a transaction", () => {
  const { tree, history } = recorded("r");
  for (const options of [{ limit: -1 }, { limit: 1.5 }, { limt: 3 }]) {
    expect(() => new TreeHistory(new Tree(), options)).toThrow(withCode("ERR_INVALID_OPTION", "limit"));
  }
  expect(() => new TreeHistory({})).toThrow(withCode("ERR_INVALID_ARGUMENT", "a Tree"));
  expect(() => history.merge(undefined, () => {})).toThrow(withCode("ERR_INVALID_ARGUMENT", "key"));
  expect(() => history.ignore(async () => {})).toThrow(withCode("ERR_ASYNC_TRANSACTION"));
  expect(() => history.ignore(() => tree.depth(1))).toThrow(withCode("ERR_STALE_HANDLE"));
  tree.add("a");
  expect(() => tree.transaction(() => history.undo())).toThrow(withCode("ERR_REENTRANT"));
  expect([render(history), inspect(history)]).toEqual([
    "TreeHistory { undo: 1, redo: 0 }\n",
    "TreeHistory { undo: 1, redo: 0 }",
  ]);
});
