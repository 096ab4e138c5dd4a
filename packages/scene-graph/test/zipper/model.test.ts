import fc from "fast-check";
import { expect, test } from "vitest";
import { zipper } from "../../src/index.js";
import { deepFreeze } from "./support.js";

// The oracle is a root and a path. It copies the path on each edit, and finds neighbours by listing all paths.
const nodeAt = (root, path) => path.reduce((node, index) => node?.children?.[index], root);
const allPaths = (node, path = []) => [
  path,
  ...(node.children ?? []).flatMap((child, index) => allPaths(child, [...path, index])),
];

function changed(node, [index, ...rest], change) {
  if (index === undefined) return change(node);
  return { ...node, children: node.children.with(index, changed(node.children[index], rest, change)) };
}

function oracle({ root, path }, verb, argument) {
  const parent = path.slice(0, -1);
  const index = path.at(-1);
  const paths = allPaths(root);
  const position = paths.findIndex((other) => `${other}` === `${path}`);
  const move = (to) => (to && nodeAt(root, to) ? { root, path: to } : undefined);
  const sibling = (to) => (path.length ? move([...parent, to]) : undefined);
  const edit = (at, change, to = path) => ({ root: changed(root, at, change), path: to });
  const splice = (at, to, ...args) =>
    edit(at, (node) => ({ ...node, children: (node.children ?? []).toSpliced(...args) }), to);
  const beside = (...args) => (path.length ? splice(parent, ...args) : "ERR_AT_ROOT");
  return {
    down: () => move([...path, 0]),
    up: () => (path.length ? move(parent) : undefined),
    left: () => sibling(index - 1),
    right: () => sibling(index + 1),
    first: () => sibling(0) ?? move(path),
    last: () => sibling(nodeAt(root, parent).children?.length - 1) ?? move(path),
    next: () => move(paths[position + 1]),
    skip: () => move(paths.slice(position).find((to) => `${to.slice(0, path.length)}` !== `${path}`)),
    prev: () => move(paths[position - 1]),
    find: () => move(paths.slice(position).find((to) => argument(nodeAt(root, to)))),
    goTo: () => move(argument),
    replace: () => edit(path, () => argument),
    update: () => edit(path, argument),
    insertLeft: () => beside([...parent, index + 1], index, 0, argument),
    insertRight: () => beside(path, index + 1, 0, argument),
    prependChild: () => splice(path, path, 0, 0, argument),
    appendChild: () => splice(path, path, Infinity, 0, argument),
    remove: () => beside(paths[position - 1], index, 1),
  }[verb]();
}

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.record({ id: fc.nat() }, { noNullPrototype: true }),
    fc.record({ id: fc.nat(), children: fc.array(tie("tree"), { maxLength: 6 }) }, { noNullPrototype: true }),
  ),
}));
const MOVES = ["down", "down", "up", "left", "right", "first", "last", "next", "skip", "prev", "remove"];
const ADDS = ["replace", "insertLeft", "insertRight", "prependChild", "appendChild"];
const call = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(fc.constantFrom(...MOVES)) },
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom(...ADDS), tree.map(deepFreeze)) },
  { weight: 1, arbitrary: fc.tuple(fc.constant("goTo"), fc.array(fc.nat(3), { maxLength: 3 })) },
  {
    weight: 1,
    arbitrary: fc.constantFrom(
      ["find", ({ id }) => id % 4 === 0],
      ["update", (node) => ({ ...node, id: -node.id })],
    ),
  },
);
// `back` branches off an earlier zipper. `look` reads the node now, where otherwise it may stay unbuilt.
const step = fc.record({ call, back: fc.constantFrom(0, 0, 0, 0, 0, 1, 4), look: fc.boolean() });

/** Each subtree of `expected` that was given to the zipper, and so is frozen, must be that very object. */
function expectSharing(actual, expected) {
  if (Object.isFrozen(expected)) return expect(actual).toBe(expected);
  for (const [index, child] of (expected.children ?? []).entries())
    expectSharing(actual.children[index], child);
}

test("every zipper of a branching history agrees with path copying", () => {
  fc.assert(
    fc.property(tree.map(deepFreeze), fc.array(step, { maxLength: 80, size: "max" }), (root, steps) => {
      const history = [{ at: zipper(root), root, path: [] }];
      for (const { call, back, look } of steps) {
        const state = history.at(-1 - back) ?? history[0];
        const [verb, argument] = call;
        const expected = oracle(state, verb, argument);
        if (typeof expected === "string") {
          expect(() => state.at[verb](argument)).toThrow(expect.objectContaining({ code: expected }));
          continue;
        }
        const at = state.at[verb](argument);
        expect(at?.path()).toEqual(expected?.path);
        if (at) history.push({ at, ...expected });
        if (at && look) expect(at.node).toEqual(nodeAt(expected.root, expected.path));
      }
      for (const { at, root, path } of history) {
        expect([at.root(), at.node]).toEqual([root, nodeAt(root, path)]);
        expectSharing(at.root(), root);
      }
    }),
    { numRuns: 200 },
  );
});
