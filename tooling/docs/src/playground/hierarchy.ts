import { SecondaryMap } from "@holdfast/arena";
import type { NodeId } from "@holdfast/scene-graph";
import type { Editor } from "./editor.js";
import { element, oncePerFrame, onResize } from "./page.js";

/** A scene this small starts with every branch open. */
const OPEN_ROWS = 200;
/** Deeper rows are indented no further, so that their names stay in sight. */
const MAX_INDENT = 12;

interface Row {
  node: NodeId;
  depth: number;
}

/** A folding list of the nodes, or of a search's matches. Only the rows in sight are elements. */
export class HierarchyList {
  readonly list: HTMLElement = element("hierarchy");
  readonly #editor: Editor;
  /** A deleted branch that an undo brings back is open again. */
  readonly #open: SecondaryMap<NodeId, true>;
  readonly #render: () => void;
  #matches: ReadonlySet<NodeId> | undefined;
  #listed: Row[] | undefined;

  constructor(editor: Editor, signal: AbortSignal) {
    const { scene } = editor.model;
    this.#editor = editor;
    this.#open = new SecondaryMap(scene);
    this.#render = oncePerFrame(() => this.#renderRows(), signal);
    if (scene.size <= OPEN_ROWS) for (const node of scene.keys()) this.#open.set(node, true);

    scene.subscribe((changes) => {
      if (changes.some(({ type }) => type !== "transform")) this.#relist();
    });
    editor.onSelect(() => this.revealSelected());
    this.list.addEventListener("scroll", this.#render, { signal });
    this.list.addEventListener("keydown", (event) => this.#onKey(event), { signal });
    onResize(this.list, this.#render, signal);
    this.list.scrollTop = 0;
  }

  get #rows(): Row[] {
    this.#listed ??= this.#listRows();
    return this.#listed;
  }

  /** The style sheet sets it, since fingers need taller rows. */
  get #rowHeight(): number {
    return Number.parseFloat(getComputedStyle(this.list).getPropertyValue("--row-height"));
  }

  /** Lists only these nodes, or with `undefined` the hierarchy. */
  filter(matches: ReadonlySet<NodeId> | undefined): void {
    this.#matches = matches;
    this.list.scrollTop = 0;
    this.#relist();
    if (!matches) this.revealSelected();
  }

  /** The node whose row is at this height of the window, and how far down the row that is, from 0 to 1. */
  rowAt(clientY: number): { node: NodeId; share: number } | undefined {
    const position =
      (clientY - this.list.getBoundingClientRect().top + this.list.scrollTop) / this.#rowHeight;
    const row = this.#rows[Math.floor(position)];
    return row && { node: row.node, share: position % 1 };
  }

  isOpen(node: NodeId): boolean {
    return !this.#matches && this.#open.has(node) && this.#editor.model.scene.firstChild(node) !== undefined;
  }

  setOpen(node: NodeId, isOpen: boolean): void {
    if (isOpen) this.#open.set(node, true);
    else this.#open.delete(node);
    this.#relist();
  }

  /** Opens the way to the selected node, and scrolls to its row. */
  revealSelected(): void {
    const { selected, model } = this.#editor;
    this.#render();
    if (selected === undefined) return;
    for (const ancestor of model.scene.ancestors(selected)) {
      if (!this.#open.has(ancestor)) this.setOpen(ancestor, true);
    }
    const index = this.#rows.findIndex(({ node }) => node === selected);
    if (index < 0) return;
    this.#sizeList();
    const { list } = this;
    const top = index * this.#rowHeight;
    const isInSight = top >= list.scrollTop && top + this.#rowHeight <= list.scrollTop + list.clientHeight;
    if (!isInSight) list.scrollTop = top - list.clientHeight / 2;
  }

  #relist(): void {
    this.#listed = undefined;
    this.#render();
  }

  #listRows(): Row[] {
    const { scene } = this.#editor.model;
    if (this.#matches)
      return [...this.#matches].filter((node) => scene.has(node)).map((node) => ({ node, depth: 0 }));
    const depths = new Map<NodeId | undefined, number>([[undefined, -1]]);
    const rows: Row[] = [];
    const walk = scene.walk();
    for (const node of walk) {
      const depth = depths.get(scene.parent(node))! + 1;
      depths.set(node, depth);
      rows.push({ node, depth });
      if (!this.#open.has(node)) walk.skip();
    }
    return rows;
  }

  /** One row more than there are leaves a place to drop a node at the top level. */
  #sizeList(): void {
    element("rows").style.height = `${(this.#rows.length + 1) * this.#rowHeight}px`;
  }

  #renderRows(): void {
    const { list } = this;
    this.#sizeList();
    const height = this.#rowHeight;
    const first = Math.floor(list.scrollTop / height);
    const inSight = this.#rows.slice(first, first + Math.ceil(list.clientHeight / height) + 1);
    // An element is kept for as long as its row is in sight: a touch ends if its target leaves the page.
    const container = element("rows");
    const wanted = new Set(inSight.map(({ node }) => rowId(node)));
    for (const item of [...container.children]) if (!wanted.has(item.id)) item.remove();
    for (const [offset, row] of inSight.entries()) {
      const item = document.getElementById(rowId(row.node)) ?? newItem(row.node);
      this.#fill(item, row);
      item.style.top = `${(first + offset) * height}px`;
      if (container.children[offset] !== item)
        container.insertBefore(item, container.children[offset] ?? null);
    }
    const { selected } = this.#editor;
    list.setAttribute("aria-activedescendant", selected === undefined ? "" : rowId(selected));
  }

  #fill(item: HTMLElement, { node, depth }: Row): void {
    const { scene, nameOf, lookOf } = this.#editor.model;
    const isBranch = !this.#matches && scene.firstChild(node) !== undefined;
    const [hue, saturation, lightness] = lookOf(node).colour;
    item.ariaLevel = String(depth + 1);
    item.ariaSelected = String(node === this.#editor.selected);
    item.ariaExpanded = isBranch ? String(this.isOpen(node)) : null;
    item.classList.toggle("hidden", !scene.worldVisible(node));
    item.style.setProperty("--depth", String(Math.min(depth, MAX_INDENT)));
    item.style.setProperty("--colour", `hsl(${hue} ${saturation}% ${Math.max(lightness, 40)}%)`);
    item.querySelector(".name")!.textContent = nameOf(node);
  }

  #onKey(event: KeyboardEvent): void {
    const editor = this.#editor;
    const { scene } = editor.model;
    const { selected } = editor;
    const index = this.#rows.findIndex(({ node }) => node === selected);
    const selectRow = (at: number): void => editor.select(this.#rows[Math.max(at, 0)]?.node ?? selected);
    // The browser goes back and forward on these.
    if (event.metaKey || (event.altKey && event.key.startsWith("Arrow"))) return;

    if (event.key === "ArrowDown") selectRow(index + 1);
    else if (event.key === "ArrowUp") selectRow(index - 1);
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
    this.revealSelected();
  }

  #outdent(node: NodeId): void {
    const { scene } = this.#editor.model;
    const parent = scene.parent(node);
    if (parent !== undefined) this.#editor.reparent(node, scene.parent(parent), scene.nextSibling(parent));
    this.revealSelected();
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
