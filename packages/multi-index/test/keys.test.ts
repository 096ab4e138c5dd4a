import fc from "fast-check";
import { expect, test } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { MultiIndex } from "../src/index.js";

const keyed = MultiIndex.of<{ key: unknown }>().hashed("hashed", "key").ordered("ordered", "key");

// Each is a different key, and they are in the documented order.
const ASCENDING = [
  ...[undefined, null, false, true],
  ...[Number.NaN, -Infinity, -1, 0, 0.5, 1, 2 ** 31, Infinity],
  ...[-1n, 0n, 1n, 2n ** 64n, 2n ** 64n + 1n],
  ...["", "\0", "\x006:5", "1", "A", "__proto__", "a", "constructor", "undefined"],
  ...[new Date(Number.NaN), new Date(0), new Date(5)],
  ...[
    [],
    [undefined],
    [null],
    [1],
    [1, 1],
    [1n],
    ["1"],
    ["a", "_b"],
    ["a,b"],
    ["a_", "b"],
    [new Date(1)],
    [[]],
    [[1]],
  ],
];

test("keys of every kind have one order, whatever the order of insertion", () => {
  fc.assert(
    fc.property(
      fc.shuffledSubarray(ASCENDING, { minLength: ASCENDING.length }),
      fc.boolean(),
      (keys, atOnce) => {
        const table = keyed.unique("unique", "key").build();
        const records = keys.map((key) => ({ key }));
        if (atOnce) table.insertAll(records);
        else for (const record of records) table.insert(record);
        expect([...table.by.ordered.keys()]).toEqual(ASCENDING);
        expect([...table.by.hashed.keys()]).toEqual(keys);
      },
    ),
    { numRuns: 30 },
  );
});

test.each(ASCENDING.map((key, i) => [i, key]))(
  "an equal copy finds key %i, and deleting it leaves the others",
  (i, key) => {
    const table = keyed.unique("unique", "key").build();
    const records = ASCENDING.map((one) => table.insert({ key: one }));
    const copy = structuredClone(key);
    for (const index of Object.values(table.by)) {
      expect([...index.getAll(copy)].map((record) => records.indexOf(record))).toEqual([i]);
    }
    expect(table.by.unique.delete(copy)).toBe(true);
    for (const index of Object.values(table.by)) {
      expect(ASCENDING.map((one) => index.count(one))).toEqual(ASCENDING.map((_, j) => (j === i ? 0 : 1)));
    }
    table.validate();
  },
);

test("-0 is 0, alone and in a tuple", () => {
  const table = keyed.unique("unique", "key").build();
  table.insertAll([{ key: -0 }, { key: [-0] }]);
  for (const index of Object.values(table.by)) expect([index.has(0), index.has([0])]).toEqual([true, true]);
});

test("a bulk load sorts integers of any size and sign", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.integer({ min: -(2 ** 29), max: 2 ** 29 }), fc.nat(3))), (keys) => {
      const table = keyed.unique("id", (record) => record).build();
      table.insertAll(keys.map((key) => ({ key })));
      expect([...table.by.ordered].map((record) => record.key)).toEqual(keys.toSorted((a, b) => a - b));
      table.validate();
    }),
  );
});

test("a hashed index compares other objects by identity", () => {
  const [owner, twin, symbol] = [{}, {}, Symbol("s")];
  const table = MultiIndex.of<{ key: unknown }>().unique("key").build();
  table.insertAll([owner, twin, symbol, [owner, 1], [twin, 1]].map((key) => ({ key })));
  expect(table.by.key.get([twin, 1]).key[0]).toBe(twin);
  expect([owner, symbol, {}, [{}, 1]].map((key) => table.by.key.has(key))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test("a key with no place in the order is refused, and looking it up finds nothing", () => {
  const cyclic = [];
  cyclic.push(cyclic, cyclic, cyclic, cyclic, cyclic);
  const table = keyed.build();
  table.insertAll([{ key: 1 }, { key: [1] }]);
  for (const key of [{}, Object.create(null), () => {}, Symbol("s"), [{}], [Symbol("s")], cyclic]) {
    expect(() => table.insert({ key })).toThrow(withCode("ERR_INVALID_KEY", "cannot hold the key"));
    for (const index of Object.values(table.by)) {
      expect([index.has(key), index.count(key), [...index.getAll(key)]]).toEqual([false, 0, []]);
    }
  }
  expect(table.size).toBe(2);
  table.validate();
});

test("a remembered key cannot be reached through the record, a result or an error", () => {
  const table = keyed.unique("unique", "key").hashed("tags", "key", { multi: true }).build();
  const key = () => [new Date(5), ["a"]];
  const spoil = (value) => {
    for (const part of [value, ...(Array.isArray(value) ? value : [])]) {
      if (part instanceof Date) part.setTime(9);
      if (Array.isArray(part)) part.push("z");
    }
  };
  const record = table.insert({ key: key() });
  spoil(record.key);
  for (const index of Object.values(table.by)) {
    for (const given of index.keys()) spoil(given);
    for (const [given] of index.entries()) spoil(given);
  }
  expect(() => table.insert({ key: key() })).toThrow(expect.toSatisfy((error) => !spoil(error.key)));
  const { hashed, ordered, unique, tags } = table.by;
  expect([hashed.has(key()), ordered.has(key()), unique.has(key())]).toEqual([true, true, true]);
  expect([...tags.keys()]).toEqual(key());
  table.validate();
  table.delete(record);
  expect(Object.values(table.by).map((index) => index.size)).toEqual([0, 0, 0, 0]);
});

test("a lookup is not affected by later changes to its argument", () => {
  const table = keyed.build();
  const record = table.insert({ key: [1] });
  const key = [1];
  const lookups = [
    table.by.hashed.getAll(key),
    table.by.ordered.range({ gte: key }),
    table.by.ordered.prefix(key),
  ];
  key[0] = 2;
  expect(lookups.map((lookup) => [...lookup])).toEqual([[record], [record], [record]]);
});

test.each(["hashed", "ordered"])("a multi-valued %s index files a record once under each key", (kind) => {
  const table = MultiIndex.of()[kind]("tags", { multi: true }).build();
  const records = [
    { tags: ["b", "a", "b"] },
    { tags: new Set(["b", undefined]) },
    { tags: [] },
    { tags: null },
    {},
  ];
  table.insertAll(records);
  expect([...table.by.tags.getAll("b")]).toEqual(records.slice(0, 2));
  expect([table.size, table.by.tags.size, table.by.tags.count(undefined)]).toEqual([5, 4, 1]);
  expect(() => table.insert({ tags: "ab" })).toThrow(withCode("ERR_INVALID_ARGUMENT", "tags"));
  table.validate();
});

test("a unique multi-valued index lets a record keep its own keys, and no other take them", () => {
  const table = MultiIndex.of<{ emails: string[] }>().unique("emails", { multi: true }).build();
  table.insert({ emails: ["a", "b"] });
  table.by.emails.update("a", () => ({ emails: ["b", "c"] }));
  expect(() => table.insert({ emails: ["a", "c"] })).toThrow(withCode("ERR_DUPLICATE_KEY", '"c"'));
  expect([...table.by.emails.keys()]).toEqual(["b", "c"]);
});

test("a missing key is the key undefined, unless where leaves the record out", () => {
  const people = MultiIndex.of<{ email?: string }>();
  expect(() => people.unique("email").build().insertAll([{}, {}])).toThrow(
    withCode("ERR_DUPLICATE_KEY", "where"),
  );
  const sparse = people.unique("email", (p) => p.email.toLowerCase(), { where: (p) => p.email }).build();
  sparse.insertAll([{}, {}, { email: "A" }]);
  expect([sparse.size, sparse.by.email.size, sparse.by.email.has("a")]).toEqual([3, 1, true]);
});

test("each integer key of a record finds its replacement, and the old record again after a rollback", () => {
  const routes = MultiIndex.of<{ ports: number[] }>().unique("ports", { multi: true }).build();
  const web = routes.insert({ ports: [80, 443] });
  const expectOwner = (owner) => {
    for (const port of [80, 443]) expect(routes.by.ports.get(port)).toBe(owner);
    routes.validate();
  };
  const replaceAndFail = () => {
    expectOwner(routes.by.ports.update(80, (route) => ({ ...route })));
    expectOwner(routes.by.ports.update(80, () => ({ ports: [443, 80, 8080] })));
    throw new Error("undo");
  };
  expect(() => routes.transaction(replaceAndFail)).toThrow("undo");
  expectOwner(web);
  expect(routes.by.ports.get(8080)).toBeUndefined();
});
