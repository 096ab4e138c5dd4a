import type { Entry } from "../scene/followers.js";
import { BOX_LAYOUT, overlaps } from "./box.js";
import type { Cell, Cells } from "./cells.js";

const { BOX } = BOX_LAYOUT;

/** The entries of the leaves that touch or overlap a box. */
export function entriesInBox(cells: Cells, box: Float64Array): Entry[] {
  const found: Entry[] = [];
  const pending: Cell[] = cells.root === 0 ? [] : [cells.root];
  while (pending.length > 0) {
    const cell = pending.pop()!;
    if (!overlaps(cells.boxes, cell * BOX, box)) continue;
    if (cells.height(cell) === 0) found.push(cells.entry(cell));
    else pending.push(cells.right(cell), cells.left(cell));
  }
  return found;
}
