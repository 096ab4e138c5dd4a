import type { SceneGraph } from "../index.js";
import type { NodeId } from "../tree/node-id.js";

/**
 * Sorts nodes so that the one that a pre-order walk reaches last comes first. It walks only the paths from the
 * roots to those nodes, and each step of them once.
 */
export function topmostFirst(scene: SceneGraph, nodes: NodeId[]): NodeId[] {
  if (nodes.length < 2) return nodes;
  const childrenOnPaths = new Map<NodeId | undefined, NodeId[]>([[undefined, []]]);
  for (const node of nodes) childrenOnPaths.set(node, []);
  for (const node of nodes) {
    for (let child = node; ; ) {
      const parent = scene.parent(child);
      if (childrenOnPaths.get(parent)?.push(child) !== undefined) break;
      childrenOnPaths.set(parent, [child]);
      child = parent!;
    }
  }

  const wanted = new Set<NodeId | undefined>(nodes);
  const sorted: NodeId[] = [];
  const pending: (NodeId | undefined)[] = [undefined];
  while (pending.length > 0) {
    const node = pending.pop();
    if (wanted.has(node)) sorted.push(node!);
    const children = childrenOnPaths.get(node)!;
    if (children.length > 1) children.sort((a, b) => scene.indexOf(b) - scene.indexOf(a));
    for (const child of children) pending.push(child);
  }
  return sorted.reverse();
}
