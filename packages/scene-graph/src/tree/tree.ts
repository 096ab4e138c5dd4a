import type { Handle } from "@holdfast/arena";
import type { Printable, Writer } from "@holdfast/writer";
import {
  INSPECT,
  type Inspect,
  type InspectOptions,
  invalidArgument,
  invalidOption,
  writeTree,
} from "@holdfast/writer/internal";
import { requireFunction, requireOptions } from "./arguments.js";
import { Forest } from "./forest.js";
import type { NodeId } from "./node-id.js";
import { defaultLabel, inspectTree } from "./print.js";
import { type RestoreOptions, readSnapshot, type TreeSnapshot, writeSnapshot } from "./snapshot.js";
import { addOutline, foldOutline, readOutline, sortChildren } from "./subtree.js";
import { MappedWalk, type TreeWalk, Walk, type WalkOrder } from "./walk.js";

/** Where a node goes among its siblings. */
export interface PlaceOptions {
  /** The sibling to go ahead of. Without it the node goes last. */
  before?: NodeId | undefined;
}

/** Options of {@link Tree.walk}. */
export interface WalkOptions {
  /** Default `"pre"`. */
  order?: WalkOrder | undefined;
}

/** Options of {@link Tree.copy}. */
export interface CopyOptions<T> extends PlaceOptions {
  /** The tree that holds the original. Default: the tree that gets the copy. */
  from?: Tree<T> | undefined;
  /** Makes each copy's value, before anything is added. Without it, copies share the originals' values. */
  map?: ((value: T, original: NodeId) => T) | undefined;
}

/** The state of a tree, for the other modules of this package. Throws for anything but a tree. */
export let forestOf: <T>(tree: Tree<T>) => Forest<T>;

/**
 * A forest of values with ordered children. Nodes are named by ids that cannot dangle: `get`, `has` and
 * `delete` take any id, and every other method throws `ERR_STALE_HANDLE` for a deleted one.
 *
 * Iterators are lazy, and the tree may be changed in any way while they run. Each yields the nodes it would
 * have yielded when it was made, in that order, less those deleted since.
 */
export class Tree<T = unknown> implements Printable {
  readonly #forest: Forest<T> = new Forest();

  static {
    forestOf = <T>(tree: Tree<T>): Forest<T> => {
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
    return this.#forest.get(node);
  }

  /** Whether the node is live. O(1). */
  has(node: NodeId | null | undefined): boolean {
    return this.#forest.find(node) !== 0;
  }

  /** Replaces the value of a node. O(1). */
  set(node: NodeId, value: T): this {
    this.#forest.rowOf(node);
    this.#forest.arena.set(node as number as Handle<T>, value);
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

  /**
   * Copies a subtree, from this tree or from `options.from`, under `parent` or among the roots. Returns the
   * copy of `node`. A subtree may be copied into itself. O(subtree).
   */
  copy(node: NodeId, parent?: NodeId, options: CopyOptions<T> = {}): NodeId {
    requireOptions(options);
    const { from = this, map, before } = options;
    const source = forestOf(from);
    const outline = readOutline(source, source.rowOf(node));
    if (map !== undefined) {
      requireFunction("map", map);
      outline.values = outline.values.map((value, index) => map(value, outline.nodes[index]!));
    }
    const forest = this.#forest;
    const parentRow = forest.optionalRow(parent);
    return addOutline(forest, outline, parentRow, forest.siblingRow(before, parentRow))[0]!;
  }

  /** Sorts the children of `parent`, or the roots, by their values. The sort is stable. */
  sortChildren(parent: NodeId | undefined, compare: (a: T, b: T) => number): this {
    requireFunction("compare", compare);
    sortChildren(this.#forest, this.#forest.optionalRow(parent), compare);
    return this;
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
    return this.#forest.childCount(this.#forest.rowOf(node));
  }

  /** The number of ancestors, which is 0 for a root. O(depth). */
  depth(node: NodeId): number {
    return this.#forest.depth(this.#forest.rowOf(node));
  }

  /** Whether `ancestor` lies above `node`. No node is its own ancestor. At most O(depth). */
  isAncestor(ancestor: NodeId, node: NodeId): boolean {
    const forest = this.#forest;
    return forest.contains(forest.rowOf(ancestor), forest.rowOf(node)) && ancestor !== node;
  }

  /** The deepest node whose subtree holds both, which may be one of them. O(depth). */
  commonAncestor(a: NodeId, b: NodeId): NodeId | undefined {
    const forest = this.#forest;
    return forest.nodeAt(forest.commonAncestor(forest.rowOf(a), forest.rowOf(b)));
  }

  /** The node itself if it matches, or else the nearest ancestor that does. O(depth). */
  closest(node: NodeId, matches: (value: T, node: NodeId) => unknown): NodeId | undefined {
    requireFunction("matches", matches);
    for (const candidate of new Walk(this.#forest, this.#forest.rowOf(node), "lineage")) {
      if (matches(this.get(candidate) as T, candidate)) return candidate;
    }
    return undefined;
  }

  /**
   * Reduces a subtree from the leaves up: `combine` gets each value with the results of its children, in
   * post-order. It is given the subtree as it was at the call, even if it changes the tree. O(subtree).
   */
  fold<R>(node: NodeId, combine: (value: T, children: R[], node: NodeId) => R): R {
    requireFunction("combine", combine);
    return foldOutline(readOutline(this.#forest, this.#forest.rowOf(node)), combine);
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

  /** The node and everything below it, or the whole forest if no node is given. */
  walk(node?: NodeId, options?: WalkOptions): TreeWalk {
    requireOptions(options);
    const order = options?.order ?? "pre";
    if (order !== "pre" && order !== "post" && order !== "breadth") {
      throw invalidOption("order", '"pre", "post" or "breadth"', order);
    }
    return new Walk(this.#forest, this.#forest.optionalRow(node), order);
  }

  /** Every node, in pre-order. */
  keys(): IteratorObject<NodeId, undefined> {
    return this.walk();
  }

  /** Every value, in pre-order. */
  values(): IteratorObject<T, undefined> {
    return new MappedWalk(this.walk(), (node) => this.get(node) as T);
  }

  /** Every `[node, value]` pair, in pre-order. */
  entries(): IteratorObject<[NodeId, T], undefined> {
    return new MappedWalk(this.walk(), (node): [NodeId, T] => [node, this.get(node) as T]);
  }

  /** The same as {@link entries}. */
  [Symbol.iterator](): IteratorObject<[NodeId, T], undefined> {
    return this.entries();
  }

  /** Calls `visit` for every node, in pre-order. */
  forEach(visit: (value: T, node: NodeId, tree: this) => void): void {
    requireFunction("visit", visit);
    for (const node of this.walk()) visit(this.get(node) as T, node, this);
  }

  /** A snapshot for {@link Tree.fromJSON}. It is flat at any depth, and refers to the values without copying. */
  toJSON(): TreeSnapshot<T> {
    return writeSnapshot(this.#forest);
  }

  /** Draws the forest with box-drawing characters, one node a line. `drawTree` offers labels and formats. */
  writeTo(out: Writer): void {
    writeTree(out, this.roots(), {
      children: (node) => (this.has(node) ? this.children(node) : []),
      label: (node) => defaultLabel(this.get(node)),
    });
  }

  /** @internal */
  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    return inspectTree(this.constructor.name, this, args);
  }
}
