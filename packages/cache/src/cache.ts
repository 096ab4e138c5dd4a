import type { Printable, Writer } from "@holdfast/writer";
import {
  codedError,
  DISPOSE,
  INSPECT,
  inspectCollection,
  invalidOption,
  writeListing,
} from "@holdfast/writer/internal";
import { AMOUNT, check, checkCacheOptions, FINITE, FUNCTION, ITERABLE, OBJECT } from "./checks.js";
import { Expiry, FOREVER, type Lifetime, toLifetime } from "./expiry.js";
import { fetchKeys, type Held, type Loads } from "./loading.js";
import { createNotifier, type Departure } from "./notifier.js";
import { AdaptivePolicy, KEYS_PER_ENTRY } from "./policy/adaptive.js";
import { LruPolicy } from "./policy/lru.js";
import { MAX_KEYS, type Policy } from "./policy/policy.js";
import { type Entry, readSnapshot, writeSnapshot } from "./snapshot.js";
import { Column } from "./storage/column.js";
import { Store } from "./storage/store.js";
import { startWeakTimer } from "./timer.js";
import type {
  BulkLoader,
  CacheBounds,
  CacheOptions,
  CacheSnapshot,
  CacheStats,
  EntryOptions,
  EvictReason,
  FetchOptions,
  Loader,
} from "./types.js";

/**
 * A bounded in-memory map that decides for itself what is worth keeping. Keys are compared as in a `Map`.
 *
 * Reads and writes are amortised O(1), plus O(log n) for an entry that can expire. Every call first removes
 * the entries that have expired, so none is ever seen or counted.
 */
export class Cache<K, V> implements Iterable<[K, V]>, Printable {
  readonly #options: CacheOptions<K, V>;
  /** The lifetime of an entry that is given none of its own. */
  readonly #usual: Lifetime;
  readonly #stats = { hits: 0, misses: 0, evictions: 0, expirations: 0, loads: 0, loadFailures: 0 };
  #max = Infinity;
  #maxWeight = Infinity;

  #store!: Store<K, V>;
  #policy!: Policy;
  #size = 0;
  #weight = 0;
  /** Set while an iterator follows the policy's order. Must be called before that order changes. */
  #detachIterator: (() => void) | undefined;

  // Each of these is made only when its feature is used.
  #weights: Column | undefined;
  #expiry: Expiry | undefined;
  /** The time of the last `#sweep`, by which no entry has expired. */
  #now = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #timerDue!: number;
  #loads: Loads<K, V> | undefined;
  /** The values that have left, until the change is complete and `#notify` hands them to `onEvict`. */
  readonly #departures: Departure<K, V>[] | undefined;
  readonly #notify: ((rethrow?: boolean) => void) | undefined;

  /** Throws `ERR_INVALID_OPTION` for a bad or unknown option. */
  constructor(options: CacheOptions<K, V> = {}) {
    this.#options = { ...check("options", OBJECT, options) };
    this.#setBounds(this.#options);
    const { ttl = Infinity, idle = Infinity, refreshAfter = Infinity, onEvict } = this.#options;
    this.#usual = toLifetime(ttl, idle, refreshAfter);
    if (onEvict) {
      this.#departures = [];
      this.#notify = createNotifier(this.#departures, onEvict, this.#report);
    }
    this.#reset();
  }

  /** The number of entries. */
  get size(): number {
    this.#sweep();
    return this.#size;
  }

  /** The total weight of the entries; 0 without `weigh`. */
  get weight(): number {
    this.#sweep();
    return this.#weight;
  }

  /** The most entries it may hold, or `Infinity`. */
  get max(): number {
    return this.#max;
  }

  /** The greatest total weight it may hold, or `Infinity`. */
  get maxWeight(): number {
    return this.#maxWeight;
  }

  /** The key's value, or `undefined`. Counts as a use of the entry. */
  get(key: K): V | undefined {
    const slot = this.#use(key);
    return slot ? this.#store.get(slot) : undefined;
  }

  /** As `get`, but leaves the eviction order, the idle time and the statistics alone. */
  peek(key: K): V | undefined {
    const slot = this.#find(key);
    return slot ? this.#store.get(slot) : undefined;
  }

  /** Whether the key has a value. Does not count as a use. */
  has(key: K): boolean {
    return this.#find(key) > 0;
  }

  /** Milliseconds until the entry expires if left unused: `Infinity` if never, `undefined` if it is absent. */
  expiresIn(key: K): number | undefined {
    const slot = this.#find(key);
    return slot ? (this.#expiry?.deadline(slot) ?? Infinity) - this.#now : undefined;
  }

  /**
   * Stores a value with a new lifetime, and evicts others to make room. A value that alone is heavier than
   * `maxWeight` is evicted at once, and the key is left with none.
   */
  set(key: K, value: V, options?: EntryOptions): this {
    this.#write(key, value, options);
    this.#notify?.(true);
    return this;
  }

  /** The key's value; if it has none, stores and returns `compute(key)`. `compute` may use the cache. */
  getOrInsertComputed(key: K, compute: (key: K) => V, options?: EntryOptions): V {
    check("compute", FUNCTION, compute);
    if (options !== undefined) this.#lifetime(options);
    const slot = this.#use(key);
    if (slot) return this.#store.get(slot);
    const value = compute(key);
    this.set(key, value, options);
    return value;
  }

  /**
   * The key's value, loaded and stored if it is missing. Concurrent callers share one load, and a failed load
   * is not kept. If the key is set, deleted or cleared meanwhile, the callers get the loaded value but the
   * cache does not.
   */
  async fetch(key: K, loader: Loader<K, V>, options: FetchOptions<K, V> = {}): Promise<V> {
    this.#checkFetch(loader, options);
    for (let held = this.#held(key, true); ; held = this.#held(key)) {
      if (held && held[1] > 0) return held[0];
      const loadOne: BulkLoader<K, V> = async (_, context) => [[key, await loader(key, context)]];
      const found = await this.#fetch(new Map([[key, held]]), loadOne, options);
      // Otherwise the key was part of a bulk load that left it out.
      if (found.size) return found.get(key) as V;
    }
  }

  /**
   * As `fetch`, for many keys. The loader is called at most once, with the keys that are missing or stale and
   * not being loaded already. The result is in the order of `keys`, without those that a loader left out.
   */
  async fetchAll(
    keys: Iterable<K>,
    loader: BulkLoader<K, V>,
    options: FetchOptions<K, V> = {},
  ): Promise<Map<K, V>> {
    this.#checkFetch(loader, options);
    const held = new Map<K, Held<V>>();
    for (const key of check("keys", ITERABLE, keys)) if (!held.has(key)) held.set(key, this.#held(key, true));
    return this.#fetch(held, loader, options);
  }

  /** Removes the key's value, and tells whether it had one. A load under way for it will not be stored. */
  delete(key: K): boolean {
    const deleted = this.#delete(key);
    this.#notify?.(true);
    return deleted;
  }

  /** Removes every entry and all that the policy has learnt. Loads under way will not be stored. */
  clear(): void {
    this.#sweep();
    this.#loads?.clear();
    if (this.#notify) while (this.#size) this.#remove(this.#policy.next(0), "cleared");
    this.#reset();
    this.#notify?.(true);
  }

  /** Changes the bounds that are given, and evicts down to them. A number stands for `{ max }`. */
  resize(bounds: number | CacheBounds): void {
    this.#sweep();
    this.#setBounds(typeof bounds === "number" ? { max: bounds } : check("bounds", OBJECT, bounds));
    this.#detachIterator?.();
    this.#trim(0);
    this.#compact();
    this.#notify?.(true);
  }

  /** A copy of the counts. */
  stats(): CacheStats {
    this.#sweep();
    return { ...this.#stats, hitRate: this.#stats.hits / (this.#stats.hits + this.#stats.misses || 1) };
  }

  /** The entries with their remaining lifetimes, for `load`. O(n). */
  dump(): CacheSnapshot<K, V> {
    this.#sweep();
    return writeSnapshot(this.#copyEntries(), this.#usual, this.#options.now);
  }

  /**
   * Adds the entries of a `dump`, at most the first `max`, each with what is left of its lifetime. Throws
   * `ERR_INVALID_SNAPSHOT`, and adds nothing, if any part is malformed.
   */
  load(snapshot: CacheSnapshot<K, V>): this {
    const entries = readSnapshot(snapshot, this.#usual, this.#options.now).slice(-this.#max);
    for (const entry of entries) entry[3] = this.#weigh(entry[0], entry[1]);
    this.#expire();
    for (const entry of entries) {
      this.#loads?.delete(entry[0]);
      this.#put(...entry);
    }
    this.#notify?.(true);
    return this;
  }

  /**
   * The entries; under `"lru"`, the most recently used first. Iterating does not count as use. The cache may
   * change meanwhile: each key held at the start is visited once, unless it is gone by its turn. The first
   * change while an iterator is open costs O(n).
   */
  *entries(): IteratorObject<[K, V], undefined> {
    this.#detachIterator?.();
    let keys: IterableIterator<K> = this.#walk((slot) => this.#store.key(slot));
    // The first change to the cache makes the iterator copy the keys that it has yet to visit.
    const detach = (): void => {
      this.#detachIterator = undefined;
      keys = [...keys].values();
    };
    this.#detachIterator = detach;
    try {
      for (let step = keys.next(); !step.done; step = keys.next()) {
        const slot = this.#find(step.value);
        if (slot) yield [step.value, this.#store.get(slot)];
      }
    } finally {
      if (this.#detachIterator === detach) this.#detachIterator = undefined;
    }
  }

  /** The keys, in the order of `entries`. */
  *keys(): IteratorObject<K, undefined> {
    for (const [key] of this) yield key;
  }

  /** The values, in the order of `entries`. */
  *values(): IteratorObject<V, undefined> {
    for (const [, value] of this) yield value;
  }

  /** The same as `entries`. */
  [Symbol.iterator](): IteratorObject<[K, V], undefined> {
    return this.entries();
  }

  /** Calls `visit` for each entry, in the order of `entries`. */
  forEach(visit: (value: V, key: K, cache: this) => void): void {
    for (const [key, value] of this) visit(value, key, this);
  }

  /** Writes a heading and a line for each entry. */
  writeTo(out: Writer): void {
    writeListing(out, "Cache", this.size, this);
  }

  /** Clears the cache, so that `using` hands every value to `onEvict`. */
  [DISPOSE](): void {
    this.clear();
  }

  /** @internal */
  [INSPECT](...args: Parameters<typeof inspectCollection>[3]): string {
    return inspectCollection("Cache", this.size, this, args);
  }

  /** The key's slot if it is held, or 0. */
  #find(key: K): number {
    this.#sweep();
    const slot = this.#store.find(key);
    return this.#store.has(slot) ? slot : 0;
  }

  /** As `#find`, and counts as a use. */
  #use(key: K): number {
    this.#sweep();
    const slot = this.#store.find(key);
    if (!this.#store.has(slot)) {
      this.#stats.misses++;
      return 0;
    }
    this.#stats.hits++;
    this.#detachIterator?.();
    this.#policy.touch(slot);
    this.#expiry?.touch(slot, this.#now);
    return slot;
  }

  #setBounds(bounds: CacheBounds): void {
    checkCacheOptions({ ...this.#options, ...bounds });
    this.#max = bounds.max ?? this.#max;
    this.#maxWeight = bounds.maxWeight ?? this.#maxWeight;
  }

  #lifetime(options: EntryOptions): Lifetime {
    const usual = this.#usual;
    const { ttl = usual[0], idle = usual[3] } = check("options", OBJECT, options);
    // Zero is allowed here, since a computed lifetime may have run out already.
    return toLifetime(
      check("ttl", AMOUNT, ttl, invalidOption),
      check("idle", AMOUNT, idle, invalidOption),
      usual[2],
    );
  }

  #timeLeft(slot: number): Lifetime {
    return this.#expiry?.get(slot, this.#now) ?? FOREVER;
  }

  #weigh(key: K, value: V): number {
    const { weigh } = this.#options;
    return weigh ? check("The weight", AMOUNT, check("The weight", FINITE, weigh(value, key))) : 0;
  }

  #write(key: K, value: V, options: EntryOptions | undefined): void {
    const lifetime = options === undefined ? this.#usual : this.#lifetime(options);
    const weight = this.#weigh(key, value);
    if (this.#expiry || lifetime !== FOREVER) this.#expire();
    this.#put(key, value, lifetime, weight);
    this.#loads?.delete(key);
  }

  /** Stores an entry and evicts to fit. Runs no user code. */
  #put(key: K, value: V, lifetime: Lifetime, weight: number): void {
    const store = this.#store;
    let slot = store.find(key, true);
    this.#detachIterator?.();
    if (store.has(slot)) {
      if (!Object.is(store.get(slot), value)) this.#departures?.push([store.get(slot), key, "replaced"]);
      this.#policy.touch(slot);
    } else {
      if (this.#size === MAX_KEYS && this.#max > MAX_KEYS) {
        throw codedError(
          "ERR_LIMIT",
          `A cache holds at most ${MAX_KEYS} entries. Lower its max.`,
          RangeError,
        );
      }
      slot ||= store.add(key);
      this.#policy.add(slot);
      this.#size++;
    }
    store.set(slot, value);
    if (this.#expiry || lifetime !== FOREVER) {
      this.#expiry ??= new Expiry();
      this.#expiry.set(slot, this.#now, lifetime);
      this.#setTimer();
    }
    // An entry that cannot stay must not push out any other.
    if (this.#expiry && !(lifetime[0] && lifetime[1])) this.#remove(slot, "expired");
    else if (weight > this.#maxWeight) this.#remove(slot, "evicted");
    else if (this.#weights) this.#setWeight(slot, weight);
    this.#trim(slot);
  }

  #setWeight(slot: number, weight: number): void {
    // Fractional weights leave rounding errors in the total, which an empty cache can drop.
    this.#weight = this.#size ? this.#weight - this.#weights!.get(slot) + weight : 0;
    this.#weights!.set(slot, weight);
  }

  /** Evicts down to the bounds. `spared` is the slot just written, which fits, or 0. */
  #trim(spared: number): void {
    while (this.#size > this.#max || (this.#weight > this.#maxWeight && this.#size > (spared ? 1 : 0))) {
      this.#remove(this.#policy.victim(spared), "evicted", true);
    }
  }

  #delete(key: K): boolean {
    const slot = this.#find(key);
    this.#loads?.delete(key);
    if (slot) this.#remove(slot, "deleted");
    this.#compact();
    return slot > 0;
  }

  #remove(slot: number, reason: EvictReason, isVictim?: boolean): void {
    this.#detachIterator?.();
    this.#departures?.push([this.#store.get(slot), this.#store.key(slot), reason]);
    if (reason === "evicted") this.#stats.evictions++;
    if (reason === "expired") this.#stats.expirations++;
    this.#size--;
    if (this.#weights) this.#setWeight(slot, 0);
    this.#expiry?.set(slot, 0, FOREVER);
    this.#policy.delete(slot, isVictim);
  }

  #reset(): void {
    this.#detachIterator?.();
    const isLru = this.#options.policy === "lru";
    this.#store = new Store(Math.min(this.#max * (isLru ? 1 : KEYS_PER_ENTRY), MAX_KEYS) | 0);
    this.#policy = new (isLru ? LruPolicy : AdaptivePolicy)(this.#store);
    this.#weights = this.#options.weigh && new Column(0);
    this.#expiry = undefined;
    this.#size = this.#weight = 0;
    this.#timerDue = Infinity;
    clearTimeout(this.#timer);
  }

  /** Moves the entries into new storage once most of the old stands empty. */
  #compact(): void {
    if (this.#store.size < this.#size * 16 + 1024) return;
    const entries = this.#copyEntries();
    this.#reset();
    for (const entry of entries.reverse()) this.#put(...entry);
  }

  /** What `read` gives for each held slot, in the order of iteration. */
  *#walk<T>(read: (slot: number) => T): Generator<T> {
    for (let slot = this.#policy.next(0); slot; slot = this.#policy.next(slot)) yield read(slot);
  }

  #copyEntries(): Entry<K, V>[] {
    return [
      ...this.#walk(
        (slot): Entry<K, V> => [
          this.#store.key(slot),
          this.#store.get(slot),
          this.#timeLeft(slot),
          this.#weights?.get(slot) ?? 0,
        ],
      ),
    ];
  }

  /** Reads the clock and removes what has expired, unless nothing depends on the time. */
  #sweep(): void {
    if (this.#expiry) this.#expire();
  }

  #expire(): void {
    const clock = this.#options.now;
    this.#now = clock ? check("The result of now()", FINITE, clock()) : performance.now();
    const expiry = this.#expiry;
    if (expiry && expiry.due <= this.#now) {
      for (let slot = expiry.next(this.#now); slot; slot = expiry.next(this.#now)) {
        this.#remove(slot, "expired");
      }
      this.#compact();
      // The caller did not cause these, and `get` must not throw.
      this.#notify?.();
    }
  }

  #setTimer(): void {
    const due = this.#expiry?.due ?? Infinity;
    if (due < this.#timerDue) {
      clearTimeout(this.#timer);
      this.#timerDue = due;
      this.#timer = startWeakTimer(this.#wake, due - this.#now);
    }
  }

  readonly #wake = (): void => {
    this.#sweep();
    this.#timerDue = Infinity;
    this.#setTimer();
  };

  readonly #report = (error: unknown): void => {
    const { onError = console.error } = this.#options;
    try {
      onError(error);
    } catch (failure) {
      console.error(failure);
    }
  };

  #held(key: K, isUse?: boolean): Held<V> {
    const slot = isUse ? this.#use(key) : this.#find(key);
    return slot ? [this.#store.get(slot), this.#timeLeft(slot)[2]] : undefined;
  }

  #checkFetch(loader: unknown, options: FetchOptions<K, V>): void {
    check("loader", FUNCTION, loader);
    const { ttl, idle, signal } = check("options", OBJECT, options);
    this.#lifetime({ ttl: typeof ttl === "function" ? 0 : ttl, idle });
    signal?.throwIfAborted();
  }

  #fetch(
    held: Map<K, Held<V>>,
    loader: BulkLoader<K, V>,
    { ttl, idle, signal }: FetchOptions<K, V>,
  ): Promise<Map<K, V>> {
    const keep = (key: K, values: Map<K, V>): void => {
      const value = values.get(key) as V;
      if (!values.has(key)) this.#delete(key);
      else this.#write(key, value, { ttl: typeof ttl === "function" ? ttl(value, key) : ttl, idle });
      this.#notify?.();
    };
    this.#loads ??= new Map();
    const peek = (key: K): Held<V> => this.#held(key);
    return fetchKeys(held, loader, signal, this.#loads, this.#options, this.#stats, peek, keep, this.#report);
  }
}
