import { Cache, type CacheOptions } from "../index.js";
import { localLifetime, type TrustedValue } from "./entry.js";
import type { TieredStoreOptions } from "./types.js";

type Bounds<V> = Pick<TieredStoreOptions<V>, "max" | "maxWeight" | "weigh" | "policy">;

/** The local tier, with an index by which a tag's copies are dropped in time proportional to their number. */
export class Copies<V> {
  /** Free to read and to delete from. Only `set` below may add to it. */
  readonly cache: Cache<string, TrustedValue<V>>;
  /** Exactly the keys whose copy has each tag. No set is empty. */
  readonly #keysByTag = new Map<string, Set<string>>();

  constructor({ max, maxWeight, weigh, policy }: Bounds<V>, hasTags: boolean) {
    const options: CacheOptions<string, TrustedValue<V>> = {
      max,
      maxWeight,
      policy,
      weigh: weigh && ((entry, key) => weigh(entry.value, key)),
      onEvict: hasTags ? (entry, key) => this.#unindex(key, entry) : undefined,
      now: () => Date.now(),
    };
    this.cache = new Cache(options);
  }

  /** Throws, and changes nothing, if `weigh` does. */
  set(key: string, entry: TrustedValue<V>): void {
    if (entry.trustedUntil <= Date.now()) {
      this.cache.delete(key);
      return;
    }
    this.cache.set(key, entry, { ttl: localLifetime(entry) });
    // An entry that is too heavy, or has expired, has left already.
    if (entry.tags.length === 0 || this.cache.peek(key) !== entry) return;
    for (const tag of entry.tags) {
      const keys = this.#keysByTag.get(tag);
      if (keys) keys.add(key);
      else this.#keysByTag.set(tag, new Set([key]));
    }
  }

  deleteTag(tag: string): void {
    for (const key of this.#keysByTag.get(tag) ?? []) this.cache.delete(key);
  }

  *values(): Generator<[key: string, value: V]> {
    for (const [key, { value }] of this.cache) yield [key, value];
  }

  #unindex(key: string, entry: TrustedValue<V>): void {
    for (const tag of entry.tags) {
      const keys = this.#keysByTag.get(tag);
      if (keys?.delete(key) && keys.size === 0) this.#keysByTag.delete(tag);
    }
  }
}
