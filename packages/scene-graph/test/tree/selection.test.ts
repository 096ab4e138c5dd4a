import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { compareOrder, copySubtree, Tree, TreeHistory } from "../../src/index.js";
import { hear } from "../editing/support.js";
import { changes, format, modelOf, parse, pick } from "./model.js";

test("compareOrder agrees with the positions in a walk", () => {
  fc.assert(
    fc.property(changes, (history) => {
      const model = modelOf(history);
      const nodes = model.subtree(undefined);
      const table = (compare) => nodes.flatMap((a) => nodes.map((b) => compare(a, b))).join();
      expect(table((a, b) => compareOrder(model.tree, a, b))).toBe(
        table((a, b) => Math.sign(nodes.indexOf(a) - nodes.indexOf(b))),
      );
      for (const dead of model.dead)
        expect(() => compareOrder(model.tree, dead, dead)).toThrow(withCode("ERR_STALE_HANDLE"));
    }),
    { numRuns: 50 },
  );
});

test("onCopy pairs each original with its copy, also in a copy into itself", () => {
  fc.assert(
    fc.property(changes, pick, pick, (history, a, b) => {
      const model = modelOf(history);
      const { tree } = model;
      const top = model.pick(a) ?? tree.add(0);
      const originals = [...tree.walk(top)];
      const onCopy = vi.fn();
      const copy = copySubtree(tree, top, tree, { parent: model.pick(b), onCopy });
      expect(onCopy.mock.calls).toEqual([...tree.walk(copy)].map((each, index) => [originals[index], each]));
    }),
    { numRuns: 50 },
  );
});

test("what onCopy changes is part of the step", () => {
  const { tree, a } = parse("a(b)");
  const history = new TreeHistory(tree);
  const heard = hear(tree);
  copySubtree(tree, a, tree, { onCopy: (original, copy) => tree.set(copy, `${tree.get(original)}2`) });
  expect([format(tree), heard]).toEqual(["a(b) a2(b2)", ["add add set set"]]);
  history.undo();
  expect(format(tree)).toBe("a(b)");
});

test("an onCopy that throws, or is no function, leaves no copy", () => {
  const { tree, a } = parse("a(b)");
  const target = new Tree();
  expect(() => copySubtree(tree, a, target, { onCopy: () => JSON.parse("") })).toThrow(SyntaxError);
  expect(() => copySubtree(tree, a, target, { onCopy: new Map() })).toThrow(withCode("ERR_INVALID_OPTION"));
  expect(target.size).toBe(0);
});
