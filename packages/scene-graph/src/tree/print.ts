import type { Writer } from "@holdfast/writer";
import { describeValue, writeTree } from "@holdfast/writer/internal";
import type { NodeId } from "./node-id.js";

/** What is read of a tree in order to draw it. */
interface Drawable {
  children(node: NodeId): Iterable<NodeId>;
  get(node: NodeId): unknown;
}

/** A string as it is, the `name` of an object that has one, and otherwise a short description. */
export function defaultLabel(value: unknown): string {
  const name = typeof value === "object" ? (value as { name?: unknown } | null)?.name || value : value;
  return typeof name === "string" ? name : describeValue(value);
}

export function writeSubtrees(out: Writer, tree: Drawable, roots: Iterable<NodeId>): void {
  writeTree(out, roots, {
    children: (node) => tree.children(node),
    label: (node) => defaultLabel(tree.get(node)),
  });
}
