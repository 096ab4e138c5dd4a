import type { Writer } from "../writer.js";
import { type Syntax, writeDiagram } from "./diagram.js";
import type { TreeOptions } from "./hierarchy.js";

// Graphviz refuses a quoted string over 16 kB, but joins shorter ones written as "a" + "b".
const PIECE = /.{1,2000}/gsu;

function quote(text: string): string {
  // Graphviz decodes HTML entities even in plain labels.
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;").replaceAll("\n", "\\n")}"`;
}

const DOT: Syntax = {
  start: "digraph {\n  ordering=out;\n  node [shape=box];\n",
  node: (id, lines) =>
    `  n${id} [label=${(lines.join("\n").match(PIECE) ?? [""]).map(quote).join(" + ")}];\n`,
  edge: (from, to) => `  n${from} -> n${to};\n`,
  end: "}\n",
};

/**
 * Writes a Graphviz `digraph` of everything reachable from `roots`, in linear time. A node that is reached
 * twice is drawn once, so shared nodes and cycles show as such. A newline in a label breaks the line.
 * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument or option.
 */
export function writeDot<T>(out: Writer, roots: Iterable<T>, options: TreeOptions<T>): void {
  writeDiagram(out, roots, options, DOT);
}
