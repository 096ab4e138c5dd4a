// A chosen set of a scene's nodes, and which of them have changed since their owner last asked.
//
// 1. An entry is live, suspended or free. It is suspended while its node is deleted but may come back.
// 2. Whatever happens to an entry makes it stale, being freed included. So the owner needs no account of events:
//    it looks at the state of each stale entry.
// 3. The scene refers to the set only while it has an entry that is not free.
import type { NodeId } from "../tree/node-id.js";
import { NO_ROW, type Row } from "../tree/row.js";
import { grown } from "../tree/storage.js";
import { type Entry, type Follower, Followers } from "./followers.js";
import type { WorldCache } from "./world-cache.js";

const NO_ENTRIES = new Int32Array(0);

export class Following implements Follower {
  /** How many entries are live. */
  size = 0;
  /** One past the highest entry. */
  end = 0;
  readonly #cache: WorldCache;
  readonly #onClear: () => void;
  #table: Followers | undefined;
  /** The row of each entry: negated while it is suspended, and 0 while it is free. */
  #rows: Int32Array = NO_ENTRIES;
  #free: Entry[] = [];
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
  entryOf(node: NodeId | null | undefined): Entry | undefined {
    return this.entryAt(this.#cache.forest.find(node));
  }

  entryAt(row: Row): Entry | undefined {
    return this.#table?.entryOf(row, this);
  }

  /** The row of a live entry, and 0 for any other. */
  rowOf(entry: Entry): Row {
    const row = this.#rows[entry] as Row;
    return row > 0 ? row : NO_ROW;
  }

  /** The node of a live entry. */
  nodeOf(entry: Entry): NodeId | undefined {
    return this.#cache.forest.nodeAt(this.rowOf(entry));
  }

  /** Whether the node of a live entry is visible in the world. */
  isShown(entry: Entry): boolean {
    return this.#cache.isVisibleInWorld(this.rowOf(entry));
  }

  /** Gives an entry to a live row that has none. */
  add(row: Row): Entry {
    if (this.#free.length === 0 && this.end === this.capacity) this.#grow();
    const entry = this.#free.pop() ?? (this.end++ as Entry);
    this.#table ??= Followers.join(this.#cache, this);
    this.#table.tie(row, this, entry);
    this.#rows[entry] = row;
    this.size++;
    this.markStale(entry);
    return entry;
  }

  release(entry: Entry): void {
    const row = this.#rows[entry]!;
    this.#table!.untie(Math.abs(row) as Row, this);
    this.#rows[entry] = 0;
    if (row > 0) this.size--;
    this.markStale(entry);
    if (this.#free.push(entry) === this.end) this.#leave();
  }

  clear(): void {
    for (let entry = 0; entry < this.end; entry++) {
      if (this.#rows[entry] !== 0) this.#table!.untie(Math.abs(this.#rows[entry]!) as Row, this);
    }
    this.#leave();
    this.size = this.end = this.#staleCount = 0;
    this.#allAreStale = false;
    this.#rows = this.#stale = NO_ENTRIES;
    this.#isStale = new Uint8Array(0);
    this.#free = [];
    this.#onClear();
  }

  setLive(entry: Entry, isLive: boolean): void {
    this.#rows[entry] = -this.#rows[entry]!;
    this.size += isLive ? 1 : -1;
    this.markStale(entry);
  }

  markStale(entry: Entry): void {
    if (this.#isStale[entry]) return;
    this.#isStale[entry] = 1;
    this.#stale[this.#staleCount++] = entry;
  }

  markAllStale(): void {
    this.#allAreStale = true;
  }

  /** As `takeStale`, if all entries are stale and nothing has befallen any in particular. Otherwise returns false. */
  takeAllIfOnlyRecomputed(): boolean {
    if (this.size > 0) this.#cache.settle();
    if (!this.#allAreStale || this.#staleCount > 0) return false;
    this.#allAreStale = false;
    return true;
  }

  /** Brings the scene's world transforms up to date, and hands over the stale entries. Read them at once. */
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
  *map<Item>(read: (node: NodeId, entry: Entry) => Item): IteratorObject<Item, undefined> {
    for (let entry = 0 as Entry; entry < this.end; entry++) {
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
