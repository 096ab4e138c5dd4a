import assert from "node:assert";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { isReactive, ref } from "vue";
import { withCode } from "../../../tooling/config/testing.js";
import { MultiIndex } from "../src/index.js";
import { live, totals } from "../src/live/index.js";
import { spatial } from "../src/spatial/index.js";

const builder = MultiIndex.of()
  .unique("id")
  .hashed("x")
  .ordered("sorted", "x")
  .ordered("code", "id", { unique: true })
  .sequenced("list")
  .custom(
    "area",
    spatial(({ x }) => ({ minX: x, maxX: x, minY: 0, maxY: 0 })),
  )
  .custom(
    "sums",
    totals(({ x }) => x),
  );

function tableOf(...xs) {
  const table = builder.build();
  table.insertAll(xs.map((x, id) => ({ id, x })));
  return table;
}

test("Vue leaves alone whatever a user can hold", () => {
  const table = tableOf(1);
  const { sorted } = table.by;
  const held = [
    builder,
    table,
    ...Object.values(table.by),
    sorted.range(),
    sorted.range({ limit: 1 }),
    live(sorted),
  ];
  expect(held.filter((one) => isReactive(ref(one).value))).toEqual([]);
  ref(table).value.insert({ id: 1, x: 2 });
  expect(ref(table).value.by.id.get(1).x).toBe(2);
});

describe.each([
  ["deepStrictEqual", (a, b) => assert.deepStrictEqual(a, b)],
  ["toEqual", (a, b) => expect(a).toEqual(b)],
])("%s", (_, checkEqual) => {
  test("tells collections and indexes apart by their contents", () => {
    const partsOf = (table) => [table, ...Object.values(table.by).filter((view) => view !== table.by.area)];
    const [one, same, other] = [tableOf(1, 2), tableOf(1, 2), tableOf(1, 3)].map(partsOf);
    for (const [i, part] of one.entries()) {
      checkEqual(part, same[i]);
      expect(() => checkEqual(part, other[i])).toThrow();
    }
  });

  test("compares a collection that has only built-in indexes", () => {
    const plain = (x) => {
      const table = MultiIndex.of().unique("x").ordered("sorted", "x").sequenced("list").build();
      table.insert({ x });
      return table;
    };
    checkEqual(plain(1), plain(1));
    expect(() => checkEqual(plain(1), plain(2))).toThrow();
  });

  test("sees the order of a list, and a key that has not been read again", () => {
    const [moved, stale] = [tableOf(1, 2), tableOf(1, 3)];
    moved.by.list.moveToBack(moved.by.id.get(0));
    stale.by.id.get(1).x = 2;
    for (const table of [moved, stale]) expect(() => checkEqual(table, tableOf(1, 2))).toThrow();
  });
});

test("a Date of another realm is a Date", () => {
  const foreign = (time) => runInNewContext(`new Date(${time})`);
  const table = MultiIndex.of()
    .unique("at")
    .ordered("sorted", "at")
    .hashed("pair", (r) => [r.at])
    .build();
  const [late, early] = [foreign(9), new Date(5)].map((at) => table.insert({ at }));
  expect([table.by.at.get(new Date(9)), table.by.at.get(foreign(5))]).toEqual([late, early]);
  expect([table.by.pair.has([foreign(5)]), table.by.sorted.rank(foreign(7))]).toEqual([true, 1]);
  expect(() => table.insert({ at: foreign(5) })).toThrow(withCode("ERR_DUPLICATE_KEY", "1970"));
});

test("a promise of another realm is not a record, and a record may have a then", () => {
  const table = MultiIndex.of().build();
  expect(() => table.insert(runInNewContext("Promise.resolve()"))).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  // biome-ignore lint/suspicious/noThenProperty: that is the case under test
  table.insert({ then() {} });
  expect(table.size).toBe(1);
});

test("forEach is on everything that iterates", () => {
  const table = tableOf(5, 4);
  const [a, b] = table;
  const { id, sorted, list, sums } = table.by;
  const one = { count: 1, sum: 0 };
  const cases = [
    [
      table,
      [
        [a, 0],
        [b, 1],
      ],
    ],
    [
      list,
      [
        [a, 0],
        [b, 1],
      ],
    ],
    [
      id,
      [
        [a, 0],
        [b, 1],
      ],
    ],
    [
      sorted,
      [
        [b, 4],
        [a, 5],
      ],
    ],
    [
      sums,
      [
        [one, 4],
        [one, 5],
      ],
    ],
  ];
  for (const [view, expected] of cases) {
    const calls = [];
    view.forEach(function (value, key, whole) {
      if (whole === view) this.push([value, key]);
    }, calls);
    expect(calls).toEqual(expected);
    expect(() => view.forEach(3)).toThrow(withCode("ERR_INVALID_ARGUMENT", "callback"));
  }
  for (const index of [id, sorted])
    expect(() => index.forEachOf(0, 3)).toThrow(withCode("ERR_INVALID_ARGUMENT"));
});

test("the methods of a spatial index work unbound, and in a copy", () => {
  const { search, collides } = { ...tableOf(1).by.area };
  const box = { minX: 0, minY: 0, maxX: 1, maxY: 1 };
  expect([[...search(box)].length, collides(box)]).toEqual([1, true]);
});

test("spreading a collection of built-in indexes copies by", () => {
  const table = MultiIndex.of().unique("id").build();
  expect({ ...table }.by).toBe(table.by);
});
