/** The small integer under which every part of a cache keeps what it knows of one entry. */
export type Slot = number & { readonly __brand: "Slot" };

/** Stands for "no entry". It is falsy, and every other slot is truthy. */
export const NO_SLOT = 0 as Slot;
