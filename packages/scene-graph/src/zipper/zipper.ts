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
import { EMPTY, expose, Join, type Sequence, Slice, splitAt, toArray } from "./sequence.js";
import type { Addition, Item, Shape } from "./shape.js";

/** Up to this many children are copied for a search, as that costs about as much as a draft of their parent. */
const MAX_CHEAP_COPY = 1000;

/** The zipper on the root of a tree of this shape. */
export function startAt<T, I>(shape: Shape<T, I>, root: I): Zipper<T> {
  const place = new Place<T, Zipper<T>>(
    shape as Shape<T, unknown> as Shape<T>,
    undefined,
    EMPTY,
    EMPTY,
    false,
  );
  return new Zipper(place, 0, root as Item<T>);
}

/**
 * A place in an immutable tree, called the focus. Moves and edits return another zipper and leave this one
 * valid; a move that cannot be made returns `undefined`. Subtrees that no edit touches keep their identity.
 *
 * Edits and steps to a neighbour take amortised O(1). A parent whose children were edited is rebuilt, in
 * O(children), when its `node` is read or the focus leaves its subtree.
 *
 * A deep comparison cannot see into a zipper. Compare `root()` and `path()`.
 */
export class Zipper<T> implements Printable {
  // Every step allocates a zipper, so it is kept to three fields. A private method would add a hidden fourth,
  // which is why the helpers are static or are functions.
  #place: Place<T, Zipper<T>>;
  /** How far the focus has swept along its place. */
  readonly #steps: number;
  /** While the place has pending children, this is the item that they have yet to be put in. */
  #item: Item<T>;

  /** @internal */
  constructor(place: Place<T, Zipper<T>>, steps: number, item: Item<T>) {
    this.#place = place;
    this.#steps = steps;
    this.#item = item;
  }

  /** The focus, with any pending children put in. That changes the place, so read `#place` afterwards. */
  static #built<T>(at: Zipper<T>): Item<T> {
    const place = at.#place;
    if (place.pending !== undefined) {
      at.#item = place.draft?.finish() ?? place.shape.withChildren(at.#item, toArray(place.pending));
      at.#place = place.edited();
    }
    return at.#item;
  }

  /** The zipper on what follows the parent of `start`, which is a last child. */
  static #afterParent<T>(start: Zipper<T>): Zipper<T> | undefined {
    // Nothing is rebuilt at the end of the tree, where the result would be thrown away.
    for (let at = start; at.#place.isLast(at.#steps); at = at.#place.parent) {
      if (at.#place.parent === undefined) return undefined;
    }

    // The same as going up until `right` succeeds, without making a zipper on each level.
    let item = Zipper.#built(start);
    let place = start.#place;
    let steps = start.#steps;
    while (place.isLast(steps)) {
      const parent = place.parent!;
      item = place.isEdited
        ? place.shape.withChildren(parent.#item, place.endingWith(steps, item))
        : Zipper.#built(parent);
      place = place.isEdited ? parent.#place.edited() : parent.#place;
      steps = parent.#steps;
    }
    return stepRight(place, steps, item);
  }

  static #withChild<T>(at: Zipper<T>, addition: Addition<T>): Zipper<T> {
    const place = at.#place;
    const children = place.children(at.#item);
    const joined = place.shape.joined(at.#item, children, addition);
    if (joined === undefined) return at.replace(place.shape.withAdded(at.#item, children, addition));
    return new Zipper(place.edited(joined), at.#steps, at.#item);
  }

  /** The node in focus, with the edits below it applied. */
  get node(): T {
    return this.#place.shape.nodeOf(Zipper.#built(this));
  }

  /** In a {@link fieldZipper}, the field of the parent that holds the focus. Otherwise, and at the root, `undefined`. */
  get field(): string | undefined {
    return this.#place.shape.fieldOf(this.#item);
  }

  /** Whether siblings can be inserted beside the focus: false at the root, and in a field that holds one node. */
  get inList(): boolean {
    return this.#place.parent !== undefined && this.#place.shape.isInList(this.#item);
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
    const children = this.#place.children(this.#item);
    return children.size > 0 ? enterFirst(this, this.#place, children) : undefined;
  }

  /** Moves to the parent. */
  up(): Zipper<T> | undefined {
    const place = this.#place;
    const { parent } = place;
    if (parent === undefined || !place.isEdited) return parent;
    const children = new Join(place.before(this.#steps), Zipper.#built(this), place.after(this.#steps));
    return new Zipper(parent.#place.edited(children), parent.#steps, parent.#item);
  }

  /** Moves to the previous sibling. */
  left(): Zipper<T> | undefined {
    const place = this.#place;
    const earlier = place.before(this.#steps);
    if (earlier.size === 0) return undefined;
    const after = new Join(EMPTY, Zipper.#built(this), place.after(this.#steps));
    const { before, item } = expose(earlier, "end");
    return new Zipper(place.between(before, after), 0, item);
  }

  /** Moves to the next sibling. */
  right(): Zipper<T> | undefined {
    if (this.#place.isLast(this.#steps)) return undefined;
    const item = Zipper.#built(this);
    return stepRight(this.#place, this.#steps, item);
  }

  /** Moves to the first sibling, which may be the focus itself. At worst amortised O(log siblings). */
  first(): Zipper<T> {
    const place = this.#place;
    const earlier = place.before(this.#steps);
    if (earlier.size === 0) return this;
    const { item, after } = expose(earlier, "start");
    return new Zipper(
      place.between(EMPTY, new Join(after, Zipper.#built(this), place.after(this.#steps))),
      0,
      item,
    );
  }

  /** Moves to the last sibling, which may be the focus itself. At worst amortised O(log siblings). */
  last(): Zipper<T> {
    const place = this.#place;
    if (place.isLast(this.#steps)) return this;
    const { before, item } = expose(place.after(this.#steps), "end");
    return new Zipper(
      place.between(new Join(place.before(this.#steps), Zipper.#built(this), before), EMPTY),
      0,
      item,
    );
  }

  /** Moves to the next node in depth-first pre-order. */
  next(): Zipper<T> | undefined {
    return this.down() ?? this.skip();
  }

  /** Moves as {@link next} does, but past the subtree of the focus. Use it so as not to walk what an edit put there. */
  skip(): Zipper<T> | undefined {
    return this.right() ?? Zipper.#afterParent(this);
  }

  /** Moves to the previous node in depth-first pre-order. */
  prev(): Zipper<T> | undefined {
    const left = this.left();
    return left ? lastInSubtree(left) : this.up();
  }

  /** Moves to the first node that matches, trying the focus and then each node that {@link next} reaches. */
  find(matches: (node: T, at: Zipper<T>) => unknown): Zipper<T> | undefined {
    checkFunction("matches", matches);
    // Removing a first child leads to its parent. To copy that on each search would make a loop of the two quadratic.
    const place = this.#place;
    if (place.pending !== undefined && place.pending.size > MAX_CHEAP_COPY) {
      place.draft ??= place.shape.draft(this.#item, place.pending);
    }
    if (matches(place.draft ? place.draft.node : this.node, this)) {
      // The predicate may have kept the node.
      Zipper.#built(this);
      return this;
    }

    let at = this.next();
    while (at && !matches(at.node, at)) at = at.next();
    return at;
  }

  /** Moves to a path as `path()` gives it, which starts at the root. Edits are kept. */
  goTo(path: Iterable<number>): Zipper<T> | undefined {
    if (typeof path !== "object" || !path?.[Symbol.iterator]) throw invalidArgument("path", "an array", path);
    let at = topOf(this);
    for (const index of path) {
      const children = at.#place.children(at.#item);
      if (!Number.isInteger(index) || index < 0 || index >= children.size) return undefined;
      at = enter(at, at.#place, splitAt(children, index));
    }
    return at;
  }

  /** Replaces the focus and its subtree. Replacing a node with itself is no edit. */
  replace(node: T): Zipper<T> {
    const place = this.#place;
    if (place.pending === undefined && Object.is(node, place.shape.nodeOf(this.#item))) return this;
    return new Zipper(place.edited(), this.#steps, place.shape.inPlaceOf(this.#item, node));
  }

  /** Replaces the focus with what `change` makes of it. */
  update(change: (node: T) => T): Zipper<T> {
    checkFunction("change", change);
    return this.replace(change(this.node));
  }

  /**
   * Adds a sibling before the focus, which stays where it is. Throws `ERR_AT_ROOT` at the root, and
   * `ERR_NOT_IN_LIST` in a field that holds one node.
   */
  insertLeft(node: T): Zipper<T> {
    const place = this.#place;
    if (!place.parent) throw atRoot("insert beside");
    const before = new Join(place.before(this.#steps), place.shape.beside(this.#item, node), EMPTY);
    return new Zipper(place.between(before, place.after(this.#steps)).edited(place.pending), 0, this.#item);
  }

  /**
   * Adds a sibling after the focus, which stays where it is. Throws `ERR_AT_ROOT` at the root, and
   * `ERR_NOT_IN_LIST` in a field that holds one node.
   */
  insertRight(node: T): Zipper<T> {
    const place = this.#place;
    if (!place.parent) throw atRoot("insert beside");
    const after = new Join(EMPTY, place.shape.beside(this.#item, node), place.after(this.#steps));
    return new Zipper(place.between(place.before(this.#steps), after).edited(place.pending), 0, this.#item);
  }

  /** In a {@link fieldZipper}, adds a node at the start of the list in `field`, or fills that field if it is empty. */
  prependChild(node: T, field: string): Zipper<T>;
  /** Adds a first child to the focus, which stays where it is. In a {@link fieldZipper}, it must have just one list. */
  prependChild(node: T): Zipper<T>;
  prependChild(node: T, field?: string): Zipper<T> {
    return Zipper.#withChild(this, { node, end: "start", field });
  }

  /** In a {@link fieldZipper}, adds a node at the end of the list in `field`, or fills that field if it is empty. */
  appendChild(node: T, field: string): Zipper<T>;
  /** Adds a last child to the focus, which stays where it is. In a {@link fieldZipper}, it must have just one list. */
  appendChild(node: T): Zipper<T>;
  appendChild(node: T, field?: string): Zipper<T> {
    return Zipper.#withChild(this, { node, end: "end", field });
  }

  /**
   * Removes the focus and its subtree, and moves as {@link prev} would, at that cost, so that {@link next} goes
   * on with the node that followed them. A field that held only the focus becomes `null`. Throws `ERR_AT_ROOT` at
   * the root.
   */
  remove(): Zipper<T> {
    const place = this.#place;
    const { parent } = place;
    if (!parent) throw atRoot("remove");
    const earlier = place.before(this.#steps);
    const after = place.after(this.#steps);
    if (earlier.size === 0) return new Zipper(parent.#place.edited(after), parent.#steps, parent.#item);
    const { before, item } = expose(earlier, "end");
    return lastInSubtree(new Zipper(place.between(before, after).edited(), 0, item));
  }

  /** Writes the path and a short description of the focus, on one line. */
  writeTo(out: Writer): void {
    out.write(`Zipper at [${this.path().join(", ")}]: ${describeValue(this.node)}\n`);
  }

  /** Keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "Zipper";
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    if (depth! < 0) return "[Zipper]";
    // The runtime cannot see a cycle that passes through here, so the depth has to be finite.
    const inner = { ...options, depth: Math.min(depth ?? 8, 8) };
    return `Zipper ${inspect({ path: this.path(), node: this.node }, inner)}`;
  }
}

function enter<T>(parent: Zipper<T>, { shape }: Place<T, Zipper<T>>, child: Join<Item<T>>): Zipper<T> {
  return new Zipper(new Place(shape, parent, child.before, child.after, false), 0, child.item);
}

function enterFirst<T>(
  parent: Zipper<T>,
  place: Place<T, Zipper<T>>,
  children: Sequence<Item<T>>,
): Zipper<T> {
  if (children instanceof Join) return enter(parent, place, expose(children, "start"));
  // A walk meets only slices, and is spared the join that `expose` would make of each.
  const { items, start, size } = children;
  const rest = new Slice(items, start + 1, size - 1);
  return new Zipper(new Place(place.shape, parent, EMPTY, rest, false), 0, items[start]!);
}

/** The zipper on the sibling that follows `focus`. There must be one, and no pending children. */
function stepRight<T>(place: Place<T, Zipper<T>>, steps: number, focus: Item<T>): Zipper<T> {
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

function atRoot(action: string): Error {
  return codedError("ERR_AT_ROOT", `Cannot ${action} the root. Move down first, or replace it.`);
}
