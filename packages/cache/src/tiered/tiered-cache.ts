import type { Printable, Writer } from "@holdfast/writer";
import {
  ASYNC_DISPOSE,
  checkArgument,
  checkFunction,
  codedError,
  compareBy,
  INSPECT,
  ITERABLE,
  inspectCollection,
  STRING,
  writeListing,
} from "@holdfast/writer/internal";
import type { Entries } from "../entries.js";
import type { EventSink } from "../events.js";
import type { BulkLoader, Cache, CacheStats, Loader } from "../index.js";
import { type CacheInternals, INTERNALS } from "../internals.js";
import { fetchMany, fetchOne, refreshOne } from "../loading/fetcher.js";
import { NO_SLOT } from "../storage/slot.js";
import type { BreakerObserver } from "./breaker.js";
import { checkCacheOptions, checkKey, checkSetOptions, copyTags } from "./checks.js";
import { NO_TAGS, type TrustedValue } from "./entry.js";
import type { Answer } from "./local-tier.js";
import { TieredLoads } from "./tiered-loads.js";
import { Tiers } from "./tiers.js";
import type {
  TieredCacheOptions,
  TieredCacheStats,
  TieredFetchOptions,
  TieredSetOptions,
  TieredStoreOptions,
} from "./types.js";

/**
 * A local cache in front of a store that several processes share: `redisStore`, or a Keyv instance. Keys are strings.
 *
 * A process sees its own writes at once. It sees another's within milliseconds over `redisStore`, and within
 * `localTtl` over Keyv. A local copy never outlives the store's expiry. When the store fails or hangs, reads report
 * that to `onError` and go on as for a missing key, and writes reject.
 */
export class TieredCache<V = unknown> implements Printable {
  readonly #tiers: Tiers<V>;
  readonly #copies: Cache<string, TrustedValue<V>>;
  readonly #loads: TieredLoads<V>;
  #closing: Promise<void> | undefined;

  /**
   * Listens to the store until `close`.
   * @throws `ERR_INVALID_OPTION` for a bad or unknown option.
   */
  constructor(options: TieredStoreOptions<V>);
  /** The same, over Keyv 4 or 5. */
  constructor(options: TieredCacheOptions<V>);
  constructor(options: TieredStoreOptions<V>) {
    checkCacheOptions(options);
    this.#tiers = new Tiers(options);
    this.#copies = this.#tiers.local.copies.cache;
    this.#loads = new TieredLoads(this.#tiers);
    compareBy(this, () => new Map(this.#tiers.local.copies.values()));
  }

  /** The number of local copies. */
  get localSize(): number {
    return this.#copies.size;
  }

  /**
   * The local copy, or else the store's value, even if it is stale. `undefined` if there is none or the store fails.
   * @throws Rejects with `ERR_CLOSED` after `close`.
   */
  async get(key: string): Promise<V | undefined> {
    this.#loads.checkOpen();
    const { entries, engine } = this.#loads;
    const copy: TrustedValue<V> | undefined = entries.value(entries.use(key));
    const answer = copy ?? (await this.#read(key));
    const isFound = typeof answer === "object";
    engine.events?.read(
      key,
      isFound ? this.#tiers.lifetimes.freshFor(answer) : undefined,
      copy ? "local" : "store",
    );
    return isFound ? answer.value : undefined;
  }

  /**
   * Whether `get` finds a value, which may be `undefined` itself.
   * @throws Rejects with `ERR_CLOSED` after `close`.
   */
  async has(key: string): Promise<boolean> {
    this.#loads.checkOpen();
    return this.#copies.has(key) || typeof (await this.#read(key)) === "object";
  }

  /**
   * As `get`, but a missing value is loaded and written to both tiers, and a stale one is reloaded. Concurrent callers
   * share one load: those of all processes over `redisStore`, and those of this process over Keyv. If the store cannot
   * be read, the loaded value is not written to it; if the key is set or deleted meanwhile, it is kept nowhere. Store
   * failures go to `onError`, not to the caller.
   * @throws Rejects with the loader's error, the signal's reason, `ERR_TIMEOUT` after `loadTimeout`, `ERR_CLOSED`, or
   * `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for a bad argument, weight or lifetime.
   */
  async fetch(key: string, loader: Loader<string, V>, options?: TieredFetchOptions<V>): Promise<V> {
    const loads = this.#loads;
    const { entries } = loads;
    loads.checkKey(key);
    this.#checkFetch(loader, options);
    const slot = entries.use(key);
    if (slot === NO_SLOT || entries.freshFor(slot) <= 0) return fetchOne(loads, key, slot, loader, options);
    const value = loads.valueAt(slot);
    loads.engine.events?.read(key, Infinity);
    return value;
  }

  /**
   * As `fetch`, for many keys. The store is asked for all that have no fresh local copy, and the loader is called with
   * those that are missing or stale and not being loaded already. The result is in the order of `keys`, without those
   * that a loader left out.
   * @throws Rejects as `fetch` does, and with `ERR_INVALID_ARGUMENT` if the loader's result is not `[key, value]` pairs.
   */
  async fetchAll(
    keys: Iterable<string>,
    loader: BulkLoader<string, V>,
    options?: TieredFetchOptions<V>,
  ): Promise<Map<string, V>> {
    this.#loads.checkOpen();
    checkArgument("keys", keys, ITERABLE);
    this.#checkFetch(loader, options);
    const wanted = new Set(keys);
    for (const key of wanted) checkKey(key);
    return fetchMany(this.#loads, wanted, loader, options);
  }

  /**
   * Loads the key now, however fresh its value is, writes the new value to both tiers, and gives it. The old one stays
   * until then, and if the load fails. A load that was under way for the key will not be stored: over `redisStore`,
   * in any process.
   * @throws Rejects as `fetch` does, even under `staleOnError`.
   */
  async refresh(key: string, loader: Loader<string, V>, options?: TieredFetchOptions<V>): Promise<V> {
    this.#loads.checkKey(key);
    this.#checkFetch(loader, options);
    return refreshOne(this.#loads, key, loader, options);
  }

  /**
   * Writes to both tiers, and resolves when the store has the value or a later one from this process. A number for
   * `options` is the `ttl`, as Keyv passes it.
   * @throws Rejects with `ERR_INVALID_ARGUMENT`, `ERR_INVALID_OPTION` or `ERR_CLOSED`, and then nothing has changed. Or
   * with `ERR_TIMEOUT`, `ERR_STORE` or the store's own error, and then the write may or may not take effect.
   */
  async set(key: string, value: V, options?: TieredSetOptions | number): Promise<void> {
    if (typeof options === "number") return this.set(key, value, { ttl: Math.max(0, options) });
    this.#loads.checkKey(key);
    checkSetOptions(options);
    const { local, writes } = this.#tiers;
    const tags = this.#loads.isCoordinated ? copyTags(options?.tags) : NO_TAGS;
    const entry = this.#tiers.newEntry(key, value, options, tags);
    const write = writes.prepare(key, entry);
    local.overwrite(key, entry);
    try {
      await writes.write(write);
    } catch (error) {
      if (this.#copies.peek(key) === entry) this.deleteLocal(key);
      throw error;
    }
  }

  /**
   * Removes the key from both tiers, and tells whether either was seen to have it.
   * @throws Rejects as `set` does.
   */
  async delete(key: string): Promise<boolean> {
    this.#loads.checkOpen();
    checkKey(key);
    const hadCopy = this.deleteLocal(key);
    return (await this.#tiers.writes.delete(key)) || hadCopy;
  }

  /**
   * Removes every value that has the tag, in all processes, and stops loads with that tag from being stored.
   * @throws Rejects as `set` does, and over Keyv with `ERR_UNSUPPORTED`.
   */
  async deleteTag(tag: string): Promise<void> {
    this.#loads.checkOpen();
    checkArgument("tag", tag, STRING);
    if (!this.#loads.isCoordinated) {
      throw codedError("ERR_UNSUPPORTED", 'Keyv keeps no tags. Use redisStore from "@holdfast/cache/redis".');
    }
    this.#tiers.local.tagDeleted(tag);
    await this.#tiers.writes.deleteTag(tag);
  }

  /**
   * Removes the local copies and the store's values, which affects every process.
   * @throws Rejects as `set` does, and with `ERR_UNSUPPORTED` if a Keyv is set up so that others' keys would go too.
   */
  async clear(): Promise<void> {
    this.#loads.checkOpen();
    this.#tiers.store.checkClear?.();
    this.clearLocal();
    await this.#tiers.writes.clear();
  }

  /** Drops only the local copy, and tells whether there was one. For when another process announces a write. */
  deleteLocal(key: string): boolean {
    return this.#tiers.local.delete(key);
  }

  /** Drops all local copies, and leaves the store alone. */
  clearLocal(): void {
    this.#tiers.local.clear();
  }

  /**
   * The counts of both tiers. `loads` are fetches that the local tier could not answer by itself.
   * Leave `Stats` out: it is there so that a subclass may override this method with one that gives `CacheStats`.
   */
  stats<Stats extends TieredCacheStats = TieredCacheStats>(): Stats;
  /** The counts of the local tier. */
  stats(): CacheStats;
  stats(): TieredCacheStats {
    const { breaker, storeHits, storeMisses } = this.#tiers;
    return { ...this.#copies.stats(), storeHits, storeMisses, storeFailures: breaker.failures };
  }

  /**
   * Drops the local copies, waits until the writes under way are answered or time out, and stops listening to
   * the store. The Keyv or the Redis client stays connected. Later reads and writes reject with `ERR_CLOSED`.
   */
  async close(): Promise<void> {
    this.#closing ??= this.#tiers.close();
    await this.#closing;
  }

  /** Calls `close()`, for `await using`. */
  [ASYNC_DISPOSE](): Promise<void> {
    return this.close();
  }

  /** Writes a heading and a line for each local copy. */
  writeTo(out: Writer): void {
    writeListing(out, "TieredCache", this.localSize, this.#tiers.local.copies.values());
  }

  /** @internal */
  get [INTERNALS](): CacheInternals<string, V> {
    const { engine, breaker, reporter } = this.#tiers;
    return {
      engine,
      entries: this.#loads.entries as Entries<string, unknown>,
      report: reporter.failure,
      fetchTarget: this.#loads,
      hasTags: this.#loads.isCoordinated,
      observeStore(events): void {
        breaker.observer = events && breakerObserver(events);
      },
    };
  }

  /** @internal */
  [INSPECT](...args: Parameters<typeof inspectCollection>[3]): string {
    return inspectCollection("TieredCache", this.localSize, this.#tiers.local.copies.values(), args);
  }

  /** @internal Keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "TieredCache";
  }

  #checkFetch(loader: unknown, options: TieredFetchOptions<V> | undefined): void {
    checkFunction("loader", loader);
    if (options !== undefined) this.#loads.checkOptions(options);
  }

  #read(key: string): Answer<V> | Promise<Answer<V>> {
    // As with a Map, looking up what cannot be there is no error.
    return typeof key === "string" ? this.#tiers.read([key])[0]! : "missing";
  }
}

function breakerObserver(events: EventSink<string>): BreakerObserver {
  return {
    onCall({ action, names }, outcome, duration, error): void {
      const name = action === "delete the tag" ? "deleteTag" : action;
      events.add({ type: "store", action: name, keys: [...names], duration, outcome, error });
    },
    onChange(state, error): void {
      events.add({ type: "breaker", state, error });
    },
  };
}
