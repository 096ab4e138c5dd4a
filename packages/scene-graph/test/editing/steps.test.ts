// What a history offers around its steps: merging, cancelling, positions, subscribers and captured state.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { causeOf, SceneGraph, Tree, TreeHistory } from "../../src/index.js";
import { format, parse, pick } from "../tree/model.js";
import { rolledBack, stateOf } from "./support.js";

function recorded(spec, options = undefined, tree = new SceneGraph()) {
  return { ...parse(spec, tree), history: new TreeHistory(tree, options) };
}

describe("a merged step of moves", () => {
  test("keeps one move of each node, however long the drag", () => {
    const { tree, history, p, q, a, b } = recorded("p(a b c) q(d)");
    for (let frame = 0; frame < 1001; frame++) {
      history.merge("drag", () => [a, b].map((node) => tree.move(node, frame % 2 ? p : q)));
    }
    const heard = [];
    tree.subscribe((changes) => heard.push(changes.length));
    history.undo();
    expect([heard, format(tree)]).toEqual([[2], "p(a b c) q(d)"]);
  });

  test("is undone and redone exactly, whatever moves where", () => {
    const moves = fc.array(fc.tuple(pick, pick, pick), { maxLength: 40, size: "max" });
    fc.assert(
      fc.property(moves, fc.constantFrom(0, 1, 2, 7), (picks, parents) => {
        const { tree, history } = recorded("a(b(c) d e) f g");
        const nodes = [...tree.keys()];
        const before = stateOf(tree);
        for (const [a, b, c] of picks) {
          const [node, parent] = [nodes[a % 7], [undefined, ...nodes][b % (parents + 1)]];
          if (node === parent || (parent && tree.isAncestor(node, parent))) continue;
          history.merge("drag", () => {
            if (c % 3 === 0) tree.setPosition(node, a, b, 0);
            if (c % 29 === 0) tree.delete(tree.add("marker", parent));
            const before = tree.childAt(parent, c % (tree.childCount(parent) + 1));
            tree.move(node, parent, { before, keepWorld: a % 2 === 0 });
          });
        }
        const after = stateOf(tree);
        for (let round = 0; round < 2; round++) {
          history.undo();
          expect(stateOf(tree)).toEqual(before);
          history.redo();
          expect(stateOf(tree)).toEqual(after);
        }
      }),
      { numRuns: 200 },
    );
  });
});

test("cancel reverts only the open step of its key, and leaves nothing to redo", () => {
  const disposed = [];
  const { tree, history, r } = recorded("r", {}, new Tree({ dispose: (value) => disposed.push(value) }));
  tree.add("a", r);
  const { position } = history;
  expect(history.cancel("drag")).toBe(false);
  for (const value of "bc") history.merge("drag", () => tree.add(value, r));
  expect([history.cancel("other"), history.cancel("drag"), history.cancel("drag")]).toEqual([
    false,
    true,
    false,
  ]);
  expect([format(tree), history.canRedo, history.position]).toEqual(["r(a)", false, position]);
  expect(disposed.sort()).toEqual(["b", "c"]);

  history.merge("drag", () => tree.add("d"));
  expect(() => tree.transaction(() => history.cancel("drag"))).toThrow(withCode("ERR_REENTRANT"));
  tree.add("e");
  expect(history.cancel("drag")).toBe(false);
  expect(() => history.cancel(undefined)).toThrow(withCode("ERR_INVALID_ARGUMENT", "key"));
});

test("equal positions mean equal documents", () => {
  const modes = fc.constantFrom("edit", "edit", "merge", "merge", "undo", "undo", "redo", "cancel", "clear");
  fc.assert(
    fc.property(fc.array(modes, { size: "large" }), fc.constantFrom(0, 2, Infinity), (script, limit) => {
      const { tree, history, r } = recorded("r", { limit });
      const values = new Map([[history.position, "r"]]);
      const read = () => [history.position, history.canUndo, history.canRedo];
      let heard = read();
      history.subscribe(() => {
        expect(read()).not.toEqual(heard);
        heard = read();
      });
      script.forEach((mode, turn) => {
        if (mode === "edit") tree.set(r, turn);
        else if (mode === "merge") history.merge("key", () => tree.set(r, turn));
        else history[mode]("key");
        if (tree.get(r) === turn) {
          expect(values.has(history.position)).toBe(false);
          values.set(history.position, turn);
        }
        expect([values.get(history.position), heard]).toEqual([tree.get(r), read()]);
      });
    }),
    { numRuns: 50 },
  );
});

test("subscribers hear once, after the listeners and restore, and may throw or undo", () => {
  const log = [];
  const tree = new Tree({ onError: (error) => log.push(error.message) });
  const { history, r } = recorded(
    "r",
    { joinListeners: true, capture() {}, restore: () => log.push("restore") },
    tree,
  );
  tree.subscribe(() => log.push("tree") && tree.get(r) === "a" && tree.set(r, "b"));
  const stop = history.subscribe((...args) => {
    log.push(`history${args}`);
    if (history.canUndo) history.undo();
    else throw new Error("failed");
  });
  tree.set(r, "a");
  expect(log.splice(0)).toEqual(["tree", "tree", "history", "tree", "restore", "history", "failed"]);
  rolledBack(tree, () => tree.clear());
  tree.transaction(() => {
    history.close();
    log.push("closed");
  });
  expect(log).toEqual(["closed", "history", "failed"]);
  stop();
});

describe("capture and restore", () => {
  function selecting(spec, tree = new SceneGraph()) {
    const app = { selection: [] };
    const capture = () => app.selection.filter((node) => tree.has(node));
    const restore = (saved) => Object.assign(app, { selection: saved });
    return { app, ...recorded(spec, { capture, restore }, tree) };
  }

  test("a transaction and a merge have the state of their start and of their end", () => {
    for (const group of ["transaction", "merge"]) {
      const { tree, history, app, a, b, c } = selecting("a b c");
      app.selection = [a];
      const work = () => {
        app.selection = [];
        tree.delete(a);
        app.selection = [b];
      };
      if (group === "merge") history.merge("key", work);
      else tree.transaction(work);
      app.selection = [c];
      expect(["undo", "redo", "undo"].map((verb) => history[verb]() && app.selection)).toEqual([
        [a],
        [b],
        [a],
      ]);
    }
  });

  test("a single call has the state from before its change, and the one that its undo found", () => {
    const { tree, history, app, a, b } = selecting("a b");
    app.selection = [a];
    tree.delete(a);
    app.selection = [b];
    tree.setPosition(b, 1, 0, 0);
    app.selection = [];
    const seen = ["undo", "undo", "redo", "redo"].map((verb) => history[verb]() && app.selection);
    expect(seen).toEqual([[b], [a], [b], []]);
  });

  test("cancel restores the state from before the first frame", () => {
    const { tree, history, app, a, b } = selecting("a b");
    for (const node of [a, b]) {
      app.selection = [node];
      history.merge("drag", () => tree.setPosition(node, 1, 0, 0));
    }
    history.cancel("drag");
    expect(app.selection).toEqual([a]);
  });

  test("a capture that throws or edits refuses the call, and a restore that throws is reported", () => {
    const errors = [];
    let capture = () => {};
    const options = { capture: () => capture(), restore: () => JSON.parse("{") };
    const { tree, history, r } = recorded(
      "r",
      options,
      new SceneGraph({ onError: (error) => errors.push(error) }),
    );
    tree.add("a");
    const before = stateOf(tree);
    const calls = [
      () => tree.add("b"),
      () => tree.setVisible(r, false),
      () => tree.clear(),
      () => history.undo(),
    ];
    for (const meddle of [...calls, () => history.clear()]) {
      capture = meddle;
      for (const call of calls) expect(call).toThrow(withCode("ERR_REENTRANT", "capture"));
    }
    expect(stateOf(tree)).toEqual(before);
    capture = () => {};
    expect([history.undo(), format(tree), errors]).toEqual([true, "r", [expect.any(SyntaxError)]]);
    expect(() => new TreeHistory(new Tree(), { capture })).toThrow(withCode("ERR_INVALID_OPTION", "restore"));
  });
});

test("causeOf tells what a listener hears of, and the listener receives nothing new", () => {
  const { tree, history, r } = recorded("r", { joinListeners: true });
  const heard = [];
  tree.subscribe((...args) => {
    heard.push(causeOf(args[0]));
    expect([args.length, Reflect.ownKeys(args[0])]).toEqual([1, ["0", "length"]]);
    if (causeOf(args[0]) === "redo") tree.set(r, "s");
  });
  tree.add("a");
  history.undo();
  history.redo();
  history.merge("drag", () => tree.add("b"));
  history.cancel("drag");
  expect(heard).toEqual(["edit", "undo", "redo", "edit", "edit", "undo"]);
  expect(() => causeOf(undefined)).toThrow(withCode("ERR_INVALID_ARGUMENT"));
});
