import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { fieldZipper, zipper } from "../../src/index.js";
import { nestedArrays } from "./support.js";

function removeAll(start, matches) {
  let at = start;
  for (let found = at.find(matches); found; found = at.find(matches)) at = found.remove();
  return at.root();
}

// Copying the parent on each search would move 45,000,000,000 elements, and run into the timeout.
describe("finding and removing 300,000 siblings is linear", () => {
  const many = (make) => Array.from({ length: 300_000 }, (_, index) => make(index));

  test("with the default shape, also if the predicate counts children", () => {
    const tree = { children: [{ children: many(() => ({ isDone: true })) }, { name: "kept" }] };
    expect(removeAll(zipper(tree), (node) => node.isDone || node.children?.length === 0)).toEqual({
      children: [{ name: "kept" }],
    });
  });

  test("with a shape whose nodes are the lists themselves", () => {
    const tree = many(() => ({ isDone: true }));
    expect(removeAll(zipper(tree, nestedArrays), (node) => node.isDone)).toEqual([]);
  });

  test("in named fields", () => {
    const tree = { type: "block", body: many(() => ({ type: "done" })) };
    expect(removeAll(fieldZipper(tree), ({ type }) => type === "done")).toEqual({ type: "block", body: [] });
  });

  test("in named fields, after a sibling that is as wide", () => {
    const wide = { type: "block", body: many(() => ({ type: "kept" })) };
    const tree = { type: "block", body: [wide, ...many(() => ({ type: "done" }))] };
    const { body } = removeAll(fieldZipper(tree), ({ type }) => type === "done");
    expect([body.length, body[0] === wide]).toEqual([1, true]);
  });
});

describe("a wide parent whose children were just edited", () => {
  const numbers = Array.from({ length: 2000 }, (_, index) => index);
  const rest = numbers.slice(1);
  const edited = (options) => zipper({ children: numbers }, options).down().remove();

  test.each([
    ["its length", (list) => list.length],
    ["an element", (list) => list[0]],
    ["in", (list) => [1998 in list, 1999 in list]],
    ["a method", (list) => list.map((number) => number * 2)],
    ["spreading", (list) => [...list]],
    ["its keys", (list) => Object.keys(list)],
    ["JSON", (list) => JSON.stringify(list)],
    ["Array.isArray", (list) => Array.isArray(list)],
    ["console.log", (list) => inspect(list)],
    ["freezing", (list) => Object.freeze(list)[1998]],
  ])("shows the predicate the edit through %s", (_, read) => {
    const seen = [];
    edited().find((node) => seen.push(read(node.children)));
    expect(seen).toEqual([read([...rest])]);
  });

  test("is plain data once it is found", () => {
    const found = edited().find((node) => node.children.length === 1999);
    expect(structuredClone([found.node, found.root()])).toEqual([{ children: rest }, { children: rest }]);
  });

  test.each([
    ["sums them", (_, children) => ({ children, sum: children.reduce((a, b) => a + b, 0) })],
    ["clones them", (_, children) => structuredClone({ children, sum: 1_999_000 })],
  ])("works with a withChildren that %s", (_, withChildren) => {
    const at = edited({ withChildren });
    const isParent = (node) => node.sum === 1_999_000;
    expect([at.find(isParent), at.find(isParent)].map((found) => found === at)).toEqual([true, true]);
  });

  const withOwnField = { withChildren: (node, children) => ({ ...node, children }) };
  const inFields = () =>
    fieldZipper({ type: "block", body: numbers.map((value) => ({ type: "leaf", value })) })
      .down()
      .remove();
  describe.each([
    ["the default shape", () => edited()],
    ["a shape of the user's", () => edited(withOwnField)],
    ["named fields", inFields],
  ])("in %s", (_, start) => {
    test.each([true, false])("is one node to every search and to the tree, if a search says %s", (answer) => {
      const at = start();
      const seen = [];
      for (const _ of [1, 2]) at.find((node, here) => here === at && seen.push(node) && answer);
      expect([...seen, at.root()].map((node) => node === at.node)).toEqual([true, true, true]);
    });

    test("is the node of the zipper that the predicate gets", () => {
      const at = start();
      expect(at.find((node, here) => node === here.node) === at).toBe(true);
    });

    test("is plain data in the hands of a predicate that matched it", () => {
      let kept;
      start().find((node) => (kept = node));
      const descriptors = Object.getOwnPropertyDescriptors(kept);
      expect(descriptors).toEqual(Object.getOwnPropertyDescriptors(structuredClone(kept)));
    });
  });

  test("is copied once", () => {
    let copies = 0;
    const at = edited({ withChildren: (_, children) => ({ children, copy: ++copies }) });
    expect([at.find((node) => node.copy === 1)?.root().copy, copies]).toEqual([1, 1]);
  });

  test("is searched in the order that withChildren gives its children", () => {
    const at = edited({ withChildren: (_, children) => ({ children: children.reverse() }) });
    expect(at.find((node) => typeof node === "number").node).toBe(1999);
  });

  test.each([
    ["is the list", numbers, nestedArrays],
    ["is frozen", { children: numbers }, { withChildren: (_, children) => Object.freeze({ children }) }],
    [
      "nests the list",
      { props: { children: numbers } },
      { children: (node) => node.props?.children, withChildren: (_, children) => ({ props: { children } }) },
    ],
  ])("leaves no proxy in the tree if it %s", (_, tree, options) => {
    const found = zipper(tree, options).down().remove().find(Boolean);
    expect(structuredClone(found.root())).toEqual(zipper(tree, options).down().remove().root());
  });

  test("passes on the error of withChildren", () => {
    const withChildren = () => {
      throw new Error("broken");
    };
    expect(() => edited({ withChildren }).find(() => false)).toThrow("broken");
  });

  test("shows the edit in named fields", () => {
    const body = numbers.map((value) => ({ type: "leaf", value }));
    const at = fieldZipper({ type: "block", head: { type: "leaf" }, body })
      .down()
      .remove();
    const seen = [];
    at.find((node) => seen.push({ ...node }));
    expect(seen).toEqual([{ type: "block", head: null, body }]);
  });
});
