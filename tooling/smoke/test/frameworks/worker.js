// The worker of installed/workerd.test.ts. Each loader answers with the number of its call.
import { batched, Cache, memoize } from "@holdfast/cache";
import { TieredCache } from "@holdfast/cache/tiered";
import { LockMap } from "@holdfast/refs";

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function newLoader(delay) {
  let calls = 0;
  return async () => {
    const call = ++calls;
    await sleep(delay);
    return call;
  };
}

/** As much of a Keyv as a cache needs. Keyv itself would need the Node.js APIs that this worker goes without. */
function newStore(delay) {
  const records = new Map();
  const later = (action) => sleep(delay).then(action);
  return {
    get: (key) => later(() => records.get(key)),
    set: (key, value) => later(() => records.set(key, { value })),
    delete: (key) => later(() => records.delete(key)),
    clear: () => later(() => records.clear()),
  };
}

/** Each is a function that reads one key of a cache of its own. */
function newReaders() {
  const withCache = (cache, read) => read.bind(null, cache, newLoader(300));
  const fetchOne = (cache, load) => cache.fetch("a", load);
  const loadPairs = (load) => async (keys) => [[keys[0], await load()]];
  const withSignal = (cache, load) => cache.fetch("a", load, { signal: new AbortController().signal });
  return {
    fetch: withCache(new Cache({ max: 10, ttl: 600_000 }), fetchOne),
    signal: withCache(new Cache(), withSignal),
    loadTimeout: withCache(new Cache({ loadTimeout: 60_000 }), fetchOne),
    fetchAll: withCache(new Cache(), async (cache, load) =>
      (await cache.fetchAll(["a"], loadPairs(load))).get("a"),
    ),
    batched: batched(new Cache(), loadPairs(newLoader(300))).bind(null, "a"),
    memoize: memoize(newLoader(300), { max: 10, ttl: 600_000 }),
    tiered: withCache(new TieredCache({ store: newStore(0) }), fetchOne),
    slowStore: withCache(new TieredCache({ store: newStore(100), timeout: 60_000 }), fetchOne),
  };
}

const shared = newReaders();
const abandoned = newReaders();
const expiring = new Cache({ ttl: 600_000 }).set("early", "at start-up");
const reloading = new Cache({ ttl: 600_000, refreshAfter: 50, onError() {} });
const reload = newLoader(50);
const written = new TieredCache({ store: newStore(100), timeout: 60_000 });
const locks = new LockMap();
const loadLocked = newLoader(300);

const routes = {
  share: (kind) => shared[kind](),
  async abandon(kind) {
    abandoned[kind]();
    await sleep(10);
    return "left";
  },
  rejoin: (kind) => abandoned[kind](),
  async ttl() {
    expiring.set("brief", 1, { ttl: 10 });
    expiring.set("lasting", 2);
    await sleep(100);
    return JSON.stringify([...expiring.keys()]);
  },
  reload: (kind, context) =>
    reloading.fetch("a", () => {
      const loading = reload();
      if (kind === "waitUntil") context.waitUntil(loading);
      return loading;
    }),
  async write(value) {
    await written.set("a", value);
    written.clearLocal();
    return written.has("a");
  },
  async abandonWrites() {
    written.set("b", "sent");
    written.set("b", "waiting");
    await sleep(10);
    return "left";
  },
  readAbandoned() {
    written.clearLocal();
    return written.get("b");
  },
  rewriteAbandoned: () => written.set("b", "new"),
  lock: () => locks.withWrite("a", loadLocked, { signal: AbortSignal.timeout(60_000) }),
};

export default {
  async fetch(request, _environment, context) {
    const [, route, kind] = new URL(request.url).pathname.split("/");
    return new Response(String(await routes[route](kind, context)));
  },
};
