// Random edits, undo, ignored changes and rollbacks, sent as patches to copies that must equal the original.
import { deepStrictEqual, ok } from "node:assert";
import fc from "fast-check";
import { test } from "vitest";
import {
  applyPatch,
  PatchRecorder,
  SceneGraph,
  setEuler,
  sortChildren,
  TreeHistory,
  TreeRows,
} from "../../src/index.js";
import { Mirror, rolledBack, stateOf, weighted } from "../editing/support.js";
import { pick } from "../tree/model.js";
import { forged, sent } from "./support.js";

const EDITS = {
  add: 24,
  move: 20,
  sort: 2,
  delete: 8,
  clear: 1,
  set: 4,
  position: 3,
  turn: 2,
  matrix: 2,
  hide: 2,
};
const action = fc.record({
  mode: weighted({ edit: 12, ignore: 2, rollback: 1, undo: 3, redo: 2, take: 3, reopen: 1 }),
  edits: fc.array(fc.tuple(weighted(EDITS), pick, pick, pick), { minLength: 1, maxLength: 4 }),
});
const script = fc.array(action, { maxLength: 60, size: "max" });
/** JSON has no -0. */
const comparable = (scene) => sent(stateOf(scene));

class Writer {
  issued = new Set();
  /** The ids that patches have yet to mention. */
  untaken = new Set();

  constructor(limit) {
    this.limit = limit;
    this.open(new SceneGraph());
  }

  open(scene) {
    this.scene = scene;
    this.history = new TreeHistory(scene, { limit: this.limit });
    this.recorder = new PatchRecorder(scene);
  }

  edit([kind, a, b, c]) {
    const { scene } = this;
    const nodes = [...scene.keys()];
    const [node, parent] = [nodes[a % nodes.length], nodes[b % (nodes.length + 1)]];
    const before = scene.childAt(parent, c % (scene.childCount(parent) + 1));
    if (kind === "add" || !node) {
      const added = scene.add(a % 5 ? a : undefined, parent, { before });
      ok(!this.issued.has(added), "an old id was issued again");
      this.issued.add(added);
      this.untaken.add(added);
    } else if (kind === "move") {
      if (node !== parent && !(parent && scene.isAncestor(node, parent)))
        scene.move(node, parent, { before });
    } else if (kind === "sort") sortChildren(scene, parent, (x, y) => (Number(x) || 0) - (Number(y) || 0));
    else if (kind === "delete") scene.delete(node);
    else if (kind === "clear") scene.clear();
    else if (kind === "set") scene.set(node, [b % 3, { b }, undefined][c % 3]);
    else if (kind === "position") scene.setPosition(node, b % 3, 0, 0);
    else if (kind === "turn") setEuler(scene, node, b % 2, 0, c % 2);
    else if (kind === "matrix")
      scene.setMatrix(node, [1, b % 2, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, c % 3, 0, 0, 1]);
    else scene.setVisible(node, b % 2 === 0);
  }

  perform({ mode, edits }) {
    const work = () => edits.map((each) => this.edit(each));
    if (mode === "edit") this.scene.transaction(work);
    else if (mode === "ignore") this.history.ignore(work);
    else if (mode === "rollback") rolledBack(this.scene, work);
    else this.history[mode]();
  }

  take() {
    const patch = this.recorder.take();
    if (patch) this.untaken.clear();
    return patch && sent(patch);
  }
}

test("a copy, a copy of that, and a reopened file all equal the original, and issue no old id", () => {
  fc.assert(
    fc.property(script, fc.constantFrom(0, 2, Infinity), (actions, limit) => {
      const writer = new Writer(limit);
      const errors = [];
      const copy = new SceneGraph({ onError: (error) => errors.push(error) });
      const mirror = new Mirror(copy);
      const rows = new TreeRows(copy, { expanded: true });
      const relay = new PatchRecorder(copy);
      const second = SceneGraph.fromJSON(sent(copy));
      const file = { snapshot: sent(writer.scene), patches: [] };

      for (const each of [...actions, { mode: "reopen" }]) {
        if (each.mode !== "take" && each.mode !== "reopen") {
          writer.perform(each);
          continue;
        }
        const patch = writer.take();
        if (patch) {
          applyPatch(copy, patch);
          file.patches.push(patch);
        }
        const relayed = relay.take();
        if (relayed) applyPatch(second, sent(relayed));
        deepStrictEqual(errors, []);
        deepStrictEqual(comparable(copy), comparable(writer.scene));
        deepStrictEqual(comparable(second), comparable(writer.scene));
        deepStrictEqual(mirror.state, stateOf(copy));
        deepStrictEqual(rows.slice(0, rows.count), [...copy.keys()]);
        for (const node of copy.keys()) {
          deepStrictEqual(sent(copy.worldMatrix(node)), sent(writer.scene.worldMatrix(node)));
        }
        const next = SceneGraph.fromJSON(sent(second)).add(0);
        ok(!writer.issued.has(next) || writer.untaken.has(next));
        if (each.mode === "take") continue;

        const reopened = SceneGraph.fromJSON(file.snapshot);
        for (const saved of file.patches) applyPatch(reopened, saved);
        deepStrictEqual(comparable(reopened), comparable(writer.scene));
        for (const node of writer.untaken) writer.issued.delete(node);
        if (file.patches.length > 2) Object.assign(file, { snapshot: sent(reopened), patches: [] });
        writer.open(reopened);
      }
    }),
    { numRuns: 100 },
  );
});

test("a patch with wrong ids and the right checksum is refused whole, or leaves a sound tree", () => {
  const tampering = fc.array(fc.tuple(pick, pick, pick), { minLength: 1, maxLength: 3 });
  const edits = fc.array(fc.tuple(weighted({ add: 3, move: 6, delete: 1 }), pick, pick, pick), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(edits, tampering, (later, tampers) => {
      const writer = new Writer(0);
      for (let count = 0; count < 7; count++) writer.edit(["add", count, 3 * count, 0]);
      writer.take();
      const copy = SceneGraph.fromJSON(sent(writer.scene));
      for (const each of [...later, ["add", 1, 1, 1]]) writer.edit(each);
      const ids = [...writer.issued, null, 5, 2 ** 25 - 1, 2 ** 25];
      const patch = forged(writer.take(), ({ nodes, deleted, spent }) => {
        for (const [a, b, c] of tampers) {
          const [entry, id] = [nodes[a % nodes.length], ids[b % ids.length]];
          if (c % 6 < 2) entry.place = [entry.place?.[0] ?? null, null].with(c % 6, id);
          else if (c % 6 === 2) entry.node = id;
          else if (c % 6 === 3) nodes.reverse();
          else (c % 6 === 4 ? deleted : spent).push(id);
        }
      });
      const before = JSON.stringify(copy);
      try {
        applyPatch(copy, patch);
      } catch (error) {
        ok(["ERR_INVALID_PATCH", "ERR_PATCH_DIVERGED"].includes(error.code), error.stack);
        return deepStrictEqual(JSON.stringify(copy), before);
      }
      deepStrictEqual(stateOf(SceneGraph.fromJSON(sent(copy))), stateOf(copy));
    }),
    { numRuns: 300 },
  );
});
