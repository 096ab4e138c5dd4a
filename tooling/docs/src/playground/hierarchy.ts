import { type NodeId, TreeRows } from "@holdfast/scene-graph";
import type { Editor } from "./editor.js";
import type { Part } from "./model.js";
import { element, oncePerFrame, onResize } from "./page.js";

/** A scene this small starts with every branch open. */
const OPEN_ROWS = 200;
/** Deeper rows are indented no further, so that their names stay in sight. */
const MAX_INDENT = 12;

/** A folding list of the nodes, or of a search's matches and their ancestors. Only the rows in sight are elements. */
export class HierarchyList {
  readonly list: HTMLElement = element("hierarchy");
  readonly #editor: Editor;
  readonly #allRows: TreeRows<Part>;
  readonly #render: () => void;
  /** `#allRows`, or during a search rows of its own, so that the branches are as they were when it ends. */
  #rows: TreeRows<Part>;
  /** The row that was selected last. Once its node is deleted, the arrow keys go on from there. */
  #lastIndex = 0;

  constructor(editor: Editor, signal: AbortSignal) {
    const { scene } = editor.model;
    this.#editor = editor;
    this.#render = oncePerFrame(() => this.#renderRows(), signal);
    this.#allRows = new TreeRows(scene, { expanded: scene.size <= OPEN_ROWS });
    this.#allRows.subscribe(this.#render);
    this.#rows = this.#allRows;

    editor.onSelect(() => this.#revealSelected());
    this.list.addEventListener("scroll", this.#render, { signal });
    this.list.addEventListener("keydown", (event) => this.#onKey(event), { signal });
    onResize(this.list, this.#render, signal);
    this.list.scrollTop = 0;
  }

  /** The style sheet sets it, since fingers need taller rows. */
  get #rowHeight(): number {
    return Number.parseFloat(getComputedStyle(this.list).getPropertyValue("--row-height"));
  }

  /** Lists only these nodes and their ancestors, or with `undefined` the whole hierarchy. */
  filter(matches: ReadonlySet<NodeId> | undefined): void {
    if (this.#rows !== this.#allRows) this.#rows.close();
    this.#rows = this.#allRows;
    this.#lastIndex = 0;
    if (matches) {
      const filter = (_: Part, node: NodeId): boolean => matches.has(node);
      this.#rows = new TreeRows(this.#editor.model.scene, { expanded: true, filter });
      this.#rows.subscribe(this.#render);
    }
    this.#revealSelected();
  }

  /** The node whose row is at this height of the window, and how far down the row that is, from 0 to 1. */
  rowAt(clientY: number): { node: NodeId; share: number } | undefined {
    const position =
      (clientY - this.list.getBoundingClientRect().top + this.list.scrollTop) / this.#rowHeight;
    const node = this.#rows.at(Math.floor(position));
    return node && { node, share: position % 1 };
  }

  /** Whether the row after the node's is one of its children. */
  isOpen(node: NodeId): boolean {
    const next = this.#rows.at(this.#rows.indexOf(node) + 1);
    return next !== undefined && this.#editor.model.scene.parent(next) === node;
  }

  setOpen(node: NodeId, isOpen: boolean): void {
    this.#rows.setExpanded(node, isOpen);
  }

  /** Opens the way to the selected node, and scrolls to its row. */
  #revealSelected(): void {
    const { selected } = this.#editor;
    this.#render();
    const index = selected === undefined ? -1 : this.#rows.reveal(selected);
    if (index < 0) return;
    this.#lastIndex = index;
    this.#sizeList();
    const { list } = this;
    const top = index * this.#rowHeight;
    const isInSight = top >= list.scrollTop && top + this.#rowHeight <= list.scrollTop + list.clientHeight;
    if (!isInSight) list.scrollTop = top - list.clientHeight / 2;
  }

  /** One row more than there are leaves a place to drop a node at the top level. */
  #sizeList(): void {
    element("rows").style.height = `${(this.#rows.count + 1) * this.#rowHeight}px`;
  }

  #renderRows(): void {
    const { list } = this;
    this.#sizeList();
    const height = this.#rowHeight;
    const first = Math.floor(list.scrollTop / height);
    const inSight = this.#rows.slice(first, first + Math.ceil(list.clientHeight / height) + 1);
    // An element is kept for as long as its row is in sight: a touch ends if its target leaves the page.
    const container = element("rows");
    const wanted = new Set(inSight.map(rowId));
    for (const item of [...container.children]) if (!wanted.has(item.id)) item.remove();
    for (const [offset, node] of inSight.entries()) {
      const item = document.getElementById(rowId(node)) ?? newItem(node);
      this.#fill(item, node);
      item.style.top = `${(first + offset) * height}px`;
      if (container.children[offset] !== item)
        container.insertBefore(item, container.children[offset] ?? null);
    }
    const { selected } = this.#editor;
    if (selected !== undefined && inSight.includes(selected))
      list.setAttribute("aria-activedescendant", rowId(selected));
    else list.removeAttribute("aria-activedescendant");
  }

  #fill(item: HTMLElement, node: NodeId): void {
    const { scene, nameOf, lookOf } = this.#editor.model;
    const depth = scene.depth(node);
    const isOpen = this.isOpen(node);
    // An expanded node that is not open has no child that the search keeps.
    const isBranch = isOpen || (!this.#rows.isExpanded(node) && scene.firstChild(node) !== undefined);
    const [hue, saturation, lightness] = lookOf(node).colour;
    item.ariaLevel = String(depth + 1);
    item.ariaSelected = String(node === this.#editor.selected);
    item.ariaExpanded = isBranch ? String(isOpen) : null;
    item.classList.toggle("hidden", !scene.worldVisible(node));
    item.style.setProperty("--depth", String(Math.min(depth, MAX_INDENT)));
    item.style.setProperty("--colour", `hsl(${hue} ${saturation}% ${Math.max(lightness, 40)}%)`);
    item.querySelector(".name")!.textContent = nameOf(node);
  }

  #onKey(event: KeyboardEvent): void {
    const editor = this.#editor;
    const { scene } = editor.model;
    const { selected } = editor;
    const rows = this.#rows;
    const index = selected === undefined ? -1 : rows.indexOf(selected);
    const selectRow = (at: number): void => editor.select(rows.at(Math.min(Math.max(at, 0), rows.count - 1)));
    // The browser goes back and forward on these.
    if (event.metaKey || (event.altKey && event.key.startsWith("Arrow"))) return;

    if (event.key === "ArrowDown") selectRow(index < 0 ? this.#lastIndex : index + 1);
    else if (event.key === "ArrowUp") selectRow((index < 0 ? this.#lastIndex : index) - 1);
    else if (event.key === "Home") selectRow(0);
    else if (event.key === "End") selectRow(rows.count);
    else if (event.key === "Enter") element("scene").focus();
    else if (selected === undefined) return;
    else if (event.key === "ArrowRight") this.setOpen(selected, true);
    else if (event.key === "ArrowLeft" && this.isOpen(selected)) this.setOpen(selected, false);
    else if (event.key === "ArrowLeft") editor.select(scene.parent(selected) ?? selected);
    else if (event.key === "]") this.#indent(selected);
    else if (event.key === "[") this.#outdent(selected);
    else return;
    event.preventDefault();
  }

  #indent(node: NodeId): void {
    const sibling = this.#editor.model.scene.previousSibling(node);
    if (sibling !== undefined) this.#editor.reparent(node, sibling);
  }

  #outdent(node: NodeId): void {
    const { scene } = this.#editor.model;
    const parent = scene.parent(node);
    if (parent !== undefined) this.#editor.reparent(node, scene.parent(parent), scene.nextSibling(parent));
  }
}

export function rowId(node: NodeId): string {
  return `row-${node}`;
}

/** The node whose row holds this element. It goes by what is drawn, which may be a frame behind the scene. */
export function nodeOfRow(target: Element): NodeId | undefined {
  const item = target.closest<HTMLElement>(".row");
  return item ? (Number(item.dataset.node) as NodeId) : undefined;
}

function newItem(node: NodeId): HTMLElement {
  const item = element<HTMLTemplateElement>("row").content.firstElementChild!.cloneNode(true) as HTMLElement;
  item.id = rowId(node);
  item.dataset.node = String(node);
  return item;
}
