// Keeps a merged step short. Undo goes back to the first state, so a drag needs one edit for each part of each
// node, and not one for each frame.
//
// Values and traits simply keep their first edit. A move names its neighbours, which takes more care. In [a, b, c, d],
// move c ahead of b, then a to the end, then c again. The move of a says "it was ahead of c". Once c's second move is
// dropped, c is no longer there when a returns. So a's move is rewritten to "ahead of b", the next sibling that had not
// moved yet. Undo puts a ahead of b, and then c ahead of d.
import type { NodeId } from "../tree/node-id.js";
import type { Trait } from "../tree/seams.js";
import type { Edit, MoveEdit, TraitEdit } from "./edit.js";

interface MovedNode {
  /** Its move, and the edits to its traits since. Each is kept up to date with the parent that undo will find. */
  readonly edits: (MoveEdit | TraitEdit)[];
  /** The next sibling that had not moved, at the place that it first left. */
  nextAtStart: NodeId | undefined;
  /** The same, at the place where it is now. */
  nextNow: NodeId | undefined;
}

export class Merger {
  readonly #values = new Set<NodeId>();
  readonly #traits = new Map<Trait, Map<NodeId, TraitEdit>>();
  /** Only since the last addition or deletion, which needs every node in its exact place to be reverted. */
  readonly #moved = new Map<NodeId, MovedNode>();

  /** What the step has to keep of its next edit, or `undefined` if its earlier edits cover that one. */
  reduce(edit: Edit): Edit | undefined {
    if (edit.type === "move") return this.#reduceMove(edit);
    if (edit.type === "trait") return this.#reduceTrait(edit);
    if (edit.type === "set") {
      if (this.#values.has(edit.node)) return undefined;
      this.#values.add(edit.node);
    } else if (this.#moved.size > 0) this.#moved.clear();
    return edit;
  }

  #reduceTrait(edit: TraitEdit): Edit | undefined {
    const edits = this.#traits.get(edit.trait) ?? new Map<NodeId, TraitEdit>();
    const first = edits.get(edit.node);
    if (first === undefined) {
      this.#traits.set(edit.trait, edits.set(edit.node, edit));
      this.#moved.get(edit.node)?.edits.push(edit);
      return edit;
    }
    first.after = edit.after;
    return undefined;
  }

  #reduceMove(edit: MoveEdit): Edit | undefined {
    const { node, from, before } = edit;
    const known = this.#moved.get(node);
    if (known !== undefined) {
      for (const kept of known.edits) kept.parent = edit.parent;
      known.nextNow = this.#firstUnmoved(before);
      return undefined;
    }
    const found = this.#firstUnmoved(from.next);
    // An ignored move in between can make the node seem to follow itself.
    const next = found === node ? undefined : found;
    const previous = from.previous && this.#moved.has(from.previous) ? null : from.previous;
    const kept = { ...edit, from: { parent: from.parent, previous, next } };
    const moved: MovedNode = { edits: [kept], nextAtStart: next, nextNow: undefined };
    this.#moved.set(node, moved);
    moved.nextNow = this.#firstUnmoved(before);
    return kept;
  }

  /** The first node that has not moved, from `sibling` on. */
  #firstUnmoved(sibling: NodeId | undefined): NodeId | undefined {
    const moved = sibling && this.#moved.get(sibling);
    if (!moved) return sibling;
    // The sibling noted then may have left since. The chain of those is shortened, as in union-find.
    const chain: MovedNode[] = [];
    let found = moved.nextNow;
    for (let left = found && this.#moved.get(found); left; left = found && this.#moved.get(found)) {
      chain.push(left);
      found = left.nextAtStart;
    }
    for (const left of chain) left.nextAtStart = found;
    return found;
  }
}
