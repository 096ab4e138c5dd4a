import fc from "fast-check";
import { expect, test } from "vitest";
import { IntMap } from "../src/core/int-map.js";
import { createTree, entryAt, insertAt, removeAt, search } from "../src/core/rank-tree.js";

/** The entries of a tree, after checking its invariants. */
function flatten(node, isRoot = true) {
  if (!isRoot) expect(node.size).toBeGreaterThan(0);
  const items = [...node.items.subarray(0, node.count)];
  const parts = node.children?.map((child) => flatten(child, false));
  if (parts) expect(items).toEqual(parts.map((part) => part[0]));
  const entries = parts?.flat() ?? items;
  expect(node.size).toBe(entries.length);
  return entries;
}

function leafCount(node) {
  return node.children?.reduce((sum, child) => sum + leafCount(child), 0) ?? 1;
}

const places = {
  random: (size, i) => (Math.imul(i, 2654435761) >>> 0) % size,
  front: () => 0,
  back: (size) => size - 1,
  middle: (size) => size >> 1,
  "just past a full leaf": (size) => Math.min(size - 1, 255),
};

test.each(Object.entries(places))("the tree grows three levels deep and shrinks again: %s", (_, placeFor) => {
  for (const removalPlace of [placeFor, places.random]) {
    const tree = createTree(new Int32Array(1), 0);
    const oracle = [];
    const check = () => {
      expect(flatten(tree).join()).toBe(oracle.join());
      expect(leafCount(tree)).toBeLessThanOrEqual(oracle.length / 50 + 4);
    };
    for (let i = 0; i < 12_000; i++) {
      const rank = placeFor(oracle.length + 1, i);
      insertAt(tree, rank, i);
      oracle.splice(rank, 0, i);
    }
    expect(tree.children[0].children).toBeDefined();
    for (let i = 0; oracle.length; i++) {
      if (i % 1500 === 0) check();
      const rank = removalPlace(oracle.length, i);
      const expected = oracle.splice(rank, 1)[0];
      if (entryAt(tree, rank) !== expected || removeAt(tree, rank) !== expected) expect.fail(`at step ${i}`);
    }
    check();
    expect(tree.children).toBeUndefined();
  }
});

test("search counts the entries before a slot", () => {
  const tree = createTree(new Int32Array(1), 0);
  for (let i = 0; i < 20_000; i++) insertAt(tree, i, i * 2);
  const wrong = Array.from({ length: 40_001 }, (_, slot) => slot).filter(
    (slot) => search(tree, undefined, 0, slot) !== Math.ceil(slot / 2),
  );
  expect(wrong).toEqual([]);
});

test("IntMap agrees with a Map", () => {
  const key = fc.oneof(
    fc.integer({ min: -20, max: 20 }),
    fc.integer(),
    fc.nat(30).map((n) => n << 26),
  );
  fc.assert(
    fc.property(fc.array(key, { maxLength: 300, size: "max" }), fc.nat(50), (keys, expected) => {
      const map = new IntMap();
      map.clear(expected);
      const oracle = new Map();
      for (const [value, toggled] of keys.entries()) {
        if (oracle.delete(toggled)) {
          map.delete(toggled);
        } else {
          map.set(toggled, value, "replaced");
          map.set(toggled, value, `record ${value}`);
          oracle.set(toggled, [value, `record ${value}`]);
        }
      }
      for (const one of keys)
        expect([map.slotOf(one), map.get(one)]).toEqual(oracle.get(one) ?? [undefined, undefined]);
      expect(map.size).toBe(oracle.size);
    }),
  );
});
