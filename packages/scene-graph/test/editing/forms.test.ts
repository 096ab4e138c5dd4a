// Undoing a rotation or a scale turns a matrix into parts, which has no room for its shear.
import { expect, test } from "vitest";
import { SceneGraph, TreeHistory } from "../../src/index.js";
import { stateOf } from "./support.js";

const sheared = (by) => [1, by, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 6, 7, 1];
const EDITS = [
  (scene, node, turn) => scene.setMatrix(node, sheared(turn)),
  (scene, node, turn) => scene.setPosition(node, turn, 0, 0),
  (scene, node, turn) => scene.setRotation(node, turn, 0, 1, 1),
  (scene, node, turn) => scene.setScale(node, turn + 1, 1, 1),
];

function recordedNode() {
  const scene = new SceneGraph();
  const node = scene.add("node");
  return { scene, node, history: new TreeHistory(scene) };
}

test("every merged run of five changes to a transform is undone and redone bit for bit", () => {
  for (let run = 0; run < 4 ** 5; run++) {
    const { scene, node, history } = recordedNode();
    const before = stateOf(scene);
    for (let turn = 0; turn < 5; turn++) {
      history.merge("drag", () => EDITS[(run >> (2 * turn)) & 3](scene, node, turn + 1));
    }
    const after = stateOf(scene);
    for (let round = 0; round < 2; round++) {
      history.undo();
      expect(stateOf(scene)).toEqual(before);
      history.redo();
      expect(stateOf(scene)).toEqual(after);
    }
  }
});

test.each([1, 2, 3])("redo brings back a matrix that was set without recording (edit %i)", (index) => {
  const { scene, node, history } = recordedNode();
  EDITS[index](scene, node, 1);
  history.ignore(() => scene.setMatrix(node, sheared(2)));
  const ignored = stateOf(scene);
  history.undo();
  history.redo();
  expect(stateOf(scene)).toEqual(ignored);
});
