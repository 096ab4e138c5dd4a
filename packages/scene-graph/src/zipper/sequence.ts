// A persistent list of siblings: a binary tree, read in order, whose leaves are slices of arrays.
//
// Joining takes O(1) and shares both sides. Taking an item off either end splays it to the top (Sleator and
// Tarjan, 1985). That is O(1) at the end where items were added, amortised O(1) for a run of neighbours, and
// amortised O(log n) at worst. Splaying rewrites the top join in place, so every zipper that shares it
// gains from the work. It never changes what a sequence holds, and it copies the joins below, which may be shared.

export type Sequence<T> = Slice<T> | Join<T>;

/** Which end of a sequence. The code for the start is mirrored for the end. */
export type End = "start" | "end";

/** A range of an array. The items in that range never change. */
export class Slice<T> {
  constructor(
    readonly items: readonly T[],
    readonly start: number,
    readonly size: number,
  ) {}
}

/** An item between two sequences. */
export class Join<T> {
  readonly size: number;

  constructor(
    public before: Sequence<T>,
    public item: T,
    public after: Sequence<T>,
  ) {
    this.size = before.size + 1 + after.size;
  }
}

export const EMPTY: Sequence<never> = new Slice([], 0, 0);

/** The same items as a join with nothing between its own item and `end`. The sequence must not be empty. */
export function expose<T>(sequence: Sequence<T>, end: End): Join<T> {
  if (sequence instanceof Slice) return splitAt(sequence, end === "start" ? 0 : sequence.size - 1);
  if (near(sequence, end).size > 0) splay(sequence, end);
  return sequence;
}

/** The same items as a join of the one at `index`, which must exist. O(1) for a slice, and otherwise O(n). */
export function splitAt<T>(sequence: Sequence<T>, index: number): Join<T> {
  const { items, start, size } = sequence instanceof Slice ? sequence : sliceOf(toArray(sequence));
  const after = size - index - 1;
  return new Join(
    index > 0 ? new Slice(items, start, index) : EMPTY,
    items[start + index] as T,
    after > 0 ? new Slice(items, start + index + 1, after) : EMPTY,
  );
}

export function withItemAt<T>(end: End, sequence: Sequence<T>, item: T): Join<T> {
  return joinFrom(end, EMPTY, item, sequence);
}

export function sliceOf<T>(items: readonly T[]): Slice<T> {
  return new Slice(items, 0, items.length);
}

export function toArray<T>(sequence: Sequence<T>): T[] {
  const items = new Array<T>(sequence.size);
  const waiting: Join<T>[] = [];
  let length = 0;
  for (let rest = sequence; ; ) {
    for (; rest instanceof Join; rest = rest.before) waiting.push(rest);
    for (let index = 0; index < rest.size; index++) items[length++] = rest.items[rest.start + index] as T;
    const join = waiting.pop();
    if (join === undefined) return items;
    items[length++] = join.item;
    rest = join.after;
  }
}

function splay<T>(top: Join<T>, end: End): void {
  const spine: Join<T>[] = [];
  let bottom = top;
  for (let below = near(top, end); below.size > 0; below = near(bottom, end)) {
    spine.push(bottom);
    bottom = below instanceof Slice ? expose(below, end) : below;
  }
  // Going up two joins at a time halves the depth of what stays behind.
  let rest = far(bottom, end);
  for (let parent = spine.pop(); parent !== undefined; parent = spine.pop()) {
    const grandparent = spine.pop();
    const beyond = far(parent, end);
    const farSide = grandparent ? joinFrom(end, beyond, grandparent.item, far(grandparent, end)) : beyond;
    rest = joinFrom(end, rest, parent.item, farSide);
  }
  top.item = bottom.item;
  top.before = end === "start" ? EMPTY : rest;
  top.after = end === "start" ? rest : EMPTY;
}

function near<T>(join: Join<T>, end: End): Sequence<T> {
  return end === "start" ? join.before : join.after;
}

function far<T>(join: Join<T>, end: End): Sequence<T> {
  return end === "start" ? join.after : join.before;
}

function joinFrom<T>(end: End, nearSide: Sequence<T>, item: T, farSide: Sequence<T>): Join<T> {
  return end === "start" ? new Join(nearSide, item, farSide) : new Join(farSide, item, nearSide);
}
