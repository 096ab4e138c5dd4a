import type { Rows } from "./rows.js";
import { Scan } from "./scan.js";

type Operand<T> = [size: number, records: Iterable<T>, matches: (slot: number, record: T) => boolean];

/** Walks the smallest source, and tests each of its records against the keys that the others remember. */
export function* intersect<T>(rows: Rows<T>, sources: Iterable<T>[]): Generator<T, undefined> {
  const operands = sources.map((source): Operand<T> => {
    if (Scan.isFresh(source, rows)) return [source.seek(), source, (slot) => source.matches(slot)];
    const records = new Set(source);
    return [records.size, records, (_, record) => records.has(record)];
  });
  const smallest = operands.sort((a, b) => a[0] - b[0]).shift()!;
  // A range of a multi-valued index meets a record once for each of its keys.
  const seen = new Set<number>();
  for (const record of smallest[1]) {
    const slot = rows.slotOf(record);
    if (slot === undefined || !operands.every((other) => other[2](slot, record))) continue;
    if (seen.size < seen.add(rows.serialOf(slot)).size) yield record;
  }
}
