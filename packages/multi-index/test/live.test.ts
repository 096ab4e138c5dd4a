import { execFileSync } from "node:child_process";
import { inspect } from "node:util";
import { render } from "@holdfast/writer";
import { describe, expect, test, vi } from "vitest";
import { bundle } from "../../../tooling/config/bundle-size.js";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { MultiIndex } from "../src/index.js";
import { live, totals } from "../src/live/index.js";

const idsOf = (records) => records.map((record) => record.id);
const fail = () => {
  throw new Error("failed");
};

function tableOf(count, { onError, compare } = {}) {
  const table = MultiIndex.of()
    .unique("id")
    .hashed("team")
    .ordered("score", { compare })
    .sequenced("list")
    .custom(
      "sums",
      totals(
        (r) => r.team,
        (r) => r.score,
      ),
    )
    .build({ onError });
  table.insertAll(Array.from({ length: count }, (_, id) => ({ id, team: id % 2, score: id })));
  return table;
}

test("get and subscribe work unbound, and the rows are frozen", () => {
  const table = tableOf(4);
  const { get, subscribe } = live(table.by.score, { reverse: true, limit: 2 });
  const listener = vi.fn();
  const unsubscribe = subscribe(listener);
  expect([idsOf(get()), Object.isFrozen(get())]).toEqual([[3, 2], true]);
  table.insert({ id: 9, score: 9 });
  unsubscribe();
  unsubscribe();
  table.by.id.delete(9);
  expect(listener.mock.calls.map(([rows]) => idsOf(rows))).toEqual([[9, 3]]);
  expect(idsOf(get())).toEqual([3, 2]);
});

test("a view keeps its own copy of the options, and resumes after a record for good", () => {
  const table = tableOf(5);
  const options = { after: table.by.id.get(1), limit: 2 };
  const view = live(table.by.score, options);
  options.limit = 0;
  view.subscribe(() => {});
  table.deleteAll([options.after, table.by.id.get(2)]);
  expect(idsOf(view.get())).toEqual([3, 4]);
});

test("key: undefined is the key undefined", () => {
  const table = tableOf(2);
  table.insert({ id: 5, score: 0 });
  expect(idsOf(live(table.by.team, { key: undefined }).get())).toEqual([5]);
  expect(live(table.by.sums, { key: undefined }).get()).toEqual({ count: 1, sum: 0 });
});

test("a bulk load reaches the views that it changes", () => {
  const table = MultiIndex.of().unique("id").hashed("team").build();
  const heard = [];
  for (const key of [0, 1]) live(table.by.team, { key }).subscribe((rows) => heard.push(idsOf(rows)));
  table.insertAll([1, 2].map((id) => ({ id, team: 1 })));
  expect(heard).toEqual([[1, 2]]);
});

describe("listeners", () => {
  test("see every view up to date, and may write; each hears the commits in order", () => {
    const table = tableOf(0);
    const [first, second] = [live(table.by.score), live(table.by.list)];
    const heard = { first: [], second: [], collection: [] };
    first.subscribe((rows) => {
      heard.first.push(rows.length);
      expect(second.get().length).toBe(table.size);
      if (table.size < 3) table.insert({ id: table.size, score: 0 });
    });
    second.subscribe((rows) => heard.second.push(rows.length));
    table.subscribe(([{ record }]) => heard.collection.push(record.id + 1));
    table.insert({ id: 0, score: 0 });
    expect(Object.values(heard)).toEqual(Array(3).fill([1, 2, 3]));
  });

  test("may write in a long chain without deepening the stack", () => {
    const table = tableOf(1);
    live(table.by.id, { key: 0 }).subscribe(([{ score }]) => {
      if (score < 20_000) table.by.id.upsert({ id: 0, score: score + 1 });
    });
    table.by.id.upsert({ id: 0, score: 1 });
    expect(table.by.id.get(0).score).toBe(20_000);
  });

  test("that throw are reported, and those that left are not called", () => {
    const [onError, left, stays] = [vi.fn(), vi.fn(), vi.fn()];
    const table = tableOf(0, { onError });
    const view = live(table.by.score);
    view.subscribe(() => fail(leave()));
    const leave = view.subscribe(left);
    view.subscribe(stays);
    table.insert({ id: 1, score: 1 });
    expect([onError, left, stays].map((mock) => mock.mock.calls.length)).toEqual([1, 0, 1]);
  });

  test("that join inside a transaction hear of its later writes", () => {
    const table = tableOf(0);
    const heard = [];
    table.transaction(() => {
      table.insert({ id: 1, score: 1 });
      live(table.by.score).subscribe((rows) => heard.push(idsOf(rows)));
      table.insert({ id: 2, score: 2 });
    });
    expect(heard).toEqual([[1, 2]]);
  });
});

test("a comparator that throws at any one call loses no write and no notification", () => {
  let thrown = 0;
  for (let fuse = 0; fuse < 80; fuse++) {
    let countdown = Infinity;
    const compare = (a, b) => (countdown-- === 0 ? fail() : a - b);
    const table = tableOf(8, { compare, onError: () => thrown++ });
    const ranges = [
      { gte: 1, limit: 2 },
      { gt: 2, lt: 7, offset: 1 },
      { lte: 5, reverse: true, limit: 4 },
    ];
    const views = ranges.map((range) => live(table.by.score, range));
    const shown = views.map((view) => view.get());
    for (const [i, view] of views.entries()) view.subscribe((rows) => (shown[i] = rows));
    const expected = () => ranges.map((range) => [...table.by.score.range(range)]);

    table.transaction(() => {
      table.by.id.update(2, (record) => ({ ...record, score: 4.5 }));
      countdown = fuse;
    });
    countdown = Infinity;
    expect(views.map((view) => view.get())).toEqual(expected());
    // Even a rollback lets a view make up for the commit that it missed.
    expect(() => table.transaction(fail)).toThrow("failed");
    expect(shown).toEqual(expected());
    table.by.id.delete(4);
    expect(shown).toEqual(expected());
  }
  expect(thrown).toBeGreaterThan(0);
});

test("a view with no listener is let go, and one with a listener is kept", async () => {
  const table = tableOf(4);
  const listener = vi.fn();
  const refs = (() => {
    live(table.by.score, { limit: 1 }).subscribe(listener);
    const views = [live(table.by.score, { gte: 2 }), live(table.by.team, { key: 0 }), live(table)];
    for (const view of views) view.subscribe(() => {})();
    return [...views, live(table.by.list)].flatMap((view) => [new WeakRef(view), new WeakRef(view.get())]);
  })();
  await collectGarbage();
  expect(refs.filter((ref) => ref.deref())).toEqual([]);
  table.by.id.delete(0);
  expect(listener).toHaveBeenCalledOnce();
});

test("a view with no listener, or on other keys, is not read by a write", () => {
  let calls = 0;
  const table = tableOf(1024, { compare: (a, b) => ++calls && a - b });
  const callsForWrite = () => {
    calls = 0;
    table.by.id.update(0, (record) => ({ ...record }));
    return calls;
  };
  const views = Array.from({ length: 1000 }, (_, i) => live(table.by.score, { gt: i, limit: 3 }));
  for (const view of views) view.get();
  expect(callsForWrite()).toBe(0);
  for (const view of views) view.subscribe(fail);
  expect(callsForWrite()).toBeLessThan(80);
});

test.each([
  [() => live(), "ERR_INVALID_ARGUMENT", "index"],
  [() => live(null), "ERR_INVALID_ARGUMENT", "index"],
  [() => live([]), "ERR_INVALID_ARGUMENT", "index"],
  [() => live(totals(() => 1)().view), "ERR_INVALID_ARGUMENT", "index"],
  [(by) => live(by.team, "red"), "ERR_INVALID_ARGUMENT", "options"],
  [(by) => live(by.team).subscribe(), "ERR_INVALID_ARGUMENT", "listener"],
  [(by) => live(by.team, { kye: 1 }), "ERR_INVALID_OPTION", 'Did you mean "key"'],
  [(by) => live(by.team, { gte: 1 }), "ERR_INVALID_OPTION", '"gte"'],
  [(by) => live(by.score, { key: 1, gte: 1 }), "ERR_INVALID_OPTION", '"gte"'],
  [(by) => live(by.score, { limit: -1 }), "ERR_INVALID_OPTION", "limit"],
  [(by) => live(by.list, { key: 1 }), "ERR_INVALID_OPTION", '"key"'],
  [(by) => live(by.sums, { key: 1, limit: 1 }), "ERR_INVALID_OPTION", '"limit"'],
  [(by) => live(by.sums, { prefix: 1 }), "ERR_INVALID_OPTION", "prefix"],
])("%s is refused", (call, code, message) => {
  expect(() => call(tableOf(1).by)).toThrow(withCode(code, message));
});

test("a view prints", () => {
  const view = live(tableOf(2).by.id, { key: 1 });
  expect(render(view)).toBe("Live(1)\n  {id: 1, team: 1, score: 1}\n");
  expect(inspect(view)).toBe("Live [ { id: 1, team: 1, score: 1 } ]");
});

test("the build works from CommonJS, where the entry has its own copy of each helper", () => {
  const program = `
    const { MultiIndex } = require("@holdfast/multi-index");
    const { live, totals } = require("@holdfast/multi-index/live");
    const table = MultiIndex.of()
      .ordered("rank", (r) => [r.team, r.name], { order: ["asc", "desc"] })
      .hashed("pair", (r) => [r.team, 1])
      .custom("sums", totals((r) => [r.team]))
      .build();
    const show = (value) => console.log(value.count ?? value.length);
    live(table.by.rank, { prefix: ["red"], limit: 5 }).subscribe(show);
    live(table.by.rank, { prefix: [], startsWith: "" }).subscribe(show);
    live(table.by.pair, { key: ["red", 1] }).subscribe(show);
    live(table.by.sums, { key: ["red"] }).subscribe(show);
    table.delete(table.insert({ team: "red", name: "Ada" }));`;
  expect(execFileSync(process.execPath, ["-e", program], { encoding: "utf8" })).toBe(
    "1\n1\n1\n1\n0\n0\n0\n0\n",
  );
});

test("the main entry carries nothing of live queries", async () => {
  expect(await bundle('export * from "./dist/index.js"', process.cwd())).not.toContain("markStale");
  expect(await bundle('export * from "./dist/live/index.js"', process.cwd())).toContain("markStale");
});

describe("paging on from a live page", () => {
  const edits = {
    replaced: (table, row) => table.update(row, () => ({ ...row, score: 9 })),
    deleted: (table, row) => table.delete(row),
    "moved in place": (table, row) => table.reindex(Object.assign(row, { score: 9 })),
  };

  test.each(Object.entries(edits))("resumes where its last row stood, once that is %s", (_, edit) => {
    const table = tableOf(6);
    const first = live(table.by.score, { limit: 2 });
    first.subscribe(() => {});
    // The last row has entered the page since the first reading, and has then moved within it.
    table.by.id.delete(0);
    table.reindex(Object.assign(table.by.id.get(2), { score: 2.5 }));
    table.insert({ id: 7, score: 2.7 });
    const last = first.get().at(-1);
    edit(table, last);
    table.insert({ id: 8, score: 2.2 });
    expect(idsOf(live(table.by.score, { after: last, limit: 2 }).get())).toEqual([7, 3]);
  });
});

test.each([false, true])(
  "everyone hears of a commit before what a listener does (rolled back: %s)",
  (fails) => {
    const table = tableOf(0);
    const log = [];
    live(table).subscribe((rows) => log.push(`view ${rows.length}`));
    table.subscribe(([{ record }]) => {
      log.push(`A ${record.id}`);
      if (record.id !== 1) return;
      const write = () => table.insert({ id: 2, score: 0 });
      if (fails) expect(() => table.transaction(() => fail(write()))).toThrow("failed");
      else write();
      log.push("A done");
    });
    table.subscribe(([{ record }]) => log.push(`B ${record.id}`));
    table.insert({ id: 1, score: 0 });
    expect(log).toEqual(["A 1", "A done", "B 1", "view 1", ...(fails ? [] : ["A 2", "B 2", "view 2"])]);
  },
);
