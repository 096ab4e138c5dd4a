import {
  copySubtree,
  type NodeId,
  rotateAbout,
  TreeHistory,
  transformInWorld,
  type Vector3,
} from "@holdfast/scene-graph";
import { type Look, type Model, standingBox } from "./model.js";
import { centreOf, lengthOf, translation } from "./vector.js";

const UNDO_LIMIT = 200;
const NEW_BOX: Look = { colour: [275, 60, 68], kind: "solid" };
/** The distances from its original at which a copy is tried, in widths. The first leaves a small gap. */
const COPY_DISTANCES = [1.15, 1.5, 2, 2.5, 3, 4];
const ROTATION_STEP = Math.PI / 12;
const UP: Vector3 = [0, 1, 0];

/** The model with its history and selection, and every edit that the page can make. */
export class Editor {
  readonly model: Model;
  readonly history: TreeHistory;
  readonly #report: (problem: string) => void;
  readonly #selectionListeners: (() => void)[] = [];
  readonly #openedAt: TreeHistory["position"];
  #selected: NodeId | undefined;
  #boxesAdded = 0;

  /** `report` hears why an edit was refused. */
  constructor(model: Model, report: (problem: string) => void) {
    this.model = model;
    this.history = new TreeHistory(model.scene, {
      limit: UNDO_LIMIT,
      capture: () => this.selected,
      restore: (node) => this.select(node),
    });
    this.#openedAt = this.history.position;
    this.#report = report;
  }

  get selected(): NodeId | undefined {
    return this.model.scene.has(this.#selected) ? this.#selected : undefined;
  }

  /** False again once every edit is undone. */
  get isEdited(): boolean {
    return this.history.position !== this.#openedAt;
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

  /** Adds a cube that stands on `position` in the world, as a child of the selected node or else as a root. */
  add(position: Vector3, side: number): void {
    const { scene, bounds } = this.model;
    const name = `Box ${this.#boxesAdded + 1}`;
    this.#explainRefusal(name, () =>
      scene.transaction(() => {
        const node = scene.add({ name, look: NEW_BOX });
        scene.setPosition(node, ...position);
        scene.move(node, this.selected, { keepWorld: true });
        bounds.set(node, standingBox([side, side, side]));
        this.#boxesAdded++;
        this.select(node);
      }),
    );
  }

  /** Copies the selected subtree, beside the original in the world and after it in the list. */
  duplicateSelected(): void {
    const { scene, bounds } = this.model;
    this.#edit(this.selected, (original) => {
      const offset = this.#offsetForCopy(original);
      scene.transaction(() => {
        const top = copySubtree(scene, original, scene, {
          parent: scene.parent(original),
          before: scene.nextSibling(original),
          map: (part, node) => (node === original ? { ...part, name: `${part.name} copy` } : part),
          onCopy: (node, copy) => bounds.set(copy, bounds.get(node)!),
        });
        transformInWorld(scene, [top], translation(offset));
        this.select(top);
      });
    });
  }

  deleteSelected(): void {
    this.model.scene.delete(this.selected);
  }

  /** Hides the selected node if it can be seen. Otherwise shows it, and any hidden ancestor too. */
  toggleSelected(): void {
    const { scene } = this.model;
    this.#edit(this.selected, (node) =>
      scene.transaction(() => {
        if (scene.worldVisible(node)) scene.setVisible(node, false);
        else for (const each of [node, ...scene.ancestors(node)]) scene.setVisible(each, true);
      }),
    );
  }

  /** Turns the selected subtree about the vertical line through the middle of its top node. */
  rotateSelected(direction: 1 | -1): void {
    const { scene, bounds } = this.model;
    this.#edit(this.selected, (node) => {
      rotateAbout(scene, [node], centreOf(bounds.world(node)!), direction * ROTATION_STEP, UP);
    });
  }

  /** Moves a node by `offset` in the world. All moves of one `gesture` make one step, which `history.cancel` reverts. */
  moveBy(node: NodeId | undefined, offset: Vector3, gesture: object): void {
    this.#edit(node, (live) =>
      this.history.merge(gesture, () => transformInWorld(this.model.scene, [live], translation(offset))),
    );
  }

  /** Selects the node and gives it another parent. It stays where it is in the world. */
  reparent(node: NodeId, parent: NodeId | undefined, before?: NodeId): void {
    this.select(node);
    const { scene } = this.model;
    this.#edit(node, () =>
      scene.transaction(() => {
        scene.move(node, parent, { before, keepWorld: true });
        // Selecting it again reveals its new row.
        this.select(node);
      }),
    );
  }

  /** The nearest of a few places around a subtree where a copy overlaps only ground, or else the nearest of all. */
  #offsetForCopy(original: NodeId): Vector3 {
    const { bounds, lookOf } = this.model;
    const [minX, minY, minZ, maxX, maxY, maxZ] = bounds.subtree(original)!;
    const offsets = COPY_DISTANCES.flatMap((widths) => [widths, -widths])
      .flatMap((widths): Vector3[] => [
        [widths * (maxX - minX), 0, 0],
        [0, 0, widths * (maxZ - minZ)],
      ])
      .sort((a, b) => lengthOf(a) - lengthOf(b));
    const isFree = ([x, , z]: Vector3): boolean =>
      bounds
        .inBox([minX + x, minY, minZ + z, maxX + x, maxY, maxZ + z], { exact: true })
        .every((node) => lookOf(node).kind === "ground");
    return offsets.find(isFree) ?? offsets[0]!;
  }

  #edit(node: NodeId | undefined, edit: (node: NodeId) => void): void {
    // A key press can delete a node in the middle of its drag.
    if (node === undefined || !this.model.scene.has(node)) return;
    this.#explainRefusal(this.model.nameOf(node), () => edit(node));
  }

  #explainRefusal(name: string, edit: () => void): void {
    try {
      edit();
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === "ERR_CYCLE") this.#report(`${name} cannot go inside itself.`);
      else if (code === "ERR_SINGULAR")
        this.#report(`${name} cannot be placed under a parent whose scale is zero.`);
      else throw error;
    }
  }
}
