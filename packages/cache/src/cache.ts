import type { Printable, Writer } from "@holdfast/writer";
import {
  codedError,
  DISPOSE,
  describeValue,
  INSPECT,
  inspectCollection,
  invalidArgument,
} from "@holdfast/writer/internal";
import {
  checkArgument,
  checkBounds,
  checkCacheOptions,
  checkEntryOptions,
  FUNCTION,
  isAmount,
} from "./checks.js";
import { Expiry, type Lifetime } from "./expiry.js";
import { Loading } from "./loading.js";
import { Notifier } from "./notifier.js";
import { AdaptivePolicy } from "./policy/adaptive.js";
import { LruPolicy } from "./policy/lru.js";
import { MAX_KEYS, type Policy } from "./policy/policy.js";
import { readSnapshot, writeLifetime } from "./snapshot.js";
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

const FOREVER: Lifetime = { ttl: Infinity, idle: Infinity };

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
  readonly #notifier: Notifier<K, V> | undefined;
  #max: number;
  #maxWeight: number;

  #store!: Store<K, V>;
  #policy!: Policy;
  #weights: Column | undefined;
  #expiry: Expiry | undefined;
  #loading: Loading<K, V> | undefined;
  #size = 0;
  #weight = 0;

  #timer: ReturnType<typeof setTimeout> | undefined;
  #timerDue = Infinity;
  /** Set while an iterator follows the policy's order. Must be called before that order changes. */
  #detachIterator: (() => void) | undefined;

  #hits = 0;
  #misses = 0;
  #evictions = 0;
  #expirations = 0;

  /** Throws `ERR_INVALID_OPTION` for a bad or unknown option. */
  constructor(options: CacheOptions<K, V> = {}) {
    checkCacheOptions(options);
    const {
      max = Infinity,
      maxWeight = Infinity,
      ttl = Infinity,
      idle = Infinity,
      refreshAfter,
      onEvict,
    } = options;
    this.#options = { ...options };
    this.#max = max;
    this.#maxWeight = maxWeight;
    this.#usual = refreshAfter || Math.min(ttl, idle) < Infinity ? { ttl, idle } : FOREVER;
    this.#notifier = onEvict && new Notifier(onEvict, this.#report);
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
    return slot ? this.#store.value(slot) : undefined;
  }

  /** As `get`, but leaves the eviction order, the idle time and the statistics alone. */
  peek(key: K): V | undefined {
    this.#sweep();
    const slot = this.#find(key);
    return slot ? this.#store.value(slot) : undefined;
  }

  /** Whether the key has a value. Does not count as a use. */
  has(key: K): boolean {
    this.#sweep();
    return this.#find(key) > 0;
  }

  /** Milliseconds until the entry expires if left unused: `Infinity` if never, `undefined` if it is absent. */
  expiresIn(key: K): number | undefined {
    const now = this.#sweep();
    const slot = this.#find(key);
    return slot ? (this.#expiry?.deadline(slot) ?? Infinity) - now : undefined;
  }

  /**
   * Stores a value with a new lifetime, and evicts others to make room. A value that alone is heavier than
   * `maxWeight` is evicted at once, and the key is left with none.
   */
  set(key: K, value: V, options?: EntryOptions): this {
    this.#write(key, value, options === undefined ? this.#usual : this.#lifetime(options));
    this.#notifier?.flush(true);
    return this;
  }

  /** The key's value; if it has none, stores and returns `compute(key)`. `compute` may use the cache. */
  getOrInsertComputed(key: K, compute: (key: K) => V, options?: EntryOptions): V {
    if (typeof compute !== "function") throw invalidArgument("compute", FUNCTION[0], compute);
    if (options !== undefined) checkEntryOptions(options);
    const slot = this.#use(key);
    if (slot) return this.#store.value(slot);
    const value = compute(key);
    this.set(key, value, options);
    return value;
  }

  /**
   * The key's value, loaded and stored if it is missing. Concurrent callers share one load, and a failed load
   * is not kept. If the key is set, deleted or cleared meanwhile, the callers get the loaded value but the
   * cache does not.
   */
  fetch(key: K, loader: Loader<K, V>, options: FetchOptions<K, V> = {}): Promise<V> {
    return this.#loads().one(key, loader, options);
  }

  /**
   * As `fetch`, for many keys. The loader is called at most once, with the keys that are missing or stale and
   * not being loaded already. The result is in the order of `keys`, without those that a loader left out.
   */
  fetchAll(
    keys: Iterable<K>,
    loader: BulkLoader<K, V>,
    options: FetchOptions<K, V> = {},
  ): Promise<Map<K, V>> {
    return this.#loads().all(keys, loader, options);
  }

  /** Removes the key's value, and tells whether it had one. A load under way for it will not be stored. */
  delete(key: K): boolean {
    const deleted = this.#delete(key);
    this.#notifier?.flush(true);
    return deleted;
  }

  /** Removes every entry and all that the policy has learnt. Loads under way will not be stored. */
  clear(): void {
    this.#sweep();
    this.#loading?.current.clear();
    if (this.#notifier) {
      for (const slot of this.#slots())
        this.#notifier.add(this.#store.value(slot), this.#store.key(slot), "cleared");
    }
    this.#reset();
    this.#notifier?.flush(true);
  }

  /** Changes the bounds that are given, and evicts down to them. A number stands for `{ max }`. */
  resize(bounds: number | CacheBounds): void {
    if (typeof bounds === "number") bounds = { max: bounds };
    checkBounds(bounds, this.#weights);
    const now = this.#sweep();
    this.#max = bounds.max ?? this.#max;
    this.#maxWeight = bounds.maxWeight ?? this.#maxWeight;
    this.#trim(0);
    this.#compact(now);
    this.#notifier?.flush(true);
  }

  /** A copy of the counts. */
  stats(): CacheStats {
    this.#sweep();
    return {
      hits: this.#hits,
      misses: this.#misses,
      hitRate: this.#hits / (this.#hits + this.#misses || 1),
      evictions: this.#evictions,
      expirations: this.#expirations,
      loads: this.#loading?.loads ?? 0,
      loadFailures: this.#loading?.failures ?? 0,
    };
  }

  /** The entries with their remaining lifetimes, for `load`. O(n). */
  dump(): CacheSnapshot<K, V> {
    const now = this.#sweep();
    const entries = [...this.#slots()].map((slot) => ({
      key: this.#store.key(slot),
      value: this.#store.value(slot),
      ...(this.#expiry && writeLifetime(this.#expiry.lifetime(slot, now), this.#usual)),
    }));
    return { version: 1, ...(!this.#options.now && { savedAt: Date.now() }), entries };
  }

  /**
   * Adds the entries of a `dump`, each with what is left of its lifetime, within this cache's bounds. Throws
   * `ERR_INVALID_SNAPSHOT`, and adds nothing, if any part is malformed.
   */
  load(snapshot: CacheSnapshot<K, V>): this {
    const entries = readSnapshot(snapshot, this.#usual, !this.#options.now).reverse();
    const weights = entries.map(([key, value]) => this.#weigh(key, value));
    const now = this.#sweep(true);
    for (const [index, [key, value, lifetime]] of entries.entries()) {
      this.#put(key, value, weights[index]!, lifetime, now);
    }
    this.#notifier?.flush(true);
    return this;
  }

  /**
   * The entries; under `"lru"`, the most recently used first. Iterating does not count as use. The cache may
   * change meanwhile: each key held at the start is visited once, unless it is gone by its turn.
   */
  *entries(): IteratorObject<[K, V], undefined> {
    this.#sweep();
    this.#detachIterator?.();
    let keys: IterableIterator<K> = this.#keysInOrder();
    // The first change to the cache makes the iterator copy the keys that it has yet to visit.
    const detach = (): void => {
      this.#detachIterator = undefined;
      keys = [...keys].values();
    };
    this.#detachIterator = detach;
    try {
      for (let step = keys.next(); !step.done; step = keys.next()) {
        this.#sweep();
        const slot = this.#find(step.value);
        if (slot) yield [step.value, this.#store.value(slot)];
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
    checkArgument("visit", FUNCTION, visit);
    for (const [key, value] of this) visit(value, key, this);
  }

  /** Writes a heading and a line for each entry. */
  writeTo(out: Writer): void {
    out.write(`Cache(${this.size})\n`);
    for (const [key, value] of this) out.write(`  ${describeValue(key)} => ${describeValue(value)}\n`);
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
    const slot = this.#store.find(key);
    return this.#store.holds(slot) ? slot : 0;
  }

  /** As `#find`, and counts as a use. */
  #use(key: K): number {
    const now = this.#sweep();
    const slot = this.#find(key);
    if (slot) {
      this.#hits++;
      this.#detachIterator?.();
      this.#policy.touch(slot);
      this.#expiry?.touch(slot, now);
    } else {
      this.#misses++;
    }
    return slot;
  }

  #lifetime(options: EntryOptions): Lifetime {
    checkEntryOptions(options);
    const { ttl = this.#usual.ttl, idle = this.#usual.idle } = options;
    return ttl === this.#usual.ttl && idle === this.#usual.idle ? this.#usual : { ttl, idle };
  }

  #weigh(key: K, value: V): number {
    const { weigh } = this.#options;
    const weight = weigh ? weigh(value, key) : 0;
    if (isAmount(weight) && weight < Infinity) return weight;
    throw invalidArgument(`The weight of ${describeValue(key)}`, "a finite number, zero or more", weight);
  }

  #write(key: K, value: V, lifetime: Lifetime): void {
    const weight = this.#weights ? this.#weigh(key, value) : 0;
    this.#put(key, value, weight, lifetime, this.#sweep(lifetime !== FOREVER));
  }

  /** Stores an entry and evicts to fit. Runs no user code. */
  #put(key: K, value: V, weight: number, lifetime: Lifetime, now: number): void {
    const store = this.#store;
    let slot = store.find(key);
    const held = store.holds(slot);
    if (this.#size >= MAX_KEYS && this.#max > MAX_KEYS && !held) {
      throw codedError(
        "ERR_LIMIT",
        `A cache holds at most ${MAX_KEYS} entries. Set a lower max.`,
        RangeError,
      );
    }
    this.#detachIterator?.();
    this.#loading?.current.delete(key);
    if (weight > this.#maxWeight) {
      this.#refuse(slot, key, value);
      return;
    }
    if (held) {
      if (!Object.is(store.value(slot), value)) this.#notifier?.add(store.value(slot), key, "replaced");
      this.#policy.touch(slot);
    } else {
      slot ||= store.claim(key);
      this.#policy.add(slot);
      this.#size++;
    }
    store.write(slot, value);
    if (this.#weights) this.#setWeight(slot, weight);
    if (lifetime !== FOREVER || this.#expiry) this.#startLifetime(slot, lifetime, now);
    // An entry with no time to live must not push out a live one.
    if (lifetime.ttl && lifetime.idle) this.#trim(slot);
    else this.#remove(slot, "expired");
  }

  /** A value that can never fit evicts nothing else, but the key's old value must not outlive the write. */
  #refuse(slot: number, key: K, value: V): void {
    if (this.#store.holds(slot)) {
      const same = Object.is(this.#store.value(slot), value);
      this.#remove(slot, same ? "evicted" : "replaced");
      if (same) return;
    }
    this.#evictions++;
    this.#notifier?.add(value, key, "evicted");
  }

  #setWeight(slot: number, weight: number): void {
    // Fractional weights leave rounding errors in the total, which an empty cache can drop.
    this.#weight = this.#size ? this.#weight - this.#weights!.get(slot) + weight : 0;
    this.#weights!.set(slot, weight);
  }

  /** Evicts down to the bounds. `spared` is the slot just written, which fits, or 0. */
  #trim(spared: number): void {
    while (this.#size > this.#max || (this.#weight > this.#maxWeight && this.#size > +!!spared)) {
      this.#detachIterator?.();
      this.#remove(this.#policy.victim(spared), "evicted");
    }
  }

  #delete(key: K): boolean {
    const now = this.#sweep();
    const slot = this.#find(key);
    this.#loading?.current.delete(key);
    if (slot) this.#remove(slot, "deleted");
    this.#compact(now);
    return slot > 0;
  }

  #remove(slot: number, reason: EvictReason): void {
    this.#detachIterator?.();
    this.#notifier?.add(this.#store.value(slot), this.#store.key(slot), reason);
    if (reason === "evicted") this.#evictions++;
    if (reason === "expired") this.#expirations++;
    this.#size--;
    if (this.#weights) this.#setWeight(slot, 0);
    this.#expiry?.stop(slot);
    this.#policy.remove(slot, reason === "evicted");
  }

  #reset(): void {
    this.#detachIterator?.();
    this.#store = new Store();
    this.#policy = new (this.#options.policy === "lru" ? LruPolicy : AdaptivePolicy)(this.#store);
    this.#weights = this.#options.weigh && new Column(0);
    this.#expiry = undefined;
    this.#size = this.#weight = 0;
    this.#timerDue = Infinity;
    clearTimeout(this.#timer);
  }

  /** Moves the entries into new storage once most of the old stands empty. */
  #compact(now: number): void {
    const store = this.#store;
    if (store.end < this.#size * 16 + 1024) return;
    const [slots, weights, expiry, loading] = [
      [...this.#slots()],
      this.#weights,
      this.#expiry,
      this.#loading,
    ];
    this.#reset();
    // Moving an entry is not a write by the user, and so must not cancel its reload.
    this.#loading = undefined;
    for (const slot of slots.reverse()) {
      const lifetime = expiry?.lifetime(slot, now) ?? FOREVER;
      this.#put(store.key(slot), store.value(slot), weights?.get(slot) ?? 0, lifetime, now);
    }
    this.#loading = loading;
  }

  *#slots(): Generator<number> {
    for (let slot = this.#policy.next(0); slot; slot = this.#policy.next(slot)) yield slot;
  }

  *#keysInOrder(): Generator<K> {
    for (const slot of this.#slots()) yield this.#store.key(slot);
  }

  /** Removes what has expired and gives the time; or 0, without reading the clock, if nothing depends on it. */
  #sweep(needsTime?: boolean): number {
    return this.#expiry || needsTime ? this.#expire() : 0;
  }

  #expire(): number {
    const clock = this.#options.now;
    const now = clock ? clock() : performance.now();
    if (!Number.isFinite(now)) throw invalidArgument("The result of now()", "a finite number", now);
    const expiry = this.#expiry;
    if (expiry && expiry.soonest <= now) {
      for (let slot = expiry.expired(now); slot; slot = expiry.expired(now)) this.#remove(slot, "expired");
      this.#compact(now);
      // The caller did not cause these, and `get` must not throw.
      this.#notifier?.flush();
    }
    return now;
  }

  #startLifetime(slot: number, lifetime: Lifetime, now: number): void {
    this.#expiry ??= new Expiry(!!this.#options.refreshAfter);
    this.#expiry.start(slot, now, lifetime);
    this.#setTimer(now);
  }

  #setTimer(now: number): void {
    const due = this.#expiry?.soonest ?? Infinity;
    if (due < this.#timerDue) {
      clearTimeout(this.#timer);
      this.#timerDue = due;
      this.#timer = startWeakTimer(this.#wake, due - now);
    }
  }

  readonly #wake = (): void => {
    const now = this.#sweep();
    this.#timerDue = Infinity;
    this.#setTimer(now);
  };

  readonly #report = (error: unknown): void => {
    const { onError = console.error } = this.#options;
    try {
      onError(error);
    } catch (failure) {
      console.error(failure);
    }
  };

  #loads(): Loading<K, V> {
    this.#loading ??= new Loading(
      {
        read: (key, use) => {
          const now = this.#sweep();
          const slot = use ? this.#use(key) : this.#find(key);
          return slot ? [this.#store.value(slot), this.#expiry?.lifetime(slot, now).age ?? 0] : undefined;
        },
        write: (key, value, options) => {
          this.#write(key, value, this.#lifetime(options));
          this.#notifier?.flush();
        },
        remove: (key) => {
          this.#delete(key);
          this.#notifier?.flush();
        },
        report: this.#report,
      },
      this.#options,
    );
    return this.#loading;
  }
}
