import fc from "fast-check";
import { Matrix4 } from "three";
import { expect, test } from "vitest";
import { SceneGraph } from "../../src/index.js";
import { changeOf, Model } from "../tree/model.js";
import { compose, expectClose, rotation, scale, vector } from "./helpers.js";

/** Multiplies three.js matrices from the root on every read, and notes each node it touches. */
class SceneModel extends Model {
  locals = new Map();
  touched = new Set();
  lastChanged = [];

  local(node) {
    if (!this.locals.has(node))
      this.locals.set(node, {
        parts: [
          [0, 0, 0],
          [0, 0, 0, 1],
          [1, 1, 1],
        ],
        visible: true,
      });
    return this.locals.get(node);
  }

  world(node) {
    if (!node) return new Matrix4();
    const { parts, matrix } = this.local(node);
    return this.world(this.parent(node)).multiply(matrix ?? compose(...parts));
  }

  step([change, ...parts]) {
    const scene = this.tree;
    const node = this.pick(change.a);
    if (change.kind === "update") return this.update();
    if (["add", "delete", "clear"].includes(change.kind)) {
      this.apply(change);
      if (change.kind === "add") this.touched.add([...this.values.keys()].at(-1));
      return;
    }
    if (!node) return;
    if (change.kind === "read") return this.read(node);
    const local = this.local(node);
    const [oldParent, oldWorld] = [this.parent(node), this.world(node)];
    if (change.kind === "move" || change.kind === "keepWorld") {
      const parent = this.pick(change.b);
      const keepsWorld = change.kind === "keepWorld" && !this.subtree(node).includes(parent);
      if (keepsWorld) scene.move(node, parent, { keepWorld: true });
      // This repeats the move, as the last sibling, for the model to follow.
      this.apply({ ...change, c: this.lists.get(parent).length });
      if (this.parent(node) === oldParent) return;
      if (keepsWorld) local.matrix = this.world(parent).invert().multiply(oldWorld);
    } else if (change.kind === "position") {
      scene.setPosition(node, ...parts[0]);
      local.parts[0] = parts[0];
      local.matrix?.setPosition(...parts[0]);
    } else if (change.kind === "parts") {
      scene.setRotation(node, ...parts[1]).setScale(node, ...parts[2]);
      local.parts = [local.matrix?.elements.slice(12, 15) ?? local.parts[0], parts[1], parts[2]];
      local.matrix = undefined;
    } else if (change.kind === "matrix") {
      local.matrix = compose(...parts).multiply(new Matrix4().makeShear(0.5, 0, 0, 0.25, 0, 0));
      scene.setMatrix(node, local.matrix.elements);
    } else {
      local.visible = !local.visible;
      scene.setVisible(node, local.visible);
    }
    this.touched.add(node);
  }

  update() {
    const isTouched = (node) => [node, ...this.ancestors(node)].some((each) => this.touched.has(each));
    this.lastChanged = this.subtree(undefined).filter(isTouched);
    this.touched.clear();
    expect(this.tree.update()).toBe(this.lastChanged.length);
    for (const node of this.values.keys()) this.read(node);
  }

  read(node, scene = this.tree) {
    expectClose(scene.worldMatrix(node), this.world(node).elements, 1e-7);
    const visible = [node, ...this.ancestors(node)].every((each) => this.local(each).visible);
    expect([scene.visible(node), scene.worldVisible(node)]).toEqual([this.local(node).visible, visible]);
  }
}

const weights = {
  add: 24,
  read: 24,
  position: 12,
  move: 8,
  update: 6,
  parts: 6,
  keepWorld: 4,
  matrix: 4,
  visible: 4,
  delete: 4,
  clear: 1,
};
const steps = fc.array(fc.tuple(changeOf(weights), vector, rotation, scale), { maxLength: 120, size: "max" });

test("world matrices, visibility and the list of changes agree with three.js under any history", () => {
  fc.assert(
    fc.property(steps, (history) => {
      const model = new SceneModel(new SceneGraph());
      for (const step of history) {
        model.step(step);
        const changed = model.lastChanged.filter((node) => model.values.has(node));
        expect([...model.tree.changed()].sort()).toEqual(changed.sort());
      }
      const restored = SceneGraph.fromJSON(JSON.parse(JSON.stringify(model.tree)));
      model.check(restored);
      for (const node of model.values.keys()) model.read(node, restored);
      model.update();
      const order = [...model.tree.changed()];
      expect(order.filter((node, index) => order.indexOf(model.parent(node)) > index)).toEqual([]);
    }),
    { numRuns: 200 },
  );
});
