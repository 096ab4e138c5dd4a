import { abortReason, MAX_DELAY } from "@holdfast/writer/internal";
import type { LoadEngine } from "./engine.js";
import { type KeyClaim, keysOf, type Load, timeoutError } from "./load.js";

/** What ends one call's wait early. */
export interface WaitLimits {
  readonly signal?: AbortSignal | undefined;
  readonly loadTimeout?: number | undefined;
}

/**
 * Hands the answer for each claim to `collect`, and resolves after the last. Rejects at the first failure, or when the
 * signal aborts, which also abandons the loads that nobody else waits for. `own` is the load that this call starts.
 */
export function waitFor<K, V>(
  engine: LoadEngine<K, V>,
  claims: readonly KeyClaim<K, V>[],
  own: Load<K, V> | undefined,
  limits: WaitLimits | undefined,
  collect: (key: K, value: V, isFound: boolean) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let remaining = claims.length;
    let isOver = false;
    let timer: ReturnType<typeof setTimeout> | undefined;

    const stop = (): void => {
      isOver = true;
      stopListening?.();
      if (timer !== undefined) clearTimeout(timer);
    };

    const fail = (error: unknown): void => {
      if (isOver) return;
      stop();
      for (const waiter of waiters) waiter.claim.leave(waiter);
      reject(error);
    };

    const waiters = claims.map((claim) => {
      const take = (value: V, isFound: boolean): void => {
        collect(claim.key, value, isFound);
        if (--remaining > 0) return;
        stop();
        resolve();
      };
      return engine.wait(claim, take, fail, own?.isRefresh === true);
    });

    const signal = limits?.signal;
    const stopListening =
      signal &&
      onAbort(signal, () => {
        const reason = abortReason(signal);
        fail(reason);
        for (const { load } of claims) engine.abandon(load, reason);
      });

    // The call's own load has this limit itself. Another's goes on for its other callers.
    const timeout = limits?.loadTimeout ?? Infinity;
    if (timeout > MAX_DELAY || claims.every((claim) => claim.load === own)) return;
    timer = setTimeout(() => {
      const late = waiters.filter((waiter) => waiter.claim.load !== own && waiter.claim.leave(waiter));
      const error = timeoutError(keysOf(late.map((waiter) => waiter.claim)), timeout);
      for (const waiter of late) engine.reject(waiter, error);
    }, timeout);
  });
}

/** One request's signal may serve a thousand calls, and Node warns of more than ten listeners. So they share one. */
const abortListeners = new WeakMap<AbortSignal, { callbacks: Set<() => void>; listener: () => void }>();

/** Gives the function that stops listening. */
function onAbort(signal: AbortSignal, callback: () => void): () => void {
  let shared = abortListeners.get(signal);
  if (shared === undefined) {
    const callbacks = new Set<() => void>();
    const listener = (): void => {
      for (const each of callbacks) each();
    };
    shared = { callbacks, listener };
    abortListeners.set(signal, shared);
  }
  const { callbacks, listener } = shared;
  if (callbacks.size === 0) signal.addEventListener("abort", listener);
  callbacks.add(callback);
  return (): void => {
    if (callbacks.delete(callback) && callbacks.size === 0) signal.removeEventListener("abort", listener);
  };
}
