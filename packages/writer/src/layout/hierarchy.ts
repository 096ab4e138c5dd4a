import { checkFunction, invalidArgument, invalidOption } from "../internal/errors.js";

/** How to read nodes of any shape. */
export interface TreeOptions<T> {
  /** The nodes below `node`, in order. A leaf may give `undefined` or `null`. */
  children: (node: T) => Iterable<T> | undefined | null;
  /** The text of `node`. It is never read as markup, and control characters in it are spelled out. */
  label: (node: T) => string;
}

/** Copies the list, so that callbacks and writers may change the original while it is being drawn. */
function listOf<T>(name: string, nodes: Iterable<T>): T[] {
  // A string is iterable too, but is always a single node passed by mistake.
  if (typeof nodes !== "object" || !nodes?.[Symbol.iterator]) {
    throw invalidArgument(name, "an array or other iterable of nodes", nodes);
  }
  return [...nodes];
}

/** Checks the arguments that all drawing functions share, and lists the roots. */
export function rootsOf<T>(roots: Iterable<T>, options: TreeOptions<T>): T[] {
  for (const name of ["children", "label"] as const) {
    checkFunction(name, options?.[name], invalidOption);
  }
  return listOf("roots", roots);
}

export function childrenOf<T>(node: T, options: TreeOptions<T>): T[] {
  return listOf("The result of children()", options.children(node) ?? []);
}
