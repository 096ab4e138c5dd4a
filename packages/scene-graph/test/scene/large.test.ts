import { expect, test } from "vitest";
import { InstanceBuffer, SceneGraph, TreeHistory } from "../../src/index.js";
import { worldOf } from "../../src/scene/require-scene.js";
import { seeded } from "./edits.js";

const SIZE = 6000;

function shuffled() {
  const random = seeded();
  const scene = new SceneGraph();
  const nodes = [];
  for (let index = 0; index < SIZE; index++) {
    const node = scene.add(index, nodes[(index - 1) >> 2]);
    nodes.push(node);
    scene.setPosition(node, random(), random(), 1).setScale(node, 1, 1 + random() / 100, 1);
    if (index % 9 === 0) scene.setMatrix(node, scene.localMatrix(node));
  }
  const pick = () => nodes[Math.floor(random() * nodes.length)];
  const shuffle = (count) => {
    for (let turn = 0; turn < count; turn++) {
      const [node, parent] = [pick(), pick()];
      if (scene.has(node) && scene.has(parent) && node !== parent && !scene.isAncestor(node, parent)) {
        scene.move(node, parent);
      }
    }
  };
  const turnAll = () => {
    for (const node of scene.keys()) {
      if (scene.get(node) % 9 === 0) scene.setPosition(node, random(), 0, 1);
      else scene.setRotation(node, random(), 0, 1, 9);
    }
    return scene.update();
  };
  shuffle(SIZE);
  return { scene, nodes, pick, shuffle, turnAll, storedRows: () => worldOf(scene).transforms.storedRows };
}

/** A copy is stored afresh, and computes each matrix by reading its ancestors. */
function expectAsFresh(scene) {
  const copy = SceneGraph.fromJSON(scene.toJSON());
  const differs = (node) => scene.worldMatrix(node).join() !== copy.worldMatrix(node).join();
  expect([...scene.keys()].filter(differs)).toEqual([]);
  const seen = new Set([undefined]);
  expect([...scene.changed()].filter((node) => !seen.add(node).has(scene.parent(node)))).toEqual([]);
}

test("a reparented scene is stored anew once it is at rest, and no transform changes", () => {
  const { scene, nodes, pick, shuffle, turnAll, storedRows } = shuffled();
  const instances = new InstanceBuffer(scene);
  for (const node of nodes) instances.add(node);
  turnAll();
  const history = new TreeHistory(scene);
  const before = JSON.stringify(scene.toJSON().transforms);
  scene.delete(
    nodes.find((node) => scene.childCount(node) === 1 && scene.childCount(scene.firstChild(node)) === 0),
  );
  expect(storedRows()).toBeUndefined();
  scene.transaction(turnAll);
  const first = storedRows();
  expect(first).toBeDefined();
  expectAsFresh(scene);
  while (history.undo());
  history.close();
  expect(JSON.stringify(scene.toJSON().transforms)).toBe(before);

  for (let index = 1; index <= 2000; index++) nodes.push(scene.add(index, pick()));
  shuffle(SIZE);
  const grown = storedRows();
  for (let frame = 0; frame < 2; frame++) {
    expect(turnAll()).toBe(scene.size);
    expectAsFresh(scene);
  }
  expect(storedRows()).not.toBe(grown);
  instances.sync();
  const isStale = (node) =>
    instances.matrices[16 * instances.indexOf(node) + 12] !== Math.fround(scene.worldMatrix(node)[12]);
  expect([instances.count, [...instances].filter(isStale)]).toEqual([SIZE, []]);
});

test("a scene that is reshuffled for every frame, or is in order, is not stored anew", () => {
  const { shuffle, turnAll, storedRows } = shuffled();
  for (let frame = 0; frame < 3; frame++) {
    shuffle(SIZE / 4);
    turnAll();
  }
  expect(storedRows()).toBeUndefined();

  const scene = new SceneGraph();
  const nodes = [];
  for (let index = 0; index < SIZE; index++) nodes.push(scene.add(index, nodes[(index - 1) >> 2]));
  for (let frame = 0; frame < 3; frame++) scene.setPosition(nodes[0], frame, 0, 0).update();
  expect(worldOf(scene).transforms.storedRows).toBeUndefined();
});

test("making changed() costs nothing for each node", () => {
  const scene = new SceneGraph();
  const root = scene.add("root");
  for (let index = 0; index < 200_000; index++) scene.add(index, root);
  scene.update();
  let firsts = 0;
  for (let turn = 0; turn < 200_000; turn++) if (scene.changed().next().value === root) firsts++;
  expect(firsts).toBe(200_000);
});

test("an unfinished changed() outlives updates, reused rows and clear", () => {
  const scene = new SceneGraph();
  const [a, b, c] = ["a", "b", "c"].map((name) => scene.add(name));
  scene.update();
  const [early, late] = [scene.changed(), scene.changed()];
  scene.delete(b);
  scene.add("in the row of b");
  scene.update();
  expect([...early]).toEqual([a, c]);
  const last = scene.changed();
  scene.clear();
  scene.add("new");
  scene.update();
  expect([...late, ...last]).toEqual([]);
});

test("frames that turn everything stay right among frames of every other kind", () => {
  const [one, twin] = [shuffled(), shuffled()];
  const instances = new InstanceBuffer(one.scene);
  for (const node of one.nodes) instances.add(node);
  const turnRoot = ({ scene, nodes }, frame) => scene.setRotation(nodes[0], 0, frame, 0, 1);
  const edits = [
    () => {},
    ({ scene, pick }) => scene.setPosition(pick(), 1, 2, 3).update(),
    ({ scene, pick }) => scene.worldMatrix(pick()),
    ({ scene, nodes }) => scene.setVisible(nodes[4000], !scene.visible(nodes[4000])),
    ({ scene, nodes }) => scene.delete(nodes.findLast((node) => scene.has(node) && !scene.firstChild(node))),
    ({ shuffle }) => shuffle(3),
    ({ scene }) => scene.add(1),
  ];
  for (let frame = 0; frame < 3 * edits.length; frame++) {
    for (const each of [one, twin]) {
      if (frame % 3 === 2) edits[(frame - 2) / 3](each);
      turnRoot(each, frame);
    }
    // The twin reads each matrix before its update, and so computes it another way.
    const drawn = twin.nodes.filter((node) => twin.scene.has(node) && twin.scene.worldVisible(node));
    const expected = drawn.map((node) => Math.fround(twin.scene.worldPosition(node)[0]));
    if (frame % 2) instances.sync();
    expect(one.scene.update()).toBe(twin.scene.update());
    instances.sync();
    expect(instances.count).toBe(drawn.length);
    expect(
      drawn.filter((node, at) => instances.matrices[16 * instances.indexOf(node) + 12] !== expected[at]),
    ).toEqual([]);
    expect(new Set(one.scene.changed()).size).toBe(one.scene.size);
  }
});
