import { escapeControls } from "../internal/escape.js";
import type { Writer } from "../writer.js";
import { checkWriter } from "../writer.js";
import { childrenOf, rootsOf, type TreeOptions } from "./hierarchy.js";

// Indenting without end would make the output quadratic in the depth, and no screen is that wide.
const MAX_DRAWN_DEPTH = 100;

/** The children of one node on the path being drawn. */
interface Level<T> {
  parent?: T;
  nodes: T[];
  next: number;
  indent: string;
}

/**
 * Draws each root and what lies below it with box-drawing characters, one node a line, in linear time.
 *
 * A node more than 100 levels down starts with `[depth 101]` in place of indentation. A node that is its
 * own ancestor is marked `[cycle]` and not followed.
 * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument or option.
 */
export function writeTree<T>(out: Writer, roots: Iterable<T>, options: TreeOptions<T>): void {
  checkWriter(out);
  const path: Level<T>[] = [{ nodes: rootsOf(roots, options), next: 0, indent: "" }];
  const ancestors = new Set<T | undefined>();
  while (path.length) {
    const depth = path.length - 1;
    const level = path[depth]!;
    if (level.next === level.nodes.length) {
      ancestors.delete(path.pop()!.parent);
      continue;
    }
    const node = level.nodes[level.next++]!;
    const isLast = level.next === level.nodes.length;
    const isCycle = ancestors.has(node);
    const margin = depth > MAX_DRAWN_DEPTH ? `[depth ${depth}] ` : level.indent;
    const branch = depth ? (isLast ? "└── " : "├── ") : "";
    out.write(
      `${margin}${branch}${escapeControls(String(options.label(node)))}${isCycle ? " [cycle]" : ""}\n`,
    );

    const nodes = isCycle ? [] : childrenOf(node, options);
    if (nodes.length) {
      const indent = depth && depth < MAX_DRAWN_DEPTH ? level.indent + (isLast ? "    " : "│   ") : "";
      ancestors.add(node);
      path.push({ parent: node, nodes, next: 0, indent });
    }
  }
}
