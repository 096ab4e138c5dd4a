import type { Printable, Writer } from "@holdfast/writer";
import {
  checkArgument,
  checkFunction,
  compareBy,
  DISPOSE,
  INSPECT,
  ITERABLE,
  inspectCollection,
  writeListing,
} from "@holdfast/writer/internal";
import { Entries } from "./entries.js";
import { type CacheInternals, INTERNALS } from "./internals.js";
import type { LoadEngine } from "./loading/engine.js";
import { fetchMany, fetchOne, refreshOne } from "./loading/fetcher.js";
import { LocalLoads } from "./loading/local-load.js";
import {
  checkCacheOptions,
  checkEntryOptions,
  checkFetchOptions,
  lifetimeFor,
  RECORD,
  splitTtl,
  type TtlFunction,
  timeFor,
} from "./options.js";
import { type CacheLoadOptions, loadSnapshot, writeSnapshot } from "./snapshot.js";
import { type EntrySlot, NO_SLOT } from "./storage/slot.js";
import type {
  BulkLoader,
  CacheBounds,
  CacheConfig,
  CacheOptions,
  CacheSnapshot,
  CacheStats,
  EntryOptions,
  FetchOptions,
  Loader,
} from "./types.js";

/**
 * A bounded in-memory map that decides for itself what is worth keeping. Keys are compared as in a `Map`.
 *
 * Reads and writes are amortised O(1), plus O(log n) for an entry that can expire. An entry that has expired is
 * never seen or counted.
 */
export class Cache<K, V> implements Iterable<[K, V]>, Printable {
  readonly #options: CacheOptions<K, V>;
  readonly #entries: Entries<K, V>;
  readonly #ttlOf: TtlFunction<K, V> | undefined;
  /** Made when first needed, so that `get` and `set` cost a cache that never loads nothing more. */
  #loads: LocalLoads<K, V> | undefined;
  #engine: LoadEngine<K, V> | undefined;

  /** @throws `ERR_INVALID_OPTION` for a bad or unknown option. */
  constructor(options: CacheConfig<K, V> = {}) {
    checkArgument("options", options, RECORD);
    const config = { ...options };
    checkCacheOptions(config);
    ({ options: this.#options, ttlOf: this.#ttlOf } = splitTtl(config));
    this.#entries = new Entries(this.#options);
    compareBy(this, () => new Map(this.#entries.copy().map(({ key, value }) => [key, value])));
  }

  /** The number of entries. */
  get size(): number {
    this.#entries.sweep();
    return this.#entries.size;
  }

  /** The total weight of the entries; 0 without `weigh`. */
  get weight(): number {
    this.#entries.sweep();
    return this.#entries.weight;
  }

  /** The most entries it may hold, or `Infinity`. */
  get max(): number {
    return this.#entries.bounds.max;
  }

  /** The greatest total weight it may hold, or `Infinity`. */
  get maxWeight(): number {
    return this.#entries.bounds.maxWeight;
  }

  /** The key's value, or `undefined`. Counts as a use of the entry. */
  get(key: K): V | undefined {
    const entries = this.#entries;
    const slot = entries.use(key);
    // The call to `#read` would make every hit measurably slower.
    return this.#engine?.events === undefined ? entries.value(slot) : this.#read(key, slot);
  }

  /** As `get`, but leaves the order of use, the idle time and the statistics alone. */
  peek(key: K): V | undefined {
    const entries = this.#entries;
    return entries.value(entries.probe(key));
  }

  /** Whether the key has a value. Does not count as a use. */
  has(key: K): boolean {
    return this.#entries.probe(key) !== NO_SLOT;
  }

  /** Milliseconds until the entry expires if left unused: `Infinity` if never, `undefined` if it is absent. */
  expiresIn(key: K): number | undefined {
    const entries = this.#entries;
    const slot = entries.find(key);
    return slot === NO_SLOT ? undefined : entries.deadline(slot) - entries.now;
  }

  /** The entry that has gone unused for longest, and so the last of `entries`. O(1), and not a use. */
  oldest(): [K, V] | undefined {
    const entries = this.#entries;
    entries.sweep();
    const slot = entries.oldest;
    return slot === NO_SLOT ? undefined : [entries.key(slot), entries.value(slot)];
  }

  /**
   * Stores a value with a new lifetime, and evicts others to make room. A value that alone is heavier than
   * `maxWeight` is evicted at once, and the key is left with none. A number for `options` is the `ttl`, as Keyv passes it.
   * @throws `ERR_INVALID_OPTION` for a bad option or computed `ttl`, `ERR_INVALID_ARGUMENT` for a bad weight or cost,
   * and `ERR_LIMIT` past 8,000,000 entries. An error of `onEvict` is thrown after the change.
   */
  set(key: K, value: V, options?: EntryOptions | number): this {
    const isUsual = options === undefined && this.#ttlOf === undefined;
    if (isUsual && this.#entries.tryReplace(key, value)) this.#engine?.invalidate(key);
    else this.#write(key, value, typeof options === "number" ? { ttl: Math.max(0, options) } : options);
    return this;
  }

  /**
   * The key's value; if it has none, stores and returns `compute(key)`. `compute` may use the cache.
   * @throws `ERR_INVALID_ARGUMENT` if `compute` is no function, and whatever `compute` or `set` throws.
   */
  getOrInsertComputed(key: K, compute: (key: K) => V, options?: EntryOptions): V {
    const entries = this.#entries;
    checkFunction("compute", compute);
    if (options !== undefined) checkEntryOptions(options);
    const slot = entries.use(key);
    const held = this.#read(key, slot);
    if (slot !== NO_SLOT) return held;
    const startedAt = entries.timesLoads ? entries.clock() : undefined;
    const value = compute(key);
    if (startedAt === undefined) this.set(key, value, options);
    else this.#write(key, value, options, entries.clock() - startedAt);
    return value;
  }

  /**
   * The key's value, loaded and stored if it is missing. Concurrent callers share one load, and a failed load
   * is not kept. If the key is set, deleted or cleared meanwhile, the callers get the loaded value but the
   * cache does not.
   * @throws Rejects with the loader's error, the signal's reason, `ERR_TIMEOUT` after `loadTimeout`,
   * `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument, weight or lifetime, or `ERR_LIMIT`.
   */
  async fetch(key: K, loader: Loader<K, V>, options?: FetchOptions<K, V>): Promise<V> {
    const entries = this.#entries;
    checkFetch(loader, options);
    const slot = entries.use(key);
    if (slot !== NO_SLOT && entries.freshFor(slot) > 0) return this.#read(key, slot);
    return fetchOne(this.#ensureLoads(), key, slot, loader, options);
  }

  /**
   * As `fetch`, for many keys. The loader is called at most once, with the keys that are missing or stale and
   * not being loaded already. The result is in the order of `keys`, without those that a loader left out.
   * @throws Rejects as `fetch` does, and with `ERR_INVALID_ARGUMENT` if the loader's result is not `[key, value]` pairs.
   */
  async fetchAll(
    keys: Iterable<K>,
    loader: BulkLoader<K, V>,
    options?: FetchOptions<K, V>,
  ): Promise<Map<K, V>> {
    checkFetch(loader, options);
    checkArgument("keys", keys, ITERABLE);
    return fetchMany(this.#ensureLoads(), new Set(keys), loader, options);
  }

  /**
   * Loads the key now, however fresh its value is, and gives the new value. The old one stays until then, and if
   * the load fails. A load that was under way for the key will not be stored.
   * @throws Rejects as `fetch` does, even under `staleOnError`.
   */
  async refresh(key: K, loader: Loader<K, V>, options?: FetchOptions<K, V>): Promise<V> {
    checkFetch(loader, options);
    return refreshOne(this.#ensureLoads(), key, loader, options);
  }

  /**
   * Removes the key's value, and tells whether it had one. A load under way for it will not be stored.
   * @throws An error of `onEvict`, after the change.
   */
  delete(key: K): boolean {
    const entries = this.#entries;
    entries.sweep();
    this.#engine?.invalidate(key);
    const wasHeld = entries.delete(key);
    entries.notify(true);
    return wasHeld;
  }

  /**
   * Removes the entries that match, and tells how many. O(n). If `predicate` throws, none is removed.
   *
   * A load under way will not be stored if it matches. A predicate that takes the value is asked about that load
   * when the value arrives, which is after this call has returned.
   * @throws `ERR_INVALID_ARGUMENT` if `predicate` is no function, its own error, or after the change one of `onEvict`.
   */
  deleteWhere(predicate: (key: K, value: V) => unknown): number {
    checkFunction("predicate", predicate);
    const entries = this.#entries;
    const matches: [K, V][] = [];
    for (const [key, value] of entries.walk()) if (predicate(key, value)) matches.push([key, value]);
    const vetoLoads = this.#loads?.vetoes.prepare(predicate);
    entries.sweep();
    vetoLoads?.();
    this.#engine?.pauses.forgetAbsences();
    let count = 0;
    for (const [key, value] of matches) {
      // The predicate, or `onEvict`, may have changed the entry since it matched.
      if (!entries.holds(key, value)) continue;
      this.#engine?.invalidate(key);
      entries.delete(key);
      count++;
    }
    entries.notify(true);
    return count;
  }

  /**
   * Removes every entry, and the policy's memory of keys. Loads under way will not be stored.
   * @throws An error of `onEvict`, after the change.
   */
  clear(): void {
    const entries = this.#entries;
    entries.sweep();
    this.#engine?.invalidateAll();
    entries.clear();
    entries.notify(true);
  }

  /**
   * Changes the bounds that are given, and evicts down to them. A number stands for `{ max }`.
   * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad bounds, or after the change an error of `onEvict`.
   */
  resize(bounds: number | CacheBounds): void {
    const entries = this.#entries;
    const given = typeof bounds === "number" ? { max: bounds } : bounds;
    checkArgument("bounds", given, RECORD);
    checkCacheOptions({ ...this.#options, ...given });
    entries.sweep();
    entries.resize(given);
    entries.notify(true);
  }

  /** A copy of the counts. */
  stats(): CacheStats {
    return this.#entries.stats();
  }

  /** The entries with their remaining lifetimes, for `load`. O(n). */
  dump(): CacheSnapshot<K, V> {
    return writeSnapshot(this.#entries, this.#ttlOf !== undefined);
  }

  /**
   * Adds the entries of a `dump`, at most the first `max`, each with what is left of its lifetime.
   * @throws `ERR_INVALID_SNAPSHOT` if any part is malformed, `ERR_INVALID_OPTION` for a bad option, and
   * `ERR_INVALID_ARGUMENT` for a bad weight or cost: then nothing is added. `ERR_LIMIT` past 8,000,000 entries.
   */
  load(snapshot: CacheSnapshot<K, V>): this;
  /** The same, with each value made from its saved form by `revive`. */
  load<Saved>(snapshot: CacheSnapshot<K, Saved>, options: CacheLoadOptions<K, V, Saved>): this;
  load<Saved>(snapshot: CacheSnapshot<K, Saved>, options?: CacheLoadOptions<K, V, Saved>): this {
    const entries = this.#entries;
    const ttlOf = this.#ttlOf && ((value: V, key: K) => timeFor("ttl", this.#ttlOf, value, key) ?? Infinity);
    loadSnapshot(entries, snapshot, options, (key) => this.#engine?.invalidate(key), ttlOf);
    entries.notify(true);
    return this;
  }

  /**
   * The entries, the most recently used first. Iterating does not count as use. The cache may change meanwhile:
   * each key held at the start is visited once, unless it is gone by its turn.
   */
  *entries(): IteratorObject<[K, V], undefined> {
    yield* this.#entries.walk();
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

  /**
   * Calls `visit` for each entry, in the order of `entries`.
   * @throws `ERR_INVALID_ARGUMENT` if `visit` is no function.
   */
  forEach(visit: (value: V, key: K, cache: this) => void): void {
    checkFunction("visit", visit);
    for (const [key, value] of this) visit(value, key, this);
  }

  /**
   * Writes a heading and a line for each entry.
   * @throws `ERR_INVALID_ARGUMENT` if `out` is no writer.
   */
  writeTo(out: Writer): void {
    checkFunction("out.write", out?.write);
    writeListing(out, "Cache", this.size, this);
  }

  /** Clears the cache, so that `using` hands every value to `onEvict`. */
  [DISPOSE](): void {
    this.clear();
  }

  /**
   * Keeps Vue's proxies off, which cannot reach private fields.
   * @internal
   */
  get [Symbol.toStringTag](): string {
    return "Cache";
  }

  /** @internal */
  get [INTERNALS](): CacheInternals<K, V> {
    const loads = this.#ensureLoads();
    const entries = this.#entries as Entries<K, unknown>;
    return { engine: loads.engine, entries, report: entries.report, fetchTarget: loads };
  }

  /** @internal */
  [INSPECT](...args: Parameters<typeof inspectCollection>[3]): string {
    return inspectCollection("Cache", this.size, this, args);
  }

  #write(key: K, value: V, options: EntryOptions | undefined, loadTime?: number): void {
    const entries = this.#entries;
    if (options !== undefined) checkEntryOptions(options);
    const lifetime = lifetimeFor(key, value, options, entries.usual, this.#ttlOf);
    const weight = entries.weigh(key, value);
    const cost = entries.cost(key, value, loadTime);
    entries.beforePut(lifetime);
    entries.put(key, value, lifetime, weight, false, cost);
    this.#engine?.invalidate(key);
    entries.notify(true);
  }

  /** The value that a use of the key has just found. That of `NO_SLOT` is `undefined`. */
  #read(key: K, slot: EntrySlot): V {
    const entries = this.#entries;
    const value = entries.value(slot);
    this.#engine?.events?.read(key, slot === NO_SLOT ? undefined : entries.freshFor(slot));
    return value;
  }

  #ensureLoads(): LocalLoads<K, V> {
    this.#loads ??= new LocalLoads(this.#entries, this.#options, this.#ttlOf);
    this.#engine = this.#loads.engine;
    return this.#loads;
  }
}

function checkFetch<K, V>(loader: unknown, options: FetchOptions<K, V> | undefined): void {
  checkFunction("loader", loader);
  if (options !== undefined) checkFetchOptions(options);
}
