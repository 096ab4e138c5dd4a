import type { NodeId } from "@holdfast/scene-graph";
import type { Editor } from "./editor.js";
import { type HierarchyList, nodeOfRow, rowId } from "./hierarchy.js";
import { CLICK_SLOP, element } from "./page.js";

/** The share of a row, at its top and at its bottom, where a drop goes beside the node and not into it. */
const EDGE = 0.25;
/** A drag within this many pixels of the list's top or bottom scrolls it. */
const SCROLL_ZONE = 16;
const SCROLL_PER_FRAME = 6;

interface Press {
  node: NodeId;
  start: PointerEvent;
  last: PointerEvent;
  isDrag: boolean;
}

interface Drop {
  parent: NodeId | undefined;
  before?: NodeId | undefined;
  /** The row to mark, and how. Neither is set below the last row. */
  row?: NodeId;
  side?: "before" | "into" | "after";
}

/** Clicks and drags in the list. It uses pointer events, since the browser's own drag and drop is not for fingers. */
export class RowGestures {
  readonly #hierarchy: HierarchyList;
  readonly #editor: Editor;
  #press: Press | undefined;

  constructor(hierarchy: HierarchyList, editor: Editor, signal: AbortSignal) {
    this.#hierarchy = hierarchy;
    this.#editor = editor;
    const { list } = hierarchy;
    list.addEventListener("pointerdown", (event) => this.#begin(event), { signal });
    list.addEventListener("pointermove", (event) => this.#move(event), { signal });
    list.addEventListener("pointerup", () => this.#release(), { signal });
    // This is how a finger that scrolls the list lets go.
    list.addEventListener("pointercancel", () => this.#end(), { signal });
    signal.addEventListener("abort", () => this.#end());
  }

  #begin(event: PointerEvent): void {
    const node = nodeOfRow(event.target as Element);
    if (node === undefined || event.button !== 0 || this.#press) return;
    this.#hierarchy.list.setPointerCapture(event.pointerId);
    this.#press = { node, start: event, last: event, isDrag: false };
  }

  #move(event: PointerEvent): void {
    const press = this.#press;
    if (press?.start.pointerId !== event.pointerId) return;
    press.last = event;
    const { start } = press;
    const canDrag = start.pointerType === "mouse" || hit(start, ".grip");
    const travel = Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY);
    if (press.isDrag || !canDrag || travel <= CLICK_SLOP) return;
    press.isDrag = true;
    this.#follow(press);
  }

  /** Shows where the node would land, in each frame of the drag. */
  #follow(press: Press): void {
    if (this.#press !== press) return;
    const { scene, nameOf } = this.#editor.model;
    if (!scene.has(press.node)) {
      this.#end();
      return;
    }
    const { list } = this.#hierarchy;
    const { clientX, clientY } = press.last;
    const { top, bottom } = list.getBoundingClientRect();
    if (clientY < top + SCROLL_ZONE) list.scrollTop -= SCROLL_PER_FRAME;
    if (clientY > bottom - SCROLL_ZONE) list.scrollTop += SCROLL_PER_FRAME;

    const drop = this.#dropOf(press);
    this.#mark(drop);
    const ghost = element("ghost");
    const destination = drop?.parent === undefined ? "the top level" : nameOf(drop.parent);
    ghost.textContent = drop ? `${nameOf(press.node)} → ${destination}` : nameOf(press.node);
    ghost.style.left = `${Math.max(0, Math.min(clientX + 12, innerWidth - ghost.offsetWidth - 4))}px`;
    ghost.style.top = `${clientY - 44}px`;
    requestAnimationFrame(() => this.#follow(press));
  }

  #dropOf({ node, last: { clientX, clientY } }: Press): Drop | undefined {
    const { scene } = this.#editor.model;
    const { left, right, top, bottom } = this.#hierarchy.list.getBoundingClientRect();
    if (clientX < left || clientX > right || clientY < top || clientY > bottom) return undefined;
    const at = this.#hierarchy.rowAt(clientY);
    if (!at) return { parent: undefined };
    const row = at.node;
    if (row === node) return undefined;
    if (at.share < EDGE) return { parent: scene.parent(row), before: row, row, side: "before" };
    // Just below an open branch is its first child, not its next sibling.
    if (at.share <= 1 - EDGE || this.#hierarchy.isOpen(row)) return { parent: row, row, side: "into" };
    return { parent: scene.parent(row), before: scene.nextSibling(row), row, side: "after" };
  }

  #mark(drop: Drop | undefined): void {
    this.#hierarchy.list.querySelector("[data-drop]")?.removeAttribute("data-drop");
    if (drop?.row !== undefined)
      document.getElementById(rowId(drop.row))?.setAttribute("data-drop", drop.side!);
  }

  #release(): void {
    const press = this.#press;
    this.#end();
    if (!press || !this.#editor.model.scene.has(press.node)) return;
    const { node, start } = press;
    if (press.isDrag) {
      const drop = this.#dropOf(press);
      if (!drop || drop.before === node) return;
      this.#editor.reparent(node, drop.parent, drop.before);
    } else if (hit(start, "[aria-expanded] > .fold")) {
      this.#hierarchy.setOpen(node, !this.#hierarchy.isOpen(node));
    } else {
      this.#editor.select(node);
    }
  }

  #end(): void {
    this.#press = undefined;
    this.#mark(undefined);
    element("ghost").textContent = "";
  }
}

function hit({ target }: Event, selector: string): boolean {
  return (target as Element).matches(selector);
}
