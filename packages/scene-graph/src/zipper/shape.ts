import { checkFunction, invalidArgument, invalidOption } from "@holdfast/writer/internal";
import { requireOptions } from "../tree/arguments.js";
import { EMPTY, type Sequence, sliceOf } from "./sequence.js";

/** How a zipper reads and rebuilds nodes. Neither function may change a node. */
export interface ZipperOptions<T> {
  /** The children of a node, or nothing for a leaf. Default: its `children` array. Needs `withChildren`. */
  children?: ((node: T) => Iterable<T> | null | undefined) | undefined;
  /**
   * A copy of `node` that has exactly these children, in a new array that it may keep. It is called once for a
   * run of edits, when the copy is first needed. Default: a shallow copy with the same prototype.
   */
  withChildren?: ((node: T, children: T[]) => T) | undefined;
}

/** The options with their defaults. */
export interface Shape<T> {
  children(node: T): Sequence<T>;
  withChildren(node: T, children: T[]): T;
}

export function readShape<T>(options: ZipperOptions<T> | undefined): Shape<T> {
  requireOptions(options);
  const { children = childrenField, withChildren = copyWithChildren } = options ?? {};
  checkFunction("children", children, invalidOption);
  // The default would put the edits in a field that `children` may never read.
  if (typeof withChildren !== "function" || (options?.children && !options.withChildren)) {
    throw invalidOption("withChildren", "a function that copies a node", options?.withChildren);
  }
  return {
    children: (node) => toSequence(children(node)),
    withChildren: (node, items) => {
      const copy = withChildren(node, items);
      if (copy === undefined) throw invalidArgument("The result of withChildren", "a node", copy);
      return copy;
    },
  };
}

function toSequence<T>(children: Iterable<T> | null | undefined): Sequence<T> {
  if (Array.isArray(children)) return sliceOf(children);
  if (children === undefined || children === null) return EMPTY;
  if (typeof children === "object" && Symbol.iterator in children) return sliceOf(Array.from(children));
  throw invalidArgument("The children of a node", "an array or other iterable, or undefined", children);
}

function childrenField<T>(node: T): T[] | undefined {
  const children = (node as { children?: T[] } | null | undefined)?.children;
  // Text in that field, as element trees have it, is content and makes the node a leaf.
  return typeof children === "object" ? children : undefined;
}

function copyWithChildren<T>(node: T, children: T[]): T {
  if (typeof node !== "object" || node === null || Array.isArray(node)) {
    throw invalidArgument("A node that gets children", "an object, unless withChildren is given", node);
  }
  const old = (node as { children?: unknown }).children;
  if (old !== undefined && typeof old !== "object") throw invalidArgument("node.children", "an array", old);
  const copy = { ...node, children };
  const prototype = Object.getPrototypeOf(node);
  return prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype);
}
