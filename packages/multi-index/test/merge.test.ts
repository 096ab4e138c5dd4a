import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { MultiIndex, merge } from "../src/index.js";

const builder = MultiIndex.of().unique("id").ordered("seat", { unique: true }).hashed("team");

function tableOf(rows) {
  const table = builder.build();
  table.insertAll(rows);
  return table;
}

test("merge agrees with a Map, in one notice, or changes nothing", () => {
  const row = fc.record({ id: fc.nat(5), seat: fc.nat(7), team: fc.nat(1) });
  const rows = fc.uniqueArray(row, {
    maxLength: 4,
    comparator: (a, b) => a.id === b.id || a.seat === b.seat,
  });
  fc.assert(
    fc.property(
      rows,
      rows,
      fc.array(fc.nat(3), { maxLength: 3 }),
      fc.constantFrom("none", "team", "all"),
      (stored, fresh, repeats, scope) => {
        const fetched = [...fresh, ...repeats.flatMap((i) => (stored[i] ? [{ ...stored[i] }] : []))];
        const table = tableOf(stored);
        const listener = vi.fn();
        table.subscribe(listener);
        const within = { none: undefined, team: table.by.team.getAll(0), all: table }[scope];

        const isKept = (r) =>
          scope === "none" || (scope === "team" && r.team !== 0) || fetched.some(({ id }) => id === r.id);
        const model = new Map(stored.filter(isKept).map((r) => [r.id, r]));
        const counts = { inserted: 0, updated: 0, deleted: stored.length - model.size };
        for (const r of fetched) {
          const old = model.get(r.id);
          if (old?.seat === r.seat && old.team === r.team) continue;
          counts[old ? "updated" : "inserted"]++;
          model.set(r.id, r);
        }
        const hasTwins = (list, field) => new Set(list.map((r) => r[field])).size < list.length;
        const isBad = hasTwins(fetched, "id") || hasTwins([...model.values()], "seat");

        const call = () => merge(table.by.id, fetched, { within });
        if (isBad) expect(call).toThrow(withCode("ERR_DUPLICATE_KEY"));
        else expect(call()).toEqual(counts);
        const expected = isBad ? stored : [...model.values()];
        expect([...table].map((r) => expected.indexOf(r))).toEqual([...expected.keys()]);
        const changes = isBad ? 0 : counts.inserted + counts.updated + counts.deleted;
        expect(listener.mock.calls.map(([list]) => list.length)).toEqual(changes ? [changes] : []);
        table.validate();
      },
    ),
    { numRuns: 400 },
  );
});

test("rows may swap a unique key, and an ordered unique index can match them", () => {
  const table = tableOf([
    { id: 1, seat: 1 },
    { id: 2, seat: 2 },
  ]);
  expect(
    merge(table.by.seat, [
      { id: 2, seat: 1 },
      { id: 1, seat: 2 },
    ]),
  ).toEqual({ inserted: 0, updated: 2, deleted: 0 });
  expect(table.by.id.get(1).seat).toBe(2);
});

test("equals is given the stored record first, and may not change the collection", () => {
  const table = tableOf([{ id: 1, seat: 5 }]);
  const equals = (stored, fetched) => stored.seat >= fetched.seat;
  expect([4, 6].map((seat) => merge(table.by.id, [{ id: 1, seat }], { equals }).updated)).toEqual([0, 1]);
  expect(() => merge(table.by.id, [{ id: 1 }], { equals: () => table.clear() })).toThrow(
    withCode("ERR_REENTRANT"),
  );
});

test.each([
  [(t) => merge(t.by.id, [{ id: 1, seat: 9 }, null], { within: t }), "ARGUMENT", "record"],
  [
    (t) =>
      merge(
        t.by.id,
        [
          { id: 1, seat: 9 },
          { id: 3, seat: {} },
        ],
        { within: t },
      ),
    "KEY",
    "seat",
  ],
  [(t) => merge(t.by.id, Promise.resolve([]), { within: t }), "ARGUMENT", "fetched"],
  [(t) => merge(t.by.team, []), "ARGUMENT", "a unique index"],
  [(t) => merge(t, []), "ARGUMENT", "a unique index"],
  [(t) => merge(t.by.id, [], { whithin: t }), "OPTION", '"within"'],
  [
    () =>
      merge(
        MultiIndex.of()
          .unique("id", { where: (r) => r.id })
          .build().by.id,
        [{}],
      ),
    "ARGUMENT",
    'index "id" holds',
  ],
])("%s changes nothing", (call, code, message) => {
  const rows = [
    { id: 1, seat: 1 },
    { id: 2, seat: 2 },
  ];
  const table = tableOf(rows);
  expect(() => call(table)).toThrow(withCode(`ERR_INVALID_${code}`, message));
  expect(table).toEqual(tableOf(rows));
});

describe("the default equality", () => {
  const isUnchanged = (a, b) =>
    merge(tableOf([{ id: 1, value: a }]).by.id, [{ id: 1, value: b }]).updated === 0;
  class Point {
    constructor(x) {
      this.x = x;
    }
  }
  class Money {
    currency = "EUR";
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
  }
  const cycle = (n) => {
    const node = { n };
    return Object.assign(node, { left: node, right: [node] });
  };
  const deep = (n) => Array.from({ length: 20_000 }).reduce((inner) => [inner], n);

  test.each(
    Object.entries({
      objects: (n) => ({ a: [Number.NaN, { n }] }),
      dates: (n) => new Date(n),
      maps: (n) => new Map([["a", { n }]]),
      sets: (n) => new Set([n]),
      bytes: (n) => Float64Array.of(n),
      instances: (n) => new Point(n),
      cycle,
      deep,
    }),
  )("compares %s by contents", (_, make) => {
    expect([isUnchanged(make(1), make(1)), isUnchanged(make(1), make(2))]).toEqual([true, false]);
  });

  test("ignores the order of fields, and the realm", () => {
    expect(isUnchanged({ a: [1], b: new Date(1) }, runInNewContext("({ b: new Date(1), a: [1] })"))).toBe(
      true,
    );
  });

  test.each([
    [new Money(1), new Money(2)],
    [new URL("a:1"), new URL("a:2")],
    [/a/, /b/],
    [{ a: undefined }, { b: undefined }],
    [{}, { a: 1 }],
    [[], {}],
    [null, {}],
    [new Point(1), { x: 1 }],
  ])("never takes %o for %o", (a, b) => {
    expect(isUnchanged(a, b)).toBe(false);
  });
});
