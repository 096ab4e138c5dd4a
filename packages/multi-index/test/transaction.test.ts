import fc from "fast-check";
import { expect, test } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { MultiIndex, transaction } from "../src/index.js";
import { live } from "../src/live/index.js";

const ROLLBACK = new Error("rolled back");
const build = () => MultiIndex.of().unique("id").ordered("n", "id").build();
const idsOf = (records) => Array.from(records, (record) => record.id);

test("nested transactions over any sets of collections agree with copies of arrays", () => {
  const { steps } = fc.letrec((tie) => ({
    steps: fc.array(fc.oneof({ maxDepth: 4 }, fc.nat(2), tie("nested"), tie("nested")), { maxLength: 3 }),
    nested: fc.record({
      members: fc.subarray([0, 1, 2], { minLength: 1 }),
      steps: tie("steps"),
      fails: fc.boolean(),
    }),
  }));
  fc.assert(
    fc.property(steps, (program) => {
      const tables = [build(), build(), build()];
      const model = [[], [], []];
      const [heard, shown] = [
        [[], [], []],
        [[], [], []],
      ];
      for (const [i, table] of tables.entries()) {
        table.subscribe((changes) => heard[i].push(...changes.map(({ record }) => record.id)));
        live(table.by.n).subscribe((rows) => (shown[i] = idsOf(rows)));
      }
      /** For each open transaction: the length of each of its collections when that joined. */
      const open = [];
      let nextId = 0;

      function run(step) {
        if (typeof step === "number") return model[step].push(tables[step].insert({ id: nextId++ }).id);
        const lengths = new Map();
        for (const joined of [...open.filter((outer) => step.members.some((i) => outer.has(i))), lengths]) {
          for (const i of step.members) if (!joined.has(i)) joined.set(i, model[i].length);
        }
        try {
          transaction(
            step.members.map((i) => tables[i]),
            () => {
              open.push(lengths);
              step.steps.forEach(run);
              open.pop();
              if (step.fails) throw ROLLBACK;
            },
          );
        } catch (error) {
          if (error !== ROLLBACK) throw error;
          for (const [i, length] of lengths) {
            model[i].length = length;
            for (const outer of open) if (outer.get(i) > length) outer.set(i, length);
          }
        }
        expect(tables.map(idsOf)).toEqual(model);
      }
      program.forEach(run);
      expect([heard, shown]).toEqual([model, model]);
    }),
    { numRuns: 300 },
  );
});

test("listeners hear once every collection has committed, and their own changes wait their turn", () => {
  const [issues, users] = [build(), build()];
  const log = [];
  const view = live(users);
  view.subscribe((rows) => log.push(`view ${rows.length}`));
  issues.subscribe(() => {
    log.push(`issues sees ${view.get().length}`);
    users.insert({ id: 2 });
    log.push("issues done");
  });
  users.subscribe(([{ record }]) => log.push(`users ${record.id}`));
  const result = transaction([issues, users, issues], () => {
    issues.transaction(() => issues.insert({ id: 1 }));
    users.insert({ id: 1 });
    return log.length;
  });
  expect([result, ...log]).toEqual([
    0,
    "issues sees 1",
    "issues done",
    "users 1",
    "view 1",
    "users 2",
    "view 2",
  ]);
});

test("an outer transaction of one collection undoes the others too", () => {
  const [issues, users] = [build(), build()];
  const doomed = () =>
    issues.transaction(() => {
      transaction([issues, users], () => [issues.insert({ id: 1 }), users.insert({ id: 1 })]);
      throw ROLLBACK;
    });
  expect(doomed).toThrow(ROLLBACK);
  expect([issues.size, users.size]).toEqual([0, 0]);
});

test("bad calls are refused, and leave no transaction open", () => {
  const issues = build();
  const keyed = MultiIndex.of()
    .hashed("key", () => transaction([issues, keyed], () => 1))
    .build();
  const write = () => issues.insert({ id: 1 });
  expect(() => transaction([issues], async () => write())).toThrow(withCode("ERR_ASYNC_TRANSACTION"));
  expect(() => transaction([issues], () => Promise.resolve(write()))).toThrow(
    withCode("ERR_ASYNC_TRANSACTION"),
  );
  expect(() => transaction(issues, write)).toThrow(withCode("ERR_INVALID_ARGUMENT", "a list"));
  expect(() => transaction([issues, issues.by.id], write)).toThrow(
    withCode("ERR_INVALID_ARGUMENT", "a MultiIndex"),
  );
  expect(() => transaction([issues])).toThrow(withCode("ERR_INVALID_ARGUMENT", "callback"));
  expect(() => keyed.insert({})).toThrow(withCode("ERR_REENTRANT"));
  const heard = [];
  issues.subscribe((changes) => heard.push(changes.length));
  write();
  expect(heard).toEqual([1]);
});
