// Times are `Date.now()` values, as Keyv's are, or `Infinity`.

/** A value as the store has it. */
export interface StoredValue<V> {
  readonly value: V;
  /** When the store drops the value. */
  readonly expires: number;
  readonly tags: readonly string[];
  /** The write that it came from, if it was read from a store that names writes in its news. */
  readonly writeId?: string | undefined;
}

/** What this process knows of a key. */
export interface TrustedValue<V> extends StoredValue<V> {
  /** Until when this may be relied on without asking the store again, if it has not expired. */
  readonly trustedUntil: number;
}

export const NO_TAGS: readonly string[] = [];

export function toEntry<V>(
  { value, expires, tags, writeId }: StoredValue<V>,
  trustedUntil: number,
): TrustedValue<V> {
  return { value, expires, tags, trustedUntil, writeId };
}

/** A removal is the write of an entry that has already expired. */
export function removal<V>(trustedUntil: number): TrustedValue<V> {
  return { value: undefined as V, expires: -Infinity, tags: NO_TAGS, trustedUntil };
}

export function isLive(stored: StoredValue<unknown>): boolean {
  return stored.expires > Date.now();
}

/** What is left of a live value's lifetime, in the whole milliseconds that Redis takes, or `Infinity`. */
export function storeLifetime(stored: StoredValue<unknown>): number {
  return Math.max(1, Math.ceil(stored.expires - Date.now()));
}

/** How much longer a local copy may be kept. */
export function localLifetime(entry: TrustedValue<unknown>): number {
  return Math.max(0, Math.min(entry.expires, entry.trustedUntil) - Date.now());
}
