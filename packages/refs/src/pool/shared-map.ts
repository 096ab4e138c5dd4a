import {
  ASYNC_DISPOSE,
  checkFunction,
  combinedError,
  compareBy,
  LazyIterator,
  OBJECT,
} from "@holdfast/writer/internal";
import type { Shared } from "../holders/shared.js";
import { listEntries, type Show, Summarized } from "../support/summary.js";
import { traceCall } from "../support/tracing.js";
import { liveSignalOf, signalOf, type WaitOptions } from "../waiting/wait-options.js";
import { type SharedMapKeyedOptions, type SharedMapOptions, settingsOf } from "./options.js";
import { closedError, Pool } from "./pool.js";
import type { Resource } from "./resource.js";

/** One live resource per key, made on demand and disposed when no one holds it. Keys compare as in a `Map`. */
export class SharedMap<K, V> extends Summarized {
  readonly #pool: Pool<K, V>;

  /**
   * Makes an empty map, whose `idleMs` may be a function of the key.
   * @throws `ERR_INVALID_OPTION` for a missing `create`, or an option that is malformed or misspelt.
   */
  constructor(options: SharedMapKeyedOptions<K, V>);
  /**
   * Makes an empty map.
   * @throws `ERR_INVALID_OPTION` for a missing `create`, or an option that is malformed or misspelt.
   */
  constructor(options: SharedMapOptions<K, V>);
  constructor(options: SharedMapKeyedOptions<K, V>) {
    super();
    this.#pool = new Pool(settingsOf(options, this));
    compareBy(this, () => this.#contents());
  }

  /** How many keys have a value that is opening, held or idle, and not invalidated. It is at most `max`. */
  get size(): number {
    return this.#pool.current.size;
  }

  /**
   * How many callers are waiting, for room under `max` or for a `create` that another caller began. It is at most
   * `maxWaiting`. A caller whose own `create` has room is not counted.
   */
  get waiting(): number {
    return this.#pool.waiting;
  }

  /** Whether the key has a value that is opening, held or idle, so that `acquire` would start no new `create`. */
  has(key: K): boolean {
    return this.#pool.current.get(key) !== undefined;
  }

  /** The keys that `size` counts. As with a `Map`, they may come and go during the iteration. */
  keys(): IteratorObject<K, undefined> {
    return new KeyIterator(this.#pool.alive);
  }

  /**
   * Calls `visit` for each value that is held or idle, and not invalidated. It takes no holder, so it does not
   * restart a value's idle time.
   * @throws `ERR_INVALID_ARGUMENT` if `visit` is not a function.
   */
  forEach(visit: (value: V, key: K, map: this) => void): void {
    checkFunction("visit", visit);
    for (const resource of this.#pool.alive) {
      if (resource.isOpen && !resource.isRetired) visit(resource.value, resource.key, this);
    }
  }

  /**
   * A holder of the key's value. Concurrent callers share one `create`, which first waits for room under `max`
   * and for the key's running disposers. Aborting ends this caller's wait, not a `create` that has begun.
   * @throws Rejects with `ERR_LIMIT` past `maxWaiting`, `ERR_CLOSED` once the map is closed, or the error of `create`.
   * @throws Rejects with `signal.reason` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   */
  async acquire(key: K, options?: WaitOptions): Promise<Shared<V>> {
    if (this.#pool.isClosed) throw closedError();
    return this.#pool.acquire(key, liveSignalOf(options), traceCall());
  }

  /** A holder if the key's value is held or idle, otherwise `undefined`. It never calls `create`. */
  tryAcquire(key: K): Shared<V> | undefined {
    const resource = this.#pool.current.get(key);
    return resource?.isOpen ? this.#pool.hold(resource, traceCall()) : undefined;
  }

  /**
   * Calls `use` with the key's value, and holds the value until a promise that it returns has settled.
   * Like `await using`, it then waits for the disposer if it was the last holder.
   * @throws Rejects with `ERR_LIMIT` past `maxWaiting`, `ERR_CLOSED` once the map is closed, or the error of `create`.
   * @throws Rejects with `signal.reason` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   * @throws Rejects with the error of `use` or of the disposer, or with `ERR_MULTIPLE` if both fail.
   */
  async use<R>(key: K, use: (value: V) => R | PromiseLike<R>, options?: WaitOptions): Promise<R> {
    checkFunction("use", use);
    const holder = await this.acquire(key, options);
    const errors: unknown[] = [];
    let result: R | undefined;
    try {
      result = await use(holder.value);
    } catch (error) {
      errors.push(error);
    }
    try {
      const disposal = holder.release();
      if (disposal !== undefined) await disposal;
    } catch (error) {
      errors.push(error);
    }
    if (errors.length > 0) throw combinedError(errors, "A callback failed, and so did the disposer.");
    return result as R;
  }

  /**
   * Invalidates the key only if `value` is still its value, and returns whether it was. Every holder of a
   * dead connection can call this, and none discards the replacement that another has opened.
   * @throws What the disposer of an idle value throws, if the map has no `onError`.
   */
  invalidate(key: K, value: V): boolean;
  /**
   * Makes later callers get a new value. Those who hold or already await the old one keep it, and it is
   * disposed when they are done. Returns whether the key was present.
   * @throws What the disposer of an idle value throws, if the map has no `onError`.
   */
  invalidate(key: K): boolean;
  invalidate(key: K, ...rest: unknown[]): boolean {
    const resource = this.#pool.current.get(key);
    if (resource === undefined) return false;
    // A value may be `undefined`, so the arguments are counted. `keys.forEach(invalidate)` passes three, none a value.
    const isValueGiven = rest.length === 1;
    if (isValueGiven && !(resource.isOpen && Object.is(resource.value, rest[0]))) return false;
    this.#pool.invalidate(resource);
    return true;
  }

  /**
   * Like `close()`, but stops waiting when the signal aborts. It then rejects with `ERR_STILL_OPEN`, whose `keys`
   * are those not yet disposed and whose `cause` is the signal's reason. The map stays closed, and a held value
   * is still disposed at its last release.
   * @throws Rejects with `ERR_STILL_OPEN` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   * @throws Without `onError`, rejects with a disposer's error, or with `ERR_MULTIPLE` for several.
   */
  close(options: WaitOptions | undefined): Promise<void>;
  /**
   * Rejects waiting and later callers with `ERR_CLOSED`, and resolves once every value is disposed, which
   * for a held value is after its last release.
   * @throws Without `onError`, rejects with a disposer's error, or with `ERR_MULTIPLE` for several.
   */
  close(): Promise<void>;
  async close(options?: WaitOptions): Promise<void> {
    // When `close` is used as an event listener, as for "SIGTERM", its argument is not an options object.
    await this.#pool.close(OBJECT.accepts(options) ? signalOf(options) : undefined);
  }

  /**
   * Calls `close()`, for `await using`.
   * @throws Without `onError`, rejects with a disposer's error, or with `ERR_MULTIPLE` for several.
   */
  [ASYNC_DISPOSE](): Promise<void> {
    return this.close();
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return "SharedMap";
  }

  /** @internal */
  override summarize(show: Show, maxEntries: number): string {
    const { alive, isClosed } = this.#pool;
    const describe = (resource: Resource<K, V>): string => {
      const isInvalidated = resource.isRetired && resource.state !== "closing" && !isClosed;
      return `${resource.describe(show)}${isInvalidated ? " (invalidated)" : ""}`;
    };
    const state = isClosed && alive.size > 0 ? `closing, still open: ${alive.size}` : this.size;
    return `SharedMap(${state})${listEntries(alive, describe, maxEntries)}`;
  }

  #contents(): Map<K, unknown> {
    const resources = this.#pool.current.values();
    return new Map(
      Array.from(resources, ({ key, state, holders, value }) => [key, { state, holders, value }]),
    );
  }
}

/**
 * The keys of the current resources. It walks a Set and not the table of keys, since a Set's iterator survives any
 * change. Unlike a generator, and like a Map's iterator, it can go on after a loop has left it early.
 */
class KeyIterator<K, V> extends LazyIterator<K> {
  readonly #resources: Iterable<Resource<K, V>>;

  constructor(alive: ReadonlySet<Resource<K, V>>) {
    super();
    this.#resources = alive.values();
  }

  next(): IteratorResult<K, undefined> {
    for (const { key, state, isRetired } of this.#resources) {
      if (isRetired || state === "queued") continue;
      // A Map gives the key -0 back as 0.
      return { done: false, value: Object.is(key, -0) ? (0 as K) : key };
    }
    return { done: true, value: undefined };
  }
}
