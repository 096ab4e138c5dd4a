import { randomIntegers } from "../../random.js";
import type { Target, TimeBenchmark, Trial } from "../../suite.js";
import {
  ADAPTIVE,
  COST_AWARE,
  caches,
  compared,
  forEachCache,
  LRU,
  lruCache,
  type Make,
} from "./contenders.js";
import { type AnyCache, asStrings, readTrace, replay } from "./traces.js";

type Key = string | number;

const CAPACITY = 10_000;
const OLTP_REQUESTS = 914_145;
const READS = 1_000_000;
const HOUR = 3_600_000;
const LARGE_CAPACITY = 100_000;
/** With a colon and an id, about 60 characters. */
const PATH = "/catalogue/products/by-department/home-and-garden/page";
const WATCHED = "holdfast with watchSizes";

const asIntegers = (ids: Int32Array): number[] => Array.from(ids);

/** As `replay`, with each key made for the call, so that no engine has hashed it before. */
function replayBuilding(prefix: string): typeof replay<Key> {
  return (cache, ids) => {
    let hits = 0;
    for (let index = 0; index < ids.length; index++) {
      const key = `${prefix}:${ids[index]}`;
      if (cache.get(key) === undefined) cache.set(key, index);
      else hits++;
    }
    return hits;
  };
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
        if (name === ADAPTIVE || name === COST_AWARE ? hits < lruHits : hits !== lruHits) {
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

function largeCache(make: Make): Trial {
  const keys = asStrings(readTrace("oltp"));
  let cache: AnyCache<Key>;
  let hits = 0;
  return {
    prepare: () => (cache = make(LARGE_CAPACITY)),
    run: () => (hits = replay(cache, keys)),
    result: () => hits,
  };
}

async function watched(): Promise<Make> {
  const { Cache, watchSizes } = await import("@holdfast/cache");
  return (max) => {
    const cache = new Cache<Key, number>({ max });
    watchSizes(cache, [0.25, 0.5, 2, 4]);
    return cache;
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

const PEERS = ["lru-cache", "mnemonist LRUMap"];
const ALL_PEERS = [...PEERS, "mnemonist LRUCache"];
const PEERS_WITH_EXPIRY = ["lru-cache", "lru-cache, ttlResolution 0", "toad-cache LruMap"];

const atLeast = (speedup: number, against: string[], of = ADAPTIVE): Target => ({ of, against, speedup });

// The rows with 60-character keys built for each call, costAware and watchSizes have targets of their own. The others
// must only stay as fast as they were in 1.0.0, beside the fastest peer.
export const throughput: TimeBenchmark[] = [
  {
    ...replayed,
    name: "Database trace, short string keys",
    method: `${REPLAY} Keys are like \`page:12345\`. mnemonist's LRUCache indexes by a plain object, and its LRUMap by a Map.`,
    contenders: forEachCache(withObjectIndex, oltp(asStrings)),
    targets: [atLeast(0.77, ALL_PEERS), atLeast(1.1, ALL_PEERS, LRU)],
  },
  {
    ...replayed,
    name: "Database trace, integer keys",
    method: "The same, with the trace's integers as keys.",
    contenders: forEachCache(compared, oltp(asIntegers)),
    targets: [atLeast(0.72, PEERS)],
  },
  {
    ...replayed,
    name: "Database trace, 60-character keys",
    method:
      "The same, with keys of about 60 characters that were made beforehand. A Map remembers the hash of such a key, " +
      "while Holdfast reads it on each call.",
    contenders: forEachCache(
      compared,
      oltp((ids) => asStrings(ids, PATH)),
    ),
    targets: [atLeast(0.46, PEERS)],
  },
  {
    ...replayed,
    name: "Database trace, keys built for each call",
    method: "The same, with each key joined from `user:` and the id just before the call.",
    contenders: forEachCache(compared, oltp(asIntegers, undefined, replayBuilding("user"))),
    targets: [atLeast(1.04, PEERS)],
  },
  {
    ...replayed,
    samples: 2,
    name: "Database trace, URL keys built for each call",
    method:
      "The same, with each key joined from a path and the id just before the call: about 60 characters in all.",
    contenders: forEachCache(compared, oltp(asIntegers, undefined, replayBuilding(PATH))),
    targets: [atLeast(1.2, ["lru-cache"]), atLeast(1.2, PEERS)],
  },
  {
    ...replayed,
    samples: 2,
    name: "Database trace, URL keys built for each call, with a ttl",
    method: `The same. ${TTL} mnemonist has no ttl.`,
    contenders: forEachCache(withExpiry, oltp(asIntegers, HOUR, replayBuilding(PATH))),
    targets: [atLeast(1, PEERS_WITH_EXPIRY)],
  },
  {
    ...replayed,
    name: "Database trace, with a ttl",
    method: "The same, with short string keys that were made beforehand.",
    contenders: forEachCache(withExpiry, oltp(asStrings, HOUR)),
    targets: [atLeast(0.64, PEERS_WITH_EXPIRY)],
  },
  {
    ...shared,
    name: "Reads that all hit, string keys",
    method: HITS,
    operations: READS,
    contenders: forEachCache(withObjectIndex, allHits(asStrings)),
    targets: [atLeast(0.5, ALL_PEERS)],
  },
  {
    ...replayed,
    name: "Database trace, costAware",
    method: "The oltp trace with short string keys, as above. Every entry costs 1.",
    contenders: forEachCache(
      {
        [COST_AWARE]: caches[COST_AWARE],
        "lru-cache": caches["lru-cache"],
        "mnemonist LRUMap": caches["mnemonist LRUMap"],
      },
      oltp(asStrings),
    ),
    targets: [atLeast(0.5, ["lru-cache"], COST_AWARE)],
  },
  {
    ...replayed,
    name: "watchSizes, time in a cache of 100,000",
    method:
      "The oltp trace with short string keys, into an empty cache of 100,000 entries, with and without a watch on " +
      "four other sizes.",
    contenders: forEachCache({ [WATCHED]: watched, [ADAPTIVE]: caches[ADAPTIVE] }, largeCache),
    targets: [{ of: WATCHED, against: [ADAPTIVE], within: 1.25 }],
  },
];
