import { createRequire } from "node:module";

type BTree<Row> = import("sorted-btree").default<Row, undefined>;

/** The three indexes that a program would keep by hand. They refuse a duplicate id, and have no rollback. */
export class HandWritten<Id, Row extends { country: string }> {
  readonly byId = new Map<Id, Row>();
  readonly byCountry = new Map<string, Set<Row>>();
  /** The rows are the keys and there are no values, which is the tree's smallest form. */
  readonly sorted: BTree<Row>;
  readonly #idOf: (row: Row) => Id;

  /** With `presort`, the tree is built by sorted-btree's bulk loader and not by one insertion a row. */
  constructor(rows: Row[], idOf: (row: Row) => Id, compare: (a: Row, b: Row) => number, presort: boolean) {
    const require = createRequire(import.meta.url);
    const { default: Tree }: typeof import("sorted-btree") = require("sorted-btree");
    const {
      bulkLoad,
    }: typeof import("sorted-btree/extended/bulkLoad.js") = require("sorted-btree/extended/bulkLoad");
    this.#idOf = idOf;
    this.sorted = presort
      ? bulkLoad<Row, undefined>([...rows].sort(compare), new Array(rows.length), 32, compare)
      : new Tree<Row, undefined>(undefined, compare);
    for (const row of rows) {
      const id = idOf(row);
      if (this.byId.has(id)) throw new Error(`Duplicate id ${id}.`);
      this.byId.set(id, row);
      const compatriots = this.byCountry.get(row.country);
      if (compatriots) compatriots.add(row);
      else this.byCountry.set(row.country, new Set([row]));
      if (!presort) this.sorted.set(row, undefined);
    }
  }

  /** The id and the country must stay the same. */
  replace(old: Row, row: Row): void {
    const compatriots = this.byCountry.get(old.country)!;
    this.byId.set(this.#idOf(row), row);
    compatriots.delete(old);
    compatriots.add(row);
    this.sorted.delete(old);
    this.sorted.set(row, undefined);
  }

  delete(id: Id): void {
    const row = this.byId.get(id)!;
    const compatriots = this.byCountry.get(row.country)!;
    this.byId.delete(id);
    compatriots.delete(row);
    if (!compatriots.size) this.byCountry.delete(row.country);
    this.sorted.delete(row);
  }
}
