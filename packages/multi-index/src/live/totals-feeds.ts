// The feeds of a totals index. A total is compared by its figures, so a write that leaves them as they were is
// no change.
import { compareKeys, copyKey } from "../keys/keys.js";
import type { Paging } from "../queries/index-range.js";
import { EVERYWHERE, type Feed, isSameEntries, type Region } from "./feed.js";
import { type GroupEntry, type GroupPrefix, hasPrefix } from "./sorted-totals.js";
import { isSameTotal, type Share, type Total, type Totals, type TotalsInternals } from "./totals.js";

function feedOf<Value>(
  { engine, store }: TotalsInternals,
  region: Region,
  read: () => Value,
  isSame: (a: Value, b: Value) => boolean,
): Feed<Value> {
  const groupsIn = (stored: unknown): readonly unknown[] =>
    (store!.keysIn(stored)[0] as Share<unknown> | undefined)?.groups ?? [];
  return {
    engine,
    store,
    addressing: { keysIn: groupsIn, compare: compareKeys, hasComparator: false, isUnstable: () => false },
    read: () => ({ value: read(), lastWrite: 0, region }),
    isSame,
  };
}

export function groupFeed(internals: TotalsInternals, totals: Totals<unknown>, group: unknown): Feed<Total> {
  const key = copyKey(group);
  return feedOf(internals, { kind: "key", key }, () => totals.get(key), isSameTotal);
}

export function groupListFeed(
  internals: TotalsInternals,
  options: Paging & { prefix?: GroupPrefix | undefined },
): Feed<readonly GroupEntry<Total>[]> {
  const { reverse = false, offset = 0, limit = Number.POSITIVE_INFINITY } = options;
  const prefix = copyKey(options.prefix);
  return feedOf<readonly GroupEntry<Total>[]>(
    internals,
    prefix === undefined ? EVERYWHERE : { kind: "anywhere", matches: ({ key }) => hasPrefix(key, prefix) },
    () => Object.freeze(internals.sorted.page(prefix, reverse, offset, limit)),
    (known, current) => isSameEntries(known, current, isSameTotal),
  );
}
