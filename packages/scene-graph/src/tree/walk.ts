import { LazyIterator } from "@holdfast/writer/internal";
import type { Forest } from "./forest.js";
import { LinksView } from "./links.js";
import type { NodeId } from "./node-id.js";

/** Parents before their children, children before their parents, or level by level. */
export type WalkOrder = "pre" | "post" | "breadth";

/** A lazy walk over a subtree. Leave the loop to stop it. */
export interface TreeWalk extends IteratorObject<NodeId, undefined> {
  /** Leaves out the descendants of the node yielded last. In post-order they are past, so it does nothing. */
  skip(): void;
}

/** The orders and "lineage", which climbs, yield the node they start from. The other routes leave it out. */
type Route = WalkOrder | "lineage" | "descendants" | "children" | "ancestors";

const NOT_STARTED = -1;

/** Every iterator over nodes. One class serves all routes, so that the calls on it stay monomorphic. */
export class Walk<T> extends LazyIterator<NodeId> implements TreeWalk {
  readonly #forest: Forest<T>;
  readonly #route: Route;
  /** Where the walk starts. Row 0 stands for the whole forest. */
  readonly #top: number;
  /** `undefined` once the walk is over. */
  #view: LinksView | undefined;
  #row: number = NOT_STARTED;
  #skipping = false;
  /** Breadth-first only: the first children of the level below, and, reversed, those left in this level. */
  #below: number[] | undefined;
  #beside: number[] | undefined;

  constructor(forest: Forest<T>, top: number, route: Route) {
    super();
    this.#forest = forest;
    this.#route = route;
    this.#top = top;
    this.#view = new LinksView(forest.links);
  }

  next(): IteratorResult<NodeId, undefined> {
    const view = this.#view;
    let row = 0;
    if (view?.catchUp()) {
      do {
        row = this.#row = this.#row === NOT_STARTED ? this.#start(view) : this.#advance(view, this.#row);
        this.#skipping = false;
      } while (view.isDeleted(row));
    }
    if (row === 0) this.#close();
    // With a single result literal, an optimised `for…of` allocates none.
    return { done: row === 0, value: this.#forest.nodeAt(row) } as IteratorResult<NodeId, undefined>;
  }

  override return(): IteratorResult<NodeId, undefined> {
    this.#close();
    return { done: true, value: undefined };
  }

  skip(): void {
    this.#skipping = this.#row !== NOT_STARTED;
  }

  #close(): void {
    this.#view?.close();
    this.#view = undefined;
  }

  #start(view: LinksView): number {
    const route = this.#route;
    const top = this.#top;
    if (route === "post") return firstLeaf(view, top);
    const yieldsTop = top !== 0 && (route === "pre" || route === "breadth" || route === "lineage");
    return yieldsTop ? top : this.#advance(view, top);
  }

  #advance(view: LinksView, row: number): number {
    const route = this.#route;
    const top = this.#top;
    if (route === "descendants" || route === "pre") {
      let found = this.#skipping ? 0 : view.first(row);
      for (; found === 0 && row !== top; row = view.parent(row)) found = view.next(row);
      return found;
    }
    if (route === "children") return row === top ? view.first(row) : view.next(row);
    if (route === "ancestors" || route === "lineage") return view.parent(row);
    const sibling = row === top ? 0 : view.next(row);
    if (route === "breadth") return this.#advanceByLevel(this.#skipping ? 0 : view.first(row), sibling);
    if (row === top) return 0;
    return sibling ? firstLeaf(view, sibling) : view.parent(row);
  }

  #advanceByLevel(child: number, sibling: number): number {
    this.#below ??= [];
    if (child) this.#below.push(child);
    if (sibling) return sibling;
    if (!this.#beside?.length) [this.#beside, this.#below] = [this.#below.reverse(), this.#beside];
    return this.#beside.pop() ?? 0;
  }
}

function firstLeaf(view: LinksView, row: number): number {
  for (let child = view.first(row); child !== 0; child = view.first(row)) row = child;
  return row;
}

/** Passes each node of a walk through `read`. */
export class MappedWalk<Item> extends LazyIterator<Item> {
  readonly #walk: TreeWalk;
  readonly #read: (node: NodeId) => Item;

  constructor(walk: TreeWalk, read: (node: NodeId) => Item) {
    super();
    this.#walk = walk;
    this.#read = read;
  }

  next(): IteratorResult<Item, undefined> {
    const { done, value } = this.#walk.next();
    return { done, value: done ? undefined : this.#read(value) } as IteratorResult<Item, undefined>;
  }

  override return(): IteratorResult<Item, undefined> {
    this.#walk.return!();
    return { done: true, value: undefined };
  }
}
