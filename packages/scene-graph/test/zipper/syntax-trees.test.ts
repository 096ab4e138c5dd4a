import { parse } from "acorn";
import { fromMarkdown } from "mdast-util-from-markdown";
import { expect, test } from "vitest";
import { zipper } from "../../src/index.js";
import { deepFreeze, everywhere } from "./support.js";

const withoutPositions = (tree) =>
  JSON.stringify(tree, (key, value) => (["position", "start", "end"].includes(key) ? undefined : value));

test("edits a Markdown tree as the parser gives it", () => {
  const tree = deepFreeze(fromMarkdown("# Title\n\n<!-- draft -->\n\n> ## Quoted *words*\n\n- a\n- b\n"));
  const root = everywhere(zipper(tree), (at) => {
    if (at.node.type === "html") return at.remove();
    return at.update((node) => (node.type === "heading" ? { ...node, depth: node.depth + 1 } : node));
  }).root();
  expect(withoutPositions(root)).toBe(
    withoutPositions(fromMarkdown("## Title\n\n> ### Quoted *words*\n\n- a\n- b\n")),
  );
  expect(root.children.at(-1)).toBe(tree.children.at(-1));
});

test("skip() leaves out a node's new wrapper, so that a walk which wraps each link ends", () => {
  let at = zipper(deepFreeze(fromMarkdown("[a](x) and [b](y)\n\n> [c](z)")));
  for (let next = at.next(); next; ) {
    const isLink = next.node.type === "link";
    at = isLink ? next.replace({ type: "strong", children: [next.node] }) : next;
    next = isLink ? at.skip() : at.next();
  }
  expect(withoutPositions(at.root())).toBe(
    withoutPositions(fromMarkdown("**[a](x)** and **[b](y)**\n\n> **[c](z)**")),
  );
});

test("edits an ESTree through an adapter", () => {
  // A list of nodes counts as a node, so that each field is one child.
  const fields = (node) => Object.keys(node).filter((key) => Array.isArray(node[key]) || node[key]?.type);
  const estree = {
    children: (node) => (Array.isArray(node) ? node : node && fields(node).map((key) => node[key])),
    withChildren: (node, children) =>
      Array.isArray(node)
        ? children
        : { ...node, ...Object.fromEntries(fields(node).map((key, index) => [key, children[index]])) },
  };
  const program = (source) => deepFreeze(parse(source, { ecmaVersion: 2022 }));
  const tree = program("function f(a) { debugger; return [, a + 1]; } g(2);");
  const root = everywhere(zipper(tree, estree), (at) => {
    if (at.node?.type === "DebuggerStatement") return at.remove();
    return at.node?.name === "a" ? at.replace({ ...at.node, name: "b" }) : at;
  }).root();
  expect(withoutPositions(root)).toBe(withoutPositions(program("function f(b) { return [, b + 1]; } g(2);")));
  expect(root.body[1]).toBe(tree.body[1]);
});
