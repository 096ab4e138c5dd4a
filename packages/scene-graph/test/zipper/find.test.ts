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
  const numbers = Array.from({ length: 100 }, (_, index) => index);
  const rest = numbers.slice(1);
  const edited = (options) => zipper({ children: numbers }, options).down().remove();

  test.each([
    ["its length", (list) => list.length],
    ["an element", (list) => list[0]],
    ["in", (list) => [98 in list, 99 in list]],
    ["a method", (list) => list.map((number) => number * 2)],
    ["spreading", (list) => [...list]],
    ["its keys", (list) => Object.keys(list)],
    ["JSON", (list) => JSON.stringify(list)],
    ["Array.isArray", (list) => Array.isArray(list)],
    ["console.log", (list) => inspect(list)],
    ["freezing", (list) => Object.freeze(list)[98]],
  ])("shows the predicate the edit through %s", (_, read) => {
    const seen = [];
    edited().find((node) => seen.push(read(node.children)));
    expect(seen).toEqual([read([...rest])]);
  });

  test("is plain data once it is found", () => {
    const found = edited().find((node) => node.children.length === 99);
    expect(structuredClone([found.node, found.root()])).toEqual([{ children: rest }, { children: rest }]);
  });

  test.each([
    ["sums them", (_, children) => ({ children, sum: children.reduce((a, b) => a + b, 0) })],
    ["clones them", (_, children) => structuredClone({ children, sum: 4950 })],
  ])("works with a withChildren that %s", (_, withChildren) => {
    const at = edited({ withChildren });
    const isParent = (node) => node.sum === 4950;
    expect([at.find(isParent), at.find(isParent)].map((found) => found === at)).toEqual([true, true]);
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
