import fc from "fast-check";
import { expect, test } from "vitest";
import { MultiIndex } from "../src/index.js";
import { spatial } from "../src/spatial/index.js";

// The oracle is an array of rows, each a record and a copy of the fields that it was last indexed under.
const fields = fc.record({
  id: fc.integer({ min: 0, max: 25 }),
  code: fc.option(fc.integer({ min: 0, max: 40 }), { nil: undefined, freq: 2 }),
  group: fc.constantFrom("a", "b", "c"),
  score: fc.integer({ min: -3, max: 3 }),
  tags: fc.array(fc.constantFrom("x", "xy", "y", "z"), { maxLength: 4 }),
});
const pick = fc.nat(30);
const { step } = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 2, withCrossShrink: false },
    fc.tuple(fc.constantFrom("insert", "insert", "upsert"), pick, fields),
    fc.tuple(fc.constantFrom("update", "mutate", "mutateAndReindex"), pick, fields),
    fc.tuple(
      fc.constantFrom("delete", "front", "back", "shift", "pop", "deleteGroup", "clear", "churn"),
      pick,
      fields,
    ),
    fc.tuple(fc.constantFrom("swap", "reload"), pick, fields),
    fc.tuple(fc.constant("insertAll"), pick, fc.array(fields, { maxLength: 5 })),
    fc.tuple(fc.constantFrom("commit", "abort"), pick, fc.array(tie("step"), { maxLength: 6 })),
  ),
}));

class Sabotage extends Error {}

function createCollection(withUserCode, onCallback) {
  const watched =
    (read) =>
    (...args) => {
      onCallback();
      return read(...args);
    };
  const builder = MultiIndex.of()
    .unique("id")
    .sequenced("recent")
    .sequenced("positive", { where: (r) => r.score > 0 })
    .hashed(
      "group",
      watched((r) => r.group),
    )
    .hashed("pair", (r) => [r.group, r.score])
    .hashed("tags", { multi: true })
    .ordered("score")
    .ordered("rank", (r) => [r.group, r.score], { order: ["asc", "desc"] })
    .ordered("word", "tags", { multi: true })
    .ordered("code", { unique: true, where: watched((r) => r.code !== undefined) });
  if (!withUserCode) return builder.build();
  return builder
    .ordered("descending", "score", { compare: watched((a, b) => b - a) })
    .custom("area", spatial(watched((r) => ({ minX: r.score, maxX: r.score, minY: 0, maxY: 0 }))))
    .build();
}

class Oracle {
  rows = [];
  recent = [];
  positive = [];

  save() {
    const [rows, recent, positive] = [[...this.rows], [...this.recent], [...this.positive]];
    const states = rows.map((row) => ({ ...row }));
    return () => {
      Object.assign(this, { rows, recent, positive });
      for (const [i, row] of rows.entries()) Object.assign(row, states[i]);
    };
  }

  put(record, row?) {
    const clashes = ({ keys }) =>
      keys.id === record.id || (keys.code !== undefined && keys.code === record.code);
    if (this.rows.some((other) => other !== row && clashes(other))) throw { code: "ERR_DUPLICATE_KEY" };
    if (!row) {
      row = {};
      this.rows.push(row);
      this.recent.push(row);
    }
    Object.assign(row, { record, keys: structuredClone(record) });
    if (record.score <= 0) this.positive = this.positive.filter((other) => other !== row);
    else if (!this.positive.includes(row)) this.positive.push(row);
  }

  drop(test) {
    for (const list of ["rows", "recent", "positive"]) this[list] = this[list].filter((row) => !test(row));
  }
}

/** The same step twice over: for the collection, and for the oracle. */
function prepare([kind, index, data], table, oracle, run) {
  const row = oracle.rows[index % oracle.rows.length];
  const record = structuredClone(data);
  const others = () => oracle.recent.filter((other) => other !== row);
  if (kind === "insert") return [() => table.insert(record), () => oracle.put(record)];
  if (kind === "insertAll")
    return [() => table.insertAll(record), () => record.map((one) => oracle.put(one))];
  if (kind === "upsert") {
    return [
      () => table.by.id.upsert(record),
      () =>
        oracle.put(
          record,
          oracle.rows.find((r) => r.keys.id === record.id),
        ),
    ];
  }
  if (kind === "clear") return [() => table.clear(), () => oracle.drop(() => true)];
  if (kind === "deleteGroup") {
    return [
      () => table.by.group.deleteAll(data.group),
      () => oracle.drop((r) => r.keys.group === data.group),
    ];
  }
  if (kind === "churn") {
    // Enough holes to force a compaction.
    const batch = Array.from({ length: 90 }, (_, i) => ({ ...record, id: 100 + i, code: undefined }));
    return [() => table.transaction(() => table.insertAll(batch) && table.deleteAll(batch)), () => {}];
  }
  if (kind === "commit" || kind === "abort") {
    const body = () => {
      const restore = oracle.save();
      for (const inner of data) run(inner);
      if (kind === "commit") return;
      restore();
      throw new Sabotage();
    };
    return [() => table.transaction(body), () => {}];
  }
  if (kind === "reload") {
    // Loading reads every key again, which a record that was changed in place may not survive.
    const isFresh = oracle.rows.every((r) => JSON.stringify(r.keys) === JSON.stringify(r.record));
    return [() => isFresh && table.load(table.dump()), () => {}];
  }
  if (!row) return [() => {}, () => {}];
  if (kind === "swap") {
    const pair = [...new Set([row, oracle.rows[data.id % oracle.rows.length]])];
    const swapped = pair.toReversed().map((r) => structuredClone(r.keys));
    const records = pair.map((r) => r.record);
    const onOracle = () => {
      for (const r of pair) r.keys = {};
      for (const [i, r] of pair.entries()) oracle.put(swapped[i], r);
    };
    return [() => table.updateAll(records, (old) => swapped[records.indexOf(old)]), onOracle];
  }
  const mutate = () => {
    row.record.tags.splice(0, Infinity, ...record.tags);
    Object.assign(row.record, record, { tags: row.record.tags });
  };
  return {
    update: [() => table.by.id.update(row.keys.id, () => record), () => oracle.put(record, row)],
    mutate: [mutate, () => {}],
    mutateAndReindex: [() => table.reindex(mutate() ?? row.record), () => oracle.put(row.record, row)],
    delete: [() => table.delete(row.record), () => oracle.drop((r) => r === row)],
    front: [() => table.by.recent.moveToFront(row.record), () => (oracle.recent = [row, ...others()])],
    back: [() => table.by.recent.moveToBack(row.record), () => (oracle.recent = [...others(), row])],
    shift: [() => table.by.recent.shift(), (first = oracle.recent[0]) => oracle.drop((r) => r === first)],
    pop: [() => table.by.recent.pop(), (last = oracle.recent.at(-1)) => oracle.drop((r) => r === last)],
  }[kind];
}

function expectAgreement(table, oracle) {
  const { by } = table;
  const { rows } = oracle;
  const actual = {};
  const expected = {};
  const same = (name, records, wanted) => {
    actual[name] = [...records].map((record) => rows.findIndex((row) => row.record === record));
    expected[name] = wanted.map((row) => rows.indexOf(row));
  };
  const where = (test) => rows.filter((row) => test(row.keys));
  const sorted = (list, key) => list.toSorted((a, b) => key(a.keys) - key(b.keys));
  const byScore = sorted(rows, (k) => k.score);
  same("all", table, rows);
  same(
    "ids",
    rows.map((row) => by.id.get(row.keys.id)),
    rows,
  );
  same("recent", by.recent, oracle.recent);
  same("reversed", by.recent.reversed(), oracle.recent.toReversed());
  same("positive", by.positive, oracle.positive);
  same(
    "group",
    by.group.getAll("a"),
    where((k) => k.group === "a"),
  );
  same(
    "pair",
    by.pair.getAll(["b", 1]),
    where((k) => k.group === "b" && k.score === 1),
  );
  same(
    "tags",
    by.tags.getAll("y"),
    where((k) => k.tags.includes("y")),
  );
  same("score", by.score, byScore);
  same(
    "rank",
    by.rank.prefix(["b"], { offset: 1 }),
    sorted(
      where((k) => k.group === "b"),
      (k) => -k.score,
    ).slice(1),
  );
  same(
    "range",
    by.score.range({ gt: -2, lte: 1, reverse: true }),
    byScore.filter(({ keys }) => keys.score > -2 && keys.score <= 1).reverse(),
  );
  same(
    "word",
    by.word.prefix("x"),
    ["x", "xy"].flatMap((tag) => where((k) => k.tags.includes(tag))),
  );
  same(
    "code",
    by.code,
    sorted(
      where((k) => k.code !== undefined),
      (k) => k.code,
    ),
  );
  if (by.area) {
    same(
      "descending",
      by.descending,
      sorted(rows, (k) => -k.score),
    );
    same(
      "area",
      by.area.search({ minX: 0, maxX: 2, minY: 0, maxY: 0 }),
      where((k) => k.score >= 0 && k.score <= 2),
    );
  }
  expect([actual, table.size]).toEqual([expected, rows.length]);
  table.validate();
}

test.each([
  ["built-in indexes", false],
  ["a comparator and a custom index", true],
])("agrees with a plain array under random changes and failures: %s", (_, withUserCode) => {
  const property = fc.property(
    fc.array(step, { maxLength: 40, size: "max" }),
    fc.infiniteStream(fc.nat(60)),
    (steps, fuses) => {
      // Once the fuse has burnt down every callback throws, so a rollback that calls one cannot succeed.
      let fuse = Infinity;
      const table = createCollection(withUserCode, () => {
        if (fuse-- <= 0) throw new Sabotage();
      });
      const oracle = new Oracle();
      const mirror = new Set();
      table.subscribe((changes) => {
        for (const { type, record, previous } of changes) {
          expect(mirror.delete(previous ?? record)).toBe(type !== "insert");
          if (type !== "delete") mirror.add(record);
        }
      });
      const run = (one) => {
        const [onTable, onOracle] = prepare(one, table, oracle, run);
        let code: unknown;
        fuse = fuses.next().value;
        if (fuse > 12) fuse = Infinity;
        try {
          onTable();
        } catch (error) {
          if (!(error instanceof Sabotage || error.code === "ERR_DUPLICATE_KEY")) throw error;
          code = error.code ?? "sabotaged";
        }
        fuse = Infinity;
        if (code !== "sabotaged") {
          const restore = oracle.save();
          let expectedCode: unknown;
          try {
            onOracle();
          } catch (error) {
            expectedCode = error.code;
            restore();
          }
          expect(code).toBe(expectedCode);
        }
        expectAgreement(table, oracle);
      };
      for (const one of steps) run(one);
      expect(mirror).toEqual(new Set(table));
    },
  );
  fc.assert(property, { numRuns: 70 });
});
