// The shape of a forest, as four integers a row.
//
// 1. Row 0 is no node. It is the parent of the roots, and stands for "none" in every other link.
// 2. NEXT ends in 0, but PREVIOUS is circular: the first child's leads to the last, so appending is O(1).
// 3. The watcher is told before a PARENT, FIRST or NEXT cell changes.
import { grown } from "@holdfast/writer/internal";
import type { Row } from "./row.js";

const PARENT = 0;
const FIRST = 1;
const NEXT = 2;
const PREVIOUS = 3;
const STRIDE = 4;

export const parentCell = (row: Row): number => row * STRIDE + PARENT;
export const firstCell = (row: Row): number => row * STRIDE + FIRST;
export const nextCell = (row: Row): number => row * STRIDE + NEXT;
/** A cell that the watcher is never told of, and whose number it may therefore give another meaning. */
export const unwatchedCell = (row: Row): number => row * STRIDE + PREVIOUS;

export interface CellWatcher {
  overwriting(cell: number, old: number): void;
}

/** Parents and ordered children by row. It trusts its callers: nothing here checks for cycles. */
export class Links {
  cells: Int32Array = new Int32Array(STRIDE);
  watcher: CellWatcher | undefined;

  /** How many rows there is room for. */
  get capacity(): number {
    return this.cells.length / STRIDE;
  }

  parent(row: Row): Row {
    return this.cells[row * STRIDE + PARENT] as Row;
  }

  first(row: Row): Row {
    return this.cells[row * STRIDE + FIRST] as Row;
  }

  last(row: Row): Row {
    const first = this.first(row);
    return first && (this.cells[first * STRIDE + PREVIOUS] as Row);
  }

  next(row: Row): Row {
    return this.cells[row * STRIDE + NEXT] as Row;
  }

  previous(row: Row): Row {
    return (this.first(this.parent(row)) === row ? 0 : this.cells[row * STRIDE + PREVIOUS]) as Row;
  }

  /** The row after `row` in a pre-order walk of the subtree of `top`. */
  following(row: Row, top: Row): Row {
    return this.first(row) || this.afterSubtree(row, top);
  }

  /** The same, leaving out the descendants of `row`. */
  afterSubtree(row: Row, top: Row): Row {
    let found = 0 as Row;
    for (; found === 0 && row !== top; row = this.parent(row)) found = this.next(row);
    return found;
  }

  /** Readies a row for a new node without children. */
  reset(row: Row): void {
    if (row * STRIDE >= this.cells.length) this.cells = grown(this.cells, (row + (row >> 1) + 8) * STRIDE);
    this.#set(row * STRIDE + FIRST, 0);
  }

  /** Makes a detached row a child of `parent`: ahead of `before`, or last if that is 0. */
  attach(row: Row, parent: Row, before: Row): void {
    const cells = this.cells;
    const first = this.first(parent);
    const successor = before || first || row;
    const predecessor = first ? cells[successor * STRIDE + PREVIOUS]! : row;
    cells[row * STRIDE + PREVIOUS] = predecessor;
    cells[successor * STRIDE + PREVIOUS] = row;
    this.#set(row * STRIDE + PARENT, parent);
    this.#set(row * STRIDE + NEXT, before);
    this.#set(before === first ? parent * STRIDE + FIRST : predecessor * STRIDE + NEXT, row);
  }

  /** Takes a row out of its parent's children. It keeps its own. */
  detach(row: Row): void {
    const cells = this.cells;
    const parent = this.parent(row);
    const first = this.first(parent);
    const next = this.next(row);
    const predecessor = cells[row * STRIDE + PREVIOUS]!;
    cells[(next || first) * STRIDE + PREVIOUS] = predecessor;
    this.#set(row === first ? parent * STRIDE + FIRST : predecessor * STRIDE + NEXT, next);
  }

  /** Forgets every row, and does not tell the watcher. */
  clear(): void {
    this.cells = new Int32Array(STRIDE);
  }

  #set(cell: number, value: number): void {
    if (this.watcher !== undefined) this.#tellWatcher(cell, value);
    this.cells[cell] = value;
  }

  /** Kept out of `#set`, which has to be small for engines to inline it. */
  #tellWatcher(cell: number, value: number): void {
    if (this.cells[cell] !== value) this.watcher!.overwriting(cell, this.cells[cell]!);
  }
}
