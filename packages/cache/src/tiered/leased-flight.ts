import { throwIfAborted } from "@holdfast/writer/internal";
import { copyTags } from "./checks.js";
import { isLive, NO_TAGS, type TrustedValue, toEntry } from "./entry.js";
import { Flight } from "./flight.js";
import type { Lease } from "./store.js";

/** After waiting this many leases out, a flight loads without its turn. */
const PATIENCE = 2;

/** The keys of one round, by what is to be done with them. */
interface Round {
  /** To load and store. */
  readonly won: Set<string>;
  /** To load, but not to store: the store could not be asked, and may hold a newer value. */
  readonly unleased: string[];
  /** To ask for again. */
  readonly busy: string[];
  retryAt: number;
}

/**
 * A flight to a store with leases. In each round it claims its keys, loads those that it wins, and then waits for
 * those that others are loading. It holds no lease while it waits, so flights cannot block each other in a circle.
 */
export class LeasedFlight<V> extends Flight<V> {
  #tags: ReadonlyMap<string, readonly string[]> | undefined;
  /** Only the first answer for a key is counted as a miss, or reported as damaged. */
  #isFirstLook = true;
  /** That of the current round. */
  #lease: Lease<V> | undefined;

  protected async resolve(keys: readonly string[]): Promise<void> {
    const { tags } = this.plan;
    if (tags !== undefined) {
      this.#tags = new Map(keys.map((key) => [key, copyTags(typeof tags === "function" ? tags(key) : tags)]));
    }

    // A plain read costs far less than a claim, and mostly hits. A batch shares the claim's cost, and saves the trip.
    const answer = keys.length === 1 ? await this.tiers.read(keys, this.tagsOf(keys[0]!))[0] : undefined;
    if (typeof answer === "object") {
      this.found.set(keys[0]!, answer.value);
      return;
    }
    this.#isFirstLook = answer === undefined;

    if (answer === "failed") {
      for (const [key, entry] of await this.load(keys)) this.keepIfTrusted(key, entry);
    } else {
      await this.#playRounds(keys);
    }
  }

  protected tagsOf(key: string): readonly string[] {
    return this.#tags?.get(key) ?? NO_TAGS;
  }

  protected override end(): void {
    super.end();
    this.#lease?.release();
  }

  async #playRounds(keys: readonly string[]): Promise<void> {
    const patienceEnds = Date.now() + PATIENCE * this.tiers.store.coordinator!.leaseTtl;
    let round = await this.#playRound(keys, false);
    while (round.busy.length > 0) {
      await this.#waitForNews(round.busy, Math.min(round.retryAt, patienceEnds));
      round = await this.#playRound(round.busy, Date.now() >= patienceEnds);
    }
  }

  async #playRound(keys: readonly string[], force: boolean): Promise<Round> {
    const { local, store, writes } = this.tiers;
    // A claim could overtake this process's own removal, and find the value that it removes.
    const removals = keys.flatMap((key) => writes.removalInProgress(key) ?? []);
    if (removals.length > 0) await Promise.allSettled(removals);

    throwIfAborted(this.signal);

    const round: Round = { won: new Set(), unleased: [], busy: [], retryAt: Infinity };
    const toClaim: string[] = [];
    for (const key of keys) {
      this.watch(key).reset();
      const written = writes.unconfirmed(key);
      if (written && isLive(written)) this.found.set(key, written.value);
      else if (written || this.tiers.isClosed) round.unleased.push(key);
      else toClaim.push(key);
    }

    // The loader may hang. Later callers of this process then take over, as those of any other do.
    const lease = store.coordinator!.newLease(() => {
      for (const key of round.won) local.loads.delete(key);
    });
    this.#lease = lease;
    try {
      if (toClaim.length > 0) await this.#claim(lease, toClaim, force, round);
      if (round.won.size > 0 || round.unleased.length > 0) await this.#loadAndCommit(lease, keys, round);
    } finally {
      lease.release();
    }
    return round;
  }

  async #claim(lease: Lease<V>, keys: readonly string[], force: boolean, round: Round): Promise<void> {
    const { tiers } = this;
    const trustedUntil = tiers.trustedUntil();
    const isFirstLook = this.#isFirstLook;
    this.#isFirstLook = false;
    const send = () => lease.claim(keys, { tagsOf: (key) => this.tagsOf(key), force, isFirstLook });
    const claims = await tiers.breaker.call({ action: "read", names: keys, send }).catch((error) => {
      tiers.reporter.failure(error);
      // The claim may yet land, and nobody should wait for a load that will not be stored.
      lease.release();
    });

    for (const [index, key] of keys.entries()) {
      const claim = claims?.[index];
      if (claim && claim.outcome !== "found" && isFirstLook) tiers.storeMisses++;
      if (claim?.outcome === "found") {
        tiers.storeHits++;
        this.found.set(key, claim.stored.value);
        this.keepIfTrusted(key, toEntry(claim.stored, trustedUntil));
      } else if (claim?.outcome === "busy") {
        round.busy.push(key);
        round.retryAt = Math.min(round.retryAt, Date.now() + claim.retryIn);
        this.watch(key).isWaiting = true;
      } else if (claim?.outcome === "won") {
        round.won.add(key);
      } else {
        round.unleased.push(key);
      }
    }
  }

  async #loadAndCommit(lease: Lease<V>, keys: readonly string[], { won, unleased }: Round): Promise<void> {
    const absent = new Set([...won, ...unleased]);
    const entries = await this.load(keys.filter((key) => absent.has(key)));
    const toCommit = new Map([...entries].filter(([key]) => won.has(key) && !this.watch(key).isOverruled));
    if (toCommit.size > 0) await this.#commit(lease, toCommit);
    for (const [key, entry] of entries) if (!won.has(key)) this.keepIfTrusted(key, entry);
  }

  async #commit(lease: Lease<V>, entries: ReadonlyMap<string, TrustedValue<V>>): Promise<void> {
    const { breaker, reporter } = this.tiers;
    const names = [...entries.keys()];
    // News heard so far may be of a change from before the claim. The store knows: it refuses the commit otherwise.
    const sureSoFar = new Set(names.filter((key) => this.watch(key).isSure));
    for (const key of names) this.watch(key).reset();

    const send = () => lease.commit(entries);
    const toKeep = await breaker.call({ action: "write", names, send }).catch((error) => {
      reporter.failure(error);
      return sureSoFar;
    });
    for (const key of toKeep) this.keepIfTrusted(key, entries.get(key)!);
  }

  /** The timer holds the process open, since a caller is waiting for it. */
  #waitForNews(keys: readonly string[], until: number): Promise<void> | undefined {
    const watches = keys.map((key) => this.watch(key));
    if (watches.some((watch) => watch.hasNews)) return undefined;
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        for (const watch of watches) watch.onNews = undefined;
        resolve();
      };
      const timer = setTimeout(wake, Math.max(1, until - Date.now()));
      for (const watch of watches) watch.onNews = wake;
    });
  }
}
