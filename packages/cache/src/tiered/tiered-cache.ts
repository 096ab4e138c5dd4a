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
  throwIfAborted,
  writeListing,
} from "@holdfast/writer/internal";
import type { BulkLoader, Cache, CacheStats, LoadContext, Loader } from "../index.js";
import {
  checkCacheOptions,
  checkFetchOptions,
  checkKey,
  checkSetOptions,
  copyTags,
  readPairs,
} from "./checks.js";
import { NO_TAGS, type TrustedValue } from "./entry.js";
import type { FlightPlan } from "./flight.js";
import { LeasedFlight } from "./leased-flight.js";
import type { Answer } from "./local-tier.js";
import { PlainFlight } from "./plain-flight.js";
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
  /** Whether the store has leases and tags. */
  readonly #isCoordinated: boolean;
  readonly #hasLoadTimeout: boolean;
  #closing: Promise<void> | undefined;

  /** Throws `ERR_INVALID_OPTION` for a bad or unknown option. Listens to the store until `close`. */
  constructor(options: TieredStoreOptions<V>);
  /** The same, over Keyv 4 or 5. */
  constructor(options: TieredCacheOptions<V>);
  constructor(options: TieredStoreOptions<V>) {
    checkCacheOptions(options);
    this.#tiers = new Tiers(options);
    this.#copies = this.#tiers.local.copies.cache;
    this.#isCoordinated = this.#tiers.store.coordinator !== undefined;
    this.#hasLoadTimeout = options.loadTimeout !== undefined;
    compareBy(this, () => new Map(this.#tiers.local.copies.values()));
  }

  /** The number of local copies. */
  get localSize(): number {
    return this.#copies.size;
  }

  /** The local copy, or else the store's value. `undefined` if there is none or the store fails. */
  async get(key: string): Promise<V | undefined> {
    this.#checkOpen();
    const answer = this.#copies.get(key) ?? (await this.#read(key));
    return typeof answer === "object" ? answer.value : undefined;
  }

  /** Whether `get` finds a value, which may be `undefined` itself. */
  async has(key: string): Promise<boolean> {
    this.#checkOpen();
    return this.#copies.has(key) || typeof (await this.#read(key)) === "object";
  }

  /**
   * As `get`, but a missing value is loaded and written to both tiers. Concurrent callers share one load: those of
   * all processes over `redisStore`, and those of this process over Keyv. If the store cannot be read, the loaded
   * value is not written to it; if the key is set or deleted meanwhile, it is kept nowhere. Store failures go to
   * `onError`, not to the caller.
   */
  async fetch(key: string, loader: Loader<string, V>, options?: TieredFetchOptions<V>): Promise<V> {
    this.#checkOpen();
    checkKey(key);
    this.#checkFetch(loader, options);
    const copy = this.#copies.get(key);
    return copy ? copy.value : this.#fetchMissing(key, loader, options ?? {});
  }

  /**
   * As `fetch`, for many keys. The store is asked for all that have no local copy at once, and the loader is called
   * with those that are missing and not being loaded already. The result is in the order of `keys`, without those
   * that a loader left out.
   */
  async fetchAll(
    keys: Iterable<string>,
    loader: BulkLoader<string, V>,
    options?: TieredFetchOptions<V>,
  ): Promise<Map<string, V>> {
    this.#checkOpen();
    checkArgument("keys", keys, ITERABLE);
    this.#checkFetch(loader, options);
    const wanted = new Set(keys);
    for (const key of wanted) checkKey(key);

    const found = new Map<string, V>();
    const missing: string[] = [];
    for (const key of wanted) {
      const copy = this.#copies.get(key);
      // Every key is entered now, so that the result keeps their order.
      found.set(key, copy?.value as V);
      if (!copy) missing.push(key);
    }
    if (missing.length === 0) return found;

    const fetched = await this.#fetchAllMissing(missing, loader, options ?? {});
    for (const key of missing) {
      if (fetched.has(key)) found.set(key, fetched.get(key) as V);
      else found.delete(key);
    }
    return found;
  }

  /**
   * Writes to both tiers, and resolves when the store has the value or a later one from this process.
   * Rejects if the store fails or times out, in which case the write may or may not take effect.
   */
  async set(key: string, value: V, options?: TieredSetOptions): Promise<void> {
    this.#checkOpen();
    checkKey(key);
    checkSetOptions(options);
    const { local, writes } = this.#tiers;
    const tags = this.#isCoordinated ? copyTags(options?.tags) : NO_TAGS;
    const entry = this.#tiers.newEntry(value, options?.ttl, tags);
    const write = writes.prepare(key, entry);
    local.overwrite(key, entry);
    try {
      await writes.write(write);
    } catch (error) {
      if (this.#copies.peek(key) === entry) this.deleteLocal(key);
      throw error;
    }
  }

  /** Removes the key from both tiers, and tells whether either was seen to have it. Rejects as `set` does. */
  async delete(key: string): Promise<boolean> {
    this.#checkOpen();
    checkKey(key);
    const hadCopy = this.deleteLocal(key);
    return (await this.#tiers.writes.delete(key)) || hadCopy;
  }

  /**
   * Removes every value that has the tag, in all processes, and stops loads with that tag from being stored.
   * Rejects as `set` does, and over Keyv with `ERR_UNSUPPORTED`.
   */
  async deleteTag(tag: string): Promise<void> {
    this.#checkOpen();
    checkArgument("tag", tag, STRING);
    if (!this.#isCoordinated) {
      throw codedError("ERR_UNSUPPORTED", 'Keyv keeps no tags. Use redisStore from "@holdfast/cache/redis".');
    }
    this.#tiers.local.tagDeleted(tag);
    await this.#tiers.writes.deleteTag(tag);
  }

  /**
   * Removes the local copies and the store's values, which affects every process. Rejects as `set` does, and with
   * `ERR_UNSUPPORTED` if a Keyv is seen to be set up so that others' keys would go too.
   */
  async clear(): Promise<void> {
    this.#checkOpen();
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
    const { local, breaker, storeHits, storeMisses } = this.#tiers;
    const { loads, loadFailures } = local.loads.stats();
    const storeFailures = breaker.failures;
    return { ...this.#copies.stats(), loads, loadFailures, storeHits, storeMisses, storeFailures };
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
  [INSPECT](...args: Parameters<typeof inspectCollection>[3]): string {
    return inspectCollection("TieredCache", this.localSize, this.#tiers.local.copies.values(), args);
  }

  /** @internal Keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "TieredCache";
  }

  #checkOpen(): void {
    if (this.#tiers.isClosed) throw codedError("ERR_CLOSED", "This TieredCache is closed.");
  }

  #checkFetch(loader: unknown, options: TieredFetchOptions<V> | undefined): void {
    checkFunction("loader", loader);
    if (options === undefined) return;
    checkFetchOptions(options, this.#isCoordinated);
    throwIfAborted(options.signal);
  }

  #read(key: string): Answer<V> | Promise<Answer<V>> {
    // As with a Map, looking up what cannot be there is no error.
    return typeof key === "string" ? this.#tiers.read([key])[0]! : "missing";
  }

  #fetchMissing(key: string, loader: Loader<string, V>, options: TieredFetchOptions<V>): Promise<V> {
    const plan = this.#plan(options, async (_, context) => new Map([[key, await loader(key, context)]]));
    const fly: Loader<string, V> = async (_, context) =>
      (await this.#fly([key], plan, context)).get(key) as V;
    return this.#tiers.local.loads.fetch(key, fly, { signal: options.signal, ttl: 0 });
  }

  #fetchAllMissing(
    keys: string[],
    loader: BulkLoader<string, V>,
    options: TieredFetchOptions<V>,
  ): Promise<Map<string, V>> {
    const plan = this.#plan(options, async (absent, context) => readPairs(await loader(absent, context)));
    const fly: BulkLoader<string, V> = (unshared, context) => this.#fly(unshared, plan, context);
    return this.#tiers.local.loads.fetchAll(keys, fly, { signal: options.signal, ttl: 0 });
  }

  #plan({ signal, ttl, tags }: TieredFetchOptions<V>, load: FlightPlan<V>["load"]): FlightPlan<V> {
    // A load is aborted only by its timeout, or once every caller has aborted, the first included.
    const canAbort = this.#hasLoadTimeout || Boolean(signal);
    // A key that another's batch leaves out is fetched later, by when the caller may have reused the array.
    return { load, ttl, tags: Array.isArray(tags) ? [...tags] : tags, canAbort };
  }

  #fly(keys: string[], plan: FlightPlan<V>, context: LoadContext): Promise<Map<string, V>> {
    const KindOfFlight = this.#isCoordinated ? LeasedFlight : PlainFlight;
    return new KindOfFlight(this.#tiers, plan, context).run(keys);
  }
}
