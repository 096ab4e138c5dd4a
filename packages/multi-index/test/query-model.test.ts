// Queries, facets and their live forms beside a plain filter and sort, while the collection changes.
import fc from "fast-check";
import { expect, test } from "vitest";
import { MultiIndex } from "../src/index.js";
import { query } from "../src/query/index.js";

const ROLLBACK = new Error("rolled back");
const caseless = (a, b) => same((a ?? "").toLowerCase(), (b ?? "").toLowerCase());
const nullFirst = (a, b) => (a ?? -1) - (b ?? -1);
const same = (a, b) => (a === b ? 0 : a < b ? -1 : 1);

/** For each index: the keys of a record, or `undefined` if it is left out; their order; and a random key. */
const INDEXES = {
  id: { keysOf: (r) => [r.id], compare: same, key: (pick) => pick(300) },
  status: { keysOf: (r) => [r.status], compare: same, key: (pick) => `s${pick(4)}` },
  labels: { keysOf: (r) => [...new Set(r.labels)], compare: same, key: (pick) => pick(5) },
  parent: { keysOf: (r) => (r.open ? [r.parent] : undefined), compare: same, key: (pick) => pick(80) },
  due: {
    keysOf: (r) => [r.due],
    compare: nullFirst,
    key: (pick) => (pick(6) ? pick(40) : null),
    isOrdered: true,
  },
  late: {
    keysOf: (r) => (r.open ? [r.due] : undefined),
    compare: (a, b) => nullFirst(b, a),
    key: (pick) => (pick(6) ? pick(40) : null),
    isOrdered: true,
  },
  marks: {
    keysOf: (r) => [...new Set(r.labels)].sort(),
    compare: same,
    key: (pick) => pick(5),
    isOrdered: true,
  },
  name: {
    keysOf: (r) => [r.name],
    compare: caseless,
    key: (pick) => ["a", "A", "b", "B", "c", null][pick(6)],
    isOrdered: true,
  },
};
const NAMES = Object.keys(INDEXES);

const builder = MultiIndex.of()
  .unique("id")
  .hashed("status")
  .hashed("labels", { multi: true })
  .hashed("parent", { where: (r) => r.open })
  .ordered("due")
  .ordered("late", "due", { where: (r) => r.open, order: "desc" })
  .ordered("marks", "labels", { multi: true })
  .sequenced("list")
  .sequenced("inbox", { where: (r) => r.open });

function fieldsOf(pick) {
  const key = (name) => INDEXES[name].key(pick);
  const labels = Array.from({ length: pick(4) }, () => key("labels"));
  return {
    status: key("status"),
    labels,
    parent: key("parent"),
    due: key("due"),
    name: key("name"),
    open: pick(3) > 0,
  };
}

function randomOptions(pick, names) {
  const match = {};
  for (let i = pick(3); i > 0; i--) {
    const name = names[pick(names.length)];
    const { key, isOrdered } = INDEXES[name];
    match[name] ??= {};
    for (let j = 1 + (pick(4) === 0); j > 0; j--) {
      const operator = ["eq", "in", "in", "notIn", "all", "gt", "gte", "lt", "lte"][pick(isOrdered ? 9 : 5)];
      const isList = ["in", "notIn", "all"].includes(operator);
      match[name][operator] = isList ? Array.from({ length: pick(4) }, () => key(pick)) : key(pick);
    }
  }
  const orders = [
    undefined,
    (a, b) => a.parent - b.parent,
    "list",
    "inbox",
    ...names.filter((name) => INDEXES[name].isOrdered),
  ];
  const where = pick(3) === 0 ? (r) => r.parent % 3 : undefined;
  return { match, where, orderBy: orders[pick(orders.length)], reverse: pick(2) === 0 };
}

function meets(record, name, { eq, in: any, notIn, all = [], gt, gte, lt, lte }) {
  const { keysOf, compare } = INDEXES[name];
  const keys = keysOf(record);
  const has = (key) => keys?.some((own) => compare(own, key) === 0) ?? false;
  const bounds = [
    [gt, (order) => order > 0],
    [gte, (order) => order >= 0],
    [lt, (order) => order < 0],
    [lte, (order) => order <= 0],
  ].filter(([bound]) => bound !== undefined);
  const isWithin = (key) => key !== null && bounds.every(([bound, holds]) => holds(compare(key, bound)));
  return (
    (eq === undefined || has(eq)) &&
    (any === undefined || any.some(has)) &&
    (notIn === undefined || (keys !== undefined && !notIn.some(has))) &&
    all.every(has) &&
    (bounds.length === 0 || (keys ?? []).some(isWithin))
  );
}

function filtered(table, { match, where }, except) {
  const conditions = Object.entries(match).filter(([name]) => name !== except);
  return [...table].filter(
    (r) => conditions.every(([name, condition]) => meets(r, name, condition)) && (!where || where(r)),
  );
}

function expectedRows(table, options) {
  const { orderBy, reverse } = options;
  const rows = filtered(table, options);
  let ordered = rows;
  if (typeof orderBy === "function") ordered = rows.toSorted(orderBy);
  else if (orderBy === "list" || orderBy === "inbox")
    ordered = [...table.by[orderBy]].filter(Set.prototype.has, new Set(rows));
  else if (orderBy !== undefined) {
    const { keysOf, compare } = INDEXES[orderBy];
    const keyOf = (r) => keysOf(r).at(reverse ? -1 : 0);
    ordered = rows.filter((r) => keysOf(r)?.length).sort((a, b) => compare(keyOf(a), keyOf(b)));
  }
  const placed = new Set(ordered);
  const rest = rows.filter((r) => !placed.has(r));
  return reverse ? [...ordered.toReversed(), ...rest.reverse()] : [...ordered, ...rest];
}

function expectedFacets(table, options, name) {
  const { keysOf, compare } = INDEXES[name];
  const keys = filtered(table, options, name).flatMap((r) => keysOf(r) ?? []);
  const facets = [];
  for (const key of keys.sort((a, b) => compare(a, b) || same(a, b))) {
    if (facets.length > 0 && compare(facets.at(-1)[0], key) === 0) facets.at(-1)[1]++;
    else facets.push([key, 1]);
  }
  return facets;
}

function change(table, pick, newRecord) {
  const all = [...table];
  const one = all[pick(all.length)];
  const some = () => all.filter(() => pick(20) === 0);
  const edited = (r) => ({
    ...r,
    ...Object.fromEntries(Object.entries(fieldsOf(pick)).filter(() => pick(3) === 0)),
  });
  const kind = one === undefined ? 11 : pick(14);
  if (kind < 4) table.update(one, edited);
  else if (kind === 4) table.reindex(Object.assign(one, edited(one)));
  else if (kind === 5) table.insert(newRecord());
  else if (kind === 6) table.delete(one);
  else if (kind === 7) table.by[pick(2) ? "list" : "inbox"][pick(2) ? "moveToFront" : "moveToBack"](one);
  else if (kind === 8) table.updateAll(some(), edited);
  else if (kind === 9) table.deleteAll([...table.by.due.range({ limit: 25, reverse: pick(2) === 0 })]);
  else if (kind === 10)
    table.deleteAll(pick(2) ? all.slice(0, 25) : all.filter(() => pick(10) > 0 || pick(2)));
  else if (kind === 11) table.insertAll(Array.from({ length: [3, 25, 200][pick(3)] }, newRecord));
  else if (kind === 12) table.updateAll(all.slice(-20), (r) => ({ ...r, due: pick(2) * 39 }));
  else if (pick(4) === 0) table.clear();
}

const sameRows = (a, b) => a.length === b.length && a.every((row, i) => row === b[i]);
const text = (value) => JSON.stringify(value);

/** One query, with a live page and live facets that have listeners or are only read. */
function watch(table, pick, names) {
  const options = randomOptions(pick, names);
  const page = { offset: [0, 0, 3, 40, 90][pick(5)], limit: [0, 1, 5, 20, undefined][pick(5)] };
  const facet = names[pick(names.length)];
  const asked = query(table, options);
  const views = [asked.live(page), asked.liveFacets(facet)];
  const hasListeners = pick(3) > 0;
  const heard = views.map(() => []);
  if (hasListeners) for (const [i, view] of views.entries()) view.subscribe((value) => heard[i].push(value));
  let known = views.map((view) => view.get());

  function checkNow() {
    const rows = expectedRows(table, options);
    const shown = rows.slice(page.offset, page.offset + (page.limit ?? rows.length));
    const facets = expectedFacets(table, options, facet);
    const [live, liveFacets] = views.map((view) => view.get());
    const agreement = {
      count: asked.count() === rows.length && live.count === rows.length,
      page: sameRows(asked.page(page), shown),
      iteration: sameRows([...asked], rows),
      live: sameRows(live.rows, shown),
      facets: text([...asked.facets(facet)]) === text(facets),
      liveFacets: text([...liveFacets]) === text(facets),
    };
    const wrong = Object.keys(agreement).filter((part) => !agreement[part]);
    if (wrong.length > 0) expect.fail(`${wrong} of ${text({ ...options, page, facet })}`);
  }

  /** `reindexed` holds the records that the commit changed in place. */
  function checkCommit(reindexed) {
    if (!hasListeners && pick(3) > 0) return;
    checkNow();
    const current = views.map((view) => view.get());
    if (hasListeners) {
      const rowsChanged =
        !sameRows(known[0].rows, current[0].rows) || current[0].rows.some((r) => reindexed.has(r));
      const changed = [
        rowsChanged || known[0].count !== current[0].count,
        text([...known[1]]) !== text([...current[1]]),
      ];
      expect(current.map((value, i) => value !== known[i])).toEqual(changed);
      expect(heard.map((values, i) => sameRows(values.splice(0), changed[i] ? [current[i]] : []))).toEqual([
        true,
        true,
      ]);
    }
    known = current;
  }
  return { checkNow, checkCommit };
}

test.each([false, true])(
  "queries agree with a plain filter (with a comparator index: %s)",
  (hasComparator) => {
    const names = NAMES.filter((name) => hasComparator || name !== "name");
    fc.assert(
      fc.property(fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()), { noHistory: true })), (numbers) => {
        const pick = (bound) => (bound === 0 ? 0 : numbers.next().value % bound);
        const table = (hasComparator ? builder.ordered("name", { compare: caseless }) : builder).build();
        let nextId = 0;
        const newRecord = () => ({ id: nextId++, ...fieldsOf(pick) });
        table.insertAll(Array.from({ length: [0, 12, 300][pick(3)] }, newRecord));
        const reindexed = new Set();
        table.subscribe((changes) => {
          for (const { record, previous } of changes) if (record === previous) reindexed.add(record);
        });
        const watched = Array.from({ length: 4 }, () => watch(table, pick, names));

        for (let step = 0; step < 25; step++) {
          reindexed.clear();
          if (pick(5) > 0) {
            change(table, pick, newRecord);
          } else {
            const before = [...table].map((r) => [r, { ...r }]);
            const doomed = () =>
              table.transaction(() => {
                for (let i = 0; i < 2; i++) {
                  change(table, pick, newRecord);
                  watched[pick(watched.length)].checkNow();
                }
                // A rollback cannot undo a change in place.
                for (const [record, fields] of before) Object.assign(record, fields);
                throw ROLLBACK;
              });
            expect(doomed).toThrow(ROLLBACK);
          }
          for (const { checkCommit } of watched) checkCommit(reindexed);
        }
      }),
      { numRuns: 15 },
    );
  },
);
