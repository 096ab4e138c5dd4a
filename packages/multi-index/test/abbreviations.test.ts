import fc from "fast-check";
import { expect, test } from "vitest";
import { MultiIndex } from "../src/index.js";
import { Abbreviator } from "../src/keys/abbreviator.js";
import { builtInOrder } from "../src/keys/built-in-order.js";
import { AFTER_ALL, AFTER_STRINGS } from "../src/keys/keys.js";
import { SOURCE } from "../src/source.js";

/** The order that the guide promises, written without the package's help. */
function documentedOrder(order) {
  const kinds = ["undefined", "null", "boolean", "number", "bigint", "string", "date", "tuple"];
  const kindOf = (key) => {
    if (typeof key !== "object") return kinds.indexOf(typeof key);
    if (key === null) return kinds.indexOf("null");
    return kinds.indexOf(Array.isArray(key) ? "tuple" : "date");
  };
  const compare = (a, b, directions = []) => {
    if (kindOf(a) !== kindOf(b)) return kindOf(a) - kindOf(b);
    if (a instanceof Date) return compare(a.getTime(), b.getTime());
    if (!Array.isArray(a)) return Number.isNaN(b) - Number.isNaN(a) || (a > b) - (a < b);
    for (let i = 0; i < Math.min(a.length, b.length); i++) {
      const result = compare(a[i], b[i]);
      if (result !== 0) return directions[i] === "desc" ? -result : result;
    }
    return a.length - b.length;
  };
  return order === "desc" ? (a, b) => compare(b, a) : (a, b) => compare(a, b, order === "asc" ? [] : order);
}

const unit = fc.constantFrom(..."\0a/b}~\x7f\x80é\ud83d\uffff");
const text = fc
  .tuple(
    fc.constantFrom("", "", "abcdef", "org/region/", "org/région/", "東京都"),
    fc.string({ unit, maxLength: 9 }),
  )
  .map((pieces) => pieces.join(""));
const edges = [2 ** 100, 2 ** 100 - 2 ** 47, 2 ** 101, Number.MAX_VALUE, Number.MIN_VALUE, 0, 1 / 0, 0 / 0];
const times = [0, 1, 2 ** 51 - 2, 2 ** 51 - 1, 2 ** 51, 8.64e15, Number.NaN];
const signed = (values) => fc.constantFrom(...values, ...values.map((value) => -value));
const scalar = fc.oneof(
  { arbitrary: text, weight: 4 },
  fc.constantFrom(undefined, null, false, true),
  fc.oneof(signed(edges), fc.double(), fc.nat(3)),
  signed([0n, 1n, 2n ** 63n, 2n ** 63n + 1n, 2n ** 70n, 2n ** 2000n]),
  signed(times).map((time) => new Date(time)),
);
const part = fc.oneof({ arbitrary: scalar, weight: 9 }, fc.array(scalar, { maxLength: 2 }));
const order = fc.oneof(
  fc.constantFrom("asc", "desc"),
  fc.array(fc.constantFrom("asc", "desc"), { maxLength: 5 }),
);

/** Keys made of few distinct parts, so that many share a start. */
const keysOf = (length) =>
  fc
    .tuple(fc.array(part, { minLength: 1, maxLength: 12 }), fc.constantFrom(0, 0, 1, 2, 3, 4, 12))
    .chain(([parts, maxLength]) => {
      const tuple = fc.array(fc.constantFrom(...parts), { maxLength, size: "max" });
      const key = maxLength === 0 ? part : fc.oneof({ arbitrary: tuple, weight: 9 }, scalar);
      return fc.array(key, { minLength: length, maxLength: length });
    });

test("codes never contradict the order, and exact codes tie only for equal keys", () => {
  fc.assert(
    fc.property(order, keysOf(50), fc.nat(50), (direction, keys, learned) => {
      const keyOrder = builtInOrder(direction);
      const abbreviator = new Abbreviator(keyOrder, keys.slice(0, learned));
      const stored = keys.map((key) => {
        abbreviator.abbreviateStored(key);
        return [...abbreviator.codes];
      });
      const starts = keys.slice(0, 5).map((key) => [key].flat().slice(0, 1));
      const marks = [
        {},
        AFTER_STRINGS,
        ...starts.flatMap((start) => [
          [...start, AFTER_ALL],
          [...start, AFTER_STRINGS, AFTER_ALL],
        ]),
      ];
      for (const sought of [...keys, ...marks]) {
        abbreviator.abbreviate(sought);
        const { codes, isExact } = abbreviator;
        const misjudged = keys.filter((key, i) => {
          const at = codes.findIndex((code, j) => code !== stored[i][j]);
          const real = keyOrder.compare(key, sought);
          return at < 0 ? isExact && real !== 0 : real === 0 || real < 0 !== stored[i][at] < codes[at];
        });
        if (misjudged.length > 0) expect.fail(fc.stringify({ sought, misjudged }));
      }
    }),
    { numRuns: 150 },
  );
});

test("tuples that differ only beyond the parts that have codes are told apart", () => {
  const start = Array(8).fill(1);
  const keys = [[...start, 2], start, [...start, 1], start];
  const table = MultiIndex.of().unique("id").ordered("key").build();
  table.insertAll(Array.from({ length: 40 }, (_, id) => ({ id, key: keys[id % 4] })));
  expect(keys.map((key) => table.by.key.rank(key))).toEqual([30, 0, 20, 0]);
  expect(keys.map((key) => table.by.key.count(key))).toEqual([10, 20, 10, 20]);
});

test("an index keeps the documented order when later keys are unlike those that it was built from", () => {
  fc.assert(
    fc.property(order, keysOf(150), keysOf(150), fc.boolean(), (direction, early, late, multi) => {
      const fit = (key) => (typeof direction === "string" || key == null || Array.isArray(key) ? key : [key]);
      const compare = documentedOrder(direction);
      const table = MultiIndex.of()
        .unique("id")
        .ordered("key", (row) => (multi ? [row.key] : row.key), { order: direction, multi })
        .build();
      const check = () => {
        const sorted = [...table].sort((a, b) => compare(a.key, b.key));
        expect([...table.by.key].map((row) => row.id).join()).toBe(sorted.map((row) => row.id).join());
        const bounds = [...early.slice(0, 10), ...late.slice(0, 10)];
        const count = (bound, sign) =>
          sorted.filter((row) => Math.sign(compare(row.key, bound)) === sign).length;
        expect(bounds.map((bound) => [table.by.key.rank(bound), table.by.key.count(bound)])).toEqual(
          bounds.map((bound) => [count(bound, -1), count(bound, 0)]),
        );
        table.validate();
      };
      table.insertAll(early.map((key, id) => ({ id, key: fit(key) })));
      check();
      const change = () => {
        for (const [i, key] of late.entries()) {
          table.by.id.upsert({ id: 2 * i, key: fit(key) });
          table.by.key.first();
        }
        check();
      };
      const undone = () => {
        change();
        throw new Error("undone");
      };
      expect(() => table.transaction(undone)).toThrow("undone");
      check();
      change();
      for (let id = 0; id < 280; id++) table.by.id.delete(id);
      check();
    }),
    { numRuns: 25 },
  );
});

test.each([
  ["a long common start", (n) => [`org/region/${n % 50}`, n]],
  ["UUIDs", (n) => [`${Math.imul(n % 50, 2654435761) >>> 0}-9d7c-4b1e-a3f2-6c0e5b8d1f47`, new Date(n)]],
  ["nulls", (n) => [n % 3 === 0 ? null : "a", n % 2 === 0, n]],
])("an index that grows by single insertions learns to search %s with few fetches of keys", (_, keyOf) => {
  const table = MultiIndex.of()
    .ordered("key", ({ n }) => keyOf(n), { unique: true })
    .build();
  table.insert({ n: 0 });
  const walk = table.by.key.values();
  walk.next();
  for (let n = 1; n < 3000; n++) table.insert({ n });
  const { tree } = table.by.key[SOURCE]().store;
  const tiesBefore = tree.ties;
  for (let n = 0; n < 3000; n += 10) expect(table.by.key.get(keyOf(n)).n).toBe(n);
  // A search that learned nothing would fetch a dozen keys.
  expect(tree.ties - tiesBefore).toBeLessThan(3 * 300);
  const sorted = [...table.by.key];
  expect([...walk]).toEqual(sorted.slice(sorted.findIndex(({ n }) => n === 0) + 1));
});

test.each([false, true])(
  "a unique index that is read often follows writes to string keys (multi: %s)",
  (multi) => {
    const step = fc.tuple(fc.nat(5), fc.option(fc.constantFrom(..."abcdefg", 7)), fc.boolean());
    fc.assert(
      fc.property(fc.array(step, { minLength: 30 }), (steps) => {
        const table = MultiIndex.of()
          .unique("id")
          .unique("name", (row) => (multi ? [row.name, `${row.name}!`] : row.name), { multi })
          .build();
        table.insert({ id: 0, name: "a" });
        for (let i = 0; i < 11_000; i++) table.by.name.get("a");
        for (const [id, name, isUndone] of steps) {
          try {
            table.transaction(() => {
              if (name === null) table.by.id.delete(id);
              else table.by.id.upsert({ id, name });
              if (isUndone) throw Object.assign(new Error("undone"), { code: "UNDONE" });
            });
          } catch (error) {
            expect(["UNDONE", "ERR_DUPLICATE_KEY"]).toContain(error.code);
          }
          const isRight = (key) => table.by.name.get(key) === [...table].find((row) => row.name === key);
          expect([..."abcdefg", 7].every(isRight)).toBe(true);
        }
        table.validate();
      }),
      { numRuns: 15 },
    );
  },
);
