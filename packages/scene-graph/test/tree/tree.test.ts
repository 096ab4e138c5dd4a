import { inspect } from "node:util";
import { SecondaryMap } from "@holdfast/arena";
import { render } from "@holdfast/writer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { collectGarbage, withCode } from "../../../../tooling/config/testing.js";
import { commonAncestor, SceneGraph, Tree } from "../../src/index.js";
import { changes, format, Model, modelOf, parse, pick } from "./model.js";

test("agrees with a forest of arrays after every change", () => {
  fc.assert(
    fc.property(changes, (history) => {
      const model = new Model();
      for (const step of history) {
        model.apply(step);
        model.check();
      }
    }),
    { numRuns: 60 },
  );
});

test("answers questions of ancestry as the model does", () => {
  fc.assert(
    fc.property(changes, fc.array(fc.tuple(pick, pick)), (history, pairs) => {
      const model = modelOf(history);
      const { tree } = model;
      for (const [a, b] of pairs.map((pair) => pair.map((index) => model.pick(index)))) {
        if (!a || !b) continue;
        const line = [a, ...model.ancestors(a)];
        expect(tree.isAncestor(b, a)).toBe(model.ancestors(a).includes(b));
        expect(commonAncestor(tree, a, b)).toBe(line.find((node) => model.subtree(node).includes(b)));
        expect(tree.closest(a, (value) => value > 6)).toBe(line.find((node) => model.values.get(node) > 6));
      }
    }),
  );
});

test("finds a cycle at every distance in a long chain", () => {
  const tree = new Tree();
  const chain = [];
  for (let depth = 0; depth < 100; depth++) chain.push(tree.add(depth, chain.at(-1)));
  const wrong = chain.flatMap((a, i) => chain.filter((b, j) => tree.isAncestor(a, b) !== i < j));
  expect(wrong).toEqual([]);
  expect(() => tree.move(chain[0], chain[99])).toThrow(withCode("ERR_CYCLE", `${chain[99]}`));
  expect([...tree.keys()]).toEqual(chain);
});

test("closest survives a test that deletes nodes", () => {
  const { tree, r, a, x } = parse("r(a(x))");
  expect(tree.closest(x, (value, node) => value === "r" || !tree.delete(node))).toBe(r);
  expect(tree.has(a)).toBe(false);
  expect(tree.closest(tree.add("y", r), () => !tree.delete(r))).toBeUndefined();
});

test("a deleted id never resolves, even when its slot is reused", () => {
  const { tree, r, a, x } = parse("r(a(x))");
  tree.delete(a);
  tree.add("b", tree.add("c", r));
  for (const dead of [a, x, 0, -1, Number.NaN, r + 0.5, undefined, null, "r"]) {
    expect([tree.get(dead), tree.has(dead), tree.delete(dead)]).toEqual([undefined, false, false]);
  }
  const calls = [
    () => tree.add("y", a),
    () => tree.add("y", r, { before: a }),
    () => tree.set(a, "y"),
    () => tree.move(a, r),
    () => tree.move(r, a),
    ...["parent", "children", "ancestors", "descendants", "walk", "depth"].map((name) => () => tree[name](a)),
  ];
  for (const call of calls) expect(call).toThrow(withCode("ERR_STALE_HANDLE", `${a}`));
  expect(format(tree)).toBe("r(c(b))");
});

test("refuses bad arguments and changes nothing", () => {
  const { tree, r, a, x, b } = parse("r(a(x) b)");
  const invalid = (text) => withCode("ERR_INVALID_ARGUMENT", text);
  expect(() => tree.add("y", r, { before: x })).toThrow(invalid(`a child of node ${r}`));
  expect(() => tree.move(b, undefined, { before: a })).toThrow(invalid("a root"));
  expect(() => tree.move(b, r, a)).toThrow(invalid("options"));
  expect(() => tree.add("y", "r")).toThrow(invalid("a node id"));
  expect(() => tree.parent(undefined)).toThrow(invalid("a node id"));
  expect(() => tree.forEach()).toThrow(invalid("visit"));
  expect(() => commonAncestor({}, a, b)).toThrow(invalid("a Tree"));
  expect([format(tree), tree.size]).toEqual(["r(a(x) b)", 4]);
});

test("speaks Map, with undefined as a value", () => {
  const tree = new Tree();
  const root = tree.add(undefined);
  const child = tree.add(1, root);
  expect(tree.set(child, 2)).toBe(tree);
  expect(tree.has(root)).toBe(true);
  expect([...tree.values()]).toEqual([undefined, 2]);
  const seen = [];
  tree.forEach((value, node, self) => {
    seen.push([node, value, self === tree]);
  });
  expect(seen).toEqual([...tree.entries()].map((entry) => [...entry, true]));
});

test("ids key a SecondaryMap", () => {
  const { tree, r, a } = parse("r(a)");
  const sizes = new SecondaryMap(tree).set(r, 1).set(a, 2);
  tree.delete(a);
  expect([...sizes]).toEqual([[r, 1]]);
});

test.each([Tree, SceneGraph])("lets go of deleted values, even during a walk (%#)", async (Kind) => {
  const tree = new Kind();
  const top = tree.add({});
  const refs = [top, tree.add({}, top), tree.add({})].map((node) => new WeakRef(tree.get(node)));
  const walk = tree.walk();
  tree.delete(top);
  await collectGarbage();
  expect(refs.map((ref) => ref.deref())).toEqual([undefined, undefined, {}]);
  tree.clear();
  await collectGarbage();
  expect([refs[2].deref(), walk.next().done]).toEqual([undefined, true]);
});

test("prints its shape, and shows a bounded part in console.log", () => {
  const { tree, r } = parse("r(a(x) b) s");
  tree.add({ name: "named" }, tree.add(7, r));
  expect(render(tree)).toBe("r\n├── a\n│   └── x\n├── b\n└── 7\n    └── named\ns\n");
  expect(inspect(tree, { maxArrayLength: 2 })).toMatch(/^Tree\(7\) \{ \d+ => 'r', \d+ => 'a' \} … 5 more$/);
  const scene = new SceneGraph();
  scene.add({ scene });
  expect(inspect(scene, { depth: null })).toMatch(/^SceneGraph\(1\).*\[Object\]/s);
});

test("undefined stands for the roots wherever children are read", () => {
  const { tree, a, x, b } = parse("a(x) b");
  expect([[...tree.children(undefined)], [...tree.descendants(undefined)]]).toEqual([
    [a, b],
    [a, x, b],
  ]);
  expect([tree.firstChild(undefined), tree.lastChild(undefined)]).toEqual([a, b]);
  expect([new Tree().firstChild(undefined), [...new Tree().children(undefined)]]).toEqual([undefined, []]);
});

test("handleAt is the inverse of slotOf", () => {
  const { tree, a, b } = parse("a b");
  const slots = [tree.slotOf(a), tree.slotOf(b), -1, 0.5, 2, "0"];
  tree.delete(b);
  expect(slots.map((slot) => tree.handleAt(slot))).toEqual([a, ...Array(5).fill(undefined)]);
});
