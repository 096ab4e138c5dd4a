import type { Rows } from "./rows.js";
import { Scan } from "./scan.js";

type Operand<T> = [size: number, records: Iterable<T>, matches: (slot: number) => boolean];

function toOperand<T>(rows: Rows<T>, source: Iterable<T>): Operand<T> {
  if (Scan.isFresh(source, rows)) return [source.seek(), source, (slot) => source.matches(slot)];
  // Serials, because a record that is replaced meanwhile is still the same member of the collection.
  const serials = new Set<number>();
  for (const record of source) {
    const slot = rows.slotOf(record);
    if (slot !== undefined) serials.add(rows.serialOf(slot));
  }
  function* remaining(): Generator<T> {
    for (const serial of serials) {
      const record = rows.at(rows.find(serial));
      if (record) yield record;
    }
  }
  return [serials.size, remaining(), (slot) => serials.has(rows.serialOf(slot))];
}

/** Walks the smallest source, and tests each of its records against the keys that the others remember. */
export function* intersect<T>(rows: Rows<T>, sources: Iterable<T>[]): Generator<T, undefined> {
  const operands = sources.map((source) => toOperand(rows, source));
  const [, smallest] = operands.sort((a, b) => a[0] - b[0]).shift()!;
  // A range of a multi-valued index meets a record once for each of its keys.
  const seen = new Set<number>();
  for (const record of smallest) {
    const slot = rows.slotOf(record)!;
    const isInAll = operands.every(([, , matches]) => matches(slot));
    if (isInAll && seen.size < seen.add(rows.serialOf(slot)).size) yield record;
  }
}
