// Keeps world transforms current. A write is O(1), `update` costs what changed, and a read in between costs at most
// the node's depth. Take the scene car > wheel > bolt, with a SceneBounds that has a box for the wheel:
//
//   setPosition(car)      The car is QUEUED. Nothing is computed.
//   worldPosition(wheel)  Computes the car and the wheel, and marks both VERIFIED, so a second read is O(1).
//   setRotation(car)      The car is also TURNED, and the car and the wheel are no longer VERIFIED.
//   bounds.atPoint(…)     Calls `settle`, which recomputes all three rows and empties the queue. It passes the rows to
//                         the TrackerTable, which marks the wheel stale in the bounds' TrackedNodes. The car is now
//                         UNREPORTED.
//   update()              Has nothing to compute, but lists the car, the wheel and the bolt for `changed()`.
//
// A sweep is an update of so many rows that it goes through them in storage order, not in the order of the queue.
//
// 1. A row is QUEUED if it was touched since world transforms were last recomputed. A world transform can be out of
//    date only if its row or an ancestor is queued.
// 2. A world basis (the matrix without its translation) can be out of date only if its row or an ancestor is TURNED.
// 3. A row is VERIFIED if a read has computed it and neither it nor an ancestor has been touched since. Its
//    ancestors are verified too, so a read climbs no further than the first such row.
// 4. The verified rows are linked into a forest of their own. A touch clears the marks below a row by walking that
//    forest, and so does no more work than the reads did, however large the real subtree is.
// 5. Only `update` and `settle` empty the queue. `settle` keeps its rows as UNREPORTED, in their order, so neither
//    reads nor watchers hide a change from the next update.
import { grown } from "@holdfast/writer/internal";
import type { Forest } from "../tree/forest.js";
import { Links } from "../tree/links.js";
import type { NodeId } from "../tree/node-id.js";
import { NO_ROW, type Row } from "../tree/row.js";
import type { ForestObserver } from "../tree/seams.js";
import { ChangeList } from "./change-list.js";
import { StorageOrder } from "./storage-order.js";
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
const UNREPORTED = 128;

/** A smaller batch of rows fits the processor's caches, in whatever order it is taken. */
const MIN_SWEEP = 4096;

/** Hears of changes to the forest, and of each batch of world transforms that has been recomputed. */
export interface WorldWatcher extends ForestObserver {
  /** The first `count` of `rows`, parents first. The array is reused after the call. */
  recomputed(rows: Int32Array, count: number): void;
}

/** A list of every row in the order of a sweep. */
interface WholeSweep {
  /** Either `#changed` or `#settled`, not a copy. The sweep is forgotten when that array is overwritten. */
  readonly rows: Int32Array;
  /** The order holds only while the cache has this `shapeVersion`. */
  readonly shapeVersion: number;
  /** Made when the sweep is first repeated. */
  plan: Int32Array | undefined;
}

/** Follows a forest, and brings world transforms and inherited visibility up to date. */
export class WorldCache implements ForestObserver {
  readonly forest: Forest;
  transforms: Transforms = new Transforms();
  watchers: readonly WorldWatcher[] = [];
  /** Differs once a node has been added, deleted, reparented, shown or hidden. */
  shapeVersion = 0;
  readonly #links: Links;
  readonly #verified: Links = new Links();
  readonly #storageOrder: StorageOrder = new StorageOrder();
  #flags: Uint8Array = new Uint8Array(1);
  #queue: Int32Array = new Int32Array(1);
  #queueLength = 0;
  #queueHasDeleted = false;
  #unreported: Row[] = [];
  /** Room for the rows that `settle` recomputes. */
  #settled: Int32Array | undefined;
  /** The rows of the last update, parents first. */
  #changed: Int32Array = new Int32Array(1);
  #changedLength = 0;
  #changeList: ChangeList | undefined;
  #wholeSweep: WholeSweep | undefined;

  constructor(forest: Forest) {
    this.forest = forest;
    this.#links = forest.links;
    forest.observe(this);
  }

  watch(watcher: WorldWatcher): void {
    this.watchers = [...this.watchers, watcher];
    this.forest.observe(watcher);
  }

  unwatch(watcher: WorldWatcher): void {
    this.watchers = this.watchers.filter((other) => other !== watcher);
    this.forest.unobserve(watcher);
    if (this.watchers.length === 0) this.#settled = undefined;
  }

  /** Makes room for the rows below `capacity`, which must be no less than there is room for now. */
  reserve(capacity: number): void {
    this.transforms.reserve(capacity);
    this.#queue = grown(this.#queue, capacity);
    this.#changed = grown(this.#changed, capacity);
    this.#flags = grown(this.#flags, capacity);
    this.#settled = this.#wholeSweep = undefined;
  }

  added(row: Row): void {
    // Transforms are large, so beyond a small scene the spare room is kept to an eighth.
    if (row >= this.#flags.length) this.reserve(row + Math.max(row >> 3, Math.min(row, 512)));
    this.transforms.reset(row);
    this.#flags[row] = (this.#flags[row]! & (QUEUED | UNREPORTED)) | ADDED;
    this.moved(row);
  }

  moved(row: Row): void {
    this.shapeVersion++;
    this.#storageOrder.recentEdits++;
    this.turn(row);
  }

  deleted(row: Row): void {
    this.shapeVersion++;
    if (this.#flags[row]! & VERIFIED) this.#unverify(row);
    // The local transform and visibility stay, since the node may come back.
    this.#flags[row]! |= DELETED;
    if (this.#flags[row]! & QUEUED) this.#queueHasDeleted = true;
  }

  restored(row: Row): void {
    this.shapeVersion++;
    this.#flags[row]! &= ~DELETED;
    this.turn(row);
  }

  cleared(): void {
    this.#detachChangeList();
    this.transforms = new Transforms();
    this.#verified.clear();
    this.#flags = new Uint8Array(1);
    this.#queue = new Int32Array(1);
    this.#changed = new Int32Array(1);
    this.#settled = this.#wholeSweep = undefined;
    this.#unreported = [];
    this.#queueLength = this.#changedLength = 0;
  }

  /** Notes that the row's position or visibility has changed. */
  touch(row: Row): void {
    this.#enqueue(row, QUEUED);
  }

  /** Notes that any part of the row's transform may have changed. */
  turn(row: Row): void {
    this.#enqueue(row, QUEUED | TURNED);
  }

  isVisible(row: Row): boolean {
    return !(this.#flags[row]! & HIDDEN);
  }

  setVisible(row: Row, visible: boolean): void {
    if (visible === this.isVisible(row)) return;
    this.shapeVersion++;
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

  /** Brings every world transform up to date, and returns how many rows have changed since the last update. */
  update(): number {
    this.#detachChangeList();
    this.#changedLength =
      this.#unreported.length > 0 ? this.#listUnreported() : this.#recompute(this.#changed, TURNED | ADDED);
    return this.#changedLength;
  }

  /** Brings every world transform up to date, with no effect on what this or the next update reports. */
  settle(): void {
    if (this.#queueLength === 0) return;
    const flags = this.#flags;
    for (let index = 0; index < this.#queueLength; index++) {
      const row = this.#queue[index] as Row;
      if (!(flags[row]! & UNREPORTED)) this.#unreported.push(row);
      flags[row]! |= UNREPORTED;
    }
    this.#settled ??= new Int32Array(flags.length);
    this.#recompute(this.#settled, TURNED);
  }

  /** The nodes of the last update that still exist. O(1). */
  changed(): IteratorObject<NodeId, undefined> {
    this.#changeList ??= new ChangeList(this.forest, this.#changedLength, (index) => {
      const row = this.#changed[index] as Row;
      return this.#flags[row]! & ADDED ? undefined : this.forest.nodeAt(row);
    });
    return this.#changeList.read();
  }

  #enqueue(row: Row, marks: number): void {
    const flags = this.#flags;
    const state = flags[row]!;
    flags[row] = state | marks;
    if (state & VERIFIED) this.#unverify(row);
    if (!(state & QUEUED)) this.#queue[this.#queueLength++] = row;
  }

  #detachChangeList(): void {
    this.#changeList?.detach();
    this.#changeList = undefined;
  }

  #verify(row: Row): void {
    const flags = this.#flags;
    const path: Row[] = [];
    let parent = row;
    for (; parent !== 0 && !(flags[parent]! & VERIFIED); parent = this.#links.parent(parent))
      path.push(parent);
    this.transforms.reserveWorld();
    for (const child of path.reverse()) this.transforms.schedule(child, this.#links.parent(child), false);
    this.transforms.flush();
    for (const child of path) {
      this.#verified.reset(child);
      this.#verified.attach(child, parent, NO_ROW);
      flags[child] = inheritVisibility(flags[child]!, flags[parent]!) | VERIFIED;
      parent = child;
    }
  }

  #unverify(top: Row): void {
    const verified = this.#verified;
    verified.detach(top);
    for (let row = top; row !== 0; row = verified.following(row, top)) this.#flags[row]! &= ~VERIFIED;
  }

  /** Makes the list of changes that `#recompute` would have made, had nothing settled the scene meanwhile. */
  #listUnreported(): number {
    this.settle();
    for (const row of this.#unreported) {
      this.#flags[row] = (this.#flags[row]! & ~UNREPORTED) | QUEUED;
      this.#queue[this.#queueLength++] = row;
    }
    this.#unreported = [];
    this.#queueHasDeleted = true;
    const count = this.#completeQueue();
    this.#emptyQueue(this.#changed, ADDED, undefined);
    return count;
  }

  /** Recomputes the queued rows and all below them, lists them in `order`, and returns how many they are. */
  #recompute(order: Int32Array, flagsToClear: number): number {
    this.transforms.reserveWorld();
    const count = this.#repeatSweep(order, flagsToClear) ?? this.#recomputeQueue(order, flagsToClear);
    for (let index = 0; index < this.watchers.length; index++) this.watchers[index]!.recomputed(order, count);
    return count;
  }

  #recomputeQueue(order: Int32Array, flagsToClear: number): number {
    const count = this.#completeQueue();
    if (this.#isSweep()) {
      this.#wholeSweep = undefined;
      this.#storageOrder.beforeSweep(this.forest, this.transforms);
    }
    this.#emptyQueue(order, flagsToClear, this.transforms);
    return count;
  }

  /**
   * If every root has turned then every row has, and in a scene of unchanged shape the last sweep lists them already.
   * A frame of animation then costs only the arithmetic. Returns `undefined` in any other case.
   */
  #repeatSweep(order: Int32Array, flagsToClear: number): number | undefined {
    const sweep = this.#wholeSweep;
    if (sweep?.shapeVersion !== this.shapeVersion || this.#storageOrder.isDue(this.forest)) return undefined;
    const links = this.#links;
    for (let root = links.first(NO_ROW); root !== 0; root = links.next(root)) {
      if (!(this.#flags[root]! & TURNED)) return undefined;
    }
    if (order !== sweep.rows) order.set(sweep.rows);
    const count = this.forest.arena.size;
    sweep.plan ??= this.transforms.plan(links, order, count);
    this.transforms.follow(sweep.plan, count);
    clearEverywhere(this.#flags, QUEUED | flagsToClear);
    this.#queueLength = 0;
    return count;
  }

  /** Makes the queue hold exactly the rows that are out of date, and returns its length. */
  #completeQueue(): number {
    if (this.#queueHasDeleted) this.#dropDeleted();
    if (this.#queueLength < this.forest.arena.size) this.#queueDescendants();
    return this.#queueLength;
  }

  /** Whether the queue is so long that it is quicker to go through the rows as they lie in memory. */
  #isSweep(): boolean {
    return this.#queueLength >= MIN_SWEEP && 4 * this.#queueLength >= this.#flags.length;
  }

  #dropDeleted(): void {
    let kept = 0;
    for (let index = 0; index < this.#queueLength; index++) {
      const row = this.#queue[index]!;
      if (this.#flags[row]! & DELETED) this.#flags[row]! &= DELETED | HIDDEN | UNREPORTED | ADDED;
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

  /**
   * Moves the queue to `order`: as the rows were touched or, in a sweep, as they are stored, except that a row's
   * queued ancestors go ahead of it. With `transforms`, it computes each row on the way. At the end it clears
   * `flagsToClear` on those rows.
   */
  #emptyQueue(order: Int32Array, flagsToClear: number, transforms: Transforms | undefined): void {
    const source = this.#isSweep() ? this.transforms.storedRows : this.#queue;
    const links = this.#links;
    const flags = this.#flags;
    const length = this.#queueLength;
    this.#noteOrder(order);
    this.#queueLength = 0;
    let seenFlags = 0;
    // Rows that wait for their ancestors are stacked at the end of the list, which is still free.
    for (let read = 0, written = 0, waiting = length; written < length; ) {
      let row: Row;
      if (waiting < length) row = order[waiting++] as Row;
      else row = (source === undefined ? read++ : source[read++]) as Row;
      if (!(flags[row]! & QUEUED)) continue;
      const parent = links.parent(row);
      const above = flags[parent]!;
      if (above & QUEUED) {
        order[--waiting] = row;
        order[--waiting] = parent;
      } else {
        const state = (inheritVisibility(flags[row]!, above) | (above & TURNED)) & ~QUEUED;
        flags[row] = state;
        seenFlags |= state;
        order[written++] = row;
        transforms?.schedule(row, parent, !(state & TURNED));
      }
    }
    transforms?.flush();
    if (!(seenFlags & flagsToClear)) return;
    for (let index = 0; index < length; index++) flags[order[index]!]! &= ~flagsToClear;
  }

  /** Call before writing the queue to `order`: it remembers a sweep of every row, or forgets the one it overwrites. */
  #noteOrder(order: Int32Array): void {
    const { shapeVersion } = this;
    if (this.#isSweep() && this.#queueLength === this.forest.arena.size) {
      if (this.#wholeSweep?.shapeVersion === shapeVersion) return;
      this.#wholeSweep = { rows: order, shapeVersion, plan: undefined };
    } else if (this.#queueLength > 0 && this.#wholeSweep?.rows === order) this.#wholeSweep = undefined;
  }
}

function inheritVisibility(state: number, parentState: number): number {
  return (state & HIDDEN) | (parentState & HIDDEN_IN_WORLD)
    ? state | HIDDEN_IN_WORLD
    : state & ~HIDDEN_IN_WORLD;
}

/** Takes `bits` off every row, four rows at a time. */
function clearEverywhere(flags: Uint8Array, bits: number): void {
  const words = new Int32Array(flags.buffer, 0, flags.length >> 2);
  const kept = ~(bits * 0x01010101);
  for (let index = 0; index < words.length; index++) words[index]! &= kept;
  for (let row = 4 * words.length; row < flags.length; row++) flags[row]! &= ~bits;
}
