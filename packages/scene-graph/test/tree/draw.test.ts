import { execFileSync } from "node:child_process";
import { StringWriter } from "@holdfast/writer";
import { expect, test } from "vitest";
import { findTool, withCode } from "../../../../tooling/config/testing.js";
import { drawTree } from "../../src/index.js";
import { parse } from "./model.js";

function draw(tree, options) {
  const out = new StringWriter();
  drawTree(out, tree, options);
  return out.toString();
}

test("draws chosen subtrees with chosen labels", () => {
  const { tree, a, s } = parse("r(a(x y) b) s");
  const label = (value, node) => `${value}\n${tree.depth(node)}`;
  expect(draw(tree, { roots: [a, s], label })).toBe("a\\n1\n├── x\\n2\n└── y\\n2\ns\\n0\n");
});

test("draws a Mermaid flowchart with an edge for each child", () => {
  const text = draw(parse("r(a(x) b) s").tree, { format: "mermaid" });
  expect(text).toMatch(/^flowchart/);
  expect([text.match(/\["\w"\]/g).length, text.match(/-->/g).length]).toEqual([5, 3]);
});

test.skipIf(!findTool("dot"))("Graphviz reads back the shape, with repeated and awkward labels", () => {
  const { tree, x, b } = parse("r(a(x) b)");
  tree.set(x, "a").set(b, 'say "hi" -> {}');
  const input = draw(tree, { format: "dot" });
  const { objects, edges } = JSON.parse(execFileSync("dot", ["-Tjson0"], { input, encoding: "utf8" }));
  const pairs = edges.map(({ tail, head }) => `${objects[tail].label} / ${objects[head].label}`);
  expect(pairs.sort()).toEqual(["a / a", "r / a", 'r / say "hi" -> {}']);
});

test("survives a label that deletes nodes, and refuses bad options", () => {
  const { tree, b } = parse("r(a b)");
  const label = (value) => (value === "a" && tree.delete(b) ? "A" : value);
  expect(draw(tree, { label })).toBe("r\n├── A\n└── [deleted]\n");
  expect(() => draw(tree, { format: "toString" })).toThrow(withCode("ERR_INVALID_OPTION", "format"));
  expect(() => draw(tree, { roots: [b] })).toThrow(withCode("ERR_STALE_HANDLE"));
});
