import { type EngineHost, type EngineOptions, type HeldValue, LoadEngine } from "../loading/engine.js";
import type { KeyClaim, KeyWaiter } from "../loading/load.js";
import type { LoadPause } from "../loading/pauses.js";

export interface StoreEngineHost<V> extends EngineHost<string, V> {
  /** For how many milliseconds what the store says at this moment may be trusted. */
  trustFor(): number;
}

/**
 * The loading engine of a TieredCache, for which a missing copy is not yet a missing value. A load learns from the store
 * whether its key is fresh, stale or missing. Only then is each waiter a hit or a miss, or served a stale value.
 */
export class StoreEngine<V> extends LoadEngine<string, V> {
  protected override readonly hasStore = true;
  readonly #host: StoreEngineHost<V>;

  constructor(host: StoreEngineHost<V>, options: EngineOptions) {
    super(host, options);
    this.#host = host;
  }

  override wait(
    claim: KeyClaim<string, V>,
    resolve: KeyWaiter<string, V>["resolve"],
    reject: KeyWaiter<string, V>["reject"],
    isRefresh: boolean,
  ): KeyWaiter<string, V> {
    const waiter = super.wait(claim, resolve, reject, isRefresh);
    if (isRefresh) return waiter;
    waiter.isUncounted = true;
    if (claim.oldValueExpires !== undefined || claim.load.isRefresh) this.#lookInStore(waiter);
    else if (claim.isMissInStore) this.#count(waiter, "miss");
    return waiter;
  }

  /**
   * The store has no fresh value for the claim: only `held`, if any. Those who may have that get it now. Tells whether
   * the key is to be loaded; if loads of it are paused, the claim is settled instead.
   */
  review(claim: KeyClaim<string, V>, held: HeldValue<V> | undefined): boolean {
    claim.oldValueExpires = undefined;
    claim.isMissInStore = true;
    if (held !== undefined) this.reloads(claim, held);
    const pause = this.failurePause(claim.key, held) ?? this.#absencePause(claim, held);
    const isServed = held !== undefined && (pause ? this.mayFallBackOn(held) : this.isServable(held));
    for (const waiter of claim.waiters()) {
      if (isServed) this.#serve(waiter, held);
      else this.#count(waiter, "miss");
    }
    if (pause === undefined) return true;

    pause.trustedUntil = this.trustedUntil(this.#host.clock());
    for (const waiter of claim.waiters()) {
      claim.leave(waiter);
      if (pause.reason === "absent") waiter.resolve(undefined as V, false);
      else waiter.reject(pause.error);
    }
    this.close(claim);
    return false;
  }

  /** Pauses a key because its reload failed in another process. */
  followPause(key: string, held: HeldValue<V>, until: number): void {
    if (this.failurePause(key, held)?.reason === "failed") return;
    this.pause(key, "failed elsewhere", until - this.#host.clock(), undefined);
  }

  override settle(claim: KeyClaim<string, V>, value: V, isFound = true): void {
    const type = claim.isMissInStore || claim.load.isRefresh ? "miss" : "hit";
    if (this.events !== undefined) for (const waiter of claim.waiters()) this.#count(waiter, type);
    super.settle(claim, value, isFound);
  }

  override reject(waiter: KeyWaiter<string, V>, error: unknown): void {
    this.#count(waiter, "miss");
    super.reject(waiter, error);
  }

  protected override trustedUntil(now: number): number {
    return now + this.#host.trustFor();
  }

  #absencePause({ key, load }: KeyClaim<string, V>, held: HeldValue<V> | undefined): LoadPause | undefined {
    const pause = held === undefined && load.missingTtl > 0 ? this.pauseOf(key) : undefined;
    return pause?.reason === "absent" ? pause : undefined;
  }

  /** A reload may take long, and a caller who has no local copy need not wait for it while the store has the value. */
  async #lookInStore(waiter: KeyWaiter<string, V>): Promise<void> {
    const { claim } = waiter;
    try {
      const held = await this.#host.recall(claim.key);
      if (held !== undefined) claim.oldValueExpires ??= held.expires;
      if (held !== undefined && this.isServable(held)) this.#serve(waiter, held);
      else if (claim.isMissInStore || claim.load.isRefresh) this.#count(waiter, "miss");
    } catch (error) {
      if (claim.leave(waiter)) waiter.reject(error);
    }
  }

  #serve(waiter: KeyWaiter<string, V>, held: HeldValue<V>): void {
    if (!waiter.claim.leave(waiter)) return;
    this.#count(waiter, held.freshFor > 0 ? "hit" : "stale");
    waiter.resolve(held.value, true);
  }

  #count(waiter: KeyWaiter<string, V>, type: "hit" | "stale" | "miss"): void {
    if (!waiter.isUncounted) return;
    waiter.isUncounted = false;
    const { key } = waiter.claim;
    this.events?.add(type === "miss" ? { type, key } : { type, key, tier: "store" });
  }
}
