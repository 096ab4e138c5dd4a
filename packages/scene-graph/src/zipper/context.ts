import { EMPTY, Join, type Sequence, Slice, toArray } from "./sequence.js";
import type { Draft, ShapeItem, ZipperShape } from "./shape.js";

/**
 * What surrounds a focus: its parent, its siblings, and any children that it has yet to be rebuilt with.
 *
 * Stepping right is the common case, and its cost is mostly allocation. So one context serves a whole run of such
 * steps. Among the siblings a, b, c and d, `down()` makes a context with `after` = [b, c, d], and then:
 *
 *   the zipper on a has steps = 0     log: []
 *   the zipper on b has steps = 1     log: [a]
 *   the zipper on c has steps = 2     log: [a, b]
 *
 * The log is only appended to, so its first `steps` entries always are that zipper's earlier siblings. If the zipper
 * on a now replaces it by x and steps right, x differs from `log[0]`, so that step makes a new context.
 */
export class FocusContext<T, Parent> {
  readonly shape: ZipperShape<T>;
  /** The parent as it was on the way down. */
  readonly parent: Parent | undefined;
  /** Whether the focus and its siblings differ from the children that the parent has. */
  readonly isEdited: boolean;
  /** The children of the focus, if its node does not have them yet. Implies `isEdited`. */
  readonly pending: Sequence<ShapeItem<T>> | undefined;
  /** The focus with its pending children, once `find` has passed it to a predicate. */
  draft: Draft<T> | undefined;
  readonly #before: Sequence<ShapeItem<T>>;
  readonly #after: Sequence<ShapeItem<T>>;
  readonly #log: ShapeItem<T>[];

  constructor(
    shape: ZipperShape<T>,
    parent: Parent | undefined,
    before: Sequence<ShapeItem<T>>,
    after: Sequence<ShapeItem<T>>,
    isEdited: boolean,
    pending?: Sequence<ShapeItem<T>>,
    log: ShapeItem<T>[] = [],
  ) {
    this.shape = shape;
    this.parent = parent;
    this.isEdited = isEdited;
    this.pending = pending;
    this.#before = before;
    this.#after = after;
    this.#log = log;
  }

  /** Another context under the same parent, where the count of steps starts again. */
  between(before: Sequence<ShapeItem<T>>, after: Sequence<ShapeItem<T>>): FocusContext<T, Parent> {
    return new FocusContext(this.shape, this.parent, before, after, this.isEdited);
  }

  /** The same context after an edit. */
  edited(pending?: Sequence<ShapeItem<T>>): FocusContext<T, Parent> {
    if (this.isEdited && this.pending === pending) return this;
    return new FocusContext(this.shape, this.parent, this.#before, this.#after, true, pending, this.#log);
  }

  children(focus: ShapeItem<T>): Sequence<ShapeItem<T>> {
    return this.pending ?? this.shape.children(focus);
  }

  before(steps: number): Sequence<ShapeItem<T>> {
    if (steps === 0) return this.#before;
    return new Join(this.#before, this.#log[0]!, new Slice(this.#log, 1, steps - 1));
  }

  after(steps: number): Sequence<ShapeItem<T>> {
    if (steps === 0) return this.#after;
    const { items, start, size } = this.#after as Slice<ShapeItem<T>>;
    return steps < size ? new Slice(items, start + steps, size - steps) : EMPTY;
  }

  isLast(steps: number): boolean {
    return steps === this.#after.size;
  }

  /** Logs `focus` as left behind, if this context can serve the next step. Then `ahead(steps)` is the next focus. */
  pass(steps: number, focus: ShapeItem<T>): boolean {
    if (!(this.#after instanceof Slice)) return false;
    if (steps < this.#log.length) return Object.is(this.#log[steps], focus);
    this.#log[steps] = focus;
    return true;
  }

  ahead(steps: number): ShapeItem<T> {
    const { items, start } = this.#after as Slice<ShapeItem<T>>;
    return items[start + steps]!;
  }

  /** The siblings and a focus that is the last of them, in a new array. */
  endingWith(steps: number, focus: ShapeItem<T>): ShapeItem<T>[] {
    if (this.#before.size > 0) return toArray(new Join(this.before(steps), focus, EMPTY));
    const items = new Array<ShapeItem<T>>(steps + 1);
    for (let index = 0; index < steps; index++) items[index] = this.#log[index]!;
    items[steps] = focus;
    return items;
  }
}
