import type { Printable, Writer } from "@holdfast/writer";
import {
  checkFunction,
  checkOptions,
  compareBy,
  DISPOSE,
  INSPECT,
  type Inspect,
  type InspectOptions,
  inspectCollection,
  invalidArgument,
  synchronous,
} from "@holdfast/writer/internal";
import { Journal } from "../editing/journal.js";
import type { TreeChange } from "./changes.js";
import { Forest } from "./forest.js";
import type { NodeId } from "./node-id.js";
import { checkPlace, type PlaceOptions, TREE_RULES, type TreeOptions } from "./options.js";
import { writeSubtrees } from "./print.js";
import { NO_ROW } from "./row.js";
import {
  checkSnapshot,
  type RestoreOptions,
  readSnapshot,
  type TreeSnapshot,
  writeSnapshot,
} from "./snapshot.js";
import { LiveNodes, type TreeWalk, Walk } from "./walk.js";

/** Where `Columns` and `SecondaryMap` look for the arena behind a structure's ids. */
const ARENA: unique symbol = Symbol.for("holdfast.arena");

/** The state of a tree, for the other modules of this package. Throws for anything but a tree. */
export let forestOf: (tree: Tree) => Forest;
/** The journal of a tree, which is made when it is first needed. Throws for anything but a tree. */
export let journalOf: (tree: Tree) => Journal;

/**
 * A forest of values with ordered children. Nodes are named by ids that cannot dangle: `get`, `has`, `slotOf` and
 * `delete` take any id, and every other method throws `ERR_STALE_HANDLE` for a deleted one.
 *
 * A node that is not a number gives `ERR_INVALID_ARGUMENT` instead. Any method that changes the tree also passes on
 * what the `dispose` option throws, after the change, and what a history's `capture` throws, before it.
 *
 * Iterators are lazy, and the tree may be changed in any way while they run. Each yields the nodes it would
 * have yielded when it was made, in that order, less those that are deleted by their turn.
 */
export class Tree<T = unknown> implements Printable {
  readonly #forest: Forest = new Forest();
  #journal: Journal | undefined;

  static {
    forestOf = (tree: Tree): Forest => {
      if (!(#forest in Object(tree))) throw invalidArgument("tree", "a Tree or SceneGraph", tree);
      return tree.#forest;
    };
    journalOf = (tree: Tree): Journal => {
      const forest = forestOf(tree);
      tree.#journal ??= new Journal(forest);
      return tree.#journal;
    };
  }

  /**
   * Makes an empty tree.
   *
   * @throws `ERR_INVALID_OPTION` for a bad option.
   */
  constructor(options?: TreeOptions<T>) {
    checkOptions(options, TREE_RULES);
    const forest = this.#forest;
    if (options?.dispose || options?.onError)
      this.#journal = new Journal(forest, options as TreeOptions<unknown>);
    compareBy(this, () => readContents(forest));
  }

  /**
   * Rebuilds a tree from {@link toJSON}, with the same ids, live and dead, and the same future ids.
   *
   * @throws `ERR_INVALID_SNAPSHOT` for a damaged snapshot. `ERR_LIMIT` past `maxSlots`. `ERR_INVALID_OPTION` for a
   * bad option. What `revive` throws.
   */
  static fromJSON<T>(snapshot: TreeSnapshot<T>, options?: RestoreOptions<T>): Tree<T>;
  /**
   * Rebuilds a tree from parsed JSON. The structure is validated; only `revive` can vouch for the values.
   *
   * @throws `ERR_INVALID_SNAPSHOT` for a damaged snapshot. `ERR_LIMIT` past `maxSlots`. `ERR_INVALID_OPTION` for a
   * bad option. What `revive` throws.
   */
  static fromJSON<T = unknown>(snapshot: unknown, options?: RestoreOptions<T>): Tree<T>;
  static fromJSON<T>(snapshot: unknown, options?: RestoreOptions<T>): Tree<T> {
    const tree = new Tree<T>(options);
    checkSnapshot(snapshot);
    readSnapshot(tree.#forest, snapshot, options);
    return tree;
  }

  /** The number of nodes. */
  get size(): number {
    return this.#forest.arena.size;
  }

  /** A number that differs after any change. A rollback restores it, and no two states of the tree share one. */
  get version(): number {
    return this.#forest.version;
  }

  /**
   * Adds a node under `parent`, or as a root, and returns its id. Amortised O(1).
   *
   * @throws `ERR_STALE_HANDLE` for a deleted `parent` or `before`. `ERR_INVALID_ARGUMENT` if `before` is not a child
   * of `parent`. `ERR_INVALID_OPTION` for a misspelt option. `ERR_LIMIT` if the tree is full.
   */
  add(value: T, parent?: NodeId, options?: PlaceOptions): NodeId {
    checkPlace(options);
    const forest = this.#forest;
    const parentRow = forest.optionalRow(parent);
    return forest.editor.add(value, parentRow, forest.siblingRow(options?.before, parentRow));
  }

  /** The value of a live node, and `undefined` for anything else. O(1). */
  get(node: NodeId | null | undefined): T | undefined {
    return this.#forest.arena.get(node) as T | undefined;
  }

  /** Whether the node is live. O(1). */
  has(node: NodeId | null | undefined): boolean {
    return this.#forest.find(node) !== 0;
  }

  /** Where a live node's fields lie in the arrays of `Columns`, and -1 for anything else. It never changes. O(1). */
  slotOf(node: NodeId | null | undefined): number {
    return this.#forest.arena.slotOf(node);
  }

  /** The node in a slot, or `undefined` if there is none. The inverse of {@link slotOf}. O(1). */
  handleAt(slot: number): NodeId | undefined {
    return this.#forest.arena.handleAt(slot);
  }

  /**
   * Replaces the value of a node. O(1).
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. What `dispose` throws, after the change.
   */
  set(node: NodeId, value: T): this {
    this.#forest.editor.set(this.#forest.rowOf(node), value);
    return this;
  }

  /**
   * Moves a node and its subtree under `parent`, or among the roots. The check for a cycle costs the lesser of the
   * depth of `parent` and the size of the subtree; the rest is O(1).
   *
   * @throws `ERR_CYCLE` if `parent` is in the subtree. `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT`
   * if `before` is not a child of `parent`. `ERR_INVALID_OPTION` for a misspelt option.
   */
  move(node: NodeId, parent: NodeId | undefined, options?: PlaceOptions): this {
    checkPlace(options);
    const forest = this.#forest;
    const row = forest.rowOf(node);
    const parentRow = forest.optionalRow(parent);
    forest.refuseCycle(row, parentRow);
    forest.editor.move(row, parentRow, forest.siblingRow(options?.before, parentRow));
    return this;
  }

  /**
   * Deletes a node and its subtree. Returns whether the node was live. O(subtree).
   *
   * @throws What `dispose` throws, after the change: `ERR_MULTIPLE` if it throws several times.
   */
  delete(node: NodeId | null | undefined): boolean {
    const row = this.#forest.find(node);
    if (row !== 0) this.#forest.editor.delete(row);
    return row !== 0;
  }

  /**
   * Deletes every node.
   *
   * @throws What `dispose` throws, after the change: `ERR_MULTIPLE` if it throws several times.
   */
  clear(): void {
    this.#forest.editor.clear();
  }

  /**
   * Deletes every node and forgets the steps of any history, so that every value is disposed of. For `using`.
   *
   * @throws What `dispose` throws, after the change: `ERR_MULTIPLE` if it throws several times.
   */
  [DISPOSE](): void {
    const journal = this.#journal;
    if (journal === undefined) this.clear();
    else journal.withoutHistory(() => this.clear());
  }

  /**
   * Calls `listener` after each call that changes the tree, or once after the outermost transaction, and never for
   * what was rolled back. It may change the tree. What it throws goes to the `onError` option, or else is uncaught.
   * Returns a function that unsubscribes.
   *
   * @throws `ERR_INVALID_ARGUMENT` if `listener` is not a function.
   */
  subscribe(listener: (changes: readonly TreeChange<T>[]) => void): () => void {
    return journalOf(this).subscribe(listener as (changes: readonly TreeChange[]) => void);
  }

  /**
   * Runs `callback` and returns its result. If it throws, its changes are rolled back, and no listener hears of
   * them. Transactions nest, and must be synchronous.
   *
   * @throws What `callback` throws. `ERR_ASYNC_TRANSACTION` if it is async or returns a promise.
   * `ERR_INVALID_ARGUMENT` if it is not a function.
   */
  transaction<R>(callback: () => R extends PromiseLike<unknown> ? "a transaction cannot be async" : R): R {
    return journalOf(this).transaction(synchronous(callback)) as R;
  }

  /**
   * The parent, or `undefined` for a root. O(1).
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  parent(node: NodeId): NodeId | undefined {
    const forest = this.#forest;
    return forest.nodeAt(forest.links.parent(forest.rowOf(node)));
  }

  /**
   * The first child, if any, or the first root if `node` is `undefined`. O(1).
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  firstChild(node: NodeId | undefined): NodeId | undefined {
    const forest = this.#forest;
    return forest.nodeAt(forest.links.first(forest.optionalRow(node)));
  }

  /**
   * The last child, if any, or the last root if `node` is `undefined`. O(1).
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  lastChild(node: NodeId | undefined): NodeId | undefined {
    const forest = this.#forest;
    return forest.nodeAt(forest.links.last(forest.optionalRow(node)));
  }

  /**
   * The next sibling, if any. Roots are siblings of each other. O(1).
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  nextSibling(node: NodeId): NodeId | undefined {
    const forest = this.#forest;
    return forest.nodeAt(forest.links.next(forest.rowOf(node)));
  }

  /**
   * The previous sibling, if any. Roots are siblings of each other. O(1).
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  previousSibling(node: NodeId): NodeId | undefined {
    const forest = this.#forest;
    return forest.nodeAt(forest.links.previous(forest.rowOf(node)));
  }

  /**
   * The number of children. Amortised O(1).
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  childCount(node: NodeId): number;
  /**
   * The number of children, or of roots if `parent` is `undefined`.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  childCount(parent: NodeId | undefined): number;
  childCount(parent: NodeId | undefined): number {
    return this.#forest.childCount(this.#forest.optionalRow(parent));
  }

  /**
   * The child of `parent`, or the root, at an index from 0. Out of range, `undefined`. Amortised O(log siblings).
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` if `index` is not an integer.
   */
  childAt(parent: NodeId | undefined, index: number): NodeId | undefined {
    const forest = this.#forest;
    const parentRow = forest.optionalRow(parent);
    if (!Number.isInteger(index)) throw invalidArgument("index", "an integer", index);
    return index < 0 ? undefined : forest.nodeAt(forest.childAt(parentRow, index));
  }

  /**
   * The index of a node among its siblings, from 0. Amortised O(log siblings).
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  indexOf(node: NodeId): number {
    return this.#forest.indexOf(this.#forest.rowOf(node));
  }

  /**
   * The number of ancestors, which is 0 for a root. O(depth).
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  depth(node: NodeId): number {
    return this.#forest.depthOf(this.#forest.rowOf(node));
  }

  /**
   * Whether `ancestor` lies above `node`. No node is its own ancestor. At most O(depth).
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  isAncestor(ancestor: NodeId, node: NodeId): boolean {
    const forest = this.#forest;
    return forest.contains(forest.rowOf(ancestor), forest.rowOf(node)) && ancestor !== node;
  }

  /**
   * The node itself if it matches, or else the nearest ancestor that does. O(depth).
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` if `matches` is not a function. What it
   * throws.
   */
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
    return new Walk(this.#forest, NO_ROW, "children");
  }

  /**
   * The children in order, or the roots if `node` is `undefined`.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  children(node: NodeId | undefined): IteratorObject<NodeId, undefined> {
    return new Walk(this.#forest, this.#forest.optionalRow(node), "children");
  }

  /**
   * The parent, its parent, and so on up to the root.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  ancestors(node: NodeId): IteratorObject<NodeId, undefined> {
    return new Walk(this.#forest, this.#forest.rowOf(node), "ancestors");
  }

  /**
   * Everything below the node in pre-order, or the whole forest if `node` is `undefined`.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
  descendants(node: NodeId | undefined): TreeWalk {
    return new Walk(this.#forest, this.#forest.optionalRow(node), "descendants");
  }

  /**
   * The node and everything below it, or the whole forest if no node is given, in pre-order.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node.
   */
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

  /**
   * Calls `visit` for every node, in pre-order.
   *
   * @throws `ERR_INVALID_ARGUMENT` if `visit` is not a function. What it throws.
   */
  forEach(visit: (value: T, node: NodeId, tree: this) => void): void {
    checkFunction("visit", visit);
    for (const node of this.walk()) visit(this.get(node) as T, node, this);
  }

  /** A snapshot for {@link Tree.fromJSON}. It is flat at any depth, and refers to the values without copying. */
  toJSON(): TreeSnapshot<T> {
    return writeSnapshot(this.#forest);
  }

  /**
   * Draws the forest with box-drawing characters, one node a line. `drawTree` offers labels and formats.
   *
   * @throws What `out` throws.
   */
  writeTo(out: Writer): void {
    writeSubtrees(out, this, this.roots());
  }

  /** @internal */
  get [ARENA](): unknown {
    return this.#forest.arena;
  }

  /** Names the class. It also keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "Tree";
  }

  /** @internal */
  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    return inspectCollection(this[Symbol.toStringTag], this.size, this, args);
  }
}

/** What a deep comparison of two trees compares: each node in pre-order, with its id, parent, value and traits. */
function readContents(forest: Forest): unknown[] {
  const { links } = forest;
  const traits = Object.entries(forest.traits);
  const contents: unknown[] = [];
  for (let row = links.first(NO_ROW); row !== 0; row = links.following(row, NO_ROW)) {
    const parent = forest.nodeAt(links.parent(row));
    const entry: Record<string, unknown> = { node: forest.nodeAt(row), parent, value: forest.valueAt(row) };
    // Adding 0 turns -0 into 0, as JSON does, so that a scene equals its restored snapshot.
    for (const [name, trait] of traits) entry[name] = trait.read(row).map((part) => part + 0);
    contents.push(entry);
  }
  return contents;
}
