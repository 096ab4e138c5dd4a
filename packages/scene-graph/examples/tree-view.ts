// An outline in React. The tree is the only state: React hears of every change to it, whoever makes it.
// `h` is `createElement`, so that the file needs no JSX setting.
import type { NodeId, Tree, TreeHistory } from "@holdfast/scene-graph";
import { createElement as h, type ReactElement, useCallback, useSyncExternalStore } from "react";

/** Renders the component again after each change to the tree. */
export function useTreeVersion(tree: Tree<unknown>): number {
  const subscribe = useCallback((notify: () => void) => tree.subscribe(notify), [tree]);
  const read = (): number => tree.version;
  return useSyncExternalStore(subscribe, read, read);
}

export function TreeView({ tree, history }: { tree: Tree<string>; history: TreeHistory }): ReactElement {
  useTreeVersion(tree);

  // An id is a good key: it names one node for life, and is the same after an undone delete.
  const item = (node: NodeId): ReactElement =>
    h(
      "li",
      { key: node },
      h("span", null, tree.get(node)),
      h("button", { type: "button", name: "add", onClick: () => tree.add("new", node) }, "Add"),
      h("button", { type: "button", name: "delete", onClick: () => tree.delete(node) }, "Delete"),
      tree.childCount(node) > 0 && h("ul", null, Array.from(tree.children(node), item)),
    );

  return h(
    "div",
    null,
    h(
      "button",
      { type: "button", name: "undo", disabled: !history.canUndo, onClick: () => history.undo() },
      "Undo",
    ),
    h(
      "button",
      { type: "button", name: "redo", disabled: !history.canRedo, onClick: () => history.redo() },
      "Redo",
    ),
    h("ul", null, Array.from(tree.roots(), item)),
  );
}
