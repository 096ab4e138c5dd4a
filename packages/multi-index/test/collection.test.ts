import { inspect } from "node:util";
import { render } from "@holdfast/writer";
import { describe, expect, test, vi } from "vitest";
import { collectGarbage, withCode } from "../../../tooling/config/testing.js";
import { DuplicateKeyError, MultiIndex } from "../src/index.js";

const pairs = MultiIndex.of().unique("a").unique("b");

describe("uniqueness", () => {
  test("a refused record leaves nothing in an earlier index", () => {
    const table = pairs.build();
    const existing = table.insert({ a: 1, b: 1 });
    const refused = () => table.insert({ a: 2, b: 1 });
    expect(refused).toThrow(DuplicateKeyError);
    expect(refused).toThrow(
      withCode("ERR_DUPLICATE_KEY", 'Index "b" already has the key 1, for {a: 1, b: 1}'),
    );
    expect(refused).toThrow(expect.objectContaining({ index: "b", key: 1, existing }));
    table.insert({ a: 2, b: 2 });
    expect(table.size).toBe(2);
  });

  test.each([0, 1])("insertAll into %i records adds all or none", (size) => {
    const table = pairs.ordered("sorted", "a").sequenced("list").build();
    if (size) table.insert({ a: 0, b: 0 });
    const before = [...table];
    function* failing() {
      yield { a: 1, b: 1 };
      throw new Error("source");
    }
    const good = [
      { a: 1, b: 1 },
      { a: 2, b: 2 },
    ];
    expect(() => table.insertAll([...good, { a: 3, b: 1 }])).toThrow(
      expect.objectContaining({ existing: good[0] }),
    );
    expect(() => table.insertAll([...good, good[0]])).toThrow(DuplicateKeyError);
    expect(() => table.insertAll(failing())).toThrow("source");
    for (const view of [table, ...Object.values(table.by)]) expect([...view]).toEqual(before);
    table.validate();
    expect(table.insertAll(new Set(good))).toBe(2);
  });

  test("one object is never stored twice, even under a changed key", () => {
    const table = pairs.build();
    const record = { a: 1, b: 1 };
    table.insertAll([record]);
    Object.assign(record, { a: 2, b: 2 });
    expect(() => table.insert(record)).toThrow(withCode("ERR_DUPLICATE_RECORD", "reindex"));
    expect(() => table.insertAll([record])).toThrow(withCode("ERR_DUPLICATE_RECORD"));
    const keyless = MultiIndex.of().hashed("a").build();
    expect(() => keyless.insertAll([record, record])).toThrow(withCode("ERR_DUPLICATE_RECORD"));
    const other = keyless.insert({ a: 5 });
    keyless.insert(record);
    expect(() => keyless.update(other, () => record)).toThrow(withCode("ERR_DUPLICATE_RECORD"));
  });

  test("upsert inserts, replaces, reindexes, and respects the other indexes", () => {
    const table = pairs.build();
    const [first, second] = [
      { a: 1, b: 1 },
      { a: 1, b: 2 },
    ];
    expect(table.by.a.upsert(first)).toBeUndefined();
    expect(table.by.a.upsert(second)).toBe(first);
    expect(() => table.by.a.upsert({ a: 2, b: 2 })).toThrow(DuplicateKeyError);
    expect(table.by.a.upsert(Object.assign(second, { a: 7 }))).toBe(second);
    expect([...table.by.a.entries()]).toEqual([[7, second]]);
  });
});

test("records are neither copied nor modified", () => {
  const table = pairs.ordered("sorted", "a").sequenced("list").build();
  const record = Object.freeze({ a: Object.freeze([1]), b: 1 });
  table.insert(record);
  expect(table.by.a.get([1])).toBe(record);
  expect([table.has(record), table.has({ ...record }), table.has(undefined)]).toEqual([true, false, false]);
});

test("calls about an absent record change nothing", () => {
  const table = pairs.sequenced("list").build();
  const { a, list } = table.by;
  const updater = vi.fn();
  expect([
    a.get(1),
    a.update(1, updater),
    table.update({}, updater),
    list.first(),
    list.last(),
    list.shift(),
    list.pop(),
    list.after({}),
  ]).toEqual(Array(8).fill(undefined));
  expect([a.delete(1), table.delete({}), table.reindex({}), list.moveToFront({})]).toEqual(
    Array(4).fill(false),
  );
  expect([table.deleteAll([{}]), a.deleteAll(1), table.insertAll([])]).toEqual([0, 0, 0]);
  expect(updater).not.toHaveBeenCalled();
});

test("a sequenced index knows each record's neighbours", () => {
  const table = MultiIndex.of().sequenced("list").build();
  const [a, b, c] = ["a", "b", "c"].map((name) => table.insert({ name }));
  const { list } = table.by;
  list.moveToFront(c);
  expect([list.first(), list.after(c), list.before(b), list.last()]).toEqual([c, a, a, b]);
  expect([list.before(c), list.after(b)]).toEqual([undefined, undefined]);
});

test("100,000 records that share a key are deleted one by one", () => {
  const table = MultiIndex.of().unique("id").hashed("key").ordered("sorted", "key").build();
  table.insertAll(Array.from({ length: 100_000 }, (_, id) => ({ id, key: 1 })));
  for (let i = 1; i < 100_000; i++) table.by.id.delete((i * 7919) % 100_000);
  expect(table.size).toBe(1);
  expect([[...table.by.key.getAll(1)], [...table.by.sorted]]).toEqual([
    [{ id: 0, key: 1 }],
    [{ id: 0, key: 1 }],
  ]);
});

describe("intersect", () => {
  const table = MultiIndex.of()
    .unique("id")
    .hashed("third", (r) => r.id % 3)
    .ordered("sorted", "id")
    .ordered("near", (r) => [r.id, r.id + 1], { multi: true })
    .build();
  table.insertAll(Array.from({ length: 1000 }, (_, id) => ({ id })));
  const { third, sorted, near, id } = table.by;
  const ids = (...lookups) => [...table.intersect(...lookups)].map((record) => record.id);

  test("walks only the smallest lookup, in its order", () => {
    const large = third.getAll(0);
    const next = vi.spyOn(large, "next");
    expect(ids(large, sorted.range({ gt: 3, lte: 12, reverse: true }))).toEqual([12, 9, 6]);
    expect(next).not.toHaveBeenCalled();
  });

  test("tests bounds and remembered keys", () => {
    expect(ids(third.getAll(0), sorted.range({ gt: 3, lt: 999 }))).toEqual(
      Array.from({ length: 331 }, (_, i) => 6 + i * 3),
    );
    expect(ids(id.getAll(5), near.getAll(6))).toEqual([5]);
    expect(ids(id.getAll(5), third.getAll(0))).toEqual([]);
  });

  test("yields a record once", () => {
    expect(ids(near.range({ lt: 3 }), sorted)).toEqual([0, 1, 2]);
  });

  test("takes pages, resumed and half-read lookups, and any iterable", () => {
    const halfRead = third.getAll(0);
    halfRead.next();
    expect(ids(halfRead, sorted.range({ limit: 7 }))).toEqual([3, 6]);
    expect(ids(sorted.range({ after: id.get(1) }), sorted.range({ lt: 4 }))).toEqual([2, 3]);
    expect(ids([id.get(4), { id: 1 }, id.get(3)], third.getAll(1))).toEqual([4]);
  });
});

describe("bad input", () => {
  const of = MultiIndex.of();
  const table = pairs.build();
  table.insert({ a: 1, b: 1 });

  test.each([
    [() => of.unique("a").hashed("a"), "name"],
    [() => of.hashed(5, "a"), "name"],
    [() => of.hashed("a", ["x", "y"]), "key"],
    [() => of.hashed("a", true), "key"],
    [() => of.hashed("a", "a", 5), "options"],
    [() => of.custom("a", {}), "create"],
    [() => of.custom("a", () => ({ key() {}, add() {} })).build(), "remove"],
    [() => table.insert(null), "record"],
    [() => table.insert("text"), "record"],
    [() => table.insertAll({ a: 2 }), "records"],
    [() => table.deleteAll(undefined), "records"],
    [() => table.by.a.upsert(undefined), "record"],
    [() => table.by.a.update(1, { b: 2 }), "updater"],
    [() => table.by.a.update(1, () => {}), "record"],
    [() => table.by.a.update(1, async (record) => record), "promise"],
    [() => table.intersect(), "lookup"],
    [() => table.transaction(), "callback"],
    [() => table.subscribe(), "listener"],
  ])("%s", (call, message) => {
    expect(call).toThrow(withCode("ERR_INVALID_ARGUMENT", message));
    expect(table.toJSON()).toEqual([{ a: 1, b: 1 }]);
  });

  test.each([
    [() => of.hashed("a", { compare: () => 0 }), '"compare"'],
    [() => of.ordered("a", { unique: 1 }), "unique"],
    [() => of.sequenced("a", { where: true }), "where"],
    [() => of.build({ onError: null }), "onError"],
  ])("%s", (call, message) => {
    expect(call).toThrow(withCode("ERR_INVALID_OPTION", message));
  });
});

test("a builder can be shared, and any string names an index", () => {
  const base = MultiIndex.of().unique("__proto__", "id");
  const [plain, extended] = [base.build(), base.hashed("constructor", "id").build()];
  plain.insert({ id: 1 });
  expect(Object.entries(plain.by).map(([name, index]) => [name, index.size])).toEqual([["__proto__", 1]]);
  expect(Object.entries(extended.by).map(([name, index]) => [name, index.size])).toEqual([
    ["__proto__", 0],
    ["constructor", 0],
  ]);
  expect(plain).toBeInstanceOf(MultiIndex);
});

describe("output", () => {
  const table = MultiIndex.of().ordered("id").build();
  table.insertAll([
    { id: 2, name: "a\nb" },
    { id: 1, tags: ["x"] },
  ]);

  test("toJSON gives the records in the order of the view", () => {
    expect(JSON.stringify(table)).toBe('[{"id":2,"name":"a\\nb"},{"id":1,"tags":["x"]}]');
    expect(table.by.id.toJSON().map((record) => record.id)).toEqual([1, 2]);
  });

  test("writeTo gives a table", () => {
    expect(render(table)).toBe(
      ["id  name  tags", "──  ────  ─────", "2   a\\nb", '1         ["x"]', ""].join("\n"),
    );
  });

  test("console.log shows the first records", () => {
    expect(inspect(table, { maxArrayLength: 1 })).toBe(
      "MultiIndex(2) { 0 => { id: 2, name: 'a\\nb' } } … 1 more",
    );
    expect(inspect(table.by.id)).toMatch(/^OrderedIndex\(2\) \{ 0 => \{ id: 1/);
  });
});

describe("memory", () => {
  const builder = MultiIndex.of()
    .unique("id")
    .hashed("owner")
    .hashed("pair", (r) => [r.owner, 1])
    .ordered("sorted", "id")
    .sequenced("list");

  test("deleted, replaced, refused and rolled-back records are let go, with their keys", async () => {
    const table = builder.build();
    table.subscribe(() => {});
    const refs = [];
    const make = (id) => {
      const record = { id, owner: {} };
      refs.push(new WeakRef(record), new WeakRef(record.owner));
      return record;
    };
    // In a function of its own: an async one would keep its temporaries across the await.
    (() => {
      table.insertAll([make(1), make(2), { id: 3 }]);
      expect([...table.by.sorted.range({ limit: 3 })].length).toBe(3);
      table.by.owner.getAll(table.by.id.get(1).owner).next();
      table.by.id.delete(1);
      table.by.id.update(2, () => ({ id: 2 }));
      for (const refused of [() => table.insert(make(3)), () => table.insertAll([make(4), make(3)])]) {
        try {
          refused();
        } catch {}
      }
    })();
    await collectGarbage();
    expect(refs.filter((ref) => ref.deref()).length).toBe(0);
    expect(table.size).toBe(2);
  });

  test("memory follows the contents down", async () => {
    const weigh = async () => {
      await collectGarbage();
      return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
    };
    const table = builder.build();
    const empty = await weigh();
    table.insertAll(Array.from({ length: 100_000 }, (_, id) => ({ id, owner: 1 })));
    const full = await weigh();
    for (let id = 10; id < 100_000; id++) table.by.id.delete(id);
    expect((await weigh()) - empty).toBeLessThan((full - empty) / 20);
    expect(table.size).toBe(10);
  });
});
