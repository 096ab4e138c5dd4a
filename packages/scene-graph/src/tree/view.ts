// What lets an iterator see a forest as it was. Opening a view is O(1), a read is O(log changes), and a change
// costs amortised O(1) however many views are open.
//
// 1. The open views share one log of the values that cells had. The log has a clock, which ticks with each record.
//    A view reads the first value recorded since it was opened, or else the present one.
// 2. A cell is recorded only if a view has been opened since its last record.
// 3. A log that grows long for its forest is sealed: it copies the links and ids, and hears of no more changes. So
//    a view that is kept holds O(rows), and one that was dropped unfinished soon costs nothing.
import { type CellWatcher, firstCell, type Links, nextCell, parentCell, unwatchedCell } from "./links.js";
import type { NodeId } from "./node-id.js";
import type { Row } from "./row.js";

/** A record takes several times the memory of a copied row, so a log is sealed at one record for this many rows. */
const ROWS_PER_RECORD = 4;
/** Spares a small forest from being copied at every few changes. */
const MIN_RECORDS = 64;

/** The part of a forest that views read. */
interface Viewed {
  readonly links: Links;
  nodeAt(row: Row): NodeId | undefined;
  has(node: NodeId | undefined): boolean;
}

/** Pairs of a time and the value that one cell had until then, oldest first. */
type Records = number[];

/** The cells of the links, and the id in each row. */
interface Copy {
  readonly cells: ArrayLike<number>;
  readonly nodes: ArrayLike<number>;
}

export class ViewLog implements CellWatcher {
  readonly #forest: Viewed;
  clock = 0;
  #openViews = 0;
  #lastOpenedAt = 0;
  #records: Map<number, Records> | undefined;
  #sealed: Copy | undefined;

  constructor(forest: Viewed) {
    this.#forest = forest;
  }

  get isSealed(): boolean {
    return this.#sealed !== undefined;
  }

  /** Returns the time. */
  open(): number {
    if (this.#openViews++ === 0) this.#forest.links.watcher = this;
    this.#lastOpenedAt = this.clock;
    return this.clock;
  }

  close(): void {
    if (--this.#openViews > 0 || this.#sealed !== undefined) return;
    this.#forest.links.watcher = undefined;
    this.#records = undefined;
    this.clock = 0;
  }

  overwriting(cell: number, old: number): void {
    this.#records ??= new Map();
    const records = this.#records.get(cell);
    if (records === undefined) this.#records.set(cell, [this.clock++, old]);
    else if (records[records.length - 2]! < this.#lastOpenedAt) records.push(this.clock++, old);
    if (this.clock > MIN_RECORDS + this.#forest.links.capacity / ROWS_PER_RECORD) this.#seal(this.#copy());
  }

  /** Must be called before a row loses its node. */
  deleting(row: Row): void {
    if (this.#forest.links.watcher === this) this.overwriting(unwatchedCell(row), this.#forest.nodeAt(row)!);
  }

  /** Must be called when every node is deleted for good, after which the open views read 0 for every link. */
  end(): void {
    this.#records = undefined;
    this.#seal({ cells: [], nodes: [] });
  }

  cellAt(time: number, cell: number): Row {
    return (this.#recorded(time, cell) ?? (this.#sealed ?? this.#forest.links).cells[cell] ?? 0) as Row;
  }

  /** The node that was in a row, if it is live. */
  nodeAt(time: number, row: Row): NodeId | undefined {
    const recorded = this.#recorded(time, unwatchedCell(row));
    if (recorded === undefined && this.#sealed === undefined) return this.#forest.nodeAt(row);
    const node = (recorded ?? this.#sealed!.nodes[row]) as NodeId | undefined;
    return this.#forest.has(node) ? node : undefined;
  }

  #copy(): Copy {
    const forest = this.#forest;
    const nodes = new Float64Array(forest.links.capacity);
    for (let row = 1; row < nodes.length; row++) nodes[row] = forest.nodeAt(row as Row) ?? 0;
    return { cells: forest.links.cells.slice(), nodes };
  }

  #seal(copy: Copy): void {
    this.#sealed = copy;
    this.#forest.links.watcher = undefined;
    // No view may take the present links for its own.
    this.clock++;
  }

  /** The value of the cell's first record from `time` on. */
  #recorded(time: number, cell: number): number | undefined {
    const records = this.#records?.get(cell);
    if (records === undefined) return undefined;
    let low = 0;
    for (let high = records.length / 2; low < high; ) {
      const middle = (low + high) >> 1;
      if (records[2 * middle]! < time) low = middle + 1;
      else high = middle;
    }
    return records[2 * low + 1];
  }
}

/** What a walk reads of the links, as they are or as they were. */
export type LinkReader = Pick<Links, "parent" | "first" | "next">;

/** The links and ids of a forest as they were when the view was opened. */
export class View implements LinkReader {
  readonly #log: ViewLog;
  readonly #openedAt: number = 0;

  constructor(log: ViewLog) {
    this.#log = log;
    this.#openedAt = log.open();
  }

  /** Whether the forest is still as it was, so that reading it directly gives the same, faster. */
  get isCurrent(): boolean {
    return this.#log.clock === this.#openedAt;
  }

  /** Must be called at most once. */
  close(): void {
    this.#log.close();
  }

  parent(row: Row): Row {
    return this.#log.cellAt(this.#openedAt, parentCell(row));
  }

  first(row: Row): Row {
    return this.#log.cellAt(this.#openedAt, firstCell(row));
  }

  next(row: Row): Row {
    return this.#log.cellAt(this.#openedAt, nextCell(row));
  }

  /** The node that was in the row, or `undefined` if it is deleted at present. */
  nodeAt(row: Row): NodeId | undefined {
    return this.#log.nodeAt(this.#openedAt, row);
  }
}
