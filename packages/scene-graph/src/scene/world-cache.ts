// Which world transforms are current. Writes are O(1), `update` costs what changed, and a read in between
// costs at most the node's depth.
//
// 1. A row is QUEUED if it was touched since the last update. A world transform can be out of date only if its
//    row or an ancestor is queued. Only `update` empties the queue, so reads never hide a change from it.
// 2. A world basis can be out of date only if its row or an ancestor is also TURNED.
// 3. A row is VERIFIED if a read has computed it and neither it nor an ancestor has been touched since. Its
//    ancestors are verified too, so a read climbs no further than the first such row.
// 4. The verified rows form a forest of their own. A touch withdraws the mark by walking that one, and so
//    does no more work than the reads did, however large the real subtree is.
import type { Forest } from "../tree/forest.js";
import { Links } from "../tree/links.js";
import type { NodeId } from "../tree/node-id.js";
import { NO_ROW, type Row } from "../tree/row.js";
import type { ForestObserver } from "../tree/seams.js";
import { grown } from "../tree/storage.js";
import { Transforms } from "./transforms.js";

const HIDDEN = 1;
/** The row or one of its ancestors is hidden. It is computed along with the world transform. */
const HIDDEN_IN_WORLD = 2;
const QUEUED = 4;
const TURNED = 8;
const VERIFIED = 16;
const DELETED = 32;
/** Added since the last update, perhaps in a row that the list of changes still names. */
const ADDED = 64;

/** Follows a forest, and brings world transforms and inherited visibility up to date. */
export class WorldCache implements ForestObserver {
  transforms: Transforms = new Transforms();
  readonly #forest: Forest;
  readonly #links: Links;
  readonly #verified: Links = new Links();
  #flags: Uint8Array = new Uint8Array(1);
  #queue: Int32Array = new Int32Array(1);
  #queueLength = 0;
  #queueHasDeleted = false;
  /** The rows of the last update, parents first, and negated unless they were turned. */
  #changed: Int32Array = new Int32Array(1);
  #changedLength = 0;

  constructor(forest: Forest) {
    this.#forest = forest;
    this.#links = forest.links;
    forest.observe(this);
  }

  /** Makes room for the rows below `capacity`, which must be no less than there is room for now. */
  reserve(capacity: number): void {
    this.transforms.reserve(capacity);
    this.#queue = grown(this.#queue, capacity);
    this.#changed = grown(this.#changed, capacity);
    this.#flags = grown(this.#flags, capacity);
  }

  added(row: Row): void {
    // Transforms are large, so beyond a small scene the spare room is kept to an eighth.
    if (row >= this.#flags.length) this.reserve(row + Math.max(row >> 3, Math.min(row, 512)));
    this.transforms.reset(row);
    this.#flags[row] = (this.#flags[row]! & QUEUED) | ADDED;
    this.turn(row);
  }

  moved(row: Row): void {
    this.turn(row);
  }

  deleted(row: Row): void {
    if (this.#flags[row]! & VERIFIED) this.#withdraw(row);
    // The local transform and visibility stay, since the node may come back.
    this.#flags[row]! |= DELETED;
    if (this.#flags[row]! & QUEUED) this.#queueHasDeleted = true;
  }

  restored(row: Row): void {
    this.#flags[row]! &= ~DELETED;
    this.turn(row);
  }

  cleared(): void {
    this.transforms = new Transforms();
    this.#verified.clear();
    this.#flags = new Uint8Array(1);
    this.#queue = new Int32Array(1);
    this.#changed = new Int32Array(1);
    this.#queueLength = this.#changedLength = 0;
  }

  /** Notes that the row's position or visibility has changed. */
  touch(row: Row): void {
    const flags = this.#flags;
    if (flags[row]! & VERIFIED) this.#withdraw(row);
    const state = flags[row]!;
    if (state & QUEUED) return;
    flags[row] = state | QUEUED;
    this.#queue[this.#queueLength++] = row;
  }

  /** Notes that any part of the row's transform may have changed. */
  turn(row: Row): void {
    this.#flags[row]! |= TURNED;
    this.touch(row);
  }

  isVisible(row: Row): boolean {
    return !(this.#flags[row]! & HIDDEN);
  }

  setVisible(row: Row, visible: boolean): void {
    if (visible === this.isVisible(row)) return;
    this.#flags[row]! ^= HIDDEN;
    this.touch(row);
  }

  isVisibleInWorld(row: Row): boolean {
    this.current(row);
    return !(this.#flags[row]! & HIDDEN_IN_WORLD);
  }

  /** The transforms, with the world transform of `row` up to date. */
  current(row: Row): Transforms {
    if (this.#queueLength > 0 && !(this.#flags[row]! & VERIFIED)) this.#verify(row);
    return this.transforms;
  }

  /** Recomputes the queued rows and all below them, and returns how many those are. */
  update(): number {
    this.transforms.reserveWorld();
    if (this.#queueHasDeleted) this.#dropDeleted();
    if (this.#queueLength < this.#forest.arena.size) this.#queueDescendants();
    const count = this.#queueLength;
    this.#orderQueue();
    this.transforms.computeWorld(this.#links, this.#changed, count);
    this.#emptyQueue();
    this.#changedLength = count;
    return count;
  }

  /** The nodes that the last update recomputed and that still exist. */
  changed(): NodeId[] {
    const nodes = new Array<NodeId>(this.#changedLength);
    let count = 0;
    for (let index = 0; index < this.#changedLength; index++) {
      const row = Math.abs(this.#changed[index]!) as Row;
      if (!(this.#flags[row]! & (DELETED | ADDED))) nodes[count++] = this.#forest.nodeAt(row)!;
    }
    nodes.length = count;
    return nodes;
  }

  #verify(row: Row): void {
    const flags = this.#flags;
    const path: Row[] = [];
    let parent = row;
    for (; parent !== 0 && !(flags[parent]! & VERIFIED); parent = this.#links.parent(parent))
      path.push(parent);
    this.transforms.reserveWorld();
    this.transforms.computeWorld(this.#links, path.reverse(), path.length);
    for (const child of path) {
      this.#verified.reset(child);
      this.#verified.attach(child, parent, NO_ROW);
      flags[child] = inheritVisibility(flags[child]!, flags[parent]!) | VERIFIED;
      parent = child;
    }
  }

  #withdraw(top: Row): void {
    const verified = this.#verified;
    verified.detach(top);
    for (let row = top; row !== 0; row = verified.following(row, top)) this.#flags[row]! &= ~VERIFIED;
  }

  #dropDeleted(): void {
    let kept = 0;
    for (let index = 0; index < this.#queueLength; index++) {
      const row = this.#queue[index]!;
      if (this.#flags[row]! & DELETED) this.#flags[row]! &= DELETED | HIDDEN;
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
      for (let child = links.first(queue[index] as Row); child !== 0; child = links.next(child)) {
        if (flags[child]! & QUEUED) continue;
        flags[child]! |= QUEUED;
        queue[length++] = child;
      }
    }
    this.#queueLength = length;
  }

  /** Lists the queue in `#changed`, in its own order except that a row's queued ancestors go ahead of it. */
  #orderQueue(): void {
    const links = this.#links;
    const flags = this.#flags;
    const queue = this.#queue;
    const order = this.#changed;
    const length = this.#queueLength;
    // Rows that wait for their ancestors are stacked at the end of the list, which is still free.
    for (let read = 0, written = 0, waiting = length; written < length; ) {
      const row = (waiting < length ? order[waiting++] : queue[read++]) as Row;
      if (!(flags[row]! & QUEUED)) continue;
      const parent = links.parent(row);
      const above = flags[parent]!;
      if (above & QUEUED) {
        order[--waiting] = row;
        order[--waiting] = parent;
      } else {
        const state = (inheritVisibility(flags[row]!, above) | (above & TURNED)) & ~QUEUED;
        flags[row] = state;
        order[written++] = state & TURNED ? row : -row;
      }
    }
  }

  #emptyQueue(): void {
    const flags = this.#flags;
    const queue = this.#queue;
    for (let index = this.#queueLength - 1; index >= 0; index--) flags[queue[index]!]! &= ~(TURNED | ADDED);
    this.#queueLength = 0;
  }
}

function inheritVisibility(state: number, parentState: number): number {
  return (state & HIDDEN) | (parentState & HIDDEN_IN_WORLD)
    ? state | HIDDEN_IN_WORLD
    : state & ~HIDDEN_IN_WORLD;
}
