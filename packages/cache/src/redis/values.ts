import { type Stored, storeLifetime } from "../tiered/entry.js";
import { damagedRecord } from "../tiered/errors.js";
import { readRecord, type TagVersion } from "./records.js";
import type { Finding } from "./scripts.js";
import type { Session } from "./session.js";
import { areCurrent, readVersions } from "./tags.js";

/** The values of a deleted tag stay in Redis until they are replaced or expire, so none is kept for ever. */
const LIFETIME_IF_TAGGED = 30 * 86_400_000;
/** Beyond this, some 30,000 years, a lifetime counts as endless. Redis refuses those that overflow. */
const MAX_LIFETIME = 1e15;
const NO_EXPIRY = -1;

/** The whole milliseconds for which Redis is to keep a value, or `Infinity`. */
export function lifetimeOf(stored: Stored<unknown>): number {
  const lifetime = storeLifetime(stored);
  if (lifetime <= MAX_LIFETIME) return lifetime;
  return stored.tags.length > 0 ? LIFETIME_IF_TAGGED : Infinity;
}

/** The lifetime as the scripts take it. */
export function ttlArgument(stored: Stored<unknown>): string {
  const lifetime = lifetimeOf(stored);
  return lifetime === Infinity ? "" : String(lifetime);
}

interface Candidate<V> {
  readonly stored: Stored<V>;
  readonly tagVersions: readonly TagVersion[];
}

/**
 * The usable value in each finding: one that can be parsed, and none of whose tags has been deleted. Reports what is
 * damaged. It takes a round trip if any value has tags. `askedAt` is when the findings were asked for.
 */
export async function usableValues<V>(
  session: Session,
  keys: readonly string[],
  findings: readonly Finding[],
  askedAt: number,
): Promise<(Stored<V> | undefined)[]> {
  const candidates = findings.map((finding, index) =>
    toCandidate<V>(session, keys[index]!, finding, askedAt),
  );
  if (!candidates.some((candidate) => candidate?.tagVersions.length)) {
    return candidates.map((candidate) => candidate?.stored);
  }
  const tags = candidates.flatMap((candidate) => candidate?.stored.tags ?? []);
  const versions = await readVersions(session, tags);
  return candidates.map((candidate) =>
    candidate && areCurrent(candidate.tagVersions, versions) ? candidate.stored : undefined,
  );
}

function toCandidate<V>(
  session: Session,
  key: string,
  finding: Finding,
  askedAt: number,
): Candidate<V> | undefined {
  if (finding[0] !== "value") {
    const [, damage] = finding;
    if (damage !== "") session.host.reporter.failure(damagedRecord(key, damage));
    return undefined;
  }
  const [, record, timeLeft] = finding;
  try {
    const { id, tagVersions, text } = readRecord(record);
    const value = (text === undefined ? undefined : session.settings.serializer.parse(text)) as V;
    // Counted from the question by this machine's clock, so it is never later than in Redis, whatever that one says.
    const expires = Number(timeLeft) === NO_EXPIRY ? Infinity : askedAt + Number(timeLeft);
    return { stored: { value, expires, tags: tagVersions.map(([tag]) => tag), writeId: id }, tagVersions };
  } catch (error) {
    session.host.reporter.failure(damagedRecord(key, error));
    return undefined;
  }
}
