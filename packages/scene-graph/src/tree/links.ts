// The shape of a forest, as four integers a row.
//
// 1. Row 0 is no node. It is the parent of the roots, and stands for "none" in every other link.
// 2. NEXT ends in 0, but PREVIOUS is circular: the first child's leads to the last, so appending is O(1).
// 3. While a view is open, the old value of every cell it may read is appended to the journal. The journal
//    links forwards and only its last page is held here, so pages that no view needs are garbage.
import { grown } from "./storage.js";

const PARENT = 0;
const FIRST = 1;
const NEXT = 2;
const PREVIOUS = 3;
const STRIDE = 4;
/** Views never read PREVIOUS, so in the journal that cell says that the row's node was deleted. */
const DELETED = PREVIOUS;
/** Row 0 is never deleted, so its mark says that all rows were. */
const CLEARED = DELETED;
const PAGE_LENGTH = 512;

interface JournalPage {
  /** Pairs of a cell's index and its old value. */
  readonly entries: number[];
  next: JournalPage | undefined;
}

/** Parents and ordered children by row. It trusts its callers: nothing here checks for cycles. */
export class Links {
  cells: Int32Array = new Int32Array(STRIDE);
  openViews = 0;
  journal: JournalPage = { entries: [], next: undefined };

  parent(row: number): number {
    return this.cells[row * STRIDE + PARENT]!;
  }

  first(row: number): number {
    return this.cells[row * STRIDE + FIRST]!;
  }

  last(row: number): number {
    const first = this.first(row);
    return first && this.cells[first * STRIDE + PREVIOUS]!;
  }

  next(row: number): number {
    return this.cells[row * STRIDE + NEXT]!;
  }

  previous(row: number): number {
    return this.first(this.parent(row)) === row ? 0 : this.cells[row * STRIDE + PREVIOUS]!;
  }

  /** The row after `row` in a pre-order walk of the subtree of `top`. */
  following(row: number, top: number): number {
    let found = this.first(row);
    for (; found === 0 && row !== top; row = this.parent(row)) found = this.next(row);
    return found;
  }

  /** Readies a row for a new node without children. */
  reset(row: number): void {
    if (row * STRIDE >= this.cells.length) this.cells = grown(this.cells, (row + (row >> 1) + 8) * STRIDE);
    this.#set(row * STRIDE + FIRST, 0);
  }

  /** Makes a detached row a child of `parent`: ahead of `before`, or last if that is 0. */
  attach(row: number, parent: number, before: number): void {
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
  detach(row: number): void {
    const cells = this.cells;
    const parent = this.parent(row);
    const first = this.first(parent);
    const next = this.next(row);
    const predecessor = cells[row * STRIDE + PREVIOUS]!;
    cells[(next || first) * STRIDE + PREVIOUS] = predecessor;
    this.#set(row === first ? parent * STRIDE + FIRST : predecessor * STRIDE + NEXT, next);
  }

  /** Tells open views that the row's node is gone. */
  markDeleted(row: number): void {
    if (this.openViews > 0) this.#record(row * STRIDE + DELETED, 1);
  }

  clear(): void {
    this.#record(CLEARED, 1);
    this.cells = new Int32Array(STRIDE);
  }

  #set(index: number, value: number): void {
    if (this.openViews > 0 && this.cells[index] !== value) this.#record(index, this.cells[index]!);
    this.cells[index] = value;
  }

  #record(index: number, old: number): void {
    const page = this.journal;
    if (page.entries.push(index, old) >= PAGE_LENGTH) {
      this.journal = page.next = { entries: [], next: undefined };
    }
  }
}

/** The links as they were when the view was opened. Opening is O(1), and each later change costs it O(1). */
export class LinksView {
  readonly #links: Links;
  #page: JournalPage;
  #position: number;
  /** The first value of each cell that has changed, by index. Sparse, since a Map holds too few entries. */
  #original: number[] | undefined;

  constructor(links: Links) {
    this.#links = links;
    this.#page = links.journal;
    this.#position = links.journal.entries.length;
    links.openViews++;
  }

  /** Must be called before reading, if the links may have changed. Returns false once they were cleared. */
  catchUp(): boolean {
    if (this.#position < this.#page.entries.length) this.#readJournal();
    return this.#original?.[CLEARED] === undefined;
  }

  /** Must be called at most once. */
  close(): void {
    this.#links.openViews--;
  }

  parent(row: number): number {
    return this.#read(row * STRIDE + PARENT);
  }

  first(row: number): number {
    return this.#read(row * STRIDE + FIRST);
  }

  next(row: number): number {
    return this.#read(row * STRIDE + NEXT);
  }

  isDeleted(row: number): boolean {
    return this.#original?.[row * STRIDE + DELETED] !== undefined;
  }

  #read(index: number): number {
    return this.#original?.[index] ?? this.#links.cells[index]!;
  }

  #readJournal(): void {
    this.#original ??= [];
    for (
      let page: JournalPage | undefined = this.#page, at = this.#position;
      page;
      page = page.next, at = 0
    ) {
      for (; at < page.entries.length; at += 2) this.#original[page.entries[at]!] ??= page.entries[at + 1]!;
      this.#page = page;
      this.#position = at;
    }
  }
}
