// Reverts a step of a history, although changes that were not recorded may be in its way.
//
// Take a shape x at 10 in a frame at 500. A step moves it to the top with `keepWorld`, which is two edits: a move,
// and a transform from 10 to 510. An ignored change then deletes the frame. The move cannot be reverted, and
// reverting only the transform would make x jump to 10. Such a node is "stranded": its parent and its transform
// cannot both be reverted. It keeps the place in the world that it had before the undo.
//
// Which nodes are stranded shows only by trying. So if there are any, the attempt is rewound, and made again without
// the edits to their transforms. Listeners hear only of the second attempt.
import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";
import { NO_ROW, type Row } from "../tree/row.js";
import { isSameState } from "./describe.js";
import type { AddEdit, Edit, MoveEdit, SiblingPlace, TraitEdit } from "./edit.js";
import type { Journal } from "./journal.js";

/** By row, the parent under which an ignored change made a node. It is younger than that parent, and goes with it. */
export type FirstParents = (NodeId | undefined)[];

/** Each stranded node, with the number of changes that the attempt had made when it was found to be. */
type Stranded = Map<NodeId, number>;

/** Reverts what it can of `edits`, then discards them. A step of the journal must be open, with no edits yet. */
export function revertStep(
  journal: Journal,
  edits: readonly Edit[],
  firstParents: FirstParents,
  isRedo: boolean,
): void {
  const start = journal.savepoint();
  const stranded = new Attempt(journal, edits, firstParents).run();
  journal.discard(edits);
  if (!stranded?.size || journal.forest.pinInWorld === undefined) return;
  revertAround(journal, journal.rewind(start), stranded, isRedo);
}

/** Reverts edits that are all possible, and keeps the stranded nodes where they are in the world. */
function revertAround(journal: Journal, edits: readonly Edit[], stranded: Stranded, isRedo: boolean): void {
  const { forest } = journal;
  const pins = new Map<Row, () => void>();
  const pin = (node: NodeId): void => {
    const row = forest.find(node);
    if (row !== 0 && !pins.has(row)) pins.set(row, forest.pinInWorld!(row));
  };
  for (const node of stranded.keys()) pin(node);

  // A node that is absent has no place in the world yet. An undo pins it as soon as it is back. A redo, which may
  // have yet to give it its first transform, pins it just before it is stranded.
  const strandedAfter = new Map<number, NodeId[]>();
  for (const [node, count] of stranded) {
    if (!strandedAfter.get(count)?.push(node)) strandedAfter.set(count, [node]);
  }
  for (let count = 1; count <= edits.length; count++) {
    const edit = edits[edits.length - count]!;
    // A node that is removed may come back, so it must leave with the right transform.
    for (const row of edit.type === "add" ? rowsOf(forest, edit.node) : []) {
      pins.get(row)?.();
      pins.delete(row);
    }
    if (!(isTransformEdit(edit) && pins.has(forest.find(edit.node)))) journal.revertEdit(edit);
    for (const row of edit.type === "delete" && !isRedo ? rowsOf(forest, edit.node) : []) {
      if (stranded.has(forest.nodeAt(row)!)) pin(forest.nodeAt(row)!);
    }
    strandedAfter.get(count)?.forEach(pin);
  }
  journal.discard(edits);

  // Parents first, since putting one back moves its descendants.
  const byDepth = Array.from(pins, ([row, putBack]) => ({ depth: forest.depthOf(row), putBack }));
  for (const { putBack } of byDepth.sort((a, b) => a.depth - b.depth)) putBack();
}

/** A subtree, parents first. */
function* rowsOf(forest: Forest, node: NodeId): Generator<Row> {
  const top = forest.find(node);
  for (let row = top; row !== 0; row = forest.links.following(row, top)) yield row;
}

function isTransformEdit(edit: Edit): edit is TraitEdit {
  return edit.type === "trait" && edit.trait.name === "transform";
}

/** One pass over the edits of a step, last first, which skips those that have become impossible. */
class Attempt {
  readonly #journal: Journal;
  readonly #forest: Forest;
  readonly #edits: readonly Edit[];
  readonly #firstParents: FirstParents;
  #stranded: Stranded | undefined;
  /** The nodes that `#breakCycle` has put among the roots. */
  #waiting: Set<NodeId> | undefined;

  constructor(journal: Journal, edits: readonly Edit[], firstParents: FirstParents) {
    this.#journal = journal;
    this.#forest = journal.forest;
    this.#edits = edits;
    this.#firstParents = firstParents;
  }

  run(): Stranded | undefined {
    for (let index = this.#edits.length - 1; index >= 0; index--) {
      const edit = this.#edits[index]!;
      if (edit.type === "delete") {
        const place = findPlace(this.#forest, edit.from);
        if (place) this.#journal.restore(edit, place.parent, place.before);
        continue;
      }
      const row = this.#forest.find(edit.node);
      if (row === 0) continue;
      if (edit.type === "add") this.#remove(edit, row);
      else if (edit.type === "move") this.#moveBack(edit, row, index);
      else {
        if (isTransformEdit(edit) && this.#isInOtherSpace(edit, row)) this.#strand(edit.node);
        this.#journal.revertEdit(edit);
      }
    }
    return this.#stranded;
  }

  #strand(node: NodeId): void {
    this.#stranded ??= new Map();
    if (!this.#stranded.has(node)) this.#stranded.set(node, this.#journal.editCount);
  }

  /** Whether the node has since been given both another parent and another transform, as by `keepWorld`. */
  #isInOtherSpace(edit: MoveEdit | TraitEdit, row: Row): boolean {
    const forest = this.#forest;
    if (this.#waiting?.has(edit.node)) return false;
    const isReparented = forest.nodeAt(forest.links.parent(row)) !== edit.parent;
    if (!isReparented && !this.#stranded?.has(edit.node)) return false;
    if (edit.type === "trait") return !isSameState(edit.trait.read(row), edit.after);
    return edit.transform !== undefined && !isSameState(forest.traits.transform!.read(row), edit.transform);
  }

  /** Removes an added node. Nodes that were moved into it from elsewhere take its place. */
  #remove(edit: AddEdit, top: Row): void {
    const forest = this.#forest;
    if (forest.links.first(top) !== 0) {
      for (const row of this.#movedInto(top, edit.restored)) {
        this.#journal.move(row, forest.links.parent(top), top);
        this.#strand(forest.nodeAt(row)!);
      }
    }
    this.#journal.delete(top);
  }

  /** The highest rows below `top` that neither came back with it nor were made inside it, in order. */
  #movedInto(top: Row, restored: readonly NodeId[] | undefined): Row[] {
    const forest = this.#forest;
    const { links } = forest;
    const found: Row[] = [];
    const cameBack = new Set(restored);
    for (let row = links.first(top); row !== 0; ) {
      if (cameBack.has(forest.nodeAt(row)!) || this.#firstParents[row] === forest.nodeAt(links.parent(row))) {
        row = links.following(row, top);
      } else {
        found.push(row);
        row = links.afterSubtree(row, top);
      }
    }
    return found;
  }

  #moveBack(edit: MoveEdit, row: Row, index: number): void {
    const forest = this.#forest;
    const parent = forest.find(edit.from.parent);
    const isParentGone = parent === 0 && edit.from.parent !== undefined;
    if (isParentGone || (forest.contains(row, parent) && !this.#breakCycle(row, parent, index))) {
      this.#strand(edit.node);
      return;
    }
    if (this.#isInOtherSpace(edit, row)) this.#strand(edit.node);
    else this.#stranded?.delete(edit.node);
    this.#waiting?.delete(edit.node);
    this.#journal.move(row, parent, findPlace(forest, edit.from)!.before);
  }

  /**
   * A merged step keeps only the first move of each node, so `parent` may lie below `row` by a move that was dropped.
   * The node that made that move has its own edit still to come, and can wait for it among the roots.
   */
  #breakCycle(row: Row, parent: Row, index: number): boolean {
    const forest = this.#forest;
    const between = new Set<NodeId>();
    for (let at = parent; at !== row; at = forest.links.parent(at)) between.add(forest.nodeAt(at)!);
    for (let earlier = index - 1; earlier >= 0; earlier--) {
      const edit = this.#edits[earlier]!;
      if (edit.type === "add" || edit.type === "delete") break;
      if (edit.type !== "move" || !between.has(edit.node)) continue;
      const moved = forest.find(edit.node);
      // Under another parent it is there by an ignored change.
      if (forest.nodeAt(forest.links.parent(moved)) !== edit.parent) continue;
      this.#journal.move(moved, NO_ROW, NO_ROW);
      this.#waiting = (this.#waiting ?? new Set<NodeId>()).add(edit.node);
      return true;
    }
    return false;
  }
}

/** The nearest that the forest has to a place, or `undefined` if the parent is gone. */
function findPlace(forest: Forest, place: SiblingPlace): { parent: Row; before: Row } | undefined {
  const { links } = forest;
  const parent = forest.find(place.parent);
  if (parent === 0 && place.parent !== undefined) return undefined;
  const next = forest.find(place.next);
  if (next !== 0 && links.parent(next) === parent) return { parent, before: next };
  const previous = forest.find(place.previous);
  if (previous !== 0 && links.parent(previous) === parent) return { parent, before: links.next(previous) };
  return { parent, before: place.previous === undefined ? links.first(parent) : NO_ROW };
}
