// The storage of a bounding-volume hierarchy: a binary tree of boxes, as six doubles and four integers a cell.
//
// 1. Cell 0 is no cell.
// 2. A branch has two children. A leaf has height 0, and holds its entry and its drift in their place.
// 3. A vacant cell holds the next vacant one as its parent.
import { grown } from "@holdfast/writer/internal";
import type { TrackedEntry } from "../scene/tracker-table.js";
import { BOX_LAYOUT } from "./box.js";

const { BOX, MAX } = BOX_LAYOUT;

/** A place in the hierarchy: a leaf or a branch. */
export type BvhCell = number & { readonly "~cell": true };

export const NO_CELL = 0 as BvhCell;

const LEFT = 0;
const RIGHT = 1;
const PARENT = 2;
const HEIGHT = 3;
const LINKS = 4;
const ENTRY = LEFT;
const DRIFT = RIGHT;

/** Cells and their links. It keeps no order of its own: `BoxTree` decides what goes where. */
export class BvhCells {
  root: BvhCell = NO_CELL;
  /** The box of each cell, from `cell * BOX` on. */
  boxes: Float64Array = new Float64Array(0);
  #links: Int32Array = new Int32Array(0);
  /** One past the highest cell in use. */
  #end = 1;
  #vacant: BvhCell = NO_CELL;

  /** How many cells there is room for. */
  get capacity(): number {
    return this.#links.length / LINKS;
  }

  left(branch: BvhCell): BvhCell {
    return this.#links[branch * LINKS + LEFT] as BvhCell;
  }

  right(branch: BvhCell): BvhCell {
    return this.#links[branch * LINKS + RIGHT] as BvhCell;
  }

  parent(cell: BvhCell): BvhCell {
    return this.#links[cell * LINKS + PARENT] as BvhCell;
  }

  sibling(cell: BvhCell): BvhCell {
    const parent = this.parent(cell);
    return this.left(parent) === cell ? this.right(parent) : this.left(parent);
  }

  height(cell: BvhCell): number {
    return this.#links[cell * LINKS + HEIGHT]!;
  }

  entry(leaf: BvhCell): TrackedEntry {
    return this.#links[leaf * LINKS + ENTRY] as TrackedEntry;
  }

  /** A measure of how far a leaf has moved since its place in the tree was chosen. */
  drift(leaf: BvhCell): number {
    return this.#links[leaf * LINKS + DRIFT]!;
  }

  setDrift(leaf: BvhCell, drift: number): void {
    this.#links[leaf * LINKS + DRIFT] = drift;
  }

  /** Drops every cell, and makes room for a tree of this many leaves. */
  reset(leaves: number): void {
    const needed = 2 * leaves + 1;
    if (this.capacity < needed || this.capacity > 4 * needed) {
      this.boxes = new Float64Array(needed * BOX);
      this.#links = new Int32Array(needed * LINKS);
    }
    this.root = this.#vacant = NO_CELL;
    this.#end = 1;
  }

  /** A leaf without a parent. The caller writes its box. */
  newLeaf(entry: TrackedEntry): BvhCell {
    const leaf = this.#allocate();
    this.#links[leaf * LINKS + ENTRY] = entry;
    this.#links[leaf * LINKS + DRIFT] = 0;
    this.#links[leaf * LINKS + HEIGHT] = 0;
    return leaf;
  }

  /** A branch without a parent, fitted to its children. */
  newBranch(left: BvhCell, right: BvhCell): BvhCell {
    const branch = this.#allocate();
    const links = this.#links;
    links[branch * LINKS + LEFT] = left;
    links[branch * LINKS + RIGHT] = right;
    links[left * LINKS + PARENT] = links[right * LINKS + PARENT] = branch;
    this.fit(branch);
    return branch;
  }

  free(cell: BvhCell): void {
    this.#links[cell * LINKS + PARENT] = this.#vacant;
    this.#vacant = cell;
  }

  /** Puts `replacement` where `child` is under `parent`, or at the root if there is no parent. */
  replace(parent: BvhCell, child: BvhCell, replacement: BvhCell): void {
    this.#links[replacement * LINKS + PARENT] = parent;
    if (parent === 0) this.root = replacement;
    else this.#links[parent * LINKS + (this.left(parent) === child ? LEFT : RIGHT)] = replacement;
  }

  /** Sets the box and height of a branch from its children. Returns whether either changed. */
  fit(branch: BvhCell): boolean {
    const boxes = this.boxes;
    const left = this.left(branch);
    const right = this.right(branch);
    const height = 1 + Math.max(this.height(left), this.height(right));
    let changed = height !== this.height(branch);
    this.#links[branch * LINKS + HEIGHT] = height;
    for (let axis = 0; axis < 3; axis++) {
      const at = branch * BOX + axis;
      const min = Math.min(boxes[left * BOX + axis]!, boxes[right * BOX + axis]!);
      const max = Math.max(boxes[left * BOX + MAX + axis]!, boxes[right * BOX + MAX + axis]!);
      changed ||= min !== boxes[at] || max !== boxes[at + MAX];
      boxes[at] = min;
      boxes[at + MAX] = max;
    }
    return changed;
  }

  /**
   * What it costs queries to have a box around both cells: the square of its width, height and depth summed.
   * That grows as the surface area does, but still tells long from short among boxes that have no area.
   */
  cost(a: BvhCell, b: BvhCell): number {
    const boxes = this.boxes;
    const atA = a * BOX;
    const atB = b * BOX;
    const size = span(boxes, atA, atB) + span(boxes, atA + 1, atB + 1) + span(boxes, atA + 2, atB + 2);
    return size * size;
  }

  /** The same as `cost(cell, cell)`. */
  ownCost(cell: BvhCell): number {
    const boxes = this.boxes;
    const at = cell * BOX;
    const size =
      2 *
      (boxes[at + MAX]! -
        boxes[at]! +
        (boxes[at + MAX + 1]! - boxes[at + 1]!) +
        (boxes[at + MAX + 2]! - boxes[at + 2]!));
    return size * size;
  }

  #allocate(): BvhCell {
    let cell = this.#vacant;
    if (cell !== 0) this.#vacant = this.parent(cell);
    else {
      if (this.#end * LINKS >= this.#links.length) this.#grow();
      cell = this.#end++ as BvhCell;
    }
    this.#links[cell * LINKS + PARENT] = NO_CELL;
    return cell;
  }

  #grow(): void {
    const capacity = this.#end + (this.#end >> 1) + 16;
    this.boxes = grown(this.boxes, capacity * BOX);
    this.#links = grown(this.#links, capacity * LINKS);
  }
}

/** Twice the extent of two boxes on one axis. Unlike a minimum and a maximum, it has no branch to mispredict. */
function span(boxes: Float64Array, a: number, b: number): number {
  const aMin = boxes[a]!;
  const bMin = boxes[b]!;
  const aMax = boxes[a + MAX]!;
  const bMax = boxes[b + MAX]!;
  return aMax - aMin + (bMax - bMin) + Math.abs(aMin - bMin) + Math.abs(aMax - bMax);
}
