import { checkArgument, checkFunction, compareBy, ITERABLE } from "@holdfast/writer/internal";
import { KeyTable } from "../support/key-table.js";
import { listEntries, type Show, Summarized } from "../support/summary.js";
import { traceCall } from "../support/tracing.js";
import { liveSignalOf, type WaitOptions } from "../waiting/wait-options.js";
import { ReadGuard, useAndRelease, WriteGuard } from "./guards.js";
import { KeyGroup, KeyLock } from "./key-lock.js";

/**
 * A read-write lock for each key, with the order and the guards of an `RwLock` that has no value.
 * A key takes memory only while it is locked. Keys compare as in a `Map`. It is not re-entrant.
 */
export class LockMap<K = unknown> extends Summarized {
  readonly #locks = new KeyTable<K, KeyLock<K>>();

  /** Makes a map in which every key is free. */
  constructor() {
    super();
    compareBy(this, () => new Map(Array.from(this.#locks.values(), (it) => [it.key, it.describeQueue()])));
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
    return this.#locks.get(key)?.waiting ?? 0;
  }

  /** Waits until every writer of the key that came earlier is done. */
  async read(key: K, options?: WaitOptions): Promise<ReadGuard<undefined>> {
    const signal = liveSignalOf(options);
    return this.#lockOf(key).read(signal, traceCall());
  }

  /** Waits until everyone who came earlier for the key is done. */
  async write(key: K, options?: WaitOptions): Promise<WriteGuard<undefined>> {
    const signal = liveSignalOf(options);
    return this.#lockOf(key).write(signal, traceCall());
  }

  /** A read guard if `read` would not have to wait, otherwise `undefined`. */
  tryRead(key: K): ReadGuard<undefined> | undefined {
    return this.#lockOf(key).tryRead(traceCall());
  }

  /** A write guard if `write` would not have to wait, otherwise `undefined`. */
  tryWrite(key: K): WriteGuard<undefined> | undefined {
    return this.#lockOf(key).tryWrite(traceCall());
  }

  /** Calls `use` under a read guard, which lasts until a promise that it returns has settled. */
  async withRead<R>(key: K, use: () => R | PromiseLike<R>, options?: WaitOptions): Promise<R> {
    checkFunction("use", use);
    return useAndRelease(await this.read(key, options), use);
  }

  /** Like `withRead`, under a write guard. */
  async withWrite<R>(key: K, use: () => R | PromiseLike<R>, options?: WaitOptions): Promise<R> {
    checkFunction("use", use);
    return useAndRelease(await this.write(key, options), use);
  }

  /** Like `writeAll`, for reading. */
  async readAll(keys: Iterable<K>, options?: WaitOptions): Promise<ReadGuard<undefined>> {
    const trace = traceCall();
    return new ReadGuard(await this.#takeAll(keys, "read", options), trace);
  }

  /**
   * One guard for writing all the keys. Such calls cannot deadlock with each other, whatever the order of their
   * keys. A repeated key counts once. If the wait is aborted, no key stays locked by it.
   */
  async writeAll(keys: Iterable<K>, options?: WaitOptions): Promise<WriteGuard<undefined>> {
    const trace = traceCall();
    return new WriteGuard(await this.#takeAll(keys, "write", options), trace);
  }

  /** Like `withRead`, under the guard of `readAll`. */
  async withReadAll<R>(keys: Iterable<K>, use: () => R | PromiseLike<R>, options?: WaitOptions): Promise<R> {
    checkFunction("use", use);
    return useAndRelease(await this.readAll(keys, options), use);
  }

  /** Like `withWrite`, under the guard of `writeAll`. */
  async withWriteAll<R>(keys: Iterable<K>, use: () => R | PromiseLike<R>, options?: WaitOptions): Promise<R> {
    checkFunction("use", use);
    return useAndRelease(await this.writeAll(keys, options), use);
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return "LockMap";
  }

  /** @internal */
  override summarize(show: Show, maxEntries: number): string {
    const describe = (lock: KeyLock<K>): string => `${show(lock.key)} => ${lock.describeQueue()}`;
    return `LockMap(${this.size})${listEntries(this.#locks.values(), describe, maxEntries)}`;
  }

  #lockOf(key: K): KeyLock<K> {
    let lock = this.#locks.get(key);
    if (lock === undefined) {
      lock = new KeyLock(key, this.#locks);
      this.#locks.add(key, lock);
    }
    return lock;
  }

  /**
   * Joins the queues of all the keys in one step. Any two callers then stand in the same order in every queue
   * that they share, so waits cannot form a circle, and the keys need no order of their own.
   */
  async #takeAll(
    keys: Iterable<K>,
    access: "read" | "write",
    options: WaitOptions | undefined,
  ): Promise<KeyGroup<K>> {
    checkArgument("keys", keys, ITERABLE);
    const distinct = [...new Set(keys)];
    const signal = liveSignalOf(options);
    // The caller's guard is traced, so these are not.
    const claims = distinct.map((key) => this.#lockOf(key)[access](signal, undefined));
    const outcomes = await Promise.allSettled(claims);

    const guards = outcomes.filter((it) => it.status === "fulfilled").map((it) => it.value);
    const group = new KeyGroup(distinct, guards);
    const aborted = outcomes.find((it) => it.status === "rejected");
    if (aborted === undefined) return group;
    group.release();
    throw aborted.reason;
  }
}
