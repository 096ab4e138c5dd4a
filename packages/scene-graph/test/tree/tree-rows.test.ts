import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import {
  applyPatch,
  PatchRecorder,
  SceneGraph,
  sortChildren,
  Tree,
  TreeHistory,
  TreeRows,
} from "../../src/index.js";
import { rolledBack } from "../editing/support.js";
import { changeOf, parse } from "./model.js";

const FILTERS = [undefined, (value) => value % 2 === 0, (value) => value % 7 === 0, () => false];

/** Rows, beside the state that a plain scan of the tree needs to give the same. */
class ScannedRows {
  states = new Map();

  constructor(
    public tree,
    public options,
  ) {
    this.rows = new TreeRows(tree, options);
  }

  isExpanded = (node) => this.states.get(node) ?? this.options.expanded;

  scan(siblings = [...this.tree.roots()]) {
    const { tree } = this;
    const { filter = () => true, reverse } = this.options;
    return (reverse ? siblings.reverse() : siblings)
      .filter((node) => [...tree.walk(node)].some((each) => filter(tree.get(each))))
      .flatMap((node) => [node, ...(this.isExpanded(node) ? this.scan([...tree.children(node)]) : [])]);
  }

  apply(kind, node, choice) {
    const { rows, tree, states } = this;
    if (kind === "filter") {
      this.options.filter = FILTERS[choice % FILTERS.length];
      rows.setFilter(this.options.filter);
    } else if (kind === "all") {
      for (const each of tree.walk()) states.set(each, choice % 2 === 0);
      rows.setAllExpanded(choice % 2 === 0);
    } else if (kind === "toggle" && node) {
      states.set(node, !this.isExpanded(node));
      rows.setExpanded(node, states.get(node));
    } else if (kind === "reveal" && node) {
      for (const each of tree.ancestors(node)) states.set(each, true);
      expect(rows.reveal(node)).toBe(this.scan().indexOf(node));
    }
  }

  check() {
    const { rows } = this;
    const shown = this.scan();
    const nodes = [...this.tree.walk()];
    // The row after the one that was read last is found in another way, so a check starts where the last one ended.
    expect(rows.at(1)).toBe(shown[1]);
    expect(shown.map((_, index) => rows.at(shown.length - 1 - index)).join()).toBe(shown.toReversed().join());
    expect(nodes.map((node) => rows.indexOf(node)).join()).toBe(
      nodes.map((node) => shown.indexOf(node)).join(),
    );
    expect(Array.from({ length: rows.count }, (_, index) => rows.at(index)).join()).toBe(shown.join());
    expect(nodes.filter((node) => rows.isExpanded(node) !== this.isExpanded(node))).toEqual([]);
    expect(rows.at(0)).toBe(shown[0]);
  }
}

const namesOf = (tree, rows) =>
  rows
    .slice()
    .map((node) => tree.get(node))
    .join(" ");

test("several rows of one tree agree with a scan, through edits, undo, rollbacks and patches", () => {
  const edit = {
    add: 12,
    addMany: 2,
    move: 14,
    set: 6,
    delete: 6,
    sort: 1,
    clear: 1,
    undo: 8,
    redo: 3,
    rollback: 4,
  };
  const step = changeOf({ ...edit, toggle: 14, reveal: 3, filter: 3, all: 1, open: 2, check: 10, patch: 5 });
  const run = (steps, hasHistory) => {
    const tree = new Tree();
    const history = hasHistory ? new TreeHistory(tree) : undefined;
    const views = [
      new ScannedRows(tree, { expanded: true }),
      new ScannedRows(tree, { expanded: false, reverse: true }),
    ];
    const recorder = new PatchRecorder(tree);
    const copy = new ScannedRows(new Tree(), { expanded: true, reverse: hasHistory, filter: FILTERS[1] });
    const nodeAt = (index) => [...tree.walk()][index % (tree.size + 1)];
    const apply = ({ kind, a, b, c }) => {
      // Half of the parents are the first root or none, so that some lists are long enough to be indexed.
      const [node, parent] = [nodeAt(a), b % 2 ? nodeAt(b >> 1) : tree.childAt(undefined, (b % 4) - 2)];
      const before = tree.childAt(parent, c % (tree.childCount(parent) + 1));
      if (kind === "add") tree.add(a, parent, { before });
      else if (kind === "addMany") for (let count = 0; count < 36; count++) tree.add(a + count, parent);
      else if (kind === "move" && node && ![...tree.walk(node)].includes(parent))
        tree.move(node, parent, { before });
      else if (kind === "set" && node) tree.set(node, c);
      else if (kind === "delete") tree.delete(node);
      else if (kind === "sort") sortChildren(tree, parent, (x, y) => (x % 5) - (y % 5));
      else if (kind === "clear") tree.clear();
      else if (kind === "undo" || kind === "redo") history?.[kind]();
      else if (kind === "open")
        views.push(
          new ScannedRows(tree, { expanded: a % 2 > 0, reverse: b % 2 > 0, filter: FILTERS[c % 4] }),
        );
      else if (kind === "check") views[c % views.length].check();
      else if (kind === "patch") {
        const patch = recorder.take();
        if (patch) applyPatch(copy.tree, patch);
        copy.check();
      } else if (kind === "rollback") {
        rolledBack(tree, () => {
          for (const inner of ["move", "add", "set", "delete", "check"]) apply({ kind: inner, a: a++, b, c });
        });
      } else views[b % views.length].apply(kind, node, c);
    };
    for (const each of steps) apply(each);
    for (const view of views) view.check();
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 80, size: "max" }), fc.boolean(), run), { numRuns: 120 });
});

test("nodes start collapsed, and lookups out of range find nothing", () => {
  const { tree, a, x, b } = parse("a(x y) b");
  const rows = new TreeRows(tree);
  expect([rows.count, rows.at(-1), rows.at(2), rows.indexOf(x)]).toEqual([2, undefined, undefined, -1]);
  expect(rows.setExpanded(a, true).slice(1, 2)).toEqual([x]);
  expect([rows.slice(3, 9), rows.slice(3, 1)]).toEqual([[b], []]);
  tree.delete(b);
  expect([rows.indexOf(b), rows.indexOf(undefined)]).toEqual([-1, -1]);
  expect(inspect(rows)).toMatch(/^TreeRows\(3\) .*'a'.*'x'.*'y'/);
});

test("a chain 100,000 deep is built, revealed and collapsed without recursion or a climb for each edit", () => {
  const tree = new Tree();
  const rows = new TreeRows(tree, { reverse: true });
  let tip;
  for (let depth = 0; depth < 100_000; depth++) tip = tree.add(depth, tip);
  expect([rows.count, rows.reveal(tip), rows.at(99_999)]).toEqual([1, 99_999, tip]);
  expect(rows.setExpanded(rows.at(0), false).count).toBe(1);
});

test("bad input is refused, and so is use after close", () => {
  const { tree, a, b } = parse("a b");
  const rows = new TreeRows(tree);
  tree.delete(b);
  for (const call of [
    () => new TreeRows({}),
    () => rows.at(0.5),
    () => rows.slice(-1),
    () => rows.setExpanded(a),
    () => rows.setAllExpanded(1),
    () => rows.setFilter("a"),
    () => rows.subscribe(),
  ]) {
    expect(call).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  }
  for (const options of [{ expanded: 1 }, { reversed: true }, { filter: true }]) {
    expect(() => new TreeRows(tree, options)).toThrow(withCode("ERR_INVALID_OPTION"));
  }
  for (const method of ["setExpanded", "isExpanded", "reveal"]) {
    expect(() => rows[method](b, true)).toThrow(withCode("ERR_STALE_HANDLE"));
  }
  const listener = vi.fn();
  rows.subscribe(listener);
  rows.close();
  rows.close();
  tree.add("c");
  expect(listener).not.toHaveBeenCalled();
  expect(() => rows.count).toThrow(withCode("ERR_CLOSED"));
  expect(inspect(rows)).toBe("TreeRows(0) {}");
});

describe("the filter", () => {
  test("is asked only about what is new", () => {
    const { tree, a, x } = parse("a(x y) b");
    const filter = vi.fn((name) => name === "y");
    const rows = new TreeRows(tree, { expanded: true, filter });
    filter.mockClear();
    tree.move(x, undefined).set(x, "y");
    rows.setExpanded(a, false);
    expect(namesOf(tree, rows)).toBe("a y");
    expect(filter.mock.calls).toEqual([["y", x]]);
  });

  test("that throws or calls back in is not set", () => {
    const { tree, b } = parse("a(x) b");
    const rows = new TreeRows(tree, { expanded: true, filter: (name) => name === "x" });
    expect(() => rows.setFilter((name) => name === "b" && name.no.such)).toThrow(TypeError);
    for (const filter of [() => rows.count, () => rows.setFilter(undefined), () => tree.delete(b)]) {
      expect(() => rows.setFilter(filter)).toThrow(withCode("ERR_REENTRANT"));
    }
    expect(namesOf(tree, rows)).toBe("a x");
  });

  test("that throws for a new value fails the reads and not the edit, until the value is mended", () => {
    const { tree, a } = parse("a b");
    const rows = new TreeRows(tree, { filter: (name) => name.startsWith("a") });
    const broken = tree.add(null, a);
    expect(() => rows.count).toThrow(TypeError);
    expect(() => rows.reveal(broken)).toThrow(TypeError);
    expect(rows.isExpanded(a)).toBe(false);
    tree.set(broken, "aa");
    expect(rows.reveal(broken)).toBe(1);
  });
});

describe("listeners", () => {
  function watched(options?) {
    const parsed = parse("a(b(c)) d", new SceneGraph(options));
    const rows = new TreeRows(parsed.tree);
    const heard = [];
    const stop = rows.subscribe(() => heard.push(namesOf(parsed.tree, rows)));
    return { ...parsed, rows, heard, stop };
  }

  test("hear once of each call that changes something, but not of transforms", () => {
    const { tree, rows, heard, stop, a, c, d } = watched();
    const versions = [rows.version];
    for (const change of [
      () => rows.reveal(c),
      () => rows.setFilter((name) => name !== "c"),
      () => tree.set(d, "e"),
      () => tree.setVisible(d, false),
    ]) {
      change();
      versions.push(rows.version);
    }
    expect(new Set(versions).size).toBe(5);
    rows.setExpanded(a, true).reveal(c);
    expect(rows.version).toBe(versions.at(-1));
    tree.setPosition(a, 1, 0, 0);
    stop();
    tree.delete(a);
    expect(heard).toEqual(["a b c d", "a b d", "a b e", "a b e"]);
  });

  test("hear once at the end of a transaction, and of a rollback only if it toggled", () => {
    const { tree, rows, heard, a, d } = watched();
    tree.transaction(() => rows.reveal(tree.add("e", d)));
    rolledBack(tree, () => tree.delete(a));
    rolledBack(tree, () => rows.reveal(tree.add("f", a)));
    expect(heard).toEqual(["a d e", "a b d e"]);
  });

  test("may throw, toggle and close", () => {
    const onError = vi.fn();
    const { rows, heard, a, b, c } = watched({ onError });
    const stop = rows.subscribe(() => {
      stop();
      rows.setExpanded(b, true);
      throw new Error("from a listener");
    });
    rows.setExpanded(a, true);
    expect([heard, onError.mock.calls.length]).toEqual([["a b d", "a b c d"], 1]);
    rows.setExpanded(a, false).subscribe(() => rows.close());
    expect(rows.reveal(c)).toBe(-1);
  });
});
