// Times are `Date.now()` values, as Keyv's are, or `Infinity`. Those of a stamp are by the cache's clock.

/** What is kept of a value's lifetime beyond the store's own expiry. `lifetimes.ts` makes and reads it. */
export interface Stamp {
  /** When the value goes stale, if its writer had a `refreshAfter`. */
  readonly staleAt: number | undefined;
  /** When it ends. Only a writer with a clock of its own sets this. */
  readonly endsAt: number;
}

/** A value as the store has it. */
export interface StoredValue<V> {
  readonly value: V;
  /** When the store drops the value. */
  readonly expires: number;
  readonly tags: readonly string[];
  /** The write that it came from, if it was read from a store that names writes in its invalidations. */
  readonly writeId?: string | undefined;
  readonly stamp?: Stamp | undefined;
}

/** What this process knows of a key. */
export interface TrustedValue<V> extends StoredValue<V> {
  /** Until when this may be relied on without asking the store again, if it has not expired. */
  readonly trustedUntil: number;
  /** Milliseconds that its loader took, if that ran in this process and was timed. */
  readonly loadTime?: number | undefined;
}

export const NO_TAGS: readonly string[] = [];

export function toEntry<V>(
  { value, expires, tags, writeId, stamp }: StoredValue<V>,
  trustedUntil: number,
): TrustedValue<V> {
  return { value, expires, tags, trustedUntil, writeId, stamp, loadTime: undefined };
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

/** Beyond this, some 30,000 years, a time counts as endless. Redis refuses those that overflow. */
export const MAX_TIME = 1e15;

/** A stamp as text: "S" and `staleAt`, which is empty for never, then "E" and `endsAt`. Either may be left out. */
export function writeStamp(stamp: Stamp | undefined): string {
  if (stamp === undefined) return "";
  const digits = (time: number): string => (time > MAX_TIME ? "" : String(Math.max(0, Math.floor(time))));
  const stale = stamp.staleAt === undefined ? "" : `S${digits(stamp.staleAt)}`;
  return stamp.endsAt > MAX_TIME ? stale : `${stale}E${digits(stamp.endsAt)}`;
}

const STAMP = /(?:S(\d*)(?:E(\d+))?|E(\d+))$/;

/** The stamp at the end of a text, if there is one. */
export function readStamp(text: string): Stamp | undefined {
  const match = STAMP.exec(text);
  if (match === null) return undefined;
  const [, stale, endAfterStale, endAlone] = match;
  const staleAt = stale === undefined ? undefined : Number(stale || Infinity);
  return { staleAt, endsAt: Number(endAfterStale ?? endAlone ?? Infinity) };
}
