import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { collectGarbage } from "../../../tooling/config/testing.js";
import { MultiIndex } from "../src/index.js";
import { spatial } from "../src/spatial/index.js";

const EVERYWHERE = { minX: -Infinity, minY: -Infinity, maxX: Infinity, maxY: Infinity };

function tableOf(size) {
  const table = MultiIndex.of()
    .unique("id")
    .hashed("group", () => "all")
    .hashed("tags", (r) => ["all", r.score % 2], { multi: true })
    .ordered("score")
    .ordered("words", (r) => [r.score], { multi: true })
    .ordered("pair", (r) => [0, r.score], { order: ["asc", "desc"] })
    .ordered("whole", (r) => r, { compare: (a, b) => a.score - b.score })
    .sequenced("list")
    .custom(
      "area",
      spatial((r) => ({ minX: r.score, maxX: r.score, minY: 0, maxY: 0 })),
    )
    .build();
  table.insertAll(Array.from({ length: size }, (_, id) => ({ id, score: id % 5 })));
  return table;
}

const views = {
  collection: (table) => table.values(),
  unique: (table) => table.by.id.values(),
  bucket: (table) => table.by.group.getAll("all"),
  "multi-valued bucket": (table) => table.by.tags.getAll("all"),
  range: (table) => table.by.score.range({ gte: -1e9 }),
  "reverse range": (table) => table.by.score.range({ reverse: true }),
  page: (table) => table.by.score.range({ limit: 1e6 }),
  "multi-valued range": (table) => table.by.words.values(),
  "descending prefix": (table) => table.by.pair.prefix([0]),
  "range of whole records": (table) => table.by.whole.values(),
  union: (table) => table.union(table.by.group.getAll("all"), table.by.score.range()),
  list: (table) => table.by.list.values(),
  "reversed list": (table) => table.by.list.reversed(),
  intersection: (table) => table.intersect(table.by.score.range(), table.by.group.getAll("all")),
  "intersection with an array": (table) => table.intersect([...table], table.by.score.range()),
  spatial: (table) => table.by.area.search(EVERYWHERE),
};

describe.each(Object.entries(views))("%s", (_, open) => {
  test("skips and repeats nothing that stays in place, and yields nothing deleted", () => {
    const kind = fc.constantFrom(
      "delete",
      "deleteCurrent",
      "replace",
      "move",
      "insert",
      "compact",
      "rollback",
      "read",
    );
    const changes = fc.array(fc.array(fc.tuple(kind, fc.nat(29)), { maxLength: 3 }), {
      maxLength: 30,
      size: "max",
    });
    const property = fc.property(changes, (rounds) => {
      const table = tableOf(30);
      const order = [...open(table)].map((record) => record.id);
      const disturbed = new Set();
      const seen = [];
      let nextId = 30;
      const disturb = (id) => disturbed.add(id) && id;
      const actions = {
        delete: (id) => table.by.id.delete(disturb(id)),
        deleteCurrent: () => actions.delete(seen.at(-1)),
        replace: (id) => table.by.id.update(id, (record) => ({ ...record })),
        move(id) {
          const moved = table.by.id.update(disturb(id), (record) => ({
            ...record,
            score: (record.score + 2) % 5,
          }));
          table.by.list[id % 2 ? "moveToFront" : "moveToBack"](moved);
        },
        insert: (id) => table.insert({ id: disturb(nextId++), score: id % 5 }),
        compact() {
          const batch = Array.from({ length: 160 }, () => ({ id: nextId++, score: 2 }));
          table.insertAll(batch);
          table.deleteAll(batch);
        },
        rollback(id) {
          const doomed = () => {
            table.by.list.moveToBack(table.by.id.get(id));
            table.clear();
            table.insertAll(Array.from({ length: 50 }, () => ({ id: nextId++, score: 1 })));
            throw new Error("undo");
          };
          expect(() => table.transaction(doomed)).toThrow("undo");
        },
        read: () => open(table).next(),
      };
      for (const record of open(table)) {
        expect(table.by.id.get(record.id)).toBe(record);
        for (const [action, id] of rounds[seen.push(record.id) - 1] ?? []) actions[action](id);
      }
      const stayed = (id) => !disturbed.has(id);
      expect(seen.filter(stayed)).toEqual(order.filter(stayed));
    });
    fc.assert(property, { numRuns: 12 });
  });

  test("can delete each record as it comes, across leaves and compactions", () => {
    const table = tableOf(1500);
    let count = 0;
    for (const record of open(table)) count += +table.delete(record);
    expect([count, table.size]).toEqual([1500, 0]);
  });

  test.each([
    [10, "moveToBack"],
    [-10, "moveToFront"],
  ])("ends when each record is moved as it comes: %i, %s", (shift, move) => {
    const table = tableOf(20);
    const seen = [];
    for (const record of open(table)) {
      if (seen.push(record.id) > 20) break;
      table.by.list[move](table.update(record, () => ({ ...record, score: record.score + shift })));
    }
    expect(seen.sort((a, b) => a - b)).toEqual([...Array(20).keys()]);
  });

  test("can be interleaved with itself, and stays ended", () => {
    const table = tableOf(600);
    const [a, b] = [open(table), open(table)];
    const expected = [...open(table)];
    expect(expected.every((record) => a.next().value === record && b.next().value === record)).toBe(true);
    expect(a.next().done).toBe(true);
    table.insert({ id: -1, score: 9 });
    expect(a.next()).toEqual({ done: true, value: undefined });
  });

  test("inherits the iterator helpers", () => {
    const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
    expect(Object.prototype.isPrototypeOf.call(iteratorPrototype, open(tableOf(1)))).toBe(true);
  });
});

test("the entries of a multi-valued record stop at its deletion", () => {
  const table = tableOf(2);
  const seen = [];
  for (const [key, record] of table.by.tags.entries()) {
    seen.push([key, record.id]);
    table.by.id.delete(0);
  }
  expect(seen).toEqual([
    ["all", 0],
    ["all", 1],
    [1, 1],
  ]);
});

test("keys come once each while their records are deleted", () => {
  for (const [name, expected] of [
    ["score", [0, 1, 2, 3, 4]],
    ["tags", ["all", 0, 1]],
  ]) {
    const table = tableOf(20);
    const seen = [];
    for (const key of table.by[name].keys()) {
      seen.push(key);
      table.delete(table.by[name].getAll(key).next().value);
    }
    expect(seen.toSorted()).toEqual(expected.toSorted());
  }
});

test.each(["ordered", "hashed"])(
  "a record that gains a key is still yielded under its others: %s",
  (kind) => {
    const table = MultiIndex.of()[kind]("tags", { multi: true }).build();
    const record = table.insert({ tags: ["a", "c"] });
    const seen = [];
    for (const [key] of table.by.tags.entries()) {
      if (seen.push(key) > 9) break;
      // One key behind the iterator, and one ahead that it must not chase.
      record.tags.push("0", `${key}+`);
      table.reindex(record);
    }
    expect(seen).toEqual(["a", "c"]);
  },
);

test.each([false, true])(
  "a loop that raises each record's own key in place ends (reverse: %s)",
  (reverse) => {
    const table = tableOf(600);
    const expected = [...table.by.whole.range({ reverse })].map((record) => record.id);
    const seen = [];
    for (const record of table.by.whole.range({ reverse })) {
      if (seen.push(record.id) > 600) break;
      record.score += reverse ? -3 : 3;
      table.reindex(record);
    }
    expect(seen).toEqual(expected);
    table.validate();
  },
);

describe.each(["group", "score"])("forEachOf in the index %s", (name) => {
  const key = name === "group" ? "all" : 2;

  test("visits what getAll yields, with positions", () => {
    const index = tableOf(1500).by[name];
    const seen = [];
    index.forEachOf(key, (record, position) => seen.push([position, record]));
    expect(seen).toEqual([...[...index.getAll(key)].entries()]);
    index.forEachOf("nothing", expect.fail);
  });

  test("skips what is deleted, across leaves and compactions, and sees what is added", () => {
    const table = tableOf(3000);
    const all = [...table.by[name].getAll(key)];
    table.deleteAll([...table].filter((record) => !all.includes(record)).slice(0, 1900));
    const added = { id: -1, score: 2 };
    const seen = [];
    table.by[name].forEachOf(key, (record) => {
      if (seen.push(record) === 1) table.insert(added);
      table.deleteAll([record, all[seen.length * 2 - 1]]);
    });
    expect(seen).toEqual([...all.filter((_, i) => i % 2 === 0), added]);
  });
});

test("a kept iterator over a list holds memory in proportion to the list, and goes on from its place", async () => {
  const weigh = async () => {
    await collectGarbage();
    return process.memoryUsage().heapUsed;
  };
  const table = MultiIndex.of().sequenced("list").build();
  const [a, b, c, d] = ["a", "b", "c", "d"].map((name) => table.insert({ name }));
  const kept = table.by.list.values();
  expect([kept.next().value, kept.next().value]).toEqual([a, b]);
  const before = await weigh();
  for (let i = 0; i < 400_000; i++) table.by.list.moveToBack([b, c, d][i % 3]);
  expect((await weigh()) - before).toBeLessThan(4e6);
  expect([...kept]).toEqual([c, d]);
});
