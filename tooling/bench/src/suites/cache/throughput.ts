import { randomIntegers } from "../../random.js";
import type { TimeBenchmark, Trial } from "../../suite.js";
import { ADAPTIVE, caches, compared, forEachCache, LRU, lruCache, type Make } from "./contenders.js";
import { type AnyCache, readTrace, replay } from "./traces.js";

type Key = string | number;

const CAPACITY = 10_000;
const OLTP_REQUESTS = 914_145;
const READS = 1_000_000;
const HOUR = 3_600_000;

/** One string for each distinct key, made before the clock starts. */
function asStrings(ids: Int32Array, prefix = "page"): string[] {
  const names: string[] = [];
  return Array.from(ids, (id) => (names[id] ??= [prefix, id].join(":")));
}

const asIntegers = (ids: Int32Array): number[] => Array.from(ids);

function oltp(toKeys: (ids: Int32Array) => Key[], ttl?: number): (make: Make, name: string) => Trial {
  return (make, name) => {
    const keys = toKeys(readTrace("oltp"));
    let cache: AnyCache<Key>;
    let hits = 0;
    return {
      prepare: () => (cache = make(CAPACITY, ttl)),
      run: () => (hits = replay(cache, keys)),
      result() {
        const lruHits = referenceHits(keys);
        if (name === ADAPTIVE ? hits < lruHits : hits !== lruHits) {
          throw new Error(`${name} had ${hits} hits, where exact LRU has ${lruHits}.`);
        }
        return lruHits;
      },
    };
  };
}

/** The hits of exact LRU, from a Set's insertion order. */
function referenceHits(keys: Key[]): number {
  const held = new Set<Key>();
  const oldest = held.values();
  let hits = 0;
  for (const key of keys) {
    if (held.delete(key)) hits++;
    held.add(key);
    if (held.size > CAPACITY) held.delete(oldest.next().value!);
  }
  return hits;
}

function allHits(toKeys: (ids: Int32Array) => Key[], ttl?: number): (make: Make) => Trial {
  return (make) => {
    const keys = toKeys(randomIntegers(READS, CAPACITY));
    const cache = make(CAPACITY, ttl);
    replay(cache, keys);
    let hits = 0;
    return { run: () => (hits = replay(cache, keys)), result: () => hits };
  };
}

const withExpiry = {
  ...compared,
  "lru-cache, ttlResolution 0": () => lruCache(0),
  "toad-cache LruMap": caches["toad-cache LruMap"],
};

const REPLAY =
  "Replays the oltp trace into an empty cache of 10,000 entries: `get`, then `set` on a miss. Every LRU must " +
  "have exactly the hits of a reference LRU, and the adaptive policy at least as many.";
const HITS = "A million reads, spread evenly over the 10,000 keys of a full cache.";
const TTL =
  "Entries have a ttl of an hour. Holdfast reads the clock on every call. By default lru-cache reuses a " +
  "reading until a timer fires, which never happens within this loop; `ttlResolution: 0` turns that off.";

const shared = { kind: "time", warmups: 2, samples: 3 } as const;
const replayed = { ...shared, needsData: true, operations: OLTP_REQUESTS } as const;

export const throughput: TimeBenchmark[] = [
  {
    ...replayed,
    name: "Requests with string keys",
    method: `${REPLAY} Keys are like \`page:12345\`. mnemonist's LRUCache and toad-cache's LruObject index by a plain object, the others by a Map.`,
    contenders: forEachCache(caches, oltp(asStrings)),
    targets: [
      { of: ADAPTIVE, against: ["lru-cache"], speedup: 1 },
      { of: LRU, against: ["lru-cache"], speedup: 1.1 },
    ],
  },
  {
    ...replayed,
    name: "Requests with integer keys",
    method: "The same, with the trace's integers as keys.",
    contenders: forEachCache(caches, oltp(asIntegers)),
    targets: [{ of: ADAPTIVE, against: ["lru-cache"], speedup: 1.5 }],
  },
  {
    ...replayed,
    name: "Requests with long string keys",
    method: "The same, with keys of about 60 characters. Holdfast leaves strings of over 40 to a Map.",
    contenders: forEachCache(
      compared,
      oltp((ids) => asStrings(ids, "/catalogue/products/by-department/home-and-garden/page")),
    ),
  },
  {
    ...replayed,
    name: "Requests with a ttl",
    method: `The same, with short string keys. ${TTL}`,
    contenders: forEachCache(withExpiry, oltp(asStrings, HOUR)),
  },
  {
    ...shared,
    name: "Hits with string keys",
    method: HITS,
    operations: READS,
    contenders: forEachCache(caches, allHits(asStrings)),
  },
  {
    ...shared,
    name: "Hits with a ttl",
    method: `${HITS} ${TTL}`,
    operations: READS,
    contenders: forEachCache(withExpiry, allHits(asStrings, HOUR)),
  },
];
