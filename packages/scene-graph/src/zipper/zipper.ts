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
import { FocusContext } from "./context.js";
import { EMPTY, expose, Join, type Sequence, Slice, splitAt, toArray } from "./sequence.js";
import type { Addition, ShapeItem, ZipperShape } from "./shape.js";

/** Up to this many pending children, `find` copies them at once: that costs about as much as a draft of their parent. */
const MAX_CHEAP_COPY = 1000;

/** The zipper on the root of a tree of this shape. */
export function startAt<T, I>(shape: ZipperShape<T, I>, root: I): Zipper<T> {
  const context = new FocusContext<T, Zipper<T>>(
    shape as ZipperShape<T, unknown> as ZipperShape<T>,
    undefined,
    EMPTY,
    EMPTY,
    false,
  );
  return new Zipper(context, 0, root as ShapeItem<T>);
}

/**
 * A place in an immutable tree, called the focus. Moves and edits return another zipper and leave this one
 * valid; a move that cannot be made returns `undefined`. Subtrees that no edit touches keep their identity.
 *
 * Edits and steps to a neighbour take amortised O(1). A parent whose children were edited is rebuilt, in
 * O(children), when its `node` is read or the focus leaves its subtree.
 *
 * Any move or read may call your `children`, `withChildren`, `isNode` or `fields`. It throws what they throw, or
 * `ERR_INVALID_ARGUMENT` for a result of the wrong type.
 *
 * A deep comparison cannot see into a zipper. Compare `root()` and `path()`.
 */
export class Zipper<T> implements Printable {
  // Every step allocates a zipper, so it is kept to three fields. A private method would add a hidden fourth,
  // which is why the helpers are static or are functions.
  #context: FocusContext<T, Zipper<T>>;
  /** How many steps to the right the focus has taken since its context was made. */
  readonly #steps: number;
  /** The focus. While the context has pending children, it still has its old ones. */
  #item: ShapeItem<T>;

  /** @internal */
  constructor(context: FocusContext<T, Zipper<T>>, steps: number, item: ShapeItem<T>) {
    this.#context = context;
    this.#steps = steps;
    this.#item = item;
  }

  /** The focus, with any pending children put in. That changes the context, so read `#context` afterwards. */
  static #built<T>(at: Zipper<T>): ShapeItem<T> {
    const context = at.#context;
    if (context.pending !== undefined) {
      at.#item = context.draft?.finish() ?? context.shape.withChildren(at.#item, toArray(context.pending));
      at.#context = context.edited();
    }
    return at.#item;
  }

  /** The zipper on what follows the parent of `start`, which is a last child. */
  static #afterParent<T>(start: Zipper<T>): Zipper<T> | undefined {
    // Nothing is rebuilt at the end of the tree, where the result would be thrown away.
    for (let at = start; at.#context.isLast(at.#steps); at = at.#context.parent) {
      if (at.#context.parent === undefined) return undefined;
    }

    // The same as going up until `right` succeeds, without making a zipper on each level.
    let item = Zipper.#built(start);
    let context = start.#context;
    let steps = start.#steps;
    while (context.isLast(steps)) {
      const parent = context.parent!;
      item = context.isEdited
        ? context.shape.withChildren(parent.#item, context.endingWith(steps, item))
        : Zipper.#built(parent);
      context = context.isEdited ? parent.#context.edited() : parent.#context;
      steps = parent.#steps;
    }
    return stepRight(context, steps, item);
  }

  static #withChild<T>(at: Zipper<T>, addition: Addition<T>): Zipper<T> {
    const context = at.#context;
    const children = context.children(at.#item);
    const joined = context.shape.joined(at.#item, children, addition);
    if (joined === undefined) return at.replace(context.shape.withAdded(at.#item, children, addition));
    return new Zipper(context.edited(joined), at.#steps, at.#item);
  }

  /** The node in focus, with the edits below it applied. */
  get node(): T {
    return this.#context.shape.nodeOf(Zipper.#built(this));
  }

  /** In a {@link fieldZipper}, the field of the parent that holds the focus. Otherwise, and at the root, `undefined`. */
  get field(): string | undefined {
    return this.#context.shape.fieldOf(this.#item);
  }

  /** Whether siblings can be inserted beside the focus: false at the root, and in a field that holds one node. */
  get inList(): boolean {
    return this.#context.parent !== undefined && this.#context.shape.isInList(this.#item);
  }

  /** The root node, with all edits applied. Without an edit, it is the very node that the zipper began with. */
  root(): T {
    return topOf(this).node;
  }

  /** The index of the child to take at each level, from the root down to the focus. O(depth). */
  path(): number[] {
    const path: number[] = [];
    for (let at: Zipper<T> = this; at.#context.parent; at = at.#context.parent)
      path.push(at.#context.before(at.#steps).size);
    return path.reverse();
  }

  /** Moves to the first child. */
  down(): Zipper<T> | undefined {
    const children = this.#context.children(this.#item);
    return children.size > 0 ? enterFirst(this, this.#context, children) : undefined;
  }

  /** Moves to the parent. */
  up(): Zipper<T> | undefined {
    const context = this.#context;
    const { parent } = context;
    if (parent === undefined || !context.isEdited) return parent;
    const children = new Join(context.before(this.#steps), Zipper.#built(this), context.after(this.#steps));
    return new Zipper(parent.#context.edited(children), parent.#steps, parent.#item);
  }

  /** Moves to the previous sibling. */
  left(): Zipper<T> | undefined {
    const context = this.#context;
    const earlier = context.before(this.#steps);
    if (earlier.size === 0) return undefined;
    const after = new Join(EMPTY, Zipper.#built(this), context.after(this.#steps));
    const { before, item } = expose(earlier, "end");
    return new Zipper(context.between(before, after), 0, item);
  }

  /** Moves to the next sibling. */
  right(): Zipper<T> | undefined {
    if (this.#context.isLast(this.#steps)) return undefined;
    const item = Zipper.#built(this);
    return stepRight(this.#context, this.#steps, item);
  }

  /** Moves to the first sibling, which may be the focus itself. At worst amortised O(log siblings). */
  first(): Zipper<T> {
    const context = this.#context;
    const earlier = context.before(this.#steps);
    if (earlier.size === 0) return this;
    const { item, after } = expose(earlier, "start");
    return new Zipper(
      context.between(EMPTY, new Join(after, Zipper.#built(this), context.after(this.#steps))),
      0,
      item,
    );
  }

  /** Moves to the last sibling, which may be the focus itself. At worst amortised O(log siblings). */
  last(): Zipper<T> {
    const context = this.#context;
    if (context.isLast(this.#steps)) return this;
    const { before, item } = expose(context.after(this.#steps), "end");
    return new Zipper(
      context.between(new Join(context.before(this.#steps), Zipper.#built(this), before), EMPTY),
      0,
      item,
    );
  }

  /** Moves to the next node in depth-first pre-order. */
  next(): Zipper<T> | undefined {
    return this.down() ?? this.skip();
  }

  /** Moves as {@link next} does, but past the subtree of the focus. Use it to pass over what an edit put there. */
  skip(): Zipper<T> | undefined {
    return this.right() ?? Zipper.#afterParent(this);
  }

  /** Moves to the previous node in depth-first pre-order. */
  prev(): Zipper<T> | undefined {
    const left = this.left();
    return left ? lastInSubtree(left) : this.up();
  }

  /**
   * Moves to the first node that matches, trying the focus and then each node that {@link next} reaches.
   * @throws `ERR_INVALID_ARGUMENT` if `matches` is not a function.
   */
  find(matches: (node: T, at: Zipper<T>) => unknown): Zipper<T> | undefined {
    checkFunction("matches", matches);
    // Removing a first child leads to its parent. To copy that on each search would make a loop of the two quadratic.
    const context = this.#context;
    if (context.pending !== undefined && context.pending.size > MAX_CHEAP_COPY) {
      context.draft ??= context.shape.draft(this.#item, context.pending);
    }
    if (matches(context.draft ? context.draft.node : this.node, this)) {
      // The predicate may have kept the node.
      Zipper.#built(this);
      return this;
    }

    let at = this.next();
    while (at && !matches(at.node, at)) at = at.next();
    return at;
  }

  /**
   * Moves to a path as `path()` gives it, which starts at the root. Edits are kept.
   * @throws `ERR_INVALID_ARGUMENT` if `path` is not an array or other iterable.
   */
  goTo(path: Iterable<number>): Zipper<T> | undefined {
    if (typeof path !== "object" || !path?.[Symbol.iterator]) throw invalidArgument("path", "an array", path);
    let at = topOf(this);
    for (const index of path) {
      const children = at.#context.children(at.#item);
      if (!Number.isInteger(index) || index < 0 || index >= children.size) return undefined;
      at = enter(at, at.#context, splitAt(children, index));
    }
    return at;
  }

  /**
   * Replaces the focus and its subtree. Replacing a node with itself is no edit.
   * @throws In a {@link fieldZipper}, `ERR_INVALID_ARGUMENT` for a value that is not a node.
   */
  replace(node: T): Zipper<T> {
    const context = this.#context;
    if (context.pending === undefined && Object.is(node, context.shape.nodeOf(this.#item))) return this;
    return new Zipper(context.edited(), this.#steps, context.shape.inPlaceOf(this.#item, node));
  }

  /**
   * Replaces the focus with what `change` makes of it.
   * @throws `ERR_INVALID_ARGUMENT` if `change` is not a function or, in a {@link fieldZipper}, returns no node.
   */
  update(change: (node: T) => T): Zipper<T> {
    checkFunction("change", change);
    return this.replace(change(this.node));
  }

  /**
   * Adds a sibling before the focus, which stays where it is.
   * @throws `ERR_AT_ROOT` at the root, and `ERR_NOT_IN_LIST` in a field that holds one node.
   * @throws In a {@link fieldZipper}, `ERR_INVALID_ARGUMENT` for a value that is not a node.
   */
  insertLeft(node: T): Zipper<T> {
    const context = this.#context;
    if (!context.parent) throw atRoot("insert beside");
    const before = new Join(context.before(this.#steps), context.shape.beside(this.#item, node), EMPTY);
    return new Zipper(
      context.between(before, context.after(this.#steps)).edited(context.pending),
      0,
      this.#item,
    );
  }

  /**
   * Adds a sibling after the focus, which stays where it is.
   * @throws `ERR_AT_ROOT` at the root, and `ERR_NOT_IN_LIST` in a field that holds one node.
   * @throws In a {@link fieldZipper}, `ERR_INVALID_ARGUMENT` for a value that is not a node.
   */
  insertRight(node: T): Zipper<T> {
    const context = this.#context;
    if (!context.parent) throw atRoot("insert beside");
    const after = new Join(EMPTY, context.shape.beside(this.#item, node), context.after(this.#steps));
    return new Zipper(
      context.between(context.before(this.#steps), after).edited(context.pending),
      0,
      this.#item,
    );
  }

  /**
   * In a {@link fieldZipper}, adds a node at the start of the list in `field`, or fills that field if it is empty.
   * @throws `ERR_INVALID_ARGUMENT` if the focus or the field cannot take the node.
   */
  prependChild(node: T, field: string): Zipper<T>;
  /**
   * Adds a first child to the focus, which stays where it is. In a {@link fieldZipper}, it must have just one list.
   * @throws `ERR_INVALID_ARGUMENT` if the focus or the field cannot take the node.
   */
  prependChild(node: T): Zipper<T>;
  prependChild(node: T, field?: string): Zipper<T> {
    return Zipper.#withChild(this, { node, end: "start", field });
  }

  /**
   * In a {@link fieldZipper}, adds a node at the end of the list in `field`, or fills that field if it is empty.
   * @throws `ERR_INVALID_ARGUMENT` if the focus or the field cannot take the node.
   */
  appendChild(node: T, field: string): Zipper<T>;
  /**
   * Adds a last child to the focus, which stays where it is. In a {@link fieldZipper}, it must have just one list.
   * @throws `ERR_INVALID_ARGUMENT` if the focus or the field cannot take the node.
   */
  appendChild(node: T): Zipper<T>;
  appendChild(node: T, field?: string): Zipper<T> {
    return Zipper.#withChild(this, { node, end: "end", field });
  }

  /**
   * Removes the focus and its subtree, and moves as {@link prev} would, at that cost, so that {@link next} goes
   * on with the node that followed them. A field that held only the focus becomes `null`.
   * @throws `ERR_AT_ROOT` at the root.
   */
  remove(): Zipper<T> {
    const context = this.#context;
    const { parent } = context;
    if (!parent) throw atRoot("remove");
    const earlier = context.before(this.#steps);
    const after = context.after(this.#steps);
    if (earlier.size === 0) return new Zipper(parent.#context.edited(after), parent.#steps, parent.#item);
    const { before, item } = expose(earlier, "end");
    return lastInSubtree(new Zipper(context.between(before, after).edited(), 0, item));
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

function enter<T>(
  parent: Zipper<T>,
  { shape }: FocusContext<T, Zipper<T>>,
  child: Join<ShapeItem<T>>,
): Zipper<T> {
  return new Zipper(new FocusContext(shape, parent, child.before, child.after, false), 0, child.item);
}

function enterFirst<T>(
  parent: Zipper<T>,
  context: FocusContext<T, Zipper<T>>,
  children: Sequence<ShapeItem<T>>,
): Zipper<T> {
  if (children instanceof Join) return enter(parent, context, expose(children, "start"));
  // Unedited children are always a slice. Reading it directly saves the join that `expose` would allocate.
  const { items, start, size } = children;
  const rest = new Slice(items, start + 1, size - 1);
  return new Zipper(new FocusContext(context.shape, parent, EMPTY, rest, false), 0, items[start]!);
}

/** The zipper on the sibling that follows `focus`. There must be one, and no pending children. */
function stepRight<T>(context: FocusContext<T, Zipper<T>>, steps: number, focus: ShapeItem<T>): Zipper<T> {
  if (context.pass(steps, focus)) return new Zipper(context, steps + 1, context.ahead(steps));
  const { item, after } = expose(context.after(steps), "start");
  return new Zipper(context.between(new Join(context.before(steps), focus, EMPTY), after), 0, item);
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
