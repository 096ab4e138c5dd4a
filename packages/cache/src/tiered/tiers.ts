import type { HeldValue } from "../loading/engine.js";
import { IS_WORKERD } from "../loading/workerd.js";
import { Breaker } from "./breaker.js";
import { Copies } from "./copies.js";
import { isLive, type StoredValue, type TrustedValue, toEntry } from "./entry.js";
import { KeyvStore } from "./keyv/keyv-store.js";
import { Lifetimes } from "./lifetimes.js";
import { type Answer, LocalTier, type StoreRead } from "./local-tier.js";
import { Reporter } from "./reporter.js";
import { StampedStore } from "./stamped-store.js";
import { OPEN_STORE, type OpenableStore, type SharedStore } from "./store.js";
import { StoreEngine } from "./store-engine.js";
import type { KeyvLike, TieredFetchOptions, TieredStoreOptions } from "./types.js";
import { Writes } from "./writes.js";

const DEFAULT_LOCAL_TTL = 5000;
const DEFAULT_TIMEOUT = 1000;

/** The parts of a TieredCache, wired together, and the reading of the store that `get` and `fetch` share. */
export class Tiers<V> {
  readonly engine: StoreEngine<V>;
  readonly lifetimes: Lifetimes<V>;
  readonly local: LocalTier<V>;
  readonly store: SharedStore<V>;
  readonly breaker: Breaker;
  readonly writes: Writes<V>;
  readonly reporter: Reporter;
  storeHits = 0;
  storeMisses = 0;
  isClosed = false;

  readonly #localTtl: number;

  constructor(options: TieredStoreOptions<V>) {
    const { localTtl = DEFAULT_LOCAL_TTL, timeout = DEFAULT_TIMEOUT } = options;
    const isRedis = OPEN_STORE in options.store;
    const reporter = new Reporter(options.onError);
    const lifetimes = new Lifetimes(options, () => this.store.defaultTtl);
    const copies = new Copies(options, lifetimes, isRedis);
    const { counts, timesLoads } = copies.entries;
    const engine = new StoreEngine<V>(
      {
        clock: lifetimes.now,
        report: reporter.failure,
        counts,
        timesLoads,
        recall: (key) => this.#recall(key),
        trustFor: () => this.#trustFor(),
      },
      options,
    );
    const local = new LocalTier(copies, engine);
    const expectsStamps = options.refreshAfter !== undefined || lifetimes.hasOwnClock;
    // The store is opened last, so that a bad option leaves no listener or connection behind.
    const store = isRedis
      ? (options.store as unknown as OpenableStore)[OPEN_STORE]<V>({
          timeout,
          reporter,
          invalidations: local,
        })
      : new StampedStore<V>(new KeyvStore(options.store as KeyvLike<V | string>, reporter), expectsStamps);

    let probes = 0;
    const breaker = new Breaker({
      timeout,
      reporter,
      // Another key each time, so that one dead shard does not answer for all.
      probe: () => store.read([`holdfast-probe-${probes++}`]),
      onRecovery: () => this.writes.catchUp(),
    });
    this.writes = new Writes({
      store,
      breaker,
      reporter,
      trustedUntil: () => this.trustedUntil(),
      onLate: (key) => local.delete(key),
    });
    this.engine = engine;
    this.lifetimes = lifetimes;
    this.local = local;
    this.store = store;
    this.breaker = breaker;
    this.reporter = reporter;
    this.#localTtl = localTtl;
  }

  /** Until when what is known at this moment may be trusted. A call's `localTtl` can only shorten that. */
  trustedUntil(localTtl?: number): number {
    return Date.now() + this.#trustFor(localTtl);
  }

  newEntry(
    key: string,
    value: V,
    options: TieredFetchOptions<V> | undefined,
    tags: readonly string[],
    loadTime?: number,
  ): TrustedValue<V> {
    const { expires, stamp } = this.lifetimes.start(key, value, options);
    const trustedUntil = this.trustedUntil(options?.localTtl);
    return { value, expires, tags, trustedUntil, writeId: undefined, stamp, loadTime };
  }

  /** Asks the store, in one call, for the keys that no other caller is reading, and keeps copies of what it finds. */
  read(
    keys: readonly string[],
    likelyTags?: readonly string[],
    localTtl?: number,
  ): (Answer<V> | Promise<Answer<V>>)[] {
    const { reads } = this.local;
    const known = keys.map((key) => {
      const written = this.writes.unconfirmed(key);
      if (written) return isLive(written) && !this.lifetimes.hasEnded(written) ? written : "missing";
      // In workerd a read ends, unanswered, with the request that made it.
      const read = IS_WORKERD ? undefined : reads.get(key);
      return read?.announcedWrite === undefined ? read?.answer : undefined;
    });
    const unknown = keys.filter((_, index) => known[index] === undefined);
    const asked = unknown.length > 0 ? this.#ask(unknown, likelyTags, localTtl) : undefined;
    let position = 0;
    return keys.map((key, index) => known[index] ?? this.#share(key, asked!, position++));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.local.clear();
    this.breaker.stop();
    await this.writes.close();
    await this.store.close();
  }

  #trustFor(localTtl = Infinity): number {
    return Math.min(localTtl, this.#localTtl, this.store.maxTrust);
  }

  /** With no copy, the store is asked anew: a value that was read earlier may have been deleted since. */
  #recall(key: string): HeldValue<V> | Promise<HeldValue<V> | undefined> | undefined {
    const copy = this.local.copies.find(key);
    if (copy !== undefined || this.isClosed) return copy && this.lifetimes.held(copy);
    return Promise.resolve(this.read([key])[0]).then((answer) =>
      typeof answer === "object" ? this.lifetimes.held(answer) : undefined,
    );
  }

  #share(key: string, asked: Promise<Answer<V>[]>, position: number): Promise<Answer<V>> {
    const { reads } = this.local;
    const answer = asked.then((answers) => {
      const found = answers[position]!;
      if (reads.get(key) !== read) return found;
      reads.delete(key);
      const { announcedWrite } = read;
      if (typeof found === "object" && (announcedWrite === undefined || announcedWrite === found.writeId)) {
        this.local.keep(key, found);
      }
      return found;
    });
    const read: StoreRead<V> = { answer, announcedWrite: undefined };
    reads.set(key, read);
    return answer;
  }

  async #ask(
    keys: readonly string[],
    likelyTags: readonly string[] | undefined,
    localTtl: number | undefined,
  ): Promise<Answer<V>[]> {
    // Counted from the question, since the answer may be out of date by the time it arrives.
    const trustedUntil = this.trustedUntil(localTtl);
    let found: (StoredValue<V> | undefined)[];
    try {
      const send = () => this.store.read(keys, likelyTags);
      found = await this.breaker.call({ action: "read", names: keys, send });
    } catch (error) {
      this.reporter.failure(error);
      return keys.map(() => "failed");
    }
    return found.map((stored) => {
      if (stored && !this.lifetimes.hasEnded(stored)) {
        this.storeHits++;
        return toEntry(stored, trustedUntil);
      }
      this.storeMisses++;
      return "missing";
    });
  }
}
