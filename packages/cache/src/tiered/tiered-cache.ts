import type { Printable, Writer } from "@holdfast/writer";
import {
  ASYNC_DISPOSE,
  checkArgument,
  checkFunction,
  codedError,
  INSPECT,
  inspectCollection,
  OBJECT,
  writeListing,
} from "@holdfast/writer/internal";
import { Cache, type CacheStats, type LoadContext, type Loader } from "../index.js";
import { checkKey, checkOptions, checkTtl } from "./checks.js";
import { type Entry, isLive, localLifetime, removal } from "./entry.js";
import { Remote } from "./remote.js";
import type { TieredCacheOptions, TieredFetchOptions, TieredSetOptions } from "./types.js";
import { Writes } from "./writes.js";

/** What the store said of a key. */
type Answer<V> = Entry<V> | "missing" | "failed";

/**
 * A local cache in front of a Keyv store that several processes share. Keys are strings.
 *
 * A process sees its own writes at once, and another's within `localTtl`. A local copy never outlives the
 * store's expiry. When the store fails or hangs, reads report that to `onError` and go on as for a missing
 * key, and writes reject.
 */
export class TieredCache<V = unknown> implements Printable {
  readonly #local: Cache<string, Entry<V>>;
  readonly #remote: Remote<V>;
  readonly #writes: Writes<V>;
  readonly #ttl: number | undefined;
  readonly #localTtl: number;
  // A read or a load may store its result only while it is filed here. Newer news of its key removes it.
  readonly #reads = new Map<string, Promise<Answer<V>>>();
  readonly #loads = new Map<string, object>();
  #closed = false;

  /** Throws `ERR_INVALID_OPTION` for a bad or unknown option. Listens to the store's errors until `close`. */
  constructor(options: TieredCacheOptions<V>) {
    checkOptions(options);
    const { store, ttl, localTtl = 5000, timeout = 1000, weigh, onError, ...localOptions } = options;
    this.#local = new Cache({
      ...localOptions,
      weigh: weigh && ((entry, key) => weigh(entry.value, key)),
      // The clock that Keyv's expiry times are on.
      now: () => Date.now(),
    });
    this.#remote = new Remote(store, timeout, (error) => (onError ?? console.error)(error));
    this.#writes = new Writes(this.#remote, (key) => this.deleteLocal(key));
    this.#ttl = ttl;
    this.#localTtl = localTtl;
  }

  /** The number of local copies. */
  get localSize(): number {
    return this.#local.size;
  }

  /** The local copy, or else the store's value. `undefined` if there is none or the store fails. */
  async get(key: string): Promise<V | undefined> {
    this.#checkOpen();
    const answer = this.#local.get(key) ?? (await this.#read(key));
    return typeof answer === "object" ? answer.value : undefined;
  }

  /** Whether `get` finds a value, which may be `undefined` itself. */
  async has(key: string): Promise<boolean> {
    this.#checkOpen();
    return this.#local.has(key) || typeof (await this.#read(key)) === "object";
  }

  /**
   * As `get`, but a missing value is loaded and written to both tiers. Concurrent callers in this process
   * share one load. If the store cannot be read, the loaded value is kept only locally; if the key is set or
   * deleted meanwhile, nowhere. Store failures go to `onError`, not to the caller.
   */
  async fetch(key: string, loader: Loader<string, V>, options: TieredFetchOptions<V> = {}): Promise<V> {
    this.#checkOpen();
    checkKey(key);
    checkFunction("loader", loader);
    checkArgument("options", options, OBJECT);
    const { signal, ttl } = options;
    if (typeof ttl !== "function") checkTtl(ttl);
    const load: Loader<string, Entry<V>> = (_, context) => this.#load(key, loader, context, ttl);
    return (await this.#local.fetch(key, load, { signal, ttl: localLifetime })).value;
  }

  /**
   * Writes to both tiers, and resolves when the store has the value or a later one from this process.
   * Rejects if the store fails or times out, in which case the write may or may not take effect.
   */
  async set(key: string, value: V, options: TieredSetOptions = {}): Promise<void> {
    this.#checkOpen();
    checkKey(key);
    checkArgument("options", options, OBJECT);
    const entry = this.#entry(value, options.ttl);
    this.#keep(key, entry);
    try {
      await this.#writes.write(key, entry);
    } catch (error) {
      if (this.#local.peek(key) === entry) this.deleteLocal(key);
      throw error;
    }
  }

  /** Removes the key from both tiers, and tells whether either was seen to have it. Rejects as `set` does. */
  async delete(key: string): Promise<boolean> {
    this.#checkOpen();
    checkKey(key);
    const hadCopy = this.deleteLocal(key);
    return (await this.#writes.write(key, removal(Date.now() + this.#localTtl))) || hadCopy;
  }

  /** Removes the local copies and calls the store's `clear`, which affects every process. Rejects as `set` does. */
  async clear(): Promise<void> {
    this.#checkOpen();
    this.clearLocal();
    await this.#writes.clear(removal(Date.now() + this.#localTtl));
  }

  /** Drops only the local copy, and tells whether there was one. For when another process announces a write. */
  deleteLocal(key: string): boolean {
    this.#supersede(key);
    return this.#local.delete(key);
  }

  /** Drops all local copies, and leaves the store alone. */
  clearLocal(): void {
    this.#reads.clear();
    this.#loads.clear();
    this.#local.clear();
  }

  /** The counts of the local tier. Its `loads` are fetches that it could not answer by itself. */
  stats(): CacheStats {
    return this.#local.stats();
  }

  /**
   * Drops the local copies, waits until the writes under way are answered or time out, and stops listening to
   * the store, which stays connected. Later reads and writes reject with `ERR_CLOSED`.
   */
  async close(): Promise<void> {
    this.#closed = true;
    this.clearLocal();
    await this.#writes.close();
    this.#remote.unsubscribe();
  }

  /** Calls `close()`, for `await using`. */
  [ASYNC_DISPOSE](): Promise<void> {
    return this.close();
  }

  /** Writes a heading and a line for each local copy. */
  writeTo(out: Writer): void {
    writeListing(out, "TieredCache", this.localSize, this.#copies());
  }

  /** @internal */
  [INSPECT](...args: Parameters<typeof inspectCollection>[3]): string {
    return inspectCollection("TieredCache", this.localSize, this.#copies(), args);
  }

  *#copies(): Generator<[string, V]> {
    for (const [key, { value }] of this.#local) yield [key, value];
  }

  #checkOpen(): void {
    if (this.#closed) throw codedError("ERR_CLOSED", "This TieredCache is closed.");
  }

  /** The expiry is fixed before the store is called, so that the store's own is never earlier. */
  #entry(value: V, ttl: number | undefined): Entry<V> {
    checkTtl(ttl);
    const now = Date.now();
    const expires = now + (ttl ?? this.#ttl ?? this.#remote.defaultTtl);
    return { value, expires, trustedUntil: now + this.#localTtl };
  }

  #keep(key: string, entry: Entry<V>): void {
    this.#local.set(key, entry, { ttl: localLifetime(entry) });
    this.#supersede(key);
  }

  #supersede(key: string): void {
    this.#reads.delete(key);
    this.#loads.delete(key);
  }

  /** Asks the store, once for all concurrent callers, and keeps a copy of what it finds. */
  #read(key: string): Answer<V> | Promise<Answer<V>> {
    // As with a Map, looking up what cannot be there is no error.
    if (typeof key !== "string") return "missing";
    const written = this.#writes.unconfirmed(key);
    if (written) return isLive(written) ? written : "missing";
    const shared = this.#reads.get(key);
    if (shared) return shared;
    const read: Promise<Answer<V>> = this.#ask(key).then((answer) => {
      if (this.#reads.get(key) === read) {
        this.#reads.delete(key);
        if (typeof answer === "object") this.#keep(key, answer);
      }
      return answer;
    });
    this.#reads.set(key, read);
    return read;
  }

  async #ask(key: string): Promise<Answer<V>> {
    // Counted from the question, since the answer may be out of date by the time it arrives.
    const trustedUntil = Date.now() + this.#localTtl;
    try {
      const record = await this.#remote.limit(this.#remote.read(key), "read", key);
      const entry = record && { value: record.value as V, expires: record.expires ?? Infinity, trustedUntil };
      return entry && isLive(entry) ? entry : "missing";
    } catch (error) {
      this.#remote.report(error);
      return "failed";
    }
  }

  /** The loader that the local cache runs, and whose result it keeps unless the key has changed meanwhile. */
  async #load(
    key: string,
    loader: Loader<string, V>,
    context: LoadContext,
    ttl: TieredFetchOptions<V>["ttl"],
  ): Promise<Entry<V>> {
    const ticket = {};
    this.#loads.set(key, ticket);
    try {
      const answer = await this.#read(key);
      if (typeof answer === "object") return answer;
      context.signal.throwIfAborted();
      const value = await loader(key, context);
      const entry = this.#entry(value, typeof ttl === "function" ? ttl(value, key) : ttl);
      const wanted = this.#loads.get(key) === ticket && !context.signal.aborted && isLive(entry);
      // A store that could not be read may hold a newer value, and would make the caller wait again.
      if (wanted && answer === "missing") {
        this.#reads.delete(key);
        await this.#writes.write(key, entry).catch(this.#remote.report);
      }
      return entry;
    } finally {
      if (this.#loads.get(key) === ticket) this.#loads.delete(key);
    }
  }
}
