// Each of these takes a second or so. At these sizes, work that is quadratic would run into the timeout.
import { describe, expect, test } from "vitest";
import { MultiIndex } from "../src/index.js";
import { live, totals } from "../src/live/index.js";
import { spatial } from "../src/spatial/index.js";

const SIZE = 200_000;
const many = (make, count = SIZE) => Array.from({ length: count }, (_, id) => ({ id, ...make(id) }));

/** The most times that one key is deleted from one Map. In V8, each time takes longer than the last. */
function mostDeletionsOfOneKey(work) {
  const { set, delete: remove } = Map.prototype;
  const deleted = new WeakMap();
  let most = 0;
  Map.prototype.delete = function (key) {
    const wasThere = remove.call(this, key);
    if (wasThere) {
      if (!deleted.has(this)) deleted.set(this, new Map());
      const counts = deleted.get(this);
      set.call(counts, key, (counts.get(key) ?? 0) + 1);
      most = Math.max(most, counts.get(key));
    }
    return wasThere;
  };
  try {
    work();
  } finally {
    Map.prototype.delete = remove;
  }
  return most;
}

describe("changing one record again and again deletes no Map key more than a few times", () => {
  const owners = [{}, {}];
  const build = () => {
    const table = MultiIndex.of()
      .unique("name", (r) => `name ${r.id} ${r.n}`)
      .hashed("pair", (r) => [r.id, r.n])
      .hashed("owner", (r) => (r.id === 0 ? owners[r.n] : r))
      .custom(
        "sums",
        totals((r) => `${r.id} ${r.n}`),
      )
      .custom(
        "area",
        spatial((r) => ({ minX: r.id + r.n, maxX: r.id + r.n, minY: 0, maxY: 0 })),
      )
      .build();
    const records = many(() => ({ n: 0 }), 500);
    table.insertAll(records);
    return { table, record: records[0], twin: { id: 0, n: 1 } };
  };

  test.each(
    Object.entries({
      reindex: ({ table, record }, i) => table.reindex(Object.assign(record, { n: i % 2 })),
      "delete and insert": ({ table, record }) => table.delete(record) && table.insert(record),
      "swap with a twin": ({ table, record, twin }, i) =>
        table.update(i % 2 ? twin : record, () => (i % 2 ? record : twin)),
    }),
  )("%s", (_, change) => {
    const state = build();
    const most = mostDeletionsOfOneKey(() => {
      for (let i = 0; i < 5000; i++) change(state, i);
    });
    expect(most).toBeLessThan(300);
    state.table.validate();
  });
});

test("a listener updates each inserted record", () => {
  const table = MultiIndex.of().unique("id").build();
  let updates = 0;
  table.subscribe((changes) => {
    for (const { type, record } of changes) {
      if (type === "insert") table.by.id.update(record.id, () => ({ id: record.id, isSeen: true }));
      else updates++;
    }
  });
  table.insertAll(many(() => ({}), 2 * SIZE));
  expect(updates).toBe(2 * SIZE);
});

test("a queue takes its oldest record until it is empty", () => {
  const table = MultiIndex.of().unique("id").build();
  table.insertAll(many(() => ({}), 2 * SIZE));
  let taken = 0;
  while (table.size > 0 && table.by.id.delete(table.values().next().value.id)) taken++;
  expect(taken).toBe(2 * SIZE);
});

test("the keys of a hashed index are listed without visiting its records", () => {
  const table = MultiIndex.of().unique("id").hashed("tags", { multi: true }).build();
  table.insertAll(many((id) => ({ tags: [9 - (id % 10), "all"] })));
  let keys;
  for (let i = 0; i < 20_000; i++) keys = [...table.by.tags.keys()];
  expect(keys).toEqual([9, "all", 8, 7, 6, 5, 4, 3, 2, 1, 0]);
});

test("offsets, positions and prefixes skip what they pass over", () => {
  const table = MultiIndex.of()
    .unique("id")
    .ordered("rank", (r) => ["all", `n${r.id}`], { order: ["asc", "desc"] })
    .build();
  table.insertAll(many(() => ({})));
  const within = { prefix: ["all"], startsWith: "n" };
  let matches = 0;
  for (let offset = SIZE - 30_000; offset < SIZE; offset++) {
    const [record] = table.by.rank.range({ ...within, offset, limit: 1 });
    if (table.by.rank.positionOf(record, within) === offset) matches++;
  }
  expect(matches).toBe(30_000);
});

test("a record that is its own key is reindexed in few comparisons", () => {
  let calls = 0;
  const table = MultiIndex.of()
    .ordered("o", (r) => r, { compare: (a, b) => ++calls && a.v - b.v })
    .build();
  const records = many((id) => ({ v: id }), 2 ** 12);
  table.insertAll(records);
  calls = 0;
  table.reindex(Object.assign(records[5], { v: 3000.5 }));
  expect([table.by.o.positionOf(records[5]), calls < 15]).toEqual([3000, true]);
});

test.each(
  Object.entries({
    keys: (by, i) => live(by.group, { key: i }),
    prefixes: (by, i) => live(by.pair, { prefix: [i], limit: 5 }),
    ranges: (by, i) => live(by.n, { gte: i, lt: i + 1 }),
    "pages with no upper bound": (by, i) => live(by.n, { gte: i, limit: 1 }),
    "pages by offset": (by, i) => live(by.n, { offset: i, limit: 1 }),
    totals: (by, i) => live(by.sums, { key: i }),
  }),
)("a write passes by the views of other %s", (_, open) => {
  const table = MultiIndex.of()
    .unique("id")
    .hashed("group", "id")
    .ordered("n", "id")
    .ordered("pair", (r) => [r.id, 0])
    .custom(
      "sums",
      totals(
        (r) => r.id,
        (r) => r.amount,
      ),
    )
    .build();
  table.insertAll(many(() => ({ amount: 0 }), 10_000));
  const calls = [];
  for (let i = 0; i < 10_000; i++) open(table.by, i).subscribe(() => calls.push(i));
  for (let amount = 1; amount <= 30_000; amount++) table.by.id.update(5000, () => ({ id: 5000, amount }));
  expect([calls.length, new Set(calls)]).toEqual([30_000, new Set([5000])]);
});

test.each(
  Object.entries({
    "a deep page of the collection": (table) => live(table, { offset: 50_000, limit: 1 }),
    "a deep page of a list": (table) => live(table.by.list, { offset: 50_000, limit: 1, reverse: true }),
    "a hashed index of one record": (table) => live(table.by.rare),
    "a page of totals": (table) => live(table.by.sums, { offset: 50_000, limit: 1 }),
  }),
)("a write under %s does not go over every record", (_, view) => {
  const table = MultiIndex.of()
    .unique("id")
    .sequenced("list")
    .hashed("rare", "id", { where: (r) => r.id === 50_000 })
    .custom(
      "sums",
      totals(
        (r) => r.id,
        (r) => r.n,
      ),
    )
    .build();
  table.insertAll(many(() => ({ n: 0 }), 100_001));
  let notices = 0;
  view(table).subscribe(() => notices++);
  for (let n = 1; n <= 30_000; n++) table.by.id.update(50_000, (r) => ({ id: r.id, n }));
  expect(notices).toBe(30_000);
});
