import type { Printable, Writer } from "@holdfast/writer";
import {
  codedError,
  describeValue,
  INSPECT,
  type Inspect,
  type InspectOptions,
  invalidArgument,
} from "@holdfast/writer/internal";
import { requireFunction } from "../tree/arguments.js";
import { EMPTY, expose, Join, type Sequence, splitAt, toArray } from "./sequence.js";
import { readShape, type ZipperOptions } from "./shape.js";
import { Siblings } from "./siblings.js";

/**
 * A {@link Zipper} on `root`, in O(1). The tree is read in place, and must not be changed by other means.
 *
 * @param options How to read and rebuild nodes that do not keep their children in a `children` array.
 */
export function zipper<T>(root: T, options?: ZipperOptions<T>): Zipper<T> {
  return new Zipper(new Siblings<T, Zipper<T>>(readShape(options), undefined, EMPTY, EMPTY, false), 0, root);
}

/**
 * A place in an immutable tree, called the focus. Moves and edits return another zipper and leave this one
 * valid; a move that cannot be made returns `undefined`. Subtrees that no edit touches keep their identity.
 *
 * Edits and steps to a neighbour take amortised O(1). A parent whose children were edited is rebuilt, in
 * O(children), when its `node` is read or the focus leaves its subtree.
 */
export class Zipper<T> implements Printable {
  readonly #siblings: Siblings<T, Zipper<T>>;
  /** How far the focus has swept along `#siblings`. */
  readonly #steps: number;
  /** While there are pending children, this is the node that they have yet to be put in. */
  #node: T;
  #pendingChildren: Sequence<T> | undefined;

  /** @internal */
  constructor(siblings: Siblings<T, Zipper<T>>, steps: number, node: T, pendingChildren?: Sequence<T>) {
    this.#siblings = siblings;
    this.#steps = steps;
    this.#node = node;
    this.#pendingChildren = pendingChildren;
  }

  /** The node in focus, with the edits below it applied. */
  get node(): T {
    if (this.#pendingChildren !== undefined) {
      this.#node = this.#siblings.shape.withChildren(this.#node, toArray(this.#pendingChildren));
      this.#pendingChildren = undefined;
    }
    return this.#node;
  }

  /** The root node, with all edits applied. Without an edit, it is the very node that the zipper began with. */
  root(): T {
    return this.#top().node;
  }

  /** The index of the child to take at each level, from the root down to the focus. O(depth). */
  path(): number[] {
    const path: number[] = [];
    for (let at: Zipper<T> = this; at.#siblings.parent; at = at.#siblings.parent) path.push(at.#before.size);
    return path.reverse();
  }

  /** Moves to the first child. */
  down(): Zipper<T> | undefined {
    const children = this.#children();
    return children.size > 0 ? this.#enter(expose(children, "start")) : undefined;
  }

  /** Moves to the parent. */
  up(): Zipper<T> | undefined {
    const { parent } = this.#siblings;
    if (parent === undefined || !this.#siblings.isEdited) return parent;
    return parent.#withChildren(new Join(this.#before, this.node, this.#after));
  }

  /** Moves to the previous sibling. */
  left(): Zipper<T> | undefined {
    if (this.#before.size === 0) return undefined;
    const after = new Join(EMPTY, this.node, this.#after);
    const { before, item } = expose(this.#before, "end");
    return this.#between(before, item, after);
  }

  /** Moves to the next sibling. */
  right(): Zipper<T> | undefined {
    return this.#siblings.isLast(this.#steps) ? undefined : stepRight(this.#siblings, this.#steps, this.node);
  }

  /** Moves to the first sibling, which may be the focus itself. At worst amortised O(log siblings). */
  first(): Zipper<T> {
    if (this.#before.size === 0) return this;
    const { item, after: between } = expose(this.#before, "start");
    return this.#between(EMPTY, item, new Join(between, this.node, this.#after));
  }

  /** Moves to the last sibling, which may be the focus itself. At worst amortised O(log siblings). */
  last(): Zipper<T> {
    if (this.#after.size === 0) return this;
    const { before: between, item } = expose(this.#after, "end");
    return this.#between(new Join(this.#before, this.node, between), item, EMPTY);
  }

  /** Moves to the next node in depth-first pre-order. */
  next(): Zipper<T> | undefined {
    const child = this.down();
    if (child) return child;
    // The same as going up until `right` succeeds, without making a zipper on each level.
    let siblings = this.#siblings;
    let steps = this.#steps;
    let node = this.node;
    while (siblings.isLast(steps)) {
      const { parent, shape, isEdited } = siblings;
      if (parent === undefined) return undefined;
      node = isEdited ? shape.withChildren(parent.#node, siblings.toArray(steps, node)) : parent.node;
      siblings = isEdited ? parent.#siblings.edited() : parent.#siblings;
      steps = parent.#steps;
    }
    return stepRight(siblings, steps, node);
  }

  /** Moves to the previous node in depth-first pre-order. */
  prev(): Zipper<T> | undefined {
    const left = this.left();
    return left ? left.#lastInSubtree() : this.up();
  }

  /** Moves to the first node that matches, trying the focus and then each node that {@link next} reaches. */
  find(matches: (node: T, at: Zipper<T>) => unknown): Zipper<T> | undefined {
    requireFunction("matches", matches);
    let at: Zipper<T> | undefined = this;
    while (at && !matches(at.node, at)) at = at.next();
    return at;
  }

  /** Moves to a {@link path}, which starts at the root. Edits are kept. */
  goTo(path: Iterable<number>): Zipper<T> | undefined {
    if (typeof path !== "object" || !path?.[Symbol.iterator]) throw invalidArgument("path", "an array", path);
    let at = this.#top();
    for (const index of path) {
      const children = at.#children();
      if (!Number.isInteger(index) || index < 0 || index >= children.size) return undefined;
      at = at.#enter(splitAt(children, index));
    }
    return at;
  }

  /** Replaces the focus and its subtree. Replacing a node with itself is no edit. */
  replace(node: T): Zipper<T> {
    if (this.#pendingChildren === undefined && Object.is(node, this.#node)) return this;
    return new Zipper(this.#siblings.edited(), this.#steps, node);
  }

  /** Replaces the focus with what `change` makes of it. */
  update(change: (node: T) => T): Zipper<T> {
    requireFunction("change", change);
    return this.replace(change(this.node));
  }

  /** Adds a sibling before the focus, which stays where it is. Throws `ERR_AT_ROOT` at the root. */
  insertLeft(node: T): Zipper<T> {
    this.#requireParent("insert beside");
    const before = new Join(this.#before, node, EMPTY);
    return this.#between(before, this.#node, this.#after, true, this.#pendingChildren);
  }

  /** Adds a sibling after the focus, which stays where it is. Throws `ERR_AT_ROOT` at the root. */
  insertRight(node: T): Zipper<T> {
    this.#requireParent("insert beside");
    const after = new Join(EMPTY, node, this.#after);
    return this.#between(this.#before, this.#node, after, true, this.#pendingChildren);
  }

  /** Adds a first child to the focus, which stays where it is. */
  prependChild(node: T): Zipper<T> {
    const children = this.#children();
    return children.size > 0
      ? this.#withChildren(new Join(EMPTY, node, children))
      : this.#withOnlyChild(node);
  }

  /** Adds a last child to the focus, which stays where it is. */
  appendChild(node: T): Zipper<T> {
    const children = this.#children();
    return children.size > 0
      ? this.#withChildren(new Join(children, node, EMPTY))
      : this.#withOnlyChild(node);
  }

  /**
   * Removes the focus and its subtree, and moves as {@link prev} would, at that cost, so that {@link next} goes
   * on with the node that followed them. Throws `ERR_AT_ROOT` at the root.
   */
  remove(): Zipper<T> {
    const parent = this.#requireParent("remove");
    if (this.#before.size === 0) return parent.#withChildren(this.#after);
    const { before, item } = expose(this.#before, "end");
    return this.#between(before, item, this.#after, true).#lastInSubtree();
  }

  /** Writes the path and a short description of the focus, on one line. */
  writeTo(out: Writer): void {
    out.write(`Zipper at [${this.path().join(", ")}]: ${describeValue(this.node)}\n`);
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    if (depth! < 0) return "[Zipper]";
    // The runtime cannot see a cycle that passes through here, so the depth has to be finite.
    const inner = { ...options, depth: Math.min(depth ?? 8, 8) };
    return `Zipper ${inspect({ path: this.path(), node: this.node }, inner)}`;
  }

  get #before(): Sequence<T> {
    return this.#siblings.before(this.#steps);
  }

  get #after(): Sequence<T> {
    return this.#siblings.after(this.#steps);
  }

  /** A zipper under the same parent. */
  #between(
    before: Sequence<T>,
    node: T,
    after: Sequence<T>,
    isEdit = false,
    children?: Sequence<T>,
  ): Zipper<T> {
    const { shape, parent, isEdited } = this.#siblings;
    return new Zipper(new Siblings(shape, parent, before, after, isEdited || isEdit), 0, node, children);
  }

  #children(): Sequence<T> {
    return this.#pendingChildren ?? this.#siblings.shape.children(this.#node);
  }

  #enter({ before, item, after }: Join<T>): Zipper<T> {
    return new Zipper(new Siblings<T, Zipper<T>>(this.#siblings.shape, this, before, after, false), 0, item);
  }

  #withChildren(children: Sequence<T>): Zipper<T> {
    return new Zipper(this.#siblings.edited(), this.#steps, this.#node, children);
  }

  /** Not put off, so that a kind of node that takes no children is refused here and does not lose the child. */
  #withOnlyChild(child: T): Zipper<T> {
    const { shape } = this.#siblings;
    const node = shape.withChildren(this.#node, [child]);
    if (shape.children(node).size === 0)
      throw invalidArgument("The focus", "able to have children", this.#node);
    return new Zipper(this.#siblings.edited(), this.#steps, node);
  }

  #top(): Zipper<T> {
    let top: Zipper<T> = this;
    for (let above = top.up(); above; above = top.up()) top = above;
    return top;
  }

  #lastInSubtree(): Zipper<T> {
    let last: Zipper<T> = this;
    for (let child = last.down(); child; child = last.down()) last = child.last();
    return last;
  }

  #requireParent(action: string): Zipper<T> {
    const { parent } = this.#siblings;
    if (parent) return parent;
    throw codedError("ERR_AT_ROOT", `Cannot ${action} the root. Move down first, or replace it.`);
  }
}

/** The zipper on the sibling that follows `focus`. There must be one. */
function stepRight<T>(siblings: Siblings<T, Zipper<T>>, steps: number, focus: T): Zipper<T> {
  if (siblings.pass(steps, focus)) return new Zipper(siblings, steps + 1, siblings.ahead(steps));
  const { shape, parent, isEdited } = siblings;
  const before = new Join(siblings.before(steps), focus, EMPTY);
  const { item, after } = expose(siblings.after(steps), "start");
  return new Zipper(new Siblings(shape, parent, before, after, isEdited), 0, item);
}
