import { isLive, toEntry } from "./entry.js";
import type { Lease, LeaseAnswer, LeaseRequest } from "./store.js";
import { type LoadedKey, StoreLoad } from "./store-load.js";
import type { KeyWatch } from "./watches.js";

/**
 * A caller waits for this many leases in a row, and for as many times `leaseTtl`, and then loads beside the holder.
 * Loads that store nothing, because they fail or find no value, would otherwise make all processes take turns.
 */
const MAX_LEASES_AWAITED = 2;

/** What one round has found, for the keys that have no fresh value. */
interface Round<V> {
  /** To load and store, each under its lease. */
  readonly won: Map<KeyWatch<V>, Lease<V>>;
  /** To load, but not to store: the store could not be asked, and may hold a newer value. */
  readonly unleased: Set<KeyWatch<V>>;
  /** When to ask again for the remaining keys, which others are loading. */
  retryAt: number;
}

/**
 * A load through a store with leases. In each round it asks for leases on its keys, loads those that it wins, and then
 * waits for those that others are loading. It holds no lease while it waits, so loads cannot block each other.
 *
 * Three processes fetch a key, and the loader always fails:
 *
 *   round   A                 B                 C, and any others
 *   1       wins, and fails   waits for A       waits for A
 *   2                         wins, and fails   waits for B
 *   3                                           one wins, and the rest load beside it
 *
 * A stale key goes the same way, but its value stays in the store and callers are served it, so nobody need wait.
 */
export class LeasedLoad<V> extends StoreLoad<V> {
  /** Only the first answer for a key is counted, or reported as damaged. */
  #isFirstLook = true;
  /** Those of the current round. */
  #leases: Lease<V>[] = [];
  /** When a caller first had to wait for a lease. */
  #waitingSince: number | undefined;

  protected async resolve(watches: readonly KeyWatch<V>[]): Promise<void> {
    const { load } = this;
    // A plain read costs far less than a lease, and mostly hits. A batch shares the lease's cost, and saves the trip.
    if (watches.length === 1 && !load.isReload && !load.isRefresh) {
      const [answer] = await this.read(watches);
      if (!this.review(watches[0]!, answer!)) return;
      this.#isFirstLook = false;
    }

    for (let open = watches; !load.hasEnded; open = open.filter(({ claim }) => claim.state !== "settled")) {
      const retryAt = await this.#playRound(open);
      this.#isFirstLook = false;
      if (!load.hasEnded) await this.#waitForWake(open, retryAt);
      if (this.tiers.isClosed) this.engine.abandon(load, undefined);
    }
  }

  protected override release(): void {
    for (const lease of this.#leases.splice(0)) lease.release(this.load.pausedUntil);
  }

  /** Gives the time at which to ask again for the keys that are left. */
  async #playRound(watches: readonly KeyWatch<V>[]): Promise<number> {
    const { writes } = this.tiers;
    // A lease must not overtake this process's own removal, nor that of a refresh any write.
    const sends = watches.flatMap(
      ({ key }) => (this.load.isRefresh ? writes.sendInProgress(key) : writes.removalInProgress(key)) ?? [],
    );
    if (sends.length > 0) await Promise.allSettled(sends);

    const round: Round<V> = { won: new Map(), unleased: new Set(), retryAt: Infinity };
    await this.inSteps(watches, (part) => this.#ask(part, round));
    const loaded = await this.callLoader(
      watches.filter((watch) => round.won.has(watch) || round.unleased.has(watch)),
    );

    const byLease = new Map<Lease<V> | undefined, LoadedKey<V>[]>();
    for (const result of loaded) {
      const lease = round.won.get(result.watch);
      if (!byLease.get(lease)?.push(result)) byLease.set(lease, [result]);
    }
    await this.inTurn([...byLease], async ([lease, results]) => {
      if (lease === undefined) this.#keepUnstored(results);
      else await this.#commit(lease, results);
      for (const result of results) this.settle(result);
    });
    this.release();
    this.hasStoreFailed = false;
    return round.retryAt;
  }

  async #ask(watches: readonly KeyWatch<V>[], round: Round<V>): Promise<void> {
    const { tiers, engine, load } = this;
    const asked = new Map<string, KeyWatch<V>>();
    for (const watch of watches) {
      watch.reset();
      // What is loaded after this question is newer than any change so far.
      if (watch.claim.state === "revoked" && !load.isRefresh && !this.hasStoreFailed)
        watch.claim.state = "detached";
      const written = tiers.writes.unconfirmed(watch.key);
      if (written && isLive(written) && !load.isRefresh) engine.settle(watch.claim, written.value);
      else if (!written && !tiers.isClosed && !this.hasStoreFailed) asked.set(watch.key, watch);
      else if (this.review(watch, written ? "missing" : "failed")) round.unleased.add(watch);
    }
    if (asked.size === 0) return;

    // The loader may hang. Later callers of this process then take over, as those of any other do.
    const lease = tiers.store.coordinator!.newLease(() => {
      for (const watch of asked.values()) if (round.won.has(watch)) tiers.local.detach(watch);
    });
    this.#leases.push(lease);
    const trustedUntil = tiers.trustedUntil(this.localTtl);
    const names = [...asked.keys()];
    const request = this.#request(asked);
    const send = () => lease.claim(names, request);
    const answers = await tiers.breaker.call({ action: "read", names, send }).catch((error) => {
      tiers.reporter.failure(error);
      this.hasStoreFailed = true;
      // The lease may yet be granted, and nobody should wait for a load that will not be stored.
      lease.release();
    });

    for (const [index, watch] of [...asked.values()].entries()) {
      const answer = answers?.[index];
      if (answer !== undefined) this.#take(watch, answer, lease, round, trustedUntil);
      else if (this.review(watch, "failed")) round.unleased.add(watch);
    }
  }

  #request(asked: ReadonlyMap<string, KeyWatch<V>>): LeaseRequest<V> {
    const { lifetimes } = this.tiers;
    return {
      isRefresh: this.load.isRefresh,
      isFirstLook: this.#isFirstLook,
      now: lifetimes.now(),
      judge: (stored) =>
        lifetimes.hasEnded(stored) ? "ended" : lifetimes.freshFor(stored) > 0 ? "fresh" : "stale",
      tagsOf: (key, old) => this.tagsOf(asked.get(key)!, old),
      waitsFor: (key, holder) => this.#waitsFor(asked.get(key)!, holder),
      followsPause: (old) => this.engine.mayFallBackOn(lifetimes.held(old)),
    };
  }

  /** A reload that no caller waits for can take any number of turns. */
  #waitsFor({ claim, holdersAwaited }: KeyWatch<V>, holder: string): boolean {
    if (!claim.hasWaiters) return true;
    if (holdersAwaited.at(-1) !== holder) holdersAwaited.push(holder);
    this.#waitingSince ??= Date.now();
    return holdersAwaited.length <= MAX_LEASES_AWAITED && Date.now() < this.#patienceEnds;
  }

  get #patienceEnds(): number {
    return (this.#waitingSince ?? Infinity) + MAX_LEASES_AWAITED * this.tiers.store.coordinator!.leaseTtl;
  }

  #take(
    watch: KeyWatch<V>,
    answer: LeaseAnswer<V>,
    lease: Lease<V>,
    round: Round<V>,
    trustedUntil: number,
  ): void {
    const { tiers } = this;
    const entry = answer.stored && toEntry(answer.stored, trustedUntil);
    if (!this.load.isRefresh) {
      if (entry && (this.#isFirstLook || answer.outcome === "fresh")) tiers.storeHits++;
      else if (this.#isFirstLook) tiers.storeMisses++;
      if (entry && watch.trusts(entry)) tiers.local.keep(watch.key, entry);
    }
    if (answer.outcome === "fresh") {
      this.engine.settle(watch.claim, answer.stored.value);
      return;
    }
    if (answer.outcome === "paused" && watch.isSure) {
      this.engine.followPause(watch.key, tiers.lifetimes.held(answer.stored), answer.until);
    }
    if (!this.review(watch, entry ?? "missing")) return;
    if (answer.outcome === "won") {
      round.won.set(watch, lease);
    } else if (answer.outcome === "failed") {
      round.unleased.add(watch);
    } else {
      watch.isWaiting = true;
      const retryAt = Date.now() + (answer.outcome === "busy" ? answer.retryIn : 0);
      round.retryAt = Math.min(
        round.retryAt,
        retryAt,
        watch.claim.hasWaiters ? this.#patienceEnds : Infinity,
      );
    }
  }

  async #commit(lease: Lease<V>, results: readonly LoadedKey<V>[]): Promise<void> {
    const { breaker, reporter, isClosed } = this.tiers;
    const changes = results.filter(
      ({ watch, entry }) => watch.claim.mayStore && (entry || watch.hasOldValue),
    );
    if (changes.length === 0 || isClosed) return;
    if (this.hasStoreFailed) return this.#keepUnstored(changes);
    // An invalidation so far may be of a change from before the lease. If not, the store refuses the commit.
    const sureSoFar = changes.filter(({ watch }) => watch.isSure);
    for (const { watch } of changes) watch.reset();

    const values = new Map(changes.map(({ watch, entry }) => [watch.key, entry]));
    const send = () => lease.commit(values);
    const stored = await breaker
      .call({ action: "write", names: [...values.keys()], send })
      .catch(reporter.failure);
    if (stored) {
      for (const result of changes) if (stored.has(result.watch.key)) this.keepLoaded(result);
    } else {
      this.hasStoreFailed = true;
      this.#keepUnstored(sureSoFar);
    }
  }

  #keepUnstored(results: readonly LoadedKey<V>[]): void {
    const { writes, reporter, isClosed } = this.tiers;
    for (const result of results) {
      // Whoever refreshes knows the store's value to be out of date, so that goes as soon as it can.
      const { claim, key } = result.watch;
      if (this.load.isRefresh && claim.mayStore && !isClosed) writes.delete(key).catch(reporter.failure);
      this.keepLoaded(result);
    }
  }

  #waitForWake(watches: readonly KeyWatch<V>[], until: number): Promise<void> | undefined {
    const waiting = watches.filter(({ claim }) => claim.state !== "settled");
    if (waiting.some((watch) => watch.isWoken)) return undefined;
    return new Promise((resolve) => {
      const wake = (): void => {
        cancelTimer();
        for (const watch of waiting) watch.onWake = undefined;
        resolve();
      };
      const cancelTimer = this.load.setTimer(wake, Math.max(1, until - Date.now()));
      for (const watch of waiting) watch.onWake = wake;
    });
  }
}
