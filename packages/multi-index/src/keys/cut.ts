import type { Serial } from "../core/ids.js";

/** Where a record stood in an index. It outlives the record, and any compaction. */
export interface IndexPlace {
  readonly key: unknown;
  readonly serial: Serial;
}

/** A point between the entries of an index: just before those of `key` whose serial is `fromSerial` or more. */
export interface Cut {
  readonly key: unknown;
  readonly fromSerial: Serial;
}

const LOWEST_SERIAL = 0 as Serial;
const PAST_EVERY_SERIAL = Number.POSITIVE_INFINITY as Serial;

export function beforeKey(key: unknown): Cut {
  return { key, fromSerial: LOWEST_SERIAL };
}

export function afterKey(key: unknown): Cut {
  return { key, fromSerial: PAST_EVERY_SERIAL };
}

export function beforePlace({ key, serial }: IndexPlace): Cut {
  return { key, fromSerial: serial };
}

export function afterPlace({ key, serial }: IndexPlace): Cut {
  return { key, fromSerial: (serial + 1) as Serial };
}

export function isBeforeCut(
  place: IndexPlace,
  cut: Cut,
  compare: (a: unknown, b: unknown) => number,
): boolean {
  const order = compare(place.key, cut.key);
  return order < 0 || (order === 0 && place.serial < cut.fromSerial);
}
