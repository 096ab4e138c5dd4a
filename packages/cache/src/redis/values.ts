import { MAX_TIME, readStamp, type StoredValue, storeLifetime, writeStamp } from "../tiered/entry.js";
import { damagedRecord } from "../tiered/errors.js";
import { isLease, readRecord, type TagVersion, writeRecord } from "./records.js";
import type { Session } from "./session.js";
import { areCurrent, readVersions, type Versions } from "./tags.js";

/** The values of a deleted tag stay in Redis until they are replaced or expire, so none is kept for ever. */
const LIFETIME_IF_TAGGED = 30 * 86_400_000;

/** The whole milliseconds for which Redis is to keep a value, or `Infinity`. */
export function lifetimeOf(stored: StoredValue<unknown>): number {
  const lifetime = storeLifetime(stored);
  if (lifetime <= MAX_TIME) return lifetime;
  return stored.tags.length > 0 ? LIFETIME_IF_TAGGED : Infinity;
}

/** What the scripts SET and COMMIT take to store a value, which `text` is the serialized form of. */
export function writeArguments(
  session: Session,
  key: string,
  stored: StoredValue<unknown>,
  text: string | undefined,
  tagVersions: readonly TagVersion[],
): [record: string, ttl: string, message: string] {
  const id = session.newId() + writeStamp(stored.stamp);
  const lifetime = lifetimeOf(stored);
  const isEndless = lifetime === Infinity;
  const expires = isEndless ? Infinity : Math.floor(Math.min(stored.expires, Date.now() + lifetime));
  const record = writeRecord({ id, expires, tagVersions, text });
  return [record, isEndless ? "" : String(lifetime), session.message("key", key, id)];
}

interface Candidate<V> {
  readonly stored: StoredValue<V>;
  readonly tagVersions: readonly TagVersion[];
}

/**
 * The usable value in each record: one that can be parsed, and none of whose tags has been deleted. An empty record is
 * a missing one. It takes a round trip if any value has a tag beyond the `known` ones, read with the records.
 */
export function usableValues<V>(
  session: Session,
  keys: readonly string[],
  records: readonly string[],
  report: (error: Error) => void,
  known?: Versions,
): (StoredValue<V> | undefined)[] | Promise<(StoredValue<V> | undefined)[]> {
  const candidates = records.map((record, index) => {
    try {
      return record === "" || isLease(record) ? undefined : toCandidate<V>(session, record);
    } catch (error) {
      report(damagedRecord(keys[index]!, error));
      return undefined;
    }
  });
  const hasTags = candidates.some((candidate) => candidate?.tagVersions.length);
  return hasTags
    ? withoutDeletedTags(session, candidates, known)
    : candidates.map((candidate) => candidate?.stored);
}

function toCandidate<V>(session: Session, record: string): Candidate<V> {
  const { id, expires, tagVersions, text } = readRecord(record);
  const value = (text === undefined ? undefined : session.settings.serializer.parse(text)) as V;
  return {
    stored: { value, expires, tags: tagVersions.map(([tag]) => tag), writeId: id, stamp: readStamp(id) },
    tagVersions,
  };
}

async function withoutDeletedTags<V>(
  session: Session,
  candidates: readonly (Candidate<V> | undefined)[],
  known: Versions | undefined,
): Promise<(StoredValue<V> | undefined)[]> {
  const tags = candidates.flatMap((candidate) => candidate?.stored.tags ?? []);
  const versions = known && tags.every((tag) => known.has(tag)) ? known : await readVersions(session, tags);
  return candidates.map((candidate) =>
    candidate && areCurrent(candidate.tagVersions, versions) ? candidate.stored : undefined,
  );
}
