import { codedError, describeValue, MAX_DELAY } from "@holdfast/writer/internal";
import type { LoadContext } from "../types.js";
import { IS_WORKERD } from "./workerd.js";

/** One caller's wait for one key. */
export interface KeyWaiter<K, V> {
  readonly claim: KeyClaim<K, V>;
  /** `isFound` is false for a key that a bulk loader left out. */
  readonly resolve: (value: V, isFound: boolean) => void;
  readonly reject: (error: unknown) => void;
  /** A caller of `refresh` takes nothing but the loader's own result. */
  readonly isRefresh: boolean;
  /** Whether it has yet to be reported as a hit or a miss, because the store has not answered. */
  isUncounted: boolean;
}

/**
 * | state      | new callers join | its value is stored                                                       |
 * |------------|------------------|---------------------------------------------------------------------------|
 * | open       | yes              | yes                                                                       |
 * | questioned | no               | unless a predicate of `deleteWhere` matches it, or another load starts    |
 * | detached   | no               | unless a shared store refuses: another process may have changed the key   |
 * | revoked    | no               | no: the key was set, deleted or refreshed. Its waiters still get the value |
 * | settled    | no               | it is over                                                                |
 */
export type ClaimState = "open" | "questioned" | "detached" | "revoked" | "settled";

/** One key of a load: the load's right to store that key, and the callers who wait for it. */
export class KeyClaim<K, V> {
  declare readonly key: K;
  declare readonly load: Load<K, V>;
  state: ClaimState = "detached";
  /** When the value that it is to replace expires, if there is one. A reload that takes longer counts as hung. */
  oldValueExpires: number | undefined = undefined;
  /** Whether the shared store has been asked, and has no fresh value. */
  isMissInStore = false;
  /** Most keys have one waiter, which so needs no Set. */
  firstWaiter: KeyWaiter<K, V> | undefined = undefined;
  laterWaiters: Set<KeyWaiter<K, V>> | undefined = undefined;

  constructor(key: K, load: Load<K, V>) {
    this.key = key;
    this.load = load;
    load.claims.push(this);
    load.unsettled++;
  }

  get mayStore(): boolean {
    return this.state !== "revoked" && this.state !== "settled";
  }

  get hasWaiters(): boolean {
    return this.firstWaiter !== undefined || Boolean(this.laterWaiters?.size);
  }

  /** A copy, in order of arrival. */
  waiters(): KeyWaiter<K, V>[] {
    return [...(this.firstWaiter ? [this.firstWaiter] : []), ...(this.laterWaiters ?? [])];
  }

  join(waiter: KeyWaiter<K, V>): void {
    if (this.firstWaiter === undefined && this.laterWaiters === undefined) {
      this.firstWaiter = waiter;
    } else {
      this.laterWaiters ??= new Set();
      this.laterWaiters.add(waiter);
    }
    this.load.countWaiters(1);
  }

  /** Tells whether it was still waiting. */
  leave(waiter: KeyWaiter<K, V>): boolean {
    if (this.firstWaiter === waiter) this.firstWaiter = undefined;
    else if (!this.laterWaiters?.delete(waiter)) return false;
    this.load.countWaiters(-1);
    return true;
  }
}

/**
 * gathering ──▶ running ──▶ done         every key has its answer
 *     │            ├──────▶ failed       the loader threw, or `loadTimeout` passed
 *     └────────────┴──────▶ abandoned    nobody wants it any more
 */
export type LoadState = "gathering" | "running" | "done" | "failed" | "abandoned";

/** A browser's timer is a number, and holds nothing open. */
type LoadTimer = ReturnType<typeof setTimeout> & { ref?(): void; unref?(): void };

/** One attempt to get the values of some keys, shared by all who want any of them. */
export class Load<K, V> {
  readonly claims: KeyClaim<K, V>[] = [];
  state: LoadState = "gathering";
  unsettled = 0;
  waiting = 0;
  /** Whether some caller may be given a stale value for one of its keys, and so never hear of a failure. */
  isReload = false;
  /** Whether it loads even a key that has a fresh value. */
  isRefresh = false;
  /** For how many milliseconds to remember a key that the loader leaves out. */
  missingTtl = 0;
  /** Set if it has failed, and its keys are not to be reloaded until this time. */
  pausedUntil: number | undefined = undefined;
  /** The call of the loader that is under way, if calls are being timed. */
  call: { readonly keys: K[]; readonly startedAt: number } | undefined = undefined;
  /** Lets go of what the load's steps hold, such as a lease. */
  onEnd: (() => void) | undefined = undefined;
  /** Only for `memoize`: the promise that callers with no stale result share, and that becomes the result. */
  sharedPromise: Promise<V> | undefined = undefined;
  /** Only in workerd: see `workerd.ts`. */
  ended: Promise<void> | undefined = undefined;
  #resolveEnded: (() => void) | undefined;
  #timers: Set<LoadTimer> | undefined;
  #controller: AbortController | undefined;
  #abort: { readonly reason: unknown } | undefined;

  constructor() {
    if (!IS_WORKERD) return;
    this.ended = new Promise((resolve) => {
      this.#resolveEnded = resolve;
    });
    // Timers and signals belong to the request that made them, which is where this callback runs.
    this.ended.then(() => this.#cleanUp());
  }

  /** What the loader gives after the end is ignored. */
  get hasEnded(): boolean {
    return this.state !== "running" && this.state !== "gathering";
  }

  /** A signal is slow to make, so it waits until it is read. It is an own property, so that it can be spread. */
  createContext(): LoadContext {
    const load = this;
    return {
      get signal(): AbortSignal {
        load.#controller ??= new AbortController();
        if (load.#abort) load.#controller.abort(load.#abort.reason);
        return load.#controller.signal;
      },
    };
  }

  /**
   * Starts a timer that ends with the load, and gives the function that cancels it. It keeps the process alive only
   * while a caller waits. A delay of over 24 days, which no timer can wait, counts as endless.
   */
  setTimer(callback: () => void, delay: number): () => void {
    this.#timers ??= new Set();
    const timers = this.#timers;
    const timer: LoadTimer | undefined = delay > MAX_DELAY ? undefined : setTimeout(callback, delay);
    if (timer !== undefined) timers.add(timer);
    if (this.waiting === 0) timer?.unref?.();
    return (): void => {
      if (timers.delete(timer!)) clearTimeout(timer);
    };
  }

  countWaiters(change: 1 | -1): void {
    this.waiting += change;
    if (this.#timers === undefined || this.waiting > 1) return;
    for (const timer of this.#timers) {
      if (this.waiting > 0) timer.ref?.();
      else timer.unref?.();
    }
  }

  /** With `abort`, the loader's signal aborts, which runs user code. */
  end(state: "done" | "failed" | "abandoned", abort?: { readonly reason: unknown }): void {
    this.state = state;
    this.#abort = abort;
    this.onEnd?.();
    if (this.#resolveEnded) this.#resolveEnded();
    else this.#cleanUp();
  }

  #cleanUp(): void {
    if (this.#timers !== undefined) for (const timer of this.#timers) clearTimeout(timer);
    if (this.#abort) this.#controller?.abort(this.#abort.reason);
  }
}

export function keysOf<K, V>(claims: readonly KeyClaim<K, V>[]): K[] {
  return claims.map((claim) => claim.key);
}

export function timeoutError(keys: readonly unknown[], timeout: number): Error {
  const subject = describeValue(keys.length === 1 ? keys[0] : keys);
  return codedError("ERR_TIMEOUT", `Loading ${subject} took over ${timeout} ms.`);
}
