import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import {
  addNested,
  addRows,
  copySubtree,
  foldSubtree,
  SceneGraph,
  sortChildren,
  Tree,
  toNested,
} from "../../src/index.js";
import { forestOf } from "../../src/tree/tree.js";
import { changes, format, modelOf, parse } from "./model.js";

function fail() {
  throw new Error("from the callback");
}

test("nested objects, rows and copies all reproduce any forest", () => {
  fc.assert(
    fc.property(changes, (history) => {
      const model = modelOf(history);
      const { tree } = model;
      const [nested, copied, flat] = [new Tree(), new SceneGraph(), new Tree()];
      for (const root of tree.roots()) {
        addNested(nested, JSON.parse(JSON.stringify(toNested(tree, root))));
        copySubtree(tree, root, copied);
      }
      // Post-order puts every child before its parent.
      const rows = model.postOrder(undefined).map((id) => ({ id, parentId: model.parent(id) }));
      for (const [id, node] of addRows(flat, rows)) flat.set(node, tree.get(id));
      for (const result of [nested, copied, flat]) expect(format(result)).toBe(format(tree));
    }),
  );
});

describe("foldSubtree", () => {
  test("combines in post-order, over the subtree as it was", () => {
    const { tree, r, a } = parse("r(a(x y) b) s");
    const calls = [];
    const text = foldSubtree(tree, r, (value, children) => {
      calls.push(value);
      tree.delete(a);
      return `${value}[${children}]`;
    });
    expect([text, calls.join(" ")]).toEqual(["r[a[x[],y[]],b[]]", "x y a b r"]);
  });
});

describe("sortChildren", () => {
  test("moves nothing if the comparator throws", () => {
    const { tree, r } = parse("r(c b a)");
    let calls = 0;
    expect(() => sortChildren(tree, r, () => (calls++ ? fail() : -1))).toThrow("from the callback");
    expect(format(tree)).toBe("r(c b a)");
  });

  test("respects what the comparator does to the tree", () => {
    const { tree, r, b, c, s } = parse("r(d c b a) s");
    sortChildren(tree, r, (x, y) => {
      if (tree.delete(b)) tree.move(c, s).add("e", r);
      return x.localeCompare(y);
    });
    expect(format(tree)).toBe("r(a d e) s(c)");
  });
});

describe("copySubtree", () => {
  test("copies a subtree into itself, at a chosen place", () => {
    const { tree, r, a, x } = parse("r(a(x))");
    const copy = copySubtree(tree, r, tree, { parent: a, before: x, map: (value) => value.toUpperCase() });
    expect([format(tree), tree.get(copy)]).toEqual(["r(a(R(A(X)) x))", "R"]);
  });

  test("adds nothing if map throws or deletes the destination", () => {
    const { tree, r, s } = parse("r(a) s");
    expect(() => copySubtree(tree, r, tree, { map: (value) => value === "a" && fail() })).toThrow("callback");
    const options = { parent: s, map: () => tree.delete(s) };
    expect(() => copySubtree(tree, r, tree, options)).toThrow(withCode("ERR_STALE_HANDLE"));
    expect(format(tree)).toBe("r(a)");
  });

  test.each([
    ["the arena is full", (forest) => [forest.arena, "insert"]],
    ["memory runs out", (forest) => [forest.links, "reset"]],
  ])("adds nothing if %s halfway", (_, locate) => {
    const { tree, r } = parse("r(a(x) b)", new SceneGraph());
    const [owner, name] = locate(forestOf(tree));
    const real = owner[name].bind(owner);
    vi.spyOn(owner, name)
      .mockImplementationOnce(real)
      .mockImplementationOnce(real)
      .mockImplementationOnce(fail);
    expect(() => copySubtree(tree, r, tree)).toThrow("callback");
    expect([format(tree), tree.size, tree.update()]).toEqual(["r(a(x) b)", 4, 4]);
  });

  test("carries transforms and visibility between scenes, even if map deletes the original", () => {
    const { tree: source, r, a } = parse("r(a)", new SceneGraph());
    source.setScale(r, 1, -2, 1).setPosition(a, 0, 1, 0).setVisible(a, false);
    const { tree: target, t } = parse("t", new SceneGraph());
    target.setPosition(t, 5, 0, 0);
    const copy = copySubtree(source, r, target, { parent: t, map: () => source.delete(r) });
    const child = target.firstChild(copy);
    expect([target.scale(copy), target.worldPosition(child)]).toEqual([
      [1, -2, 1],
      [5, -2, 0],
    ]);
    expect([target.worldVisible(copy), target.worldVisible(child)]).toEqual([true, false]);
  });
});

describe("addNested", () => {
  test("reads any shape, and adds a shared object twice", () => {
    const { tree, r, z } = parse("r(z)");
    const leaf = { tag: "x" };
    const top = { tag: "a", items: new Set([leaf, { tag: "b", items: [leaf] }]) };
    addNested(tree, top, { value: (item) => item.tag, children: (item) => item.items, parent: r, before: z });
    expect(format(tree)).toBe("r(a(x b(x)) z)");
  });

  test("refuses a cycle or a wrong shape, and adds nothing", () => {
    const tree = new Tree();
    const loop = { value: 1, children: [] };
    loop.children.push({ value: 2, children: [loop] });
    expect(() => addNested(tree, loop)).toThrow(withCode("ERR_CYCLE"));
    for (const bad of [{ name: "a" }, { value: 1, children: [null] }, { value: 1, children: "ab" }]) {
      expect(() => addNested(tree, bad)).toThrow(withCode("ERR_INVALID_ARGUMENT"));
    }
    expect(tree.size).toBe(0);
  });
});

describe("addRows", () => {
  const byPosition = { id: (row) => row[0], parentId: (row) => row[1] };

  test("treats ids as data", () => {
    const ids = [0, "", "__proto__", Number.NaN, 1, "1", false];
    const tree = new Tree();
    const nodes = addRows(tree, ids.map((id, index) => [id, ids[index + 1]]).values(), byPosition);
    expect([...nodes.keys()]).toEqual(ids);
    expect(ids.map((id) => tree.depth(nodes.get(id)))).toEqual([6, 5, 4, 3, 2, 1, 0]);
  });

  test.each([
    ["a b:a a", "ERR_DUPLICATE_ID", 'Rows 0 and 2 both have the id "a"'],
    ["a b:c", "ERR_MISSING_PARENT", 'the id "b" has the parent "c"'],
    ["r tail:a a:b b:a", "ERR_CYCLE", ': "a" → "b" → "a".'],
    ["a:a", "ERR_CYCLE", ': "a" → "a".'],
  ])("names the fault in %s, and adds nothing", (spec, code, message) => {
    const tree = new Tree();
    const rows = spec.split(" ").map((row) => row.split(":"));
    expect(() => addRows(tree, rows, byPosition)).toThrow(withCode(code, message));
    expect(tree.size).toBe(0);
  });

  test("shortens a long cycle, and refuses a row without an id", () => {
    const ring = Array.from({ length: 1000 }, (_, id) => ({ id, parentId: (id + 1) % 1000 }));
    expect(() => addRows(new Tree(), ring)).toThrow(withCode("ERR_CYCLE", "9 → … 990 more → 0."));
    expect(() => addRows(new Tree(), [{ id: 1 }, null])).toThrow(withCode("ERR_INVALID_ARGUMENT", "row 1"));
  });
});

test("sortChildren takes null for the roots", () => {
  const { tree } = parse("c a(y x) b");
  sortChildren(tree, null, (p, q) => p.localeCompare(q));
  expect(format(tree)).toBe("a(y x) b c");
});
