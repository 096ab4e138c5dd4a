import { LazyIterator } from "@holdfast/writer/internal";
import type { Forest } from "./forest.js";
import type { NodeId } from "./node-id.js";
import { NO_ROW, type Row } from "./row.js";
import type { LinkReader, View } from "./view.js";

/** A lazy walk over a subtree. Leave the loop to stop it. */
export interface TreeWalk extends IteratorObject<NodeId, undefined> {
  /** Leaves out the descendants of the node yielded last. */
  skip(): void;
}

/** "subtree" is "descendants" with the node itself first. */
type Route = "subtree" | "descendants" | "children" | "ancestors";

const NOT_STARTED = -1 as Row;

/** An iterator over nodes. One class serves the common routes, so that the calls on it stay monomorphic. */
export class Walk extends LazyIterator<NodeId> implements TreeWalk {
  readonly #forest: Forest;
  readonly #route: Route;
  /** Where the walk starts. Row 0 stands for the whole forest. */
  readonly #top: Row;
  /** `undefined` once the walk is over. */
  #view: View | undefined;
  #row: Row = NOT_STARTED;
  #skipping = false;

  constructor(forest: Forest, top: Row, route: Route) {
    super();
    this.#forest = forest;
    this.#route = route;
    this.#top = top;
    this.#view = forest.openView();
  }

  next(): IteratorResult<NodeId, undefined> {
    const view = this.#view;
    let node: NodeId | undefined;
    if (view !== undefined) {
      node = view.isCurrent ? this.#forest.nodeAt(this.#step(this.#forest.links)) : this.#nextSurvivor(view);
      if (node === undefined) this.return();
    }
    // With a single result literal, an optimised `for…of` allocates none.
    return { done: node === undefined, value: node } as IteratorResult<NodeId, undefined>;
  }

  override return(): IteratorResult<NodeId, undefined> {
    this.#view?.close();
    this.#view = undefined;
    return { done: true, value: undefined };
  }

  skip(): void {
    this.#skipping = true;
  }

  /** The first row, or 0 if there is none. */
  protected start(links: LinkReader, top: Row): Row {
    return top !== 0 && this.#route === "subtree" ? top : this.advance(links, top, top, false);
  }

  /** The row after `row`, or 0 at the end. */
  protected advance(links: LinkReader, top: Row, row: Row, skipping: boolean): Row {
    if (this.#route === "children") return row === top ? links.first(row) : links.next(row);
    if (this.#route === "ancestors") return links.parent(row);
    let found = skipping ? NO_ROW : links.first(row);
    // After a `clear` every link reads 0, so the climb may miss `top`.
    for (; found === 0 && row !== top && row !== 0; row = links.parent(row)) found = links.next(row);
    return found;
  }

  #step(links: LinkReader): Row {
    const row = this.#row;
    this.#row =
      row === NOT_STARTED
        ? this.start(links, this.#top)
        : this.advance(links, this.#top, row, this.#skipping);
    this.#skipping = false;
    return this.#row;
  }

  /** The next node of the forest as it was, passing over those that are deleted. */
  #nextSurvivor(view: View): NodeId | undefined {
    for (let row = this.#step(view); row !== 0; row = this.#step(view)) {
      const node = view.nodeAt(row);
      if (node !== undefined) return node;
    }
    return undefined;
  }
}

/** Passes each of `nodes` through `read`, leaving out those that are deleted by their turn. */
export class LiveNodes<Item> extends LazyIterator<Item> {
  readonly #forest: Forest;
  readonly #nodes: Iterator<NodeId>;
  readonly #read: (node: NodeId) => Item;

  constructor(forest: Forest, nodes: Iterator<NodeId>, read: (node: NodeId) => Item) {
    super();
    this.#forest = forest;
    this.#nodes = nodes;
    this.#read = read;
  }

  next(): IteratorResult<Item, undefined> {
    let node: NodeId | undefined;
    do node = this.#nodes.next().value;
    while (node && this.#forest.find(node) === 0);
    return { done: !node, value: node && this.#read(node) } as IteratorResult<Item, undefined>;
  }

  override return(): IteratorResult<Item, undefined> {
    this.#nodes.return?.();
    return { done: true, value: undefined };
  }
}
