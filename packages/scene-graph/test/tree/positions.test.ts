import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { cursor, sortChildren, Tree, TreeHistory } from "../../src/index.js";
import { changeOf, parse } from "./model.js";

test("positions agree with the order of the children, in lists that grow, shrink and come back", () => {
  const change = changeOf({ add: 9, move: 12, delete: 6, drain: 1, sort: 1, undo: 4, renew: 1, clear: 1 });
  fc.assert(
    fc.property(fc.boolean(), fc.array(change, { maxLength: 100, size: "max" }), (isRecorded, changes) => {
      const tree = new Tree();
      const history = isRecorded ? new TreeHistory(tree, { limit: 3 }) : undefined;
      const filled = (parent) => {
        for (let value = 0; value < 45; value++) tree.add((value * 7) % 11, parent);
        return parent;
      };
      const parents = [filled(undefined), filled(tree.add(0)), filled(tree.add(0))];
      const childrenOf = (parent) => [...(parent ? tree.children(parent) : tree.roots())];
      for (const { kind, a, b, c } of changes) {
        const live = () => parents.filter((parent) => !parent || tree.has(parent));
        const [from, to] = [a, b].map((index) => live()[index % live().length]);
        const node = childrenOf(from)[c % 50];
        const before = childrenOf(to)[(a + b) % 50];
        if (kind === "add") tree.add(c, to, { before });
        else if (kind === "move" && node && !parents.includes(node)) tree.move(node, to, { before });
        else if (kind === "delete") tree.delete(node);
        else if (kind === "drain") for (const child of childrenOf(from)) tree.delete(child);
        else if (kind === "sort") sortChildren(tree, to, (x, y) => x - y);
        else if (kind === "undo") history?.undo();
        else if (kind === "renew") parents.push(filled(tree.delete(from) ? tree.add(0) : undefined));
        else if (kind === "clear" && c % 4 === 0) tree.clear();
        for (const parent of live()) {
          const children = childrenOf(parent);
          const index = c % (children.length + 1);
          const other = children.at(-1 - (b % 20));
          deepStrictEqual(
            [tree.childAt(parent, index), other && tree.indexOf(other), tree.childCount(parent)],
            [children[index], other && children.indexOf(other), children.length],
          );
        }
      }
    }),
    { numRuns: 100 },
  );
});

test("200,000 siblings are edited and asked about in turn, in less than quadratic time", () => {
  const tree = new Tree();
  const root = tree.add(-1);
  let wrong = 0;
  for (let value = 0; value < 200_000; value++) {
    const index = (value * 7919) % (tree.childCount(root) + 1);
    const node = tree.add(value, root, { before: tree.childAt(root, index) });
    if (tree.indexOf(node) !== index) wrong++;
  }
  const children = [...tree.children(root)];
  for (const [index, node] of children.entries()) if (cursor(tree, node).path()[0] !== index) wrong++;
  expect([wrong, tree.childCount(root)]).toEqual([0, 200_000]);
});

test("an index out of range has no child, and one that is no integer is refused", () => {
  const { tree, r, s } = parse("r(a) s");
  expect([-1, 1, 40, 2 ** 40].map((index) => tree.childAt(r, index))).toEqual(Array(4).fill(undefined));
  expect([tree.childAt(undefined, 1), tree.indexOf(s), tree.childCount(undefined)]).toEqual([s, 1, 2]);
  for (const index of [0.5, Number.NaN, "0", undefined]) {
    expect(() => tree.childAt(r, index)).toThrow(withCode("ERR_INVALID_ARGUMENT", "index"));
  }
  tree.delete(r);
  for (const name of ["childAt", "indexOf", "childCount"]) {
    expect(() => tree[name](r, 0)).toThrow(withCode("ERR_STALE_HANDLE"));
  }
});
