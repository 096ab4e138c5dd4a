import { execFileSync } from "node:child_process";
import { inspect } from "node:util";
import { render } from "@holdfast/writer";
import { describe, expect, test, vi } from "vitest";
import { bundle } from "../../../tooling/config/bundle-size.js";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { MultiIndex, merge } from "../src/index.js";
import { query } from "../src/query/index.js";

const idsOf = (records) => Array.from(records, (record) => record.id);

function issuesOf(count, options) {
  const issues = MultiIndex.of()
    .unique("id")
    .hashed("status")
    .hashed("labels", { multi: true })
    .ordered("due")
    .sequenced("list")
    .build(options);
  const issue = (_, id) => ({
    id,
    status: id % 2 ? "done" : "todo",
    labels: id % 3 ? [] : ["bug", "ui"],
    due: id,
  });
  issues.insertAll(Array.from({ length: count }, issue));
  return issues;
}

describe("conditions", () => {
  const issues = issuesOf(6);
  const ids = (match) => idsOf(query(issues, { match }));

  test("an undefined one is none, and an empty list of keys matches nothing", () => {
    expect(ids({ status: undefined, labels: { in: undefined, eq: undefined }, due: {} })).toHaveLength(6);
    expect(ids({ status: { in: [] } })).toEqual([]);
    expect(ids({ status: { notIn: [] }, labels: { all: [] } })).toHaveLength(6);
    expect(ids({ labels: { notIn: new Set(["bug"]) }, status: { eq: "todo" } })).toEqual([2, 4]);
  });

  test.each([{}, { order: "desc" }, { compare: (a, b) => (a ?? 5) - (b ?? 5) }])(
    "missing keys are within no bounds (%o)",
    (options) => {
      const table = MultiIndex.of().ordered("due", options).build();
      table.insertAll([null, 1, undefined, 9].map((due, id) => ({ id, due })));
      const [lowest, highest] = options.order ? [99, 0] : [0, 99];
      for (const due of [{ gt: lowest }, { lte: highest }])
        expect(idsOf(query(table, { match: { due } }))).toEqual([1, 3]);
      expect(idsOf(query(table, { match: { due: { in: [null, undefined] } } }))).toEqual([0, 2]);
    },
  );

  test("prefixes work with and without a comparator", () => {
    const towns = MultiIndex.of()
      .ordered("place", (t) => [t.country, t.name])
      .ordered("name", { compare: new Intl.Collator("en", { sensitivity: "base" }).compare })
      .build();
    towns.insertAll(
      ["FR Pau", "DE passau", "FR Lyon"].map((town, id) => ({
        id,
        country: town.slice(0, 2),
        name: town.slice(3),
      })),
    );
    expect(idsOf(query(towns, { match: { place: { prefix: ["FR"], startsWith: "P" } } }))).toEqual([0]);
    expect(idsOf(query(towns, { match: { name: { prefix: "PA" } }, orderBy: "name" }))).toEqual([1, 0]);
  });

  test("keys are data, and are copied in both directions", () => {
    const owner = {};
    const keys = [undefined, Number.NaN, 0, "0", "__proto__", new Date(5), ["a", 1], owner];
    const table = MultiIndex.of().hashed("__proto__", "key").build();
    table.insertAll(keys.map((key, id) => ({ id, key })));
    const wanted = [Number.NaN, -0, new Date(5), ["a", 1], owner];
    const asked = query(table, { match: { ["__proto__"]: { in: wanted } } });
    wanted[2].setTime(6);
    wanted.length = 0;
    [...asked.facets("__proto__").keys()][6].pop();
    expect(idsOf(asked)).toEqual([1, 2, 5, 6, 7]);
    expect([...asked.facets("__proto__")]).toEqual(keys.map((key) => [key, 1]));
  });
});

test.each([
  [
    (t) => query(t, { match: { stauts: { eq: 1 } } }),
    "OPTION",
    '("id", "status", "labels", "due"), but got "stauts"',
  ],
  [(t) => query(t, { match: { list: undefined } }), "OPTION", 'but got "list"'],
  [(t) => query(t, { match: { toString: {} } }), "OPTION", 'but got "toString"'],
  [(t) => query(t, { match: new Map() }), "OPTION", "match must be an object"],
  [
    (t) => query(t, { match: { status: "todo" } }),
    "OPTION",
    "match.status must be a condition, such as { eq: key }",
  ],
  [(t) => query(t, { match: { due: new Date() } }), "OPTION", "match.due must be a condition"],
  [(t) => query(t, { match: { status: { in: "todo" } } }), "OPTION", "in must be an iterable"],
  [(t) => query(t, { match: { status: { notin: [] } } }), "OPTION", 'Did you mean "notIn"?'],
  [
    (t) => query(t, { match: { status: { lt: "x" } } }),
    "OPTION",
    'lt needs an ordered index, but "status" is hashed',
  ],
  [(t) => query(t, { match: { due: { limit: 1 } } }), "OPTION", 'no option "limit"'],
  [(t) => query(t, { match: { due: { prefix: 1 } } }), "OPTION", "prefix must be"],
  [(t) => query(t, { match: { due: { lt: {} } } }), "KEY", 'Index "due" cannot hold the key'],
  [(t) => query(t, { orderBy: "status" }), "OPTION", '("due", "list"), but got "status"'],
  [(t) => query(t, { orderby: "due" }), "OPTION", 'Did you mean "orderBy"?'],
  [
    (t) => query(t, { orderBy: (a, b) => a.id > b.id }).page(),
    "ARGUMENT",
    "result of orderBy must be a number",
  ],
  [(t) => query(t.by.id), "ARGUMENT", "collection must be a MultiIndex"],
  [(t) => query(t).facets("list"), "ARGUMENT", 'but got "list"'],
  [(t) => query(t).liveFacets(), "ARGUMENT", "but got undefined"],
  [(t) => query(t).page({ limit: -1 }), "OPTION", "limit"],
  [(t) => query(t).live({ offset: 0.5 }), "OPTION", "offset"],
])("%s is refused", (call, code, message) => {
  expect(() => call(issuesOf(3))).toThrow(withCode(`ERR_INVALID_${code}`, message));
});

describe("where and comparators", () => {
  test("where sees only what matches, no further than it must, and is asked again each time", () => {
    const issues = issuesOf(1000);
    let least = 0;
    const where = vi.fn((issue) => issue.id >= least);
    const asked = query(issues, { match: { status: { eq: "todo" } }, where, orderBy: "due" });
    expect([idsOf(asked.page({ limit: 2 })), asked.values().next().value.id]).toEqual([[0, 2], 0]);
    expect(idsOf(where.mock.calls.flat())).toEqual([0, 2, 0]);
    expect(asked.count()).toBe(500);
    least = 990;
    expect(asked.count()).toBe(5);
  });

  test("a comparator never sees a record that where refuses", () => {
    const asked = query(issuesOf(9), {
      where: (i) => i.labels[0],
      orderBy: (a, b) => a.labels[0].length - b.labels[0].length,
    });
    for (const rows of [asked, asked.page(), asked.live().get().rows]) expect(idsOf(rows)).toEqual([0, 3, 6]);
  });

  test("they may query the collection, but not change it", () => {
    const issues = issuesOf(50);
    const hasLater = (issue) => query(issues, { match: { due: { gt: issue.due + 47 } } }).count() > 0;
    expect(idsOf(query(issues, { where: hasLater }))).toEqual([0, 1]);
    for (const options of [{ where: () => issues.clear() }, { orderBy: () => issues.clear() }]) {
      const asked = query(issues, options);
      for (const read of [() => asked.page(), () => [...asked], asked.live().get])
        expect(read).toThrow(withCode("ERR_REENTRANT"));
    }
    expect(issues.by.id.delete(0) && issues.size).toBe(49);
  });

  test("a live view whose where throws reports it, and is right once the cause is gone", () => {
    const onError = vi.fn();
    const issues = issuesOf(4, { onError });
    const asked = query(issues, { where: (issue) => issue.labels.length > 0 });
    const heard = [];
    asked.live().subscribe(({ rows }) => heard.push(idsOf(rows)));
    asked.liveFacets("status").subscribe((facets) => heard.push([...facets]));
    issues.insertAll([{ id: 8, status: "todo", labels: ["x"] }, { id: 9 }]);
    expect([onError.mock.calls.length, heard]).toEqual([2, []]);
    issues.by.id.delete(9);
    expect(heard).toEqual([
      [0, 3, 8],
      [
        ["done", 1],
        ["todo", 2],
      ],
    ]);
  });
});

test("iteration yields the latest form of what still matches, through a compaction", () => {
  const issues = issuesOf(400);
  const seen = [];
  for (const issue of query(issues, { match: { status: { eq: "todo" } }, orderBy: "due" })) {
    seen.push(issue.note ?? issue.id);
    issues.update(issue, () => ({ ...issue, due: issue.due + 1000 }));
    if (issue.id > 0) continue;
    issues.deleteAll([...issues].slice(1, 392));
    issues.by.id.update(394, (old) => ({ ...old, status: "done" }));
    issues.by.id.update(396, (old) => ({ ...old, note: "new" }));
  }
  expect(seen).toEqual([0, 392, "new", 398]);
});

test("a query from a custom index, in the middle of a write that fails, leaves nothing wrong behind", () => {
  let whileAdding = () => {};
  const table = MultiIndex.of()
    .hashed("status")
    .custom("spy", () => ({ view: {}, key: () => 0, add: () => whileAdding(), remove() {} }))
    .build({ onError() {} });
  table.insertAll(Array.from({ length: 200 }, () => ({ status: "todo" })));
  const todo = query(table, { match: { status: { eq: "todo" } } });
  const view = todo.live();
  const counts = () => [todo.count(), view.get().count, todo.facets("status").get("todo")];
  counts();
  whileAdding = () => counts() && expect.fail("refused");
  expect(() => table.updateAll([...table].slice(0, 3), () => ({ status: "done" }))).toThrow("refused");
  expect(counts()).toEqual([200, 200, 200]);
});

describe("what a live query costs", () => {
  test("a write tests the filter once, and compares a few rows, even at a deep offset", () => {
    const issues = issuesOf(20_000);
    let [tests, comparisons] = [0, 0];
    const asked = query(issues, { where: () => ++tests, orderBy: (a, b) => ++comparisons && a.due - b.due });
    const view = asked.live({ offset: 10_000, limit: 2 });
    view.subscribe(() => {});
    [tests, comparisons] = [0, 0];
    for (let id = 0; id < 100; id++) issues.by.id.update(id, (issue) => ({ ...issue, due: 10_050.5 }));
    expect([tests, idsOf(view.get().rows)]).toEqual([100, [49, 50]]);
    expect(comparisons).toBeLessThan(100 * 15);
  });

  test("with no listener it does nothing until it is read, and can be collected", async () => {
    const issues = issuesOf(10);
    let tests = 0;
    const probe = (() => {
      const where = () => ++tests;
      query(issues, { where })
        .live()
        .subscribe(() => {})();
      return new WeakRef(where);
    })();
    issues.insert({ id: 10 });
    await collectGarbage();
    expect([tests, probe.deref(), issues.size]).toEqual([10, undefined, 11]);
  });

  test("the rows stay the same array while only the count changes", () => {
    const issues = issuesOf(100);
    const view = query(issues).live({ limit: 2 });
    const before = view.get();
    issues.by.id.delete(3);
    expect([view.get().count, view.get().rows === before.rows, Object.isFrozen(before.rows)]).toEqual([
      99,
      true,
      true,
    ]);
  });

  test("it catches up after more writes than the log holds", () => {
    const issues = issuesOf(100);
    const asked = query(issues, { match: { status: { eq: "todo" } } });
    const views = [asked.live(), asked.liveFacets("labels")];
    const read = () => [
      asked.count(),
      asked.facets("labels").get("ui"),
      views[0].get().count,
      views[1].get().get("ui"),
    ];
    expect(read()).toEqual([50, 17, 50, 17]);
    issues.by.id.delete(0);
    for (let due = 0; due < 1000; due++) issues.by.id.update(1, (issue) => ({ ...issue, due }));
    expect(read()).toEqual([49, 16, 49, 16]);
  });

  test("keys that have gone are let go", async () => {
    const table = MultiIndex.of().unique("id").hashed("owner").build();
    let first;
    for (let round = 0; round < 200; round++) {
      const owner = {};
      first ??= new WeakRef(owner);
      merge(
        table.by.id,
        [0, 1, 2, 3].map((id) => ({ id, owner, round })),
      );
      const asked = query(table, { match: { owner: { eq: owner } } });
      expect([asked.count(), asked.facets("owner").size]).toEqual([4, 1]);
    }
    await collectGarbage();
    expect([first.deref(), table.size]).toEqual([undefined, 4]);
  });
});

test("a query and its views print", () => {
  const asked = query(issuesOf(3), { match: { id: { eq: 1 } } });
  expect(inspect(asked)).toMatch(/^Query\(1\).*id: 1/s);
  expect(render(asked)).toMatch(/^id +status/);
  expect(JSON.parse(JSON.stringify(asked))).toEqual(asked.page());
  expect(render(asked.live())).toMatch(/^Live\(1\)\n.*id: 1/);
  expect(render(asked.liveFacets("id"))).toMatch(/^Live\(3\)/);
});

test("the CommonJS entry works beside the others", () => {
  const program = `
    const { MultiIndex } = require("@holdfast/multi-index");
    const { live } = require("@holdfast/multi-index/live");
    const { query } = require("@holdfast/multi-index/query");
    const table = MultiIndex.of().ordered("place", (r) => [r.a, r.b], { where: (r) => r.b }).build();
    query(table, { match: { place: { prefix: [1], notIn: [[1, 2]] } } }).live().subscribe((page) => console.log(page.count));
    live(table.by.place, { prefix: [1] }).subscribe((rows) => console.log(rows.length));
    table.insertAll([0, 1, 2].map((b) => ({ a: 1, b })));`;
  expect(
    execFileSync(process.execPath, ["--input-type=commonjs", "-e", program], { encoding: "utf8" })
      .split("\n")
      .sort(),
  ).toEqual(["", "1", "2"]);
});

test("a bundle of MultiIndex has no query and no merge", async () => {
  const code = await bundle('export { MultiIndex } from "@holdfast/multi-index";', process.cwd());
  expect(code).toContain("insertAll");
  expect(code).not.toMatch(/liveFacets|inserted/);
});
