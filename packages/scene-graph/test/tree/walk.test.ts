import fc from "fast-check";
import { expect, test } from "vitest";
import { breadthFirst, postOrder, Tree } from "../../src/index.js";
import { change, changes, modelOf, parse, pick } from "./model.js";

/** Each opens an iterator, and lists what the model expects of it. */
const walks = [
  (model, node) => [model.tree.walk(node), model.subtree(node)],
  (model, node) => [postOrder(model.tree, node), model.postOrder(node)],
  (model, node) => [breadthFirst(model.tree, node), model.breadthFirst(node)],
  (model, node) => [node ? model.tree.children(node) : model.tree.roots(), model.children(node)],
  (model, node) => [node ? model.tree.descendants(node) : model.tree.keys(), model.descendants(node)],
  (model, node) => (node ? [model.tree.ancestors(node), model.ancestors(node)] : walks[0](model)),
];

test("under any change, overlapping walks yield what was there at their start, less what is deleted", () => {
  const round = fc.record({
    opens: fc.option(fc.tuple(pick, pick)),
    edits: fc.array(change, { maxLength: 2 }),
  });
  fc.assert(
    fc.property(changes, fc.array(round, { maxLength: 40, size: "max" }), (history, rounds) => {
      const model = modelOf(history);
      const open = [];
      for (const { opens, edits } of rounds) {
        if (opens) open.push(walks[opens[0] % walks.length](model, model.pick(opens[1])));
        for (const edit of edits) model.apply(edit);
        const expected = open.map(([, rest]) => {
          while (rest.length > 0 && !model.values.has(rest[0])) rest.shift();
          return rest.shift();
        });
        expect(open.map(([walk]) => walk.next().value)).toEqual(expected);
      }
      for (const [walk, rest] of open)
        expect([...walk]).toEqual(rest.filter((node) => model.values.has(node)));
    }),
    { numRuns: 300 },
  );
});

function visit(tree, walk, action) {
  const seen = [];
  for (const node of walk) {
    seen.push(tree.get(node));
    action(tree.get(node), node);
  }
  return seen.join(" ");
}

test.each([
  ["a", "a c"],
  ["b", "a b c"],
])("deleting b while at %s visits c once", (at, expected) => {
  const { tree, r, b } = parse("r(a b c)");
  expect(visit(tree, tree.children(r), (value) => value === at && tree.delete(b))).toBe(expected);
});

test("a walk ends though each step adds a node and moves one to the back", () => {
  const { tree, r } = parse("r(a(x) b)");
  const seen = visit(tree, tree.descendants(r), (_, node) => tree.move(node, r).add("new", node));
  expect(seen).toBe("a x b");
});

test.each([
  [(tree) => tree.walk(), "r a b z s"],
  [(tree) => breadthFirst(tree), "r s a b z"],
])("skip leaves out one subtree (%#)", (open, expected) => {
  const { tree } = parse("r(a(x(y)) b(z)) s");
  const walk = open(tree);
  walk.skip();
  expect(visit(tree, walk, (value) => value === "a" && walk.skip())).toBe(expected);
});

test("a walk that is left stays ended, and other walks go on", () => {
  const { tree, r, a, b } = parse("r(a b c)");
  const [outer, inner] = [tree.children(r), tree.walk()];
  for (const _ of inner) break;
  inner.return();
  tree.move(a, b);
  expect(inner.next()).toEqual({ done: true, value: undefined });
  expect(visit(tree, outer, () => {})).toBe("a b c");
});

test("a walk catches up with many changes at once", () => {
  const tree = new Tree();
  const nodes = Array.from({ length: 5000 }, (_, index) => tree.add(index));
  const walk = tree.values();
  for (const node of nodes) tree.get(node) % 2 ? tree.delete(node) : tree.move(node, tree.add(-1));
  expect([...walk]).toEqual(Array.from({ length: 2500 }, (_, index) => 2 * index));
});

test("taking the first of 200,000 children again and again is not quadratic", () => {
  const tree = new Tree();
  const root = tree.add(-1);
  for (let index = 0; index < 200_000; index++) tree.add(index, root);
  let taken = 0;
  while (tree.delete(tree.children(root).next().value)) taken++;
  expect(taken).toBe(200_000);
});

test("iterators inherit from the built-in iterator prototype", () => {
  const { tree, r } = parse("r");
  const builtIn = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  for (const walk of [tree.children(r), tree.values(), postOrder(tree)]) {
    expect(Object.prototype.isPrototypeOf.call(builtIn, walk)).toBe(true);
  }
});

test("changes made inside 100,000 nested iterators take linear time", () => {
  const tree = new Tree();
  const chain = [];
  for (let depth = 0; depth < 100_000; depth++) chain.push(tree.add(depth, chain.at(-1)));
  const open = chain.map((node) => tree.children(node));
  let visited = 0;
  for (const children of open) visited += children.next().done ? 0 : 1;
  for (const node of chain.reverse()) {
    visited += Array.from(open.pop()).length;
    tree.add("note", node);
  }
  expect([visited, tree.size]).toEqual([99_999, 200_000]);
});

test("iterators opened between changes to the same list each see their own moment", () => {
  const { tree, r } = parse("r(a b c d e)");
  const opened = [];
  for (let turn = 0; turn < 500; turn++) {
    opened.push([tree.children(r), [...tree.children(r)]]);
    tree.move(tree.childAt(r, turn % 4), r);
    if (turn % 7 === 0) tree.delete(tree.add("brief", r, { before: tree.firstChild(r) }));
  }
  expect(opened.map(([walk]) => [...walk])).toEqual(opened.map(([, expected]) => expected));
});
