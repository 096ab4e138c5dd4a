// Positions in long lists of siblings, in amortised O(log siblings). A list gets a splay tree when it is first
// asked about, and every later change to the list is made in that tree too.
//
// A sibling takes as many positions as its weight, which is 1 by default. With weights a: 2, b: 0 and c: 3, the
// count is 5, `indexOf(c)` is 2, and `at` gives a for 0 and 1, and c for 2 to 4.
//
// 1. A row takes four integers: its LEFT and RIGHT subtrees, the row it hangs from (UP), and its subtree's total
//    weight (SIZE).
// 2. In order, the tree of a parent lists exactly that parent's children. The cells of other rows mean nothing.
// 3. Row 0 is the empty tree. Its SIZE stays 0, and its UP may be written freely.
import { grown } from "@holdfast/writer/internal";
import type { Links } from "./links.js";
import { NO_ROW, type Row } from "./row.js";

const LEFT = 0;
const RIGHT = 1;
const UP = 2;
const SIZE = 3;
const STRIDE = 4;

type Side = typeof LEFT | typeof RIGHT;

export class SiblingIndex {
  readonly #links: Links;
  readonly #weightOf: (row: Row) => number;
  #cells: Int32Array = new Int32Array(STRIDE);
  /** The root of the splay tree of each parent that has one. */
  readonly #roots: Map<Row, Row> = new Map();

  constructor(links: Links, weightOf: (row: Row) => number = () => 1) {
    this.#links = links;
    this.#weightOf = weightOf;
  }

  count(parent: Row): number {
    return this.#size(this.#rootOf(parent));
  }

  indexOf(row: Row): number {
    const parent = this.#links.parent(row);
    this.#rootOf(parent);
    this.#roots.set(parent, this.#splay(row));
    return this.#size(this.#get(row, LEFT));
  }

  /** The child at an index that is in range. */
  at(parent: Row, index: number): Row {
    let row = this.#rootOf(parent);
    for (;;) {
      const ahead = this.#size(this.#get(row, LEFT));
      const end = ahead + this.#weightOf(row);
      if (index >= ahead && index < end) break;
      row = this.#get(row, index < ahead ? LEFT : RIGHT);
      if (index >= end) index -= end;
    }
    this.#roots.set(parent, this.#splay(row));
    return row;
  }

  /** Must be called once a row has become a child of `parent`, ahead of `before`. */
  attached(row: Row, parent: Row, before: Row): void {
    let ahead = this.#roots.get(parent);
    if (ahead === undefined) return;
    this.#makeRoom();
    if (before !== 0) {
      ahead = this.#get(this.#splay(before), LEFT);
      this.#join(NO_ROW, before, this.#get(before, RIGHT));
    }
    this.#roots.set(parent, this.#join(ahead, row, before));
  }

  /** Must be called before a row leaves its parent. */
  detaching(row: Row): void {
    const parent = this.#links.parent(row);
    if (!this.#roots.has(parent)) return;
    const previous = this.#links.previous(row);
    const left = this.#get(this.#splay(row), LEFT);
    const right = this.#get(row, RIGHT);
    this.#cells[left * STRIDE + UP] = this.#cells[right * STRIDE + UP] = 0;
    const root = left === 0 ? right : this.#join(this.#get(this.#splay(previous), LEFT), previous, right);
    this.#roots.set(parent, root);
  }

  /** Must be called once the weight of a row has changed. */
  reweighed(row: Row): void {
    const parent = this.#links.parent(row);
    if (!this.#roots.has(parent)) return;
    this.#splay(row);
    this.#roots.set(parent, this.#join(this.#get(row, LEFT), row, this.#get(row, RIGHT)));
  }

  /** Drops the tree of a parent whose row may be reused. */
  forget(parent: Row): void {
    this.#roots.delete(parent);
  }

  #rootOf(parent: Row): Row {
    let root = this.#roots.get(parent);
    if (root !== undefined) return root;
    this.#makeRoom();
    root = NO_ROW;
    // A chain will do, since splaying balances it.
    for (let row = this.#links.first(parent); row !== 0; row = this.#links.next(row)) {
      root = this.#join(root, row, NO_ROW);
    }
    this.#roots.set(parent, root);
    return root;
  }

  #makeRoom(): void {
    const length = this.#links.capacity * STRIDE;
    if (this.#cells.length < length) this.#cells = grown(this.#cells, length);
  }

  #get(row: Row, cell: Side | typeof UP): Row {
    return this.#cells[row * STRIDE + cell] as Row;
  }

  #size(row: Row): number {
    return this.#cells[row * STRIDE + SIZE]!;
  }

  #hang(row: Row, above: Row, side: Side): void {
    this.#cells[above * STRIDE + side] = row;
    this.#cells[row * STRIDE + UP] = above;
  }

  /** Makes `row` the root of a tree with these two subtrees, and returns it. */
  #join(left: Row, row: Row, right: Row): Row {
    this.#hang(left, row, LEFT);
    this.#hang(right, row, RIGHT);
    this.#cells[row * STRIDE + UP] = 0;
    this.#cells[row * STRIDE + SIZE] = this.#size(left) + this.#weightOf(row) + this.#size(right);
    return row;
  }

  #sideOf(row: Row): Side {
    return this.#get(this.#get(row, UP), LEFT) === row ? LEFT : RIGHT;
  }

  /** Lifts a row above the one it hangs from, keeping the order. */
  #rotate(row: Row): void {
    const above = this.#get(row, UP);
    const top = this.#get(above, UP);
    const sideOfAbove = this.#sideOf(above);
    const left = this.#get(row, LEFT);
    const right = this.#get(row, RIGHT);
    if (this.#sideOf(row) === LEFT) this.#join(left, row, this.#join(right, above, this.#get(above, RIGHT)));
    else this.#join(this.#join(this.#get(above, LEFT), above, left), row, right);
    if (top !== 0) this.#hang(row, top, sideOfAbove);
  }

  /** Makes a row the root of its tree, and returns it. This about halves the depth of the rows on its path. */
  #splay(row: Row): Row {
    for (let above = this.#get(row, UP); above !== 0; above = this.#get(row, UP)) {
      if (this.#get(above, UP) !== 0) this.#rotate(this.#sideOf(row) === this.#sideOf(above) ? above : row);
      this.#rotate(row);
    }
    return row;
  }
}
