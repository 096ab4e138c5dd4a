// A layers panel of any length, with React and TanStack Virtual. Only the rows in sight are in the DOM.
// `h` is `createElement`, so that the file needs no JSX setting.
import type { NodeId, Tree, TreeRows } from "@holdfast/scene-graph";
import { useVirtualizer } from "@tanstack/react-virtual";
import {
  createElement as h,
  type ReactElement,
  useCallback,
  useEffect,
  useRef,
  useSyncExternalStore,
} from "react";

const ROW_HEIGHT = 24;
const INDENT = 16;

interface LayersPanelProps {
  tree: Tree<string>;
  /** Made beside the tree, and not in a component, so that what is expanded outlives the panel. */
  rows: TreeRows<string>;
  selected: NodeId | undefined;
  onSelect(node: NodeId): void;
}

/** Renders the component again when the rows, or the nodes in them, change. */
function useRows(rows: TreeRows<string>): void {
  const subscribe = useCallback((notify: () => void) => rows.subscribe(notify), [rows]);
  const read = (): number => rows.version;
  useSyncExternalStore(subscribe, read, read);
}

export function LayersPanel({ tree, rows, selected, onSelect }: LayersPanelProps): ReactElement {
  useRows(rows);
  const scroller = useRef<HTMLDivElement>(null);
  // No `getItemKey`: the virtualizer would ask it about every row. The elements below have the nodes as keys.
  const list = useVirtualizer({
    count: rows.count,
    estimateSize: () => ROW_HEIGHT,
    getScrollElement: () => scroller.current,
  });

  // A node that was selected elsewhere, as on the canvas, is brought into sight.
  useEffect(() => {
    if (selected !== undefined && tree.has(selected)) rows.reveal(selected);
  }, [tree, rows, selected]);
  // Expanding renders the list again, and it can scroll to the new row only after that.
  const isSelectedShown = rows.indexOf(selected) >= 0;
  useEffect(() => {
    if (isSelectedShown) list.scrollToIndex(rows.indexOf(selected));
  }, [list, rows, selected, isSelectedShown]);

  const item = ({ index, start }: { index: number; start: number }): ReactElement => {
    const node = rows.at(index)!;
    const depth = tree.depth(node);
    const expanded = tree.childCount(node) > 0 ? rows.isExpanded(node) : undefined;
    return h(
      "div",
      {
        key: node,
        role: "treeitem",
        "aria-level": depth + 1,
        "aria-expanded": expanded,
        "aria-selected": node === selected,
        style: { position: "absolute", top: start, left: depth * INDENT, height: ROW_HEIGHT },
      },
      expanded !== undefined &&
        h(
          "button",
          { type: "button", onClick: () => rows.setExpanded(node, !expanded) },
          expanded ? "▾" : "▸",
        ),
      h("span", { onClick: () => onSelect(node) }, tree.get(node)),
    );
  };

  return h(
    "div",
    { ref: scroller, role: "tree", style: { height: 480, overflow: "auto" } },
    h(
      "div",
      { style: { position: "relative", height: list.getTotalSize() } },
      list.getVirtualItems().map(item),
    ),
  );
}
