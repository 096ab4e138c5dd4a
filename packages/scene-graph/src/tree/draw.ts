import type { Writer } from "@holdfast/writer";
import {
  ANY,
  checkArgument,
  checkFunction,
  checkOptions,
  ITERABLE,
  oneOf,
  writeDot,
  writeMermaid,
  writeTree,
} from "@holdfast/writer/internal";
import type { NodeId } from "./node-id.js";
import { defaultLabel } from "./print.js";
import { forestOf, type Tree } from "./tree.js";

/** Options of {@link drawTree}. */
export interface DrawOptions<T> {
  /** Box-drawn text, a Graphviz digraph or a Mermaid flowchart. Default `"text"`. */
  format?: "text" | "dot" | "mermaid" | undefined;
  /** The nodes whose subtrees to draw. Default: the roots. */
  roots?: Iterable<NodeId> | undefined;
  /** The text for a node, which is escaped for the format. Default: a string value, a `name`, or a summary. */
  label?: ((value: T, node: NodeId) => string) | undefined;
}

const FORMATS = { text: writeTree, dot: writeDot, mermaid: writeMermaid };

/**
 * Draws a tree to anything with a `write` method, such as `process.stdout`. Linear at any depth.
 *
 * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` for a bad argument. `ERR_INVALID_OPTION` for
 * a bad option.
 */
export function drawTree<T>(out: Writer, tree: Tree<T>, options: DrawOptions<T> = {}): void {
  const forest = forestOf(tree);
  checkOptions(options, { format: oneOf(...Object.keys(FORMATS)), roots: ANY, label: ANY });
  const { format = "text", label = defaultLabel } = options;
  checkFunction("out.write", out?.write);
  checkFunction("label", label);
  const given = options.roots ?? tree.roots();
  checkArgument("roots", given, ITERABLE);
  const roots = Array.from(given);
  for (const root of roots) forest.rowOf(root);
  // `label` or `out` may delete a node that is already listed.
  FORMATS[format](out, roots, {
    children: (node) => (tree.has(node) ? tree.children(node) : []),
    label: (node) => (tree.has(node) ? label(tree.get(node) as T, node) : "[deleted]"),
  });
}
