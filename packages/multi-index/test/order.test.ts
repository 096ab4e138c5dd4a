import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { MultiIndex } from "../src/index.js";

function tableOf(keys, options = {}) {
  const table = MultiIndex.of().unique("id").ordered("key", options).build();
  const records = keys.map((key, id) => ({ id, key }));
  table.insertAll(records);
  return { table, records, index: table.by.key };
}

const keysOf = (records) => [...records].map((record) => record.key);
const idsOf = (records) => [...records].map((record) => record.id);
const compareScalars = (a, b) => (a === b ? 0 : a < b ? -1 : 1);
const signOf = (direction) => (direction === "desc" ? -1 : 1);

/** The oracle's order for a tuple, or the start of one. */
function comparatorFor(order) {
  if (order === "desc") return (a, b) => comparatorFor([])(b, a);
  return (a, b) => {
    for (let i = 0; i < Math.min(a.length, b.length); i++) {
      const result = compareScalars(a[i], b[i]) * signOf(Array.isArray(order) && order[i]);
      if (result) return result;
    }
    return a.length - b.length;
  };
}

const direction = fc.constantFrom("asc", "desc");
const text = fc.string({ unit: fc.constantFrom("a", "b", "\uffff"), maxLength: 2 });
const paging = { reverse: fc.boolean(), offset: fc.nat(6), limit: fc.nat(12) };

function page(records, { reverse, offset = 0, limit = Infinity }) {
  return (reverse ? records.toReversed() : records).slice(offset, offset + limit);
}

function expectRange(index, records, options, expected) {
  expect(idsOf(index.range(options))).toEqual(idsOf(expected));
  expect(index.countRange(options)).toBe(expected.length);
  const some = records.slice(0, 40);
  expect(some.map((record) => index.positionOf(record, options) ?? -1)).toEqual(
    some.map((record) => expected.indexOf(record)),
  );
}

test.each([2, 3])("tuples of %i in any directions agree with a sorted array, however inserted", (length) => {
  const tuple = fc.tuple(text, text, fc.nat(2)).map((parts) => parts.slice(0, length));
  const start = fc.tuple(tuple, fc.nat(3)).map(([whole, kept]) => whole.slice(0, kept));
  const narrowing = fc.oneof(
    fc.record({ prefix: start }),
    fc.record({ prefix: start, startsWith: text }),
    fc.record({ gt: start, gte: start, lt: start, lte: start, prefix: start }, { requiredKeys: [] }),
  );
  const query = fc.tuple(narrowing, fc.record(paging, { requiredKeys: [] }));
  const property = fc.property(
    fc.oneof(direction, fc.array(direction, { maxLength: 3 })),
    fc.array(fc.oneof({ arbitrary: tuple, weight: 5 }, start), { maxLength: 300, size: "max" }),
    fc.array(query, { minLength: 8, maxLength: 8 }),
    fc.nat(300),
    (order, keys, queries, loaded) => {
      const { table, index, records } = tableOf(keys.slice(0, loaded), { order });
      for (const key of keys.slice(loaded)) records.push(table.insert({ id: records.length, key }));
      const compare = comparatorFor(order);
      const sorted = records.toSorted((a, b) => compare(a.key, b.key));
      expect(idsOf(index)).toEqual(idsOf(sorted));
      for (const [bounds, pageOptions] of queries) {
        const { gt, gte, lt, lte, prefix = [], startsWith } = bounds;
        const matches = sorted.filter(
          ({ key }) =>
            !(gt && compare(key, gt) <= 0) &&
            !(gte && compare(key, gte) < 0) &&
            !(lt && compare(key, lt) >= 0) &&
            !(lte && compare(key, lte) > 0) &&
            prefix.every((part, i) => key[i] === part) &&
            (startsWith === undefined || key[prefix.length]?.startsWith?.(startsWith)),
        );
        expectRange(index, records, { ...bounds, ...pageOptions }, page(matches, pageOptions));
      }
      table.validate();
    },
  );
  fc.assert(property, { numRuns: 50 });
});

test("strings in either direction agree with a sorted array", () => {
  const word = fc.string({ unit: fc.constantFrom("\0", "a", "þ", "ÿ", "ā", "\uffff"), maxLength: 8 });
  const property = fc.property(
    direction,
    fc.array(word, { maxLength: 120, size: "max" }),
    word.map((whole) => whole.slice(0, 2)),
    fc.record(paging, { requiredKeys: [] }),
    (order, keys, prefix, options) => {
      const { index, records } = tableOf(keys, { order });
      const sorted = records.toSorted((a, b) => compareScalars(a.key, b.key) * signOf(order));
      expect(idsOf(index)).toEqual(idsOf(sorted));
      const matches = sorted.filter(({ key }) => key.startsWith(prefix));
      expectRange(index, records, { prefix, ...options }, page(matches, options));
    },
  );
  fc.assert(property);
});

test("a bulk load orders pairs as single insertions do", () => {
  const part = fc.constantFrom(
    fc.integer(),
    fc.integer({ min: -2, max: 2 }),
    fc.constantFrom("", "a", "b", undefined, null, Number.NaN, 0, -0, 0.5, 1n, true),
    fc.nat(2).map((time) => new Date(time)),
  );
  const keyLists = fc.tuple(part, part, fc.boolean()).chain(([first, second, hasShortKeys]) => {
    const pair = fc.tuple(first, second);
    const key = hasShortKeys ? fc.oneof(pair, fc.tuple(first), fc.constant([])) : pair;
    return fc.array(key, { minLength: 60, maxLength: 90 });
  });
  const property = fc.property(
    keyLists,
    fc.oneof(direction, fc.tuple(direction, direction)),
    (keys, order) => {
      const builder = MultiIndex.of().unique("id").ordered("key", { order });
      const [bulk, single] = [builder.build(), builder.build()];
      bulk.insertAll(keys.map((key, id) => ({ id, key })));
      for (const record of bulk) {
        single.insert(record);
        // A read files the record now, by a search.
        single.by.key.first();
      }
      expect(idsOf(bulk.by.key)).toEqual(idsOf(single.by.key));
    },
  );
  fc.assert(property, { numRuns: 150 });
});

test("a descending index keeps ties in insertion order, and its bounds follow it", () => {
  const { index } = tableOf([1, 5, undefined, 9, 5], { order: "desc" });
  expect(idsOf(index)).toEqual([3, 1, 4, 0, 2]);
  expect(keysOf(index.range({ gt: 9, lte: 1 }))).toEqual([5, 5, 1]);
  expect([index.first().key, index.floor(6).key, index.ceiling(6).key, index.rank(5)]).toEqual([9, 9, 5, 1]);
});

test("tuples keep their order among keys of other kinds", () => {
  const keys = [[1, 2], undefined, [], "a", [1], new Date(0), [0, 5], 7];
  const many = Array(10).fill(keys).flat();
  const ascending = [undefined, 7, "a", new Date(0), [], [0, 5], [1], [1, 2]];
  expect([...tableOf(many).index.keys()]).toEqual(ascending);
  expect([...tableOf(many, { order: "desc" }).index.keys()]).toEqual(ascending.toReversed());
  expect(keys.map((key) => tableOf(keys).index.count(key))).toEqual(keys.map(() => 1));
});

test("a bulk load sorts integers beyond 32 bits, such as timestamps", () => {
  const keys = [
    1_700_000_000,
    2 ** 29,
    1_700_000_000_001,
    -(2 ** 31),
    1_699_999_999,
    2 ** 31 - 1,
    2 ** 53,
    0,
  ];
  for (const some of [keys, keys.filter((key) => (key | 0) === key)]) {
    for (const order of ["asc", "desc"]) {
      const { table, index, records } = tableOf(Array(20).fill(some).flat(), { order });
      expect(idsOf(index)).toEqual(idsOf(records.toSorted((a, b) => (a.key - b.key) * signOf(order))));
      table.validate();
    }
  }
});

test("positions in a multi-valued index count each key", () => {
  const { index, records } = tableOf(
    [
      ["a", "c"],
      ["b", "c", "d"],
    ],
    { multi: true },
  );
  expect(records.map(index.positionOf, index)).toEqual([0, 1]);
  expect(records.map((record) => index.positionOf(record, { gte: "c" }))).toEqual([0, 1]);
  expect(records.map((record) => index.positionOf(record, { reverse: true }))).toEqual([2, 0]);
});

test("an offset combines with after, and is not applied again after a change", () => {
  const { table, index, records } = tableOf([0, 1, 2, 3, 4, 5, 6]);
  const range = index.range({ after: records[0], offset: 2 });
  expect(range.next().value.id).toBe(3);
  table.delete(records[1]);
  expect(idsOf(range)).toEqual([4, 5, 6]);
  expect(idsOf(table.intersect(index.range({ offset: 3 }), index.range({ lt: 6 })))).toEqual([4, 5]);
});

test.each([
  [() => tableOf([], { order: "down" }), "order"],
  [() => tableOf([], { order: ["asc", 1] }), "order"],
  [() => tableOf([], { ordr: "desc" }), 'Did you mean "order"'],
  [() => tableOf([], { order: ["desc"], compare: () => 0 }), "compare"],
  [() => tableOf([]).index.range({ offset: -1 }), "offset"],
  [() => tableOf([]).index.range({ offset: 0.5 }), "offset"],
  [() => tableOf([]).index.range({ ofset: 1 }), 'Did you mean "offset"'],
  [() => tableOf([]).index.range({ startsWith: "a" }), "prefix"],
  [() => tableOf([]).index.range({ prefix: [], startsWith: 1 }), "startsWith"],
  [() => tableOf([]).index.prefix(undefined), "prefix"],
  [() => tableOf([]).index.positionOf({}, ["red"]), "no option"],
])("%s is refused", (call, message) => {
  expect(call).toThrow(withCode("ERR_INVALID_OPTION", message));
});

test("a list of directions refuses a key that is not a tuple", () => {
  expect(() => tableOf([1], { order: ["desc"] })).toThrow(withCode("ERR_INVALID_KEY", 'order: "desc"'));
});

describe("a comparator of tuples", () => {
  const collator = new Intl.Collator("en", { sensitivity: "base" });
  const caseBlind = {
    subtracting: (a, b) => collator.compare(a[0], b[0]) || a[1] - b[1],
    lowering: ([a, x], [b, y]) =>
      compareScalars(a.toLowerCase(), b.toLowerCase()) || x.toFixed().localeCompare(y.toFixed()),
    collating: (a, b) => collator.compare(a[0], b[0]) || collator.compare(a[1], b[1]),
    "length-aware": (a, b) => collator.compare(a[0], b[0]) || a.length - b.length || a[1] - b[1],
  };
  const keys = [
    ["web", 3],
    ["api", 1],
    ["Web", 2],
    ["webs", 1],
  ];

  describe.each(Object.entries(caseBlind))("%s", (_, compare) => {
    test("takes a bound that is cut short as coming before the keys that it starts", () => {
      const { index } = tableOf(keys, { compare });
      for (const name of ["lt", "lte"]) expect(idsOf(index.range({ [name]: ["WEB"] }))).toEqual([1]);
      for (const name of ["gt", "gte"]) expect(idsOf(index.range({ [name]: ["WEB"] }))).toEqual([2, 0, 3]);
      expect([index.rank(["web"]), index.floor(["web"]).id, index.ceiling(["web"]).id]).toEqual([1, 1, 2]);
    });

    test("finds by a prefix what getAll finds", () => {
      const { index, records } = tableOf(keys, { compare });
      expect(idsOf(index.getAll(["web", 2]))).toEqual([2]);
      expectRange(index, records, { prefix: ["web"] }, [records[2], records[0]]);
      expectRange(index, records, { prefix: [], startsWith: "WE", offset: 1 }, [records[0], records[3]]);
    });
  });

  test("of numbers takes a bound that is cut short", () => {
    const { index } = tableOf(
      [
        [99, 1],
        [98, 5],
        [100, 0],
      ],
      { compare: (a, b) => a[0] - b[0] || a[1] - b[1] },
    );
    expect(idsOf(index.range({ lt: [99] }))).toEqual([1]);
  });

  test.each([
    ["ignores the missing part", (a, b) => a[0] - b[0], [0, 1], [0, 1]],
    [
      "finds it neither less nor more",
      (a, b) => a[0] - b[0] || (a[1] > b[1]) - (a[1] < b[1]),
      [0, 1],
      [0, 1],
    ],
    ["gives it a default", (a, b) => a[0] - b[0] || (a[1] ?? 0) - (b[1] ?? 0), [0], [0]],
    ["puts it last", (a, b) => a[0] - b[0] || (a[1] ?? 99) - (b[1] ?? 99), [0, 1], []],
  ])("places a short bound itself if it %s", (_, compare, upToBound, atBound) => {
    const { index } = tableOf(
      [
        [1, 0],
        [1, 5],
        [2, 0],
      ],
      { compare },
    );
    expect(idsOf(index.range({ lte: [1] }))).toEqual(upToBound);
    expect(idsOf(index.getAll([1]))).toEqual(atBound);
  });

  test("is given a short bound as it is where the keys differ in length", () => {
    const asVersions = (a, b) => a[0] - b[0] || (a[1] ?? 0) - (b[1] ?? 0);
    expect(idsOf(tableOf([[2], [1, 0], [1, 5]], { compare: asVersions }).index.range({ lte: [1] }))).toEqual([
      1,
    ]);
  });

  test('is reversed by order: "desc"', () => {
    expect(idsOf(tableOf(keys, { compare: caseBlind.subtracting, order: "desc" }).index)).toEqual([
      3, 0, 2, 1,
    ]);
  });
});

describe("a key that is an object", () => {
  const compare = (a, b) => a.v - b.v;
  const valuesOf = (records) => [...records].map((record) => record.v);
  const build = (options, key = (r) => r) =>
    MultiIndex.of()
      .ordered("o", key, { compare, ...options })
      .build();

  test("is placed anew by reindex after a change in place", () => {
    const table = build();
    const [first] = [1, 2, 3].map((v) => table.insert({ v }));
    first.v = 9;
    table.reindex(first);
    expect(valuesOf(table.by.o)).toEqual([2, 3, 9]);
    table.validate();
  });

  test("cannot get past unique by a change in place", () => {
    const table = build({ unique: true });
    const [first] = [1, 2, 3].map((v) => table.insert({ v }));
    first.v = 3;
    expect(() => table.reindex(first)).toThrow(withCode("ERR_DUPLICATE_KEY"));
    first.v = 1;
    table.reindex(first);
    table.validate();
  });

  test.each([
    ["the record", {}, (r) => r],
    ["in a tuple", { compare: (a, b) => compare(a[0], b[0]) }, (r) => [r]],
    ["in a list of keys", { multi: true }, (r) => [r]],
  ])("agrees with a sorted array when one or many are changed in place: %s", (_, options, key) => {
    const edits = fc.array(fc.array(fc.tuple(fc.nat(199), fc.nat(30)), { minLength: 1, maxLength: 3 }));
    const property = fc.property(edits, (rounds) => {
      const table = build(options, key);
      const records = Array.from({ length: 200 }, (_, id) => table.insert({ id, v: id % 31 }));
      for (const round of rounds) {
        const changed = round.map(([id, v]) => Object.assign(records[id], { v }));
        if (changed.length === 1) table.reindex(changed[0]);
        else table.updateAll(changed, (record) => record);
        expect(idsOf(table.by.o)).toEqual(idsOf(records.toSorted(compare)));
      }
      table.validate();
    });
    fc.assert(property, { numRuns: 25 });
  });
});
