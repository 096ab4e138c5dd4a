import { type Clock, clockOf } from "../expiry/clock.js";
import type { HeldValue } from "../loading/engine.js";
import { type EntryTimes, timeFor } from "../options.js";
import type { StoredValue } from "./entry.js";
import type { TieredStoreOptions } from "./types.js";

/**
 * When a value goes stale and when it ends, in every process alike.
 *
 * A store ends a value at `expires`, by the date. All else is in the value's stamp, by the cache's clock. That is the
 * date too, unless the option `now` replaces it: then the stamp also says when the value ends.
 */
export class Lifetimes<V> {
  readonly now: Clock;
  readonly hasOwnClock: boolean;
  readonly #ttl: TieredStoreOptions<V>["ttl"];
  readonly #refreshAfter: number | undefined;
  readonly #storeTtl: () => number;

  /** `storeTtl` gives the lifetime of a value that is given none. */
  constructor({ now, ttl, refreshAfter }: TieredStoreOptions<V>, storeTtl: () => number) {
    // `performance.now` starts anew in each process, so it cannot date what they share.
    this.hasOwnClock = now !== undefined && now !== Date.now && now !== globalThis.performance?.now;
    this.now = this.hasOwnClock ? clockOf(now) : () => Date.now();
    this.#ttl = ttl;
    this.#refreshAfter = refreshAfter;
    this.#storeTtl = storeTtl;
  }

  /** For a value that is written now. The expiry is fixed before the store is called, so its own is never earlier. */
  start(
    key: string,
    value: V,
    times: EntryTimes<string, V> | undefined,
  ): Pick<StoredValue<V>, "expires" | "stamp"> {
    const ttl =
      timeFor("ttl", times?.ttl, value, key) ?? timeFor("ttl", this.#ttl, value, key) ?? this.#storeTtl();
    const freshFor = timeFor("refreshAfter", times?.refreshAfter, value, key) ?? this.#refreshAfter;
    const expires = Date.now() + ttl;
    if (freshFor === undefined && !this.hasOwnClock) return { expires, stamp: undefined };
    const now = this.now();
    const staleAt = freshFor === undefined ? undefined : now + freshFor;
    return { expires, stamp: { staleAt, endsAt: this.hasOwnClock ? now + ttl : Infinity } };
  }

  /**
   * A value may have no stamp, because an earlier release or a cache without `refreshAfter` wrote it. Its age then
   * follows from its expiry and this cache's `ttl`. Where those do not tell, it has only just gone stale: it is served,
   * and replaced by one that has a stamp.
   */
  freshFor({ stamp, expires }: StoredValue<V>): number {
    if (stamp?.staleAt !== undefined) return stamp.staleAt - this.now();
    const refreshAfter = this.#refreshAfter ?? Infinity;
    if (refreshAfter === Infinity) return Infinity;
    const ttl = this.#ttl ?? this.#storeTtl();
    if (typeof ttl === "function" || ttl === Infinity || expires === Infinity) return 0;
    return refreshAfter - (ttl - (expires - Date.now()));
  }

  /** Whether the cache's own clock has ended a value that the store still has. */
  hasEnded({ stamp }: StoredValue<V>): boolean {
    return this.hasOwnClock && stamp !== undefined && stamp.endsAt <= this.now();
  }

  /** Milliseconds until the value ends, by either clock. */
  timeLeft({ stamp, expires }: StoredValue<V>): number {
    const byDate = expires - Date.now();
    return this.hasOwnClock && stamp !== undefined ? Math.min(byDate, stamp.endsAt - this.now()) : byDate;
  }

  held(stored: StoredValue<V>): HeldValue<V> {
    return {
      value: stored.value,
      freshFor: this.freshFor(stored),
      expires: this.now() + this.timeLeft(stored),
    };
  }
}
