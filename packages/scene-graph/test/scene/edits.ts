// Random edits of a scene, for the tests of what follows one.
import fc from "fast-check";
import { SceneGraph, TreeHistory } from "../../src/index.js";
import { rotation, scaleOf, vector } from "./helpers.js";

const SCENE_WEIGHTS = {
  add: 24,
  position: 12,
  rotation: 6,
  scale: 4,
  move: 8,
  visible: 6,
  delete: 6,
  update: 4,
  read: 3,
  undo: 8,
  redo: 4,
  rollback: 4,
  forget: 1,
  clear: 1,
};

/** Lists of steps: edits of the scene, mixed with the kinds in `weights`, which the test applies itself. */
export function stepsOf(weights, maxLength = 100) {
  const kinds = Object.entries({ ...SCENE_WEIGHTS, ...weights }).flatMap(([kind, weight]) =>
    Array(weight).fill(kind),
  );
  const pick = fc.nat(1000);
  const step = fc.record({
    kind: fc.noBias(fc.constantFrom(...kinds)),
    a: pick,
    b: pick,
    vector,
    rotation,
    scale: scaleOf(1, 1, 1, 2, 0.5, -1, 0),
  });
  return fc.array(step, { maxLength, size: "max" });
}

export class EditedScene {
  scene = new SceneGraph();
  /** Every id so far, dead ones too. */
  ids = [];

  constructor(hasHistory) {
    this.history = hasHistory ? new TreeHistory(this.scene, { limit: 8 }) : undefined;
  }

  pick(number) {
    const live = [...this.scene.keys()];
    return live[number % live.length];
  }

  /** `inTransaction` is called in the middle of a transaction that is then rolled back. */
  apply(step, inTransaction = () => {}) {
    const { scene, history } = this;
    const { kind } = step;
    const node = this.pick(step.a);
    const other = step.b % 4 === 0 ? undefined : this.pick(step.b);
    if (kind === "add") this.ids.push(scene.add("node", other));
    else if (kind === "update") scene.update();
    else if (kind === "undo") history?.undo();
    else if (kind === "redo") history?.redo();
    else if (kind === "forget") history?.clear();
    else if (kind === "clear") scene.clear();
    else if (kind === "rollback") this.#rollBack(step, inTransaction);
    else if (node === undefined) return;
    else if (kind === "read") scene.worldMatrix(node);
    else if (kind === "position") scene.setPosition(node, ...step.vector);
    else if (kind === "rotation") scene.setRotation(node, ...step.rotation);
    else if (kind === "scale") scene.setScale(node, ...step.scale);
    else if (kind === "visible") scene.setVisible(node, !scene.visible(node));
    else if (kind === "delete") scene.delete(node);
    else if (kind === "move" && other !== node && !(other && scene.isAncestor(node, other)))
      scene.move(node, other);
  }

  #rollBack(step, inTransaction) {
    const failure = new Error("rolled back");
    try {
      this.scene.transaction(() => {
        const kinds = ["position", "move", "add", step.b % 7 === 0 ? "clear" : "delete", "visible"];
        for (const [turn, kind] of kinds.entries()) this.apply({ ...step, kind, a: step.a + turn });
        if (step.a % 2 === 0) inTransaction();
        throw failure;
      });
    } catch (error) {
      if (error !== failure) throw error;
    }
  }
}

/** A seeded source of numbers in [0, 1), for scenes too large for fast-check. */
export function seeded(seed = 1) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}
