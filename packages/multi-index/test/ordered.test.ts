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

test("every query agrees with a sorted array", () => {
  const key = fc.nat(40);
  const bounds = fc.record({ gt: key, gte: key, lt: key, lte: key }, { requiredKeys: [] });
  fc.assert(
    fc.property(
      fc.array(key, { maxLength: 900, size: "max" }),
      bounds,
      key,
      fc.nat(20),
      (keys, range, probe, limit) => {
        const { index, records } = tableOf(keys);
        const sorted = records.toSorted((a, b) => a.key - b.key);
        const within = sorted.filter(
          ({ key: k }) => !(k <= range.gt || k < range.gte || k >= range.lt || k > range.lte),
        );
        expect(idsOf(index.range(range))).toEqual(idsOf(within));
        expect(idsOf(index.range({ ...range, reverse: true }))).toEqual(idsOf(within).reverse());
        expect(idsOf(index.range({ ...range, limit }))).toEqual(idsOf(within).slice(0, limit));
        expect(index.countRange(range)).toBe(within.length);
        expect(index.count(probe)).toBe(keys.filter((k) => k === probe).length);
        expect(index.rank(probe)).toBe(keys.filter((k) => k < probe).length);
        expect(index.floor(probe)).toBe(sorted.findLast((record) => record.key <= probe));
        expect(index.ceiling(probe)).toBe(sorted.find((record) => record.key >= probe));
        expect([index.first(), index.last()]).toEqual([sorted[0], sorted.at(-1)]);
        for (const at of [probe, -probe, 0.5, keys.length, -keys.length - 1])
          expect(index.at(at)).toBe(sorted.at(at));
        expect(sorted.map((record) => index.positionOf(record))).toEqual([...sorted.keys()]);
        expect(index.positionOf({ id: 0, key: probe })).toBeUndefined();
        expect([...index.keys()]).toEqual([...new Set(keysOf(sorted))]);
        expect([...index.entries()].map(([k, record]) => [k, record.id])).toEqual(
          sorted.map((r) => [r.key, r.id]),
        );
      },
    ),
    { numRuns: 60 },
  );
});

test("a string prefix finds what startsWith finds", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\0", "\uffff", "😀"), maxLength: 3 });
  fc.assert(
    fc.property(fc.array(text, { size: "medium" }), text, (words, prefix) => {
      const { index } = tableOf([...words, 1, new Date(Number.NaN), ["a"]]);
      const expected = words.filter((word) => word.startsWith(prefix)).sort();
      expect(keysOf(index.prefix(prefix))).toEqual(expected);
      expect(index.countRange({ prefix })).toBe(expected.length);
    }),
    { numRuns: 300 },
  );
});

test("a tuple prefix matches whole leading parts, and combines with bounds", () => {
  const french = [["FR"], ["FR", undefined], ["FR", "Lyon"], ["FR", "Paris"], ["FR", [[]]]];
  const { index } = tableOf([["FI", "Oulu"], ["FRA", "x"], "FR", ...french]);
  expect(keysOf(index.prefix(["FR"]))).toEqual(french);
  expect(keysOf(index.prefix(["FR"], { lt: ["FR", "M"], reverse: true, limit: 1 }))).toEqual([
    ["FR", "Lyon"],
  ]);
  expect(index.countRange({ prefix: [] })).toBe(7);
});

test("a unique ordered index has get, update, upsert and delete", () => {
  const { table, index } = tableOf(["b", "a"], { unique: true });
  expect(index.update("a", (record) => ({ ...record, key: "c" }))).toEqual({ id: 1, key: "c" });
  expect(index.upsert({ id: 5, key: "b" })).toEqual({ id: 0, key: "b" });
  expect([index.get("a"), index.get("b").id, index.delete("c"), index.delete("c")]).toEqual([
    undefined,
    5,
    true,
    false,
  ]);
  expect(idsOf(table)).toEqual([5]);
  expect(() => tableOf([2, 1, 2], { unique: true })).toThrow(
    expect.objectContaining({ key: 2, existing: { id: 0, key: 2 } }),
  );
});

test.each([
  [{ from: 1 }, '"from"'],
  [{ limit: -1 }, "limit"],
  [{ limit: 1.5 }, "limit"],
  [{ limit: Number.NaN }, "limit"],
  [{ limit: "3" }, "limit"],
  [{ reverse: "yes" }, "reverse"],
  [{ prefix: 5 }, "prefix"],
])("range(%o) is refused", (options, message) => {
  expect(() => tableOf([1]).index.range(options)).toThrow(withCode("ERR_INVALID_OPTION", message));
});

describe("a custom comparator", () => {
  const { compare } = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

  test("sets the order and what is equal", () => {
    const { table, index } = tableOf(["Zoe", "émile", "Eva"], { compare, unique: true });
    expect(keysOf(index)).toEqual(["émile", "Eva", "Zoe"]);
    expect(index.get("EMILE").id).toBe(1);
    expect(() => table.insert({ id: 9, key: "zoë" })).toThrow(withCode("ERR_DUPLICATE_KEY"));
    index.update("zoe", (record) => ({ ...record, key: "ZOE" }));
    expect([...index.keys()].at(-1)).toBe("ZOE");
  });

  test("is called a logarithmic number of times", () => {
    let calls = 0;
    const counting = (a, b) => ++calls && a - b;
    const { table, index, records } = tableOf(
      Array.from({ length: 2 ** 14 }, (_, i) => (i * 7919) % 5000),
      { compare: counting },
    );
    const callsFor = (work) => {
      calls = 0;
      work();
      return calls;
    };
    const oneSearch = 14 + 3;
    expect(calls).toBeLessThan(2 ** 14 * oneSearch);
    expect(callsFor(() => index.rank(2500.5))).toBeLessThan(oneSearch);
    expect(callsFor(() => index.countRange({ gt: 10, lt: 4000 }))).toBeLessThan(2 * oneSearch);
    expect(callsFor(() => table.update(records[99], () => ({ id: 99, key: 7 })))).toBeLessThan(2 * oneSearch);
  });

  test("finds a prefix whose matches are not adjacent", () => {
    const { index } = tableOf(["a1", "A2", "A10", "b1"], { compare });
    expect(keysOf(index.prefix("a1"))).toEqual(["a1", "A10"]);
    expect(index.countRange({ prefix: "a" })).toBe(3);
  });

  test("is never given a tuple that is cut short by a prefix", () => {
    const { index } = tableOf(
      [
        ["b", "x"],
        ["a", "y"],
      ],
      { compare: (a, b) => a[1].localeCompare(b[1]) },
    );
    expect(idsOf(index.prefix(["a"]))).toEqual([1]);
  });

  test.each([(a, b) => a > b, () => Number.NaN, () => {}])("must return a number", (bad) => {
    expect(() => tableOf([1, 2], { compare: bad })).toThrow(withCode("ERR_INVALID_ARGUMENT", "compare"));
  });

  test.each([false, true])(
    "that contradicts itself is reported, and costs no record its entry (multi: %s)",
    (multi) => {
      let sign = 1;
      const keys = Array.from({ length: 300 }, (_, i) => (multi ? [i, i + 7] : i));
      const { table, index, records } = tableOf(keys, { multi, compare: (a, b) => sign * (a - b) });
      sign = -1;
      expect(() => table.validate()).toThrow(withCode("ERR_CORRUPT", '"key"'));
      table.deleteAll(records.filter((record) => record.id % 3));
      sign = 1;
      table.validate();
      expect(new Set(index)).toEqual(new Set(records.filter((record) => record.id % 3 === 0)));
    },
  );
});

describe("paging", () => {
  const fates = {
    stays: () => {},
    "is deleted": (table, record) => table.by.id.delete(record.id),
    "is replaced": (table, record) => table.update(record, () => ({ ...record })),
    "is changed in place": (_, record) => Object.assign(record, { key: -5 }),
    "is reindexed out of range": (table, record) => table.reindex(Object.assign(record, { key: 99 })),
    "is changed, deleted and compacted away": (table, record) => {
      table.delete(Object.assign(record, { key: 99 }));
      const batch = Array.from({ length: 400 }, (_, i) => ({ id: -1 - i, key: 1 }));
      table.insertAll(batch);
      table.deleteAll(batch);
    },
  };

  describe.each([false, true])("reverse: %s", (reverse) => {
    test.each(Object.entries(fates))("resumes through equal keys when the last record %s", (_, meet) => {
      const { table, index } = tableOf(Array.from({ length: 90 }, (_, i) => i % 2));
      const expected = idsOf(index.range({ reverse }));
      const seen = [];
      for (let after: unknown; seen.length <= 90; ) {
        // One more than is shown, as a pager does to learn whether there is a next page.
        const page = [...index.range({ lt: 50, limit: 8, reverse, after })].slice(0, 7);
        if (!page.length) break;
        seen.push(...idsOf(page));
        after = page.at(-1);
        meet(table, after);
      }
      expect(seen).toEqual(expected);
    });
  });

  test("resumes under the right key of a multi-valued record", () => {
    const { index } = tableOf(
      [
        ["a", "c"],
        ["b", "c"],
      ],
      { multi: true },
    );
    const seen = [];
    for (let [after] = index.range({ limit: 1 }); after; [after] = index.range({ limit: 1, after }))
      seen.push(after.id);
    expect(seen).toEqual([0, 1, 0, 1]);
  });

  test("resumes after any stored record, and after the new place of one that came back", () => {
    const { table, index, records } = tableOf([1, 1, 1]);
    expect(idsOf(index.range({ after: records[1] }))).toEqual([2]);
    const [first] = index.range({ limit: 1 });
    table.delete(first);
    table.insert(first);
    expect(idsOf(index.range({ after: first, reverse: true }))).toEqual([2, 1]);
  });

  test("refuses a record whose place it cannot know", () => {
    const { index } = tableOf([1, 1]);
    expect(() => index.range({ after: { id: 0, key: 1 } })).toThrow(withCode("ERR_NOT_FOUND", "limit"));
  });
});
