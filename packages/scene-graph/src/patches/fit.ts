// Whether the contents of a patch fit a forest. All is checked before anything changes, so a refused patch needs no
// rollback, and uses up no id.
import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";
import { damagedPatch, type NodePatch, type TreePatch } from "./format.js";
import { diverged } from "./sequence.js";

/** Allows for slots that a rollback used up while nothing recorded the tree. */
const SPARE_SLOTS = 0x1_0000;

/** Throws unless the patch can be applied whole. Returns the nodes that it moves out of subtrees that it deletes. */
export function checkFit(forest: Forest, patch: TreePatch): NodeId[] {
  const fit = new Fit(forest, patch);
  const survivors = fit.checkDeletions();
  fit.checkIds();
  fit.checkPlaces();
  fit.checkCycles();
  return survivors;
}

class Fit {
  readonly #forest: Forest;
  readonly #patch: TreePatch;
  /** The index of each node in the patch. */
  readonly #indexes = new Map<unknown, number>();
  /** The nodes that the patch both places and gives a child. */
  readonly #listedParents = new Set<NodeId>();
  /** Every node that the patch deletes, with the descendants that it does not list. */
  readonly #doomed = new Set<unknown>();

  constructor(forest: Forest, patch: TreePatch) {
    this.#forest = forest;
    this.#patch = patch;
    for (const { node } of patch.nodes) {
      const index = this.#indexes.size;
      if (this.#indexes.set(node, index).size === index)
        throw damagedPatch("each of nodes", "listed once", node);
    }
  }

  checkDeletions(): NodeId[] {
    const forest = this.#forest;
    const { links } = forest;
    const survivors: NodeId[] = [];
    for (const deleted of this.#patch.deleted) {
      if (!forest.has(deleted)) throw this.#lacking(deleted);
      if (this.#indexes.has(deleted)) throw damagedPatch("each of deleted", "absent from nodes", deleted);
      const top = forest.find(deleted);
      for (let row = top; row !== 0; ) {
        const node = forest.nodeAt(row)!;
        const survives = this.#placeOf(node) !== undefined;
        const goesDeeper = !survives && !this.#doomed.has(node);
        if (survives) survivors.push(node);
        else this.#doomed.add(node);
        row = goesDeeper ? links.following(row, top) : links.afterSubtree(row, top);
      }
    }
    return survivors;
  }

  checkIds(): void {
    const { arena } = this.#forest;
    const { nodes, spent } = this.#patch;
    const added = nodes.filter((entry) => entry.added).map((entry) => entry.node);
    // A patch names each slot that it is the first to use, so a short one need not be given much memory.
    const slotLimit = arena.slotCount + added.length + spent.length + SPARE_SLOTS;
    const slots = new Set<number>();
    const checkSlot = (node: NodeId): NodeId => {
      const slot = arena.slotNamedBy(node);
      if (slot < 0 || slots.has(slot)) throw damagedPatch("each new id", "one in a slot of its own", node);
      if (slot >= slotLimit)
        throw diverged(this.#patch, `the copy has never had as many nodes as id ${node} implies`);
      slots.add(slot);
      const last = arena.lastHandleAt(slot);
      if (arena.has(last) && !(this.#doomed.has(last) && node > last)) throw this.#taken(node);
      return last;
    };
    // An id may be the last of its slot again, if an undo has brought its node back.
    for (const node of added) if (node < checkSlot(node)) throw this.#taken(node);
    for (const node of spent) checkSlot(node);
    for (const entry of nodes) if (!entry.added && !this.#stays(entry.node)) throw this.#lacking(entry.node);
  }

  checkPlaces(): void {
    const { nodes } = this.#patch;
    for (let index = 0; index < nodes.length; index++) {
      const { node, place } = nodes[index]!;
      if (place === undefined) continue;
      const [parent, previous] = place;
      if (parent !== null && this.#checkNeighbour(parent, index)) this.#listedParents.add(parent);
      if (previous === null) continue;
      this.#checkNeighbour(previous, index);
      if (this.#parentOf(previous) !== parent) {
        throw diverged(
          this.#patch,
          `node ${node} follows node ${previous}, which has another parent in the copy`,
        );
      }
    }
  }

  /** A cycle needs a moved node that has children. No node is climbed through twice. */
  checkCycles(): void {
    const forest = this.#forest;
    const climbedFrom = new Map<NodeId, NodeId>();
    for (const { node, added, place } of this.#patch.nodes) {
      if (added || place === undefined) continue;
      if (forest.links.first(forest.find(node)) === 0 && !this.#listedParents.has(node)) continue;
      let above: NodeId | null = node;
      for (; above !== null && !climbedFrom.has(above); above = this.#parentOf(above))
        climbedFrom.set(above, node);
      if (above !== null && climbedFrom.get(above) === node) {
        throw diverged(this.#patch, `node ${above} would be its own ancestor`);
      }
    }
  }

  /** Checks that a node is in its final place when the entry at `index` is applied. Returns whether the patch puts it there. */
  #checkNeighbour(node: NodeId, index: number): boolean {
    if (this.#placeOf(node) === undefined) {
      if (!this.#stays(node)) throw this.#lacking(node);
      return false;
    }
    if (this.#indexes.get(node)! >= index)
      throw damagedPatch(`nodes[${index}].place`, "among earlier nodes", node);
    return true;
  }

  #placeOf(node: NodeId): NodePatch["place"] {
    const index = this.#indexes.get(node);
    return index === undefined ? undefined : this.#patch.nodes[index]!.place;
  }

  /** The parent once the patch is applied. */
  #parentOf(node: NodeId): NodeId | null {
    const forest = this.#forest;
    const place = this.#placeOf(node);
    return place ? place[0] : (forest.nodeAt(forest.links.parent(forest.find(node))) ?? null);
  }

  #stays(node: NodeId): boolean {
    return this.#forest.has(node) && !this.#doomed.has(node);
  }

  #lacking(node: NodeId): Error {
    if (this.#forest.arena.slotNamedBy(node) < 0) return damagedPatch("each id", "a node id", node);
    return diverged(this.#patch, `the copy has no node ${node}`);
  }

  #taken(node: NodeId): Error {
    return diverged(this.#patch, `the copy has used the room of node ${node} for another`);
  }
}
