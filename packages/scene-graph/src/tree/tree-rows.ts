import type { Printable, Writer } from "@holdfast/writer";
import {
  BOOLEAN,
  checkArgument,
  checkFunction,
  checkOptions,
  codedError,
  compareBy,
  DISPOSE,
  FUNCTION,
  INSPECT,
  type Inspect,
  type InspectOptions,
  inspectCollection,
  integerFrom,
  invalidArgument,
  type OptionRules,
  Subscribers,
  writeListing,
} from "@holdfast/writer/internal";
import type { Journal } from "../editing/journal.js";
import type { Forest } from "./forest.js";
import type { NodeId } from "./node-id.js";
import { NO_ROW, type Row } from "./row.js";
import { RowCounts } from "./row-counts.js";
import { forestOf, journalOf, type Tree } from "./tree.js";

/** Options of {@link TreeRows}. */
export interface TreeRowsOptions<T> {
  /** Whether a node starts expanded. That goes for the nodes that are added later too. Default `false`. */
  expanded?: boolean | undefined;
  /** The first filter: see {@link TreeRows.setFilter}. */
  filter?: ((value: T, node: NodeId) => unknown) | undefined;
  /** Lists siblings last to first, as a layers panel does. A parent still comes before its children. Default `false`. */
  reverse?: boolean | undefined;
}

const RULES: OptionRules<TreeRowsOptions<unknown>> = {
  expanded: BOOLEAN,
  filter: FUNCTION,
  reverse: BOOLEAN,
};
const INDEX = integerFrom(0);

/**
 * The rows that a tree view shows, by index, for a virtual list. A node is shown if all its ancestors are expanded and
 * the filter keeps it.
 *
 * It follows every change to the tree. A toggle, an edit or a lookup costs amortised O(depth · log siblings), however
 * many rows it shows or hides. What is expanded is no part of the tree: undo and rollbacks leave it as it is, and a
 * deleted node that comes back is expanded if it was.
 */
export class TreeRows<T = unknown> implements Printable {
  readonly #forest: Forest;
  readonly #journal: Journal;
  readonly #subscribers: Subscribers<void>;
  /** Absent once it is closed. */
  #counts: RowCounts | undefined;
  #filter: TreeRowsOptions<T>["filter"];
  #isFiltering = false;
  /** Present while there are listeners. */
  #unsubscribeFromTree: (() => void) | undefined;
  /** Something has changed that the listeners have not heard of. */
  #owesNotice = false;
  #version = 0;
  /** The version of the tree that `#version` accounts for. */
  #treeVersion: number;

  /**
   * Starts to follow a tree, which keeps it alive until {@link close}. O(nodes).
   * @throws `ERR_INVALID_ARGUMENT`, `ERR_INVALID_OPTION`, and what {@link setFilter} throws.
   */
  constructor(tree: Tree<T>, options?: TreeRowsOptions<T>) {
    const forest = forestOf(tree);
    checkOptions(options, RULES);
    this.#forest = forest;
    this.#journal = journalOf(tree);
    this.#subscribers = new Subscribers(this.#journal.onError);
    this.#treeVersion = forest.version;
    this.#counts = new RowCounts(forest, options?.expanded ?? false, options?.reverse ?? false);
    if (options?.filter) this.setFilter(options.filter);
    forest.observe(this.#counts);
    compareBy(this, () => this.#counts && [...this.#entries()]);
  }

  /**
   * The number of rows that are shown.
   * @throws `ERR_CLOSED`, `ERR_REENTRANT`, and what the filter throws for a new value.
   */
  get count(): number {
    return this.#upToDate().count;
  }

  /** A number that grows with any change to the rows or to the tree. It is the snapshot for `useSyncExternalStore`. */
  get version(): number {
    if (this.#treeVersion !== this.#forest.version) this.#version++;
    this.#treeVersion = this.#forest.version;
    return this.#version;
  }

  /**
   * The node in a row, counted from 0. It is `undefined` for an index that is negative or past the end.
   * @throws `ERR_INVALID_ARGUMENT` if `index` is not an integer, and what {@link count} throws.
   */
  at(index: number): NodeId | undefined {
    if (!Number.isInteger(index)) throw invalidArgument("index", "an integer", index);
    const counts = this.#upToDate();
    return index >= 0 && index < counts.count ? this.#forest.nodeAt(counts.at(index)) : undefined;
  }

  /**
   * The nodes of the rows from `start` up to, but without, `end`. By default it gives all. Each costs one {@link at}.
   * @throws `ERR_INVALID_ARGUMENT` for an index that is negative or not an integer, and what {@link count} throws.
   */
  slice(start: number = 0, end: number = Infinity): NodeId[] {
    checkArgument("start", start, INDEX);
    checkArgument("end", end, INDEX);
    const counts = this.#upToDate();
    const nodes: NodeId[] = [];
    for (let index = start; index < Math.min(end, counts.count); index++) {
      nodes.push(this.#forest.nodeAt(counts.at(index))!);
    }
    return nodes;
  }

  /**
   * The row of a node. It is -1 for a node that is not shown, and for anything but a live node.
   * @throws What {@link count} throws.
   */
  indexOf(node: NodeId | null | undefined): number {
    const counts = this.#upToDate();
    const row = this.#forest.find(node);
    return row === 0 ? -1 : counts.lineOf(row);
  }

  /**
   * Whether a node is expanded. It need not be shown, nor have children. O(1).
   * @throws `ERR_STALE_HANDLE` for a deleted node, and `ERR_CLOSED`.
   */
  isExpanded(node: NodeId): boolean {
    return this.#open().isExpanded(this.#forest.rowOf(node));
  }

  /**
   * Expands or collapses one node. Its descendants keep their own states.
   * @throws `ERR_STALE_HANDLE` for a deleted node, `ERR_INVALID_ARGUMENT` and `ERR_CLOSED`.
   */
  setExpanded(node: NodeId, expanded: boolean): this {
    checkArgument("expanded", expanded, BOOLEAN);
    if (this.#open().setExpanded(this.#forest.rowOf(node), expanded)) this.#changed();
    return this;
  }

  /**
   * Expands or collapses every node that the tree has now. O(nodes).
   * @throws `ERR_INVALID_ARGUMENT` and `ERR_CLOSED`.
   */
  setAllExpanded(expanded: boolean): this {
    checkArgument("expanded", expanded, BOOLEAN);
    this.#expandEach(this.#allRows(), expanded);
    return this;
  }

  /**
   * Expands the ancestors of a node, and returns its row: the index to scroll to, or -1 if the filter leaves it out.
   * @throws `ERR_STALE_HANDLE` for a deleted node, and what {@link count} throws.
   */
  reveal(node: NodeId): number {
    const { links } = this.#forest;
    // A filter that throws must do so before anything has changed.
    this.#upToDate();
    const ancestors: Row[] = [];
    for (let row = links.parent(this.#forest.rowOf(node)); row !== 0; row = links.parent(row))
      ancestors.push(row);
    this.#expandEach(ancestors, true);
    // A listener may have closed the rows.
    return this.#counts ? this.indexOf(node) : -1;
  }

  /**
   * Keeps only the nodes that `filter` accepts, and their ancestors. `undefined` keeps all. It expands nothing. O(nodes).
   *
   * The filter is asked about every node now, and later about each node that is added, restored or given a value. If its
   * answer depends on anything else, set it again when that changes.
   * @throws What the filter throws, and `ERR_REENTRANT` if it changes the tree or reads the rows. The old filter then
   * stays. Also `ERR_INVALID_ARGUMENT` and `ERR_CLOSED`.
   */
  setFilter(filter: ((value: T, node: NodeId) => unknown) | undefined): this {
    if (filter !== undefined) checkFunction("filter", filter);
    const counts = this.#open();
    this.#refuseInFilter();
    const isChanged = this.#applyFilter(counts, filter, this.#allRows());
    this.#filter = filter;
    counts.unfiltered = filter && new Set();
    if (isChanged) this.#changed();
    return this;
  }

  /**
   * Calls `listener` after each call that changes what is expanded or filtered, and after each change to the tree other
   * than to transforms alone. For a transaction it is called once, at the end. What it throws goes to the tree's
   * `onError` option, or else is uncaught. Returns a function that unsubscribes.
   * @throws `ERR_INVALID_ARGUMENT` and `ERR_CLOSED`.
   */
  subscribe(listener: () => void): () => void {
    this.#open();
    const unsubscribe = this.#subscribers.subscribe(listener);
    this.#unsubscribeFromTree ??= this.#journal.subscribe((changes) => {
      if (changes.some((change) => change.type !== "transform")) this.#notify();
    });
    return (): void => {
      unsubscribe();
      if (this.#subscribers.size === 0) this.#stopListening();
    };
  }

  /** Stops following the tree and calling listeners. From then on the rows throw `ERR_CLOSED`. */
  close(): void {
    if (this.#counts) this.#forest.unobserve(this.#counts);
    this.#counts = this.#filter = undefined;
    this.#stopListening();
  }

  /** The same as {@link close}, for `using`. */
  [DISPOSE](): void {
    this.close();
  }

  /** Lists the node and value of each row. */
  writeTo(out: Writer): void {
    writeListing(out, "TreeRows", this.#counts ? this.count : 0, this.#entries());
  }

  /** Names the class. It also keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "TreeRows";
  }

  /** @internal */
  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    return inspectCollection("TreeRows", this.#counts ? this.count : 0, this.#entries(), args);
  }

  *#entries(): Iterable<[NodeId, unknown]> {
    for (let index = 0; this.#counts && index < this.count; index++) {
      const node = this.at(index)!;
      yield [node, this.#forest.arena.get(node)];
    }
  }

  #open(): RowCounts {
    if (this.#counts === undefined) throw codedError("ERR_CLOSED", "These rows were closed. Make new ones.");
    return this.#counts;
  }

  #refuseInFilter(): void {
    if (this.#isFiltering)
      throw codedError("ERR_REENTRANT", "A filter cannot read the rows or set the filter.");
  }

  #upToDate(): RowCounts {
    const counts = this.#open();
    this.#refuseInFilter();
    if (counts.unfiltered?.size) {
      this.#applyFilter(counts, this.#filter, [...counts.unfiltered]);
      counts.unfiltered.clear();
    }
    counts.recount();
    return counts;
  }

  #allRows(): Row[] {
    const { links } = this.#forest;
    const rows: Row[] = [];
    for (let row = links.first(NO_ROW); row !== 0; row = links.following(row, NO_ROW)) rows.push(row);
    return rows;
  }

  #expandEach(rows: readonly Row[], expanded: boolean): void {
    const counts = this.#open();
    let isChanged = false;
    for (const row of rows) isChanged = counts.setExpanded(row, expanded) || isChanged;
    if (isChanged) this.#changed();
  }

  /** Asks the filter about all the rows before it records any answer. Returns whether an answer is new. */
  #applyFilter(counts: RowCounts, filter: TreeRowsOptions<T>["filter"], rows: readonly Row[]): boolean {
    const forest = this.#forest;
    const { version } = forest;
    let answers: boolean[];
    this.#isFiltering = true;
    try {
      answers = rows.map((row) => {
        const matches =
          filter === undefined || Boolean(filter(forest.valueAt(row) as T, forest.nodeAt(row)!));
        if (forest.version !== version)
          throw codedError("ERR_REENTRANT", "A filter must not change the tree.");
        return matches;
      });
    } finally {
      this.#isFiltering = false;
    }
    let isChanged = false;
    for (let index = 0; index < rows.length; index++) {
      isChanged = counts.setMatches(rows[index]!, answers[index]!) || isChanged;
    }
    return isChanged;
  }

  #changed(): void {
    this.#version++;
    if (this.#subscribers.size === 0 || this.#owesNotice) return;
    this.#owesNotice = true;
    this.#journal.afterStep(() => {
      if (this.#owesNotice) this.#notify();
    });
  }

  #notify(): void {
    this.#owesNotice = false;
    if (this.#counts) this.#subscribers.publish();
  }

  #stopListening(): void {
    this.#unsubscribeFromTree?.();
    this.#unsubscribeFromTree = undefined;
  }
}
