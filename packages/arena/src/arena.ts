import type { Printable, Writer } from "@holdfast/writer";
import {
  checkFunction,
  checkOptions,
  compareBy,
  DISPOSE,
  FUNCTION,
  INSPECT,
  type Inspect,
  type InspectOptions,
  inspectCollection,
  integerFrom,
  invalidArgument,
  writeListing,
} from "@holdfast/writer/internal";
import { type Disposer, disposerFor } from "./disposer.js";
import { type Handle, staleHandle } from "./handle.js";
import { SlotIterator, ValueIterator } from "./iterators.js";
import { type ArenaSlot, isHandle, Slots, slotPart } from "./slots.js";
import { type ArenaSnapshot, readSnapshot, writeSnapshot } from "./snapshot.js";

/** Options of an {@link Arena}. */
export interface ArenaOptions<T> {
  /**
   * Called once for each value that the arena lets go of, by `delete`, `set`, `retain`, `clear` or `using`.
   * It runs after the change, so it may throw or use the arena. `take` and `drain` do not call it.
   */
  dispose?: ((value: T, handle: Handle<T>) => void) | undefined;
}

/** Options of {@link Arena.fromJSON}. */
export interface ArenaRestoreOptions<T> extends ArenaOptions<T> {
  /** Turns each stored value back into a `T`, or throws to refuse it. Without it, values are taken as they are. */
  revive?: ((stored: unknown, handle: Handle<T>) => T) | undefined;
  /**
   * Refuses a snapshot whose `slotCount` is higher, before any memory is taken for it. A snapshot of 100 bytes can
   * claim all 16,777,216 slots, so set this when you open files that others made. Default: no limit.
   */
  maxSlots?: number | undefined;
}

/** The log of removals holds this many, and one more for every eighth slot. */
const MIN_REMOVAL_LOG = 64;

/** Fills a vacant slot. Unlike `undefined`, it lets an array of numbers stay unboxed. */
const VACANT = 0 as never;

/**
 * A collection that picks the keys: `insert` returns a {@link Handle}, a plain number that resolves to its
 * entry until that is deleted, and to nothing ever after. It holds up to 16,777,216 entries.
 *
 * Iteration is in slot order, which is insertion order until a slot is reused. The arena may be changed on the
 * way: an entry that stays is seen once, a deleted one is not yielded, and a new one may or may not be.
 */
export class Arena<T> implements Printable {
  #slots: Slots = new Slots();
  /** By slot. Holds no reference in a vacant slot. */
  readonly #values: T[] = [];
  readonly #dispose: Disposer<Handle<T>, T> | undefined;
  /** Told of each slot that is about to get a new entry. */
  #insertListeners: ((slot: number) => void)[] | undefined;
  #removals = 0;
  /** The slots of the latest removals. It is kept only after a call of `removedSince`, and until it is full. */
  #removalLog: number[] | undefined;

  /**
   * Makes an empty arena.
   * @throws `ERR_INVALID_ARGUMENT` if `options` is not an options object, and `ERR_INVALID_OPTION` for a bad option.
   */
  constructor(options: ArenaOptions<T> = {}) {
    if (typeof options !== "object" || options === null || Symbol.iterator in options) {
      throw invalidArgument("options", "an object such as { dispose }", options);
    }
    checkOptions(options, { dispose: FUNCTION });
    this.#dispose = options.dispose && disposerFor(options.dispose);
    compareBy(this, () => Array.from(this));
  }

  /**
   * Rebuilds an arena from {@link toJSON}, with the same handles, live and dead, and the same future handles.
   * @throws `ERR_INVALID_SNAPSHOT` for a damaged snapshot, and `ERR_LIMIT` for one with more than `maxSlots` slots.
   * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad options, and whatever `revive` throws.
   */
  static fromJSON<T>(snapshot: ArenaSnapshot<T>, options?: ArenaRestoreOptions<T>): Arena<T>;
  /**
   * Rebuilds an arena from parsed JSON. The structure is validated; the values are checked only by `revive`.
   * @throws `ERR_INVALID_SNAPSHOT` for a damaged snapshot, and `ERR_LIMIT` for one with more than `maxSlots` slots.
   * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad options, and whatever `revive` throws.
   */
  static fromJSON<T = unknown>(snapshot: unknown, options?: ArenaRestoreOptions<T>): Arena<T>;
  static fromJSON<T>(snapshot: unknown, options: ArenaRestoreOptions<T> = {}): Arena<T> {
    const arena = new Arena<T>(options);
    checkOptions(options, { revive: FUNCTION, maxSlots: integerFrom(0) });
    const { revive, maxSlots = Infinity } = options;
    const { slots, entries } = readSnapshot(snapshot, maxSlots);
    arena.#slots = slots;
    for (let slot = 0; slot < slots.frontier; slot++) arena.#values.push(VACANT);
    for (const [handle, stored] of entries) {
      arena.#values[slotPart(handle)] = revive ? revive(stored, handle as Handle<T>) : (stored as T);
    }
    return arena;
  }

  /** The number of entries. */
  get size(): number {
    return this.#slots.size;
  }

  /** One past the highest slot used so far: the length that an array indexed by slot needs. It never falls. */
  get slotCount(): number {
    return this.#slots.count;
  }

  /**
   * Stores a value and returns its handle. Amortised O(1).
   * @throws `ERR_LIMIT` when the arena is full.
   */
  insert(value: T): Handle<T> {
    const handle = this.#slots.acquire();
    this.#fill(slotPart(handle), value);
    return handle as Handle<T>;
  }

  /**
   * Stores the value that `create` makes from its own handle. `create` may use the arena, and so build a cycle,
   * but the handle resolves only once it has returned. If it throws, the handle never resolves.
   * @throws `ERR_LIMIT` when the arena is full, and `ERR_INVALID_ARGUMENT` if `create` is not a function.
   */
  insertWith(create: (self: Handle<T>) => T): Handle<T> {
    checkFunction("create", create);
    const handle = this.#slots.reserve() as Handle<T>;
    const slot = slotPart(handle);
    // Nested inserts must not leave a hole in the array.
    this.#values[slot] = VACANT;
    let value: T;
    try {
      value = create(handle);
    } catch (error) {
      // `create` may have stored the handle somewhere, so it must never be issued again.
      this.#slots.commit(handle);
      this.#slots.release(slot);
      throw error;
    }
    this.#slots.commit(handle);
    this.#fill(slot, value);
    return handle;
  }

  /** The value of a live handle, and `undefined` for anything else. O(1). */
  get(handle: Handle<T> | null | undefined): T | undefined {
    const slot = this.#slots.slotOf(handle);
    return slot < 0 ? undefined : this.#values[slot];
  }

  /** Whether the handle is live. O(1). */
  has(handle: Handle<T> | null | undefined): boolean {
    return this.#slots.slotOf(handle) >= 0;
  }

  /**
   * Replaces the value of a live handle, and disposes of the old value unless it is the same one. O(1).
   * @throws `ERR_STALE_HANDLE` for a handle that is not live.
   * @throws What `dispose` throws, after the change.
   */
  set(handle: Handle<T>, value: T): this {
    const slot = this.#slots.slotOf(handle);
    if (slot < 0) throw staleHandle(handle);
    const old = this.#values[slot] as T;
    this.#values[slot] = value;
    if (this.#dispose !== undefined && !Object.is(old, value)) this.#dispose([[handle, old]]);
    return this;
  }

  /**
   * Removes an entry and disposes of its value. Returns whether the handle was live. O(1).
   * @throws What `dispose` throws, after the change.
   */
  delete(handle: Handle<T> | null | undefined): boolean {
    const slot = this.#slots.slotOf(handle);
    if (slot < 0) return false;
    const value = this.takeAt(slot);
    this.#dispose?.([[handle!, value]]);
    return true;
  }

  /** Removes an entry and returns its value, which is not disposed of. O(1). */
  take(handle: Handle<T> | null | undefined): T | undefined {
    const slot = this.#slots.slotOf(handle);
    return slot < 0 ? undefined : this.takeAt(slot);
  }

  /**
   * Deletes the entries that `keep` rejects, and returns how many. It asks about all before it deletes any, so
   * nothing is deleted if `keep` throws.
   * @throws `ERR_INVALID_ARGUMENT` if `keep` is not a function.
   * @throws What `dispose` throws, after the change. Several errors come as an `AggregateError` with `ERR_MULTIPLE`.
   */
  retain(keep: (value: T, handle: Handle<T>) => unknown): number {
    checkFunction("keep", keep);
    const rejected: Handle<T>[] = [];
    this.forEach((value, handle) => {
      if (!keep(value, handle)) rejected.push(handle);
    });
    // `keep` may have deleted some of them itself.
    const removed = rejected
      .filter((handle) => this.has(handle))
      .map((handle): [Handle<T>, T] => [handle, this.takeAt(slotPart(handle))]);
    this.#dispose?.(removed);
    return removed.length;
  }

  /** Empties the arena at once, and returns the entries it held. Their values are not disposed of. */
  drain(): IteratorObject<[Handle<T>, T], undefined> {
    const entries = Array.from(this);
    this.#vacateAll();
    return entries.values();
  }

  /**
   * Empties the arena, then disposes of every value. All disposers run even if some throw.
   * @throws What `dispose` throws, after the change. Several errors come as an `AggregateError` with `ERR_MULTIPLE`.
   */
  clear(): void {
    const entries = this.#dispose ? Array.from(this) : [];
    this.#vacateAll();
    this.#dispose?.(entries);
  }

  /**
   * The same as {@link clear}, for `using`.
   * @throws As {@link clear} does.
   */
  [DISPOSE](): void {
    this.clear();
  }

  /** The slot of a live handle, and -1 for anything else. An entry keeps its slot for life. O(1). */
  slotOf(handle: Handle<T> | null | undefined): number {
    return this.#slots.slotOf(handle);
  }

  /** The handle of the entry in a slot, or `undefined` if there is none. O(1). */
  handleAt(slot: number): Handle<T> | undefined {
    return typeof slot === "number" ? (this.#slots.handleAt(slot) as Handle<T> | undefined) : undefined;
  }

  /** The live handles. */
  keys(): IteratorObject<Handle<T>, undefined> {
    return this.#iterate((handle) => handle);
  }

  /** The values. */
  values(): IteratorObject<T, undefined> {
    return new ValueIterator(this.#slots, this.#values);
  }

  /** The `[handle, value]` pairs. */
  entries(): IteratorObject<[Handle<T>, T], undefined> {
    return this.#iterate((handle, slot) => [handle, this.#values[slot] as T]);
  }

  /** The same as {@link entries}. */
  [Symbol.iterator](): IteratorObject<[Handle<T>, T], undefined> {
    return this.entries();
  }

  /**
   * Calls `visit` for each entry.
   * @throws `ERR_INVALID_ARGUMENT` if `visit` is not a function.
   */
  forEach(visit: (value: T, handle: Handle<T>, arena: this) => void): void {
    checkFunction("visit", visit);
    const slots = this.#slots;
    for (let slot = 0, end = slots.frontier; slot < end; slot++) {
      const handle = slots.handleAt(slot);
      if (handle !== undefined) visit(this.#values[slot] as T, handle as Handle<T>, this);
    }
  }

  /** A snapshot for {@link Arena.fromJSON}. It refers to the values and does not copy them. */
  toJSON(): ArenaSnapshot<T> {
    const entries: ArenaSnapshot<T>["entries"] = [];
    this.forEach((value, handle) => {
      entries.push(value === undefined ? [handle] : [handle, value]);
    });
    return writeSnapshot(this.#slots, entries);
  }

  /** Writes a heading, then one line for each entry. */
  writeTo(out: Writer): void {
    writeListing(out, "Arena", this.size, this);
  }

  /** Names the class. It also keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "Arena";
  }

  /** @internal */
  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    return inspectCollection("Arena", this.size, this, args);
  }

  // Side tables and trees of other releases call the members below, so these may grow but never change.

  /** @internal Changes whenever an entry is removed, suspended or resumed. */
  get removals(): number {
    return this.#removals;
  }

  /** @internal The slots of the changes since `removals` had this value, or `undefined` if they are not all known. */
  removedSince(removals: number): number[] | undefined {
    this.#removalLog ??= [];
    const start = this.#removalLog.length - (this.#removals - removals);
    return start >= 0 ? this.#removalLog.slice(start) : undefined;
  }

  /** @internal Calls `listener` with the slot of each new entry, until the returned function is called. */
  onInsert(listener: (slot: number) => void): () => void {
    this.#insertListeners = [...(this.#insertListeners ?? []), listener];
    return () => {
      this.#insertListeners = this.#insertListeners?.filter((other) => other !== listener);
    };
  }

  /**
   * @internal Hides a live entry until `resume`. It keeps its slot and value, so in between the arena
   * must not be cleared, and `values` must not be used.
   */
  suspend(slot: ArenaSlot): void {
    this.#slots.suspend(slot);
    this.#noteRemoval(slot);
  }

  /** @internal Brings a suspended entry back under its handle. It is not new, so its columns keep their row. */
  resume(slot: ArenaSlot): void {
    this.#slots.resume(slot);
    this.#noteRemoval(slot);
  }

  /** @internal The slot of a suspended handle, and -1 for any other handle. */
  suspendedSlotOf(handle: number): number {
    return this.#slots.suspendedSlotOf(handle);
  }

  /** @internal The slot that a handle names, live or not, and -1 for what no arena could hand out. */
  slotNamedBy(handle: unknown): number {
    return isHandle(handle) ? slotPart(handle) : -1;
  }

  /** @internal The latest handle that a slot has handed out, live or not, and 0 if there is none. */
  lastHandleAt(slot: ArenaSlot): number {
    return this.#slots.lastHandleAt(slot);
  }

  /**
   * @internal Stores a value under a handle that another arena chose. Its slot must be vacant, and the handle no older
   * than `lastHandleAt`.
   */
  insertAt(handle: Handle<T>, value: T): void {
    this.#slots.claim(handle);
    while (this.#values.length < this.#slots.frontier) this.#values.push(VACANT);
    // The handle may be one that was deleted, so side tables have to look at it again.
    this.#noteRemoval(slotPart(handle));
    this.#fill(slotPart(handle), value);
  }

  /** @internal The value in a slot that is live or suspended. */
  valueAt(slot: ArenaSlot): T {
    return this.#values[slot] as T;
  }

  /** @internal Replaces the value in a live slot, and disposes of nothing. */
  setValueAt(slot: ArenaSlot, value: T): void {
    this.#values[slot] = value;
  }

  /** @internal Removes the entry in a live slot and returns its value, which is not disposed of. */
  takeAt(slot: ArenaSlot): T {
    const value = this.#values[slot] as T;
    this.#values[slot] = VACANT;
    this.#slots.release(slot);
    this.#noteRemoval(slot);
    return value;
  }

  #fill(slot: ArenaSlot, value: T): void {
    this.#values[slot] = value;
    const listeners = this.#insertListeners;
    if (listeners === undefined) return;
    for (let index = 0; index < listeners.length; index++) listeners[index]!(slot);
  }

  #noteRemoval(slot: ArenaSlot): void {
    this.#removals++;
    const log = this.#removalLog;
    if (log === undefined) return;
    // A reader that misses the log goes through all its entries. After this many removals, that is O(1) for each.
    if (log.push(slot) > MIN_REMOVAL_LOG + (this.#slots.count >> 3)) this.#removalLog = undefined;
  }

  #vacateAll(): void {
    this.#slots.releaseAll();
    this.#values.length = this.#slots.frontier;
    this.#values.fill(VACANT);
    this.#removals++;
    this.#removalLog = undefined;
  }

  #iterate<Item>(read: (handle: Handle<T>, slot: number) => Item): IteratorObject<Item, undefined> {
    return new SlotIterator(this, this.#slots.frontier, read);
  }
}
