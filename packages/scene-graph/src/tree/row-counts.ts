// How many lines of a tree view each subtree takes. In this package a `Row` is a node's place in the arrays, so
// here a row of the view is called a line.
//
//   node              weight  below  line
//   a (expanded)      3       2      0
//   ├── b (collapsed) 1       1      1
//   │   └── c         1       0      not shown
//   └── d             1       0      2
//
// Expanding b changes the weights of b and a alone, however much lies below b.
//
// 1. BELOW is always the sum of the children's WEIGHT. That of row 0, the parent of the roots, is the count of lines.
// 2. WEIGHT is 0 for a node that the filter leaves out with all its descendants. Otherwise it is 1, plus BELOW if the
//    node is expanded. It may be out of date only while the row or a descendant is QUEUED.
// 3. A change only queues a row. `recount` visits each queued row and ancestor once, so many changes share the climb.
// 4. A row that is not live has no weight and no index of its children. It keeps TOGGLED in case it is restored.
import { grown } from "@holdfast/writer/internal";
import type { Forest } from "./forest.js";
import { NO_ROW, type Row } from "./row.js";
import type { ForestObserver } from "./seams.js";
import { SiblingIndex } from "./sibling-index.js";

const WEIGHT = 0;
const BELOW = 1;
const FLAGS = 2;
/** How many children have yet to be recounted. It is 0 outside `recount`. */
const WAITING = 3;
const STRIDE = 4;

/** The node is expanded if new nodes are not, or the other way round. */
const TOGGLED = 1;
/** The filter has refused the node itself. */
const REFUSED = 2;
const QUEUED = 4;

/** The most siblings that are scanned for a line. Beyond it they are indexed. */
const SHORT_LIST = 32;

export class RowCounts implements ForestObserver {
  /** While there is a filter: the live rows whose values it has not seen. An observer may not call it. */
  unfiltered: Set<Row> | undefined;
  readonly #forest: Forest;
  readonly #startsExpanded: boolean;
  readonly #isReversed: boolean;
  #cells: Int32Array;
  #siblings: SiblingIndex;
  #queue: Row[] = [];
  /** What `at` found last, since a list reads its lines in order. The row is 0 after any change. */
  #lastRow: Row = NO_ROW;
  #lastLine = 0;

  constructor(forest: Forest, startsExpanded: boolean, isReversed: boolean) {
    const { links } = forest;
    this.#forest = forest;
    this.#startsExpanded = startsExpanded;
    this.#isReversed = isReversed;
    this.#cells = new Int32Array(links.capacity * STRIDE);
    this.#siblings = this.#newIndex();
    for (let row = links.first(NO_ROW); row !== 0; row = links.following(row, NO_ROW)) this.#enqueue(row);
  }

  isExpanded(row: Row): boolean {
    return this.#has(row, TOGGLED) !== this.#startsExpanded;
  }

  /** Returns whether that was a change. */
  setExpanded(row: Row, isExpanded: boolean): boolean {
    return this.#update(row, TOGGLED, isExpanded !== this.#startsExpanded);
  }

  /** Returns whether that was a change. */
  setMatches(row: Row, matches: boolean): boolean {
    return this.#update(row, REFUSED, !matches);
  }

  /** Brings the weights up to date. `count`, `at` and `lineOf` need that. */
  recount(): void {
    const queue = this.#queue;
    if (queue.length === 0) return;
    const forest = this.#forest;
    const cells = this.#cells;
    // The queue grows as it is read, until it holds every ancestor.
    for (const row of queue) {
      if (forest.nodeAt(row) === undefined) {
        this.#setFlag(row, QUEUED, false);
      } else {
        const parent = forest.links.parent(row);
        cells[parent * STRIDE + WAITING]!++;
        this.#enqueue(parent);
      }
    }
    for (let row of queue) {
      while (this.#has(row, QUEUED) && cells[row * STRIDE + WAITING] === 0) {
        this.#setFlag(row, QUEUED, false);
        this.#reweigh(row);
        row = forest.links.parent(row);
        cells[row * STRIDE + WAITING]!--;
      }
    }
    this.#queue = [];
  }

  get count(): number {
    return this.#below(NO_ROW);
  }

  /** The row on a line that is in range. */
  at(line: number): Row {
    const isNext = this.#lastRow !== 0 && line === this.#lastLine + 1;
    const next = isNext ? this.#after(this.#lastRow) : NO_ROW;
    // The filter may have left out any number of siblings, so they are not stepped over.
    this.#lastRow = this.#weight(next) > 0 ? next : this.#find(line);
    this.#lastLine = line;
    return this.#lastRow;
  }

  /** The line of a live row, or -1 if it is not shown. */
  lineOf(row: Row): number {
    const { links } = this.#forest;
    if (this.#weight(row) === 0) return -1;
    let line = -1;
    while (row !== 0) {
      const parent = links.parent(row);
      if (parent !== 0 && !this.isExpanded(parent)) return -1;
      const ahead = this.#weightAhead(row);
      line += 1 + (this.#isReversed ? this.#below(parent) - ahead - this.#weight(row) : ahead);
      row = parent;
    }
    return line;
  }

  added(row: Row): void {
    const length = this.#forest.links.capacity * STRIDE;
    if (this.#cells.length < length) this.#cells = grown(this.#cells, length);
    this.#setFlag(row, TOGGLED, false);
    this.restored(row);
  }

  restored(row: Row): void {
    this.#setFlag(row, REFUSED, false);
    this.#enqueue(row);
    this.unfiltered?.add(row);
  }

  valueSet(row: Row): void {
    this.unfiltered?.add(row);
  }

  attached(row: Row): void {
    const { links } = this.#forest;
    const parent = links.parent(row);
    this.#cells[parent * STRIDE + BELOW]! += this.#weight(row);
    this.#siblings.attached(row, parent, links.next(row));
    this.#enqueue(parent);
  }

  detaching(row: Row): void {
    const parent = this.#forest.links.parent(row);
    this.#cells[parent * STRIDE + BELOW]! -= this.#weight(row);
    this.#siblings.detaching(row);
    this.#enqueue(parent);
  }

  deleted(row: Row): void {
    this.#cells[row * STRIDE + WEIGHT] = this.#cells[row * STRIDE + BELOW] = 0;
    this.#siblings.forget(row);
    this.unfiltered?.delete(row);
  }

  cleared(): void {
    this.#cells = new Int32Array(STRIDE);
    this.#siblings = this.#newIndex();
    this.#queue = [];
    this.unfiltered?.clear();
  }

  #newIndex(): SiblingIndex {
    return new SiblingIndex(this.#forest.links, (row) => this.#weight(row));
  }

  #weight(row: Row): number {
    return this.#cells[row * STRIDE + WEIGHT]!;
  }

  #below(row: Row): number {
    return this.#cells[row * STRIDE + BELOW]!;
  }

  /** Descends from the roots to a line. */
  #find(line: number): Row {
    const { links } = this.#forest;
    // `line` counts from the first line below `parent`.
    for (let parent = NO_ROW; ; line--) {
      const position = this.#isReversed ? this.#below(parent) - 1 - line : line;
      let row = links.first(parent);
      let offset = position;
      for (let scanned = 0; scanned < SHORT_LIST && offset >= this.#weight(row); scanned++) {
        offset -= this.#weight(row);
        row = links.next(row);
      }
      if (offset >= this.#weight(row)) {
        row = this.#siblings.at(parent, position);
        offset = position - this.#siblings.indexOf(row);
      }
      line = this.#isReversed ? this.#weight(row) - 1 - offset : offset;
      if (line === 0) return row;
      parent = row;
    }
  }

  /** The row that would be on the next line if there were no filter, or 0. */
  #after(row: Row): Row {
    const { links } = this.#forest;
    if (this.#weight(row) > 1) return this.#isReversed ? links.last(row) : links.first(row);
    for (; row !== 0; row = links.parent(row)) {
      const sibling = this.#isReversed ? links.previous(row) : links.next(row);
      if (sibling !== 0) return sibling;
    }
    return NO_ROW;
  }

  /** The sum of the weights of the siblings that come before the row in the tree. */
  #weightAhead(row: Row): number {
    const { links } = this.#forest;
    let sum = 0;
    let other = links.first(links.parent(row));
    for (let scanned = 0; scanned < SHORT_LIST; scanned++, other = links.next(other)) {
      if (other === row) return sum;
      sum += this.#weight(other);
    }
    return this.#siblings.indexOf(row);
  }

  #reweigh(row: Row): void {
    const below = this.#below(row);
    const isKept = below > 0 || !this.#has(row, REFUSED);
    const weight = isKept ? 1 + (this.isExpanded(row) ? below : 0) : 0;
    const growth = weight - this.#weight(row);
    if (growth === 0) return;
    this.#cells[row * STRIDE + WEIGHT] = weight;
    this.#cells[this.#forest.links.parent(row) * STRIDE + BELOW]! += growth;
    this.#siblings.reweighed(row);
  }

  #has(row: Row, flag: number): boolean {
    return (this.#cells[row * STRIDE + FLAGS]! & flag) !== 0;
  }

  #setFlag(row: Row, flag: number, isOn: boolean): void {
    if (isOn) this.#cells[row * STRIDE + FLAGS]! |= flag;
    else this.#cells[row * STRIDE + FLAGS]! &= ~flag;
  }

  /** Sets a flag that the weight depends on, and returns whether that was a change. */
  #update(row: Row, flag: number, isOn: boolean): boolean {
    if (this.#has(row, flag) === isOn) return false;
    this.#setFlag(row, flag, isOn);
    this.#enqueue(row);
    return true;
  }

  #enqueue(row: Row): void {
    this.#lastRow = NO_ROW;
    if (row === 0 || this.#has(row, QUEUED)) return;
    this.#setFlag(row, QUEUED, true);
    this.#queue.push(row);
  }
}
