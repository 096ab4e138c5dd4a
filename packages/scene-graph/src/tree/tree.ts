import type { Handle } from "@holdfast/arena";
import type { Printable, Writer } from "@holdfast/writer";
import {
  checkFunction,
  INSPECT,
  type Inspect,
  type InspectOptions,
  inspectCollection,
  invalidArgument,
} from "@holdfast/writer/internal";
import { requireOptions } from "./arguments.js";
import { Forest } from "./forest.js";
import type { NodeId } from "./node-id.js";
import { writeSubtrees } from "./print.js";
import { type RestoreOptions, readSnapshot, type TreeSnapshot, writeSnapshot } from "./snapshot.js";
import { LiveNodes, type TreeWalk, Walk } from "./walk.js";

/** Where a node goes among its siblings. */
export interface PlaceOptions {
  /** The sibling to go ahead of. Without it the node goes last. */
  before?: NodeId | undefined;
}

/** The state of a tree, for the other modules of this package. Throws for anything but a tree. */
export let forestOf: (tree: Tree) => Forest;

/**
 * A forest of values with ordered children. Nodes are named by ids that cannot dangle: `get`, `has` and
 * `delete` take any id, and every other method throws `ERR_STALE_HANDLE` for a deleted one.
 *
 * Iterators are lazy, and the tree may be changed in any way while they run. Each yields the nodes it would
 * have yielded when it was made, in that order, less those deleted since.
 */
export class Tree<T = unknown> implements Printable {
  readonly #forest: Forest = new Forest();

  static {
    forestOf = (tree: Tree): Forest => {
      if (!(#forest in Object(tree))) throw invalidArgument("tree", "a Tree or SceneGraph", tree);
      return tree.#forest;
    };
  }

  /**
   * Rebuilds a tree from {@link toJSON}, with the same ids, live and dead, and the same future ids.
   * Throws `ERR_INVALID_SNAPSHOT` for a damaged snapshot.
   */
  static fromJSON<T>(snapshot: TreeSnapshot<T>, options?: RestoreOptions<T>): Tree<T>;
  /** Rebuilds a tree from parsed JSON. The structure is validated; only `revive` can vouch for the values. */
  static fromJSON<T = unknown>(snapshot: unknown, options?: RestoreOptions<T>): Tree<T>;
  static fromJSON<T>(snapshot: unknown, options?: RestoreOptions<T>): Tree<T> {
    const tree = new Tree<T>();
    readSnapshot(tree.#forest, snapshot, options);
    return tree;
  }

  /** The number of nodes. */
  get size(): number {
    return this.#forest.arena.size;
  }

  /** Adds a node under `parent`, or as a root, and returns its id. Amortised O(1). */
  add(value: T, parent?: NodeId, options?: PlaceOptions): NodeId {
    requireOptions(options);
    const forest = this.#forest;
    const parentRow = forest.optionalRow(parent);
    return forest.add(value, parentRow, forest.siblingRow(options?.before, parentRow));
  }

  /** The value of a live node, and `undefined` for anything else. O(1). */
  get(node: NodeId | null | undefined): T | undefined {
    return this.#forest.get(node) as T | undefined;
  }

  /** Whether the node is live. O(1). */
  has(node: NodeId | null | undefined): boolean {
    return this.#forest.find(node) !== 0;
  }

  /** Replaces the value of a node. O(1). */
  set(node: NodeId, value: T): this {
    this.#forest.rowOf(node);
    this.#forest.arena.set(node as number as Handle<unknown>, value);
    return this;
  }

  /**
   * Moves a node and its subtree under `parent`, or among the roots. Throws `ERR_CYCLE` if `parent` is in
   * that subtree. The check costs the lesser of the depth of `parent` and the size of the subtree; the rest is O(1).
   */
  move(node: NodeId, parent: NodeId | undefined, options?: PlaceOptions): this {
    requireOptions(options);
    const forest = this.#forest;
    const row = forest.rowOf(node);
    const parentRow = forest.optionalRow(parent);
    forest.refuseCycle(row, parentRow);
    forest.move(row, parentRow, forest.siblingRow(options?.before, parentRow));
    return this;
  }

  /** Deletes a node and its subtree. Returns whether the node was live. O(subtree). */
  delete(node: NodeId | null | undefined): boolean {
    const row = this.#forest.find(node);
    if (row !== 0) this.#forest.delete(row);
    return row !== 0;
  }

  /** Deletes every node. Their ids never resolve again. */
  clear(): void {
    this.#forest.clear();
  }

  /** The parent, or `undefined` for a root. O(1). */
  parent(node: NodeId): NodeId | undefined {
    const forest = this.#forest;
    return forest.nodeAt(forest.links.parent(forest.rowOf(node)));
  }

  /** The first child, if any. O(1). */
  firstChild(node: NodeId): NodeId | undefined {
    const forest = this.#forest;
    return forest.nodeAt(forest.links.first(forest.rowOf(node)));
  }

  /** The last child, if any. O(1). */
  lastChild(node: NodeId): NodeId | undefined {
    const forest = this.#forest;
    return forest.nodeAt(forest.links.last(forest.rowOf(node)));
  }

  /** The next sibling, if any. Roots are siblings of each other. O(1). */
  nextSibling(node: NodeId): NodeId | undefined {
    const forest = this.#forest;
    return forest.nodeAt(forest.links.next(forest.rowOf(node)));
  }

  /** The previous sibling, if any. Roots are siblings of each other. O(1). */
  previousSibling(node: NodeId): NodeId | undefined {
    const forest = this.#forest;
    return forest.nodeAt(forest.links.previous(forest.rowOf(node)));
  }

  /** The number of children. O(children). */
  childCount(node: NodeId): number {
    const { links } = this.#forest;
    let count = 0;
    for (let row = links.first(this.#forest.rowOf(node)); row !== 0; row = links.next(row)) count++;
    return count;
  }

  /** The number of ancestors, which is 0 for a root. O(depth). */
  depth(node: NodeId): number {
    const { links } = this.#forest;
    let count = 0;
    for (let row = links.parent(this.#forest.rowOf(node)); row !== 0; row = links.parent(row)) count++;
    return count;
  }

  /** Whether `ancestor` lies above `node`. No node is its own ancestor. At most O(depth). */
  isAncestor(ancestor: NodeId, node: NodeId): boolean {
    const forest = this.#forest;
    return forest.contains(forest.rowOf(ancestor), forest.rowOf(node)) && ancestor !== node;
  }

  /** The node itself if it matches, or else the nearest ancestor that does. O(depth). */
  closest(node: NodeId, matches: (value: T, node: NodeId) => unknown): NodeId | undefined {
    checkFunction("matches", matches);
    for (let candidate = node; ; ) {
      // Read first, since `matches` may delete the candidate.
      const parent = this.parent(candidate);
      if (matches(this.get(candidate) as T, candidate)) return candidate;
      if (!this.has(parent)) return undefined;
      candidate = parent!;
    }
  }

  /** The nodes that have no parent, in order. */
  roots(): IteratorObject<NodeId, undefined> {
    return new Walk(this.#forest, 0, "children");
  }

  /** The children, in order. */
  children(node: NodeId): IteratorObject<NodeId, undefined> {
    return new Walk(this.#forest, this.#forest.rowOf(node), "children");
  }

  /** The parent, its parent, and so on up to the root. */
  ancestors(node: NodeId): IteratorObject<NodeId, undefined> {
    return new Walk(this.#forest, this.#forest.rowOf(node), "ancestors");
  }

  /** Everything below the node, in pre-order. */
  descendants(node: NodeId): TreeWalk {
    return new Walk(this.#forest, this.#forest.rowOf(node), "descendants");
  }

  /** The node and everything below it, or the whole forest if no node is given, in pre-order. */
  walk(node?: NodeId): TreeWalk {
    return new Walk(this.#forest, this.#forest.optionalRow(node), "subtree");
  }

  /** Every node, in pre-order. */
  keys(): IteratorObject<NodeId, undefined> {
    return this.walk();
  }

  /** Every value, in pre-order. */
  values(): IteratorObject<T, undefined> {
    return new LiveNodes(this.#forest, this.walk(), (node) => this.get(node) as T);
  }

  /** Every `[node, value]` pair, in pre-order. */
  entries(): IteratorObject<[NodeId, T], undefined> {
    return new LiveNodes(this.#forest, this.walk(), (node): [NodeId, T] => [node, this.get(node) as T]);
  }

  /** The same as {@link entries}. */
  [Symbol.iterator](): IteratorObject<[NodeId, T], undefined> {
    return this.entries();
  }

  /** Calls `visit` for every node, in pre-order. */
  forEach(visit: (value: T, node: NodeId, tree: this) => void): void {
    checkFunction("visit", visit);
    for (const node of this.walk()) visit(this.get(node) as T, node, this);
  }

  /** A snapshot for {@link Tree.fromJSON}. It is flat at any depth, and refers to the values without copying. */
  toJSON(): TreeSnapshot<T> {
    return writeSnapshot(this.#forest);
  }

  /** Draws the forest with box-drawing characters, one node a line. `drawTree` offers labels and formats. */
  writeTo(out: Writer): void {
    writeSubtrees(out, this, this.roots());
  }

  /** @internal */
  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    return inspectCollection(this.#forest.scene ? "SceneGraph" : "Tree", this.size, this, args);
  }
}
