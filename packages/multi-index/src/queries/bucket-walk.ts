import { FIRST_RANK, type Rank, type Slot, shiftRank } from "../core/ids.js";
import { afterPlace } from "../keys/cut.js";
import { copyKey } from "../keys/keys.js";
import type { HashedStore } from "../stores/hashed-store.js";

/**
 * Calls `callback` for each record of a key, safely under change. A Scan does the same for any index, but a record
 * cannot move within a bucket, so here one check for each record is enough.
 */
export function forEachInBucket<T extends object>(
  store: HashedStore<T>,
  givenKey: unknown,
  callback: (record: T, position: number) => void,
): void {
  const key = copyKey(givenKey);
  const rows = store.rows;
  const records = rows.records;
  let tree = store.treeOf(key);
  let position = 0;
  for (let rank: Rank = FIRST_RANK; rank < tree.size; ) {
    const { version, serials } = rows;
    const { leaf, index } = tree.locate(rank);
    const { slots, count } = leaf;
    rank = shiftRank(rank, count - index);
    for (let i = index; i < count; i++) {
      const slot = slots[i] as Slot;
      callback(records[slot]!, position++);
      if (rows.version === version) continue;
      tree = store.treeOf(key);
      rank = store.rankOf(tree, afterPlace({ key, serial: serials.serialOf(slot) }));
      break;
    }
  }
}
