import type { Rows } from "./rows.js";
import { Scan } from "./scan.js";

interface Operand<T> {
  records: Iterable<T>;
  size: number;
  matches(slot: number): boolean;
}

function toOperand<T>(rows: Rows<T>, source: Iterable<T>): Operand<T> {
  const lookup = Scan.lookupOf(source, rows);
  if (lookup) {
    const [, from, to] = lookup.locate();
    return { records: source, size: to - from, matches: lookup.matches };
  }
  // Serials, because a record that is updated meanwhile is still the same member of the collection.
  const serials = new Set<number>();
  for (const record of source) {
    const slot = rows.slots.get(record);
    if (slot !== undefined) serials.add(rows.numbering.serialOf(slot));
  }
  function* current(): Generator<T> {
    for (const serial of serials) {
      const record = rows.at(rows.find(serial));
      if (record) yield record;
    }
  }
  return {
    records: current(),
    size: serials.size,
    matches: (slot: number): boolean => serials.has(rows.numbering.serialOf(slot)),
  };
}

/** Walks the smallest source, and tests each of its records against the keys that the others remember. */
export function* intersect<T>(rows: Rows<T>, sources: Iterable<T>[]): Generator<T, undefined> {
  const operands = [...new Set(sources)].map((source) => toOperand(rows, source));
  const [smallest, ...others] = operands.sort((a, b) => a.size - b.size);
  // A range of a multi-valued index meets a record once for each of its keys.
  const seen = new Set<number>();
  for (const record of smallest!.records) {
    const slot = rows.slots.get(record)!;
    const serial = rows.numbering.serialOf(slot);
    if (others.every((other) => other.matches(slot)) && !seen.has(serial)) {
      seen.add(serial);
      yield record;
    }
  }
}
