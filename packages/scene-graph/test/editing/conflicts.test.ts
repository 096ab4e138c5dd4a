// Undo among changes that were not recorded, and among listeners that edit.
import { deepStrictEqual, ok } from "node:assert";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SceneGraph, setEuler, Tree, TreeHistory } from "../../src/index.js";
import { format, parse, pick } from "../tree/model.js";
import { hear, Mirror, stateOf, weighted } from "./support.js";

const KEEP = { keepWorld: true };

function placed(spec, xs, options = undefined) {
  const nodes = parse(spec, new SceneGraph());
  for (const [name, x] of Object.entries(xs)) nodes.tree.setPosition(nodes[name], x, 0, 0);
  const worldX = (node) => nodes.tree.worldPosition(node)[0];
  return { ...nodes, worldX, history: new TreeHistory(nodes.tree, options) };
}

function dissolve(scene, group) {
  scene.transaction(() => {
    for (const child of scene.children(group))
      scene.move(child, scene.parent(group), { ...KEEP, before: group });
    scene.delete(group);
  });
}

describe("an old node survives the undo of the node that it is in", () => {
  test("after a listener has deleted the group that it left", () => {
    const { tree, history, worldX, g, x, z } = placed("a g(x) z", { g: 500, x: 10 });
    tree.subscribe(() => history.ignore(() => tree.has(g) && tree.childCount(g) === 0 && tree.delete(g)));
    tree.transaction(() => {
      const frame = tree.add("f", undefined, { before: z });
      tree.setPosition(frame, 100, 0, 0).move(x, frame, KEEP);
    });
    const made = stateOf(tree);
    history.undo();
    expect([format(tree), worldX(x)]).toEqual(["a x z", 510]);
    history.redo();
    expect(stateOf(tree)).toEqual(made);
  });

  test("after an ignored move, also below a node that was made there", () => {
    const { tree, history, worldX, x, y } = placed("x y", { x: 1, y: 2 });
    const group = tree.transaction(() => {
      const node = tree.add("g");
      tree.setPosition(node, 100, 0, 0).setScale(node, 2, 2, 2);
      return node;
    });
    history.ignore(() => tree.move(y, tree.add("inner", group)).move(x, group));
    history.undo();
    expect([format(tree), worldX(x), worldX(y), tree.scale(x)]).toEqual(["y x", 102, 104, [2, 2, 2]]);
    history.redo();
    expect(format(tree)).toBe("g(inner(y) x)");
  });

  test("and the redo of a delete, which takes only what it took before", () => {
    const { tree, history, g, y } = placed("g(x) y", {});
    tree.delete(g);
    history.undo();
    history.ignore(() => tree.move(y, g));
    history.redo();
    expect(format(tree)).toBe("y");
  });

  test("in a plain tree, and under a parent that is flat", () => {
    for (const tree of [new Tree(), new SceneGraph()]) {
      const { p, x } = parse("p x", tree);
      const history = new TreeHistory(tree);
      const group = tree.add("g", p);
      history.ignore(() => tree.move(x, group).setScale?.(p, 0, 1, 1).setPosition(group, 1, 2, 3));
      history.undo();
      expect(format(tree)).toBe("p(x)");
    }
  });
});

test("a node that cannot return to its frame stays where it is in the world, through earlier steps too", () => {
  const { tree, history, worldX, f, x } = placed("f(x)", { f: 500, x: 5 });
  tree.setPosition(x, 10, 0, 0).move(x, undefined, KEEP);
  history.ignore(() => tree.delete(f));
  const heard = hear(tree);
  const { version } = tree;
  history.undo();
  expect([worldX(x), heard, tree.version, history.canUndo]).toEqual([510, [], version, false]);
});

test("a position is still undone after an ignored move that kept the local transform", () => {
  const { tree, history, f, x } = placed("f x", { f: 500, x: 5 });
  tree.setPosition(x, 10, 0, 0);
  history.ignore(() => tree.move(x, f));
  history.undo();
  expect(tree.position(x)).toEqual([5, 0, 0]);
});

test("undo and redo pass over steps that have nothing left to do", () => {
  const { tree, history, worldX, a, b } = placed("a b", {});
  tree.setPosition(a, 1, 0, 0);
  for (const x of [1, 2, 3]) tree.setPosition(b, x, 0, 0);
  history.ignore(() => tree.delete(b));
  const saved = history.position;
  expect([history.undo(), worldX(a), history.canUndo]).toEqual([true, 0, false]);
  expect([history.redo(), worldX(a), history.canRedo, history.position]).toEqual([true, 1, false, saved]);

  history.ignore(() => tree.delete(a));
  const heard = [];
  history.subscribe(() => heard.push(history.canUndo));
  history.undo();
  expect(heard).toEqual([false]);
});

describe("joinListeners", () => {
  test("one undo brings back the group that a listener dissolved", () => {
    const { tree, history, G, x } = placed("p(G(x y))", { G: 7 }, { joinListeners: true });
    tree.subscribe(() => tree.has(G) && tree.childCount(G) === 1 && dissolve(tree, G));
    const before = stateOf(tree);
    tree.delete(x);
    for (let round = 0; round < 2; round++) {
      expect(format(tree)).toBe("p(y)");
      history.undo();
      expect([stateOf(tree), history.canUndo]).toEqual([before, false]);
      history.redo();
    }
  });

  test("an answer to an undo leaves redo possible, and one to an ignored change is ignored", () => {
    const { tree, history, r } = placed("r", {}, { joinListeners: true });
    let calls = 0;
    tree.subscribe((changes) => changes.some(({ type }) => type !== "set") && tree.set(r, `r${++calls}`));
    tree.add("a", r);
    const saved = history.position;
    history.undo();
    expect([format(tree), history.canUndo, history.canRedo]).toEqual(["r2", false, true]);
    tree.transaction(() => history.ignore(() => tree.add("b")));
    expect([format(tree), history.canUndo, history.canRedo]).toEqual(["r3 b", false, true]);
    history.redo();
    expect([format(tree), history.position]).toEqual(["r4(a) b", saved]);
  });
});

describe("random edits that all keep nodes where they are in the world", () => {
  const action = fc.record({
    mode: weighted({ edit: 8, merge: 3, ignore: 5, undo: 6, redo: 3 }),
    kinds: fc.array(weighted({ add: 4, move: 5, group: 3, ungroup: 2, delete: 2 }), {
      minLength: 1,
      maxLength: 3,
    }),
    a: pick,
    b: pick,
  });

  class Drawing {
    scene = new SceneGraph({ onError: (error) => this.errors.push(error) });
    errors = [];
    mirror = new Mirror(this.scene);
    worlds = new Map();
    /** If a listener deletes a group in answer to an undo, later undos of that step do so too. */
    tidied = new Set();

    add(value, parent, seed) {
      const { scene } = this;
      return scene.transaction(() => {
        const node = scene.add(value, parent);
        if (seed % 3 !== 0) setEuler(scene.setPosition(node, seed % 17, 3, 0), node, 0, 0, seed % 2);
        this.worlds.set(node, scene.worldMatrix(node));
        return node;
      });
    }

    apply(kind, a, b) {
      const { scene } = this;
      const nodes = [...scene.keys()];
      const [node, parent] = [nodes[a % nodes.length], nodes[b % (nodes.length + 1)]];
      const canMove = node && node !== parent && !(parent && scene.isAncestor(node, parent));
      if (kind === "add" || !node) this.add("shape", parent, a);
      else if (kind === "delete") scene.delete(node);
      else if (kind === "ungroup") dissolve(scene, node);
      else if (canMove) scene.move(node, kind === "group" ? this.add("group", parent, a) : parent, KEEP);
    }

    edit({ kinds, a, b }) {
      this.scene.transaction(() => kinds.map((kind, at) => this.apply(kind, a + 7 * at, b + 3 * at)));
    }

    tidy = () => {
      for (const [node, value] of this.scene) {
        if (value === "group" && this.scene.childCount(node) === 0) {
          this.tidied.add(node);
          this.scene.delete(node);
        }
      }
    };
  }

  test.each(["none", "ignored", "joined", "steps"])(
    "no old node is lost or moved; listener: %s",
    (listener) => {
      fc.assert(
        fc.property(fc.array(action, { maxLength: 50, size: "max" }), (actions) => {
          const drawing = new Drawing();
          const { scene } = drawing;
          const history = new TreeHistory(scene, { joinListeners: listener === "joined" });
          /** By position: the nodes that were there when a step was last made from it. */
          const oldNodes = new Map();
          let expectOld;
          let last = { position: 0, nodes: [] };
          scene.subscribe(() => {
            const survivors = expectOld?.filter((node) => oldNodes.get(history.position)?.includes(node));
            for (const node of survivors ?? [])
              ok(scene.has(node) || drawing.tidied.has(node), "an old node was removed");
            if (history.position > Math.max(0, ...oldNodes.keys(), last.position))
              oldNodes.set(last.position, last.nodes);
            expectOld = undefined;
            last = { position: history.position, nodes: [...scene.keys()] };
          });
          if (listener === "ignored") scene.subscribe(() => history.ignore(drawing.tidy));
          else if (listener !== "none") scene.subscribe(drawing.tidy);

          for (const each of actions) {
            last.position = history.position;
            expectOld = each.mode === "undo" ? [...scene.keys()] : undefined;
            if (each.mode === "edit") drawing.edit(each);
            else if (each.mode === "merge") history.merge("drag", () => drawing.edit(each));
            else if (each.mode === "ignore") history.ignore(() => drawing.edit(each));
            else history[each.mode]();
            deepStrictEqual(drawing.errors, []);
            deepStrictEqual(drawing.mirror.state, stateOf(scene));
            for (const node of scene.keys()) {
              const drift = scene
                .worldMatrix(node)
                .map((part, at) => Math.abs(part - drawing.worlds.get(node)[at]));
              ok(Math.max(...drift) < 1e-9, "a node moved in the world");
            }
          }
        }),
        { numRuns: 50 },
      );
    },
  );
});
