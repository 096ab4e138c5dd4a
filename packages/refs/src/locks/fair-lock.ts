import { WaitQueue } from "../waiting/wait-queue.js";
import { type Access, Borrows } from "./borrows.js";

/**
 * Borrows that callers queue for. No one passes a waiter, and every release serves the queue,
 * so a free lock has no waiters.
 */
export class FairLock {
  readonly borrows = new Borrows();
  /** Made for the first waiter, since most locks of a `LockMap` never have one. */
  #queue: WaitQueue | undefined;

  get waiting(): number {
    return this.#queue?.size ?? 0;
  }

  tryTake(access: Access): boolean {
    return this.waiting === 0 && this.borrows.tryTake(access);
  }

  /** For a caller that `tryTake` has refused. If the promise resolves, the caller has the lock. */
  wait(access: Access, signal: AbortSignal | undefined): Promise<unknown> {
    this.#queue ??= new WaitQueue();
    return this.#queue.wait(() => this.borrows.tryTake(access), signal);
  }

  release(): void {
    this.borrows.release();
    this.#queue?.serve();
  }

  describe(): string {
    return `${this.borrows.describe()}, waiting: ${this.waiting}`;
  }
}
