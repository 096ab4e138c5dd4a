import fc from "fast-check";
import { expect, test } from "vitest";
import { MultiIndex } from "../src/index.js";
import { SOURCE } from "../src/source.js";

function recordsOf(rows, tree, from, isReverse) {
  const found = [];
  tree.forEachRun(from, tree.size, isReverse, (slots, start, end) => {
    const run = Array.from(slots.subarray(start, end), (slot) => rows.at(slot));
    found.push(...(isReverse ? run.reverse() : run));
  });
  return found;
}

test("positions in the collection, a list and a hashed index follow writes, rollbacks and compaction", () => {
  const step = fc.tuple(fc.constantFrom("insert", "delete", "front", "back"), fc.nat(400), fc.boolean());
  fc.assert(
    fc.property(fc.array(step, { maxLength: 20 }), (steps) => {
      const table = MultiIndex.of()
        .unique("id")
        .sequenced("list", { where: (row) => row.id % 5 > 0 })
        .hashed("digits", (row) => (row.id % 4 > 0 ? String(row.id) : "").split(""), { multi: true })
        .build();
      const { store } = table.by.list[SOURCE]();
      const { rows } = store;
      let id = 0;
      for (const [action, count, isUndone] of steps) {
        const picked = [...table].filter((row) => row.id % 7 > 0).slice(0, count);
        const write = () => {
          if (action === "insert") table.insertAll(Array.from({ length: count }, () => ({ id: id++ })));
          else if (action === "delete") table.deleteAll(picked);
          else
            for (const row of picked) table.by.list[action === "front" ? "moveToFront" : "moveToBack"](row);
          if (isUndone) throw new Error("undone");
        };
        if (isUndone) expect(() => table.transaction(write)).toThrow("undone");
        else write();
        const ids = (records) => records.map((row) => row.id).join();
        expect(ids(recordsOf(rows, rows.positions(), count, false))).toBe(ids([...table].slice(count)));
        expect(ids(recordsOf(rows, store.positions(), 0, true))).toBe(ids([...table.by.list.reversed()]));
        const byDigit = table.by.digits[SOURCE]().store.positions();
        expect(ids(recordsOf(rows, byDigit, 0, false))).toBe(ids([...table.by.digits]));
      }
    }),
    { numRuns: 30 },
  );
});
