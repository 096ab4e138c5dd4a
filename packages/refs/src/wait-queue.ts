import { invalidArgument } from "@holdfast/writer/internal";
import { onAbort } from "./abort.js";

/** Options of a call that may have to wait. */
export interface WaitOptions {
  /** Ends the wait, rejecting with `signal.reason`. It has no effect once the call has been served. */
  signal?: AbortSignal | undefined;
}

/** Throws if the options are malformed, or their signal has aborted. */
export function checkWait(options: WaitOptions): void {
  const { signal } = options;
  // A callback passed here, as to `RefCell.read`, would otherwise take a guard that no one releases.
  if (typeof options !== "object" || (signal && !signal.throwIfAborted)) {
    throw invalidArgument("options", "{ signal?: AbortSignal }", options);
  }
  signal?.throwIfAborted();
}

/** A link in a ring, so that a waiter that aborts can leave from the middle in O(1). */
interface Waiter {
  previous: Waiter;
  next: Waiter;
  /** Settles the waiter and unlinks it, unless it has to go on waiting. Returns whether it left. */
  serve?(): boolean;
}

/** Callers that wait their turn, first come, first served. */
export class WaitQueue {
  size = 0;
  /** Stands between the last waiter and the first. */
  readonly #end = {} as Waiter;

  constructor() {
    this.#end.previous = this.#end.next = this.#end;
  }

  /**
   * Resolves with what `take` returns, or rejects with what it throws; `undefined` means "not yet". It is
   * called only at the front of the queue, and the caller is settled in the same step, so that an abort can
   * never come between taking a thing and handing it over.
   */
  async wait<T extends object>(take: () => T | undefined, options: WaitOptions | undefined): Promise<T> {
    if (options) checkWait(options);
    return (!this.size && take()) || this.#enqueue(take, options?.signal);
  }

  /** Serves waiters from the front until one has to go on waiting. */
  serve(): void {
    while (this.#end.next.serve?.());
  }

  #enqueue<T>(take: () => T | undefined, signal: AbortSignal | undefined): Promise<T> {
    return new Promise((resolve, reject) => {
      const serve = (): boolean => {
        try {
          signal?.throwIfAborted();
          const taken = take();
          if (!taken) return false;
          resolve(taken);
        } catch (error) {
          reject(error);
        }
        unsubscribe?.();
        waiter.previous.next = waiter.next;
        waiter.next.previous = waiter.previous;
        this.size--;
        return true;
      };
      // A waiter that leaves may have been all that held up those behind it.
      const unsubscribe = signal && onAbort(signal, () => signal.aborted && serve() && this.serve());
      const waiter: Waiter = { previous: this.#end.previous, next: this.#end, serve };
      waiter.previous.next = waiter.next.previous = waiter;
      this.size++;
    });
  }
}
