// Every pair of overlapping boxes, from one pass over the hierarchy.
//
// Two leaves have one lowest common branch, so a pair is found once: when that branch's two sides are tested against
// each other. The tests run on a copy of the hierarchy that is made on the way. It has the exact world boxes and leaves
// out hidden nodes, so a pile of those costs nothing. The recursion is as deep as the hierarchy is tall.
import type { TrackedEntry } from "../scene/tracker-table.js";
import { BOX_LAYOUT } from "./box.js";
import type { BvhCell, BvhCells } from "./cells.js";

const { BOX, MAX } = BOX_LAYOUT;

/** No part of the copy: a subtree whose leaves are all left out. In `#left`, it marks a leaf. */
const NONE = -1;

/** Writes an entry's world box, or returns false to leave the entry out. */
type WriteBox = (entry: TrackedEntry, out: Float64Array, at: number) => boolean;
type OnPair = (a: TrackedEntry, b: TrackedEntry) => void;

export function forEachOverlap(cells: BvhCells, writeBox: WriteBox, onPair: OnPair): void {
  if (cells.root !== 0) new PairSearch(cells, writeBox, onPair).copy(cells.root);
}

class PairSearch {
  readonly #cells: BvhCells;
  readonly #writeBox: WriteBox;
  readonly #onPair: OnPair;
  // The copy, in post-order. A leaf has its entry in `#right`.
  readonly #boxes: Float64Array;
  readonly #left: Int32Array;
  readonly #right: Int32Array;
  #count = 0;

  constructor(cells: BvhCells, writeBox: WriteBox, onPair: OnPair) {
    this.#cells = cells;
    this.#writeBox = writeBox;
    this.#onPair = onPair;
    this.#boxes = new Float64Array(cells.capacity * BOX);
    this.#left = new Int32Array(cells.capacity);
    this.#right = new Int32Array(cells.capacity);
  }

  /** Copies a subtree and reports the pairs within it. Returns the index of the copy. */
  copy(cell: BvhCell): number {
    const cells = this.#cells;
    const boxes = this.#boxes;
    if (cells.height(cell) === 0) {
      const entry = cells.entry(cell);
      return this.#writeBox(entry, boxes, this.#count * BOX) ? this.#append(NONE, entry) : NONE;
    }
    const left = this.copy(cells.left(cell));
    const right = this.copy(cells.right(cell));
    if (left === NONE || right === NONE) return Math.max(left, right);
    if (this.#overlap(left, right)) this.#between(left, right);
    const at = this.#count * BOX;
    for (let min = 0, max = MAX; min < MAX; min++, max++) {
      boxes[at + min] = Math.min(boxes[left * BOX + min]!, boxes[right * BOX + min]!);
      boxes[at + max] = Math.max(boxes[left * BOX + max]!, boxes[right * BOX + max]!);
    }
    return this.#append(left, right);
  }

  #append(left: number, right: number): number {
    this.#left[this.#count] = left;
    this.#right[this.#count] = right;
    return this.#count++;
  }

  /** Reports the pairs with one leaf under each of two cells that overlap. It opens the larger of the two. */
  #between(a: number, b: number): void {
    const isLeafA = this.#left[a] === NONE;
    const isLeafB = this.#left[b] === NONE;
    if (isLeafA && isLeafB) {
      this.#onPair(this.#right[a] as TrackedEntry, this.#right[b] as TrackedEntry);
      return;
    }
    const opened = isLeafB || (!isLeafA && this.#sizeOf(a) > this.#sizeOf(b)) ? a : b;
    const other = opened === a ? b : a;
    const left = this.#left[opened]!;
    const right = this.#right[opened]!;
    if (this.#overlap(left, other)) this.#between(left, other);
    if (this.#overlap(right, other)) this.#between(right, other);
  }

  #sizeOf(index: number): number {
    const boxes = this.#boxes;
    const at = index * BOX;
    return (
      boxes[at + MAX]! -
      boxes[at]! +
      (boxes[at + MAX + 1]! - boxes[at + 1]!) +
      (boxes[at + MAX + 2]! - boxes[at + 2]!)
    );
  }

  /** The six results are combined as numbers, which leaves one branch to mispredict instead of six. */
  #overlap(a: number, b: number): boolean {
    const boxes = this.#boxes;
    const atA = a * BOX;
    const atB = b * BOX;
    const apart =
      +(boxes[atA]! > boxes[atB + MAX]!) |
      +(boxes[atB]! > boxes[atA + MAX]!) |
      +(boxes[atA + 1]! > boxes[atB + MAX + 1]!) |
      +(boxes[atB + 1]! > boxes[atA + MAX + 1]!) |
      +(boxes[atA + 2]! > boxes[atB + MAX + 2]!) |
      +(boxes[atB + 2]! > boxes[atA + MAX + 2]!);
    return apart === 0;
  }
}
