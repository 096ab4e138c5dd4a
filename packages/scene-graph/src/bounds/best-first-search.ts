import type { TrackedEntry } from "../scene/tracker-table.js";
import { BOX_LAYOUT } from "./box.js";
import type { BvhCell, BvhCells } from "./cells.js";
import { MinHeap } from "./min-heap.js";
import type { MovedEntries, SearchSpace } from "./moved-entries.js";
import { MISSED, type Probe } from "./probes.js";

const { BOX } = BOX_LAYOUT;

/** A branch, or an entry with its bits inverted, which makes it negative. */
type BranchOrEntry = number;

/** The entries whose boxes a probe reaches, nearest first. The search space must not change meanwhile. */
export class BestFirstSearch {
  readonly #cells: BvhCells;
  readonly #moved: MovedEntries;
  readonly #probe: Probe;
  /** What is still to be opened or given, by its distance. */
  readonly #pending: MinHeap<BranchOrEntry> = new MinHeap();

  constructor({ cells, moved }: SearchSpace, probe: Probe) {
    this.#cells = cells;
    this.#moved = moved;
    this.#probe = probe;
    if (cells.root !== 0) this.#postpone(this.#itemOf(cells.root), this.#distanceTo(cells.root));
    if (moved.count === 0) return;
    moved.scan((entry, box) => this.#postpone(~entry, probe.toAlignedBox(box, 0)), probe.prefilter?.());
  }

  /** The nearest entry not yet given, if its box is nearer than `limit`. */
  nextBefore(limit: number): TrackedEntry | undefined {
    const cells = this.#cells;
    const pending = this.#pending;
    while (pending.leastKey < limit) {
      for (let item = pending.pop(); ; ) {
        if (item < 0) return ~item as TrackedEntry;
        const left = cells.left(item as BvhCell);
        const right = cells.right(item as BvhCell);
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
  #itemOf(cell: BvhCell): BranchOrEntry {
    return this.#cells.height(cell) === 0 ? ~this.#cells.entry(cell) : cell;
  }

  #postpone(item: BranchOrEntry, distance: number): void {
    if (distance !== MISSED) this.#pending.push(distance, item);
  }

  #distanceTo(cell: BvhCell): number {
    const cells = this.#cells;
    if (this.#moved.count > 0 && cells.height(cell) === 0 && this.#moved.has(cells.entry(cell)))
      return MISSED;
    return this.#probe.toAlignedBox(cells.boxes, cell * BOX);
  }
}
