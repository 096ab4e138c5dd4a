// @vitest-environment jsdom
import { act, createElement, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { expect, test, vi } from "vitest";
import { LayersPanel } from "../../examples/layers-panel.js";
import { Tree, TreeHistory, TreeRows } from "../../src/index.js";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

/** jsdom lays nothing out and does not scroll. */
function giveElementsALayout() {
  const heightOf = (element) => Number.parseFloat(element.style.height);
  Object.defineProperties(HTMLElement.prototype, {
    offsetHeight: {
      get() {
        return heightOf(this);
      },
    },
    clientHeight: {
      get() {
        return heightOf(this);
      },
    },
    scrollHeight: {
      get() {
        return heightOf(this.firstChild);
      },
    },
    scrollTo: {
      value({ top }) {
        this.scrollTop = top;
      },
    },
  });
}

test("the layers panel renders a window of 10,000 rows, and follows toggles, edits, undo and the selection", () => {
  giveElementsALayout();
  const warn = vi.spyOn(console, "error");
  const tree = new Tree<string>();
  const groups = Array.from({ length: 100 }, (_, group) => tree.add(`group ${group}`));
  for (const [group, node] of groups.entries()) {
    for (let shape = 0; shape < 99; shape++) tree.add(`shape ${group}.${shape}`, node);
  }
  const history = new TreeHistory(tree);
  const rows = new TreeRows(tree, { reverse: true });
  const page = document.createElement("main");
  const root = createRoot(page);
  const onSelect = vi.fn();
  const render = (selected?) => {
    const panel = createElement(LayersPanel, { tree, rows, selected, onSelect });
    act(() => root.render(createElement(StrictMode, null, panel)));
    act(() => void page.firstChild.dispatchEvent(new Event("scroll")));
  };
  const labels = () => Array.from(page.querySelectorAll("span"), (label) => label.textContent);

  render();
  expect(labels().slice(0, 2)).toEqual(["group 99", "group 98"]);
  act(() => page.querySelector("button").click());
  expect(labels().slice(0, 2)).toEqual(["group 99", "shape 99.98"]);
  act(() => page.querySelector("span").click());
  expect(onSelect).toHaveBeenCalledWith(groups[99]);

  act(() => void tree.delete(groups[99]));
  expect(labels()[0]).toBe("group 98");
  act(() => void history.undo());
  act(() => void tree.set(groups[99], "top"));
  expect(labels().slice(0, 2)).toEqual(["top", "shape 99.98"]);

  render(tree.firstChild(groups[0]));
  expect(page.querySelector("[aria-selected=true]").textContent).toBe("shape 0.0");

  act(() => void rows.setAllExpanded(true));
  expect(page.firstChild.scrollHeight).toBe(10_000 * 24);
  expect(labels().length).toBeLessThan(30);
  act(() => void rows.setFilter((name) => name === "shape 7.7"));
  expect(labels()).toContain("shape 7.7");

  act(() => root.unmount());
  expect(warn).not.toHaveBeenCalled();
});
