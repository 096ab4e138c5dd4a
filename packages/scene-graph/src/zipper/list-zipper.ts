import {
  ANY,
  checkOptions,
  FUNCTION,
  invalidArgument,
  invalidOption,
  type OptionRules,
} from "@holdfast/writer/internal";
import { lazyArray } from "./lazy-array.js";
import { EMPTY, type Sequence, sliceOf, toArray, withItemAt } from "./sequence.js";
import { type Addition, type Draft, withPrototypeOf, type ZipperShape } from "./shape.js";
import { startAt, type Zipper } from "./zipper.js";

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

const OPTION_RULES: OptionRules<ZipperOptions<unknown>> = { children: FUNCTION, withChildren: ANY };

/**
 * A {@link Zipper} on `root`, in O(1). The tree is read in place, and must not be changed by other means.
 * For a tree whose children are in named fields, as in an ESTree, use {@link fieldZipper}.
 *
 * @param options How to read and rebuild nodes that do not keep their children in a `children` array.
 * @throws `ERR_INVALID_OPTION` for a malformed or misspelt option, or for `children` without `withChildren`.
 */
export function zipper<T>(root: T, options?: ZipperOptions<T>): Zipper<T> {
  checkOptions(options, OPTION_RULES);
  const { children = childrenField, withChildren = copyWithChildren } = options ?? {};
  // The default would put the edits in a field that `children` may never read.
  if (typeof withChildren !== "function" || (options?.children && !options.withChildren)) {
    throw invalidOption("withChildren", "a function that copies a node", options?.withChildren);
  }
  return startAt(new ListShape<T>(children, withChildren), root);
}

/** The shape of a tree in which each node has one list of children. An item is the node itself. */
class ListShape<T> implements ZipperShape<T, T> {
  readonly #read: (node: T) => Iterable<T> | null | undefined;
  readonly #copy: (node: T, children: T[]) => T;
  /** False once `#copy` has read or copied the list that it was given, since a lazy one then saves nothing. */
  #canDraft = true;

  constructor(read: (node: T) => Iterable<T> | null | undefined, copy: (node: T, children: T[]) => T) {
    this.#read = read;
    this.#copy = copy;
  }

  nodeOf(node: T): T {
    return node;
  }

  fieldOf(): undefined {
    return undefined;
  }

  isInList(): boolean {
    return true;
  }

  children(parent: T): Sequence<T> {
    // The user's functions are called without a `this`.
    const read = this.#read;
    const children = read(parent);
    if (children === undefined || children === null) return EMPTY;
    return sliceOf(Array.isArray(children) ? children : listOf(children));
  }

  withChildren(parent: T, children: T[]): T {
    const copy = this.#copy;
    const node = copy(parent, children);
    if (node === undefined) throw invalidArgument("The result of withChildren", "a node", node);
    return node;
  }

  draft(parent: T, children: Sequence<T>): Draft<T, T> | undefined {
    if (!this.#canDraft) return undefined;
    let wasRead = false;
    const standIn = lazyArray(children.size, () => {
      wasRead = true;
      return toArray(children);
    });
    const read = this.#read;
    try {
      const node = this.withChildren(parent, standIn);
      if (read(node) === standIn && !wasRead) {
        const finish = (): T => {
          const items = toArray(children);
          replaceInFields(node, standIn, items);
          // The list cannot be swapped in if it is in a frozen or nested object, or is the node itself.
          return read(node) === items ? node : this.withChildren(parent, items);
        };
        return { node, finish };
      }
    } catch {
      // `structuredClone`, for one, refuses a proxy. An error of any other cause comes again with the real list.
    }
    this.#canDraft = false;
    return undefined;
  }

  inPlaceOf(_item: T, node: T): T {
    return node;
  }

  beside(_item: T, node: T): T {
    return node;
  }

  joined(_parent: T, children: Sequence<T>, { node, end }: Addition<T>): Sequence<T> | undefined {
    // A first child is added eagerly, so that a node that cannot have children is refused by this very call.
    return children.size > 0 ? withItemAt(end, children, node) : undefined;
  }

  withAdded(leaf: T, _none: Sequence<T>, { node }: Addition<T>): T {
    const parent = this.withChildren(leaf, [node]);
    if (this.children(parent).size === 0) throw invalidArgument("The focus", "able to have children", leaf);
    return parent;
  }
}

function replaceInFields(node: unknown, old: unknown, value: unknown): void {
  if (node === old) return;
  for (const [field, held] of Object.entries(node as object)) {
    if (held === old) Reflect.set(node as object, field, value);
  }
}

function listOf<T>(children: Iterable<T>): T[] {
  if (typeof children === "object" && Symbol.iterator in children) return Array.from(children);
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
  return withPrototypeOf(node, { ...node, children });
}
