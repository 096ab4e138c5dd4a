// A codemod on acorn's syntax tree: it drops every `debugger`, and renames the variable `old` to `fresh`.
// It goes by name alone, where a real one would also look at scopes.
import { fieldZipper, type Zipper } from "@holdfast/scene-graph";
import { type AnyNode, type Program, parse } from "acorn";

const BEFORE = `
import { old } from "library";
function untouched() { return 1; }
debugger;
if (old) debugger; else use([, old], { old }, thing.old, thing[old]);
`;
const AFTER = `
import { old as fresh } from "library";
function untouched() { return 1; }
if (fresh) ; else use([, fresh], { old: fresh }, thing.old, thing[fresh]);
`;

/** In these fields, an identifier is the name of a property or an export, unless it stands in brackets. */
const NAME_FIELDS = new Set(["key", "property", "imported", "exported"]);

function isVariable(at: Zipper<AnyNode>): boolean {
  if (!NAME_FIELDS.has(at.field!)) return true;
  const parent = at.up()!.node;
  return "computed" in parent && parent.computed;
}

function rewrite(at: Zipper<AnyNode>): Zipper<AnyNode> {
  const { node } = at;
  if (node.type === "DebuggerStatement") {
    // An `if` or a loop must keep a statement.
    return at.inList ? at.remove() : at.replace({ ...node, type: "EmptyStatement" });
  }
  if (
    node.type === "Property" &&
    node.shorthand &&
    node.key.type === "Identifier" &&
    node.key.name === "old"
  ) {
    return at.replace({ ...node, shorthand: false });
  }
  if (node.type === "Identifier" && node.name === "old" && isVariable(at)) {
    return at.replace({ ...node, name: "fresh" });
  }
  return at;
}

const read = (source: string): Program => parse(source, { ecmaVersion: "latest", sourceType: "module" });
const original = read(BEFORE);

let at = fieldZipper<AnyNode>(original);
for (let next = at.next(); next; next = at.next()) at = rewrite(next);
const result = at.root() as Program;

const withoutPositions = (tree: Program): string =>
  JSON.stringify(tree, (key, value) => (key === "start" || key === "end" ? undefined : value));
const isExpected = withoutPositions(result) === withoutPositions(read(AFTER));
console.log(`The tree is that of the expected source: ${isExpected}`);
console.log(`The original still has its debugger: ${original.body[2]?.type === "DebuggerStatement"}`);
console.log(`The untouched function is shared: ${result.body[1] === original.body[1]}`);
