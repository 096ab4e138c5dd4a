import { abortReason } from "@holdfast/writer/internal";
import type { LoadContext } from "../types.js";
import type { LoadTimer } from "./timeout.js";

export type Outcome<K, V> = { readonly values: Map<K, V> } | { readonly error: unknown };

type Waiter<K, V> = (load: Load<K, V>, outcome: Outcome<K, V>) => void;

/** One call to a loader, shared by all who want any of its keys. */
export class Load<K, V> {
  readonly keys: K[] = [];
  /** Whether some caller is given a stale value for one of its keys, and so may never hear of a failure. */
  isReload = false;
  /** An ended load has settled, timed out or been abandoned. What its loader gives afterwards is ignored. */
  hasEnded = false;
  #timer: LoadTimer | undefined;
  /** A Set, and no promise, so that a wait that is aborted leaves nothing behind. */
  readonly #waiters = new Set<Waiter<K, V>>();
  readonly #onAbandon: (load: Load<K, V>) => void;
  #controller: AbortController | undefined;

  constructor(onAbandon: (load: Load<K, V>) => void) {
    this.#onAbandon = onAbandon;
  }

  /** A signal is slow to make, so it waits until it is read. It is an own property, so that it can be spread. */
  createContext(): LoadContext {
    const load = this;
    return {
      get signal(): AbortSignal {
        load.#controller ??= new AbortController();
        return load.#controller.signal;
      },
    };
  }

  setTimer(timer: LoadTimer | undefined): void {
    this.#timer = timer;
    timer?.setAwaited(this.#waiters.size > 0);
  }

  join(waiter: Waiter<K, V>): void {
    this.#waiters.add(waiter);
    this.#timer?.setAwaited(true);
  }

  leave(waiter: Waiter<K, V>): void {
    this.#waiters.delete(waiter);
    this.#timer?.setAwaited(this.#waiters.size > 0);
  }

  /** Ends and aborts the load, unless somebody still waits for it. */
  abandon(reason: unknown): void {
    if (this.hasEnded || this.#waiters.size > 0) return;
    this.end();
    this.#onAbandon(this);
    this.abort(reason);
  }

  end(): void {
    this.hasEnded = true;
    this.#timer?.stop();
  }

  abort(reason: unknown): void {
    this.#controller ??= new AbortController();
    this.#controller.abort(reason);
  }

  announce(outcome: Outcome<K, V>): void {
    for (const waiter of this.#waiters) waiter(this, outcome);
    this.#waiters.clear();
  }
}

/**
 * Hands the outcome of each load to `collect`, and resolves after the last. Rejects if `collect` throws or the signal
 * aborts. An abort also abandons the loads that nobody else waits for.
 */
export function waitFor<K, V>(
  loads: Load<K, V>[],
  signal: AbortSignal | undefined,
  collect: Waiter<K, V>,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let remaining = loads.length;

    const leave = (): void => {
      signal?.removeEventListener("abort", onAbort);
      for (const load of loads) load.leave(waiter);
    };

    const onAbort = (): void => {
      const reason = abortReason(signal!);
      leave();
      reject(reason);
      for (const load of loads) load.abandon(reason);
    };

    const waiter: Waiter<K, V> = (load, outcome) => {
      try {
        collect(load, outcome);
        if (--remaining > 0) return;
        resolve();
      } catch (error) {
        reject(error);
      }
      leave();
    };

    for (const load of loads) load.join(waiter);
    signal?.addEventListener("abort", onAbort);
  });
}
