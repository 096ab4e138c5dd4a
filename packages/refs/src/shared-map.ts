import {
  ASYNC_DISPOSE,
  checkFunction,
  codedError,
  combinedError,
  invalidOption,
} from "@holdfast/writer/internal";
import { attempt, disposeOwn, rethrow } from "./callbacks.js";
import { traceCall } from "./leaks.js";
import { Resource } from "./resource.js";
import type { Shared } from "./shared.js";
import { listEntries, type Show, Summarized } from "./summary.js";
import { checkWait, type WaitOptions } from "./wait-queue.js";

/** Timers treat a longer delay as 1 ms. */
const DELAY_LIMIT = 2 ** 31;

/** Options of a {@link SharedMap}. */
export interface SharedMapOptions<K, V> {
  /** Makes the value of a key. The signal aborts if the map is closed first, or this call fails. */
  create: (key: K, context: { signal: AbortSignal }) => V | PromiseLike<V>;
  /** Cleans up a value, and may be async. Default: its own `Symbol.dispose` or `Symbol.asyncDispose`. */
  dispose?: ((value: V, key: K) => unknown) | undefined;
  /** How long a value that no one holds is kept: below 2^31 ms, or `Infinity`. Default 0. */
  idleMs?: number | undefined;
  /**
   * Receives every error of `dispose`, and that of a `create` whose callers have all aborted. Without it, a
   * disposer's error comes out of the last `release()` or of `close()`, or else is left uncaught.
   */
  onError?: ((error: unknown, key: K) => void) | undefined;
}

/** One live resource per key, made on demand and disposed when no one holds it. Keys compare as in a `Map`. */
export class SharedMap<K, V> extends Summarized {
  readonly #create: SharedMapOptions<K, V>["create"];
  readonly #dispose: (value: V, key: K) => unknown;
  readonly #idleMs: number;
  readonly #onError: (error: unknown, key: K) => void;
  /** What `acquire` hands out: never invalidated, failed or closing. */
  readonly #current = new Map<K, Resource<V>>();
  /** Every resource that has not ended. */
  readonly #alive = new Set<Resource<V>>();
  /** The end of a key's running disposers, which its next `create` waits for. */
  readonly #closing = new Map<K, Promise<void>>();
  /** The disposers' errors that `close` will throw. Set once the map is closed. */
  #failures: unknown[] | undefined;

  /** Makes an empty map. */
  constructor(options: SharedMapOptions<K, V>) {
    super();
    const { create, dispose = disposeOwn, idleMs = 0, onError = rethrow } = options ?? {};
    checkFunction("create", create, invalidOption);
    checkFunction("dispose", dispose, invalidOption);
    checkFunction("onError", onError, invalidOption);
    if (!(typeof idleMs === "number" && idleMs >= 0 && (idleMs < DELAY_LIMIT || idleMs === Infinity))) {
      throw invalidOption("idleMs", "0 to 2^31-1, or Infinity", idleMs);
    }
    this.#create = create;
    this.#dispose = dispose;
    this.#idleMs = idleMs;
    this.#onError = onError;
  }

  /** How many keys have a value that is opening, held or idle, and not invalidated. */
  get size(): number {
    return this.#current.size;
  }

  /** Whether `acquire(key)` would do without a new `create`. */
  has(key: K): boolean {
    return this.#current.has(key);
  }

  /** The keys that `size` counts. As with a `Map`, they may come and go during the iteration. */
  keys(): IteratorObject<K, undefined> {
    return this.#current.keys();
  }

  /**
   * A holder of the key's value. Concurrent callers share one `create`, which waits for the key's running
   * disposers first. Aborting ends this caller's wait, not the `create`.
   */
  async acquire(key: K, options?: WaitOptions): Promise<Shared<V>> {
    if (this.#failures) throw closed();
    if (options) checkWait(options);
    return (this.#current.get(key) ?? this.#open(key)).acquire(traceCall(), options);
  }

  /**
   * Makes later callers get a new value. Those who hold or already await the old one keep it, and it is
   * disposed when they are done. Returns whether the key was present.
   */
  invalidate(key: K): boolean {
    const resource = this.#current.get(key);
    this.#current.delete(key);
    resource?.retire();
    return !!resource;
  }

  /**
   * Rejects waiting and later callers with `ERR_CLOSED`, and resolves once every value is disposed, which
   * for a held value is after its last release. Without `onError`, it then rejects if disposers failed:
   * with the error, or an `AggregateError` of several.
   */
  async close(): Promise<void> {
    this.#failures ??= [];
    this.#current.clear();
    for (const resource of this.#alive) {
      resource.cancel(closed());
      resource.retire();
    }
    for (const resource of this.#alive) await resource.ended;
    const errors = this.#failures.splice(0);
    if (errors.length) throw combinedError(errors, "Disposers failed.");
  }

  /** Calls `close()`, for `await using`. */
  [ASYNC_DISPOSE](): Promise<void> {
    return this.close();
  }

  /** @internal */
  override summarize(show: Show, maxEntries: number): string {
    const describe = (key: K, resource: Resource<V>): string => `${show(key)} => ${resource.summarize(show)}`;
    return `SharedMap(${this.size})${listEntries(this.#current, describe, maxEntries)}`;
  }

  #open(key: K): Resource<V> {
    const resource: Resource<V> = new Resource(this.#idleMs, (value) => this.#close(key, resource, value));
    this.#current.set(key, resource);
    this.#alive.add(resource);
    resource.open(
      async (signal) => {
        while (this.#closing.has(key)) await this.#closing.get(key);
        signal.throwIfAborted();
        return this.#create(key, { signal });
      },
      (error, unheard) => {
        this.#forget(key, resource);
        // Nothing was opened and no one asks any more, so this is not worth an uncaught error.
        if (unheard && !this.#failures && this.#onError !== rethrow) this.#report(error, key);
      },
    );
    return resource;
  }

  #close(key: K, resource: Resource<V>, value: V): void | Promise<void> {
    this.#withdraw(key, resource);
    // An invalidated value of this key may be closing as well.
    const closing: Promise<void> = Promise.all([this.#closing.get(key), resource.ended]).then(() => {
      if (this.#closing.get(key) === closing) this.#closing.delete(key);
    });
    this.#closing.set(key, closing);
    return attempt(
      () => this.#dispose(value, key),
      () => this.#forget(key, resource),
      (error) => {
        this.#forget(key, resource);
        this.#report(error, key);
      },
    );
  }

  #withdraw(key: K, resource: Resource<V>): void {
    // After `invalidate`, the key may belong to a newer resource.
    if (this.#current.get(key) === resource) this.#current.delete(key);
  }

  #forget(key: K, resource: Resource<V>): void {
    this.#withdraw(key, resource);
    this.#alive.delete(resource);
    resource.end();
  }

  #report(error: unknown, key: K): void {
    try {
      this.#onError(error, key);
    } catch (unhandled) {
      if (!this.#failures) throw unhandled;
      this.#failures.push(unhandled);
    }
  }
}

function closed(): Error {
  return codedError("ERR_CLOSED", "This SharedMap is closed.");
}
