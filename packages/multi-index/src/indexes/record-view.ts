import type { Printable, Writer } from "@holdfast/writer";
import {
  checkFunction,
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

/** @internal The `forEach` of a view whose records have a position and no key. */
export function forEachInOrder<T, View extends Iterable<T>>(
  view: View,
  callback: (record: T, position: number, view: View) => void,
  thisArg: unknown,
): void {
  checkFunction("callback", callback);
  let position = 0;
  for (const record of view) callback.call(thisArg, record, position++, view);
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

  /** The records themselves, each once and in order, in a new array. `insertAll` reads it back. */
  toJSON(): T[] {
    return [...this];
  }

  /** Writes a table with a row for each record and a column for each field. */
  writeTo(out: Writer): void {
    const records = Array.from(this, (record) => new Map<string, unknown>(Object.entries(record)));
    const header = [...new Set(records.flatMap((fields) => [...fields.keys()]))];
    const rows = records.map((fields) => header.map((name) => fields.get(name)));
    writeCompactTable(out, rows, { header });
  }

  /** @internal The name of the class. Having one also keeps Vue's proxies off, which cannot reach private fields. */
  abstract get [Symbol.toStringTag](): string;

  /** @internal */
  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    return inspectCollection(this[Symbol.toStringTag], this.size, numbered(this), args);
  }
}
