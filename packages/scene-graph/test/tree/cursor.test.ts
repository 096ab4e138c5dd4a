import { inspect } from "node:util";
import { render } from "@holdfast/writer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { cursor, SceneGraph, toNested, zipper } from "../../src/index.js";
import { format, parse } from "./model.js";

const MOVES = ["down", "up", "left", "right", "first", "last", "next", "prev"];
const INSERTS = ["insertLeft", "insertRight", "appendChild", "prependChild"];

test("does what a zipper does, verb for verb", () => {
  const verb = fc.noBias(fc.constantFrom(...MOVES, ...INSERTS, "remove", "update", "find", "goTo"));
  const step = fc.tuple(verb, fc.array(fc.integer({ min: -1, max: 2 }), { maxLength: 3 }));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 60, size: "max" }), (steps) => {
      const { tree, r } = parse("before r(a(x y) b) after");
      let at = cursor(tree, r);
      let twin = zipper(toNested(tree, r));
      steps.forEach(([name, path], index) => {
        const [ours, theirs] = {
          update: [(value) => `${value}!`, (node) => ({ ...node, value: `${node.value}!` })],
          find: [(value) => value.endsWith("!"), (node) => node.value.endsWith("!")],
          goTo: [path, path],
        }[name] ?? [`n${index}`, { value: `n${index}`, children: [] }];
        if (at.node === r && /insert|remove/.test(name)) {
          expect(() => at[name](ours)).toThrow(withCode("ERR_AT_ROOT"));
          return;
        }
        const moved = [at[name](ours), twin[name](theirs)];
        expect([moved[0]?.path(), moved[0]?.value]).toEqual([moved[1]?.path(), moved[1]?.node.value]);
        if (moved[0]) [at, twin] = moved;
      });
      expect(toNested(tree, at.root())).toEqual(twin.root());
    }),
  );
});

test("follows its node, and keeps its transform", () => {
  const { tree, a, s } = parse("r(a) s(b)", new SceneGraph());
  const at = cursor(tree.setPosition(a, 1, 2, 3), a);
  tree.move(a, s);
  at.replace("z").appendChild("y");
  expect([at.root(), at.path(), tree.position(at.node)]).toEqual([s, [1], [1, 2, 3]]);
  expect(render(at)).toBe("z\n└── y\n");
  expect(inspect(at)).toBe(`Cursor { node: ${a}, value: 'z' }`);
});

test("knows when its node is gone", () => {
  const { tree, r, a, x } = parse("r(a(x))");
  const at = cursor(tree, x);
  tree.delete(a);
  tree.add("b", tree.add("c", r));
  expect([at.alive, at.node, render(at)]).toEqual([false, x, "[deleted]\n"]);
  expect(inspect(at)).toContain("alive: false");
  const stale = withCode("ERR_STALE_HANDLE");
  for (const verb of [...MOVES, ...INSERTS, "remove", "replace", "update", "find", "path", "root"]) {
    expect(() => at[verb](() => true), verb).toThrow(stale);
  }
  expect(() => at.goTo([])).toThrow(stale);
  expect(() => at.value).toThrow(stale);
  expect(() => cursor(tree, x)).toThrow(stale);
  expect(format(tree)).toBe("r(c(b))");
});

test("skip goes on past the subtree, so a walk can wrap nodes and still end", () => {
  const { tree, r, a, y, s } = parse("r(a(x) b(y)) s");
  expect([a, y, r, s].map((node) => cursor(tree, node).skip()?.value)).toEqual([
    "b",
    undefined,
    undefined,
    undefined,
  ]);
  for (let at = cursor(tree, r); at; ) {
    const isWrapped = at.value === "x" || at.value === "b";
    if (isWrapped) tree.move(at.node, at.insertLeft("w").left().node);
    at = isWrapped ? at.skip() : at.next();
  }
  expect(format(tree)).toBe("r(a(w(x)) w(b(y))) s");
});
