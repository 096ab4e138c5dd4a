import type { Printable, Writer } from "@holdfast/writer";
import {
  checkFunction,
  INSPECT,
  type Inspect,
  type InspectOptions,
  inspectCollection,
  invalidArgument,
  writeListing,
} from "@holdfast/writer/internal";
import { staleHandle } from "./errors.js";
import { SlotIterator } from "./slot-iterator.js";
import { isHandle, slotPart } from "./slots.js";

/** What a {@link SecondaryMap} takes its keys from: an `Arena`, or a structure whose ids are an arena's handles. */
export interface HandleOwner<H> {
  /** Whether the handle is live. */
  has(handle: H | null | undefined): boolean;
  /** @internal Changes whenever a handle dies. */
  readonly removals?: number;
}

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
  /** The owner's count of removals when no stored handle was known to be dead. */
  #prunedAt: number | undefined;

  /** Makes a map for the handles of `owner`, holding `entries`. */
  constructor(owner: HandleOwner<H>, entries: Iterable<readonly [H, V]> = []) {
    if (typeof owner?.has !== "function") throw invalidArgument("owner", "an Arena", owner);
    if (typeof entries?.[Symbol.iterator] !== "function") {
      throw invalidArgument("entries", "an iterable of [handle, value] pairs", entries);
    }
    this.#owner = owner;
    for (const [handle, value] of entries) this.set(handle, value);
  }

  /** The number of entries. It calls {@link prune} first, and costs as much. */
  get size(): number {
    this.prune();
    return this.#stored;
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
    return this.#owner.has(handle);
  }

  /** Removes all entries from this map. */
  clear(): void {
    this.#handles = [];
    this.#values = [];
    this.#stored = 0;
  }

  /**
   * Lets go of the values of dead handles, which are otherwise held, unseen, until their slot is set again.
   * O(slots), or O(1) if the owner is an arena that has lost no entry since the last call.
   */
  prune(): void {
    const { removals } = this.#owner;
    if (removals !== undefined && removals === this.#prunedAt) return;
    for (let slot = 0; slot < this.#handles.length; slot++) {
      const handle = this.#handles[slot];
      if (handle !== NONE && !this.#owner.has(handle)) this.#vacate(slot);
    }
    this.#prunedAt = removals;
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
