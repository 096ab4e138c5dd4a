import { Node, parse } from "acorn";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runExample, withCode } from "../../../../tooling/config/testing.js";
import { fieldZipper } from "../../src/index.js";
import { deepFreeze, everywhere } from "./support.js";

const program = (source) => deepFreeze(parse(source, { ecmaVersion: "latest", sourceType: "module" }));
const open = (source, type) => fieldZipper(program(source)).find((node) => node.type === type);
const name = (text) => ({ type: "Identifier", name: text });
const bare = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === "start" || key === "end" ? undefined : value)));
const expectSource = (at, source) => expect(bare(at.root())).toEqual(bare(program(source)));

describe("on acorn's trees", () => {
  test("removing the only node of a field leaves the other fields alone", () => {
    const at = open("if (a) debugger; else g(a)", "DebuggerStatement");
    const [before] = at.root().body;
    const [after] = at.remove().root().body;
    expect([at.field, at.inList, after.consequent]).toEqual(["consequent", false, null]);
    expect(after.alternate).toBe(before.alternate);
    expect(after).toBeInstanceOf(Node);
    expect(at.remove().next().field).toBe("alternate");
  });

  test("a walk meets nodes only, and names their fields", () => {
    const seen = [];
    everywhere(fieldZipper(program("for (;;) [, a, /b/, null];")), (at) => {
      seen.push(`${at.field} ${at.node.type}`);
      return at;
    });
    expect(seen).toEqual([
      "undefined Program",
      "body ForStatement",
      "body ExpressionStatement",
      "expression ArrayExpression",
      "elements Identifier",
      "elements Literal",
      "elements Literal",
    ]);
  });

  test("holes stay where they are", () => {
    const a = open("[, a, , b, ,]", "Identifier");
    expectSource(a.remove(), "[, , b, ,]");
    expectSource(a.remove().next().remove(), "[, , ,]");
    expectSource(a.insertLeft(name("l")).insertRight(name("r")), "[, l, a, r, , b, ,]");
    expectSource(a.up().prependChild(name("p")).appendChild(name("q")), "[p, , a, , b, , q]");
  });

  test("a node that two fields share is edited in one at a time", () => {
    const imported = open('import { a } from "m"', "Identifier");
    expect(imported.right().node).toBe(imported.node);
    expectSource(imported.right().replace(name("b")), 'import { a as b } from "m"');
    expectSource(imported.replace(name("b")), 'import { b as a } from "m"');
  });

  test("a child goes into the only list, or the field that is named", () => {
    expectSource(open("f()", "CallExpression").appendChild(name("a")).prependChild(name("b")), "f(b, a)");
    expectSource(
      open("function f() { return }", "ReturnStatement").appendChild(name("a"), "argument"),
      "function f() { return a }",
    );
    const call = fieldZipper(parse("f()", { ecmaVersion: 2022, ranges: true })).goTo([0, 0]);
    expect(call.appendChild(name("a")).node.arguments).toEqual([name("a")]);
  });

  test("lists that no edit touches keep their identity", () => {
    const at = open("function f(a) { b }", "FunctionDeclaration");
    expect(at.down().replace(name("g")).up().node.params).toBe(at.node.params);
  });

  test("a link to the parent is not followed", () => {
    const tree = parse("a", { ecmaVersion: 2022 });
    tree.body[0].parent = tree;
    expect(fieldZipper(tree).goTo([0]).down().right()).toBeUndefined();
  });

  test("the codemod example", () => {
    expect(runExample("codemod").trimEnd().split("\n")).toEqual([
      "The tree is that of the expected source: true",
      "The original still has its debugger: true",
      "The untouched function is shared: true",
    ]);
  });
});

test("isNode and fields describe other trees", () => {
  const tree = {
    kind: "if",
    else: { kind: "b" },
    test: { kind: "a", of: [{ kind: "c" }] },
    note: { kind: "d" },
  };
  const options = {
    isNode: (value) => "kind" in value,
    fields: ({ kind }) => (kind === "if" ? ["test", "else"] : undefined),
  };
  const seen = [];
  for (let at = fieldZipper(tree, options); at; at = at.next()) seen.push(at.node.kind);
  expect(seen).toEqual(["if", "a", "c", "b"]);
});

test("a field may be called __proto__", () => {
  const tree = JSON.parse('{"type":"a","__proto__":[{"type":"b"}]}');
  const root = fieldZipper(tree).down().remove().appendChild({ type: "c" }).root();
  expect(JSON.stringify(root)).toBe('{"type":"a","__proto__":[{"type":"c"}]}');
});

test("appending 300,000 statements is linear", () => {
  let at = fieldZipper(program(""));
  for (let count = 0; count < 300_000; count++) at = at.appendChild({ type: "EmptyStatement" });
  expect(at.root().body.length).toBe(300_000);
});

const condition = open("if (a) b", "Identifier");
test.each([
  ["ERR_NOT_IN_LIST", 'field "test"', () => condition.insertLeft(name("c"))],
  ["ERR_NOT_IN_LIST", 'field "test"', () => condition.insertRight(name("c"))],
  ["ERR_AT_ROOT", "root", () => fieldZipper(name("a")).insertLeft(name("c"))],
  ["ERR_INVALID_ARGUMENT", "(alternate), but got undefined", () => condition.up().appendChild(name("c"))],
  [
    "ERR_INVALID_ARGUMENT",
    '(alternate), but got "test"',
    () => condition.up().prependChild(name("c"), "test"),
  ],
  ["ERR_INVALID_ARGUMENT", "it has none", () => condition.appendChild(name("c"), "bdy")],
  [
    "ERR_INVALID_ARGUMENT",
    "(expressions, quasis)",
    () => open("``", "TemplateLiteral").appendChild(name("c")),
  ],
  ["ERR_INVALID_ARGUMENT", "node must be an object whose type", () => condition.replace([name("c")])],
  ["ERR_INVALID_ARGUMENT", "node must be", () => condition.goTo([]).appendChild(null)],
  [
    "ERR_INVALID_ARGUMENT",
    "root must be an object that isNode",
    () => fieldZipper({}, { isNode: () => false }),
  ],
  ["ERR_INVALID_ARGUMENT", "result of fields", () => fieldZipper(name("a"), { fields: () => "body" }).down()],
  ["ERR_INVALID_OPTION", "fields", () => fieldZipper(name("a"), { fields: {} })],
  ["ERR_INVALID_OPTION", 'mean "isNode"', () => fieldZipper(name("a"), { isnode: () => true })],
])("%s: %s", (code, message, misuse) => {
  expect(misuse).toThrow(withCode(code, message));
});

// The oracle is a root and a route of [field, index] steps, along which it copies on each edit.
const FIELDS = ["head", "items", "tail", "rest"];
const stepsFrom = (node) =>
  FIELDS.flatMap((field) => {
    if (!Array.isArray(node[field])) return node[field] ? [[field]] : [];
    return node[field].flatMap((element, index) => (element ? [[field, index]] : []));
  });
const follow = (node, [field, index]) => (index === undefined ? node[field] : node[field][index]);
const routes = (node, route = []) => [
  route,
  ...stepsFrom(node).flatMap((step) => routes(follow(node, step), [...route, step])),
];

function changed(node, [step, ...rest], change) {
  if (!step) return change(node);
  const [field, index] = step;
  const child = changed(follow(node, step), rest, change);
  return { ...node, [field]: index === undefined ? child : node[field].with(index, child) };
}

/** `position` counts nodes in pre-order. Returns the next state, or an error's code. */
function oracle({ root, position }, verb, node, target) {
  const all = routes(root);
  const route = all[position];
  const [field, index] = route.at(-1) ?? [];
  const edit = (at, name, change, to) => ({
    root: changed(root, at, (old) => ({ ...old, [name]: change(old[name]) })),
    position: to,
  });
  const inParent = (change, to) => edit(route.slice(0, -1), field, change, to);
  if (verb === "next") return { root, position: Math.min(position + 1, all.length - 1) };
  if (verb === "prev") return { root, position: Math.max(position - 1, 0) };
  if (verb === "replace") return { root: changed(root, route, () => node), position };
  if (verb.endsWith("Child")) {
    const old = route.reduce(follow, root)[target];
    if (old?.type) return "ERR_INVALID_ARGUMENT";
    return edit(
      route,
      target,
      () => old?.toSpliced(verb === "appendChild" ? Infinity : 0, 0, node) ?? node,
      position,
    );
  }
  if (position === 0) return "ERR_AT_ROOT";
  if (verb === "remove")
    return inParent((old) => (index === undefined ? null : old.toSpliced(index, 1)), position - 1);
  if (index === undefined) return "ERR_NOT_IN_LIST";
  if (verb === "insertRight") return inParent((old) => old.toSpliced(index + 1, 0, node), position);
  return inParent((old) => old.toSpliced(index, 0, node), position + routes(node).length);
}

test("every zipper of a branching history agrees with path copying", () => {
  const nodeOf = (child) => {
    const list = fc.array(child, { maxLength: 3 });
    const fields = {
      type: fc.constant("node"),
      id: fc.nat(),
      head: child,
      items: list,
      tail: child,
      rest: list,
    };
    return fc.record(fields, { noNullPrototype: true }).map(deepFreeze);
  };
  const leaf = nodeOf(fc.constant(null));
  const branch = nodeOf(fc.option(leaf, { freq: 3 }));
  const VERBS = ["next", "next", "next", "prev", "remove", "replace", "insertLeft", "insertRight"];
  const step = fc.record({
    verb: fc.constantFrom(...VERBS, "prependChild", "appendChild"),
    node: fc.oneof(leaf, branch),
    target: fc.constantFrom(...FIELDS),
    back: fc.constantFrom(0, 0, 0, 0, 1, 3),
    look: fc.boolean(),
  });
  fc.assert(
    fc.property(nodeOf(fc.option(branch)), fc.array(step, { maxLength: 40, size: "max" }), (root, steps) => {
      const history = [{ at: fieldZipper(root), root, position: 0 }];
      for (const { verb, node, target, back, look } of steps) {
        const state = history.at(-1 - back) ?? history[0];
        const expected = oracle(state, verb, node, target);
        const act = () => state.at[verb](node, target) ?? state.at;
        if (typeof expected === "string") expect(act).toThrow(withCode(expected));
        else history.push({ at: act(), ...expected });
        if (look)
          expect(state.at.node.id).toBe(routes(state.root)[state.position].reduce(follow, state.root).id);
      }
      for (const { at, root, position } of history) {
        const route = routes(root)[position];
        const node = route.reduce(follow, root);
        expect(JSON.stringify([at.root(), at.node, at.field])).toBe(
          JSON.stringify([root, node, route.at(-1)?.[0]]),
        );
        expect(fieldZipper(root).goTo(at.path()).node).toBe(node);
      }
    }),
  );
});
