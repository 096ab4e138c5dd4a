import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { MultiIndex } from "../src/index.js";

const fixture = () => JSON.parse(readFileSync("test/fixtures/snapshot-v1.json", "utf8"));
const revive = (task) => ({ ...task, due: new Date(task.due) });
const idsOf = (records) => [...records].map((record) => record.id);

const base = MultiIndex.of().unique("id").ordered("due").hashed("tags", { multi: true });
const tasks = base.sequenced("recent").sequenced("open", { where: (task) => task.isOpen });

test("version 1 restores every order, and is written back the same", () => {
  const table = tasks.build().load(fixture(), { revive });
  const { due, recent, open, tags } = table.by;
  expect([table, due, recent, open, tags.getAll("a")].map(idsOf)).toEqual([
    [3, 1, 2],
    [1, 3, 2],
    [2, 3, 1],
    [2, 3],
    [3, 1],
  ]);
  expect(idsOf(due.range({ lt: new Date("2026-02-01") }))).toEqual([1]);
  expect(JSON.parse(JSON.stringify(table.dump()))).toEqual(fixture());
  table.validate();
});

test("load replaces the contents as one commit, which a transaction can undo", () => {
  const table = tasks.build();
  const old = table.insert({ id: 1 });
  const heard = [];
  table.subscribe((changes) => heard.push(changes.map((change) => change.type)));
  expect(() => table.transaction(() => table.load(fixture()).insert(null))).toThrow("record");
  expect([[...table], heard]).toEqual([[old], []]);
  table.load(fixture());
  expect([table.size, table.has(old), heard.length]).toEqual([3, false, 1]);
});

test("a snapshot opens in a collection whose sequenced indexes have changed", () => {
  const table = base
    .sequenced("open")
    .sequenced("recent", { where: (t) => t.id !== 3 })
    .sequenced("__proto__")
    .build();
  table.load(fixture());
  expect(Object.values(table.by).slice(3).map(idsOf)).toEqual([
    [2, 3, 1],
    [2, 1],
    [3, 1, 2],
  ]);
  expect(base.build().load(fixture()).size).toBe(3);
});

test("load reads what toJSON wrote, and so does insertAll, even from a multi-valued index", () => {
  const table = base.ordered("words", "tags", { multi: true }).build().load(fixture());
  expect(idsOf(base.build().load(JSON.parse(JSON.stringify(table)), { revive }).by.due)).toEqual([1, 3, 2]);
  for (const index of [table.by.tags, table.by.words]) {
    expect(idsOf(index.toJSON())).toEqual([3, 1]);
    expect(base.build().insertAll(index.toJSON())).toBe(2);
  }
});

const withOrder = (order) => ({ ...fixture(), sequences: [{ index: "recent", order }] });

test.each([
  [null, "snapshot"],
  [JSON.stringify(fixture()), "snapshot"],
  [{}, "version"],
  [{ ...fixture(), version: 2 }, "version"],
  [{ ...fixture(), records: {} }, "records"],
  [{ ...fixture(), records: [{ id: 1 }, null, { id: 2 }] }, "records[1]"],
  [{ ...fixture(), sequences: undefined }, "sequences"],
  [{ ...fixture(), sequences: [null] }, "sequences[0].index"],
  [{ ...fixture(), sequences: [...fixture().sequences, { index: "open", order: [] }] }, "sequences[2].index"],
  [withOrder("012"), "order"],
  [withOrder([0, 0]), "order[1]"],
  [withOrder([3]), "order[0]"],
  [withOrder([-1]), "order[0]"],
  [withOrder([0.5]), "order[0]"],
])("a damaged snapshot is refused, and changes nothing: %#", (snapshot, field) => {
  const table = tasks.build();
  const old = table.insert({ id: 1 });
  expect(() => table.load(snapshot)).toThrow(withCode("ERR_INVALID_SNAPSHOT", field));
  expect([...table.by.recent]).toEqual([old]);
});

test.each([
  ["ERR_DUPLICATE_KEY", { revive: () => ({ id: 1 }) }],
  ["ERR_INVALID_ARGUMENT", { revive: () => undefined }],
  ["ERR_INVALID_OPTION", { reviver: revive }],
  ["ERR_INVALID_OPTION", { revive: true }],
])("a load that fails with %s changes nothing", (code, options) => {
  const table = tasks.build();
  const old = table.insert({ id: 1 });
  expect(() => table.load(fixture(), options)).toThrow(withCode(code));
  expect([...table.by.recent]).toEqual([old]);
  table.validate();
});
