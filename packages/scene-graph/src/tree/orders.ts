import type { NodeId } from "./node-id.js";
import { NO_ROW, type Row } from "./row.js";
import { forestOf, type Tree } from "./tree.js";
import type { LinkReader } from "./view.js";
import { type TreeWalk, Walk } from "./walk.js";

/**
 * A node's subtree, or the whole forest, with children before their parents. As safe as `Tree.walk`.
 *
 * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` for a bad argument.
 */
export function postOrder(tree: Tree, node?: NodeId): IteratorObject<NodeId, undefined> {
  const forest = forestOf(tree);
  return new PostOrderWalk(forest, forest.optionalRow(node), "subtree");
}

/**
 * A node's subtree, or the whole forest, level by level. As safe as `Tree.walk`.
 *
 * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` for a bad argument.
 */
export function breadthFirst(tree: Tree, node?: NodeId): TreeWalk {
  const forest = forestOf(tree);
  return new BreadthFirstWalk(forest, forest.optionalRow(node), "subtree");
}

class PostOrderWalk extends Walk {
  protected override start(links: LinkReader, row: Row): Row {
    for (let child = links.first(row); child !== 0; child = links.first(row)) row = child;
    return row;
  }

  protected override advance(links: LinkReader, top: Row, row: Row): Row {
    if (row === top) return NO_ROW;
    const sibling = links.next(row);
    return sibling === 0 ? links.parent(row) : this.start(links, sibling);
  }
}

class BreadthFirstWalk extends Walk {
  /** The first child in each list of siblings of the next level. */
  #below: Row[] = [];
  /** The same for the lists still to come in this level, last first. */
  #beside: Row[] = [];

  protected override advance(links: LinkReader, top: Row, row: Row, skipping: boolean): Row {
    if (!skipping && links.first(row) !== 0) this.#below.push(links.first(row));
    if (row !== top && links.next(row) !== 0) return links.next(row);
    if (this.#beside.length === 0) [this.#beside, this.#below] = [this.#below.reverse(), this.#beside];
    return this.#beside.pop() ?? NO_ROW;
  }
}
