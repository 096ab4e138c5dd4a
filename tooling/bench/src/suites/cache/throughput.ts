import { randomIntegers } from "../../random.js";
import type { Target, TimeBenchmark, Trial } from "../../suite.js";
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

/** As `replay`, with each key made for the call, so that no engine has hashed it before. */
function replayBuilding(cache: AnyCache<Key>, ids: ArrayLike<Key>): number {
  let hits = 0;
  for (let index = 0; index < ids.length; index++) {
    const key = `user:${ids[index]}`;
    if (cache.get(key) === undefined) cache.set(key, index);
    else hits++;
  }
  return hits;
}

function oltp(
  toKeys: (ids: Int32Array) => Key[],
  ttl?: number,
  play = replay<Key>,
): (make: Make, name: string) => Trial {
  return (make, name) => {
    const keys = toKeys(readTrace("oltp"));
    let cache: AnyCache<Key>;
    let hits = 0;
    return {
      prepare: () => (cache = make(CAPACITY, ttl)),
      run: () => (hits = play(cache, keys)),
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

function allHits(toKeys: (ids: Int32Array) => Key[]): (make: Make) => Trial {
  return (make) => {
    const keys = toKeys(randomIntegers(READS, CAPACITY));
    const cache = make(CAPACITY);
    replay(cache, keys);
    let hits = 0;
    return { run: () => (hits = replay(cache, keys)), result: () => hits };
  };
}

const withObjectIndex = { ...compared, "mnemonist LRUCache": caches["mnemonist LRUCache"] };

const withExpiry = {
  [ADAPTIVE]: caches[ADAPTIVE],
  [LRU]: caches[LRU],
  "lru-cache": caches["lru-cache"],
  "lru-cache, ttlResolution 0": () => lruCache(0),
  "toad-cache LruMap": caches["toad-cache LruMap"],
};

const REPLAY =
  "Replays the oltp trace into an empty cache of 10,000 entries: `get`, then `set` on a miss. Every LRU must " +
  "have exactly the hits of a reference LRU, and the adaptive policy at least as many.";
const HITS = "A million reads, spread evenly over the 10,000 keys of a full cache.";
const TTL =
  "Entries have a ttl of an hour. Holdfast reads the clock on every hit and write. By default lru-cache reuses a " +
  "reading until a timer fires, which never happens within this loop; `ttlResolution: 0` turns that off.";

const shared = { kind: "time", warmups: 1, samples: 3 } as const;
const replayed = { ...shared, needsData: true, operations: OLTP_REQUESTS } as const;

const atLeast = (speedup: number): Target[] => [{ of: ADAPTIVE, against: ["lru-cache"], speedup }];

export const throughput: TimeBenchmark[] = [
  {
    ...replayed,
    name: "Database trace, short string keys",
    method: `${REPLAY} Keys are like \`page:12345\`. mnemonist's LRUCache indexes by a plain object, and its LRUMap by a Map.`,
    contenders: forEachCache(withObjectIndex, oltp(asStrings)),
    targets: [...atLeast(1.15), { of: LRU, against: ["lru-cache"], speedup: 1.1 }],
  },
  {
    ...replayed,
    name: "Database trace, integer keys",
    method: "The same, with the trace's integers as keys.",
    contenders: forEachCache(compared, oltp(asIntegers)),
    targets: atLeast(1.4),
  },
  {
    ...replayed,
    name: "Database trace, 60-character keys",
    method:
      "The same, with keys of about 60 characters. Holdfast leaves strings of over 40 to a Map, and the adaptive " +
      "policy reads each missed one for its fingerprint.",
    contenders: forEachCache(
      compared,
      oltp((ids) => asStrings(ids, "/catalogue/products/by-department/home-and-garden/page")),
    ),
    targets: atLeast(0.8),
  },
  {
    ...replayed,
    name: "Database trace, keys built for each call",
    method: "The same, with each key joined from `user:` and the id just before the call.",
    contenders: forEachCache(compared, oltp(asIntegers, undefined, replayBuilding)),
    targets: atLeast(1.3),
  },
  {
    ...replayed,
    name: "Database trace, with a ttl",
    method: `The same, with short string keys. ${TTL} mnemonist has no ttl.`,
    contenders: forEachCache(withExpiry, oltp(asStrings, HOUR)),
    targets: atLeast(0.9),
  },
  {
    ...shared,
    name: "Reads that all hit, string keys",
    method: HITS,
    operations: READS,
    contenders: forEachCache(withObjectIndex, allHits(asStrings)),
    targets: atLeast(0.9),
  },
];
