import { Breaker } from "./breaker.js";
import { isLive, type StoredValue, type TrustedValue, toEntry } from "./entry.js";
import { KeyvStore } from "./keyv/keyv-store.js";
import { type Answer, LocalTier, type Read } from "./local-tier.js";
import { Reporter } from "./reporter.js";
import { OPEN_STORE, type OpenableStore, type SharedStore } from "./store.js";
import type { KeyvLike, TieredStoreOptions } from "./types.js";
import { Writes } from "./writes.js";

const DEFAULT_LOCAL_TTL = 5000;
const DEFAULT_TIMEOUT = 1000;

/** The parts of a TieredCache, wired together, and the reading of the store that `get` and `fetch` share. */
export class Tiers<V> {
  readonly local: LocalTier<V>;
  readonly store: SharedStore<V>;
  readonly breaker: Breaker;
  readonly writes: Writes<V>;
  readonly reporter: Reporter;
  storeHits = 0;
  storeMisses = 0;
  isClosed = false;

  readonly #ttl: number | undefined;
  readonly #localTtl: number;

  constructor(options: TieredStoreOptions<V>) {
    const { ttl, localTtl = DEFAULT_LOCAL_TTL, timeout = DEFAULT_TIMEOUT } = options;
    const isRedis = OPEN_STORE in options.store;
    const local = new LocalTier(options, isRedis);
    const reporter = new Reporter(options.onError);
    // The store is opened last, so that a bad option leaves no listener or connection behind.
    const store = isRedis
      ? (options.store as unknown as OpenableStore)[OPEN_STORE]<V>({ timeout, reporter, news: local })
      : new KeyvStore(options.store as KeyvLike<V>, reporter);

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
    this.local = local;
    this.store = store;
    this.breaker = breaker;
    this.reporter = reporter;
    this.#ttl = ttl;
    this.#localTtl = localTtl;
  }

  /** Until when what is known at this moment may be trusted. */
  trustedUntil(): number {
    return Date.now() + Math.min(this.#localTtl, this.store.maxTrust);
  }

  /** The expiry is fixed before the store is called, so that the store's own is never earlier. */
  newEntry(value: V, ttl: number | undefined, tags: readonly string[]): TrustedValue<V> {
    const expires = Date.now() + (ttl ?? this.#ttl ?? this.store.defaultTtl);
    return { value, expires, tags, trustedUntil: this.trustedUntil() };
  }

  /** Asks the store, in one call, for the keys that no other caller is reading, and keeps copies of what it finds. */
  read(keys: readonly string[], likelyTags?: readonly string[]): (Answer<V> | Promise<Answer<V>>)[] {
    const { reads } = this.local;
    const known = keys.map((key) => {
      const written = this.writes.unconfirmed(key);
      if (written) return isLive(written) ? written : "missing";
      const read = reads.get(key);
      return read?.announcedWrite === undefined ? read?.answer : undefined;
    });
    const unknown = keys.filter((_, index) => known[index] === undefined);
    const asked = unknown.length > 0 ? this.#ask(unknown, likelyTags) : undefined;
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
    const read: Read<V> = { answer, announcedWrite: undefined };
    reads.set(key, read);
    return answer;
  }

  async #ask(keys: readonly string[], likelyTags: readonly string[] | undefined): Promise<Answer<V>[]> {
    // Counted from the question, since the answer may be out of date by the time it arrives.
    const trustedUntil = this.trustedUntil();
    let found: (StoredValue<V> | undefined)[];
    try {
      const send = () => this.store.read(keys, likelyTags);
      found = await this.breaker.call({ action: "read", names: keys, send });
    } catch (error) {
      this.reporter.failure(error);
      return keys.map(() => "failed");
    }
    return found.map((stored) => {
      if (stored) {
        this.storeHits++;
        return toEntry(stored, trustedUntil);
      }
      this.storeMisses++;
      return "missing";
    });
  }
}
