import type { Writer } from "../writer.js";
import { type Syntax, writeDiagram } from "./diagram.js";
import type { TreeOptions } from "./hierarchy.js";

// Even in quotes, Mermaid looks for HTML, Markdown, maths, icons and directives.
const MARKUP = /["#$%&*:;<>@[\\\]`{|}~]/;
// These mean something only in some places: emphasis, list markers, trimmed space and `direction TB`.
const MARKUP_IN_CONTEXT = /(?<![a-z\d])_|_(?![a-z\d])|^[-+=]|[.)](?<=^\d+.)(?!\d)|(?<=^|\s|direction)\s|\s$/;
const UNSAFE = /* @__PURE__ */ new RegExp(`${MARKUP.source}|${MARKUP_IN_CONTEXT.source}`, "gi");
// Mermaid's stand-ins for entities are decoded even if they were escaped, so an invisible joiner parts them.
const PLACEHOLDER = /ﬂ(?=°)|¶(?=ß)/g;

function escapeLine(line: string): string {
  return line.replace(PLACEHOLDER, "$&\u2060").replace(UNSAFE, (character) => `#${character.charCodeAt(0)};`);
}

const MERMAID: Syntax = {
  start: "flowchart TD\n",
  // Empty quotes are a syntax error.
  node: (id, lines) => `  n${id}["${lines.map(escapeLine).join("<br>") || " "}"]\n`,
  edge: (from, to) => `  n${from} --> n${to}\n`,
  end: "",
};

/**
 * Writes a Mermaid `flowchart` of everything reachable from `roots`, in linear time. A node that is reached
 * twice is drawn once, so shared nodes and cycles show as such. A newline in a label breaks the line.
 * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument or option.
 */
export function writeMermaid<T>(out: Writer, roots: Iterable<T>, options: TreeOptions<T>): void {
  writeDiagram(out, roots, options, MERMAID);
}
