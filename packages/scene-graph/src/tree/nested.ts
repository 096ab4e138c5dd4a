import {
  ANY,
  checkArgument,
  checkFunction,
  checkOptions,
  codedError,
  describeValue,
  ITERABLE,
  invalidArgument,
} from "@holdfast/writer/internal";
import { foldSubtree } from "./fold.js";
import type { NodeId } from "./node-id.js";
import { INSERT_RULES, type InsertOptions } from "./options.js";
import { addOutline, type Outline } from "./outline.js";
import { forestOf, type Tree } from "./tree.js";

/** A subtree as nested objects. */
export interface Nested<T> {
  /** The node's value. */
  value: T;
  /** The node's children, in order. */
  children: Nested<T>[];
}

/** What {@link addNested} reads by default: {@link Nested}, in which a leaf may leave out its children. */
export interface NestedInput<T> {
  /** The node's value. */
  readonly value: T;
  /** The node's children, in order. */
  readonly children?: Iterable<NestedInput<T>> | undefined;
}

/** How {@link addNested} reads objects of any shape. */
export interface NestedOptions<Source, T> extends InsertOptions {
  /** The value to store for an object. */
  value(source: Source): T;
  /** An object's children, or nothing for a leaf. Default: its `children` field. */
  children?: ((source: Source) => Iterable<Source> | null | undefined) | undefined;
}

/**
 * A subtree as `{ value, children }` objects. For any other shape, use {@link foldSubtree}. O(subtree).
 *
 * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` for a bad argument.
 */
export function toNested<T>(tree: Tree<T>, node: NodeId): Nested<T> {
  return foldSubtree<T, Nested<T>>(tree, node, (value, children) => ({ value, children }));
}

/**
 * Adds nested objects of any shape as one subtree, and returns its top. An object that occurs twice is added
 * twice; one that contains itself throws `ERR_CYCLE`. On any error nothing is added.
 *
 * @throws `ERR_CYCLE` for an object that contains itself. `ERR_INVALID_OPTION` for a bad option. What `Tree.add`
 * throws.
 */
export function addNested<Source, T>(tree: Tree<T>, top: Source, options: NestedOptions<Source, T>): NodeId;
/**
 * Adds `{ value, children }` objects, as {@link toNested} makes them.
 *
 * @throws `ERR_CYCLE` for an object that contains itself. `ERR_INVALID_OPTION` for a bad option. What `Tree.add`
 * throws.
 */
export function addNested<T>(tree: Tree<T>, top: NestedInput<NoInfer<T>>, options?: InsertOptions): NodeId;
export function addNested<Source, T>(
  tree: Tree<T>,
  top: Source,
  options: Partial<NestedOptions<Source, T>> = {},
): NodeId {
  const forest = forestOf(tree);
  checkOptions(options, { ...INSERT_RULES, value: ANY, children: ANY });
  const { value = valueField<T>, children = childrenField<Source> } = options;
  checkFunction("value", value);
  checkFunction("children", children);

  const outline: Outline<T> = { values: [], parents: [] };
  const path: { source: Source; index: number; unread: Source[] }[] = [];
  const onPath = new Set<Source>();
  const enter = (source: Source, parent: number): void => {
    if (onPath.has(source))
      throw codedError("ERR_CYCLE", `Cannot add ${describeValue(source)}: it contains itself.`);
    onPath.add(source);
    outline.values.push(value(source));
    const index = outline.parents.push(parent) - 1;
    const below = children(source) ?? [];
    checkArgument("children", below, ITERABLE);
    path.push({ source, index, unread: Array.from(below).reverse() });
  };
  enter(top, -1);
  for (let level = path.at(-1); level; level = path.at(-1)) {
    if (level.unread.length > 0) enter(level.unread.pop() as Source, level.index);
    else onPath.delete(path.pop()!.source);
  }
  return addOutline(forest, outline, options)[0]!;
}

function valueField<T>(source: unknown): T {
  if (typeof source === "object" && source !== null && "value" in source) return source.value as T;
  throw invalidArgument("Without the option value, each object", "{ value, children }", source);
}

function childrenField<Source>(source: Source): Iterable<Source> | undefined {
  return (source as { children?: Iterable<Source> } | null | undefined)?.children;
}
