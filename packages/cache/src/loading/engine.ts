/**
 * The rules of loading, for Cache, `memoize` and TieredCache: who shares a load, when a stale value will do, when a
 * loader is left alone, and which late result is not stored.
 *
 * A cache with `refreshAfter: 10, staleWhileRevalidate: 5, staleOnError: true, retryAfter: 20`, and one key:
 *
 *   time  event             the engine
 *    0    A fetches         `plan`: no value and no claim, so A's load claims the key. A waits. `start`.
 *    1    B fetches         `plan`: the claim is open, so B waits for it too.
 *    2    the loader: "v1"  The claim may store, so the load's steps store "v1". `settle` hands it to A and B.
 *   15    C fetches         Stale for 3. C's load claims the key, and C gets "v1" at once.
 *   18    D fetches         Stale for 6, which is too long. D waits for C's load.
 *   19    the loader fails  `fail` reports it, and pauses the key until 39. D falls back on "v1".
 *   25    E fetches         Paused, so E gets "v1" and no load starts.
 *   40    F fetches         F's load claims the key. F waits.
 *   41    `delete`          `invalidate` revokes the claim. Whoever fetches next starts another load.
 *   42    the loader: "v2"  F gets "v2", and the cache does not.
 *
 * The engine holds no values and calls no loader. That is for the steps of a load: `local-load.ts` for a Cache,
 * `../memo/calls.ts` for `memoize`, and `../tiered/store-load.ts`, which asks a store first.
 * `../tiered/store-engine.ts` adds the rules for what the store says.
 *
 * 1. A key has at most one claim that callers can join.
 * 2. Every waiter is resolved, rejected or has left by the time its load ends, or is falling back.
 * 3. Apart from the clock, user code runs only in `fail`, `abandon` and `events.deliver`, after the change is complete.
 */
import { codedError, describeValue } from "@holdfast/writer/internal";
import type { CacheEvent, EventSink } from "../events.js";
import { type Clock, clockOf } from "../expiry/clock.js";
import type { Report } from "../notifier.js";
import type { CacheOptions } from "../types.js";
import { Claims } from "./claims.js";
import { type KeyClaim, type KeyWaiter, keysOf, type Load, timeoutError } from "./load.js";
import { type LoadPause, LoadPauses } from "./pauses.js";
import { ORPHANED } from "./workerd.js";

/** A value that a key has now. */
export interface HeldValue<V> {
  readonly value: V;
  /** Milliseconds until it is stale; zero or less once it is. */
  readonly freshFor: number;
  readonly expires: number;
}

/** What the engine needs of the cache that it loads for. */
export interface EngineHost<K, V> {
  readonly clock: Clock;
  readonly report: Report;
  readonly counts: { loads: number; loadFailures: number };
  /** Whether the policy wants to know how long each load took. */
  readonly timesLoads: boolean;
  /** The key's value, in whichever tier. It does not count as a use. */
  recall(key: K): HeldValue<V> | undefined | Promise<HeldValue<V> | undefined>;
}

export type EngineOptions = Pick<
  CacheOptions<never, never>,
  "staleWhileRevalidate" | "staleOnError" | "retryAfter" | "retryMissingAfter" | "loadTimeout" | "now"
>;

type LoadOutcome = Extract<CacheEvent, { type: "load" }>["outcome"];

export class LoadEngine<K, V> {
  readonly claims = new Claims<K, V>();
  readonly pauses = new LoadPauses<K>();
  /** Set while the cache is observed. */
  events: EventSink<K> | undefined = undefined;
  readonly staleOnError: boolean;
  /** With a store, a key that has no value here may have one there. */
  protected readonly hasStore: boolean = false;

  readonly #host: EngineHost<K, V>;
  readonly #staleWhileRevalidate: number;
  readonly #retryAfter: number;
  readonly #retryMissingAfter: number;
  readonly #loadTimeout: number;
  /** For durations. A TieredCache's own clock has only whole milliseconds. */
  readonly #stopwatch: Clock;

  constructor(host: EngineHost<K, V>, options: EngineOptions) {
    this.#host = host;
    this.#staleWhileRevalidate = options.staleWhileRevalidate ?? Infinity;
    this.staleOnError = options.staleOnError ?? false;
    this.#retryAfter = options.retryAfter ?? 0;
    this.#retryMissingAfter = options.retryMissingAfter ?? 0;
    this.#loadTimeout = options.loadTimeout ?? Infinity;
    this.#stopwatch = clockOf(options.now);
  }

  /** Whether there is nothing to join, and nothing to record of a call that fails or ends at once. */
  get isIdle(): boolean {
    return this.claims.size === 0 && this.pauses.isEmpty && this.#retryMissingAfter === 0 && !this.#isTiming;
  }

  /**
   * For a key that is missing, or has the stale value `held`. Gives the claim to wait for, or `undefined` if the caller
   * is to have `held`. A key that needs a load and has none is added to `own`. Throws the error that paused the key.
   */
  plan(key: K, held: HeldValue<V> | undefined, own: Load<K, V>): KeyClaim<K, V> | undefined {
    const decision = this.decide(key, held);
    if (decision === "paused") return undefined;
    const claim = decision === "load" ? this.claims.grant(key, own) : decision;
    if (held !== undefined) this.reloads(claim, held);
    return this.serves(key, held) ? undefined : claim;
  }

  /** The first half of `plan`: whether to join a claim, to load, or to serve `held` because loads are paused. */
  decide(key: K, held: HeldValue<V> | undefined): KeyClaim<K, V> | "load" | "paused" {
    const claim = this.claims.get(key);
    if (claim?.state === "open" && (held !== undefined || !this.#hasHung(claim))) {
      claim.load.ended?.then(undefined, () => this.#dropOrphan(claim.load));
      return claim;
    }
    const pause = this.pauses.isEmpty ? undefined : this.failurePause(key, held);
    if (pause === undefined || (held === undefined && this.hasStore)) {
      if (claim !== undefined) this.#replace(claim);
      return "load";
    }
    if (held !== undefined && this.mayFallBackOn(held)) {
      this.events?.add({ type: "stale", key, tier: "local" });
      return "paused";
    }
    this.events?.add({ type: "miss", key });
    throw pause.error;
  }

  /** The second half: whether the caller gets `held` without waiting. */
  serves(key: K, held: HeldValue<V> | undefined): boolean {
    const isServed = held !== undefined && this.isServable(held);
    if (isServed) this.events?.add({ type: "stale", key, tier: "local" });
    else if (!this.hasStore) this.events?.add({ type: "miss", key });
    return isServed;
  }

  /** Notes that the claim is to replace this value. */
  reloads(claim: KeyClaim<K, V>, held: HeldValue<V>): void {
    claim.oldValueExpires ??= held.expires;
    if (!claim.load.isRefresh) claim.load.isReload = true;
  }

  /** Whether a caller may have this stale value if it cannot be reloaded. */
  mayFallBackOn(held: HeldValue<V>): boolean {
    return this.staleOnError || this.isServable(held);
  }

  /** Whether a loader has lately left the key out, and no store needs to be asked about it. */
  isKnownAbsent(key: K): boolean {
    const pause = this.pauseOf(key);
    return pause?.reason === "absent" && this.#host.clock() < pause.trustedUntil;
  }

  /** For a key that was set or deleted: its load will not be stored. Tells whether it had one. */
  invalidate(key: K): boolean {
    this.pauses.delete(key);
    return this.claims.revoke(key);
  }

  invalidateAll(): void {
    this.pauses.clear();
    this.claims.revokeAll();
  }

  wait(
    claim: KeyClaim<K, V>,
    resolve: KeyWaiter<K, V>["resolve"],
    reject: KeyWaiter<K, V>["reject"],
    isRefresh: boolean,
  ): KeyWaiter<K, V> {
    const waiter = { claim, resolve, reject, isRefresh, isUncounted: false };
    claim.join(waiter);
    return waiter;
  }

  /** The load's steps are to be run next. They must end in a `settle` of each claim, or in `fail`. */
  start(load: Load<K, V>, timeout = this.#loadTimeout): void {
    load.state = "running";
    this.#host.counts.loads++;
    if (timeout === Infinity) return;
    load.setTimer(() => this.fail(load, timeoutError(keysOf(load.claims), timeout), "timeout"), timeout);
  }

  /** The time, if anybody wants to know how long a loader takes. */
  startTiming(): number | undefined {
    return this.#isTiming ? this.#stopwatch() : undefined;
  }

  /** The loader is being called for these claims. */
  beginCall(load: Load<K, V>, claims: readonly KeyClaim<K, V>[], startedAt = this.startTiming()): void {
    if (startedAt !== undefined) load.call = { keys: keysOf(claims), startedAt };
  }

  /** Gives each key's share of the loader's time, if it was timed. */
  endCall(load: Load<K, V>, outcome: LoadOutcome = "ok", error?: unknown): number | undefined {
    const { call } = load;
    if (call === undefined) return undefined;
    load.call = undefined;
    const duration = Math.max(0, this.#stopwatch() - call.startedAt);
    this.events?.add({ type: "load", keys: call.keys, duration, outcome, error });
    return duration / call.keys.length;
  }

  /** Hands a key's value to its waiters. Storing it comes first, and is up to the load's steps. */
  settle(claim: KeyClaim<K, V>, value: V, isFound = true): void {
    const { key, load, firstWaiter } = claim;
    if (claim.state === "settled") return;
    if (claim.mayStore) this.pauses.delete(key);
    if (!isFound && claim.state === "open") this.pause(key, "absent", load.missingTtl, undefined);
    if (firstWaiter !== undefined && claim.leave(firstWaiter)) firstWaiter.resolve(value, isFound);
    if (claim.laterWaiters !== undefined) {
      for (const waiter of claim.laterWaiters) if (claim.leave(waiter)) waiter.resolve(value, isFound);
    }
    this.close(claim);
  }

  fail(load: Load<K, V>, error: unknown, outcome: "failed" | "timeout" = "failed"): void {
    if (load.hasEnded) return;
    const host = this.#host;
    host.counts.loadFailures++;
    const unstored = load.claims.filter((claim) => claim.mayStore);
    const waiters = this.#closeAll(load);
    this.#reportingErrors(() => {
      this.endCall(load, outcome, error);
      if (this.#retryAfter > 0) load.pausedUntil = host.clock() + this.#retryAfter;
      const longest = Math.max(this.#retryAfter, this.#retryMissingAfter);
      for (const { key, oldValueExpires } of unstored) {
        const mayHaveValue = oldValueExpires !== undefined || load.isRefresh;
        this.pause(key, "failed", mayHaveValue ? longest : this.#retryMissingAfter, error);
      }
    });
    load.end("failed", outcome === "timeout" ? { reason: error } : undefined);
    for (const waiter of waiters) this.reject(waiter, error);
    if (load.isReload) host.report(error);
    this.events?.deliver();
  }

  /** Gives a waiter that has left its claim the error, or under `staleOnError` the value that the key has now. */
  reject(waiter: KeyWaiter<K, V>, error: unknown): void {
    const hadValue = waiter.claim.oldValueExpires !== undefined;
    if (this.staleOnError && hadValue && !waiter.isRefresh)
      this.#fallBack(waiter, error).catch(waiter.reject);
    else waiter.reject(error);
  }

  /** Ends the load and aborts its loader, unless somebody still waits for it. */
  abandon(load: Load<K, V>, reason: unknown): void {
    if (load.hasEnded || load.waiting > 0) return;
    this.#closeAll(load);
    this.#reportingErrors(() => this.endCall(load, "aborted", reason));
    load.end("abandoned", { reason });
    this.events?.deliver();
  }

  get #isTiming(): boolean {
    return this.events !== undefined || this.#host.timesLoads;
  }

  protected isServable(held: HeldValue<V>): boolean {
    return held.freshFor > -this.#staleWhileRevalidate;
  }

  #hasHung({ oldValueExpires = Infinity }: KeyClaim<K, V>): boolean {
    return oldValueExpires < Infinity && oldValueExpires < this.#host.clock();
  }

  /** Makes way for a new claim. A hung reload of this key alone is aborted, once user code can safely run. */
  #replace(claim: KeyClaim<K, V>): void {
    if (claim.state === "open" && claim.load.claims.length === 1) {
      const error = codedError(
        "ERR_TIMEOUT",
        `The reload of ${describeValue(claim.key)} outlasted its value.`,
      );
      Promise.resolve().then(() => this.abandon(claim.load, error));
    }
    this.claims.withdraw(claim, "revoked");
  }

  #dropOrphan(load: Load<K, V>): void {
    if (load.hasEnded) return;
    for (const waiter of this.#closeAll(load)) waiter.reject(ORPHANED);
    load.end("abandoned");
  }

  protected pauseOf(key: K): LoadPause | undefined {
    return this.pauses.isEmpty ? undefined : this.pauses.get(key, this.#host.clock());
  }

  protected failurePause(key: K, held: HeldValue<V> | undefined): LoadPause | undefined {
    const pause = this.pauseOf(key);
    if (pause?.reason === "failed elsewhere") return held && this.mayFallBackOn(held) ? pause : undefined;
    if (pause?.reason !== "failed") return undefined;
    const duration = held === undefined ? this.#retryMissingAfter : this.#retryAfter;
    return this.#host.clock() < pause.since + duration ? pause : undefined;
  }

  protected pause(key: K, reason: LoadPause["reason"], duration: number, error: unknown): void {
    if (duration <= 0) return;
    const since = this.#host.clock();
    this.pauses.set(key, {
      reason,
      since,
      until: since + duration,
      error,
      trustedUntil: this.trustedUntil(since),
    });
  }

  /** Until when a key that is missing now may be taken to be missing, unless it is written. */
  protected trustedUntil(_now: number): number {
    return Infinity;
  }

  async #fallBack(waiter: KeyWaiter<K, V>, error: unknown): Promise<void> {
    const { key } = waiter.claim;
    const recalled = this.#host.recall(key);
    const isLocal = !(recalled instanceof Promise);
    const held = isLocal ? recalled : await recalled;
    if (held === undefined) throw error;
    this.events?.add({ type: "stale", key, tier: isLocal ? "local" : "store" });
    waiter.resolve(held.value, true);
  }

  /** For a claim that has no waiters left. */
  protected close(claim: KeyClaim<K, V>): void {
    this.claims.withdraw(claim, "settled");
    if (--claim.load.unsettled === 0) claim.load.end("done");
  }

  /** Gives those who were waiting. */
  #closeAll(load: Load<K, V>): KeyWaiter<K, V>[] {
    const waiters = load.claims.flatMap((claim) => claim.waiters());
    for (const waiter of waiters) waiter.claim.leave(waiter);
    for (const claim of load.claims) this.claims.withdraw(claim, "settled");
    return waiters;
  }

  /** A user's clock may throw, and that must not leave a load half ended. */
  #reportingErrors(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.#host.report(error);
    }
  }
}
