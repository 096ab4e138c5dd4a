// Sizes at which recursion overflows the stack and quadratic work outlasts the timeout.
import { expect, test } from "vitest";
import {
  addNested,
  addRows,
  breadthFirst,
  commonAncestor,
  copySubtree,
  cursor,
  foldSubtree,
  postOrder,
  SceneGraph,
  Tree,
  TreeEvents,
  toNested,
} from "../src/index.js";

function chain(depth) {
  const scene = new SceneGraph();
  const nodes = [];
  for (let level = 0; level < depth; level++) {
    nodes.push(scene.add(level, nodes.at(-1)));
    scene.setPosition(nodes[level], 1, 0, 0);
  }
  return { scene, nodes, root: nodes[0], tip: nodes.at(-1) };
}

const count = (iterable) => Array.from(iterable).length;

test("a chain 1,000,000 deep builds, walks, updates, snapshots and deletes", () => {
  const { scene, root, tip } = chain(1e6);
  expect([count(scene.descendants(root)), count(scene.ancestors(tip))]).toEqual([1e6 - 1, 1e6 - 1]);
  expect([scene.update(), scene.worldPosition(tip)[0]]).toEqual([1e6, 1e6]);
  expect(SceneGraph.fromJSON(scene.toJSON()).worldPosition(tip)[0]).toBe(1e6);
  expect([scene.delete(root), scene.size, scene.update()]).toEqual([true, 0, 0]);
});

test("nothing else recurses on depth", () => {
  const depth = 50_000;
  const { scene, root, tip } = chain(depth);
  expect([count(postOrder(scene)), count(breadthFirst(scene))]).toEqual([depth, depth]);
  expect(foldSubtree(scene, root, (_, [below = 0]) => below + 1)).toBe(depth);
  expect([commonAncestor(scene, root, tip), scene.closest(tip, (level) => level === 0)]).toEqual([
    root,
    root,
  ]);
  expect(cursor(scene, root).goTo(cursor(scene, tip).path()).node).toBe(tip);
  const tree = new Tree();
  addNested(tree, toNested(scene, root));
  copySubtree(scene, root, tree);
  addRows(
    tree,
    Array.from(postOrder(scene), (id) => ({ id, parentId: scene.parent(id) })),
  );
  expect([tree.size, count(tree.roots())]).toEqual([3 * depth, 3]);
  const events = new TreeEvents(scene);
  events.on(root, "cut", () => scene.delete(root));
  events.emit(tip, "cut");
  expect(scene.size).toBe(0);
});

test.each(["downwards", "upwards"])("a chain is linked by moves %s in linear time", (direction) => {
  const scene = new SceneGraph();
  const nodes = Array.from({ length: 300_000 }, () => scene.add(0));
  // With a child, no node passes the cycle check for being a leaf.
  for (const node of nodes) scene.add(0, node);
  for (let index = 1; index < nodes.length; index++) {
    if (direction === "downwards") scene.move(nodes[index], nodes[index - 1]);
    else scene.move(nodes[index - 1], nodes[index]);
  }
  expect([scene.update(), count(scene.roots())]).toEqual([600_000, 1]);
});

test("writes, reads and updates along a chain cost what they touch", () => {
  const { scene, nodes, tip } = chain(300_000);
  scene.update();
  let sum = 0;
  for (const node of nodes) sum += scene.setPosition(node, 2, 0, 0).worldPosition(node)[0];
  expect(sum).toBe(300_000 * 300_001);
  scene.update();
  let updated = 0;
  for (let x = 0; x < 300_000; x++) {
    sum = scene.setPosition(tip, x, 0, 0).worldPosition(tip)[0];
    updated += scene.update();
  }
  expect([sum, updated]).toEqual([3 * 299_999, 300_000]);
});

test("moving a root and reading one child does not cost its other children", () => {
  const scene = new SceneGraph();
  const root = scene.add(0);
  const children = Array.from({ length: 300_000 }, () => scene.add(0, root));
  scene.update();
  expect(children.every((child, x) => scene.setPosition(root, x, 0, 0).worldPosition(child)[0] === x)).toBe(
    true,
  );
});
