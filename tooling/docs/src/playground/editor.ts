import { type NodeId, TreeHistory, type Vector3 } from "@holdfast/scene-graph";
import type { Model } from "./model.js";

const UNDO_LIMIT = 200;

/** The model with its history and selection, and every edit that the page can make. */
export class Editor {
  readonly model: Model;
  readonly history: TreeHistory;
  readonly #report: (problem: string) => void;
  readonly #selectionListeners: (() => void)[] = [];
  /** Kept when its node is deleted, since an undo brings the same id back. */
  #selected: NodeId | undefined;

  /** `report` hears why an edit was refused. */
  constructor(model: Model, report: (problem: string) => void) {
    this.model = model;
    this.history = new TreeHistory(model.scene, { limit: UNDO_LIMIT });
    this.#report = report;
  }

  get selected(): NodeId | undefined {
    return this.model.scene.has(this.#selected) ? this.#selected : undefined;
  }

  select(node: NodeId | undefined): void {
    this.#selected = node;
    for (const listener of this.#selectionListeners) listener();
  }

  onSelect(listener: () => void): void {
    this.#selectionListeners.push(listener);
  }

  /** Whether the node is the selected one, or lies below it. */
  isInSelection(node: NodeId): boolean {
    const { selected } = this;
    return selected !== undefined && (node === selected || this.model.scene.isAncestor(selected, node));
  }

  deleteSelected(): void {
    this.model.scene.delete(this.selected);
  }

  toggleSelected(): void {
    const { selected, model } = this;
    if (selected !== undefined) model.scene.setVisible(selected, !model.scene.visible(selected));
  }

  /** All moves of one `gesture` make one step of the history. */
  moveTo(node: NodeId, position: Vector3, gesture: object): void {
    this.#attempt(node, () =>
      this.history.merge(gesture, () => this.model.scene.setWorldPosition(node, ...position)),
    );
  }

  /** The node stays where it is in the world. */
  reparent(node: NodeId, parent: NodeId | undefined, before?: NodeId): void {
    this.#attempt(node, () => this.model.scene.move(node, parent, { before, keepWorld: true }));
  }

  #attempt(node: NodeId, edit: () => void): void {
    // A key press can delete a node in the middle of its drag.
    if (!this.model.scene.has(node)) return;
    try {
      edit();
    } catch (error) {
      const { code } = error as { code?: string };
      const name = this.model.nameOf(node);
      if (code === "ERR_CYCLE") this.#report(`${name} cannot go inside itself.`);
      else if (code === "ERR_SINGULAR")
        this.#report(`${name} cannot be placed under a parent whose scale is zero.`);
      else throw error;
    }
  }
}
