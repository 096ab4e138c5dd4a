// The queries by a point or a region. The hierarchy gives candidates, and each is then tested by its own box.
import type { TrackedEntry } from "../scene/tracker-table.js";
import { BOX_LAYOUT, holds, overlaps } from "./box.js";
import type { BoxIndex } from "./box-index.js";
import type { BvhCell } from "./cells.js";
import type { SearchSpace } from "./moved-entries.js";
import { distanceToBox } from "./point-distance.js";
import { type Line, ROUNDING, TurnedBox } from "./turned-box.js";
import type { InBoxOptions } from "./types.js";

const { BOX, MAX } = BOX_LAYOUT;

const hull = /* @__PURE__ */ new Float64Array(BOX);

/** The entries whose turned boxes are within `tolerance` of a point. */
export function entriesAtPoint(index: BoxIndex, point: Line, tolerance: number): TrackedEntry[] {
  const [x, y, z] = point.origin;
  const reach = tolerance * (1 + ROUNDING);
  const depth = reach - point.start;
  const region = Float64Array.of(x - reach, y - reach, z - depth, x + reach, y + reach, z + depth);
  return candidatesIn(index.searchSpace(), region).filter((entry) => {
    const box = index.turnedBox(entry);
    return (tolerance > 0 && distanceToBox(box, point) <= reach) || box.meet(point) !== undefined;
  });
}

export function entriesInRegion(
  index: BoxIndex,
  region: Float64Array,
  options: InBoxOptions = {},
): TrackedEntry[] {
  const turnedRegion = options.exact ? new TurnedBox() : undefined;
  turnedRegion?.transform.set([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  return candidatesIn(index.searchSpace(), region).filter((entry) => {
    const box = index.turnedBox(entry);
    box.hull(hull, 0);
    // A turned box reaches each side of its hull, so it is inside exactly if the hull is.
    if (holds(region, hull)) return true;
    if (options.contained || !overlaps(hull, 0, region)) return false;
    if (turnedRegion === undefined) return true;
    // Only the part of the region within the hull matters, and that part is finite.
    for (let axis = 0; axis < 3; axis++) {
      turnedRegion.local[axis] = Math.max(region[axis]!, hull[axis]!);
      turnedRegion.local[MAX + axis] = Math.min(region[MAX + axis]!, hull[MAX + axis]!);
    }
    return box.overlaps(turnedRegion);
  });
}

/** The entries whose boxes in the search space touch or overlap a box. */
function candidatesIn({ cells, moved }: SearchSpace, box: Float64Array): TrackedEntry[] {
  const found: TrackedEntry[] = [];
  const pending: BvhCell[] = cells.root === 0 ? [] : [cells.root];
  while (pending.length > 0) {
    const cell = pending.pop()!;
    if (!overlaps(cells.boxes, cell * BOX, box)) continue;
    if (cells.height(cell) > 0) pending.push(cells.right(cell), cells.left(cell));
    else if (!moved.has(cells.entry(cell))) found.push(cells.entry(cell));
  }
  moved.scan((entry, movedBox) => {
    if (overlaps(movedBox, 0, box)) found.push(entry);
  });
  return found;
}
