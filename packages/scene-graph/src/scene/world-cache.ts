// Which world transforms are current. Writes are O(1), `update` costs what changed, and a read in between
// costs at most the node's depth.
//
// 1. A row is QUEUED if it was touched since the last update. A world transform can be out of date only if its
//    row or an ancestor is queued. Only `update` empties the queue, so reads never hide a change from it.
// 2. A row is VERIFIED if a read has computed it and neither it nor an ancestor has been touched since. Its
//    ancestors are verified too, so a read climbs no further than the first such row.
// 3. The verified rows form a forest of their own. A touch withdraws the mark by walking that one, and so
//    does no more work than the reads did, however large the real subtree is.
import type { Forest, ForestObserver } from "../tree/forest.js";
import { Links } from "../tree/links.js";
import { grown } from "../tree/storage.js";
import { capacityFor, Transforms } from "./transforms.js";

const HIDDEN = 1;
/** The row or one of its ancestors is hidden. It is computed along with the world transform. */
const HIDDEN_IN_WORLD = 2;
const QUEUED = 4;
const VERIFIED = 8;
const DELETED = 16;
/** Added since the last update, perhaps in a row that the list of changes still names. */
const ADDED = 32;

/** Follows a forest, and brings world transforms and inherited visibility up to date. */
export class WorldCache<T> implements ForestObserver {
  transforms: Transforms = new Transforms();
  readonly #forest: Forest<T>;
  readonly #links: Links;
  readonly #verified: Links = new Links();
  #flags: Uint8Array = new Uint8Array(1);
  #queue: Int32Array = new Int32Array(1);
  #queueLength = 0;
  #queueHasDeleted = false;
  /** The queue as the last update left it. */
  #changed: Int32Array = new Int32Array(1);
  #changedLength = 0;
  /** Scratch space for the rows between a node and its nearest current ancestor. */
  readonly #path: number[] = [];

  constructor(forest: Forest<T>) {
    this.#forest = forest;
    this.#links = forest.links;
    forest.observers.push(this);
  }

  added(row: number): void {
    this.transforms.reset(row);
    if (row >= this.#flags.length) {
      const capacity = capacityFor(row);
      this.#queue = grown(this.#queue, capacity);
      this.#changed = grown(this.#changed, capacity);
      this.#flags = grown(this.#flags, capacity);
    }
    this.#flags[row] = (this.#flags[row]! & QUEUED) | ADDED;
    this.touch(row);
  }

  moved(row: number): void {
    this.touch(row);
  }

  deleted(row: number): void {
    if (this.#flags[row]! & VERIFIED) this.#withdraw(row);
    const queued = this.#flags[row]! & QUEUED;
    this.#flags[row] = queued | DELETED;
    if (queued) this.#queueHasDeleted = true;
  }

  cleared(): void {
    this.transforms = new Transforms();
    this.#verified.clear();
    this.#flags = new Uint8Array(1);
    this.#queue = new Int32Array(1);
    this.#changed = new Int32Array(1);
    this.#queueLength = this.#changedLength = 0;
  }

  /** Notes that the row's local transform, visibility or parent has changed. */
  touch(row: number): void {
    const flags = this.#flags;
    if (flags[row]! & VERIFIED) this.#withdraw(row);
    const state = flags[row]!;
    if (state & QUEUED) return;
    flags[row] = state | QUEUED;
    this.#queue[this.#queueLength++] = row;
  }

  isVisible(row: number): boolean {
    return !(this.#flags[row]! & HIDDEN);
  }

  setVisible(row: number, visible: boolean): void {
    if (visible === this.isVisible(row)) return;
    this.#flags[row]! ^= HIDDEN;
    this.touch(row);
  }

  isVisibleInWorld(row: number): boolean {
    this.current(row);
    return !(this.#flags[row]! & HIDDEN_IN_WORLD);
  }

  /** The transforms, with the world transform of `row` up to date. */
  current(row: number): Transforms {
    if (this.#queueLength > 0 && !(this.#flags[row]! & VERIFIED)) this.#verify(row);
    return this.transforms;
  }

  /** Recomputes the queued rows and all below them, and returns how many those are. */
  update(): number {
    this.transforms.reserveWorld();
    if (this.#queueHasDeleted) this.#dropDeleted();
    if (this.#queueLength < this.#forest.arena.size) this.#queueDescendants();
    const queue = this.#queue;
    const length = this.#queueLength;
    this.#computeQueued(queue, length);
    this.#queue = this.#changed;
    this.#queueLength = 0;
    this.#changed = queue;
    this.#changedLength = length;
    return length;
  }

  /** The rows that the last update recomputed, and that still hold the same node. */
  changedRows(): number[] {
    const rows: number[] = [];
    for (let index = 0; index < this.#changedLength; index++) {
      const row = this.#changed[index]!;
      if (!(this.#flags[row]! & (DELETED | ADDED))) rows.push(row);
    }
    return rows;
  }

  #verify(row: number): void {
    const flags = this.#flags;
    const path = this.#path;
    this.transforms.reserveWorld();
    let parent = row;
    for (; parent !== 0 && !(flags[parent]! & VERIFIED); parent = this.#links.parent(parent))
      path.push(parent);
    while (path.length > 0) {
      const child = path.pop()!;
      this.#verified.reset(child);
      this.#verified.attach(child, parent, 0);
      this.#compute(child, parent, flags[child]! | VERIFIED);
      parent = child;
    }
  }

  #withdraw(top: number): void {
    const verified = this.#verified;
    verified.detach(top);
    for (let row = top; row !== 0; row = verified.following(row, top)) this.#flags[row]! &= ~VERIFIED;
  }

  #dropDeleted(): void {
    let kept = 0;
    for (let index = 0; index < this.#queueLength; index++) {
      const row = this.#queue[index]!;
      if (this.#flags[row]! & DELETED) this.#flags[row] = DELETED;
      else this.#queue[kept++] = row;
    }
    this.#queueLength = kept;
    this.#queueHasDeleted = false;
  }

  #queueDescendants(): void {
    const links = this.#links;
    const flags = this.#flags;
    const queue = this.#queue;
    let length = this.#queueLength;
    for (let index = 0; index < length; index++) {
      for (let child = links.first(queue[index]!); child !== 0; child = links.next(child)) {
        if (flags[child]! & QUEUED) continue;
        flags[child]! |= QUEUED;
        queue[length++] = child;
      }
    }
    this.#queueLength = length;
  }

  /** Goes in the order of the queue, except that a row's queued ancestors are computed ahead of it. */
  #computeQueued(queue: Int32Array, length: number): void {
    const links = this.#links;
    const flags = this.#flags;
    const path = this.#path;
    for (let index = 0; index < length || path.length > 0; ) {
      let row = path.length > 0 ? path.pop()! : queue[index++]!;
      if (!(flags[row]! & QUEUED)) continue;
      let parent = links.parent(row);
      for (; flags[parent]! & QUEUED; parent = links.parent(row)) {
        path.push(row);
        row = parent;
      }
      this.#compute(row, parent, flags[row]! & ~(QUEUED | ADDED));
    }
  }

  /** Computes a row from its parent, which is current, and stores `state` with the visibility it inherits. */
  #compute(row: number, parent: number, state: number): void {
    const hidden = (state & HIDDEN) | (this.#flags[parent]! & HIDDEN_IN_WORLD);
    this.#flags[row] = hidden ? state | HIDDEN_IN_WORLD : state & ~HIDDEN_IN_WORLD;
    this.transforms.computeWorld(row, parent);
  }
}
