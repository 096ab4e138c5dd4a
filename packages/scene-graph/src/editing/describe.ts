// What listeners are told of the changes that concern whole nodes.
import type { TreeChange } from "../tree/changes.js";
import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";
import { NO_ROW, type Row } from "../tree/row.js";

export function describeAddition(forest: Forest, row: Row, before: Row): TreeChange {
  return {
    type: "add",
    node: forest.nodeAt(row)!,
    parent: forest.nodeAt(forest.links.parent(row)),
    before: forest.nodeAt(before),
    value: forest.valueAt(row),
  };
}

/** Must be called while the subtree is still there. */
export function describeDeletion(forest: Forest, top: Row): TreeChange {
  const nodes: NodeId[] = [];
  const values: unknown[] = [];
  for (let row = top; row !== 0; row = forest.links.following(row, top)) {
    nodes.push(forest.nodeAt(row)!);
    values.push(forest.valueAt(row));
  }
  return { type: "delete", node: nodes[0]!, parent: forest.nodeAt(forest.links.parent(top)), nodes, values };
}

/** Appends to `changes` the changes that would build a restored subtree anew. */
export function describeRestoration(forest: Forest, top: Row, changes: TreeChange[]): void {
  const traits = Object.values(forest.traits);
  for (let row = top; row !== 0; row = forest.links.following(row, top)) {
    changes.push(describeAddition(forest, row, row === top ? forest.links.next(top) : NO_ROW));
    for (const trait of traits) {
      const state = trait.read(row);
      if (!isSameState(state, trait.initial)) changes.push(trait.describe(forest.nodeAt(row)!, state));
    }
  }
}

export function isSameState(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((part, index) => Object.is(part, b[index]));
}
