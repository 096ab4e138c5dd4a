// A dynamic bounding-volume hierarchy, with one leaf for each entry.
//
// 1. A branch's box is exactly the union of its children's.
// 2. A leaf that moves a little stays in its place, and the boxes above it are fitted again. Once its moves add up
//    to its own size it is taken out, and goes back in where it costs least. That search starts at the root: leaves
//    that were put back nearby would drag their branches along, until all overlapped. Rotations on the way up undo
//    the harm of earlier choices, so the tree does not decay.
// 3. The height is at most FREE_HEIGHT plus a small multiple of the logarithm of the size.
import { grown } from "@holdfast/writer/internal";
import type { TrackedEntry } from "../scene/tracker-table.js";
import { BOX_LAYOUT, copyBox } from "./box.js";
import { type BvhCell, BvhCells, NO_CELL } from "./cells.js";
import { sortByMortonCode } from "./morton-order.js";
import { rotate } from "./rotations.js";

const { BOX, MAX } = BOX_LAYOUT;

/** This many boxes in one spot of the grid are paired as they come. More get a finer grid of their own. */
const FEW = 8;
/** The drift at which a leaf is given a new place. */
const MAX_DRIFT = 1 << 16;
/** More than any two Morton codes differ by. */
const WIDEST_GAP = 2 ** 30;

/** Finite boxes by entry, arranged so that a query visits few of them. */
export class BoxTree {
  readonly cells: BvhCells = new BvhCells();
  /** The leaf of each entry. */
  #leaves: Int32Array = new Int32Array(0);

  /** Adds an entry, or moves it, with the box at the start of `box`. O(log n). */
  set(entry: TrackedEntry, box: Float64Array): void {
    const cells = this.cells;
    const isNew = this.#leafOf(entry) === 0;
    const leaf = isNew ? this.#newLeaf(entry) : this.#leafOf(entry);
    const drift = isNew ? Infinity : cells.drift(leaf) + this.#driftTo(leaf, box);
    copyBox(cells.boxes, leaf * BOX, box, 0);
    if (drift < MAX_DRIFT) {
      cells.setDrift(leaf, drift);
      for (let branch = cells.parent(leaf); branch !== 0 && cells.fit(branch); )
        branch = cells.parent(branch);
    } else {
      cells.setDrift(leaf, 0);
      if (!isNew) this.#detach(leaf);
      this.#attach(leaf);
    }
  }

  delete(entry: TrackedEntry): void {
    const leaf = this.#leafOf(entry);
    if (leaf === 0) return;
    this.#detach(leaf);
    this.cells.free(leaf);
    this.#leaves[entry] = NO_CELL;
  }

  /** Replaces the contents by `entries`, which it reorders. An entry's box is at `entry * BOX`. O(n). */
  rebuild(entries: Int32Array, boxes: Float64Array): void {
    this.cells.reset(entries.length);
    this.#leaves = new Int32Array(boxes.length / BOX);
    if (entries.length > 0) this.cells.root = this.#build(entries, boxes);
  }

  #leafOf(entry: TrackedEntry): BvhCell {
    return entry < this.#leaves.length ? (this.#leaves[entry] as BvhCell) : NO_CELL;
  }

  #newLeaf(entry: TrackedEntry): BvhCell {
    if (entry >= this.#leaves.length) this.#leaves = grown(this.#leaves, entry + (entry >> 1) + 16);
    const leaf = this.cells.newLeaf(entry);
    this.#leaves[entry] = leaf;
    return leaf;
  }

  /** How far a move to `box` takes a leaf, where `MAX_DRIFT` is its own size. */
  #driftTo(leaf: BvhCell, box: Float64Array): number {
    const { boxes } = this.cells;
    let travel = 0;
    let size = 0;
    for (let axis = 0; axis < 3; axis++) {
      travel += Math.abs(box[axis]! - boxes[leaf * BOX + axis]!) / 2;
      travel += Math.abs(box[MAX + axis]! - boxes[leaf * BOX + MAX + axis]!) / 2;
      size += box[MAX + axis]! - box[axis]!;
    }
    return travel === 0 ? 0 : Math.ceil((MAX_DRIFT * travel) / size);
  }

  #attach(leaf: BvhCell): void {
    const cells = this.cells;
    if (cells.root === 0) {
      cells.replace(NO_CELL, NO_CELL, leaf);
      return;
    }
    const sibling = this.#cheapestSibling(leaf);
    const parent = cells.parent(sibling);
    cells.replace(parent, sibling, this.#join(sibling, leaf));
    this.#repairFrom(parent);
  }

  #detach(leaf: BvhCell): void {
    const cells = this.cells;
    const parent = cells.parent(leaf);
    if (parent === 0) {
      cells.root = NO_CELL;
      return;
    }
    const above = cells.parent(parent);
    cells.replace(above, parent, cells.sibling(leaf));
    cells.free(parent);
    this.#repairFrom(above);
  }

  #repairFrom(lowest: BvhCell): void {
    const cells = this.cells;
    for (let branch = lowest; branch !== 0; branch = cells.parent(branch)) {
      const refitted = cells.fit(branch);
      if (!rotate(cells, branch) && !refitted) return;
    }
  }

  /** Descends towards the child that would grow least. A place costs its new branch, and what grows above that. */
  #cheapestSibling(leaf: BvhCell): BvhCell {
    const cells = this.cells;
    const leafCost = cells.ownCost(leaf);
    let cell = cells.root;
    let best = cell;
    let bestCost = cells.cost(cell, leaf);
    let growth = bestCost - cells.ownCost(cell);
    while (cells.height(cell) > 0 && growth + leafCost < bestCost) {
      let next = NO_CELL;
      let nextGrowth = Infinity;
      for (let side = 0; side < 2; side++) {
        const child = side === 0 ? cells.left(cell) : cells.right(cell);
        const joined = cells.cost(child, leaf);
        if (growth + joined < bestCost) {
          best = child;
          bestCost = growth + joined;
        }
        if (cells.height(child) === 0) continue;
        const childGrowth = joined - cells.ownCost(child);
        if (childGrowth < nextGrowth || (childGrowth === nextGrowth && this.#isNearer(leaf, child, next))) {
          next = child;
          nextGrowth = childGrowth;
        }
      }
      if (next === 0) break;
      cell = next;
      growth += nextGrowth;
    }
    return best;
  }

  /** Whether the centre of `leaf` is nearer to that of `a` than to that of `b`. */
  #isNearer(leaf: BvhCell, a: BvhCell, b: BvhCell): boolean {
    const { boxes } = this.cells;
    let lead = 0;
    for (let axis = 0; axis < 3; axis++) {
      const centre = boxes[leaf * BOX + axis]! + boxes[leaf * BOX + MAX + axis]!;
      const toA = boxes[a * BOX + axis]! + boxes[a * BOX + MAX + axis]! - centre;
      const toB = boxes[b * BOX + axis]! + boxes[b * BOX + MAX + axis]! - centre;
      lead += toB * toB - toA * toA;
    }
    return lead > 0;
  }

  #join(left: BvhCell, right: BvhCell): BvhCell {
    const branch = this.cells.newBranch(left, right);
    rotate(this.cells, branch);
    return branch;
  }

  /**
   * Joins neighbours in Morton order, those whose codes differ least first. Each recursion has a grid a thousand
   * times as fine, so the range of a double bounds their depth.
   */
  #build(entries: Int32Array, boxes: Float64Array): BvhCell {
    const codes = entries.length > FEW ? sortByMortonCode(boxes, entries) : undefined;
    if (codes === undefined) return this.#buildByHalves(entries, boxes, 0, entries.length);
    // Subtrees that wait for what follows them, and the bits in which their last code differs from the next.
    const waiting: BvhCell[] = [];
    const gaps: number[] = [];
    for (let start = 0, end = 1; ; start = end++) {
      while (end < codes.length && codes[end] === codes[start]) end++;
      let cell =
        end - start > FEW
          ? this.#build(entries.subarray(start, end), boxes)
          : this.#buildByHalves(entries, boxes, start, end);
      const gap = end < codes.length ? codes[start]! ^ codes[end]! : WIDEST_GAP;
      while (gaps.length > 0 && gaps[gaps.length - 1]! < gap) {
        gaps.pop();
        cell = this.#join(waiting.pop()!, cell);
      }
      if (end === codes.length) return cell;
      waiting.push(cell);
      gaps.push(gap);
    }
  }

  #buildByHalves(entries: Int32Array, boxes: Float64Array, start: number, end: number): BvhCell {
    if (end - start === 1) {
      const entry = entries[start] as TrackedEntry;
      const leaf = this.#newLeaf(entry);
      copyBox(this.cells.boxes, leaf * BOX, boxes, entry * BOX);
      return leaf;
    }
    const middle = (start + end) >> 1;
    const left = this.#buildByHalves(entries, boxes, start, middle);
    return this.#join(left, this.#buildByHalves(entries, boxes, middle, end));
  }
}
