import type { Printable, Writer } from "@holdfast/writer";
import {
  checkFunction,
  codedError,
  describeValue,
  INSPECT,
  type Inspect,
  type InspectOptions,
  invalidArgument,
} from "@holdfast/writer/internal";
import { Place } from "./place.js";
import { EMPTY, expose, Join, splitAt, toArray } from "./sequence.js";
import { readShape, type Shape, type ZipperOptions } from "./shape.js";

/**
 * A {@link Zipper} on `root`, in O(1). The tree is read in place, and must not be changed by other means.
 *
 * @param options How to read and rebuild nodes that do not keep their children in a `children` array.
 */
export function zipper<T>(root: T, options?: ZipperOptions<T>): Zipper<T> {
  return new Zipper(new Place<T, Zipper<T>>(readShape(options), undefined, EMPTY, EMPTY, false), 0, root);
}

/**
 * A place in an immutable tree, called the focus. Moves and edits return another zipper and leave this one
 * valid; a move that cannot be made returns `undefined`. Subtrees that no edit touches keep their identity.
 *
 * Edits and steps to a neighbour take amortised O(1). A parent whose children were edited is rebuilt, in
 * O(children), when its `node` is read or the focus leaves its subtree.
 */
export class Zipper<T> implements Printable {
  // Every step allocates a zipper, so it is kept to three fields. A private method would add a hidden fourth,
  // which is why the helpers are functions.
  #place: Place<T, Zipper<T>>;
  /** How far the focus has swept along its place. */
  readonly #steps: number;
  /** While the place has pending children, this is the node that they have yet to be put in. */
  #node: T;

  /** @internal */
  constructor(place: Place<T, Zipper<T>>, steps: number, node: T) {
    this.#place = place;
    this.#steps = steps;
    this.#node = node;
  }

  /** The node in focus, with the edits below it applied. */
  get node(): T {
    const place = this.#place;
    if (place.pending !== undefined) {
      this.#node = place.shape.withChildren(this.#node, toArray(place.pending));
      this.#place = place.edited();
    }
    return this.#node;
  }

  /** The root node, with all edits applied. Without an edit, it is the very node that the zipper began with. */
  root(): T {
    return topOf(this).node;
  }

  /** The index of the child to take at each level, from the root down to the focus. O(depth). */
  path(): number[] {
    const path: number[] = [];
    for (let at: Zipper<T> = this; at.#place.parent; at = at.#place.parent)
      path.push(at.#place.before(at.#steps).size);
    return path.reverse();
  }

  /** Moves to the first child. */
  down(): Zipper<T> | undefined {
    const children = this.#place.children(this.#node);
    return children.size > 0 ? enter(this, this.#place, expose(children, "start")) : undefined;
  }

  /** Moves to the parent. */
  up(): Zipper<T> | undefined {
    const place = this.#place;
    const { parent } = place;
    if (parent === undefined || !place.isEdited) return parent;
    const children = new Join(place.before(this.#steps), this.node, place.after(this.#steps));
    return new Zipper(parent.#place.edited(children), parent.#steps, parent.#node);
  }

  /** Moves to the previous sibling. */
  left(): Zipper<T> | undefined {
    const place = this.#place;
    const earlier = place.before(this.#steps);
    if (earlier.size === 0) return undefined;
    const after = new Join(EMPTY, this.node, place.after(this.#steps));
    const { before, item } = expose(earlier, "end");
    return new Zipper(place.between(before, after), 0, item);
  }

  /** Moves to the next sibling. */
  right(): Zipper<T> | undefined {
    if (this.#place.isLast(this.#steps)) return undefined;
    // Reading the node may change the place.
    const { node } = this;
    return stepRight(this.#place, this.#steps, node);
  }

  /** Moves to the first sibling, which may be the focus itself. At worst amortised O(log siblings). */
  first(): Zipper<T> {
    const place = this.#place;
    const earlier = place.before(this.#steps);
    if (earlier.size === 0) return this;
    const { item, after } = expose(earlier, "start");
    return new Zipper(place.between(EMPTY, new Join(after, this.node, place.after(this.#steps))), 0, item);
  }

  /** Moves to the last sibling, which may be the focus itself. At worst amortised O(log siblings). */
  last(): Zipper<T> {
    const place = this.#place;
    if (place.isLast(this.#steps)) return this;
    const { before, item } = expose(place.after(this.#steps), "end");
    return new Zipper(place.between(new Join(place.before(this.#steps), this.node, before), EMPTY), 0, item);
  }

  /** Moves to the next node in depth-first pre-order. */
  next(): Zipper<T> | undefined {
    const child = this.down();
    if (child) return child;
    // Nothing is rebuilt at the end of the tree, where the result would be thrown away.
    for (let at: Zipper<T> = this; at.#place.isLast(at.#steps); at = at.#place.parent) {
      if (at.#place.parent === undefined) return undefined;
    }

    // The same as going up until `right` succeeds, without making a zipper on each level.
    let { node } = this;
    let place = this.#place;
    let steps = this.#steps;
    while (place.isLast(steps)) {
      const parent = place.parent!;
      node = place.isEdited
        ? place.shape.withChildren(parent.#node, place.endingWith(steps, node))
        : parent.node;
      place = place.isEdited ? parent.#place.edited() : parent.#place;
      steps = parent.#steps;
    }
    return stepRight(place, steps, node);
  }

  /** Moves to the previous node in depth-first pre-order. */
  prev(): Zipper<T> | undefined {
    const left = this.left();
    return left ? lastInSubtree(left) : this.up();
  }

  /** Moves to the first node that matches, trying the focus and then each node that {@link next} reaches. */
  find(matches: (node: T, at: Zipper<T>) => unknown): Zipper<T> | undefined {
    checkFunction("matches", matches);
    let at: Zipper<T> | undefined = this;
    while (at && !matches(at.node, at)) at = at.next();
    return at;
  }

  /** Moves to a path as `path()` gives it, which starts at the root. Edits are kept. */
  goTo(path: Iterable<number>): Zipper<T> | undefined {
    if (typeof path !== "object" || !path?.[Symbol.iterator]) throw invalidArgument("path", "an array", path);
    let at = topOf(this);
    for (const index of path) {
      const children = at.#place.children(at.#node);
      if (!Number.isInteger(index) || index < 0 || index >= children.size) return undefined;
      at = enter(at, at.#place, splitAt(children, index));
    }
    return at;
  }

  /** Replaces the focus and its subtree. Replacing a node with itself is no edit. */
  replace(node: T): Zipper<T> {
    if (this.#place.pending === undefined && Object.is(node, this.#node)) return this;
    return new Zipper(this.#place.edited(), this.#steps, node);
  }

  /** Replaces the focus with what `change` makes of it. */
  update(change: (node: T) => T): Zipper<T> {
    checkFunction("change", change);
    return this.replace(change(this.node));
  }

  /** Adds a sibling before the focus, which stays where it is. Throws `ERR_AT_ROOT` at the root. */
  insertLeft(node: T): Zipper<T> {
    const place = this.#place;
    if (!place.parent) throw atRoot("insert beside");
    const before = new Join(place.before(this.#steps), node, EMPTY);
    return new Zipper(place.between(before, place.after(this.#steps)).edited(place.pending), 0, this.#node);
  }

  /** Adds a sibling after the focus, which stays where it is. Throws `ERR_AT_ROOT` at the root. */
  insertRight(node: T): Zipper<T> {
    const place = this.#place;
    if (!place.parent) throw atRoot("insert beside");
    const after = new Join(EMPTY, node, place.after(this.#steps));
    return new Zipper(place.between(place.before(this.#steps), after).edited(place.pending), 0, this.#node);
  }

  /** Adds a first child to the focus, which stays where it is. */
  prependChild(node: T): Zipper<T> {
    const place = this.#place;
    const children = place.children(this.#node);
    if (children.size === 0) return this.replace(withOnlyChild(place.shape, this.#node, node));
    return new Zipper(place.edited(new Join(EMPTY, node, children)), this.#steps, this.#node);
  }

  /** Adds a last child to the focus, which stays where it is. */
  appendChild(node: T): Zipper<T> {
    const place = this.#place;
    const children = place.children(this.#node);
    if (children.size === 0) return this.replace(withOnlyChild(place.shape, this.#node, node));
    return new Zipper(place.edited(new Join(children, node, EMPTY)), this.#steps, this.#node);
  }

  /**
   * Removes the focus and its subtree, and moves as {@link prev} would, at that cost, so that {@link next} goes
   * on with the node that followed them. Throws `ERR_AT_ROOT` at the root.
   */
  remove(): Zipper<T> {
    const place = this.#place;
    const { parent } = place;
    if (!parent) throw atRoot("remove");
    const earlier = place.before(this.#steps);
    const after = place.after(this.#steps);
    if (earlier.size === 0) return new Zipper(parent.#place.edited(after), parent.#steps, parent.#node);
    const { before, item } = expose(earlier, "end");
    return lastInSubtree(new Zipper(place.between(before, after).edited(), 0, item));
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
}

function enter<T>(parent: Zipper<T>, { shape }: Place<T, Zipper<T>>, child: Join<T>): Zipper<T> {
  return new Zipper(new Place(shape, parent, child.before, child.after, false), 0, child.item);
}

/** The zipper on the sibling that follows `focus`. There must be one, and no pending children. */
function stepRight<T>(place: Place<T, Zipper<T>>, steps: number, focus: T): Zipper<T> {
  if (place.pass(steps, focus)) return new Zipper(place, steps + 1, place.ahead(steps));
  const { item, after } = expose(place.after(steps), "start");
  return new Zipper(place.between(new Join(place.before(steps), focus, EMPTY), after), 0, item);
}

function topOf<T>(start: Zipper<T>): Zipper<T> {
  let top = start;
  for (let above = top.up(); above; above = top.up()) top = above;
  return top;
}

function lastInSubtree<T>(start: Zipper<T>): Zipper<T> {
  let last = start;
  for (let child = last.down(); child; child = last.down()) last = child.last();
  return last;
}

/** Not put off, so that a kind of node that takes no children is refused at once and does not lose the child. */
function withOnlyChild<T>(shape: Shape<T>, leaf: T, child: T): T {
  const node = shape.withChildren(leaf, [child]);
  if (shape.children(node).size === 0) throw invalidArgument("The focus", "able to have children", leaf);
  return node;
}

function atRoot(action: string): Error {
  return codedError("ERR_AT_ROOT", `Cannot ${action} the root. Move down first, or replace it.`);
}
