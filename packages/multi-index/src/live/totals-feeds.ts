// The feeds of a totals index. A total is compared by its figures, so a write that leaves them as they were is
// no change.
import { compareKeys, copyKey } from "../keys/keys.js";
import type { Internals } from "../source.js";
import { EVERYWHERE, type Feed, type Region } from "./feed.js";
import { isSameTotal, type Total, type Totals } from "./totals.js";

type Entry = readonly [group: unknown, total: Total];

function feedOf<Value>(
  { engine, store }: Internals<object>,
  region: Region,
  read: () => Value,
  isSame: (a: Value, b: Value) => boolean,
): Feed<Value> {
  const groupsIn = (stored: unknown): unknown[] =>
    store!.keysIn(stored).map((share) => (share as { group: unknown }).group);
  return {
    engine,
    store,
    addressing: { keysIn: groupsIn, compare: compareKeys, hasComparator: false, isUnstable: () => false },
    read: () => ({ value: read(), lastWrite: 0, region }),
    isSame,
  };
}

export function groupFeed(source: Internals<object>, totals: Totals<unknown>, group: unknown): Feed<Total> {
  const key = copyKey(group);
  return feedOf(source, { kind: "key", key }, () => totals.get(key), isSameTotal);
}

export function allGroupsFeed(source: Internals<object>, totals: Totals<unknown>): Feed<readonly Entry[]> {
  const read = (): readonly Entry[] => Object.freeze(Array.from(totals, (entry) => Object.freeze(entry)));
  // Groups that are objects have no order, so each is looked up.
  const isSame = (known: readonly Entry[], current: readonly Entry[]): boolean =>
    known.length === current.length && known.every(([group, total]) => isSameTotal(total, totals.get(group)));
  return feedOf(source, EVERYWHERE, read, isSame);
}
