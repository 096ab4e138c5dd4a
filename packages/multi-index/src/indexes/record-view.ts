import type { Printable, Writer } from "@holdfast/writer";
import {
  INSPECT,
  type Inspect,
  type InspectOptions,
  inspectCollection,
  writeCompactTable,
} from "@holdfast/writer/internal";

function* numbered<T>(records: Iterable<T>): Generator<[number, T]> {
  let position = 0;
  for (const record of records) yield [position++, record];
}

/** Records in some order: what a collection and each built-in index have in common. */
export abstract class RecordView<T extends object> implements Iterable<T>, Printable {
  /** How many records there are. A multi-valued index counts a record once for each of its keys. O(1). */
  abstract get size(): number;

  /** The records, in order. It is safe to change the collection while iterating. */
  abstract values(): IteratorObject<T, undefined>;

  /** The same as {@link values}. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.values();
  }

  /** The records themselves, in order, in a new array. `insertAll` reads it back. */
  toJSON(): T[] {
    return [...this];
  }

  /** Writes a table with a row for each record and a column for each field. */
  writeTo(out: Writer): void {
    const records = this.toJSON().map((record) => new Map<string, unknown>(Object.entries(record)));
    const header = [...new Set(records.flatMap((fields) => [...fields.keys()]))];
    const rows = records.map((fields) => header.map((name) => fields.get(name)));
    writeCompactTable(out, rows, { header });
  }

  /** @internal */
  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    return inspectCollection(this.constructor.name, this.size, numbered(this), args);
  }
}
