import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { discard, render, writeDot, writeMermaid, writeTree } from "../../src/index.js";

const shape = { children: (node) => node.children, label: (node) => node.name };
const tree = (roots, options = shape) => render((out) => writeTree(out, roots, options));
const chain = (length) => ({ children: (n) => (n < length - 1 ? [n + 1] : null), label: String });

test("matches a recursive drawing", () => {
  const { node } = fc.letrec((tie) => ({
    node: fc.record({
      name: fc.constantFrom("a", "b", ""),
      children: fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie("node"), { maxLength: 3 })),
    }),
  }));
  const linesOf = ({ name, children }) => [
    name,
    ...children.flatMap((child, index) => {
      const [first, rest] = index === children.length - 1 ? ["└── ", "    "] : ["├── ", "│   "];
      return linesOf(child).map((line, row) => (row ? rest : first) + line);
    }),
  ];
  fc.assert(
    fc.property(fc.array(node), (roots) => {
      expect(tree(roots.values()).split("\n")).toEqual([...roots.flatMap(linesOf), ""]);
    }),
  );
});

test("labels stay text", () => {
  expect(tree([{ name: '"a"\n[b]\x1b[2J\x9b' }])).toBe('"a"\\n[b]\\u001b[2J\\u009b\n');
});

test("marks a cycle, and repeats a node that is merely shared", () => {
  const edges = { a: ["b", "b"], b: ["a"] };
  expect(tree(["a"], { children: (name) => edges[name], label: String })).toBe(
    "a\n├── b\n│   └── a [cycle]\n└── b\n    └── a [cycle]\n",
  );
});

test("numbers the levels that are too deep to indent", () => {
  expect(tree([0], chain(103)).split("\n").slice(-4)).toEqual([
    `${"    ".repeat(99)}└── 100`,
    "[depth 101] └── 101",
    "[depth 102] └── 102",
    "",
  ]);
});

describe.each([
  ["writeTree", writeTree],
  ["writeDot", writeDot],
  ["writeMermaid", writeMermaid],
])("%s", (_name, write) => {
  test("draws a chain 1,000,000 deep in linear space", () => {
    let length = 0;
    let sawLast = false;
    const out = {
      write(text) {
        length += text.length;
        sawLast ||= text.includes("999999");
      },
    };
    write(out, [0], chain(1_000_000));
    expect(sawLast).toBe(true);
    expect(length).toBeLessThan(60_000_000);
  });

  test("takes undefined, NaN and __proto__ as nodes", () => {
    const below = new Map([
      [undefined, [NaN]],
      [NaN, ["__proto__"]],
    ]);
    const label = (node) => `is ${String(node).replaceAll("_", "")}`;
    const text = render((out) => write(out, [undefined], { children: (node) => below.get(node), label }));
    expect(text.match(/is \w+|cycle/g)).toEqual(["is undefined", "is NaN", "is proto"]);
  });

  test("a callback may change the list that is being drawn", () => {
    const root = { name: "root", children: [{ name: "one" }, { name: "two" }] };
    function label(node) {
      if (node.name === "one") root.children.shift();
      return node.name;
    }
    expect(render((out) => write(out, [root], { ...shape, label }))).toContain("two");
  });

  test("names what is wrong with its arguments", () => {
    for (const roots of [{ name: "a" }, "root", undefined]) {
      expect(() => write(discard, roots, shape)).toThrow(withCode("ERR_INVALID_ARGUMENT", "roots"));
    }
    expect(() => write(discard, [], { label: String })).toThrow(withCode("ERR_INVALID_OPTION", "children"));
    expect(() => write(discard, [{ children: 1 }], shape)).toThrow(
      withCode("ERR_INVALID_ARGUMENT", "children()"),
    );
  });
});
