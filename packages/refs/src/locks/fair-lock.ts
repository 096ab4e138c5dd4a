import type { Trace } from "../support/tracing.js";
import { WaitQueue } from "../waiting/wait-queue.js";
import { Borrows } from "./borrows.js";
import type { ReadGuard, WriteGuard } from "./guards.js";

/**
 * Borrows that callers queue for. No one passes a waiter, and every release serves the queue,
 * so a free lock has no waiters.
 */
export class FairLock<T> extends Borrows<T> {
  /** Made for the first waiter, since most locks of a `LockMap` never have one. */
  #queue: WaitQueue | undefined;

  get waiting(): number {
    return this.#queue?.size ?? 0;
  }

  /** `tryWrite` needs no such check, since it succeeds only on a free lock. */
  override tryRead(trace: Trace | undefined): ReadGuard<T> | undefined {
    return this.waiting > 0 ? undefined : super.tryRead(trace);
  }

  read(signal: AbortSignal | undefined, trace: Trace | undefined): ReadGuard<T> | Promise<ReadGuard<T>> {
    return this.tryRead(trace) ?? this.#wait(() => super.tryRead(trace), signal);
  }

  write(signal: AbortSignal | undefined, trace: Trace | undefined): WriteGuard<T> | Promise<WriteGuard<T>> {
    return this.tryWrite(trace) ?? this.#wait(() => this.tryWrite(trace), signal);
  }

  override release(): void {
    super.release();
    this.#queue?.serve();
  }

  describeQueue(): string {
    return `(${this.describeState()}, waiting: ${this.waiting})`;
  }

  #wait<Guard>(take: () => Guard | undefined, signal: AbortSignal | undefined): Promise<Guard> {
    this.#queue ??= new WaitQueue();
    return this.#queue.wait(take, signal);
  }
}
