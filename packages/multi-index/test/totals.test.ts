import { inspect, isDeepStrictEqual } from "node:util";
import { render } from "@holdfast/writer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { MultiIndex } from "../src/index.js";
import { live, totals } from "../src/live/index.js";

function tableOf(...records) {
  const table = MultiIndex.of()
    .custom(
      "sums",
      totals(
        (r) => r.group,
        (r) => r.amount,
      ),
    )
    .build();
  table.insertAll(records);
  return { table, sums: table.by.sums };
}

const sumOf = (...amounts) => tableOf(...amounts.map((amount) => ({ amount }))).sums.get(undefined).sum;
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

test("the sum of two amounts is what + gives, whatever else came and went", () => {
  const amount = fc.oneof(finite, fc.maxSafeInteger(), fc.double({ min: -9, max: 9, noNaN: true }));
  fc.assert(
    fc.property(amount, amount, fc.array(amount), (a, b, passing) => {
      const visitors = passing.map((one) => ({ amount: one }));
      const { table, sums } = tableOf({ amount: a }, ...visitors, { amount: b });
      table.deleteAll(visitors);
      expect(sums.get(undefined)).toEqual({ count: 2, sum: a + b + 0 });
      table.validate();
    }),
    { numRuns: 500 },
  );
});

test("a sum is rounded once", () => {
  expect(sumOf(...Array(10).fill(0.1))).toBe(1);
  expect(sumOf(1e308, 1e308, -1e308)).toBe(1e308);
  expect(sumOf(1e100, 5e-324, -1e100)).toBe(5e-324);
  expect(sumOf(2 ** 53, 1, 2 ** -1000)).toBe(2 ** 53 + 2);
  expect(sumOf(2 ** 53 - 1, 2, -3)).toBe(2 ** 53 - 2);
});

test("a rollback restores every total", () => {
  const { table, sums } = tableOf({ group: "a", amount: 0.1 }, { group: "b", amount: 0.2 });
  const before = sums.toJSON();
  const failing = () => {
    table.insert({ group: "a", amount: 1e17 });
    table.clear();
    table.insert({ group: "c", amount: 0.3 });
    throw new Error("undo");
  };
  expect(() => table.transaction(failing)).toThrow("undo");
  expect(sums.toJSON()).toEqual(before);
});

test("groups are keys, come in order, and go with their last record", () => {
  const groups = [["a", 1], "__proto__", undefined, new Date(0), Number.NaN, ["a", 1]];
  const { table, sums } = tableOf(...groups.map((group) => ({ group, amount: 2 })));
  groups[0].push("changed in place");
  expect([...sums.keys()]).toEqual([undefined, Number.NaN, "__proto__", new Date(0), ["a", 1]]);
  expect([sums.size, sums.get(["a", 1]), [...sums.values()].length]).toEqual([5, { count: 2, sum: 4 }, 5]);
  expect(sums.get(Number.NaN)).toBe(sums.get(Number.NaN));
  table.clear();
  expect([sums.size, sums.has(undefined), sums.get(undefined)]).toEqual([0, false, { count: 0, sum: 0 }]);
});

test.each([Number.NaN, Infinity, undefined, "1", 1n])("the amount %s is refused", (amount) => {
  const { table, sums } = tableOf({ amount: 1 });
  expect(() => table.insert({ amount })).toThrow(withCode("ERR_INVALID_KEY", "amount"));
  expect([table.size, sums.get(undefined)]).toEqual([1, { count: 1, sum: 1 }]);
});

test("bad arguments and groups are refused", () => {
  expect(() => totals("group")).toThrow(withCode("ERR_INVALID_ARGUMENT", "groupOf"));
  expect(() => totals(() => 1, "amount")).toThrow(withCode("ERR_INVALID_ARGUMENT", "amountOf"));
  expect(() => tableOf({ group: [Symbol()], amount: 1 })).toThrow(withCode("ERR_INVALID_KEY", "group"));
});

test("totals print", () => {
  const { sums } = tableOf({ group: "red", amount: 3 });
  expect(render(sums)).toMatch(/^group +count +sum\n.*\nred +1 +3\n$/);
  expect(inspect(sums)).toBe("Totals(1) { 'red' => { count: 1, sum: 3 } }");
});

test("multi counts a record once in each of its groups", () => {
  const table = MultiIndex.of()
    .custom(
      "counts",
      totals((r) => r.labels, { multi: true }),
    )
    .custom(
      "hours",
      totals(
        (r) => r.labels,
        (r) => r.hours,
        { multi: true },
      ),
    )
    .build();
  const heard = [];
  live(table.by.hours, { key: "ui" }).subscribe(({ sum }) => heard.push(sum));
  const first = table.insert({ labels: ["bug", "ui", "bug"], hours: 2 });
  table.insertAll([
    { labels: new Set(["ui"]), hours: 3 },
    { labels: null, hours: 9 },
  ]);
  expect([...table.by.counts]).toEqual([
    ["bug", { count: 1, sum: 0 }],
    ["ui", { count: 2, sum: 0 }],
  ]);
  table.delete(first);
  expect(heard).toEqual([2, 5, 3]);
  expect(() => table.insert({ labels: "bug", hours: 1 })).toThrow(
    withCode("ERR_INVALID_ARGUMENT", "iterable"),
  );
  expect(() => totals((r) => r, { mutli: true })).toThrow(withCode("ERR_INVALID_OPTION", '"multi"'));
  table.validate();
});

test("a live list of groups agrees with a slice of the entries", () => {
  const owner = {};
  const groups = [undefined, 1, "a", "ab", "b", ["a"], ["a", 1], ["a", 2], ["b", 1], [owner, 1], owner];
  const number = fc.nat(3);
  const options = fc.record(
    {
      prefix: fc.constantFrom("", "a", [], ["a"], [owner]),
      offset: number,
      limit: number,
      reverse: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  const batch = fc.array(fc.tuple(fc.nat(5), fc.nat(groups.length), number), { maxLength: 3 });
  fc.assert(
    fc.property(options, fc.array(fc.tuple(batch, fc.boolean())), (page, commits) => {
      const table = MultiIndex.of()
        .unique("id")
        .custom(
          "sums",
          totals(
            (r) => groups[r.group],
            (r) => r.n,
          ),
        )
        .build();
      const { prefix, offset = 0, limit = 99, reverse } = page;
      const starts = (group) =>
        typeof prefix === "string"
          ? typeof group === "string" && group.startsWith(prefix)
          : Array.isArray(group) && prefix.every((part, i) => part === group[i]);
      const view = live(table.by.sums, page);
      let heard = view.get();
      view.subscribe((value) => (heard = value));
      for (const [writes, isRolledBack] of commits) {
        const before = heard;
        try {
          table.transaction(() => {
            for (const [id, group, n] of writes) {
              if (group === groups.length) table.by.id.delete(id);
              else table.by.id.upsert({ id, group, n });
            }
            view.get();
            if (isRolledBack) throw table;
          });
        } catch (thrown) {
          expect(thrown).toBe(table);
        }
        const all = [...table.by.sums].filter(([group]) => prefix === undefined || starts(group));
        const expected = (reverse ? all.reverse() : all).slice(offset, offset + limit);
        expect(heard).toEqual(expected);
        expect(view.get()).toBe(heard);
        expect(heard === before).toBe(isDeepStrictEqual(before, expected));
      }
    }),
  );
});
