// Callers that wait their turn: first come, first served. Every wait in the package goes through this queue.
//
// 1. A waiter is in the list, and watches its signal, exactly until its promise is settled.
// 2. What a waiter takes is handed over in the same step, so an abort can never strand it.
// 3. A waiter whose signal has aborted takes nothing, even if the abort event has yet to reach it.
import { abortReason, throwIfAborted } from "@holdfast/writer/internal";
import { type Linked, LinkedList } from "../support/linked-list.js";
import { unwatchSignal, type Watcher, watchSignal } from "./abort.js";

interface Waiter extends Linked<Waiter>, Watcher {
  readonly take: () => unknown;
  readonly signal: AbortSignal | undefined;
  resolve(taken: unknown): void;
  reject(reason: unknown): void;
}

export class WaitQueue {
  readonly #waiters = new LinkedList<Waiter>();
  readonly #onDeserted: (() => void) | undefined;

  /** `onDeserted` is called when an abort leaves the queue empty. */
  constructor(onDeserted?: () => void) {
    this.#onDeserted = onDeserted;
  }

  get size(): number {
    return this.#waiters.size;
  }

  /**
   * Joins the queue, and resolves with what `take` returns. `serve` calls `take` once this waiter is at the
   * front; `undefined` means "not yet". It must not throw, or call any of the user's code.
   */
  wait<T>(take: () => T | undefined, signal: AbortSignal | undefined): Promise<T> {
    return new Promise((resolve, reject) => {
      throwIfAborted(signal);
      const waiter: Waiter = {
        take,
        signal,
        resolve,
        reject,
        onAbort: () => this.#abort(waiter),
        previous: undefined,
        next: undefined,
      };
      if (signal !== undefined) watchSignal(signal, waiter);
      this.#waiters.push(waiter);
    });
  }

  /** As `wait`, for a waiter that takes nothing. */
  waitUntil(isReady: () => boolean, signal: AbortSignal | undefined): Promise<unknown> {
    return this.wait(() => (isReady() ? true : undefined), signal);
  }

  /** Serves waiters from the front until one has to go on waiting. */
  serve(): void {
    for (let waiter = this.#waiters.first; waiter !== undefined; waiter = this.#waiters.first) {
      if (waiter.signal?.aborted) {
        this.#reject(waiter, abortReason(waiter.signal));
        continue;
      }
      const taken = waiter.take();
      if (taken === undefined) return;
      this.#remove(waiter);
      waiter.resolve(taken);
    }
  }

  rejectAll(reason: unknown): void {
    while (this.#waiters.first !== undefined) this.#reject(this.#waiters.first, reason);
  }

  #abort(waiter: Waiter): void {
    this.#reject(waiter, abortReason(waiter.signal!));
    // It may have been all that held up those behind it.
    this.serve();
    if (this.size === 0) this.#onDeserted?.();
  }

  #reject(waiter: Waiter, reason: unknown): void {
    this.#remove(waiter);
    waiter.reject(reason);
  }

  #remove(waiter: Waiter): void {
    this.#waiters.remove(waiter);
    if (waiter.signal !== undefined) unwatchSignal(waiter.signal, waiter);
  }
}
