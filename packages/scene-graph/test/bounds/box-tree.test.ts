import { expect, test } from "vitest";
import { BoxTree } from "../../src/bounds/box-tree.js";
import { FREE_HEIGHT } from "../../src/bounds/rotations.js";
import { seeded } from "../scene/edits.js";

const SIZE = 1000;
const cube = (x, y, z, half = 0.5) =>
  Float64Array.of(x - half, y - half, z - half, x + half, y + half, z + half);

function built(boxes) {
  const tree = new BoxTree();
  tree.rebuild(Int32Array.from(boxes.keys()), Float64Array.from(boxes.flatMap((box) => [...box])));
  return tree;
}

/** Checks the invariants, and sums the surface of the branches: about what a ray pays. */
function audit({ cells }, boxes) {
  const boxOf = (cell) => [...cells.boxes.subarray(6 * cell, 6 * cell + 6)];
  const leaves = [];
  const faults = [];
  let surface = 0;
  for (const pending = [cells.root]; pending.length > 0; ) {
    const cell = pending.pop();
    const box = boxOf(cell);
    if (cells.height(cell) === 0) {
      leaves[cells.entry(cell)] = box.join();
      continue;
    }
    const children = [cells.left(cell), cells.right(cell)];
    const [a, b] = children.map(boxOf);
    const isTight = box.every(
      (part, index) => part === (index < 3 ? Math.min : Math.max)(a[index], b[index]),
    );
    const height = 1 + Math.max(...children.map((child) => cells.height(child)));
    if (!isTight || height !== cells.height(cell) || children.some((child) => cells.parent(child) !== cell))
      faults.push(cell);
    const [x, y, z] = [0, 1, 2].map((axis) => box[axis + 3] - box[axis]);
    surface += x * y + y * z + z * x;
    pending.push(...children);
  }
  expect(faults).toEqual([]);
  expect(leaves).toEqual(boxes.map((box) => box.join()));
  expect(cells.height(cells.root)).toBeLessThan(FREE_HEIGHT + 2 * Math.log2(SIZE));
  return surface;
}

test.each([1, 10])("boxes that drift by %s a step leave it as good as a fresh one", (speed) => {
  const random = seeded(3);
  const places = Array.from({ length: SIZE }, () => [random() * 60, random() * 60, random() * 60]);
  const headings = places.map((place) => place.map(() => (random() - 0.5) * speed));
  const tree = built(places.map((place) => cube(...place)));
  for (let step = 0; step < 40 * SIZE; step++) {
    const entry = Math.floor(random() * SIZE);
    places[entry] = places[entry].map((part, axis) => (part + headings[entry][axis] + 60) % 60);
    tree.set(entry, cube(...places[entry]));
  }
  const boxes = places.map((place) => cube(...place));
  expect(audit(tree, boxes) / audit(built(boxes), boxes)).toBeLessThan(1.15);
});

test.each([
  ["in a row", (index) => cube(index, 0, 0)],
  ["that are points in a row", (index) => cube(index, 0, 0, 0)],
  ["that are all alike", () => cube(0, 0, 0)],
  ["each around the last", (index) => cube(0, 0, 0, index + 1)],
  ["each inside the last", (index) => cube(0, 0, 0, SIZE - index)],
  ["ever farther apart", (index) => cube(2 ** index, 0, 0)],
  ["ever nearer to zero", (index) => cube(0.48 ** index, 0, 0, 0)],
  ["too large to measure", (index) => (index % 3 ? cube(index, 0, 0) : cube(0, 0, 0, Number.MAX_VALUE))],
])("boxes %s make no chain, whether added, built or deleted", (_, boxAt) => {
  const boxes = Array.from({ length: SIZE }, (_, index) => boxAt(index));
  const tree = new BoxTree();
  for (const [entry, box] of boxes.entries()) tree.set(entry, box);
  for (const each of [tree, built(boxes)]) {
    audit(each, boxes);
    for (let entry = SIZE / 4; entry < SIZE; entry++) each.delete(entry);
    audit(each, boxes.slice(0, SIZE / 4));
  }
});

test("a far outlier does not blunt the order of the rest", () => {
  const random = seeded(9);
  const boxes = Array.from({ length: SIZE }, () => cube(random() * 60, random() * 60, random() * 60));
  const withOutlier = [...boxes, cube(1e9, 0, 0)];
  const tree = built(withOutlier);
  const [x, y, z] = [0, 1, 2].map(
    (axis) => tree.cells.boxes[6 * tree.cells.root + axis + 3] - tree.cells.boxes[6 * tree.cells.root + axis],
  );
  expect((audit(tree, withOutlier) - (x * y + y * z + z * x)) / audit(built(boxes), boxes)).toBeLessThan(
    1.05,
  );
});
