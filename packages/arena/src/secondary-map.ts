import type { Printable, Writer } from "@holdfast/writer";
import {
  checkArgument,
  checkFunction,
  checkOptions,
  compareBy,
  FUNCTION,
  INSPECT,
  type Inspect,
  type InspectOptions,
  ITERABLE,
  inspectCollection,
  invalidArgument,
  invalidSnapshot,
  writeListing,
} from "@holdfast/writer/internal";
import { staleHandle } from "./handle.js";
import { SlotIterator } from "./iterators.js";
import { arenaOf, type HandleOwner } from "./owner.js";
import { SlotSet } from "./slot-set.js";
import { isHandle, SLOT_LIMIT, slotPart } from "./slots.js";
import { listField, snapshotFields } from "./snapshot.js";

/** A {@link SecondaryMap} as plain data. */
export interface SecondaryMapSnapshot<H, V> {
  /** The version of this format. */
  version: 1;
  /** The entries of live handles. An `undefined` value is left out, because JSON would turn it into `null`. */
  entries: [handle: H, value?: V][];
}

/** Options of {@link SecondaryMap.fromJSON}. */
export interface SecondaryMapRestoreOptions<H, V> {
  /** Turns each stored value back into a `V`, or throws to refuse it. Without it, values are taken as they are. */
  revive?: ((stored: unknown, handle: H) => V) | undefined;
}

/** No handle is 0. */
const NONE = 0 as never;

/**
 * Side data for the entries of an arena, found by slot with no hashing. An entry disappears from the map when
 * its handle dies. The owner does not refer to the map, so a temporary one needs no cleaning up.
 *
 * Memory follows the highest slot that was set: for a few entries of a large arena, use a `Map`. Iteration is
 * in slot order, takes time for the entries and not for the gaps, and is as safe under change as an arena's.
 */
export class SecondaryMap<H extends number, V> implements Printable {
  readonly #owner: HandleOwner<H>;
  /** By slot. A handle here may have died since it was set, so every read also asks the owner. */
  #handles: H[] = [];
  #values: V[] = [];
  /** The slots that hold a handle, dead ones included. */
  readonly #stored: SlotSet = new SlotSet();
  /** Those of them that were last seen deleted, and were kept because undo may bring them back. */
  readonly #suspended: SlotSet = new SlotSet();
  /** The arena's count of removals at the last `prune`, or -1 before the first. */
  #prunedAt = -1;

  /**
   * Makes a map for the handles of `owner`, holding `entries`.
   * @throws `ERR_INVALID_ARGUMENT` for a bad owner or entry, and `ERR_STALE_HANDLE` for a handle that is not live.
   */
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

  /**
   * Rebuilds a map from {@link toJSON}. Restore the owner first, from a snapshot of the same moment.
   * @throws `ERR_INVALID_SNAPSHOT` for a damaged snapshot, or one with a handle that is not live in `owner`.
   * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad owner or option, and whatever `revive` throws.
   */
  static fromJSON<H extends number, V>(
    owner: HandleOwner<H>,
    snapshot: SecondaryMapSnapshot<H, V>,
    options?: SecondaryMapRestoreOptions<H, V>,
  ): SecondaryMap<H, V>;
  /**
   * Rebuilds a map from parsed JSON. The handles are validated; the values are checked only by `revive`.
   * @throws `ERR_INVALID_SNAPSHOT` for a damaged snapshot, or one with a handle that is not live in `owner`.
   * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad owner or option, and whatever `revive` throws.
   */
  static fromJSON<H extends number, V = unknown>(
    owner: HandleOwner<H>,
    snapshot: unknown,
    options?: SecondaryMapRestoreOptions<H, V>,
  ): SecondaryMap<H, V>;
  static fromJSON<H extends number, V>(
    owner: HandleOwner<H>,
    snapshot: unknown,
    options?: SecondaryMapRestoreOptions<H, V>,
  ): SecondaryMap<H, V> {
    const map = new SecondaryMap<H, V>(owner);
    checkOptions(options, { revive: FUNCTION });
    const fields = snapshotFields(snapshot);
    // An arena's snapshot has a version and entries too, and would pass for a map of the arena's own values.
    if (fields.slotCount !== undefined)
      throw invalidSnapshot("it", "that of a SecondaryMap, not of an Arena", snapshot);
    const entries = listField(fields, "entries") as [H, V][];
    for (const [index, entry] of entries.entries()) {
      const handle = Array.isArray(entry) && entry.length <= 2 ? entry[0] : undefined;
      if (!isHandle(handle) || !owner.has(handle) || map.has(handle)) {
        const expected = "[handle, value] for a handle that is live in the owner, and is listed once";
        throw invalidSnapshot(`entries[${index}]`, expected, entry);
      }
      map.set(handle, entry[1]);
    }
    const revive = options?.revive;
    if (revive)
      for (const [handle, stored] of entries) map.#values[slotPart(handle)] = revive(stored, handle);
    return map;
  }

  /**
   * The number of entries. It calls {@link prune} first: amortised O(1) for each delete from an arena or a tree, but
   * O(entries) with any other owner.
   */
  get size(): number {
    this.prune();
    return this.#stored.size - this.#suspended.size;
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

  /**
   * Sets the value for a live handle. Amortised O(1).
   * @throws `ERR_STALE_HANDLE` for a handle that is not live.
   */
  set(handle: H, value: V): this {
    if (!isHandle(handle) || !this.#owner.has(handle)) throw staleHandle(handle);
    const slot = slotPart(handle);
    while (this.#handles.length <= slot) {
      this.#handles.push(NONE);
      this.#values.push(NONE);
    }
    if (this.#handles[slot] === NONE) this.#stored.add(slot);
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
    this.#stored.clear();
    this.#suspended.clear();
  }

  /**
   * Lets go of the values of dead handles, which are otherwise held, unseen, until their slot is set again.
   * It keeps those of a tree's nodes that undo can bring back. It costs amortised O(1) for each entry that an arena
   * or a tree has lost since the last call, and O(entries) with any other owner.
   */
  prune(): void {
    const arena = arenaOf(this.#owner);
    if (arena?.removals === this.#prunedAt) return;
    // An arena of an earlier release lacks the method.
    const removed = arena?.removedSince?.(this.#prunedAt);
    if (removed !== undefined) {
      for (const slot of removed) if (this.#handles[slot]) this.#pruneSlot(slot);
    } else {
      const stored = this.#stored;
      for (let slot = stored.firstFrom(0); slot < SLOT_LIMIT; slot = stored.firstFrom(slot + 1))
        this.#pruneSlot(slot);
    }
    this.#prunedAt = arena?.removals ?? -1;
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

  /**
   * Calls `visit` for each entry.
   * @throws `ERR_INVALID_ARGUMENT` if `visit` is not a function.
   */
  forEach(visit: (value: V, handle: H, map: this) => void): void {
    checkFunction("visit", visit);
    for (const [handle, value] of this) visit(value, handle, this);
  }

  /** A snapshot for {@link SecondaryMap.fromJSON}. It refers to the values and does not copy them. */
  toJSON(): SecondaryMapSnapshot<H, V> {
    const entries = Array.from(this, ([handle, value]): [H, V?] =>
      value === undefined ? [handle] : [handle, value],
    );
    return { version: 1, entries };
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
    this.#stored.delete(slot);
    this.#suspended.delete(slot);
  }

  /** Brings the record of a slot that holds a handle into line with the owner. */
  #pruneSlot(slot: number): void {
    const handle = this.#handles[slot]!;
    if (this.#owner.has(handle)) this.#suspended.delete(slot);
    // An arena of the first release suspends nothing, and lacks the method.
    else if (arenaOf(this.#owner)?.suspendedSlotOf?.(handle) === slot) this.#suspended.add(slot);
    else this.#vacate(slot);
  }

  #iterate<Item>(read: (handle: H, slot: number) => Item): IteratorObject<Item, undefined> {
    const handleAt = (slot: number): H | undefined => {
      const handle = this.#handles[slot]!;
      if (this.#owner.has(handle)) return handle;
      // The next iteration is spared this slot. Only an arena can tell whether the handle may come back.
      if (arenaOf(this.#owner) !== undefined) this.#pruneSlot(slot);
      return undefined;
    };
    return new SlotIterator({ handleAt }, this.#handles.length, read, this.#stored);
  }
}
