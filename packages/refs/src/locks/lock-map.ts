import { checkArgument, checkFunction, compareBy, ITERABLE } from "@holdfast/writer/internal";
import { listEntries, type Show, Summarized } from "../support/summary.js";
import { type Trace, traceCall } from "../support/tracing.js";
import { TransientMap } from "../support/transient-map.js";
import { liveSignalOf, type WaitOptions } from "../waiting/wait-options.js";
import type { Access } from "./borrows.js";
import { ReadGuard, releaseAfter, WriteGuard } from "./guards.js";
import { KeyGroup, KeyLock } from "./key-lock.js";

/**
 * A read-write lock for each key, with the order and the guards of an `RwLock` that has no value.
 * A key takes memory only while it is locked. Keys compare as in a `Map`. It is not re-entrant.
 */
export class LockMap<K = unknown> extends Summarized {
  readonly #locks = new TransientMap<K, KeyLock<K>>();

  /** Makes a map in which every key is free. */
  constructor() {
    super();
    compareBy(
      this,
      () => new Map(Array.from(this.#locks.values(), ({ key, lock }) => [key, lock.describe()])),
    );
  }

  /** How many keys are locked. */
  get size(): number {
    return this.#locks.size;
  }

  /** Whether the key is locked, for reading or for writing. */
  has(key: K): boolean {
    return this.#locks.get(key) !== undefined;
  }

  /** How many callers are waiting for the key. */
  waiting(key: K): number {
    return this.#locks.get(key)?.lock.waiting ?? 0;
  }

  /**
   * Waits until every writer of the key that came earlier is done.
   * @throws Rejects with `signal.reason` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   */
  async read(key: K, options?: WaitOptions): Promise<ReadGuard<undefined>> {
    const signal = liveSignalOf(options);
    const trace = traceCall();
    const entry = this.#entryOf(key);
    if (!entry.lock.tryTake("read")) await entry.lock.wait("read", signal);
    return new ReadGuard(entry, trace);
  }

  /**
   * Waits until everyone who came earlier for the key is done.
   * @throws Rejects with `signal.reason` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   */
  async write(key: K, options?: WaitOptions): Promise<WriteGuard<undefined>> {
    const signal = liveSignalOf(options);
    const trace = traceCall();
    const entry = this.#entryOf(key);
    if (!entry.lock.tryTake("write")) await entry.lock.wait("write", signal);
    return new WriteGuard(entry, trace);
  }

  /** A read guard if `read` would not have to wait, otherwise `undefined`. */
  tryRead(key: K): ReadGuard<undefined> | undefined {
    const entry = this.#entryOf(key);
    return entry.lock.tryTake("read") ? new ReadGuard(entry, traceCall()) : undefined;
  }

  /** A write guard if `write` would not have to wait, otherwise `undefined`. */
  tryWrite(key: K): WriteGuard<undefined> | undefined {
    const entry = this.#entryOf(key);
    return entry.lock.tryTake("write") ? new WriteGuard(entry, traceCall()) : undefined;
  }

  /**
   * Calls `use` with the key locked for reading, until a promise that it returns has settled.
   * If there is no need to wait, `use` starts before this call returns.
   * @throws Rejects with `signal.reason` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   */
  withRead<R>(key: K, use: () => R | PromiseLike<R>, options?: WaitOptions): Promise<R> {
    return this.#withKey(key, "read", use, options);
  }

  /**
   * Like `withRead`, with the key locked for writing.
   * @throws Rejects with `signal.reason` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   */
  withWrite<R>(key: K, use: () => R | PromiseLike<R>, options?: WaitOptions): Promise<R> {
    return this.#withKey(key, "write", use, options);
  }

  /**
   * Like `writeAll`, for reading.
   * @throws Rejects with `signal.reason` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   */
  async readAll(keys: Iterable<K>, options?: WaitOptions): Promise<ReadGuard<undefined>> {
    const trace = traceCall();
    return new ReadGuard(await this.#takeAll(keys, "read", options), trace);
  }

  /**
   * One guard for writing all the keys. Such calls cannot deadlock with each other, whatever the order of their
   * keys. A repeated key counts once. If the wait is aborted, no key stays locked by it.
   * @throws Rejects with `signal.reason` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   */
  async writeAll(keys: Iterable<K>, options?: WaitOptions): Promise<WriteGuard<undefined>> {
    const trace = traceCall();
    return new WriteGuard(await this.#takeAll(keys, "write", options), trace);
  }

  /**
   * Calls `use` under the guard of `readAll`, which lasts until a promise that it returns has settled.
   * @throws Rejects with `signal.reason` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   */
  async withReadAll<R>(keys: Iterable<K>, use: () => R | PromiseLike<R>, options?: WaitOptions): Promise<R> {
    checkFunction("use", use);
    return releaseAfter(await this.readAll(keys, options), use);
  }

  /**
   * Like `withReadAll`, under the guard of `writeAll`.
   * @throws Rejects with `signal.reason` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   */
  async withWriteAll<R>(keys: Iterable<K>, use: () => R | PromiseLike<R>, options?: WaitOptions): Promise<R> {
    checkFunction("use", use);
    return releaseAfter(await this.writeAll(keys, options), use);
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return "LockMap";
  }

  /** @internal */
  override summarize(show: Show, maxEntries: number): string {
    const describe = ({ key, lock }: KeyLock<K>): string => `${show(key)} => (${lock.describe()})`;
    return `LockMap(${this.size})${listEntries(this.#locks.values(), describe, maxEntries)}`;
  }

  #entryOf(key: K): KeyLock<K> {
    let entry = this.#locks.get(key);
    if (entry === undefined) {
      entry = new KeyLock(key, this.#locks);
      this.#locks.add(entry);
    }
    return entry;
  }

  /** An async function that awaited `read` or `write` would be plainer, but takes twice as long on a free key. */
  #withKey<R>(
    key: K,
    access: Access,
    use: () => R | PromiseLike<R>,
    options: WaitOptions | undefined,
  ): Promise<R> {
    try {
      checkFunction("use", use);
      const signal = liveSignalOf(options);
      const trace = traceCall();
      const entry = this.#entryOf(key);
      if (entry.lock.tryTake(access)) return Promise.resolve(runLocked(entry, use, trace));
      return runAfter(entry.lock.wait(access, signal), entry, use, trace);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /**
   * Joins the queues of all the keys in one step. Any two callers then stand in the same order in every queue
   * that they share, so waits cannot form a circle, and the keys need no order of their own.
   */
  async #takeAll(keys: Iterable<K>, access: Access, options: WaitOptions | undefined): Promise<KeyGroup<K>> {
    checkArgument("keys", keys, ITERABLE);
    const distinct = new Set(keys);
    const signal = liveSignalOf(options);
    const group = new KeyGroup<K>();
    const waits: Promise<void>[] = [];
    for (const key of distinct) {
      const entry = this.#entryOf(key);
      if (entry.lock.tryTake(access)) group.add(entry);
      else waits.push(entry.lock.wait(access, signal).then(() => group.add(entry)));
    }
    // An abort ends all the waits at once, but one that has just been served must still join the group.
    const outcomes = await Promise.allSettled(waits);
    const aborted = outcomes.find((outcome) => outcome.status === "rejected");
    if (aborted === undefined) return group;
    group.release();
    throw aborted.reason;
  }
}

function runLocked<K, R>(taken: KeyLock<K>, use: () => R, trace: Trace | undefined): R {
  // Only a leak tracker would ever see the guard.
  return releaseAfter(trace === undefined ? taken : new ReadGuard(taken, trace), use);
}

/** Going through a promise keeps `use` in its caller's async context, and not in that of the last holder. */
function runAfter<K, R>(
  grant: Promise<unknown>,
  entry: KeyLock<K>,
  use: () => R | PromiseLike<R>,
  trace: Trace | undefined,
): Promise<R> {
  return grant.then(() => runLocked(entry, use, trace));
}
