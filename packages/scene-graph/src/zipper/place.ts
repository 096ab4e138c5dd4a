import { EMPTY, Join, type Sequence, Slice, toArray } from "./sequence.js";
import type { Draft, Item, Shape } from "./shape.js";

/**
 * What surrounds a focus: its parent, its siblings, and any children that it has yet to be rebuilt with.
 *
 * A sweep to the right is the common case, and its cost is mostly allocation. So one place serves a whole sweep
 * along an array: each zipper counts its `steps` from where the sweep began, and the nodes left behind go into
 * a shared log. The log is only ever appended to, so the first `steps` entries hold for good. A zipper whose
 * history differs from the log gets a place of its own.
 */
export class Place<T, Parent> {
  readonly shape: Shape<T>;
  /** The parent as it was on the way down. */
  readonly parent: Parent | undefined;
  /** Whether the focus and its siblings differ from the children that the parent has. */
  readonly isEdited: boolean;
  /** The children of the focus, if its node does not have them yet. Implies `isEdited`. */
  readonly pending: Sequence<Item<T>> | undefined;
  /** The focus with its pending children, if a search has been shown it. */
  draft: Draft<T> | undefined;
  readonly #before: Sequence<Item<T>>;
  readonly #after: Sequence<Item<T>>;
  readonly #log: Item<T>[];

  constructor(
    shape: Shape<T>,
    parent: Parent | undefined,
    before: Sequence<Item<T>>,
    after: Sequence<Item<T>>,
    isEdited: boolean,
    pending?: Sequence<Item<T>>,
    log: Item<T>[] = [],
  ) {
    this.shape = shape;
    this.parent = parent;
    this.isEdited = isEdited;
    this.pending = pending;
    this.#before = before;
    this.#after = after;
    this.#log = log;
  }

  /** Another place under the same parent, where the count of steps starts again. */
  between(before: Sequence<Item<T>>, after: Sequence<Item<T>>): Place<T, Parent> {
    return new Place(this.shape, this.parent, before, after, this.isEdited);
  }

  /** The same place after an edit. */
  edited(pending?: Sequence<Item<T>>): Place<T, Parent> {
    if (this.isEdited && this.pending === pending) return this;
    return new Place(this.shape, this.parent, this.#before, this.#after, true, pending, this.#log);
  }

  children(focus: Item<T>): Sequence<Item<T>> {
    return this.pending ?? this.shape.children(focus);
  }

  before(steps: number): Sequence<Item<T>> {
    if (steps === 0) return this.#before;
    return new Join(this.#before, this.#log[0]!, new Slice(this.#log, 1, steps - 1));
  }

  after(steps: number): Sequence<Item<T>> {
    if (steps === 0) return this.#after;
    const { items, start, size } = this.#after as Slice<Item<T>>;
    return steps < size ? new Slice(items, start + steps, size - steps) : EMPTY;
  }

  isLast(steps: number): boolean {
    return steps === this.#after.size;
  }

  /** Logs `focus` as left behind, if the sweep can go on. Then `ahead(steps)` is the next focus. */
  pass(steps: number, focus: Item<T>): boolean {
    if (!(this.#after instanceof Slice)) return false;
    if (steps < this.#log.length) return Object.is(this.#log[steps], focus);
    this.#log[steps] = focus;
    return true;
  }

  ahead(steps: number): Item<T> {
    const { items, start } = this.#after as Slice<Item<T>>;
    return items[start + steps]!;
  }

  /** The siblings and a focus that is the last of them, in a new array. */
  endingWith(steps: number, focus: Item<T>): Item<T>[] {
    if (this.#before.size > 0) return toArray(new Join(this.before(steps), focus, EMPTY));
    const items = new Array<Item<T>>(steps + 1);
    for (let index = 0; index < steps; index++) items[index] = this.#log[index]!;
    items[steps] = focus;
    return items;
  }
}
