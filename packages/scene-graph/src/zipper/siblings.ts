import { EMPTY, Join, type Sequence, Slice, toArray } from "./sequence.js";
import type { Shape } from "./shape.js";

/**
 * What lies on each side of a focus, and above it.
 *
 * A sweep to the right is the common case, and its cost is mostly allocation. So one `Siblings` serves a whole
 * sweep along an array: each zipper counts its `steps` from where the sweep began, and the nodes left behind go
 * into a shared log. The log is only ever appended to, so the first `steps` entries hold for good. A zipper
 * whose history differs from the log gets a `Siblings` of its own.
 */
export class Siblings<T, Parent> {
  readonly shape: Shape<T>;
  /** The parent as it was on the way down. */
  readonly parent: Parent | undefined;
  /** Whether they and the focus differ from the children that the parent has. */
  readonly isEdited: boolean;
  readonly #before: Sequence<T>;
  readonly #after: Sequence<T>;
  readonly #log: T[];

  constructor(
    shape: Shape<T>,
    parent: Parent | undefined,
    before: Sequence<T>,
    after: Sequence<T>,
    isEdited: boolean,
    log: T[] = [],
  ) {
    this.shape = shape;
    this.parent = parent;
    this.isEdited = isEdited;
    this.#before = before;
    this.#after = after;
    this.#log = log;
  }

  before(steps: number): Sequence<T> {
    if (steps === 0) return this.#before;
    return new Join(this.#before, this.#log[0] as T, new Slice(this.#log, 1, steps - 1));
  }

  after(steps: number): Sequence<T> {
    if (steps === 0) return this.#after;
    const { items, start, size } = this.#after as Slice<T>;
    return steps < size ? new Slice(items, start + steps, size - steps) : EMPTY;
  }

  /** Logs `focus` as left behind, if the sweep can go on. Then `ahead(steps)` is the next focus. */
  pass(steps: number, focus: T): boolean {
    if (!(this.#after instanceof Slice)) return false;
    if (steps < this.#log.length) return Object.is(this.#log[steps], focus);
    this.#log.push(focus);
    return true;
  }

  ahead(steps: number): T {
    const { items, start } = this.#after as Slice<T>;
    return items[start + steps] as T;
  }

  isLast(steps: number): boolean {
    return steps === this.#after.size;
  }

  /** All the siblings and the focus, in a new array. */
  toArray(steps: number, focus: T): T[] {
    if (this.#before.size > 0 || !this.isLast(steps)) {
      return toArray(new Join(this.before(steps), focus, this.after(steps)));
    }
    const items = new Array<T>(steps + 1);
    for (let index = 0; index < steps; index++) items[index] = this.#log[index] as T;
    items[steps] = focus;
    return items;
  }

  edited(): Siblings<T, Parent> {
    return this.isEdited
      ? this
      : new Siblings(this.shape, this.parent, this.#before, this.#after, true, this.#log);
  }
}
