/**
 * A node's place in the arrays of its forest: its arena slot plus one. Unlike an id, a row is reused. Row 0 is no
 * node: it is the parent of the roots, and stands for "none" in every other link.
 */
export type Row = number & { readonly "~row": true };

export const NO_ROW = 0 as Row;
