import { escapeControls } from "../internal/escape.js";
import type { Writer } from "../writer.js";
import { checkWriter } from "../writer.js";
import { childrenOf, rootsOf, type TreeOptions } from "./hierarchy.js";

/** What differs between diagram languages. Nodes are named by number, so a label is never an identifier. */
export interface Syntax {
  start: string;
  node(id: number, labelLines: string[]): string;
  edge(from: number, to: number): string;
  end: string;
}

/** Writes each node reachable from `roots` once, breadth first, and an edge to each of its children. */
export function writeDiagram<T>(
  out: Writer,
  roots: Iterable<T>,
  options: TreeOptions<T>,
  syntax: Syntax,
): void {
  checkWriter(out);
  const ids = new Map<T, number>();
  function declare(node: T): number {
    let id = ids.get(node);
    if (id === undefined) {
      id = ids.size;
      ids.set(node, id);
      const lines = String(options.label(node)).split(/\r?\n/);
      out.write(syntax.node(id, lines.map(escapeControls)));
    }
    return id;
  }

  const rootList = rootsOf(roots, options);
  out.write(syntax.start);
  for (const root of rootList) declare(root);
  // Iterating a Map reaches the entries added on the way, so it serves as the queue.
  for (const [node, id] of ids) {
    for (const child of childrenOf(node, options)) out.write(syntax.edge(id, declare(child)));
  }
  if (syntax.end) out.write(syntax.end);
}
