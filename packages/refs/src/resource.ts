import type { Trace } from "./leaks.js";
import { Ownership, type Shared } from "./shared.js";
import type { Show } from "./summary.js";
import { type WaitOptions, WaitQueue } from "./wait-queue.js";

/**
 * One value of a `SharedMap`. It is opening, then held and idle by turns, then disposed; or its opening
 * fails. Holders own the resource and see the value as a part of it, so none can unwrap it from the map.
 */
export class Resource<V> {
  /** Resolves `ended`. */
  end!: () => void;
  /** Resolves once the opening has failed or the disposer is done, however it went. */
  readonly ended = new Promise<void>((resolve) => {
    this.end = resolve;
  });
  readonly #queue = new WaitQueue();
  /** Gone once there is a value. Aborted, with the reason for the waiters, if none will reach them. */
  #opening: AbortController | undefined = new AbortController();
  #value: V | undefined;
  #ownership: Ownership | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #idleMs: number;
  /** Cleared before it is called, so that it runs once. */
  #dispose: ((value: V) => unknown) | undefined;

  constructor(idleMs: number, dispose: (value: V) => unknown) {
    this.#idleMs = idleMs;
    this.#dispose = dispose;
  }

  /** `onFailure` is told whether every waiter had aborted, so that the error reaches no one. */
  async open(
    create: (signal: AbortSignal) => Promise<V>,
    onFailure: (error: unknown, unheard: boolean) => void,
  ): Promise<void> {
    try {
      this.#value = await create(this.#opening!.signal);
    } catch (error) {
      const unheard = !this.#queue.size;
      this.cancel(error);
      return onFailure(error, unheard);
    }
    this.#opening = undefined;
    this.#queue.serve();
    await this.#rest();
  }

  acquire(trace: Trace | undefined, options: WaitOptions | undefined): Promise<Shared<V>> {
    return this.#queue.wait(() => {
      this.#opening?.signal.throwIfAborted();
      if (this.#opening) return undefined;
      clearTimeout(this.#timer);
      if (!this.#ownership?.count) this.#ownership = new Ownership(this, () => this.#rest());
      return this.#ownership.hold(this.#value as V, trace);
    }, options);
  }

  /** Rejects the waiters, if it is still opening. */
  cancel(reason: unknown): void {
    this.#opening?.abort(reason);
    this.#queue.serve();
  }

  /** Disposes the value as soon as it exists and no one holds it. */
  retire(): void {
    this.#idleMs = 0;
    this.#rest();
  }

  summarize(show: Show): string {
    return this.#opening ? "(opening)" : `(holders: ${this.#ownership?.count ?? 0}) ${show(this.#value)}`;
  }

  #rest(): unknown {
    if (this.#opening || this.#ownership?.count) return undefined;
    clearTimeout(this.#timer);
    if (!this.#idleMs) {
      const dispose = this.#dispose;
      this.#dispose = undefined;
      return dispose?.(this.#value as V);
    }
    if (this.#idleMs < Infinity) {
      this.#timer = setTimeout(() => this.retire(), this.#idleMs);
      // In a browser a timer is a number.
      this.#timer.unref?.();
    }
    return undefined;
  }
}
