import type { NodeId } from "./node-id.js";
import { NO_ROW, type Row } from "./row.js";
import { forestOf, type Tree } from "./tree.js";
import type { View } from "./view.js";
import { type TreeWalk, Walk } from "./walk.js";

/** A node's subtree, or the whole forest, with children before their parents. As safe as `Tree.walk`. */
export function postOrder(tree: Tree, node?: NodeId): IteratorObject<NodeId, undefined> {
  const forest = forestOf(tree);
  return new PostOrderWalk(forest, forest.optionalRow(node), "subtree");
}

/** A node's subtree, or the whole forest, level by level. As safe as `Tree.walk`. */
export function breadthFirst(tree: Tree, node?: NodeId): TreeWalk {
  const forest = forestOf(tree);
  return new BreadthFirstWalk(forest, forest.optionalRow(node), "subtree");
}

class PostOrderWalk extends Walk {
  protected override start(view: View, row: Row): Row {
    for (let child = view.first(row); child !== 0; child = view.first(row)) row = child;
    return row;
  }

  protected override advance(view: View, top: Row, row: Row): Row {
    if (row === top) return NO_ROW;
    const sibling = view.next(row);
    return sibling === 0 ? view.parent(row) : this.start(view, sibling);
  }
}

class BreadthFirstWalk extends Walk {
  /** The first child in each list of siblings of the next level. */
  #below: Row[] = [];
  /** The same for the lists still to come in this level, last first. */
  #beside: Row[] = [];

  protected override advance(view: View, top: Row, row: Row, skipping: boolean): Row {
    if (!skipping && view.first(row) !== 0) this.#below.push(view.first(row));
    if (row !== top && view.next(row) !== 0) return view.next(row);
    if (this.#beside.length === 0) [this.#beside, this.#below] = [this.#below.reverse(), this.#beside];
    return this.#beside.pop() ?? NO_ROW;
  }
}
