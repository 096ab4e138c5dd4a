import type { End, Sequence } from "./sequence.js";

declare const ITEM: unique symbol;

/** A node, together with whatever its shape must know to put it back in its parent. Only the shape looks inside. */
export interface ShapeItem<T> {
  readonly [ITEM]: T;
}

/** How a kind of tree is read and rebuilt. No method changes a node. */
export interface ZipperShape<T, I = ShapeItem<T>> {
  nodeOf(item: I): T;
  fieldOf(item: I): string | undefined;
  /** Whether an item that has a parent can have siblings put beside it. */
  isInList(item: I): boolean;

  children(parent: I): Sequence<I>;
  /** A copy of `parent` with exactly these children. It may keep the array. */
  withChildren(parent: I, children: I[]): I;
  /** As {@link withChildren}, but without copying the children yet. `undefined` if the shape cannot put that off. */
  draft(parent: I, children: Sequence<I>): Draft<T, I> | undefined;

  /** The item for a node that replaces `item`. */
  inPlaceOf(item: I, node: T): I;
  /** The item for a node that stands next to `item`. Throws if `item` is not in a list. */
  beside(item: I, node: T): I;
  /** `children` with one more, if it can simply be joined on. Otherwise it is for {@link withAdded} to add. */
  joined(parent: I, children: Sequence<I>, addition: Addition<T>): Sequence<I> | undefined;
  /** A copy of the node of `parent` with these children and one more. */
  withAdded(parent: I, children: Sequence<I>, addition: Addition<T>): T;
}

/** A copy of a parent that reads as if it had its new children, but copies them only when they are needed. */
export interface Draft<T, I = ShapeItem<T>> {
  /** It must not become part of a tree before it is finished. */
  readonly node: T;
  /** The parent as plain data. Its node is {@link node} itself, if that can be given the children in place. */
  finish(): I;
}

/** A child to be prepended or appended. */
export interface Addition<T> {
  readonly node: T;
  readonly end: End;
  readonly field: string | undefined;
}

/** Gives a fresh `copy` of `node` the prototype that spreading lost. */
export function withPrototypeOf<T extends object>(node: T, copy: T): T {
  const prototype = Object.getPrototypeOf(node);
  return prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype);
}
