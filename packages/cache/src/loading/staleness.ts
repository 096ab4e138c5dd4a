import type { Entries } from "../entries.js";
import type { Pause } from "../expiry/expiry.js";
import { NO_SLOT, type Slot } from "../storage/slot.js";
import type { CacheOptions } from "../types.js";

/** The rules for stale values, which `fetch` and `memoize` share. */
export class Staleness<K, V> {
  readonly #entries: Entries<K, V>;
  readonly #grace: number;
  readonly #retryAfter: number;
  readonly servesOnError: boolean;

  constructor(entries: Entries<K, V>, options: CacheOptions<K, V>) {
    this.#entries = entries;
    this.#grace = options.staleWhileRevalidate ?? Infinity;
    this.#retryAfter = options.retryAfter ?? 0;
    this.servesOnError = options.staleOnError ?? false;
  }

  /** Whether a caller may have the entry's value without waiting for a reload. */
  isServable(slot: Slot): boolean {
    return this.#entries.freshFor(slot) > -this.#grace;
  }

  /** The failure that keeps the entry from being reloaded for now. */
  pauseOf(slot: Slot): Pause | undefined {
    return this.#entries.expiry?.pauseOf(slot, this.#entries.now);
  }

  /** Pauses the reloads of a key, if it has a value and `isCurrent` still holds after the sweep. */
  pause(key: K, error: unknown, isCurrent: () => boolean): void {
    if (this.#retryAfter === 0) return;
    const entries = this.#entries;
    const slot = entries.find(key);
    if (slot === NO_SLOT || !isCurrent()) return;
    entries.expiry?.pause(slot, { until: entries.now + this.#retryAfter, error });
  }

  /** What a caller gets whose reload failed: the value that is still held under `staleOnError`, or else the error. */
  fallBack(key: K, error: unknown): V {
    const slot = this.servesOnError ? this.#entries.find(key) : NO_SLOT;
    if (slot === NO_SLOT) throw error;
    return this.#entries.value(slot);
  }
}
