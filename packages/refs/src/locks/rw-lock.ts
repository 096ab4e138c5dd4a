import { checkFunction } from "@holdfast/writer/internal";
import { type Show, Summarized } from "../support/summary.js";
import { traceCall } from "../support/tracing.js";
import { liveSignalOf, type WaitOptions } from "../waiting/wait-options.js";
import { FairLock } from "./fair-lock.js";
import { type ReadGuard, useAndRelease, type WriteGuard } from "./guards.js";

/**
 * A value with many readers or one writer, where a caller waits for its turn: first come, first served, so
 * that neither side starves. Joining, leaving and serving the queue are O(1). It is not re-entrant.
 */
export class RwLock<T = undefined> extends Summarized {
  readonly #lock: FairLock<T>;

  /** Makes a lock that guards `value`. A lock that only keeps order needs none. */
  constructor(...value: [value: T] | (undefined extends T ? [] : never));
  constructor(value?: T) {
    super();
    this.#lock = new FairLock(value as T);
  }

  /** How many callers are waiting. */
  get waiting(): number {
    return this.#lock.waiting;
  }

  /** Waits until every writer that came earlier is done. */
  async read(options?: WaitOptions): Promise<ReadGuard<T>> {
    return this.#lock.read(liveSignalOf(options), traceCall());
  }

  /** Waits until everyone who came earlier is done. */
  async write(options?: WaitOptions): Promise<WriteGuard<T>> {
    return this.#lock.write(liveSignalOf(options), traceCall());
  }

  /** A read guard if `read` would not have to wait, otherwise `undefined`. */
  tryRead(): ReadGuard<T> | undefined {
    return this.#lock.tryRead(traceCall());
  }

  /** A write guard if `write` would not have to wait, otherwise `undefined`. */
  tryWrite(): WriteGuard<T> | undefined {
    return this.#lock.tryWrite(traceCall());
  }

  /** Calls `use` under a read guard, which lasts until a promise that it returns has settled. */
  async withRead<R>(use: (value: T) => R | PromiseLike<R>, options?: WaitOptions): Promise<R> {
    checkFunction("use", use);
    return useAndRelease(await this.read(options), use);
  }

  /** Like `withRead`, under a write guard. Change the value in place, or assign to `guard.value`. */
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
    return `RwLock${this.#lock.describeQueue()} ${show(this.#lock.value)}`;
  }
}
