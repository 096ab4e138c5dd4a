import type { Entries } from "../entries.js";
import { Cache, type CacheOptions } from "../index.js";
import { entriesOf } from "../internals.js";
import { policyOfCopies } from "../policy/policy.js";
import type { TrustedValue } from "./entry.js";
import type { Lifetimes } from "./lifetimes.js";
import type { TieredStoreOptions } from "./types.js";

/** The local tier, with an index by which a tag's copies are dropped in time proportional to their number. */
export class Copies<V> {
  /** Free to read and to delete from. Only `set` below may add to it. */
  readonly cache: Cache<string, TrustedValue<V>>;
  readonly entries: Entries<string, TrustedValue<V>>;
  readonly #lifetimes: Lifetimes<V>;
  /** Exactly the keys whose copy has each tag. No set is empty. */
  readonly #keysByTag = new Map<string, Set<string>>();

  constructor(
    { max, maxWeight, weigh, policy, onError }: TieredStoreOptions<V>,
    lifetimes: Lifetimes<V>,
    hasTags: boolean,
  ) {
    const options: CacheOptions<string, TrustedValue<V>> = {
      max,
      maxWeight,
      policy: policyOfCopies(
        policy,
        (entry: TrustedValue<V>) => entry.value,
        (entry) => entry.loadTime,
      ),
      weigh: weigh && ((entry, key) => weigh(entry.value, key)),
      onEvict: hasTags ? (entry, key) => this.#unindex(key, entry) : undefined,
      onError,
      now: lifetimes.now,
    };
    this.cache = new Cache(options);
    this.entries = entriesOf(this.cache) as Entries<string, TrustedValue<V>>;
    this.#lifetimes = lifetimes;
  }

  /** Does not count as a use, and the policy is not told. */
  find(key: string): TrustedValue<V> | undefined {
    return this.entries.value(this.entries.find(key));
  }

  /** Tells whether the value is fresh. Throws, and changes nothing, if `weigh` does. */
  set(key: string, entry: TrustedValue<V>): boolean {
    const refreshAfter = Math.max(0, this.#lifetimes.freshFor(entry));
    const trustedFor = entry.trustedUntil - Date.now();
    if (trustedFor <= 0) {
      this.cache.delete(key);
    } else {
      const ttl = Math.max(0, Math.min(trustedFor, this.#lifetimes.timeLeft(entry)));
      this.cache.set(key, entry, { ttl, refreshAfter });
      // An entry that is too heavy, or has expired, has left already.
      if (entry.tags.length > 0 && this.find(key) === entry) this.#index(key, entry);
    }
    return refreshAfter > 0;
  }

  deleteTag(tag: string): void {
    for (const key of this.#keysByTag.get(tag) ?? []) this.cache.delete(key);
  }

  *values(): Generator<[key: string, value: V]> {
    for (const [key, { value }] of this.cache) yield [key, value];
  }

  #index(key: string, entry: TrustedValue<V>): void {
    for (const tag of entry.tags) {
      const keys = this.#keysByTag.get(tag);
      if (keys) keys.add(key);
      else this.#keysByTag.set(tag, new Set([key]));
    }
  }

  #unindex(key: string, entry: TrustedValue<V>): void {
    for (const tag of entry.tags) {
      const keys = this.#keysByTag.get(tag);
      if (keys?.delete(key) && keys.size === 0) this.#keysByTag.delete(tag);
    }
  }
}
