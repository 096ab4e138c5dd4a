// Random edits, transactions, undo and redo, against the naive history: a list of whole states.
import { deepStrictEqual } from "node:assert";
import { Columns, SecondaryMap } from "@holdfast/arena";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  addNested,
  copySubtree,
  SceneGraph,
  setEuler,
  sortChildren,
  TreeEvents,
  TreeHistory,
} from "../../src/index.js";
import { pick } from "../tree/model.js";
import { Mirror, rolledBack, stateOf, weighted } from "./support.js";

const EDITS = {
  ...{ add: 12, nested: 2, copy: 1, move: 6, keepWorld: 2, sort: 2, delete: 5, clear: 1, set: 3, setBack: 2 },
  ...{ position: 2, rotation: 2, scale: 2, matrix: 2, visible: 2, update: 2, read: 2, iterate: 2 },
};
const edit = fc.record({ kind: weighted(EDITS), a: pick, b: pick, c: pick });
const grouping = (item) =>
  fc.record({
    kind: weighted({ commit: 2, rollback: 2, partly: 1 }),
    inside: fc.array(item, { maxLength: 5 }),
  });
const call = fc.oneof(
  { weight: 4, arbitrary: edit },
  { weight: 1, arbitrary: grouping(fc.oneof(edit, edit, grouping(edit))) },
);
const scripts = (weights) =>
  fc.array(fc.record({ mode: weighted(weights), call, key: fc.nat(1) }), { maxLength: 60, size: "max" });

/** A scene with everything that can follow one. */
class Editor {
  made = [];
  disposed = new Set();
  issued = new Set();
  /** The values that each node has had. */
  past = new Map();
  walks = [];

  constructor(limit) {
    const dispose = (value) => {
      expect(this.disposed.has(value)).toBe(false);
      this.disposed.add(value);
    };
    this.errors = [];
    this.scene = new SceneGraph({ dispose, onError: (error) => this.errors.push(error) });
    this.history = new TreeHistory(this.scene, { limit });
    this.mirror = new Mirror(this.scene);
    this.events = new TreeEvents(this.scene);
    this.tags = new SecondaryMap(this.scene);
    this.columns = new Columns(this.scene, { id: Float64Array });
  }

  newValue = () => {
    this.made.push({ rank: (this.made.length * 7) % 11, serial: this.made.length });
    return this.made.at(-1);
  };

  /** How every other change of a partly recorded transaction is made. */
  aside = this.apply;

  adopt(top) {
    for (const node of this.scene.walk(top)) {
      expect([this.issued.has(node), this.tags.has(node), this.columns.read(node, "id")]).toEqual([
        false,
        false,
        0,
      ]);
      this.issued.add(node);
      this.past.set(node, [this.scene.get(node)]);
      this.tags.set(node, node);
      this.columns.write(node, "id", node);
      this.events.on(node, "ping", ({ detail }) => detail.push(node));
    }
  }

  apply({ kind, a, b, c, inside }) {
    const { scene, newValue } = this;
    if (kind === "commit") return scene.transaction(() => inside.map((each) => this.apply(each)));
    if (kind === "partly") {
      return scene.transaction(() =>
        inside.map((each, at) => (at % 2 ? this.aside : this.apply).call(this, each)),
      );
    }
    if (kind === "rollback") {
      const before = [stateOf(scene), scene.version];
      rolledBack(scene, () => inside.map((each) => this.apply(each)));
      return deepStrictEqual([stateOf(scene), scene.version], before);
    }
    const nodes = [...scene.keys()];
    const [node, parent] = [nodes[a % nodes.length], nodes[b % (nodes.length + 1)]];
    const before = scene.childAt(parent, c % (scene.childCount(parent) + 1));
    const canMove = node && node !== parent && !(parent && scene.isAncestor(node, parent));
    const nested = () => ({ value: newValue(), children: [{ value: newValue() }, { value: newValue() }] });
    const anywhere = {
      add: () => this.adopt(scene.add(newValue(), parent, { before })),
      nested: () => this.adopt(addNested(scene, nested(), { parent, before })),
      sort: () => sortChildren(scene, parent, (x, y) => x.rank - y.rank),
      clear: () => scene.clear(),
      update: () => scene.update(),
      iterate: () => this.walks.push({ walk: scene.walk(), rest: nodes }),
    };
    const onNode = {
      copy: () => nodes.length < 20 && this.adopt(copySubtree(scene, node, scene, { parent, map: newValue })),
      move: () => canMove && scene.move(node, parent, { before }),
      keepWorld: () => canMove && scene.move(node, parent, { before, keepWorld: true }),
      delete: () => scene.delete(node),
      set: () => this.past.get(node).push(scene.set(node, newValue()).get(node)),
      setBack: () =>
        scene.set(
          node,
          this.past.get(node).find((value) => !this.disposed.has(value)),
        ),
      position: () => scene.setPosition(node, a / 7, -0, c),
      rotation: () => setEuler(scene, node, a, b, c),
      scale: () => scene.setScale(node, 1 + a / 999, b % 2 ? 1 : -1, 1),
      matrix: () => scene.setMatrix(node, [1, a / 999, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, b, c, 0, 1]),
      visible: () => scene.setVisible(node, b % 2 === 0),
      read: () => scene.worldMatrix(node),
    };
    return kind in anywhere ? anywhere[kind]() : node && onNode[kind]();
  }

  check(turn) {
    const { scene } = this;
    const state = stateOf(scene);
    const nodes = state.map(({ node }) => node);
    deepStrictEqual(this.errors, []);
    deepStrictEqual(this.mirror.state, state);
    deepStrictEqual(new Set([...this.issued].filter((node) => scene.has(node))), new Set(nodes));
    deepStrictEqual(
      state.filter(({ value }) => this.disposed.has(value)),
      [],
    );
    deepStrictEqual([scene.size, this.tags.size, this.events.size], Array(3).fill(nodes.length));
    const copy = SceneGraph.fromJSON(scene.toJSON());
    for (const node of nodes) {
      const heard = [];
      this.events.emit(node, "ping", heard);
      deepStrictEqual([heard[0], this.tags.get(node), this.columns.read(node, "id")], [node, node, node]);
      if ((node + turn) % 3 !== 0) continue;
      deepStrictEqual(scene.worldMatrix(node), copy.worldMatrix(node));
      deepStrictEqual(scene.worldVisible(node), copy.worldVisible(node));
    }
    deepStrictEqual(this.issued.has(copy.add(0)), false);
    for (const { walk, rest } of this.walks) {
      while (rest.length > 0 && !scene.has(rest[0])) rest.shift();
      deepStrictEqual(walk.next().value, rest.shift());
    }
    return state;
  }

  finish() {
    this.history.close();
    const live = new Set(this.scene.values());
    deepStrictEqual(this.disposed, new Set(this.made.filter((value) => !live.has(value))));
  }
}

test("undo and redo go through exactly the states that were committed", () => {
  const script = scripts({ edit: 10, merge: 4, undo: 5, redo: 3 });
  fc.assert(
    fc.property(script, fc.constantFrom(0, 1, 3, Infinity, Infinity), (steps, limit) => {
      const editor = new Editor(limit);
      const { scene, history, mirror } = editor;
      const [past, future] = [[], []];
      let [present, openKey] = [[], undefined];
      steps.forEach(({ mode, call, key }, turn) => {
        const { messages } = mirror;
        const { version } = scene;
        if (mode === "undo" || mode === "redo") {
          const [from, to] = mode === "undo" ? [past, future] : [future, past];
          expect(history[mode]()).toBe(from.length > 0);
          if (from.length > 0) {
            to.push(present);
            [present, openKey] = [from.pop(), undefined];
          }
        } else {
          if (mode === "merge") history.merge(key, () => editor.apply(call));
          else editor.apply(call);
          if (mirror.messages > messages) {
            if (mode !== "merge" || key !== openKey) past.push(present);
            if (past.length > limit) past.shift();
            [present, openKey, future.length] = [stateOf(scene), mode === "merge" ? key : undefined, 0];
          }
        }
        deepStrictEqual(editor.check(turn), present);
        expect(mirror.messages - messages).toBe(scene.version === version ? 0 : 1);
        expect([history.canUndo, history.canRedo]).toEqual([past.length > 0, future.length > 0]);
      });
      editor.finish();
    }),
    { numRuns: 150 },
  );
});

test("with changes left out of the history, the scene and all that follows it stay sound", () => {
  fc.assert(
    fc.property(scripts({ edit: 8, merge: 2, ignore: 5, undo: 6, redo: 4 }), (steps) => {
      const editor = new Editor(6);
      const { history } = editor;
      editor.aside = (call) => history.ignore(() => editor.apply(call));
      steps.forEach(({ mode, call, key }, turn) => {
        if (mode === "edit") editor.apply(call);
        else if (mode === "merge") history.merge(key, () => editor.apply(call));
        else if (mode === "ignore") history.ignore(() => editor.apply(call));
        else history[mode]();
        editor.check(turn);
      });
      editor.finish();
    }),
    { numRuns: 150 },
  );
});
