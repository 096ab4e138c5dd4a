// Passes each change of a row to the trackers that have chosen that row. See world-cache.ts for the whole path.
//
// Say a SceneBounds has the wheel (row 2) as its entry 0, and an InstanceBuffer has it as its entry 7. Row 2 then has
// a list of two bindings: (buffer, 7) and (bounds, 0). When the cache recomputes rows 1 and 2, the table finds no
// binding for row 1, and for row 2 calls `buffer.markStale(7)` and `bounds.markStale(0)`.
//
// The trackers of a scene share one table, so a change costs nothing for the trackers that it does not concern, and
// each takes memory only for its own nodes.
//
// 1. A binding joins a row to one entry of one tracker. A row's bindings form a linked list that ends in NO_BINDING.
// 2. The unused bindings form a linked list too.
// 3. The scene refers to the table only while the table has trackers.
import { grown } from "@holdfast/writer/internal";
import type { Row } from "../tree/row.js";
import type { WorldCache, WorldWatcher } from "./world-cache.js";

/** A tracker's own number for one of its nodes. The numbers are dense, and are reused. */
export type TrackedEntry = number & { readonly "~entry": true };

/** Hears what happens to the rows that it is bound to, in the middle of a change. */
export interface Tracker {
  /** The world transform or visibility has been recomputed. */
  markStale(entry: TrackedEntry): void;
  markAllStale(): void;
  /** The node was deleted and may come back, or has come back. */
  setLive(entry: TrackedEntry, isLive: boolean): void;
  /** The node is gone for good. The tracker must unbind it. */
  release(entry: TrackedEntry): void;
  /** All nodes are gone for good. */
  clear(): void;
}

const NO_BINDING = 0;

export class TrackerTable implements WorldWatcher {
  readonly #cache: WorldCache;
  readonly #members: Set<Tracker> = new Set();
  /** By row. */
  #firstBindings: Int32Array = new Int32Array(0);
  // By binding.
  #nextBindings: Int32Array = new Int32Array(1);
  #entries: Int32Array = new Int32Array(1);
  readonly #owners: (Tracker | undefined)[] = [undefined];
  #unusedBinding = NO_BINDING;

  private constructor(cache: WorldCache) {
    this.#cache = cache;
    cache.watch(this);
  }

  /** Adds a tracker to the table of a scene, and returns that table. */
  static join(cache: WorldCache, tracker: Tracker): TrackerTable {
    const table =
      cache.watchers.find((watcher) => watcher instanceof TrackerTable) ?? new TrackerTable(cache);
    table.#members.add(tracker);
    return table;
  }

  /** The tracker must have no bindings left. */
  leave(tracker: Tracker): void {
    this.#members.delete(tracker);
    if (this.#members.size === 0) this.#cache.unwatch(this);
  }

  entryOf(row: Row, tracker: Tracker): TrackedEntry | undefined {
    for (
      let binding = this.#firstBinding(row);
      binding !== NO_BINDING;
      binding = this.#nextBindings[binding]!
    ) {
      if (this.#owners[binding] === tracker) return this.#entries[binding] as TrackedEntry;
    }
    return undefined;
  }

  bind(row: Row, tracker: Tracker, entry: TrackedEntry): void {
    if (row >= this.#firstBindings.length)
      this.#firstBindings = grown(this.#firstBindings, row + (row >> 1) + 16);
    const binding = this.#takeBinding();
    this.#owners[binding] = tracker;
    this.#entries[binding] = entry;
    this.#nextBindings[binding] = this.#firstBindings[row]!;
    this.#firstBindings[row] = binding;
  }

  unbind(row: Row, tracker: Tracker): void {
    const nextBindings = this.#nextBindings;
    let previous = NO_BINDING;
    let binding = this.#firstBindings[row]!;
    for (; this.#owners[binding] !== tracker; binding = nextBindings[binding]!) previous = binding;
    if (previous === NO_BINDING) this.#firstBindings[row] = nextBindings[binding]!;
    else nextBindings[previous] = nextBindings[binding]!;
    this.#owners[binding] = undefined;
    nextBindings[binding] = this.#unusedBinding;
    this.#unusedBinding = binding;
  }

  recomputed(rows: Int32Array, count: number): void {
    // If every row has changed, none needs looking up. But marking all entries also visits the free ones, which is
    // too slow in a scene that has lost most of its nodes.
    if (count === this.#cache.forest.arena.size && 2 * count >= this.#firstBindings.length) {
      for (const tracker of this.#members) tracker.markAllStale();
      return;
    }
    for (let index = 0; index < count; index++) {
      for (
        let binding = this.#firstBinding(rows[index] as Row);
        binding !== NO_BINDING;
        binding = this.#nextBindings[binding]!
      ) {
        this.#owners[binding]!.markStale(this.#entries[binding] as TrackedEntry);
      }
    }
  }

  deleted(row: Row): void {
    this.#setLive(row, false);
  }

  restored(row: Row): void {
    this.#setLive(row, true);
  }

  released(row: Row): void {
    for (let binding = this.#firstBinding(row); binding !== NO_BINDING; binding = this.#firstBinding(row)) {
      this.#owners[binding]!.release(this.#entries[binding] as TrackedEntry);
    }
  }

  cleared(): void {
    for (const tracker of this.#members) tracker.clear();
  }

  #firstBinding(row: Row): number {
    return row < this.#firstBindings.length ? this.#firstBindings[row]! : NO_BINDING;
  }

  #setLive(row: Row, isLive: boolean): void {
    for (
      let binding = this.#firstBinding(row);
      binding !== NO_BINDING;
      binding = this.#nextBindings[binding]!
    ) {
      this.#owners[binding]!.setLive(this.#entries[binding] as TrackedEntry, isLive);
    }
  }

  #takeBinding(): number {
    const unused = this.#unusedBinding;
    if (unused !== NO_BINDING) {
      this.#unusedBinding = this.#nextBindings[unused]!;
      return unused;
    }
    const binding = this.#owners.length;
    if (binding === this.#entries.length) {
      this.#nextBindings = grown(this.#nextBindings, 2 * binding);
      this.#entries = grown(this.#entries, 2 * binding);
    }
    return binding;
  }
}
