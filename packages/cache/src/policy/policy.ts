/** The most keys, held or remembered. A Map with over 2^23 can fail when it rehashes after deletions. */
export const MAX_KEYS = 8_000_000;

/** Decides which entry leaves a full cache. It sees only slots, and frees them in the store when done. */
export interface Policy {
  /** A slot that was free or a ghost now holds a value. */
  add(slot: number): void;
  /** A held slot was read or overwritten. */
  touch(slot: number): void;
  /** Chooses a held slot to evict. `spared` was just added or touched, and is not the only one. */
  victim(spared: number): number;
  /** Takes a held slot's value out of the store. `evicted` tells whether `victim` chose it. */
  delete(slot: number, evicted?: boolean): void;
  /** The held slot after this one in the order of iteration, which starts from 0 and ends at 0. */
  next(slot: number): number;
}
