import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { KeyMap } from "../src/keys/key-map.js";
import { IntMap } from "../src/structures/int-map.js";
import { RankTree } from "../src/structures/rank-tree.js";

// So few hashes that most tuples share one.
vi.mock("../src/keys/hash.js", () => ({ hashOf: (key) => String(key).length % 2 }));

function leavesOf(tree) {
  const leaves = [];
  for (let rank = 0; rank < tree.size; rank += leaves.at(-1).count) leaves.push(tree.locate(rank).leaf);
  return leaves;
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
    const tree = new RankTree();
    const oracle = [];
    const check = () => {
      const leaves = leavesOf(tree);
      expect(tree.isValid()).toBe(true);
      expect(leaves.flatMap((leaf) => [...leaf.slots.subarray(0, leaf.count)]).join()).toBe(oracle.join());
      expect(leaves.length).toBeLessThanOrEqual(oracle.length / 50 + 4);
      expect(oracle.filter((slot, rank) => tree.rankOfSlot(slot) !== rank)).toEqual([]);
    };
    for (let i = 0; i < 18_000; i++) {
      const rank = placeFor(oracle.length + 1, i);
      tree.insertAt(rank, i);
      oracle.splice(rank, 0, i);
      if (i === 100) check();
    }
    expect(tree.locate(0).leaf.parent.parent).toBeDefined();
    for (let i = 0; oracle.length; i++) {
      if (i % 6000 === 0) check();
      const rank = removalPlace(oracle.length, i);
      if (tree.slotAt(rank) !== oracle.splice(rank, 1)[0]) expect.fail(`at step ${i}`);
      tree.removeAt(rank);
    }
    check();
    expect(tree.locate(0).leaf.parent).toBeUndefined();
  }
});

test("rankOf counts the entries before a slot", () => {
  const tree = new RankTree();
  for (let i = 0; i < 20_000; i++) tree.append(i * 2);
  const slots = Array.from({ length: 40_001 }, (_, slot) => slot);
  expect(slots.filter((slot) => tree.rankOf(undefined, slot) !== Math.ceil(slot / 2))).toEqual([]);
});

test("IntMap agrees with a Map", () => {
  const key = fc.oneof(
    fc.integer({ min: -20, max: 20 }),
    fc.integer(),
    fc.nat(30).map((n) => n << 26),
  );
  fc.assert(
    fc.property(fc.array(key, { maxLength: 300, size: "max" }), fc.nat(50), (keys, expected) => {
      const map = new IntMap(expected);
      const oracle = new Map();
      for (const [slot, toggled] of keys.entries()) {
        if (oracle.delete(toggled)) {
          map.delete(toggled);
        } else {
          map.set(toggled, slot, "replaced");
          map.set(toggled, slot, `record ${slot}`);
          oracle.set(toggled, [slot, `record ${slot}`]);
        }
      }
      const found = keys.map((one) => [map.slotOf(one), map.recordOf(one)]);
      expect(found).toEqual(keys.map((one) => oracle.get(one) ?? [undefined, undefined]));
      expect([map.size, [...map.slots()].length]).toEqual([oracle.size, oracle.size]);
    }),
  );
});

const objects = Array.from({ length: 40 }, () => ({}));

test.each([
  ["KeyMap, with tuples whose hashes collide", KeyMap, (n) => [n, objects[n], new Date(n), [n]][n % 4]],
])("%s agrees with a Map", (_, Table, keyOf) => {
  fc.assert(
    fc.property(fc.array(fc.nat(39), { maxLength: 600, size: "max" }), (numbers) => {
      const table = new Table();
      const oracle = new Map();
      for (const [step, n] of numbers.entries()) {
        if (oracle.has(n) && step % 4 > 0) {
          table.delete(keyOf(n));
          oracle.delete(n);
        } else {
          table[oracle.has(n) ? "replace" : "add"](keyOf(n), step);
          oracle.set(n, step);
        }
      }
      expect(objects.map((_, n) => table.get(keyOf(n)))).toEqual(objects.map((_, n) => oracle.get(n)));
      expect([...table.values()].sort()).toEqual([...oracle.values()].sort());
    }),
    { numRuns: 40 },
  );
});
