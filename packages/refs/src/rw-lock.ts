import { Borrows } from "./borrows.js";
import { type ReadGuard, useAndRelease, type WriteGuard } from "./guards.js";
import { traceCall } from "./leaks.js";
import { type Show, Summarized } from "./summary.js";
import { type WaitOptions, WaitQueue } from "./wait-queue.js";

/**
 * A value with many readers or one writer, where a caller waits for its turn: first come, first served, so
 * that neither side starves. Joining, leaving and serving the queue are O(1). It is not re-entrant.
 */
export class RwLock<T = undefined> extends Summarized {
  readonly #queue = new WaitQueue();
  readonly #borrows: Borrows<T>;

  /** Makes a lock that guards `value`. A lock that only keeps order needs none. */
  constructor(...value: [value: T] | (undefined extends T ? [] : never));
  constructor(value?: T) {
    super();
    this.#borrows = new Borrows(value as T, () => this.#queue.serve());
  }

  /** How many callers are waiting. */
  get waiting(): number {
    return this.#queue.size;
  }

  /** Waits until every writer that came earlier is done. */
  read(options?: WaitOptions): Promise<ReadGuard<T>> {
    const trace = traceCall();
    return this.#queue.wait(() => this.#borrows.tryRead(trace), options);
  }

  /** Waits until everyone who came earlier is done. */
  write(options?: WaitOptions): Promise<WriteGuard<T>> {
    const trace = traceCall();
    return this.#queue.wait(() => this.#borrows.tryWrite(trace), options);
  }

  /** A read guard if `read` would not have to wait, otherwise `undefined`. */
  tryRead(): ReadGuard<T> | undefined {
    return this.waiting ? undefined : this.#borrows.tryRead(traceCall());
  }

  /** A write guard if `write` would not have to wait, otherwise `undefined`. */
  tryWrite(): WriteGuard<T> | undefined {
    return this.waiting ? undefined : this.#borrows.tryWrite(traceCall());
  }

  /** Calls `use` under a read guard, which lasts until a promise that it returns has settled. */
  async withRead<R>(use: (value: T) => R | PromiseLike<R>, options?: WaitOptions): Promise<R> {
    return useAndRelease(await this.read(options), use);
  }

  /** Like `withRead`, under a write guard. Change the value in place, or assign to `guard.value`. */
  async withWrite<R>(
    use: (value: T, guard: WriteGuard<T>) => R | PromiseLike<R>,
    options?: WaitOptions,
  ): Promise<R> {
    return useAndRelease(await this.write(options), use);
  }

  /** @internal */
  override summarize(show: Show): string {
    return `RwLock(${this.#borrows.state()}, waiting: ${this.waiting}) ${show(this.#borrows.value)}`;
  }
}
