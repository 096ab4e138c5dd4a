import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";
import type { Row } from "../tree/row.js";
import type { Trait } from "../tree/seams.js";

/**
 * What it takes to reverse one change. An edit names nodes by id and not by row, since a change that is left out
 * of the history may delete them. Each edit ends by being discarded, exactly once, whether or not it was reverted.
 */
export type Edit = AddEdit | DeleteEdit | MoveEdit | SetEdit | TraitEdit;

interface NodeEdit {
  readonly node: NodeId;
  /** The journal's label when the change was made. */
  readonly label: unknown;
}

export interface AddEdit extends NodeEdit {
  readonly type: "add";
  readonly parent: NodeId | undefined;
  /** For a node that came back, the descendants that came with it. For a new node, `undefined`. */
  readonly restored: readonly NodeId[] | undefined;
}

export interface DeleteEdit extends NodeEdit {
  readonly type: "delete";
  readonly from: SiblingPlace;
  /** The suspended subtree, which the edit owns. It is 0 once that is restored. */
  top: Row;
}

export interface MoveEdit extends NodeEdit {
  readonly type: "move";
  readonly from: SiblingPlace;
  /** Where the node went. */
  parent: NodeId | undefined;
  readonly before: NodeId | undefined;
  /** In a scene with a history, the local transform that it went with. */
  readonly transform: readonly number[] | undefined;
}

export interface SetEdit extends NodeEdit {
  readonly type: "set";
  /** The earlier value, which the edit owns. */
  readonly value: unknown;
}

export interface TraitEdit extends NodeEdit {
  readonly type: "trait";
  readonly trait: Trait;
  /** The earlier state. */
  readonly state: readonly number[];
  /** The state that was set, and under which parent. They show whether `state` is still in the right space. */
  after: readonly number[];
  parent: NodeId | undefined;
}

/** Where a node was. Both neighbours are kept, since either may be gone when the node returns. */
export interface SiblingPlace {
  readonly parent: NodeId | undefined;
  /** `undefined` for a first child, and `null` if it is not known. */
  readonly previous: NodeId | undefined | null;
  readonly next: NodeId | undefined;
}

export function isNewNode(edit: Edit): edit is AddEdit {
  return edit.type === "add" && edit.restored === undefined;
}

export function placeOf(forest: Forest, row: Row): SiblingPlace {
  const { links } = forest;
  return {
    parent: forest.nodeAt(links.parent(row)),
    previous: forest.nodeAt(links.previous(row)),
    next: forest.nodeAt(links.next(row)),
  };
}
