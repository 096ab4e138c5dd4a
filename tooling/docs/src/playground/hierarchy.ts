import { breadthFirst, type NodeId } from "@holdfast/scene-graph";
import type { Model } from "./model.js";

/** Branches start open until about this many rows show. */
const OPEN_ROWS = 200;

export function nodeButton(name: string, select: () => void): HTMLButtonElement {
  const button = document.createElement("button");
  button.textContent = name;
  button.onclick = select;
  return button;
}

/** A folding list of the nodes. A branch gets its rows when it first opens. */
export class HierarchyList {
  readonly #model: Model;
  readonly #select: (node: NodeId) => void;
  readonly #rows: Map<NodeId, HTMLLIElement> = new Map();
  #current: Element | undefined;

  constructor(list: HTMLElement, model: Model, select: (node: NodeId) => void) {
    this.#model = model;
    this.#select = select;
    list.replaceChildren();
    for (const root of model.graph.roots()) list.append(this.#row(root));
    for (const node of breadthFirst(model.graph)) {
      if (this.#rows.size > OPEN_ROWS) break;
      this.#open(node);
    }
  }

  /** Opens the way to a node and marks its row. */
  reveal(node: NodeId): void {
    for (const ancestor of [...this.#model.graph.ancestors(node)].reverse()) this.#open(ancestor);
    this.#current?.removeAttribute("aria-current");
    this.#current = this.#rows.get(node)!.querySelector("button")!;
    this.#current.setAttribute("aria-current", "true");
    this.#current.scrollIntoView({ block: "nearest" });
  }

  #row(node: NodeId): HTMLLIElement {
    const row = document.createElement("li");
    const button = nodeButton(this.#model.nameOf(node), () => this.#select(node));
    if (this.#model.graph.firstChild(node)) {
      const branch = row.appendChild(document.createElement("details"));
      branch.appendChild(document.createElement("summary")).append(button);
      branch.ontoggle = () => branch.open && this.#open(node);
    } else {
      button.className = "leaf";
      row.append(button);
    }
    this.#rows.set(node, row);
    return row;
  }

  #open(node: NodeId): void {
    const branch = this.#rows.get(node)!.querySelector("details");
    if (!branch) return;
    branch.open = true;
    if (branch.querySelector("ul")) return;
    const list = branch.appendChild(document.createElement("ul"));
    for (const child of this.#model.graph.children(node)) list.append(this.#row(child));
  }
}
