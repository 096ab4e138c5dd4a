// Sums up the journal's edits since the last patch. It notes only which nodes were touched and how they began: what
// they are now is read from the forest when the patch is taken. So a drag of 1,000 calls is one record, and a node
// that is dragged back to where it began gives no entry.
import { ChurnMap, codedError } from "@holdfast/writer/internal";
import { isSameState } from "../editing/describe.js";
import type { AddEdit, DeleteEdit, Edit, SiblingPlace, TraitEdit } from "../editing/edit.js";
import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";
import type { Row } from "../tree/row.js";
import type { Trait } from "../tree/seams.js";
import type { NodePatch, TreePatch } from "./format.js";
import { throughJSON } from "./hash.js";

/** How a node that has been touched was at the last patch. */
interface TouchedNode {
  readonly node: NodeId;
  /** "unborn" if its id had not been issued. */
  readonly was: "live" | "deleted" | "unborn";
  /** The place that it first left, by a move or as the top of a deleted subtree. */
  from: SiblingPlace | undefined;
  /** Its first value, if that has been replaced. */
  value: [unknown] | undefined;
  /** The first edit to each trait that has been set. */
  traits: TraitEdit[] | undefined;
}

export class NetChange {
  readonly #forest: Forest;
  readonly #touched = new ChurnMap<NodeId, TouchedNode>();
  /** By slot, the latest id that has come and gone. Keeping that one dead keeps the earlier ones dead. */
  readonly #spent = new Map<number, NodeId>();

  constructor(forest: Forest) {
    this.#forest = forest;
  }

  /** Must be called before the edit is discarded. */
  note(edit: Edit): void {
    if (edit.type === "add") this.#noteAddition(edit);
    else if (edit.type === "delete") this.#noteDeletion(edit);
    else {
      const touched = this.#touch(edit.node, "live");
      if (edit.type === "move") touched.from ??= edit.from;
      else if (edit.type === "set") touched.value ??= [edit.value];
      else if (touched.traits === undefined) touched.traits = [edit];
      else if (!touched.traits.some(({ trait }) => trait === edit.trait)) touched.traits.push(edit);
    }
  }

  spend(node: NodeId): void {
    const slot = this.#forest.arena.slotNamedBy(node);
    if (node > (this.#spent.get(slot) ?? 0)) this.#spent.set(slot, node);
  }

  /** The contents of a patch, or `undefined` if they would be empty. It runs the values' `toJSON`. */
  read(): Pick<TreePatch, "nodes" | "deleted" | "spent"> | undefined {
    const forest = this.#forest;
    const placed = new Map<NodeId, NodePatch>();
    const others: NodePatch[] = [];
    const deleted: NodeId[] = [];
    for (const touched of this.#touched.values()) {
      const row = forest.find(touched.node);
      if (row === 0) {
        // One that never left its parent has gone with it.
        if (touched.from) deleted.push(touched.node);
        continue;
      }
      const entry = this.#entryOf(touched, row);
      if (entry.place) placed.set(entry.node, entry);
      else if (entry.value || entry.transform || entry.visible !== undefined) others.push(entry);
    }
    const nodes = inOrderOfPlacing(placed).concat(others);
    for (const { node, value } of nodes) if (value?.length) value[0] = storedValue(node, value[0]);

    const spent: NodeId[] = [];
    for (const [slot, node] of this.#spent) if (forest.arena.handleAt(slot) === undefined) spent.push(node);
    return nodes.length + deleted.length + spent.length > 0 ? { nodes, deleted, spent } : undefined;
  }

  #touch(node: NodeId, was: TouchedNode["was"]): TouchedNode {
    let touched = this.#touched.get(node);
    if (touched === undefined) {
      touched = { node, was, from: undefined, value: undefined, traits: undefined };
      this.#touched.add(node, touched);
    }
    return touched;
  }

  #noteAddition({ node, restored }: AddEdit): void {
    this.#touch(node, restored ? "deleted" : "unborn");
    if (restored) for (const descendant of restored) this.#touch(descendant, "deleted");
  }

  #noteDeletion({ top, from }: DeleteEdit): void {
    const { arena, links } = this.#forest;
    for (let row = top; row !== 0; row = links.following(row, top)) {
      const touched = this.#touch(arena.lastHandleAt(row - 1), "live");
      if (touched.was === "unborn") this.spend(touched.node);
      if (touched.was !== "live") this.#touched.delete(touched.node);
      else if (row === top) touched.from ??= from;
    }
  }

  #entryOf({ node, was, from, value, traits }: TouchedNode, row: Row): NodePatch {
    const forest = this.#forest;
    const isAdded = was !== "live";
    const entry: NodePatch = isAdded ? { node, added: true } : { node };
    if (isAdded || from) {
      const parent = forest.nodeAt(forest.links.parent(row));
      const previous = forest.nodeAt(forest.links.previous(row));
      const isBack =
        !isAdded && from && from.parent === parent && from.previous === previous && this.#hasStayed(previous);
      if (!isBack) entry.place = [parent ?? null, previous ?? null];
    }
    const present = forest.valueAt(row);
    // The same object may have been changed in place.
    const isObject = typeof present === "object" && present !== null;
    if (isAdded || (value && (isObject || !Object.is(value[0], present)))) {
      entry.value = present === undefined ? [] : [present];
    }
    if (was === "deleted") {
      for (const trait of Object.values(forest.traits)) this.#addTrait(entry, row, trait, trait.initial);
    } else if (traits) {
      for (const { trait, state } of traits) this.#addTrait(entry, row, trait, state);
    }
    return entry;
  }

  /** Only a sibling that has not moved itself can show that a node is back where it began. */
  #hasStayed(sibling: NodeId | undefined): boolean {
    const touched = sibling && this.#touched.get(sibling);
    return !touched || (touched.was === "live" && touched.from === undefined);
  }

  #addTrait(entry: NodePatch, row: Row, trait: Trait, first: readonly number[]): void {
    const state = trait.read(row);
    if (isSameState(state, first)) return;
    const whole = this.#forest.traits[trait.name]!;
    if (trait.name === "visible") entry.visible = state[0] === 1;
    else if (trait === whole.position) entry.transform ??= state;
    else entry.transform = trait === whole ? state : whole.read(row);
  }
}

/** Each entry after those of its parent and its previous sibling. It empties `waiting`. */
function inOrderOfPlacing(waiting: Map<NodeId, NodePatch>): NodePatch[] {
  const ordered: NodePatch[] = [];
  const stack: NodePatch[] = [];
  for (const first of waiting.values()) {
    for (let entry: NodePatch | undefined = first; entry !== undefined; ) {
      const [parent, previous]: (NodeId | null)[] = entry.place!;
      const earlier: NodePatch | undefined = waiting.get(previous!) ?? waiting.get(parent!);
      if (earlier) stack.push(entry);
      else {
        ordered.push(entry);
        waiting.delete(entry.node);
      }
      entry = earlier ?? stack.pop();
    }
  }
  return ordered;
}

function storedValue(node: NodeId, value: unknown): unknown {
  try {
    return throughJSON(value);
  } catch (cause) {
    const message = `The value of node ${node} cannot be written as JSON. Replace it, or give it a toJSON method.`;
    throw Object.assign(codedError("ERR_INVALID_ARGUMENT", message, TypeError), { cause });
  }
}
