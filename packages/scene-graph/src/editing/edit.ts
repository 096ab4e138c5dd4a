import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";
import { NO_ROW, type Row } from "../tree/row.js";
import type { Trait } from "../tree/seams.js";

/**
 * What it takes to reverse one change. An edit names nodes by id and not by row, since a change that is left out
 * of the history may delete them. Each edit ends by being discarded, exactly once, whether or not it was reverted.
 */
export type Edit = { readonly node: NodeId; readonly label: unknown } & (
  | { readonly type: "add" }
  /** It owns the suspended subtree at `top`, which is 0 once that is restored. */
  | { readonly type: "delete"; readonly from: SiblingPlace; top: Row }
  | { readonly type: "move"; readonly from: SiblingPlace }
  /** It owns the value. */
  | { readonly type: "set"; readonly value: unknown }
  | { readonly type: "trait"; readonly trait: Trait; readonly state: readonly number[] }
);

/** Where a node was. Both neighbours are kept, since either may be gone when the node returns. */
export interface SiblingPlace {
  readonly parent: NodeId | undefined;
  readonly previous: NodeId | undefined;
  readonly next: NodeId | undefined;
}

export function placeOf(forest: Forest, row: Row): SiblingPlace {
  const { links } = forest;
  return {
    parent: forest.nodeAt(links.parent(row)),
    previous: forest.nodeAt(links.previous(row)),
    next: forest.nodeAt(links.next(row)),
  };
}

/** The nearest that the forest has to a place, or `undefined` if the parent is gone. */
export function findPlace(forest: Forest, place: SiblingPlace): { parent: Row; before: Row } | undefined {
  const { links } = forest;
  const parent = forest.find(place.parent);
  if (parent === 0 && place.parent !== undefined) return undefined;
  const next = forest.find(place.next);
  if (next !== 0 && links.parent(next) === parent) return { parent, before: next };
  const previous = forest.find(place.previous);
  if (previous !== 0 && links.parent(previous) === parent) return { parent, before: links.next(previous) };
  return { parent, before: place.previous === undefined ? links.first(parent) : NO_ROW };
}
