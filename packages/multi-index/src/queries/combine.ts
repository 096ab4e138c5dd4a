// Intersections and unions of lookups. They remember records by serial, because a record that is replaced
// meanwhile is still the same member of the collection.
import type { Serial, Slot } from "../core/ids.js";
import type { Rows } from "../core/rows.js";
import { Scan } from "./scan.js";

interface Operand<T> {
  readonly size: number;
  readonly records: Iterable<T>;
  has(slot: Slot): boolean;
}

function toOperand<T extends object>(rows: Rows<T>, lookup: Iterable<T>): Operand<T> {
  const query = Scan.wholeQueryOf(lookup, rows);
  if (query !== undefined) {
    const { from, to } = query.stretch();
    // A scan of its own leaves the lookup unread, whether or not it turns out to be the smallest.
    return { size: to - from, records: new Scan(query, 0), has: (slot) => query.matchesSlot(slot) };
  }
  const serials = new Set<Serial>();
  for (const record of lookup) {
    const slot = rows.slotOf(record);
    if (slot !== undefined) serials.add(rows.serialOf(slot));
  }
  return {
    size: serials.size,
    records: stillStored(rows, serials),
    has: (slot) => serials.has(rows.serialOf(slot)),
  };
}

function* stillStored<T extends object>(rows: Rows<T>, serials: Iterable<Serial>): Generator<T, undefined> {
  for (const serial of serials) {
    const record = rows.at(rows.find(serial));
    if (record !== undefined) yield record;
  }
}

/** The stored records of `lookups` that pass `test`, each once. */
function* eachOnce<T extends object>(
  rows: Rows<T>,
  lookups: readonly Iterable<T>[],
  test: (slot: Slot) => boolean,
): Generator<T, undefined> {
  const yielded = new Set<Serial>();
  for (const lookup of lookups) {
    for (const record of lookup) {
      const slot = rows.slotOf(record);
      if (slot === undefined || yielded.has(rows.serialOf(slot)) || !test(slot)) continue;
      yielded.add(rows.serialOf(slot));
      yield record;
    }
  }
}

/** Walks the smallest lookup, and tests each of its records against the keys that the others remember. */
export function* intersect<T extends object>(
  rows: Rows<T>,
  lookups: readonly Iterable<T>[],
): Generator<T, undefined> {
  const [smallest, ...others] = lookups
    .map((lookup) => toOperand(rows, lookup))
    .sort((a, b) => a.size - b.size);
  yield* eachOnce(rows, [smallest!.records], (slot) => others.every((other) => other.has(slot)));
}

export function union<T extends object>(
  rows: Rows<T>,
  lookups: readonly Iterable<T>[],
): Generator<T, undefined> {
  return eachOnce(rows, lookups, () => true);
}
