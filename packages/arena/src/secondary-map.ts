import type { Printable, Writer } from "@holdfast/writer";
import {
  checkArgument,
  checkFunction,
  compareBy,
  INSPECT,
  type Inspect,
  type InspectOptions,
  ITERABLE,
  inspectCollection,
  invalidArgument,
  writeListing,
} from "@holdfast/writer/internal";
import { staleHandle } from "./errors.js";
import { arenaOf, type HandleOwner } from "./owner.js";
import { SlotIterator } from "./slot-iterator.js";
import { isHandle, slotPart } from "./slots.js";

/** No handle is 0. */
const NONE = 0 as never;

/**
 * Side data for the entries of an arena, found by slot with no hashing. An entry disappears from the map when
 * its handle dies. The owner does not refer to the map, so a temporary one needs no cleaning up.
 *
 * Memory follows the highest slot that was set: for a few entries of a large arena, use a `Map`. Iteration is
 * in slot order, and as safe under change as an arena's.
 */
export class SecondaryMap<H extends number, V> implements Printable {
  readonly #owner: HandleOwner<H>;
  /** By slot. A handle here may have died since it was set, so the owner has the last word. */
  #handles: H[] = [];
  #values: V[] = [];
  /** How many slots hold a handle, dead ones included. */
  #stored = 0;
  /** How many of them the last `prune` kept because undo may bring them back. */
  #suspended = 0;
  /** The arena's count of removals at that time. While it stays the same, there is nothing to prune. */
  #prunedAt: number | undefined;

  /** Makes a map for the handles of `owner`, holding `entries`. */
  constructor(owner: HandleOwner<H>, entries: Iterable<readonly [H, V]> = []) {
    if (typeof owner?.has !== "function") throw invalidArgument("owner", "an Arena", owner);
    checkArgument("entries", entries, ITERABLE);
    this.#owner = owner;
    compareBy(this, () => Array.from(this));
    for (const entry of entries) {
      checkArgument("Each of entries", entry, ITERABLE);
      const [handle, value] = entry;
      this.set(handle, value);
    }
  }

  /** The number of entries. It calls {@link prune} first, and costs as much. */
  get size(): number {
    this.prune();
    return this.#stored - this.#suspended;
  }

  /** The value set for a live handle, or `undefined`. O(1). */
  get(handle: H | null | undefined): V | undefined {
    return this.has(handle) ? this.#values[slotPart(handle!)] : undefined;
  }

  /** Whether the handle is live and has a value here. O(1). */
  has(handle: H | null | undefined): boolean {
    return (
      typeof handle === "number" && this.#handles[slotPart(handle)] === handle && this.#owner.has(handle)
    );
  }

  /** Sets the value for a live handle. Amortised O(1). Throws `ERR_STALE_HANDLE` for any other. */
  set(handle: H, value: V): this {
    if (!isHandle(handle) || !this.#owner.has(handle)) throw staleHandle(handle);
    const slot = slotPart(handle);
    while (this.#handles.length <= slot) {
      this.#handles.push(NONE);
      this.#values.push(NONE);
    }
    if (this.#handles[slot] === NONE) this.#stored++;
    this.#handles[slot] = handle;
    this.#values[slot] = value;
    return this;
  }

  /** Removes an entry from this map, not from the owner. Returns whether there was one. O(1). */
  delete(handle: H | null | undefined): boolean {
    if (!isHandle(handle) || this.#handles[slotPart(handle)] !== handle) return false;
    this.#vacate(slotPart(handle));
    if (this.#owner.has(handle)) return true;
    // It may have been counted as suspended.
    if (this.#suspended > 0) this.#prunedAt = undefined;
    return false;
  }

  /** Removes all entries from this map. */
  clear(): void {
    this.#handles = [];
    this.#values = [];
    this.#stored = this.#suspended = 0;
  }

  /**
   * Lets go of the values of dead handles, which are otherwise held, unseen, until their slot is set again.
   * It keeps those of a tree's nodes that undo can bring back. O(slots), or O(1) if the owner is an arena or a
   * tree that has lost no entry since the last call.
   */
  prune(): void {
    const arena = arenaOf(this.#owner);
    if (arena !== undefined && arena.removals === this.#prunedAt) return;
    this.#suspended = 0;
    for (let slot = 0; slot < this.#handles.length; slot++) {
      const handle = this.#handles[slot]!;
      if (handle === NONE || this.#owner.has(handle)) continue;
      // An arena of the first release suspends nothing, and lacks the method.
      if (arena?.suspendedSlotOf?.(handle) === slot) this.#suspended++;
      else this.#vacate(slot);
    }
    this.#prunedAt = arena?.removals;
  }

  /** The live handles that have a value here. */
  keys(): IteratorObject<H, undefined> {
    return this.#iterate((handle) => handle);
  }

  /** The values. */
  values(): IteratorObject<V, undefined> {
    return this.#iterate((_, slot) => this.#values[slot] as V);
  }

  /** The `[handle, value]` pairs. */
  entries(): IteratorObject<[H, V], undefined> {
    return this.#iterate((handle, slot) => [handle, this.#values[slot] as V]);
  }

  /** The same as {@link entries}. */
  [Symbol.iterator](): IteratorObject<[H, V], undefined> {
    return this.entries();
  }

  /** Calls `visit` for each entry. */
  forEach(visit: (value: V, handle: H, map: this) => void): void {
    checkFunction("visit", visit);
    for (const [handle, value] of this) visit(value, handle, this);
  }

  /** Writes a heading, then one line for each entry. */
  writeTo(out: Writer): void {
    writeListing(out, "SecondaryMap", this.size, this);
  }

  /** Names the class. It also keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "SecondaryMap";
  }

  /** @internal */
  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    return inspectCollection("SecondaryMap", this.size, this, args);
  }

  #vacate(slot: number): void {
    this.#handles[slot] = NONE;
    this.#values[slot] = NONE;
    this.#stored--;
  }

  #iterate<Item>(read: (handle: H, slot: number) => Item): IteratorObject<Item, undefined> {
    const handleAt = (slot: number): H | undefined => {
      const handle = this.#handles[slot];
      return handle && this.#owner.has(handle) ? handle : undefined;
    };
    return new SlotIterator({ handleAt }, this.#handles.length, read);
  }
}
