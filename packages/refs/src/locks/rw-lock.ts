import { checkFunction } from "@holdfast/writer/internal";
import { type Show, Summarized } from "../support/summary.js";
import { traceCall } from "../support/tracing.js";
import { liveSignalOf, type WaitOptions } from "../waiting/wait-options.js";
import { FairLock } from "./fair-lock.js";
import { type GuardTarget, ReadGuard, useAndRelease, WriteGuard } from "./guards.js";

/** What the guards of an `RwLock` share. */
class LockedValue<T> implements GuardTarget<T> {
  value: T;
  readonly lock = new FairLock();

  constructor(value: T) {
    this.value = value;
  }

  release(): void {
    this.lock.release();
  }

  describe(show: Show): string {
    return `(${this.lock.borrows.describe()}) ${show(this.value)}`;
  }
}

/**
 * A value with many readers or one writer, where a caller waits for its turn: first come, first served, so
 * that neither side starves. Joining, leaving and serving the queue are O(1). It is not re-entrant.
 */
export class RwLock<T = undefined> extends Summarized {
  readonly #locked: LockedValue<T>;

  /** Makes a lock that guards `value`. A lock that only keeps order needs none. */
  constructor(...value: [value: T] | (undefined extends T ? [] : never));
  constructor(value?: T) {
    super();
    this.#locked = new LockedValue(value as T);
  }

  /** How many callers are waiting. */
  get waiting(): number {
    return this.#locked.lock.waiting;
  }

  /**
   * Waits until every writer that came earlier is done.
   * @throws Rejects with `signal.reason` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   */
  async read(options?: WaitOptions): Promise<ReadGuard<T>> {
    const signal = liveSignalOf(options);
    const trace = traceCall();
    const { lock } = this.#locked;
    if (!lock.tryTake("read")) await lock.wait("read", signal);
    return new ReadGuard(this.#locked, trace);
  }

  /**
   * Waits until everyone who came earlier is done.
   * @throws Rejects with `signal.reason` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   */
  async write(options?: WaitOptions): Promise<WriteGuard<T>> {
    const signal = liveSignalOf(options);
    const trace = traceCall();
    const { lock } = this.#locked;
    if (!lock.tryTake("write")) await lock.wait("write", signal);
    return new WriteGuard(this.#locked, trace);
  }

  /** A read guard if `read` would not have to wait, otherwise `undefined`. */
  tryRead(): ReadGuard<T> | undefined {
    return this.#locked.lock.tryTake("read") ? new ReadGuard(this.#locked, traceCall()) : undefined;
  }

  /** A write guard if `write` would not have to wait, otherwise `undefined`. */
  tryWrite(): WriteGuard<T> | undefined {
    return this.#locked.lock.tryTake("write") ? new WriteGuard(this.#locked, traceCall()) : undefined;
  }

  /**
   * Calls `use` under a read guard, which lasts until a promise that it returns has settled.
   * @throws Rejects with `signal.reason` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   */
  async withRead<R>(use: (value: T) => R | PromiseLike<R>, options?: WaitOptions): Promise<R> {
    checkFunction("use", use);
    return useAndRelease(await this.read(options), use);
  }

  /**
   * Like `withRead`, under a write guard. Change the value in place, or assign to `guard.value`.
   * @throws Rejects with `signal.reason` on an abort, or `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION` for bad input.
   */
  async withWrite<R>(
    use: (value: T, guard: WriteGuard<T>) => R | PromiseLike<R>,
    options?: WaitOptions,
  ): Promise<R> {
    checkFunction("use", use);
    return useAndRelease(await this.write(options), use);
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return "RwLock";
  }

  /** @internal */
  override summarize(show: Show): string {
    return `RwLock(${this.#locked.lock.describe()}) ${show(this.#locked.value)}`;
  }
}
