/** The small integer under which every part of a cache keeps what it knows of one entry. */
export type EntrySlot = number & { readonly __brand: "EntrySlot" };

/** Stands for "no entry". It is falsy, and every other slot is truthy. */
export const NO_SLOT = 0 as EntrySlot;
