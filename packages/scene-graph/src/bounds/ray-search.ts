import type { Entry } from "../scene/followers.js";
import { BOX_LAYOUT } from "./box.js";
import type { Cell, Cells } from "./cells.js";
import { MinHeap } from "./min-heap.js";
import { type Line, ROUNDING } from "./turned-box.js";

const { BOX, MAX } = BOX_LAYOUT;

const MISSED = Infinity;

/** A branch, or the entry of a leaf with its bits inverted, which makes it negative. */
type Item = number;

/** The leaves of a hierarchy that a ray enters, nearest first. The hierarchy must not change meanwhile. */
export class RaySearch {
  readonly #cells: Cells;
  readonly #ray: Line;
  readonly #maxDistance: number;
  /** One over each part of the direction. */
  readonly #slowness: number[];
  /** What the ray enters and is still to be opened or given, by its distance. */
  readonly #pending: MinHeap<Item> = new MinHeap();

  constructor(cells: Cells, ray: Line, maxDistance: number) {
    this.#cells = cells;
    this.#ray = ray;
    this.#maxDistance = maxDistance;
    this.#slowness = ray.direction.map((part) => 1 / part);
    if (cells.root !== 0) this.#postpone(this.#itemOf(cells.root), this.#distanceTo(cells.root));
  }

  /** The entry of the nearest leaf not yet given, if the ray enters one before `limit`. */
  nextBefore(limit: number): Entry | undefined {
    const cells = this.#cells;
    const pending = this.#pending;
    while (pending.leastKey < limit) {
      for (let item = pending.pop(); ; ) {
        if (item < 0) return ~item as Entry;
        const left = cells.left(item as Cell);
        const right = cells.right(item as Cell);
        const leftItem = this.#itemOf(left);
        const rightItem = this.#itemOf(right);
        const toLeft = this.#distanceTo(left);
        const toRight = this.#distanceTo(right);
        const isLeftNearer = toLeft < toRight;
        const distance = isLeftNearer ? toLeft : toRight;
        item = isLeftNearer ? leftItem : rightItem;
        this.#postpone(isLeftNearer ? rightItem : leftItem, isLeftNearer ? toRight : toLeft);
        // Most often the nearer child is the nearest of all, and need not pass through the heap.
        if (distance >= limit || distance > pending.leastKey) {
          this.#postpone(item, distance);
          break;
        }
      }
    }
    return undefined;
  }

  /** Looking at a cell's links along with its box lets the two cache misses overlap. */
  #itemOf(cell: Cell): Item {
    return this.#cells.height(cell) === 0 ? ~this.#cells.entry(cell) : cell;
  }

  #postpone(item: Item, distance: number): void {
    if (distance !== MISSED) this.#pending.push(distance, item);
  }

  #distanceTo(cell: Cell): number {
    const { boxes } = this.#cells;
    const { origin } = this.#ray;
    let enter = 0;
    let exit = this.#maxDistance;
    for (let axis = 0; axis < 3; axis++) {
      const slowness = this.#slowness[axis]!;
      const near = slowness < 0 ? MAX : 0;
      const first = (boxes[cell * BOX + axis + near]! - origin[axis]!) * slowness;
      const last = (boxes[cell * BOX + axis + MAX - near]! - origin[axis]!) * slowness;
      // A ray that runs within a face gives NaN here, which rightly narrows nothing.
      if (first > enter) enter = first;
      if (last < exit) exit = last;
    }
    return enter <= exit * (1 + ROUNDING) ? enter : MISSED;
  }
}
