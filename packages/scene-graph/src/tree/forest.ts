// The state of a tree: values and ids in an arena, and the shape in links.
//
// 1. A node's row is its arena slot plus one.
// 2. A row is live, free or suspended. A suspended row belongs to a deleted subtree that may come back: it keeps
//    its id, its value and its links within that subtree, but the id does not resolve and the row is not reused.
//    So an id that comes back names the node it always named.
// 3. The methods here only change the state. A change that a user asks for goes through `editor`.
import { Arena } from "@holdfast/arena";
import { codedError, invalidArgument } from "@holdfast/writer/internal";
import { Links } from "./links.js";
import type { NodeId } from "./node-id.js";
import { NO_ROW, type Row } from "./row.js";
import type { Editor, ForestObserver, Recorder, Trait } from "./seams.js";
import { SiblingIndex } from "./sibling-index.js";
import { View, ViewLog } from "./view.js";

/** How far a cycle check climbs before it also starts to measure the subtree. */
const SHORT_CLIMB = 32;
/** The most siblings that are scanned for a position. Beyond it they are indexed. */
const SHORT_LIST = 32;

/** An arena, with the members that it leaves out of its published types. Its handles are the ids. */
export interface NodeArena extends Omit<Arena<"node">, "get" | "insert"> {
  get(node: NodeId | null | undefined): unknown;
  insert(value: unknown): NodeId;
  insertAt(node: NodeId, value: unknown): void;
  slotNamedBy(node: unknown): number;
  /** It is 0, which names no node, for a slot that has never been used. */
  lastHandleAt(slot: number): NodeId;
  suspend(slot: number): void;
  resume(slot: number): void;
  suspendedSlotOf(node: NodeId): number;
  takeAt(slot: number): unknown;
  valueAt(slot: number): unknown;
  setValueAt(slot: number, value: unknown): void;
}

/** How far a tree has come in the patches of its document. `TreeSnapshot.patches` has the meanings. */
export interface PatchMark {
  readonly document: number;
  readonly sequence: number;
  readonly checksums: readonly number[];
}

export class Forest implements Editor {
  arena: NodeArena = new Arena() as unknown as NodeArena;
  readonly links: Links = new Links();
  /** Replaced rather than changed, so that an observer may leave while it is being told of a change. */
  observers: readonly ForestObserver[] = [];
  /** What each node has besides its value. Together they cover its whole state, without overlap. */
  traits: Readonly<Record<string, Trait>> = {};
  /** Only in a scene. Notes where a row is in the world, and returns a function that puts it back there if it can. */
  pinInWorld: ((row: Row) => () => void) | undefined;
  /** Present only while something needs a log of the changes. */
  recorder: Recorder | undefined;
  /** The version at which the forest was restored from a snapshot, or last gave or took a patch. */
  checkpoint: { readonly version: number; readonly patches: PatchMark | undefined } | undefined;
  /** How many rows are suspended. */
  suspended = 0;
  #changeCount = 0;
  /** While the count of changes stays at `count`, a rollback has put the forest back as it was at `version`. */
  #rollback: { count: number; version: number } | undefined;
  #viewLog: ViewLog | undefined;
  #siblings: SiblingIndex | undefined;

  /** What to make changes through. */
  get editor(): Editor {
    return this.recorder ?? this;
  }

  /** Never the same for two different states. */
  get version(): number {
    return this.#rollback?.count === this.#changeCount ? this.#rollback.version : this.#changeCount;
  }

  observe(observer: ForestObserver): void {
    this.observers = [...this.observers, observer];
  }

  unobserve(observer: ForestObserver): void {
    this.observers = this.observers.filter((other) => other !== observer);
  }

  openView(): View {
    if (this.#viewLog === undefined || this.#viewLog.isSealed) this.#viewLog = new ViewLog(this);
    return new View(this.#viewLog);
  }

  /** The row of a live node, and 0 for anything else. */
  find(node: NodeId | null | undefined): Row {
    return (this.arena.slotOf(node) + 1) as Row;
  }

  /** The row of a suspended node, and 0 for any other node. */
  findSuspended(node: NodeId): Row {
    return (this.arena.suspendedSlotOf(node) + 1) as Row;
  }

  has(node: NodeId | null | undefined): boolean {
    return this.find(node) !== 0;
  }

  rowOf(node: NodeId): Row {
    const row = this.find(node);
    if (row === 0) throw notANode(node);
    return row;
  }

  /** Like `rowOf`, but no node at all gives 0. */
  optionalRow(node: NodeId | null | undefined): Row {
    return node === undefined || node === null ? NO_ROW : this.rowOf(node);
  }

  /** The id in a live row, and `undefined` for any other. */
  nodeAt(row: Row): NodeId | undefined {
    return row === 0 ? undefined : this.arena.handleAt(row - 1);
  }

  /** The value in a row that is live or suspended. */
  valueAt(row: Row): unknown {
    return this.arena.valueAt(row - 1);
  }

  /** The row of `before`, which must be absent or a child of the row `parent`. */
  siblingRow(before: NodeId | undefined, parent: Row): Row {
    const row = this.optionalRow(before);
    if (row !== 0 && this.links.parent(row) !== parent) {
      throw invalidArgument("before", parent ? `a child of node ${this.nodeAt(parent)}` : "a root", before);
    }
    return row;
  }

  childCount(parent: Row): number {
    const { links } = this;
    let count = 0;
    for (let row = links.first(parent); row !== 0; row = links.next(row)) {
      if (++count > SHORT_LIST) return this.#indexedSiblings().count(parent);
    }
    return count;
  }

  /** The child at an index that is not negative, or 0 if there is none. */
  childAt(parent: Row, index: number): Row {
    if (index >= SHORT_LIST) {
      return index < this.childCount(parent) ? this.#indexedSiblings().at(parent, index) : NO_ROW;
    }
    let row = this.links.first(parent);
    for (; index > 0 && row !== 0; index--) row = this.links.next(row);
    return row;
  }

  indexOf(row: Row): number {
    const { links } = this;
    let other = links.first(links.parent(row));
    for (let index = 0; index < SHORT_LIST; index++, other = links.next(other)) {
      if (other === row) return index;
    }
    return this.#indexedSiblings().indexOf(row);
  }

  depthOf(row: Row): number {
    let depth = 0;
    for (let above = this.links.parent(row); above !== 0; above = this.links.parent(above)) depth++;
    return depth;
  }

  /** Whether `row` is `top` or lies below it. Costs the lesser of the depth of `row` and the size of `top`. */
  contains(top: Row, row: Row): boolean {
    const links = this.links;
    if (links.first(top) === 0) return row === top;
    // A subtree has more nodes than any path inside it has steps, so the climb can end when they run out.
    for (let steps = 0, probe = top; row !== 0 && probe !== 0; steps++) {
      if (row === top) return true;
      row = links.parent(row);
      if (steps >= SHORT_CLIMB) probe = links.following(probe, top);
    }
    return false;
  }

  /** Throws if moving `row` under `parent` would close a cycle. */
  refuseCycle(row: Row, parent: Row): void {
    if (this.contains(row, parent)) {
      throw codedError(
        "ERR_CYCLE",
        `Cannot move node ${this.nodeAt(row)} under node ${this.nodeAt(parent)}, which is in its subtree.`,
      );
    }
  }

  /** Whether moving the row there would leave it where it is. */
  isAt(row: Row, parent: Row, before: Row): boolean {
    return this.links.parent(row) === parent && (row === before || this.links.next(row) === before);
  }

  asOneStep<Result>(work: () => Result): Result {
    return work();
  }

  add(value: unknown, parent: Row, before: Row): NodeId {
    const node = this.arena.insert(value);
    try {
      this.link(this.find(node), parent, before);
    } catch (outOfMemory) {
      this.arena.delete(node);
      throw outOfMemory;
    }
    return node;
  }

  /** Gives a place to a row that is new in the arena. */
  link(row: Row, parent: Row, before: Row): void {
    const { links, observers } = this;
    links.reset(row);
    for (let index = 0; index < observers.length; index++) observers[index]!.added?.(row);
    this.#attach(row, parent, before);
  }

  move(row: Row, parent: Row, before: Row): void {
    if (this.isAt(row, parent, before)) return;
    const { links, observers } = this;
    const oldParent = links.parent(row);
    this.#detach(row);
    this.#attach(row, parent, before);
    if (parent === oldParent) return;
    for (let index = 0; index < observers.length; index++) observers[index]!.moved?.(row);
  }

  set(row: Row, value: unknown): void {
    this.arena.setValueAt(row - 1, value);
    this.#changeCount++;
    const { observers } = this;
    for (let index = 0; index < observers.length; index++) observers[index]!.valueSet?.(row);
  }

  /** Deletes a subtree for good. */
  delete(top: Row): void {
    this.#detach(top);
    for (let row = top; row !== 0; row = this.links.following(row, top)) {
      this.#announceDeletion(row);
      this.#free(row);
    }
  }

  /** Deletes a subtree, which `restore` or `release` must be given later. */
  suspend(top: Row): void {
    this.#detach(top);
    for (let row = top; row !== 0; row = this.links.following(row, top)) {
      this.#announceDeletion(row);
      this.arena.suspend(row - 1);
      this.suspended++;
    }
  }

  /** Brings a suspended subtree back. */
  restore(top: Row, parent: Row, before: Row): void {
    this.#attach(top, parent, before);
    for (let row = top; row !== 0; row = this.links.following(row, top)) {
      this.#resume(row);
      for (const observer of this.observers) observer.restored?.(row);
    }
  }

  /** Makes the deletion of a suspended subtree final, and shows each of its nodes to `onRelease`. */
  release(top: Row, onRelease?: (node: NodeId, value: unknown) => void): void {
    for (let row = top; row !== 0; row = this.links.following(row, top)) {
      this.#resume(row);
      onRelease?.(this.nodeAt(row)!, this.valueAt(row));
      this.#free(row);
    }
  }

  /** Deletes every node for good, and gives the memory back. No row may be suspended. */
  clear(): void {
    if (this.arena.size > 0) this.#changeCount++;
    this.#viewLog?.end();
    this.#viewLog = this.#siblings = undefined;
    this.arena.clear();
    this.links.clear();
    for (const observer of this.observers) observer.cleared();
  }

  /** Must be called before a trait of the row is set, and its result passed to `didChange`. */
  willChange(trait: Trait, row: Row): number[] | undefined {
    if (this.recorder === undefined) return undefined;
    this.recorder.willChange();
    return trait.read(row);
  }

  /** Must be the last act of a setter, since it may run listeners. */
  didChange(trait: Trait, row: Row, previous: number[] | undefined): void {
    if (previous === undefined) this.countChange();
    else this.recorder!.traitChanged(trait, row, previous);
  }

  /** Sets a trait in a way that can be recorded. It may run listeners. */
  setTrait(trait: Trait, row: Row, state: readonly number[]): void {
    const previous = this.willChange(trait, row);
    trait.write(row, state);
    this.didChange(trait, row, previous);
  }

  /** Gives the forest a new version. */
  countChange(): void {
    this.#changeCount++;
  }

  /** Notes that the forest is exactly as it was at `version`. */
  rolledBackTo(version: number): void {
    this.#rollback = { count: this.#changeCount, version };
  }

  /** Changes pay for the index only once a long list has been asked about. */
  #indexedSiblings(): SiblingIndex {
    this.#siblings ??= new SiblingIndex(this.links);
    return this.#siblings;
  }

  #attach(row: Row, parent: Row, before: Row): void {
    this.links.attach(row, parent, before);
    this.#siblings?.attached(row, parent, before);
    this.#changeCount++;
    const { observers } = this;
    for (let index = 0; index < observers.length; index++) observers[index]!.attached?.(row);
  }

  #detach(row: Row): void {
    const { observers } = this;
    for (let index = 0; index < observers.length; index++) observers[index]!.detaching?.(row);
    this.#siblings?.detaching(row);
    this.links.detach(row);
    this.#changeCount++;
  }

  #announceDeletion(row: Row): void {
    const { observers } = this;
    for (let index = 0; index < observers.length; index++) observers[index]!.deleted(row);
    this.#viewLog?.deleting(row);
  }

  #resume(row: Row): void {
    this.arena.resume(row - 1);
    this.suspended--;
  }

  #free(row: Row): void {
    const { observers } = this;
    this.arena.takeAt(row - 1);
    this.#siblings?.forget(row);
    for (let index = 0; index < observers.length; index++) observers[index]!.released?.(row);
  }
}

function notANode(node: unknown): Error {
  if (typeof node !== "number") return invalidArgument("node", "a node id", node);
  const message = `Node ${node} was deleted or never was in this tree. Test it with has() first.`;
  return codedError("ERR_STALE_HANDLE", message);
}
