import { Arena, type Handle } from "@holdfast/arena";
import { codedError, invalidArgument } from "@holdfast/writer/internal";
import type { WorldCache } from "../scene/world-cache.js";
import { Links } from "./links.js";
import type { NodeId } from "./node-id.js";

/** How far a cycle check climbs before it also starts to measure the subtree. */
const SHORT_CLIMB = 32;

/** Keeps data of its own by row. It runs in the middle of a change, so it must not call user code. */
export interface ForestObserver {
  /** The row is about to be linked. May throw only for lack of memory. */
  added?(row: number): void;
  /** The row has a new parent. */
  moved?(row: number): void;
  /** Called for each row of a deleted subtree, parents first, while its id still resolves. */
  deleted(row: number): void;
  cleared(): void;
}

/** The state of a tree. A node's row is its arena slot plus one, and row 0 is the parent of the roots. */
export class Forest {
  arena: Arena<unknown> = new Arena();
  readonly links: Links = new Links();
  /** Replaced rather than changed, so that an observer may leave while it is being told of a change. */
  observers: readonly ForestObserver[] = [];
  /** The transforms, if the forest belongs to a scene. */
  scene: WorldCache | undefined;

  /** The row of a live node, and 0 for anything else. */
  find(node: NodeId | null | undefined): number {
    return this.arena.slotOf(node as number as Handle<unknown>) + 1;
  }

  rowOf(node: NodeId): number {
    const row = this.find(node);
    if (row === 0) throw notANode(node);
    return row;
  }

  /** Like `rowOf`, but no node at all gives 0. */
  optionalRow(node: NodeId | null | undefined): number {
    return node === undefined || node === null ? 0 : this.rowOf(node);
  }

  /** The id in a row, which is `undefined` for row 0. */
  nodeAt(row: number): NodeId | undefined {
    return row === 0 ? undefined : (this.arena.handleAt(row - 1) as NodeId | undefined);
  }

  get(node: NodeId | null | undefined): unknown {
    return this.arena.get(node as number as Handle<unknown>);
  }

  /** The row of `before`, which must be absent or a child of the row `parent`. */
  siblingRow(before: NodeId | undefined, parent: number): number {
    const row = this.optionalRow(before);
    if (row !== 0 && this.links.parent(row) !== parent) {
      throw invalidArgument("before", parent ? `a child of node ${this.nodeAt(parent)}` : "a root", before);
    }
    return row;
  }

  add(value: unknown, parent: number, before: number): NodeId {
    const handle = this.arena.insert(value);
    try {
      this.link(this.arena.slotOf(handle) + 1, parent, before);
    } catch (outOfMemory) {
      this.arena.delete(handle);
      throw outOfMemory;
    }
    return handle as number as NodeId;
  }

  /** Gives a place to a row that is new in the arena. */
  link(row: number, parent: number, before: number): void {
    const { links, observers } = this;
    links.reset(row);
    for (let index = 0; index < observers.length; index++) observers[index]!.added?.(row);
    links.attach(row, parent, before);
  }

  /** Throws if moving `row` under `parent` would close a cycle. */
  refuseCycle(row: number, parent: number): void {
    if (this.contains(row, parent)) {
      throw codedError(
        "ERR_CYCLE",
        `Cannot move node ${this.nodeAt(row)} under node ${this.nodeAt(parent)}, which is in its subtree.`,
      );
    }
  }

  move(row: number, parent: number, before: number): void {
    if (row === before) return;
    const { links, observers } = this;
    const oldParent = links.parent(row);
    links.detach(row);
    links.attach(row, parent, before);
    if (parent === oldParent) return;
    for (let index = 0; index < observers.length; index++) observers[index]!.moved?.(row);
  }

  delete(top: number): void {
    const { arena, links } = this;
    links.detach(top);
    for (let row = top; row !== 0; row = links.following(row, top)) {
      for (const observer of this.observers) observer.deleted(row);
      links.markDeleted(row);
      arena.delete(arena.handleAt(row - 1));
    }
  }

  clear(): void {
    this.arena.clear();
    this.links.clear();
    for (const observer of this.observers) observer.cleared();
  }

  /** Whether `row` is `top` or lies below it. Costs the lesser of the depth of `row` and the size of `top`. */
  contains(top: number, row: number): boolean {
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
}

function notANode(node: unknown): Error {
  if (typeof node !== "number") return invalidArgument("node", "a node id", node);
  const message = `Node ${node} was deleted or never was in this tree. Test it with has() first.`;
  return codedError("ERR_STALE_HANDLE", message);
}
