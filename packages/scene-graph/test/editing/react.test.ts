// @vitest-environment jsdom
import { act, createElement, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { expect, test, vi } from "vitest";
import { TreeView } from "../../examples/tree-view.js";
import { Tree, TreeHistory } from "../../src/index.js";
import { parse } from "../tree/model.js";
import { rolledBack } from "./support.js";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

test("the tree view follows clicks, outside changes, undo and redo", () => {
  const warn = vi.spyOn(console, "error");
  const { tree, r, a, b } = parse("r(a(x) b)", new Tree());
  const history = new TreeHistory(tree);
  const page = document.createElement("main");
  const root = createRoot(page);
  const labels = () => Array.from(page.querySelectorAll("span"));
  const shown = () =>
    labels()
      .map((label) => label.textContent)
      .join(" ");
  const button = (name, within = page) => within.querySelector(`button[name=${name}]`);
  const click = (name, index?) => act(() => button(name, labels()[index]?.parentElement).click());

  act(() => root.render(createElement(StrictMode, null, createElement(TreeView, { tree, history }))));
  expect([shown(), button("undo").disabled]).toEqual(["r a x b", true]);

  const lastLabel = labels()[3];
  click("delete", 1);
  expect([shown(), button("undo").disabled]).toEqual(["r b", false]);
  click("undo");
  expect([shown(), button("redo").disabled]).toEqual(["r a x b", false]);
  expect(labels()[3]).toBe(lastLabel);

  act(() => void tree.transaction(() => tree.move(b, r, { before: a }).set(b, "c")));
  click("add", 1);
  act(() => rolledBack(tree, () => tree.clear()));
  expect(shown()).toBe("r c new a x");
  for (const name of ["undo", "undo", "redo"]) click(name);
  expect(shown()).toBe("r c a x");

  act(() => root.unmount());
  expect(warn).not.toHaveBeenCalled();
});
