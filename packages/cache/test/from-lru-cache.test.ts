// Runs each row of docs/from-lru-cache.md beside lru-cache. A row is played on both, and must give the same.
import { readFileSync } from "node:fs";
import { setImmediate as settle } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { expect, test } from "vitest";
import { Cache } from "../src/cache.js";

let time = 0;
const perf = {
  offset: 1,
  now() {
    return this.offset + time;
  },
};

const theirs = (options) => new LRUCache({ max: 3, perf, ttlResolution: 0, ...options });
const ours = (options) =>
  new Cache({ max: 3, policy: "lru", now: () => perf.now(), onError() {}, ...options });

/** The results of `read` at each time. */
async function at(times, read) {
  const results = [];
  for (time of times) {
    results.push(await (async () => read())().catch((error) => error.message));
    await settle();
  }
  return results;
}

const fill = (cache) => cache.set("a", 1).set("b", 2).set("c", 3);
const stamp = async () => `loaded at ${time}`;
const downAt = (outage) => async () => (time === outage ? Promise.reject(new Error("down")) : stamp());

/** A row whose calls are the same, given each side's options. */
const byOptions = (theirOptions, ourOptions, play) => [
  () => play(theirs(theirOptions)),
  () => play(ours(ourOptions)),
];

/** A row about what `fetch` gives over time. */
const byFetches = (theirOptions, ourOptions, loader, times) => [
  () => {
    const cache = theirs({ ...theirOptions, fetchMethod: loader });
    return at(times, () => cache.fetch("a"));
  },
  () => {
    const cache = ours(ourOptions);
    return at(times, () => cache.fetch("a", loader));
  },
];

async function departures(make) {
  const log = [];
  const cache = fill(make((...departure) => log.push(departure)));
  cache.set("d", 4).set("b", 5).delete("c");
  cache.set("e", 6, { ttl: 5 });
  await at([6], () => cache.get("e"));
  return log;
}

const REASONS = { evict: "evicted", expire: "expired", set: "replaced", delete: "deleted" };
const renaming = (log) => (value, key, reason) => log(value, key, REASONS[reason]);
const reading = (times) => (cache) => at(times, () => (time === 0 ? fill(cache).size : cache.get("a")));

function writing(times, cache, write) {
  return at(times, () => (time === 0 || time === 6 ? write(cache) && "set" : cache.get("a")));
}

const ROWS = {
  "new LRUCache(options)": byOptions({}, {}, (cache) => fill(cache).get("a") && [...cache.set("d", 4)]),
  max: byOptions({ ttl: 10 }, { ttl: 10 }, reading([0, 9, 11])),
  maxSize: [
    () => fill(theirs({ maxSize: 5, sizeCalculation: (value) => value })).calculatedSize,
    () => fill(ours({ maxWeight: 5, weigh: (value) => value })).weight,
  ],
  maxEntrySize: byOptions(
    { maxSize: 9, maxEntrySize: 2, sizeCalculation: (value) => value },
    { maxWeight: 9, weigh: (value) => (value > 2 ? 10 : value) },
    (cache) => [...fill(cache).set("a", 3)],
  ),
  updateAgeOnGet: byOptions({ ttl: 10, updateAgeOnGet: true }, { idle: 10 }, reading([0, 9, 18, 29])),
  noUpdateTTL: [
    () => writing([0, 6, 9, 11], theirs({ ttl: 10, noUpdateTTL: true }), (cache) => cache.set("a", time)),
    () =>
      writing([0, 6, 9, 11], ours({ ttl: 10 }), (cache) =>
        cache.set("a", time, { ttl: cache.expiresIn("a") }),
      ),
  ],
  "noUpdateTTL with updateAgeOnGet": [
    async (times) =>
      writing(times, theirs({ ttl: 10, noUpdateTTL: true, updateAgeOnGet: true }), (cache) =>
        cache.set("a", time),
      ),
    async (times) =>
      writing(times, ours({ idle: 10 }), (cache) =>
        cache.load({ version: 1, entries: [{ key: "a", value: time, idleLeft: cache.expiresIn("a") }] }),
      ),
  ].map((play) => async () => [await play([0, 6, 11]), await play([0, 6, 9, 18, 29])]),
  ttlAutopurge: byOptions({ ttl: 10 }, { ttl: 10 }, (cache) =>
    at([0, 11], () => (time === 0 ? fill(cache).size : [cache.purgeStale?.(), cache.size][1])),
  ),
  perf: byOptions({ ttl: 10, perf }, { ttl: 10, now: () => perf.now() }, reading([0, 11])),
  "allowStale with fetch": byFetches(
    { ttl: 10, allowStale: true },
    { refreshAfter: 10 },
    stamp,
    [0, 11, 12, 500, 501],
  ),
  "allowStale with get": byOptions(
    { ttl: 10, allowStale: true, noDeleteOnStaleGet: true },
    {},
    reading([0, 11, 500]),
  ),
  dispose: [
    () => departures((log) => theirs({ dispose: renaming(log) })),
    () => departures((log) => ours({ onEvict: log })),
  ],
  noDisposeOnSet: [
    () => departures((log) => theirs({ dispose: renaming(log), noDisposeOnSet: true })),
    () => departures((log) => ours({ onEvict: (...args) => args[2] === "replaced" || log(...args) })),
  ],
  fetchMethod: byFetches({ ttl: 10 }, { ttl: 10 }, downAt(22), [0, 9, 11, 22, 23]),
  memoMethod: [
    () => theirs({ memoMethod: (key) => key + key }).memo("a"),
    () => ours().getOrInsertComputed("a", (key) => key + key),
  ],
  allowStaleOnFetchRejection: byFetches(
    { ttl: 10, allowStaleOnFetchRejection: true },
    { refreshAfter: 10, staleWhileRevalidate: 0, staleOnError: true },
    downAt(11),
    [0, 11, 12, 23],
  ),
  noDeleteOnFetchRejection: byFetches(
    { ttl: 10, allowStale: true, noDeleteOnFetchRejection: true },
    { refreshAfter: 10 },
    downAt(11),
    [0, 11, 12, 13],
  ),
  forceRefresh: [
    () => {
      const cache = theirs({ fetchMethod: downAt(2), noDeleteOnFetchRejection: true });
      return at([0, 1, 2, 3], () => (time < 3 ? cache.fetch("a", { forceRefresh: true }) : cache.get("a")));
    },
    () => {
      const cache = ours();
      return at([0, 1, 2, 3], () => (time < 3 ? cache.refresh("a", downAt(2)) : cache.get("a")));
    },
  ],
  "getRemainingTTL(key)": [
    () => ["a", "z"].map((key) => fill(theirs({ ttl: 10 })).getRemainingTTL(key)),
    () => ["a", "z"].map((key) => fill(ours({ ttl: 10 })).expiresIn(key) ?? 0),
  ],
  "set(key, undefined)": [
    () => [...fill(theirs()).set("a", undefined)],
    () => [fill(ours())].flatMap((cache) => cache.delete("a") && [...cache]),
  ],
  "dump()": [theirs, ours].map((make) => () => {
    const cache = make().set("z", 0);
    if (make === ours) cache.clear();
    cache.load(fill(make()).dump());
    return [...cache];
  }),
  "pop()": [
    () => [fill(theirs())].map((cache) => [cache.get("a"), cache.pop(), [...cache]]),
    () =>
      [fill(ours({ policy: "adaptive" }))].map((cache) => {
        const read = cache.get("a");
        const [key, value] = cache.oldest();
        cache.delete(key);
        return [read, value, [...cache]];
      }),
  ],
  "rkeys()": [() => [...fill(theirs()).rkeys()], () => [...fill(ours()).keys()].reverse()],
  "find(test)": [
    () => fill(theirs()).find((value) => value < 3),
    () => [...fill(ours()).values()].find((value) => value < 3),
  ],
};

test.each(Object.entries(ROWS))("%s", async (_, [playTheirs, playOurs]) => {
  time = 0;
  const expected = await playTheirs();
  time = 0;
  expect(await playOurs()).toEqual(expected);
});

test("every row of the guide's table of equivalents is run", () => {
  const guide = readFileSync(new URL("../docs/from-lru-cache.md", import.meta.url), "utf8");
  const table = guide.split("## Equivalents")[1].split("\n## ")[0];
  const names = [...table.matchAll(/^\| (`.*?) *\|/gm)].map(([, cell]) =>
    cell.split("`, ")[0].replaceAll("`", ""),
  );
  expect(names).toEqual(Object.keys(ROWS));
});
