import fc from "fast-check";
import { expect, test } from "vitest";
import { MultiIndex } from "../src/index.js";
import { live, totals } from "../src/live/index.js";

const group = fc.constantFrom("a", "b", "c");
const score = fc.nat(5);
const tag = fc.constantFrom("x", "xy", "Y");
const fields = fc.record({ group, score, tags: fc.array(tag, { maxLength: 3 }) });

const build = () =>
  MultiIndex.of()
    .unique("id")
    .hashed("group")
    .hashed("tags", { multi: true })
    .ordered("score")
    .ordered("words", "tags", { multi: true, order: "desc" })
    .ordered("rank", (r) => [r.group, r.score], { order: ["asc", "desc"], where: (r) => r.score > 0 })
    .ordered("collated", (r) => r.tags[0] ?? "", { compare: new Intl.Collator("en").compare })
    .ordered("compared", (r) => [r.score, r.id], { compare: (a, b) => a[0] - b[0] || a[1] - b[1] })
    .ordered("whole", (r) => r, { compare: (a, b) => a.score - b.score })
    .sequenced("list");

const optional = (record) => fc.record(record, { requiredKeys: [] });
const forward = { offset: fc.nat(3), limit: fc.nat(4) };
const paging = { ...forward, reverse: fc.boolean() };
const bounds = (key) => ({ gt: key, gte: key, lt: key, lte: key });
const on = (name, ...parts) =>
  fc.tuple(
    fc.constant(name),
    fc.tuple(...parts).map((all) => Object.assign({}, ...all)),
  );
const either = (...records) => fc.oneof(...records.map((record) => fc.record(record)));

const query = fc.oneof(
  on("id", either({ key: fc.nat(11) })),
  on("group", either({ key: group }), optional(paging)),
  on("tags", either({ key: tag }), optional(paging)),
  on("tags", optional(forward)),
  on("score", either({ key: score }), optional(paging)),
  on("score", optional(paging)),
  on("score", optional({ ...bounds(score), ...paging })),
  on("words", either({}, { prefix: tag }, { gte: tag }), optional(paging)),
  on("rank", either({ prefix: fc.tuple(group) }, { gte: fc.tuple(group, score) }), optional(paging)),
  on("rank", optional({ ...bounds(fc.tuple(group, score)), ...paging })),
  on("collated", either({}, { prefix: fc.constant("y") }, { lt: tag }), optional(paging)),
  on("compared", either({}, { prefix: fc.tuple(score) }, { lt: fc.tuple(score) }), optional(paging)),
  on("whole", either({}, { gte: fc.record({ score }) }), optional(paging)),
  on("list", optional(paging)),
  on("collection", optional(forward)),
  on("sums", either({}, { key: group })),
);

const write = fc.tuple(
  fc.constantFrom(
    "upsert",
    "upsert",
    "upsert",
    "copy",
    "inPlace",
    "delete",
    "front",
    "churn",
    "clear",
    "load",
    "peek",
    "toggle",
  ),
  fc.nat(11),
  fields,
);
const step = fc.oneof(
  write,
  fc.tuple(
    fc.constantFrom("commit", "abort", "abortInner"),
    fc.constant(0),
    fc.array(write, { maxLength: 5 }),
  ),
);

/** What a fresh query gives, with no help from the live entry. */
function freshResult(table, [name, options]) {
  if (name === "sums") {
    const totalOf = (key) => {
      const members = [...table.by.group.getAll(key)];
      return { count: members.length, sum: members.reduce((sum, r) => sum + r.score / 4, 0) };
    };
    return "key" in options
      ? totalOf(options.key)
      : [...table.by.group.keys()].sort().map((key) => [key, totalOf(key)]);
  }
  const { key, reverse, offset = 0, limit = Infinity, ...range } = options;
  const index = table.by[name] ?? table;
  const all = [...("key" in options ? index.getAll(key) : (index.range?.(range) ?? index))];
  return (reverse ? all.reverse() : all).slice(offset, offset + limit);
}

test.each([false, true])("views agree with a fresh query after every commit (totals: %s)", (withTotals) => {
  const property = fc.property(
    fc.array(fields, { maxLength: 12, size: "max" }),
    fc.array(query, { minLength: 12, maxLength: 12 }),
    fc.array(step, { maxLength: 25, size: "max" }),
    (initial, queries, steps) => {
      const errors = [];
      const builder = withTotals
        ? build().custom(
            "sums",
            totals(
              (r) => r.group,
              (r) => r.score / 4,
            ),
          )
        : build();
      const table = builder.build({ onError: (error) => errors.push(error) });
      table.insertAll(initial.map((record, id) => ({ ...structuredClone(record), id })));

      const numbers = new Map();
      const identify = (record) => numbers.get(record) ?? numbers.set(record, numbers.size).get(record);
      const describe = ([name], value) => JSON.stringify(name === "sums" ? value : value.map(identify));
      const views = queries
        .filter(([name]) => withTotals || name !== "sums")
        .map((one) => {
          const view = live(table.by[one[0]] ?? table, one[1]);
          return { query: one, view, heard: [], value: view.get() };
        });
      const toggle = (state) => {
        state.unsubscribe = state.unsubscribe
          ? state.unsubscribe()
          : state.view.subscribe((value) => state.heard.push(value));
      };
      for (const state of views.slice(2)) toggle(state);
      const expectFresh = ({ query: one, view }) =>
        expect(describe(one, view.get())).toBe(describe(one, freshResult(table, one)));

      /** The records that the commit wrote. Each may have been changed in place. */
      const written = new Set();
      table.subscribe((changes) => {
        for (const { type, record } of changes) if (type !== "move") written.add(record);
      });
      const toggled = new Set();

      const abort = (work) => {
        const doomed = () => {
          work();
          throw new Error("undo");
        };
        expect(() => table.transaction(doomed)).toThrow("undo");
      };
      const run = ([kind, id, data], willBeUndone) => {
        const record = table.by.id.get(id);
        const actions = {
          upsert: () => table.by.id.upsert({ ...structuredClone(data), id }),
          copy: () => table.by.id.update(id, (old) => ({ ...old })),
          // A rollback cannot undo a change in place, so a doomed one only says that there was one.
          inPlace: () =>
            record && table.reindex(willBeUndone ? record : Object.assign(record, structuredClone(data))),
          delete: () => table.by.id.delete(id),
          front: () => table.by.list.moveToFront(record),
          churn() {
            const batch = Array.from({ length: 100 }, (_, i) => ({ ...data, id: 100 + i }));
            table.transaction(() => table.insertAll(batch) && table.deleteAll(batch));
          },
          clear: () => id < 3 && table.clear(),
          load: () => table.load(table.dump()),
          peek: () => views.forEach(expectFresh),
          toggle() {
            const state = views[id % views.length];
            toggled.add(state);
            toggle(state);
          },
          commit: () => table.transaction(() => data.map((inner) => run(inner, false))),
          abort: () => abort(() => data.map((inner) => run(inner, true))),
          abortInner: () =>
            table.transaction(
              () => run(["abort", 0, data.slice(1)]) ?? data.slice(0, 1).map((inner) => run(inner, false)),
            ),
        };
        actions[kind]();
      };

      for (const one of steps) {
        run(one, false);
        for (const state of views) {
          const value = state.view.get();
          expectFresh(state);
          const hasChanged =
            describe(state.query, value) !== describe(state.query, state.value) ||
            (Array.isArray(value) && value.some((record) => written.has(record)));
          expect(value !== state.value).toBe(hasChanged);
          if (!toggled.has(state) || one[0] === "abort") {
            expect(state.heard.map((heard) => heard === value)).toEqual(
              hasChanged && state.unsubscribe ? [true] : [],
            );
          }
          Object.assign(state, { value, heard: [] });
        }
        written.clear();
        toggled.clear();
      }
      expect(errors).toEqual([]);
    },
  );
  fc.assert(property, { numRuns: 80 });
});
