// The three kinds of number that name a record or its place. They are all small integers, so only types keep them
// apart.
declare const KIND: unique symbol;

/** Where the collection stores a record. It survives updates, and changes when the storage is compacted. */
export type Slot = number & { readonly [KIND]: "slot" };

/** A record's lasting name. It never changes and is never reused. Serials are in the same order as slots. */
export type Serial = number & { readonly [KIND]: "serial" };

/** How many entries of a tree come before some point. The next change to the tree outdates it. */
export type Rank = number & { readonly [KIND]: "rank" };

export const FIRST_SLOT = 0 as Slot;
export const FIRST_RANK = 0 as Rank;

export function shiftRank(rank: Rank, distance: number): Rank {
  return (rank + distance) as Rank;
}
