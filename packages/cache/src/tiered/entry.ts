/** What this process knows of a key. Times are `Date.now()` values, as Keyv's are, or `Infinity`. */
export interface Entry<V> {
  readonly value: V;
  /** When the store drops the value. */
  readonly expires: number;
  /** Until when this may be relied on without asking the store again, if it has not expired. */
  readonly trustedUntil: number;
}

/** A removal is the write of an entry that has already expired. */
export function removal<V>(trustedUntil: number): Entry<V> {
  return { value: undefined as V, expires: -Infinity, trustedUntil };
}

export function isLive(entry: Entry<unknown>): boolean {
  return entry.expires > Date.now();
}

/** How much longer a local copy may be kept. */
export function localLifetime(entry: Entry<unknown>): number {
  return Math.max(0, Math.min(entry.expires, entry.trustedUntil) - Date.now());
}
