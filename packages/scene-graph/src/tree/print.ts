import { describeValue, type Inspect, type InspectOptions } from "@holdfast/writer/internal";
import type { Tree } from "./tree.js";

const MAX_INSPECT_DEPTH = 8;

/** A string as it is, the `name` of an object that has one, and otherwise a short description. */
export function defaultLabel(value: unknown): string {
  const name = typeof value === "object" ? (value as { name?: unknown } | null)?.name || value : value;
  return typeof name === "string" ? name : describeValue(value);
}

/** What `console.log` shows: the first values in pre-order, indented by their depth. */
export function inspectTree<T>(
  name: string,
  tree: Tree<T>,
  [depth, options, inspect]: [number | null, InspectOptions, Inspect],
): string {
  if (depth! < 0) return `[${name}]`;
  // The runtime cannot see a cycle that passes through here, so the depth has to be finite.
  const inner = { ...options, depth: Math.min(depth ?? MAX_INSPECT_DEPTH, MAX_INSPECT_DEPTH) - 1 };
  let body = "";
  let shown = 0;
  for (const [node, value] of tree) {
    if (shown >= (options.maxArrayLength ?? tree.size)) break;
    shown++;
    body += `\n${inspect(value, inner)}`.replaceAll("\n", `\n${"  ".repeat(tree.depth(node) + 1)}`);
  }
  if (shown < tree.size) body += `\n  … ${tree.size - shown} more`;
  return `${name}(${tree.size}) {${body && `${body}\n`}}`;
}
