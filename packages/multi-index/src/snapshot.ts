// The stored form of a collection. Every index but a sequenced one is a function of the records and their order,
// so the records and the sequences are all that it needs.
import { invalidSnapshot, OBJECT } from "@holdfast/writer/internal";
import type { SequencedIndex } from "./indexes/sequenced-index.js";

/** What `dump` returns and `load` reads. It is JSON if the records are. */
export interface MultiIndexSnapshot<T> {
  /** The version of the format. */
  version: 1;
  /** The records themselves, in insertion order, which is also the order of equal keys. */
  records: T[];
  /** The order of each sequenced index. */
  sequences: MultiIndexSequence[];
}

/** The order of one sequenced index in a snapshot. */
export interface MultiIndexSequence {
  /** The name of the index. */
  index: string;
  /** Positions in the snapshot's `records`, from front to back. */
  order: number[];
}

/** Options of a collection's `load`. */
export interface LoadOptions<T, Stored = T> {
  /** Makes a record from its stored form, as by turning strings back into Dates or calling a constructor. */
  revive?: ((stored: Stored) => T) | undefined;
}

/** @internal */
export function writeSnapshot<T extends object>(
  records: T[],
  lists: ReadonlyMap<string, SequencedIndex<T>>,
): MultiIndexSnapshot<T> {
  const positions = new Map(lists.size === 0 ? [] : records.map((record, position) => [record, position]));
  const sequences = Array.from(lists, ([index, list]) => ({
    index,
    order: Array.from(list, (record) => positions.get(record)!),
  }));
  return { version: 1, records, sequences };
}

/** @internal Checks a snapshot whole. An array, as from `toJSON`, is one with no sequences. */
export function readSnapshot(given: unknown): MultiIndexSnapshot<unknown> {
  if (Array.isArray(given)) return { version: 1, records: [...given], sequences: [] };
  if (!OBJECT.accepts(given)) throw invalidSnapshot("the snapshot", "an object or an array", given);
  const { version, records, sequences } = given as Record<string, unknown>;
  if (version !== 1) throw invalidSnapshot("version", "1", version);
  if (!Array.isArray(records)) throw invalidSnapshot("records", "an array", records);
  if (!Array.isArray(sequences)) throw invalidSnapshot("sequences", "an array", sequences);
  const names = new Set<string>();
  for (const [i, sequence] of sequences.entries()) {
    const { index, order } = sequence ?? {};
    if (typeof index !== "string" || names.has(index)) {
      throw invalidSnapshot(`sequences[${i}].index`, "a name that no other sequence has", index);
    }
    names.add(index);
    checkOrder(`sequences[${i}].order`, order, records.length);
  }
  return { version, records: [...records], sequences };
}

function checkOrder(field: string, order: unknown, recordCount: number): void {
  if (!Array.isArray(order)) throw invalidSnapshot(field, "an array", order);
  const isListed = new Uint8Array(recordCount);
  for (const [i, position] of order.entries()) {
    if (!Number.isInteger(position) || position < 0 || position >= recordCount || isListed[position]) {
      throw invalidSnapshot(`${field}[${i}]`, "the position of a record that is not yet listed", position);
    }
    isListed[position] = 1;
  }
}

/** @internal */
export function reviveRecords<T>(
  stored: readonly unknown[],
  revive: ((stored: never) => T) | undefined,
): T[] {
  if (revive !== undefined) return stored.map((one) => revive(one as never));
  const damaged = stored.findIndex((one) => !OBJECT.accepts(one));
  if (damaged >= 0) throw invalidSnapshot(`records[${damaged}]`, "an object", stored[damaged]);
  return stored as T[];
}

/**
 * @internal Rearranges a list that is in the order of `records`. The `where` of the index may have changed since
 * the snapshot was made, so what `order` does not name goes last, and what the list does not hold is skipped.
 */
export function restoreOrder<T extends object>(
  list: SequencedIndex<T>,
  records: readonly T[],
  order: readonly number[],
): void {
  const listed = new Set(order);
  const wanted = [...order, ...[...records.keys()].filter((position) => !listed.has(position))];
  // Moving the others to the back leaves the leading ones, which are in order already, at the front.
  const firstMisplaced = wanted.findIndex((position, i) => i > 0 && position < wanted[i - 1]!);
  if (firstMisplaced < 0) return;
  for (const position of wanted.slice(firstMisplaced)) list.moveToBack(records[position]!);
}
