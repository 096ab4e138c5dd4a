import type { Printable, Writer } from "@holdfast/writer";
import {
  checkArgument,
  checkFunction,
  codedError,
  INSPECT,
  type Inspect,
  type InspectOptions,
  ITERABLE,
} from "@holdfast/writer/internal";
import type { NodeId } from "./node-id.js";
import { writeSubtrees } from "./print.js";
import { forestOf, type Tree } from "./tree.js";

/**
 * A {@link Cursor} on a node of a `Tree` or `SceneGraph`.
 *
 * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` for a bad argument.
 */
export function cursor<T>(tree: Tree<T>, node: NodeId): Cursor<T> {
  forestOf(tree).rowOf(node);
  return new Cursor(tree, node);
}

/**
 * A place in a tree, with the verbs of a zipper, whose edits change the tree itself. A move returns another
 * cursor, or `undefined` if it cannot be made, and never leaves the subtree of the node's root.
 *
 * A cursor follows its node through any change. Once the node is deleted, `alive` is false and every verb throws
 * `ERR_STALE_HANDLE`. Steps to a neighbour and edits take O(1).
 */
export class Cursor<T> implements Printable {
  readonly #tree: Tree<T>;
  readonly #node: NodeId;

  /** @internal */
  constructor(tree: Tree<T>, node: NodeId) {
    this.#tree = tree;
    this.#node = node;
  }

  /** The id of the node in focus, even after it is deleted. */
  get node(): NodeId {
    return this.#node;
  }

  /** Whether the node still exists. */
  get alive(): boolean {
    return this.#tree.has(this.#node);
  }

  /** The value of the node. Throws `ERR_STALE_HANDLE` once it is deleted. */
  get value(): T {
    forestOf(this.#tree).rowOf(this.#node);
    return this.#tree.get(this.#node) as T;
  }

  /** The id of the root above the node. O(depth). */
  root(): NodeId {
    let root = this.#node;
    for (const ancestor of this.#tree.ancestors(root)) root = ancestor;
    return root;
  }

  /** The index of the child to take at each level, from the root down to the node. O(depth · log siblings). */
  path(): number[] {
    const tree = this.#tree;
    const forest = forestOf(tree);
    const path: number[] = [];
    for (
      let node = this.#node, parent = tree.parent(node);
      parent;
      node = parent, parent = tree.parent(node)
    ) {
      path.push(forest.indexOf(forest.rowOf(node)));
    }
    return path.reverse();
  }

  /** Moves to the first child. */
  down(): Cursor<T> | undefined {
    return this.#at(this.#tree.firstChild(this.#node));
  }

  /** Moves to the parent. */
  up(): Cursor<T> | undefined {
    return this.#at(this.#parent());
  }

  /** Moves to the previous sibling. */
  left(): Cursor<T> | undefined {
    return this.#at(this.#parent() && this.#tree.previousSibling(this.#node));
  }

  /** Moves to the next sibling. */
  right(): Cursor<T> | undefined {
    return this.#at(this.#parent() && this.#tree.nextSibling(this.#node));
  }

  /** Moves to the first sibling, which may be the node itself. */
  first(): Cursor<T> {
    return this.up()?.down() ?? this;
  }

  /** Moves to the last sibling, which may be the node itself. */
  last(): Cursor<T> {
    const parent = this.#parent();
    return this.#at(parent && this.#tree.lastChild(parent)) ?? this;
  }

  /** Moves to the next node in depth-first pre-order. */
  next(): Cursor<T> | undefined {
    return this.down() ?? this.skip();
  }

  /** Moves as {@link next} does, but past the node's subtree. */
  skip(): Cursor<T> | undefined {
    let next: Cursor<T> | undefined;
    for (let at: Cursor<T> | undefined = this; !next && at; at = at.up()) next = at.right();
    return next;
  }

  /** Moves to the previous node in depth-first pre-order. */
  prev(): Cursor<T> | undefined {
    let node = this.left()?.node;
    if (!node) return this.up();
    for (let child = this.#tree.lastChild(node); child; child = this.#tree.lastChild(child)) node = child;
    return this.#at(node);
  }

  /** Moves to the first node that matches, trying this one and then each that {@link next} reaches. */
  find(matches: (value: T, at: Cursor<T>) => unknown): Cursor<T> | undefined {
    checkFunction("matches", matches);
    let at: Cursor<T> | undefined = this;
    while (at && !matches(at.value, at)) at = at.next();
    return at;
  }

  /** Moves to a path as `path()` gives it, which starts at the root. O(depth · log siblings). */
  goTo(path: Iterable<number>): Cursor<T> | undefined {
    checkArgument("path", path, ITERABLE);
    const forest = forestOf(this.#tree);
    let node: NodeId | undefined = this.root();
    for (const index of path) {
      if (!node || !Number.isInteger(index) || index < 0) return undefined;
      node = forest.nodeAt(forest.childAt(forest.rowOf(node), index));
    }
    return this.#at(node);
  }

  /** Replaces the value. The node keeps its id, its children and its transform. */
  replace(value: T): this {
    this.#tree.set(this.#node, value);
    return this;
  }

  /** Replaces the value with what `change` makes of it. */
  update(change: (value: T) => T): this {
    checkFunction("change", change);
    return this.replace(change(this.value));
  }

  /** Adds a sibling before the node, where the cursor stays. Throws `ERR_AT_ROOT` at a root. */
  insertLeft(value: T): this {
    this.#tree.add(value, this.#requireParent("insert beside"), { before: this.#node });
    return this;
  }

  /** Adds a sibling after the node, where the cursor stays. Throws `ERR_AT_ROOT` at a root. */
  insertRight(value: T): this {
    this.#tree.add(value, this.#requireParent("insert beside"), {
      before: this.#tree.nextSibling(this.#node),
    });
    return this;
  }

  /** Adds a first child to the node, where the cursor stays. */
  prependChild(value: T): this {
    this.#tree.add(value, this.#node, { before: this.#tree.firstChild(this.#node) });
    return this;
  }

  /** Adds a last child to the node, where the cursor stays. */
  appendChild(value: T): this {
    this.#tree.add(value, this.#node);
    return this;
  }

  /**
   * Deletes the node and its subtree, and moves as {@link prev} would, so that {@link next} goes on with the
   * node that followed them. Throws `ERR_AT_ROOT` at a root.
   */
  remove(): Cursor<T> {
    this.#requireParent("remove");
    const previous = this.prev()!;
    this.#tree.delete(this.#node);
    return previous;
  }

  /** Draws the subtree in focus with box-drawing characters, one node a line. */
  writeTo(out: Writer): void {
    if (this.alive) writeSubtrees(out, this.#tree, [this.#node]);
    else out.write("[deleted]\n");
  }

  /** Names the class. It also keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "Cursor";
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    if (depth! < 0) return "[Cursor]";
    const shown = this.alive ? { node: this.#node, value: this.value } : { node: this.#node, alive: false };
    // The runtime cannot see a cycle that passes through here, so the depth has to be finite.
    return `Cursor ${inspect(shown, { ...options, depth: Math.min(depth ?? 8, 8) })}`;
  }

  #at(node: NodeId | undefined): Cursor<T> | undefined {
    return node && new Cursor(this.#tree, node);
  }

  #parent(): NodeId | undefined {
    return this.#tree.parent(this.#node);
  }

  #requireParent(action: string): NodeId {
    const parent = this.#parent();
    if (parent) return parent;
    throw codedError(
      "ERR_AT_ROOT",
      `Cannot ${action} a root. Move down first, or use the tree's own methods.`,
    );
  }
}
