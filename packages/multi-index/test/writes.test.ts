import { describe, expect, test } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { MultiIndex } from "../src/index.js";

describe("updateAll", () => {
  function seated() {
    const table = MultiIndex.of()
      .unique("name")
      .unique("seat")
      .ordered("row", "seat", { unique: true })
      .sequenced("list")
      .build();
    const guests = ["Ada", "Bo", "Cy"].map((name, seat) => table.insert({ name, seat }));
    return { table, guests };
  }
  const names = (records) => [...records].map((record) => record.name).join(" ");

  test("lets two records swap a unique key, as one commit that keeps their places", () => {
    const { table, guests } = seated();
    const heard = [];
    table.subscribe((changes) => heard.push(changes.map((change) => change.type)));
    const pair = [guests[0], guests[1], guests[0], { name: "absent" }];
    expect(table.updateAll(pair, (guest) => ({ ...guest, seat: 1 - guest.seat }))).toBe(2);
    expect([table, table.by.list, table.by.row].map(names)).toEqual(["Ada Bo Cy", "Ada Bo Cy", "Bo Ada Cy"]);
    expect([table.by.seat.get(0).name, heard]).toEqual(["Bo", [["update", "update"]]]);
    table.validate();
  });

  test.each([
    ["ERR_DUPLICATE_KEY", () => (guest) => ({ ...guest, seat: guest.seat + 1 })],
    ["ERR_DUPLICATE_KEY", () => (guest) => ({ ...guest, seat: 7 })],
    ["ERR_INVALID_ARGUMENT", () => (guest) => (guest.seat ? null : { ...guest })],
    ["ERR_NOT_FOUND", (table) => (guest) => table.delete(guest) && guest],
  ])("changes nothing when it fails with %s", (code, updaterFor) => {
    const { table, guests } = seated();
    expect(() => table.updateAll(guests.slice(0, 2), updaterFor(table))).toThrow(withCode(code));
    for (const view of [table, ...Object.values(table.by)]) {
      expect([...view].map((guest) => guests.indexOf(guest))).toEqual([0, 1, 2]);
    }
    table.validate();
  });
});

describe("a key function that reads the collection", () => {
  const reads = {
    "a unique index": (c, r) => c.by.id.get(r.parent)?.name,
    "a record that must be there": (c, r) => r.parent && c.by.id.get(r.parent).name,
    "the size": (c) => c.size,
    "an ordered index": (c) => c.by.name.last()?.name,
    "a range": (c, r) => c.by.name.countRange({ lt: r.name }),
    "a key": (c, r) => c.by.id.has(r.parent),
    "a list": (c) => c.by.list.last()?.name,
    "an iterator": (c) => [...c].length,
  };

  test.each(Object.entries(reads))("gives insertAll the keys of single inserts: %s", (_, read) => {
    const records = [
      { id: 1, name: "root" },
      { id: 2, name: "a", parent: 1 },
      { id: 3, name: "b", parent: 2 },
    ];
    const [atOnce, singly] = [0, 1].map(() => {
      const table = MultiIndex.of()
        .unique("id")
        .ordered("name")
        .sequenced("list")
        .hashed("derived", (r) => read(table, r))
        .build();
      // A rollback leaves a slot behind that the ordered index has not filed.
      expect(() => table.transaction(() => table.insert(records[0]) && table.insert(null))).toThrow("record");
      return table;
    });
    atOnce.insertAll(records);
    for (const record of records) singly.insert(record);
    expect([...atOnce.by.derived.entries()]).toEqual([...singly.by.derived.entries()]);
    atOnce.validate();
  });
});

test.each([5, 500])("a run of %i insertions is in order when next read, and can be undone", (length) => {
  for (const readsBeforeUndo of [false, true]) {
    const table = MultiIndex.of()
      .unique("id")
      .ordered("key", { where: (r) => r.id % 7 })
      .build();
    const add = (count) =>
      Array.from({ length: count }, () => table.insert({ id: table.size, key: table.size % 11 }));
    const expected = () => [...table].filter((r) => r.id % 7).sort((a, b) => a.key - b.key);
    add(100);
    const failing = () => {
      table.by.id.update(1, () => ({ id: 1, key: 5 }));
      add(length);
      if (readsBeforeUndo) expect([...table.by.key]).toEqual(expected());
      add(length);
      throw new Error("undo");
    };
    expect(() => table.transaction(failing)).toThrow("undo");
    add(length);
    expect([table.size, [...table.by.key]]).toEqual([100 + length, expected()]);
    table.validate();
  }
});

test("a compaction keeps the insertions that an ordered index has yet to file", () => {
  const table = MultiIndex.of()
    .unique("id")
    .ordered("key", { where: (r) => r.key })
    .build();
  table.insertAll(Array.from({ length: 300 }, (_, id) => ({ id, key: id === 299 ? 2 : 0 })));
  table.insert({ id: 300, key: 1 });
  for (let id = 0; id < 299; id++) table.by.id.delete(id);
  expect([...table.by.key.keys()]).toEqual([1, 2]);
  table.validate();
});

test("union yields each stored record once, lazily and in the order of the lookups", () => {
  const table = MultiIndex.of().unique("id").hashed("tags", { multi: true }).build();
  const [a, b, c] = [["x"], ["x", "y"], ["y"]].map((tags, id) => table.insert({ id, tags }));
  const { tags } = table.by;
  expect([...table.union(tags.getAll("y"), [{ id: 9 }, c], tags.getAll("x"))]).toEqual([b, c, a]);
  expect([...table.union()]).toEqual([]);
  expect([...table.intersect(table.union([a], [c]), tags.getAll("y"))]).toEqual([c]);

  const endless = (function* () {
    for (;;) yield a;
  })();
  expect(table.union(endless).next().value).toBe(a);
  expect(() => table.union([a], 5)).toThrow(withCode("ERR_INVALID_ARGUMENT", "lookup"));
});

test("a lookup serves any number of intersections, whichever is the smallest", () => {
  const table = MultiIndex.of().hashed("a").hashed("b").build();
  table.insertAll([
    { a: 1, b: 1 },
    { a: 1, b: 2 },
    { a: 2, b: 3 },
    { a: 2, b: 3 },
    { a: 1, b: 3 },
  ]);
  for (const lookup of [table.by.a.getAll(1), table.by.b.getAll(1)]) {
    const count = () => [...table.intersect(lookup, table.by.a.getAll(1), table.by.b.getAll(1))].length;
    expect([count(), count(), count()]).toEqual([1, 1, 1]);
  }
});

test("the advice at a duplicate key suits an upsert too", () => {
  const users = MultiIndex.of().unique("id").unique("email").build();
  users.insertAll([
    { id: 1, email: "a" },
    { id: 2, email: "b" },
  ]);
  expect(() => users.by.id.upsert({ id: 2, email: "a" })).toThrow(
    /"email".* Use another key, or update or delete that record.$/,
  );
});
