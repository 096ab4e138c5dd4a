// Callers that wait their turn: first come, first served. Every wait in the package goes through this queue.
//
// 1. A waiter is in the list, and watches its signal, exactly until its promise is settled.
// 2. A waiter's promise is resolved in the step that takes what it waits for, so an abort cannot come in
//    between and leave a lock or value taken by no one.
// 3. A waiter whose signal has aborted takes nothing, even if the abort event has yet to reach it.
import { abortReason, throwIfAborted } from "@holdfast/writer/internal";
import { type Linked, LinkedList } from "../support/linked-list.js";
import { unwatchSignal, watchSignal } from "./abort.js";

interface Waiter extends Linked<Waiter> {
  readonly take: () => unknown;
  readonly signal: AbortSignal | undefined;
  resolve(taken: unknown): void;
  reject(reason: unknown): void;
  /** What it gave to `watchSignal`. */
  watcher: (() => void) | undefined;
}

export class WaitQueue {
  readonly #waiters = new LinkedList<Waiter>();
  readonly #onDeserted: (() => void) | undefined;
  readonly #onResize: (() => void) | undefined;

  /** `onDeserted` is called when an abort leaves the queue empty, and `onResize` whenever a waiter joins or leaves. */
  constructor(onDeserted?: () => void, onResize?: () => void) {
    this.#onResize = onResize;
    this.#onDeserted = onDeserted;
  }

  get size(): number {
    return this.#waiters.size;
  }

  /**
   * Joins the queue, and resolves with what `take` returns. `serve` calls `take` once this waiter is at the
   * front; `false` means "not yet". It must not throw, or call any of the user's code.
   */
  wait<T>(take: () => T | false, signal: AbortSignal | undefined): Promise<T> {
    return new Promise((resolve, reject) => {
      const waiter: Waiter = {
        take,
        signal,
        resolve,
        reject,
        watcher: undefined,
        previous: undefined,
        next: undefined,
      };
      if (signal !== undefined) this.#watch(waiter, signal);
      this.#waiters.push(waiter);
      this.#onResize?.();
    });
  }

  /** Serves waiters from the front until one has to go on waiting. */
  serve(): void {
    for (let waiter = this.#waiters.first; waiter !== undefined; waiter = this.#waiters.first) {
      if (waiter.signal?.aborted) {
        this.#reject(waiter, abortReason(waiter.signal));
        continue;
      }
      const taken = waiter.take();
      if (taken === false) return;
      this.#remove(waiter);
      waiter.resolve(taken);
    }
  }

  rejectAll(reason: unknown): void {
    while (this.#waiters.first !== undefined) this.#reject(this.#waiters.first, reason);
  }

  #watch(waiter: Waiter, signal: AbortSignal): void {
    throwIfAborted(signal);
    waiter.watcher = (): void => {
      this.#reject(waiter, abortReason(signal));
      // Those behind it may be able to go ahead now, as readers behind an aborted writer are.
      this.serve();
      if (this.size === 0) this.#onDeserted?.();
    };
    watchSignal(signal, waiter.watcher);
  }

  #reject(waiter: Waiter, reason: unknown): void {
    this.#remove(waiter);
    waiter.reject(reason);
  }

  #remove(waiter: Waiter): void {
    this.#waiters.remove(waiter);
    this.#onResize?.();
    if (waiter.signal !== undefined) unwatchSignal(waiter.signal, waiter.watcher!);
  }
}
