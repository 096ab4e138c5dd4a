// A chosen set of a scene's nodes, and which of them have changed since the owner last asked. The owner is a
// SceneBounds or an InstanceBuffer. See world-cache.ts for the whole path.
//
//   add(wheel)     gives the wheel entry 0. The owner keeps the wheel's box at index 0 of its own arrays.
//   takeStale()    [0], since the entry is new. Asked again, [].
//   the car moves  takeStale() recomputes the scene and gives [0]. The owner reads the wheel's new transform.
//   wheel deleted  takeStale() gives [0], and rowOf(0) is NO_ROW. The owner drops the box from its index.
//
// 1. An entry is live, suspended or free. It is suspended while its node is deleted but may come back.
// 2. Every change to an entry makes it stale, even freeing it. So the owner needs no log of events: it looks at the
//    present state of each stale entry.
// 3. The scene refers to the set only while it has an entry that is not free.
import { grown } from "@holdfast/writer/internal";
import type { NodeId } from "../tree/node-id.js";
import { NO_ROW, type Row } from "../tree/row.js";
import { type TrackedEntry, type Tracker, TrackerTable } from "./tracker-table.js";
import type { WorldCache } from "./world-cache.js";

const NO_ENTRIES = new Int32Array(0);

export class TrackedNodes implements Tracker {
  /** How many entries are live. */
  size = 0;
  /** One past the highest entry. */
  end = 0;
  readonly #cache: WorldCache;
  readonly #onClear: () => void;
  #table: TrackerTable | undefined;
  /** The row of each entry: negated while it is suspended, and 0 while it is free. */
  #rows: Int32Array = NO_ENTRIES;
  #free: TrackedEntry[] = [];
  #isStale: Uint8Array = new Uint8Array(0);
  #stale: Int32Array = NO_ENTRIES;
  #staleCount = 0;
  #allAreStale = false;

  /** `onClear` is called when all entries are forgotten at once, after which none is stale. */
  constructor(cache: WorldCache, onClear: () => void) {
    this.#cache = cache;
    this.#onClear = onClear;
  }

  /** The length that an array by entry needs. It changes only when an entry is added, and on `clear`. */
  get capacity(): number {
    return this.#rows.length;
  }

  /** The entry of a live node, if it has one. Takes any value. */
  entryOf(node: NodeId | null | undefined): TrackedEntry | undefined {
    return this.entryAt(this.#cache.forest.find(node));
  }

  entryAt(row: Row): TrackedEntry | undefined {
    return this.#table?.entryOf(row, this);
  }

  /** The row of a live entry, and 0 for any other. */
  rowOf(entry: TrackedEntry): Row {
    const row = this.#rows[entry] as Row;
    return row > 0 ? row : NO_ROW;
  }

  /** The node of a live entry. */
  nodeOf(entry: TrackedEntry): NodeId | undefined {
    return this.#cache.forest.nodeAt(this.rowOf(entry));
  }

  /** Whether the node of a live entry is visible in the world. */
  isShown(entry: TrackedEntry): boolean {
    return this.#cache.isVisibleInWorld(this.rowOf(entry));
  }

  /** Gives an entry to a live row that has none. */
  add(row: Row): TrackedEntry {
    if (this.#free.length === 0 && this.end === this.capacity) this.#grow();
    const entry = this.#free.pop() ?? (this.end++ as TrackedEntry);
    this.#table ??= TrackerTable.join(this.#cache, this);
    this.#table.bind(row, this, entry);
    this.#rows[entry] = row;
    this.size++;
    this.markStale(entry);
    return entry;
  }

  release(entry: TrackedEntry): void {
    const row = this.#rows[entry]!;
    this.#table!.unbind(Math.abs(row) as Row, this);
    this.#rows[entry] = 0;
    if (row > 0) this.size--;
    this.markStale(entry);
    if (this.#free.push(entry) === this.end) this.#leave();
  }

  clear(): void {
    for (let entry = 0; entry < this.end; entry++) {
      if (this.#rows[entry] !== 0) this.#table!.unbind(Math.abs(this.#rows[entry]!) as Row, this);
    }
    this.#leave();
    this.size = this.end = this.#staleCount = 0;
    this.#allAreStale = false;
    this.#rows = this.#stale = NO_ENTRIES;
    this.#isStale = new Uint8Array(0);
    this.#free = [];
    this.#onClear();
  }

  setLive(entry: TrackedEntry, isLive: boolean): void {
    this.#rows[entry] = -this.#rows[entry]!;
    this.size += isLive ? 1 : -1;
    this.markStale(entry);
  }

  markStale(entry: TrackedEntry): void {
    if (this.#isStale[entry]) return;
    this.#isStale[entry] = 1;
    this.#stale[this.#staleCount++] = entry;
  }

  markAllStale(): void {
    this.#allAreStale = true;
  }

  /**
   * A shortcut for a frame in which the whole scene moved. If no entry was also added, removed or marked singly, it
   * marks all as current and returns true. Otherwise it returns false, and the owner must call `takeStale`.
   */
  takeAllIfOnlyRecomputed(): boolean {
    if (this.size > 0) this.#cache.settle();
    if (!this.#allAreStale || this.#staleCount > 0) return false;
    this.#allAreStale = false;
    return true;
  }

  /** Brings the scene's world transforms up to date, and returns the stale entries in an array that is reused. */
  takeStale(): Int32Array {
    if (this.size > 0) this.#cache.settle();
    const stale = this.#stale;
    const count = this.#allAreStale ? this.end : this.#staleCount;
    if (count === 0) return NO_ENTRIES;
    if (this.#allAreStale) {
      for (let entry = 0; entry < count; entry++) stale[entry] = entry;
      this.#isStale.fill(0, 0, count);
    } else {
      for (let index = 0; index < count; index++) this.#isStale[stale[index]!] = 0;
    }
    this.#staleCount = 0;
    this.#allAreStale = false;
    return stale.subarray(0, count);
  }

  /** Reads each live entry in turn. One that stays is seen once, and a new one may or may not be. */
  *map<Item>(read: (node: NodeId, entry: TrackedEntry) => Item): IteratorObject<Item, undefined> {
    for (let entry = 0 as TrackedEntry; entry < this.end; entry++) {
      const node = this.nodeOf(entry);
      if (node !== undefined) yield read(node, entry);
    }
  }

  #grow(): void {
    const capacity = this.end + (this.end >> 1) + 16;
    this.#isStale = grown(this.#isStale, capacity);
    this.#stale = grown(this.#stale, capacity);
    this.#rows = grown(this.#rows, capacity);
  }

  #leave(): void {
    this.#table?.leave(this);
    this.#table = undefined;
  }
}
