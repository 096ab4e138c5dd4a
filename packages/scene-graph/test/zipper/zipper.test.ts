import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { collectGarbage, runExample, withCode } from "../../../../tooling/config/testing.js";
import { zipper } from "../../src/index.js";
import { deepFreeze, everywhere, nestedArrays } from "./support.js";

const sample = deepFreeze({ name: "a", children: [{ name: "b", children: [] }, { name: "c" }] });

test("an empty child list yields no phantom child", () => {
  const b = zipper(sample).down();
  expect([b.down(), b.next().node.name]).toEqual([undefined, "c"]);
});

test("text in the children field makes a leaf", () => {
  expect(zipper({ children: "text" }).down()).toBeUndefined();
});

test("no edit gives the very same root", () => {
  expect(everywhere(zipper(sample), (at) => at.update((node) => node)).root()).toBe(sample);
});

test("removing on a walk skips no node", () => {
  const tree = [1, [2, 4, [6], 3], 8, 10, [], 5];
  const end = everywhere(zipper(tree, nestedArrays), (at) =>
    at.node % 2 === 0 && !at.node.map ? at.remove() : at,
  );
  expect(end.root()).toEqual([1, [[], 3], [], 5]);
});

test("any value is a node", () => {
  const values = [undefined, null, 0, "", false, Number.NaN];
  const end = everywhere(zipper(values, nestedArrays).down(), (at) => at.insertLeft(at.node));
  expect(end.root()).toEqual(values.flatMap((value) => [value, value]));
  expect(zipper({ children: values }).goTo([5]).prev().down()).toBeUndefined();
  expect(zipper([0], nestedArrays).down().replace(-0).root()).toEqual([-0]);
});

test("children may be any iterable", () => {
  const shape = {
    children: (node) => (node instanceof Set ? node : null),
    withChildren: (_, items) => new Set(items),
  };
  expect([
    ...zipper(new Set([1, 2]), shape)
      .down()
      .insertRight(3)
      .root(),
  ]).toEqual([1, 3, 2]);
});

test("the default copy keeps the prototype and every own field", () => {
  class Folder {
    children = [1];
  }
  expect(zipper(new Folder()).appendChild(2).root()).toBeInstanceOf(Folder);
  const parsed = JSON.parse('{"__proto__":1,"children":[1]}');
  expect(JSON.stringify(zipper(parsed).down().remove().root())).toBe('{"__proto__":1,"children":[]}');
});

test("unrelated options, and a field given to a shape that has none, are ignored", () => {
  expect(
    zipper([1], { ...nestedArrays, name: "list" })
      .appendChild(2, "body")
      .root(),
  ).toEqual([1, 2]);
});

test("every node but the root is in a list, and none is in a field", () => {
  const top = zipper(sample);
  expect([top.inList, top.down().inList, top.down().field]).toEqual([false, true, undefined]);
});

test("swapping an only child never makes a parent without children", () => {
  const withChildren = (_, children) => (children.length > 0 ? children : null);
  expect(
    zipper([1], { ...nestedArrays, withChildren })
      .down()
      .remove()
      .appendChild(2)
      .root(),
  ).toEqual([2]);
});

test("has a tag, which keeps Vue's proxies off", () => {
  expect(Object.prototype.toString.call(zipper(sample))).toBe("[object Zipper]");
});

test("a path that leads nowhere is undefined", () => {
  for (const path of [[2], [-1], [0.5], [Number.NaN], ["0"], [0, 0]])
    expect(zipper(sample).goTo(path)).toBeUndefined();
});

test("a zipper stays usable after a callback throws", () => {
  let isBroken = true;
  const withChildren = (node, children) => {
    if (isBroken) throw new Error("broken");
    return { ...node, children };
  };
  const top = zipper(sample, { withChildren }).down().remove();
  expect(() => top.node).toThrow("broken");
  expect(() => top.update((node) => node)).toThrow("broken");
  isBroken = false;
  expect(top.root()).toEqual({ name: "a", children: [{ name: "c" }] });
});

test.each([
  ["ERR_INVALID_OPTION", "children", () => zipper(sample, { children: "kids", withChildren: () => 0 })],
  ["ERR_INVALID_OPTION", "withChildren", () => zipper(sample, { children: (node) => node.kids })],
  ["ERR_INVALID_OPTION", 'mean "withChildren"', () => zipper(sample, { withchildren: (node) => node })],
  ["ERR_INVALID_ARGUMENT", "options", () => zipper(sample, (node) => node.kids)],
  ["ERR_INVALID_ARGUMENT", "children of a node", () => zipper({ children: {} }).down()],
  ["ERR_INVALID_ARGUMENT", "node.children", () => zipper({ children: "text" }).appendChild(1)],
  [
    "ERR_INVALID_ARGUMENT",
    "withChildren",
    () =>
      zipper(sample, { withChildren() {} })
        .appendChild(1)
        .root(),
  ],
  ["ERR_INVALID_ARGUMENT", "an object", () => zipper("text").appendChild(1)],
  ["ERR_INVALID_ARGUMENT", "able to have children", () => zipper(1, nestedArrays).prependChild(2)],
  ["ERR_INVALID_ARGUMENT", "path", () => zipper(sample).goTo(0)],
  ["ERR_INVALID_ARGUMENT", "matches", () => zipper(sample).find("b")],
  ["ERR_INVALID_ARGUMENT", "change", () => zipper(sample).update({})],
])("%s names %s", (code, message, misuse) => {
  expect(misuse).toThrow(withCode(code, message));
});

describe("100,000 siblings are read once and copied once", () => {
  const COUNT = 100_000;
  const numbers = Array.from({ length: COUNT }, (_, index) => index);
  const repeat = (start, step) => numbers.reduce((at, index) => step(at, index), start);

  test.each([
    [
      "editing each",
      (top) => everywhere(top.down(), (at) => at.update((n) => n + 1)),
      numbers.map((n) => n + 1),
    ],
    ["removing each", (top) => repeat(top, (at) => at.next().remove()), []],
    ["appending", (top) => repeat(top, (at, n) => at.appendChild(n)), [...numbers, ...numbers]],
    [
      "editing at both ends by turns",
      (top) => repeat(top.down(), (at, n) => at.first().insertLeft(n).last().insertRight(n)),
      [...numbers.toReversed(), ...numbers, ...numbers],
    ],
  ])("%s", (_, edit, expected) => {
    let touched = 0;
    const counted = new Proxy(numbers, {
      get(target, key) {
        if (key !== "length") touched++;
        return target[key];
      },
    });
    const withChildren = (_, children) => {
      touched += children.length;
      return children;
    };
    const root = edit(zipper(counted, { children: nestedArrays.children, withChildren })).root();
    expect(touched).toBe(COUNT + expected.length);
    expect(root.join()).toBe(expected.join());
  });
});

test("a chain 1,000,000 deep is searched, edited and rebuilt", () => {
  let chain = ["leaf"];
  for (let depth = 1; depth < 1_000_000; depth++) chain = [chain];
  const edited = zipper(chain, nestedArrays)
    .find((node) => node === "leaf")
    .replace("new");
  expect(edited.next()).toBeUndefined();
  expect(zipper(edited.root(), nestedArrays).goTo(edited.path()).node).toBe("new");
});

test("the new root does not hold what was removed", async () => {
  const [removed, root] = ((at) => [new WeakRef(at.node), at.remove().root()])(
    zipper({ children: [{}, 1] }).down(),
  );
  await collectGarbage();
  expect([removed.deref(), root]).toEqual([undefined, { children: [1] }]);
});

test("prints the focus", () => {
  let text = "";
  zipper(sample)
    .down()
    .writeTo({ write: (piece) => (text += piece) });
  expect(text).toBe('Zipper at [0]: {name: "b", children: []}\n');
  expect(inspect(zipper(sample).goTo([1]))).toBe("Zipper { path: [ 1 ], node: { name: 'c' } }");
});

test("the undo example", () => {
  expect(runExample("zipper-undo").trimEnd().split("\n")).toEqual([
    "insert: Trip(Pack(Tent, Map, Stove), Book(Train)), at Tent",
    "remove: Trip(Pack(Tent, Map), Book(Train)), at Map",
    "Book is shared: true",
    "undo: Trip(Pack(Tent, Map, Stove), Book(Train)), at Stove",
    "undo: Trip(Pack(Tent, Stove), Book(Train)), at Tent",
    "The original is back: true",
    "redo: Trip(Pack(Tent, Map, Stove), Book(Train)), at Stove",
  ]);
});
